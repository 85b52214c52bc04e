package org.spraycool.validation.measure;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.math3.stat.StatUtils;
import org.spraycool.base.Celsius;
import org.spraycool.base.MapArithmetic;
import org.spraycool.simulation.Case;
import org.spraycool.simulation.result.History;
import org.spraycool.study.calibrate.ChfFactorSearch;
import org.spraycool.study.logs.Polyline;
import org.spraycool.validation.Bench;
import org.spraycool.validation.ManifestRow;

/** Measures of the coupled spray, wall and heater that take more than one run. */
final class CouplingMeasures {
    private CouplingMeasures() {}

    /** When the centre of a quenched plate's back passes 300 and 100 °C, s. */
    record Plate(double to300, double to100) {}

    /** A value of a run with all its overrides, over that without the last of them. It uses the verb, so that rows share their runs. */
    static double ratio(Bench bench, String key, String file, List<String> overrides) {
        List<String> words = new ArrayList<>(List.of("run", file));
        overrides.forEach(override -> words.addAll(List.of("--set", override)));
        return bench.run(words).number(key)
                / bench.run(words.subList(0, words.size() - 2)).number(key);
    }

    /** One row of the LEMTA data, counted from 0. */
    static Plate plate(Bench bench, int index) {
        ManifestRow row = bench.data("lemta-quench.csv").get(index);
        Case given = bench.load(
                "validation/cases/lemta-plate.yaml",
                "nozzles.0.cone_angle=" + row.number("cone_deg") + " deg",
                "nozzles.0.flow_rate=" + row.number("flow_l_min") + " L/min",
                "nozzles.0.speed=70 m/s",
                "nozzles.0.sauter_diameter=" + row.number("d32_um") + " um",
                "time.initial_temperature=" + row.number("start_c") + " degC");
        List<History.Sample> samples =
                bench.simulation().run(given).history().orElseThrow().samples();
        return new Plate(timeTo(samples, 300), timeTo(samples, 100));
    }

    private static double timeTo(List<History.Sample> samples, double celsius) {
        return Polyline.at(samples, at -> -at.probes()[0], History.Sample::time, -Celsius.toKelvin(celsius));
    }

    /** The CHF with the cells halved, over that of the case as it is. */
    static double halvedGrid(Bench bench, Case given) {
        return chf(bench, given.withHeater(given.heater().orElseThrow().refined(2))) / chf(bench, given);
    }

    /** The largest second difference of the CHF over steps of 2.5° up to 55°, as a share of it. A jump shows whole. */
    static double largestJump(Bench bench, String file) {
        double[] flux = MapArithmetic.of(
                23, step -> chf(bench, bench.load(file, "nozzles.0.inclination=" + 2.5 * step + " deg")));
        return StatUtils.max(MapArithmetic.of(
                flux.length - 2, at -> Math.abs(flux[at] - 2 * flux[at + 1] + flux[at + 2]) / flux[at + 1]));
    }

    /** The microporous CHF, W/m², once the plain one is calibrated. */
    static double coatedCalibrated(Bench bench, double measuredPlain) {
        Case plain = bench.load("cases/coated-cube.yaml", "wall.finish=plain");
        double factor = ChfFactorSearch.chfFactor(bench.simulation(), plain, measuredPlain, chf(bench, plain));
        return chf(bench, bench.load("cases/coated-cube.yaml", "wall.chf_factor=" + factor));
    }

    private static double chf(Bench bench, Case given) {
        return bench.simulation().run(given).chf().orElseThrow().flux();
    }
}

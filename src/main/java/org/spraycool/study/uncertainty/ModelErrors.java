package org.spraycool.study.uncertainty;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.spraycool.base.Text;
import org.spraycool.fluid.Coolant;
import org.spraycool.simulation.Case;
import org.spraycool.simulation.Simulation;
import org.spraycool.simulation.result.ChfResult;
import org.spraycool.simulation.result.Result;
import org.spraycool.simulation.result.TemperatureInterval;
import org.spraycool.wall.WallFactors;
import org.spraycool.wall.WallModel;
import org.spraycool.wall.interval.RigScatter;
import org.spraycool.wall.interval.WallErrors;

/** How far a wall model may be from a real rig, as the distributions of its factors that lie behind a run's intervals. */
public final class ModelErrors {
    private static final String CHF = "wall.chf_factor";
    private static final String H = "wall.h_factor";
    private static final String BOILING = "wall.boiling_factor";

    private ModelErrors() {}

    /** The factors that are uncertain; none for a wall that the user has described with figures of their own. */
    public static List<String> keys(Case given) {
        WallModel model = given.wall().model().orElseGet(WallModel.Film::new);
        List<String> keys = new ArrayList<>();
        boolean held = given.sensorArray().stream()
                .anyMatch(array -> array.temperature().isPresent());
        boolean cools = given.heater().isPresent() || held;
        if (!cools
                || model.isMeasured()
                || (model.allowsSpray() && given.nozzles().isEmpty())) {
            return keys;
        }
        boolean boils = given.coolant().flatMap(Coolant::saturation).isPresent();
        if (boils) {
            keys.add(CHF);
        }
        if (model.needsSpray()) {
            keys.add(H);
        }
        if (boils && model.hasNucleateBoiling()) {
            keys.add(BOILING);
        }
        return keys;
    }

    /** Their distributions at the case's own conditions, narrowed by any calibration. */
    public static List<UncertainInput> of(Case given, Simulation simulation) {
        WallFactors own = given.wall().factors();
        Result result = given.nozzles().isEmpty() ? simulation.curve(given, 1).last() : simulation.spray(given);
        Optional<WallErrors> errors = result.wallErrors();
        WallFactors deviations = errors.map(WallErrors::deviations).orElseGet(RigScatter::betweenRigs);
        double shape = errors.map(WallErrors::curveScatter).orElse(0.0);
        double reach = Math.exp(RigScatter.Z_90 * deviations.chf());
        WallErrors.Ratios chf = result.chf()
                .map(pool -> new WallErrors.Ratios(pool.low() / pool.flux(), pool.high() / pool.flux()))
                .or(() -> errors.map(WallErrors::chf))
                .orElse(new WallErrors.Ratios(1 / reach, reach));
        double boiling = given.nozzles().isEmpty() ? poolBoiling(given, result) : deviations.boiling();
        List<String> keys = keys(given);
        return Stream.of(
                        lognormal(
                                CHF,
                                own.chf() * Math.sqrt(chf.low() * chf.high()),
                                Math.log(chf.high() / chf.low()) / (2 * RigScatter.Z_90)),
                        lognormal(H, own.convection(), Math.hypot(deviations.convection(), shape)),
                        lognormal(BOILING, own.boiling(), boiling))
                .filter(input -> keys.contains(input.key()))
                .toList();
    }

    /** As in a run, a calibration counts only at the fluxes that it measured. The flux goes as the cube of the superheat. */
    private static double poolBoiling(Case given, Result atChf) {
        WallErrors known = atChf.wallErrors().orElseThrow();
        ChfResult chf = atChf.chf().orElseThrow();
        double flux = chf.flux() * chf.loadRatio().orElse(Double.NaN);
        return TemperatureInterval.isMeasured(given, known, flux)
                ? Math.hypot(known.deviations().boiling(), 3 * known.curveScatter())
                : Math.hypot(
                        known.conditions().rigDeviations().boiling(),
                        known.conditions().varyingDeviations().boiling());
    }

    /** Rounded as it is stated, so that a sweep resumes on a machine with other round-off. */
    private static UncertainInput lognormal(String key, double median, double deviation) {
        String centre = Text.significant(median, 4);
        String factor = Text.significant(Math.exp(deviation), 3);
        return new UncertainInput(
                key,
                "lognormal(" + centre + ", " + factor + ")",
                new Lognormal(Double.parseDouble(centre), Double.parseDouble(factor)),
                0,
                Double.POSITIVE_INFINITY);
    }
}

package org.spraycool.validation.measure;

import java.util.HashMap;
import java.util.Map;
import org.spraycool.base.Celsius;
import org.spraycool.validation.Measure;
import org.spraycool.validation.fit.WallFit;

/** The register of measures. */
public final class Measures {
    private Measures() {}

    /** Each measure under the name by which manifest rows call it. */
    public static Map<String, Measure> all() {
        Map<String, Measure> measures = new HashMap<>();

        measures.put("Calibrate.onePoint", (bench, given) -> CalibrationMeasures.onePoint(bench));
        measures.put("Calibrate.upright", (bench, given) -> CalibrationMeasures.upright(bench, given.text()));
        measures.put(
                "Compare.synthetic",
                (bench, given) -> CompareMeasures.synthetic(bench, given.text(), given.text(), given.count()));
        measures.put("Compare.pooled", (bench, given) -> CompareMeasures.pooled(bench, given.text(), given.count()));
        measures.put("Conduction.spreading", (bench, given) -> ConductionMeasures.spreading(bench, given.number()));
        measures.put("Correlation.coefficient", (bench, given) -> CorrelationMeasures.value(given));
        measures.put("Correlation.chf", (bench, given) -> CorrelationMeasures.value(given) / 1e4);
        measures.put("Correlation.nucleate", (bench, given) -> CorrelationMeasures.nucleate(given));

        measures.put(
                "Coupling.ratio",
                (bench, given) -> CouplingMeasures.ratio(bench, given.text(), given.text(), given.rest()));
        measures.put(
                "Coupling.halvedGrid", (bench, given) -> CouplingMeasures.halvedGrid(bench, given.caseFile(bench)));
        measures.put("Coupling.largestJump", (bench, given) -> CouplingMeasures.largestJump(bench, given.text()));
        measures.put("Coupling.coating", (bench, given) -> CouplingMeasures.coatedCalibrated(bench, given.number()));
        measures.put("Coupling.plate", (bench, given) -> CouplingMeasures.plate(bench, given.count()));

        measures.put("Wall.fit", (bench, given) -> WallFit.of(bench).figures());
        measures.put("Flight.trajectories", (bench, given) -> FlightMeasures.trajectories(bench, given.count()));

        measures.put("Fluid.table", (bench, given) -> FluidMeasures.table(bench, given.text(), given.fluid()));
        measures.put("Fluid.liquid", (bench, given) -> given.fluid().liquid(Celsius.toKelvin(given.number())));
        measures.put(
                "Fluid.boiling",
                (bench, given) -> given.fluid().saturation(given.number()).orElseThrow());
        measures.put("Log.coverage", (bench, given) -> LogMeasures.coverage(bench, given.count(), given.flag()));
        measures.put("Nozzle.balikci", (bench, given) -> NozzleMeasures.balikci(bench, given.text()));
        measures.put("Nozzle.abbasi", (bench, given) -> NozzleMeasures.abbasi(bench));

        measures.put("Pool.atFlux", (bench, given) -> PoolMeasures.atFlux(PoolMeasures.pool(given), given.number()));
        measures.put(
                "Pool.onset",
                (bench, given) -> PoolMeasures.pool(given).onsetSuperheat().orElseThrow());
        measures.put(
                "Pool.bubbles", (bench, given) -> PoolMeasures.bubbles(PoolMeasures.coolant(given), given.number()));
        measures.put("Pool.film", (bench, given) -> PoolMeasures.film(PoolMeasures.coolant(given), given.number()));
        measures.put("Pool.water", (bench, given) -> PoolMeasures.water(bench));
        measures.put(
                "Rigs.random", (bench, given) -> RigMeasures.random(bench, given.count(), given.count(), given.text()));
        measures.put("Spray.footprint", (bench, given) -> SprayMeasures.footprint(bench, given.caseFile(bench)));
        measures.put("Spray.integrals", (bench, given) -> SprayMeasures.integrals(bench, given.caseFile(bench)));
        measures.put("Uncertainty.ishigami", (bench, given) -> UncertaintyMeasures.ishigami(given.count()));
        return Map.copyOf(measures);
    }
}

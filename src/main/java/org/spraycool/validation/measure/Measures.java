package org.spraycool.validation.measure;

import org.spraycool.base.Celsius;
import org.spraycool.format.text.InputException;
import org.spraycool.validation.Bench;
import org.spraycool.validation.MeasureArguments;
import org.spraycool.validation.fit.WallFit;

/** The register of measures, which compute for a manifest row what no verb gives. */
public final class Measures {
    private Measures() {}

    /** Takes the measure that the row names: a number, or a record from which rows pick components by their {@code key}. */
    public static Object take(Bench bench, MeasureArguments given) {
        String name = given.text();
        return switch (name) {
            case "Calibrate.onePoint" -> CalibrationMeasures.onePoint(bench);
            case "Calibrate.upright" -> CalibrationMeasures.upright(bench, given.text());
            case "Compare.synthetic" -> CompareMeasures.synthetic(bench, given.text(), given.text(), given.count());
            case "Compare.pooled" -> CompareMeasures.pooled(bench, given.text(), given.count());
            case "Conduction.spreading" -> ConductionMeasures.spreading(bench, given.number());
            case "Correlation.coefficient" -> CorrelationMeasures.value(given);
            case "Correlation.chf" -> CorrelationMeasures.value(given) / 1e4;
            case "Correlation.nucleate" -> CorrelationMeasures.nucleate(given);
            case "Coupling.ratio" -> CouplingMeasures.ratio(bench, given.text(), given.text(), given.rest());
            case "Coupling.halvedGrid" -> CouplingMeasures.halvedGrid(bench, given.caseFile(bench));
            case "Coupling.largestJump" -> CouplingMeasures.largestJump(bench, given.text());
            case "Coupling.coating" -> CouplingMeasures.coatedCalibrated(bench, given.number());
            case "Coupling.plate" -> CouplingMeasures.plate(bench, given.count());
            case "Wall.fit" -> WallFit.of(bench).figures();
            case "Flight.trajectories" -> FlightMeasures.trajectories(bench, given.count());
            case "Fluid.table" -> FluidMeasures.table(bench, given.text(), given.fluid());
            case "Fluid.liquid" -> given.fluid().liquid(Celsius.toKelvin(given.number()));
            case "Fluid.boiling" -> given.fluid().saturation(given.number()).orElseThrow();
            case "Log.coverage" -> LogMeasures.coverage(bench, given.count(), given.count() > 0);
            case "Nozzle.balikci" -> NozzleMeasures.balikci(bench, given.text());
            case "Pool.atFlux" -> PoolMeasures.atFlux(PoolMeasures.pool(given), given.number());
            case "Pool.onset" -> PoolMeasures.pool(given).onsetSuperheat().orElseThrow();
            case "Pool.bubbles" -> PoolMeasures.bubbles(PoolMeasures.coolant(given), given.number());
            case "Pool.film" -> PoolMeasures.film(PoolMeasures.coolant(given), given.number());
            case "Pool.water" -> PoolMeasures.water(bench);
            case "Rigs.random" -> RigMeasures.random(bench, given.count(), given.count(), given.text());
            case "Spray.footprint" -> NozzleMeasures.footprint(bench, given.caseFile(bench));
            case "Uncertainty.ishigami" -> UncertaintyMeasures.ishigami(given.count());
            default -> throw InputException.of("there is no measure " + name, "The class Measures lists them.");
        };
    }
}

package org.spraycool.simulation.result;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.spraycool.base.Vector3;
import org.spraycool.heater.solver.HeaterState;
import org.spraycool.heater.solver.PartRange;
import org.spraycool.heater.solver.TemperatureField;

/**
 * A transient, with one sample for the start and one for each step.
 *
 * @param probes the probes' names, in the order of each sample's temperatures
 * @param blocks the same for the floorplans' blocks
 * @param snapshots of the whole field, at the start, the end, the peak of the surface's flux and up to twenty other times
 * @param warmUpTime when the mean surface temperature has made 95% of its way to the final steady state; absent if
 *     that is not reached, or there is no such state
 * @param burnoutTime when the surface's hottest point first rose past its temperature at the steady CHF
 * @param quench present if a wall cools a surface that starts hot
 * @param failure why the run stopped before its end
 * @param trace present if the case has no {@code time}, and its power trace was followed instead
 */
public record History(
        List<String> probes,
        List<String> blocks,
        List<Sample> samples,
        List<Snapshot> snapshots,
        OptionalDouble warmUpTime,
        OptionalDouble burnoutTime,
        Optional<Quench> quench,
        Optional<String> failure,
        Optional<PowerTraceRun> trace) {

    /**
     * What a run that is judged on its power trace adds.
     *
     * @param hottestTime the moment of the result's heater and surface
     * @param mean the steady state at the trace's mean powers
     * @param parts over the whole run
     */
    public record PowerTraceRun(double hottestTime, HeaterState mean, List<PartRange> parts) {}

    /**
     * The cooling of a hot surface. Rewetting is absent if the surface started cooler than the peak of its boiling curve.
     *
     * @param curve the cooling curve: of the means over the test surface, or of one place
     * @param place the point that gets the most liquid, if the drops cover too little of the surface for its means to serve
     * @param figures of that curve
     * @param rewettingTime when its first point cooled to that peak
     * @param rewettedShare of its area, at the end
     */
    public record Quench(
            List<QuenchFigures.Point> curve,
            Optional<Vector3> place,
            QuenchFigures figures,
            OptionalDouble rewettingTime,
            OptionalDouble rewettedShare) {}

    /**
     * The heater at one time, in seconds. The test surface's maps are NaN off it, and where they are not known.
     *
     * @param meanFlux over the test surface; NaN if there is none, or it is not known
     */
    public record Snapshot(
            double time,
            TemperatureField field,
            double[] surfaceTemperatures,
            double[] surfaceFluxes,
            double meanFlux) {
        /** Mean fluxes that differ by less than this share differ only by the solver's tolerance, and the earlier is the peak. */
        public static final double SAME_FLUX = 1e-5;
    }

    /**
     * One moment, in seconds, watts, W/m² and kelvin. The surface's values are NaN if the heater has no test surface.
     *
     * @param flowFactor the spray's flow as a multiple of the case's
     * @param blocks the hottest point of each
     */
    public record Sample(
            double time,
            double power,
            double flowFactor,
            double surfaceFlux,
            double surfaceTemperature,
            double maxSurfaceTemperature,
            double maxTemperature,
            double[] probes,
            double[] blocks) {}
}

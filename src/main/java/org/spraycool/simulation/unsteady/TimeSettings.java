package org.spraycool.simulation.unsteady;

import java.util.Optional;
import java.util.OptionalDouble;
import org.spraycool.heater.Heater;
import org.spraycool.heater.power.Floorplan;

/**
 * A transient, from time 0 to {@code end} seconds.
 *
 * @param initialTemperature of the whole heater; if absent the run starts from the steady state of the case as written
 * @param power the heater's total power against time
 * @param flow the nozzles' total flow against time; drop size and speed stay as they are
 * @param tolerance the error allowed in one step, in kelvin
 * @param step a fixed time step in place of the adaptive one
 */
public record TimeSettings(
        double end,
        OptionalDouble initialTemperature,
        Schedule power,
        Schedule flow,
        Optional<Pulse> pulse,
        double tolerance,
        OptionalDouble step) {
    public static final double DEFAULT_TOLERANCE = 0.01;

    /** The first pass of a trace starts from its mean, and only the second from the heat that its own end leaves. */
    private static final int TRACE_PASSES = 2;

    private static final double TRACE_TOLERANCE = 0.1;

    /** The transient that follows a heater's power traces; empty if it has none that varies at a known interval. */
    public static Optional<TimeSettings> ofTraces(Heater heater) {
        return heater.parts().stream()
                .filter(part -> part.power() > 0)
                .flatMap(part -> part.map().stream())
                .filter(Floorplan.class::isInstance)
                .flatMap(plan -> ((Floorplan) plan).trace().period().stream().boxed())
                .max(Double::compare)
                .map(period ->
                        fromSteady(TRACE_PASSES * period, Schedule.STEADY, TRACE_TOLERANCE, OptionalDouble.empty()));
    }

    /** From the steady state, under a steady spray. */
    static TimeSettings fromSteady(double end, Schedule power, double tolerance, OptionalDouble step) {
        return new TimeSettings(end, OptionalDouble.empty(), power, Schedule.STEADY, Optional.empty(), tolerance, step);
    }

    /** How many pulses the run has. */
    public double pulses() {
        return pulse.map(each -> each.frequency() * end).orElse(0.0);
    }

    /**
     * A spray that is switched on at the start of each period.
     *
     * @param frequency in Hz
     * @param duty the share of each period for which it is on, above 0 and up to 1
     */
    public record Pulse(double frequency, double duty) {}
}

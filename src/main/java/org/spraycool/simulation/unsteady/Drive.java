package org.spraycool.simulation.unsteady;

import static org.spraycool.base.InvalidCaseException.require;

import java.util.List;
import java.util.Optional;
import org.spraycool.wall.WallModel;

/**
 * The load and the flow of a transient against time, as multiples of the case's own.
 *
 * @param power the case's own, W
 * @param flowRate the case's own, m³/s
 */
public record Drive(TimeSettings time, double power, double flowRate) {
    private static final double MOST_PULSES = 1e4;
    private static final double MOST_FIXED_STEPS = 1e6;

    /** Times that differ by less than this share of a period are the same. */
    private static final double SAME = 1e-9;

    /** Refuses changes that could have no effect, and a flow that the wall model cannot follow. */
    public void check(Optional<WallModel> wall) {
        boolean sprayed = wall.filter(WallModel::allowsSpray).isPresent();
        require(
                time.power().changes().isEmpty() || power > 0,
                "time.power",
                "the schedule scales the case's powers, and it has none",
                "Give the heated parts a 'power'; to start from nothing, set the level to 0 W at 0 s.");
        require(
                sprayed || (time.flow().changes().isEmpty() && time.pulse().isEmpty()),
                time.pulse().isPresent() ? "time.pulse" : "time.flow",
                "the case has no spray " + (time.pulse().isPresent() ? "to pulse" : "whose flow could change"),
                "Remove this key, or cool the surface with 'nozzles'.");
        require(
                flowRate > 0 || time.flow().changes().stream().allMatch(Schedule.Change::relative),
                "time.flow",
                "the case has no nozzles, so a flow in units has no meaning",
                "Give the levels as percentages.");
        wall.ifPresent(model -> require(
                model.needsSpray() || !throttles(),
                "time.flow",
                "the " + model.name() + " wall model holds for one flow, and cannot tell how another would cool",
                "Use steps to 0% and 100% only. For other flows, leave out wall.model under a spray, and fit the"
                        + " default model to your measurements with 'calibrate'."));
        require(
                time.pulses() <= MOST_PULSES,
                "time.pulse",
                "the run would have more than 10000 pulses",
                "Shorten time.end, or replace the pulses with their mean flow.");
        require(
                time.end() / time.step().orElse(time.end()) <= MOST_FIXED_STEPS,
                "time.step",
                "the run would take more than a million steps",
                "Use a longer step, or leave it out.");
    }

    /** Whether the flow is ever between off and the case's own, or above it. */
    private boolean throttles() {
        return time.flow().changes().stream()
                .anyMatch(change ->
                        change.ramp() || (change.level() > 0 && Math.abs(change.factor(flowRate) - 1) > SAME));
    }

    /** Whether it starts from the steady state, and changes neither the load nor the flow. */
    boolean isPlain() {
        return time.initialTemperature().isEmpty()
                && time.power().changes().isEmpty()
                && time.flow().changes().isEmpty()
                && time.pulse().isEmpty();
    }

    /** A plain drive at a multiple of the case's load. */
    Drive scaled(double load) {
        Schedule level = new Schedule(List.of(new Schedule.Change(0, load, true, false)));
        return new Drive(TimeSettings.fromSteady(time.end(), level, time.tolerance(), time.step()), power, flowRate);
    }

    /** The load just before a time. */
    double load(double at) {
        return time.power().factorBefore(at, power);
    }

    /** The flow just before a time. */
    double flow(double at) {
        boolean on = time.pulse()
                .map(pulse -> {
                    double cycles = Math.max(0, at * pulse.frequency() - SAME);
                    return cycles - Math.floor(cycles) < pulse.duty();
                })
                .orElse(true);
        return on ? scheduledFlow(at) : 0;
    }

    /** The flow just before a time, if a pulse is on then. */
    double scheduledFlow(double at) {
        return time.flow().factorBefore(at, flowRate);
    }

    /** The next time at which the load or the flow jumps or bends, or the end; given the next change in a power trace. */
    double nextEvent(double after, double inTrace) {
        double next = Math.min(time.power().nextChange(after), time.flow().nextChange(after));
        if (time.pulse().isPresent()) {
            TimeSettings.Pulse pulse = time.pulse().get();
            double cycles = after * pulse.frequency() + SAME;
            double whole = Math.floor(cycles);
            next = Math.min(next, (whole + (cycles - whole < pulse.duty() ? pulse.duty() : 1)) / pulse.frequency());
        }
        next = inTrace < next * (1 - SAME) ? inTrace : next;
        return next > time.end() * (1 - SAME) ? time.end() : next;
    }
}

package org.spraycool.simulation.result;

import java.util.List;
import java.util.Optional;
import org.spraycool.base.ModelDescriptor;
import org.spraycool.base.ResultWarning;
import org.spraycool.heater.solver.HeaterState;
import org.spraycool.simulation.array.SensorReadings;
import org.spraycool.wall.interval.WallErrors;

/**
 * The answer to a case, in SI and kelvin. A part is absent where it does not apply. A steady load above CHF has no
 * temperatures at all; a transient reports its end time, even after burnout.
 *
 * @param models those that were used, for citation
 * @param surfaceInterval of a steady heater under a spray model or in a pool
 * @param wallErrors what is known of the wall model's errors under this spray
 */
public record Result(
        List<ResultWarning> warnings,
        List<ModelDescriptor> models,
        Optional<SprayResult> spray,
        Optional<HeaterState> heater,
        Optional<SurfaceResult> surface,
        Optional<TemperatureInterval> surfaceInterval,
        Optional<WallErrors> wallErrors,
        Optional<WallCondition> wall,
        Optional<ChfResult> chf,
        Optional<SensorReadings> sensors,
        Optional<History> history,
        Timing timing) {

    /** A steady load above CHF gives a CHF and no surface. */
    public Status status() {
        if (history.flatMap(History::failure).isPresent()) {
            return Status.FAILED;
        }
        boolean burnt = history.map(run -> run.burnoutTime().isPresent()).orElse(chf.isPresent() && surface.isEmpty());
        return burnt ? Status.BURNOUT : Status.OK;
    }

    /** The part of the heater's loss that the liquid takes beside the test surface, W. */
    public double lostToLiquid() {
        return surface.map(SurfaceResult::wetted).orElse(List.of()).stream()
                .filter(face -> !face.onTestSurface())
                .mapToDouble(face -> face.area() * face.toLiquid())
                .sum();
    }

    /** Present if the case was judged on its power trace. The heater and the surface are then at their hottest. */
    public Optional<History.PowerTraceRun> trace() {
        return history.flatMap(History::trace);
    }

    /** Whether the spray can hold the load. */
    public enum Status {
        OK,
        BURNOUT,
        /** A transient stopped before its end, and has the results up to there. */
        FAILED
    }

    /** Seconds of wall-clock time. {@code solve} covers the grid, assembly, set-up and all solves. */
    public record Timing(double tracking, double solve) {}
}

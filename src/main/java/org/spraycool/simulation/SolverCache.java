package org.spraycool.simulation;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.spraycool.base.PlaneGrid;
import org.spraycool.base.Progress;
import org.spraycool.base.Workers;
import org.spraycool.heater.Heater;
import org.spraycool.heater.HeaterModel;
import org.spraycool.heater.HeaterPlan;
import org.spraycool.heater.Part;
import org.spraycool.heater.Wetting;
import org.spraycool.simulation.coupling.Neighbours;
import org.spraycool.spray.Spray;

/** Keeps the last heater model and the last tracked spray, with the inputs that each depends on. */
final class SolverCache {
    final Neighbours neighbours = new Neighbours();

    private @Nullable Built built;
    private @Nullable Flown flown;

    private record Built(Heater heater, Wetting wetting, HeaterModel model) {}

    private record Flown(Object[] inputs, TrackedSpray tracked) {}

    /** Starts to build the model, if it is new, and returns a supplier that waits for it. */
    Supplier<HeaterModel> heater(ResolvedCase resolved, Workers workers) {
        Heater heater = resolved.given.heater().orElseThrow();
        Wetting wetting = resolved.heater.orElseThrow().wetting();
        if (built != null && built.wetting() == wetting && built.heater().equals(heater)) {
            return built::model;
        }
        built = null; // The old grid may be large.
        Supplier<HeaterModel> model = (resolved.spray.isPresent() ? workers : Workers.of(1))
                .beside(() -> HeaterModel.build(resolved.heater.orElseThrow()));
        return () -> {
            built = new Built(heater, wetting, model.get());
            return built.model();
        };
    }

    TrackedSpray spray(ResolvedCase resolved, PlaneGrid grid, Workers workers, Progress progress) {
        Case given = resolved.given;
        Spray spray = resolved.spray.orElseThrow();
        Optional<PlaneGrid> plan = resolved.heater.flatMap(HeaterPlan::wettedGrid);
        Object[] inputs = {
            resolved.coolant(),
            given.nozzles(),
            given.droplets(),
            resolved.outline,
            spray.obstacles()
                    .flatMap(rig -> given.heater())
                    .map(heater -> heater.parts().stream().map(Part::shape).toList()),
            given.sensorArray().map(array -> List.of(array.outline(), array.pitch())),
            Stream.concat(Stream.of(grid), plan.stream())
                    .flatMap(each -> Stream.of(each.xEdges(), each.yEdges()))
                    .toArray()
        };
        if (flown == null || !Arrays.deepEquals(flown.inputs(), inputs)) {
            flown = new Flown(inputs, TrackedSpray.of(spray, grid, plan, given.sensorArray(), workers, progress));
        }
        return flown.tracked();
    }
}

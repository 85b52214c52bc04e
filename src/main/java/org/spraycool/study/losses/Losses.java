package org.spraycool.study.losses;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.spraycool.base.Progress;
import org.spraycool.base.ResultWarning;
import org.spraycool.base.WarningKind;
import org.spraycool.heater.Condition;
import org.spraycool.heater.Heater;
import org.spraycool.heater.solver.HeaterState;
import org.spraycool.simulation.Case;
import org.spraycool.simulation.Simulation;
import org.spraycool.simulation.result.Result;

/**
 * What becomes of a rig's power. All but {@code curve} and {@code convergence} are for the case's own load and grid.
 *
 * @param curve in rising power; empty if no power drives the case, or it has no test surface
 * @param grids absent if no study was asked for, or if a warning says why there is none
 */
public record Losses(
        HeatBalance balance,

        List<HeatBalance> curve,
        List<HandEstimate> estimates,
        List<ProbePlane> planes,

        Optional<GridStudy.Outcome> grids,
        List<ResultWarning> warnings) {

    private static final int LOADS = 10;

    /** Solves the case at other loads and, if the finest grid is given a refinement, on other grids. */
    static Losses of(Simulation simulation, Case given, Result solved, OptionalDouble refinement, Progress progress) {
        HeaterState state = solved.heater().orElseThrow();

        List<ResultWarning> warnings = caveats(given, state);
        Case steady = given.withTime(Optional.empty());
        List<HeatBalance> curve = curve(simulation, steady, state);
        Optional<GridStudy.Outcome> grids = refinement.isPresent()
                ? new GridStudy(simulation, steady, solved, progress).run(refinement.getAsDouble(), warnings)
                : Optional.empty();
        List<ProbePlane> planes = state.heater().probes().stream()
                .map(probe -> ProbePlane.of(state, probe))
                .toList();
        return new Losses(HeatBalance.of(state), curve, HandEstimate.all(state), planes, grids, warnings);
    }

    /** The loss against power: up to CHF where the surface has one, and otherwise up to the case's own load. */
    private static List<HeatBalance> curve(Simulation simulation, Case given, HeaterState state) {
        if (state.power() <= 0 || !state.hasSurface()) {
            return List.of();
        }
        Heater heater = state.heater();
        // A boiling curve's points do not tell what enters at a held face from what is lost.
        boolean held = heater.faces().stream().anyMatch(face -> face.condition() instanceof Condition.Temperature);
        if (!held && simulation.check(given).wallModel().isPresent()) {
            return simulation.curve(given, LOADS).points().stream()
                    .map(point -> new HeatBalance(point.power(), point.lost(), point.surfaceTemperature()))
                    .toList();
        }
        Stream<HeaterState> lower = IntStream.range(1, LOADS)
                .mapToObj(load -> simulation.temperatures(given.withHeater(heater.scaled((double) load / LOADS))))
                .flatMap(result -> result.heater().stream());
        return Stream.concat(lower, Stream.of(state)).map(HeatBalance::of).toList();
    }

    private static List<ResultWarning> caveats(Case given, HeaterState state) {
        List<ResultWarning> warnings = new ArrayList<>();
        if (given.time().isPresent()) {
            warnings.add(new ResultWarning(
                    WarningKind.UNUSED_TIME,
                    "The losses are those of the steady state as written: 'time' is not used."));
        }
        if (!state.hasSurface()) {
            warnings.add(new ResultWarning(
                    WarningKind.NO_TEST_SURFACE,
                    "The heater names no 'surface', so all the heat that it gives off counts as lost."));
        }
        if (state.heater().outside().isEmpty()
                && state.heater().faces().stream().allMatch(face -> face.condition() instanceof Condition.Flux)) {
            warnings.add(new ResultWarning(
                    WarningKind.ADIABATIC_RIG,
                    "No heat can leave except to the liquid, so the loss to the room is zero by assumption.",
                    "Give 'heater.outside' to find a real rig's."));
        }
        return warnings;
    }
}

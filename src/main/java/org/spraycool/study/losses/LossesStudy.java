package org.spraycool.study.losses;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.spraycool.base.InvalidCaseException;
import org.spraycool.base.ResultWarning;
import org.spraycool.base.WarningKind;
import org.spraycool.format.casefile.key.QuantityKind;
import org.spraycool.format.option.Option;
import org.spraycool.format.option.OptionValues;
import org.spraycool.format.result.StudyResult;
import org.spraycool.heater.Condition;
import org.spraycool.heater.solver.HeaterState;
import org.spraycool.simulation.Case;
import org.spraycool.simulation.Simulation;
import org.spraycool.simulation.result.Result;
import org.spraycool.study.Request;
import org.spraycool.study.Study;
import org.spraycool.study.logs.input.InstrumentOptions;
import org.spraycool.study.losses.output.LossesOutput;
import org.spraycool.study.run.output.RunOutput;
import org.spraycool.units.Dimension;

/** The verb {@code losses}. */
public final class LossesStudy implements Study {
    /** Celik et al. (2008) ask for this much, so that grids differ by more than their rounding to whole cells. */
    private static final double LEAST_REFINEMENT = 1.3;

    private static final double MOST_REFINEMENT = 4;

    private static final Option<Double> REFINE = Option.of(
                    "refine",
                    "FACTOR",
                    QuantityKind.any(Dimension.NUMBER).atLeast(LEAST_REFINEMENT).atMost(MOST_REFINEMENT),
                    "How much finer than the case's the finest grid is, 1.3 to 4.")
            .byDefault("1.5");
    private static final Option<Boolean> GRID_STUDY = Option.toggle(
                    "grid-study", "Solve on three grids, to find the grid's error.")
            .byDefault("true");

    @Override
    public Help help() {
        return new Help(
                "Find how much of the power misses the surface, and where it goes.",
                "Gives the budget by part, face and interface, the loss against power, the one-dimensional estimates with"
                        + " their errors, the thermocouple planes' uniformity and best depths, the service limits and the grid's error.",
                List.of("losses cases/inclined-spray.yaml", "losses cases/rigs/thiagarajan-spray.yaml --refine 2"));
    }

    @Override
    public List<Option<?>> options() {
        return Stream.concat(Stream.of(REFINE, GRID_STUDY), InstrumentOptions.OF_GRADIENT.stream())
                .toList();
    }

    @Override
    public StudyResult solve(Request request) {
        OptionValues options = request.options();
        if (!options.get(GRID_STUDY)) {
            options.refuse(List.of(REFINE), "and --no-grid-study exclude each other");
        }
        Case given = request.document().toCase();

        InvalidCaseException.require(
                given.heater().isPresent(),
                "heater",
                "the case has no heater, so it has no losses",
                "Add a 'heater' section with the block, its insulation and 'outside'.");
        InvalidCaseException.require(
                given.sensorArray()
                        .filter(array -> array.temperature().isPresent())
                        .isEmpty(),
                "sensor_array.temperature",
                "the array holds the surface at a temperature, so the heater is not solved and has no losses",
                "Remove this key, for instance with --set sensor_array.temperature=null.");
        Simulation simulation = request.simulation();
        Result solved = simulation.steady(given);
        if (solved.heater().isEmpty()) {
            return RunOutput.of(given, solved);
        }
        HeaterState state = solved.heater().get();
        List<ResultWarning> warnings = caveats(given, state);
        Case steady = given.withTime(Optional.empty());
        List<HeatBalance> curve = HeatBalance.againstPower(simulation, steady, state);
        Optional<GridStudy.Outcome> grids = options.get(GRID_STUDY)
                ? new GridStudy(simulation, steady, solved, request.progress()).run(options.get(REFINE), warnings)
                : Optional.empty();
        return new LossesOutput(given, solved, grids).result(curve, InstrumentOptions.of(options, 0, 0), warnings);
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

package org.spraycool.simulation;

import static org.spraycool.base.InvalidCaseException.require;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import org.spraycool.base.InvalidCaseException;
import org.spraycool.base.NotConvergedException;
import org.spraycool.base.Progress;
import org.spraycool.base.ResultWarning;
import org.spraycool.base.WarningKind;
import org.spraycool.base.Workers;
import org.spraycool.heater.GridSettings;
import org.spraycool.heater.Heater;
import org.spraycool.heater.grid.GridBuilder;
import org.spraycool.simulation.coupling.Accuracy;
import org.spraycool.simulation.result.BoilingCurve;
import org.spraycool.simulation.result.History;
import org.spraycool.simulation.result.Result;
import org.spraycool.simulation.steady.HeldRun;
import org.spraycool.simulation.steady.SteadyRun;
import org.spraycool.simulation.unsteady.TimeSettings;
import org.spraycool.simulation.unsteady.TopLayer;
import org.spraycool.simulation.unsteady.TransientRun;
import org.spraycool.spray.Spray;
import org.spraycool.spray.SprayResolver;
import org.spraycool.spray.Tracker;

/**
 * Solves cases. A case that cannot be solved as given is an {@link org.spraycool.base.InvalidCaseException}, thrown
 * before any long work. It keeps the last grid and the last tracked spray, and reuses each if the next case leaves its
 * inputs alone. One thread at a time may use it.
 */
public final class Simulation {
    /** Parcels for each nozzle in the trial run that checks whether any spray lands. */
    private static final long PILOT_PARCELS = 32;

    /** The cells are not halved again on a grid that has this many, since that makes about four times as many. */
    private static final int MOST_CELLS_TO_REFINE = 100_000;

    private final Workers workers;
    private final Progress progress;
    private final SolverCache reuse = new SolverCache();
    private final SolverCache reuseCoarser = new SolverCache();
    /** The last steady run, whose curve a call of {@link #curve} for the same case need not trace again. */
    private @Nullable SteadyRun lastSteady;

    private @Nullable Case lastCase;

    public Simulation(Workers workers, Progress progress) {
        this.workers = workers;
        this.progress = progress;
    }

    /**
     * Starts a series of similar cases, each of which is solved from those before it. That is faster, but their results
     * then depend on their order, within the solver's tolerance.
     */
    public void startSeries() {
        reuse.neighbours.startAnew();
        reuseCoarser.neighbours.startAnew();
    }

    /** Checks a case and sizes the work, without solving anything. */
    public Plan check(Case given) {
        return new ResolvedCase(given).plan();
    }

    /** As {@link #check}, and tracks enough of the spray to see that some of it reaches a heater. */
    public Plan checkWithSpray(Case given) {
        ResolvedCase resolved = onTrace(given).orElseGet(() -> new ResolvedCase(given));
        Plan plan = resolved.plan();
        if (resolved.spray.isPresent() && resolved.heater.isPresent() && resolved.held.isEmpty()) {
            Spray few = SprayResolver.resolve(
                    given.nozzles(),
                    given.droplets().withParcels(PILOT_PARCELS * given.nozzles().size()),
                    resolved.coolant(),
                    resolved.outline,
                    resolved.spray.get().obstacles());
            if (Tracker.track(few, List.of(), workers, Progress.NONE).capturedFraction() == 0) {
                prepare(resolved).requireLanding();
            }
        }
        return plan;
    }

    /** Tracks the spray, with no conduction. */
    public Result spray(Case given) {
        require(!given.nozzles().isEmpty(), "nozzles", "the case has no nozzles", "Add one, or use 'run'.");
        return prepare(new ResolvedCase(given)).sprayResult();
    }

    /** The temperatures, steady or in time, and the CHF. A case with a power trace and its interval is judged on that. */
    public Result run(Case given) {
        Result result = runAsFarAsPossible(given);
        Optional<String> failure = result.history().flatMap(History::failure);
        if (failure.isPresent()) {
            throw new NotConvergedException(failure.get());
        }
        return result;
    }

    /**
     * A steady case's status and temperatures, as {@link #run} gives them, but with no CHF unless the load is near it.
     */
    public Result temperatures(Case given) {
        ResolvedCase resolved = new ResolvedCase(given).requireThermal();
        return resolved.held.isPresent() || given.time().isPresent()
                ? run(given)
                : onGrid(resolved).temperatures();
    }

    /** As {@link #run}, but a transient that cannot go on gives what it had computed, with the status FAILED. */
    public Result runAsFarAsPossible(Case given) {
        Optional<ResolvedCase> trace = onTrace(given);
        if (trace.isEmpty() && given.time().isEmpty()) {
            return steady(given);
        }
        SteadyRun states = chooseGrid(trace.orElseGet(() -> new ResolvedCase(given).requireThermal()));
        return new TransientRun(states, trace.isPresent(), workers).solve(progress);
    }

    /** The steady state and the CHF, with no regard to {@code time}, and at the mean powers of any trace. */
    public Result steady(Case given) {
        ResolvedCase resolved = new ResolvedCase(given.withTime(Optional.empty())).requireThermal();
        if (resolved.held.isPresent()) {
            return new HeldRun(prepare(resolved), workers).solve();
        }
        lastSteady = chooseGrid(resolved);
        lastCase = resolved.given;
        return lastSteady.solve();
    }

    /** The case as the transient of its power trace, if it has one to follow and no {@code time} of its own. */
    private static Optional<ResolvedCase> onTrace(Case given) {
        Optional<TimeSettings> time = given.heater().flatMap(TimeSettings::ofTraces);
        if (time.isEmpty()
                || given.time().isPresent()
                || new ResolvedCase(given).requireThermal().held.isPresent()) {
            return Optional.empty();
        }
        try {
            return Optional.of(new ResolvedCase(given.withTime(time)).requireThermal());
        } catch (InvalidCaseException e) {
            throw new InvalidCaseException(
                    e.key(),
                    "the run follows the power trace, and " + e.getMessage(),
                    e.suggestion() + " To take the trace's mean powers instead, remove 'trace_interval'.");
        }
    }

    /** The boiling curve up to CHF, or up to the case's own load if the wall has no CHF. */
    public BoilingCurve curve(Case given, int count) {
        ResolvedCase resolved = new ResolvedCase(given.withTime(Optional.empty())).requireThermal();
        require(
                resolved.wall.isPresent(),
                "heater",
                "nothing cools the test surface, so it has no boiling curve",
                "Add 'nozzles' and a 'fluid', or a 'wall' model.");
        List<ResultWarning> warnings = new ArrayList<>();
        if (given.time().isPresent()) {
            warnings.add(new ResultWarning(
                    WarningKind.UNUSED_TIME,
                    "The curve is of steady states under a steady spray: 'time' is not used."));
        }
        if (resolved.held.isPresent()) {
            return new HeldRun(prepare(resolved), workers).curve(count, warnings, progress);
        }
        SteadyRun states = lastSteady != null && given.equals(lastCase) ? lastSteady : chooseGrid(resolved);
        return states.curve(count, warnings, progress);
    }

    /**
     * Unless the user has chosen the cells, thins those under the surface for a transient, and halves those along it
     * until the CHF has settled.
     */
    private SteadyRun chooseGrid(ResolvedCase resolved) {
        Case given = resolved.given;
        SteadyRun chosen = onGrid(resolved);
        Heater heater = given.heater().orElseThrow();
        GridSettings grid = heater.grid();
        if (grid.cell().isPresent() || grid.growth().equals(OptionalDouble.of(1))) {
            return chosen;
        }
        double cell = new GridBuilder(chosen.problem.model.plan().solids()).cell();
        if (given.time().isPresent()) {
            grid = grid.withDetails(TopLayer.details(chosen.problem));
            chosen = onGrid(new ResolvedCase(given.withHeater(heater.withGrid(grid))));
        }
        boolean hasMargin =
                given.time().isEmpty() || (chosen.problem.model.power() > 0 && chosen.problem.canBeSteady());
        while (hasMargin && chosen.problem.model.cells() < MOST_CELLS_TO_REFINE && chosen.needsFinerGrid()) {
            cell /= 2;
            try {
                SteadyRun finer = onGrid(new ResolvedCase(given.withHeater(heater.withGrid(grid.withCell(cell)))));
                finer.compareWith(chosen);
                chosen = finer;
            } catch (InvalidCaseException | NotConvergedException beyondReach) {
                // The coarser result stands, with its warning and its wider interval.
                break;
            }
        }
        return chosen;
    }

    /** The steady states of a case on the grid that it names. They are solved when they are asked for. */
    private SteadyRun onGrid(ResolvedCase resolved) {
        return new SteadyRun(couple(prepare(resolved)), workers, Accuracy.TRACING);
    }

    private CoupledProblem couple(PreparedCase prepared) {
        Case given = prepared.resolved.given;
        return new CoupledProblem(prepared, () -> {
            ResolvedCase coarse = new ResolvedCase(
                    given.withHeater(given.heater().orElseThrow().refined(0.5)));
            return couple(new PreparedCase(coarse, reuseCoarser, workers, progress));
        });
    }

    private PreparedCase prepare(ResolvedCase resolved) {
        lastSteady = null;
        return new PreparedCase(resolved, reuse, workers, progress);
    }
}

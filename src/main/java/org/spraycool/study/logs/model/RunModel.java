package org.spraycool.study.logs.model;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.IntToDoubleFunction;
import org.apache.commons.math3.stat.StatUtils;
import org.spraycool.base.InvalidCaseException;
import org.spraycool.base.MapArithmetic;
import org.spraycool.base.NotConvergedException;
import org.spraycool.base.Progress;
import org.spraycool.base.Workers;
import org.spraycool.fluid.Coolant;
import org.spraycool.heater.GridSettings;
import org.spraycool.heater.Heater;
import org.spraycool.heater.HeaterPlan;
import org.spraycool.heater.Probe;
import org.spraycool.heater.solver.HeaterState;
import org.spraycool.simulation.Case;
import org.spraycool.simulation.Simulation;
import org.spraycool.simulation.result.BoilingCurve;
import org.spraycool.simulation.result.Result;
import org.spraycool.study.logs.Plateau;
import org.spraycool.study.logs.SteadyStates;

/**
 * A rig at one run's conditions, on a grid that is coarse enough to solve for every run of a campaign. Its test surface
 * is cooled uniformly. What the spray's own pattern of cooling and the stored heat change is added to that.
 */
public final class RunModel {
    private static final int MOST_CELLS = 30_000;

    /** The spray is solved at the highest power and at halves of it, until the wall model has carried this many. */
    private static final int LEVELS = 3;

    private static final int MOST_HALVINGS = 7;
    private static final int CURVE_POINTS = 20;

    /** An unpowered plateau is solved about this flux, W/m². */
    private static final double LEAST_FLUX = 1e3;

    public final WallCooling cooling;
    /** Under uniform cooling. */
    public final DrivenHeater heater;
    /** None if the case has no nozzle. */
    public final CoolingPattern pattern;

    private final Case coarse;
    private final Heater coarseHeater;
    private final Workers workers;
    private final Simulation simulation;

    /** Empty unless the case has a test surface and says where the power goes in. A log with no power has the case's. */
    public static Optional<RunModel> of(Case given, List<Probe> probes, List<Plateau> plateaus, Workers workers) {
        Heater heater = given.heater().orElseThrow();
        double own = HeaterPlan.powerOf(heater);
        return heater.hasSurface() && own > 0
                ? Optional.of(new RunModel(given, probes, plateaus, index -> own, workers))
                : Optional.empty();
    }

    /**
     * Solves the case's heater about the most heated of some plateaus.
     *
     * @param probes those of the log
     * @param guess the power of the plateau with an index, if it was not logged, W
     */
    public RunModel(
            Case given, List<Probe> probes, List<Plateau> plateaus, IntToDoubleFunction guess, Workers workers) {
        this.workers = workers;
        Heater own = given.heater().orElseThrow();
        double area = own.outline().area();
        double[] powers = MapArithmetic.of(
                plateaus.size(),
                i -> Math.max(LEAST_FLUX * area, plateaus.get(i).power().orElse(guess.applyAsDouble(i))));
        double top = StatUtils.max(powers);
        double flux = top / area;
        // The shallowest probe stands in for the surface, which only sets the h that the sink lies behind.
        double[] read = plateaus.get(MapArithmetic.largest(powers, powers)).temperatures();
        double[] heights = probes.stream().mapToDouble(probe -> probe.at().z()).toArray();
        // A weight of NaN leaves out a probe that has no reading.
        double surface = read[MapArithmetic.largest(heights, read)];
        double coolant = SteadyStates.coolantOf(given);
        double h = WallCooling.usableH(flux, surface - coolant);

        coarseHeater = coarsened(DrivenHeater.powered(own.withProbes(probes), top));
        coarse = steady(given, Double.NaN).withHeater(coarseHeater);
        simulation = new Simulation(workers, Progress.NONE);
        List<Result> sprayed =
                given.nozzles().isEmpty() ? List.of() : sprayed(simulation, coarse, top, StatUtils.min(powers));
        Optional<Result> hottest = sprayed.stream().findFirst();
        cooling = new WallCooling(OptionalDouble.of(h), hottest.map(result -> WallCooling.RunOff.of(result, coolant)));
        heater = new DrivenHeater(coarseHeater, cooling, surface - flux / h, workers, new DrivenHeater.Memory());

        pattern = new CoolingPattern(probes.size());
        for (Result result : sprayed) {
            HeaterState state = result.heater().orElseThrow();
            double sink = state.meanSurfaceTemperature() - state.meanSurfaceFlux() / h;
            pattern.add(ModelReadings.of(state), heater.at(state.power(), sink).readings());
        }
    }

    /** The steady case without its sensor array, which no probe reads, and at this inlet temperature unless it is NaN. */
    public static Case steady(Case given, double inlet) {
        Optional<Coolant> coolant =
                given.coolant().map(own -> Double.isNaN(inlet) ? own : new Coolant(own.fluid(), own.pressure(), inlet));
        return new Case(
                given.name(),
                coolant,
                given.nozzles(),
                given.droplets(),
                given.heater(),
                given.wall(),
                given.correlations(),
                Optional.empty(),
                Optional.empty());
    }

    /** The heater on a coarser grid, unless its own is small. */
    static Heater coarsened(Heater heater) {
        int cells = HeaterPlan.of(heater, heater.hasSurface()).cells();
        return cells <= MOST_CELLS ? heater : heater.refined(Math.max(0.4, Math.cbrt(0.7 * MOST_CELLS / cells)));
    }

    /** The liquid beside the test surface, as the case's spray has it in a steady state. */
    public static WallCooling.RunOff runOff(Case given, Workers workers) {
        double power = HeaterPlan.powerOf(given.heater().orElseThrow());
        List<Result> solved = sprayed(new Simulation(workers, Progress.NONE), steady(given, Double.NaN), power, power);
        return WallCooling.RunOff.of(solved.get(0), SteadyStates.coolantOf(given));
    }

    /** The wall model may burn out where the rig did not, and its pattern is then taken from a lower power. */
    private static List<Result> sprayed(Simulation simulation, Case given, double highest, double lowest) {
        List<Result> solved = new ArrayList<>();
        for (int halvings = 0; halvings <= MOST_HALVINGS && solved.size() < LEVELS; halvings++) {
            double power = Math.scalb(highest, -halvings);
            if (solved.isEmpty() || power > lowest / 2) {
                Heater powered = DrivenHeater.powered(given.heater().orElseThrow(), power);
                unlessBurntOut(simulation, given.withHeater(powered)).ifPresent(solved::add);
            }
        }
        if (solved.isEmpty()) {
            throw new NotConvergedException(
                    "The case's spray cannot cool its heater at a hundredth of the power, so its pattern of cooling is unknown."
                            + " Check the nozzles; 'reduce' can do without them if --no-correct is given.");
        }
        return solved;
    }

    private static Optional<Result> unlessBurntOut(Simulation simulation, Case given) {
        try {
            Result result = simulation.temperatures(given);
            return result.heater().filter(state -> state.meanSurfaceFlux() > 0).map(cooled -> result);
        } catch (NotConvergedException noSteadyState) {
            return Optional.empty();
        }
    }

    /** What the heat that is being stored changes on a plateau. */
    public ModelReadings lag(Plateau plateau) {
        return heater.lag(plateau, coarse);
    }

    /** The same heater on the grid that it has in the case. */
    public LinearHeater onGrid(GridSettings grid) {
        Heater fine = coarseHeater.withGrid(grid);
        return fine.equals(coarseHeater)
                ? heater.linearised
                : new DrivenHeater(fine, cooling, heater.linearised.sink(), workers, new DrivenHeater.Memory())
                        .linearised;
    }

    /** The boiling curve that the case's wall model predicts; empty if it has no CHF, or cannot be traced. */
    public List<BoilingCurve.Point> predictedCurve() {
        try {
            boolean modelled = coarse.coolant().isPresent()
                    && (!coarse.nozzles().isEmpty() || coarse.wall().model().isPresent())
                    && simulation.check(coarse).tracesCurve();
            return modelled ? simulation.curve(coarse, CURVE_POINTS).points() : List.of();
        } catch (InvalidCaseException | NotConvergedException untraced) {
            return List.of();
        }
    }
}

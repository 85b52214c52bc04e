package org.spraycool.simulation.steady;

import static org.spraycool.base.InvalidCaseException.require;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import org.spraycool.base.Celsius;
import org.spraycool.base.InvalidCaseException;
import org.spraycool.base.MapArithmetic;
import org.spraycool.base.NotConvergedException;
import org.spraycool.base.Progress;
import org.spraycool.base.ResultWarning;
import org.spraycool.base.Text;
import org.spraycool.base.WarningKind;
import org.spraycool.base.Workers;
import org.spraycool.heater.solver.HeaterState;
import org.spraycool.heater.solver.SteadyConduction;
import org.spraycool.simulation.CooledWall;
import org.spraycool.simulation.CoupledProblem;
import org.spraycool.simulation.coupling.Accuracy;
import org.spraycool.simulation.coupling.Control;
import org.spraycool.simulation.coupling.CoupledState;
import org.spraycool.simulation.coupling.SteadySolver;
import org.spraycool.simulation.result.BoilingCurve;
import org.spraycool.simulation.result.ChfResult;
import org.spraycool.simulation.result.Result;
import org.spraycool.simulation.result.Solution;
import org.spraycool.wall.WallModel;
import org.spraycool.wall.law.WallLaw;

/** The steady states of a heater block: the case's own, and those of its boiling curve. Each curve is traced once. */
public final class SteadyRun {
    /** This many points, spread over a curve, are checked against the grid. Those between them share their basis. */
    private static final int CHECKED_POINTS = 5;

    /** Halving the cells changes the CHF by about half as much as doubling them does, or less. */
    private static final double NOTABLE_GRID_CHANGE = 0.06;

    /** A few cells may decide the CHF if the hottest stands this share of its excess over the liquid above the mean. */
    private static final double UNEVEN = 0.2;

    /** An iterate this hot, in kelvin, is taken as divergence. */
    private static final double RUNAWAY = 1e5;

    /** The shares of its load at which a curve may end, in the order in which they are tried. */
    private static final double[] CURVE_ENDS = {1, 0.97, 0.9, 0.75, 0.5, 0.25, 0.1};

    private static final String USE_DEFAULT =
            "Use the default wall model, which also boils and cools beside the drops.";

    private final CoupledProblem problem;
    private final Workers workers;
    private final Accuracy tracing;
    private final Map<Double, Continuation> curveAtFlow = new HashMap<>();
    private @Nullable SteadySolver solver;
    private @Nullable Double gridChange;

    /** A solved state, with every node's temperature, and the heater's report of it. */
    public record Operating(CoupledState state, HeaterState heater) {}

    public SteadyRun(CoupledProblem problem, Workers workers) {
        this(problem, workers, Accuracy.TRACING);
    }

    private SteadyRun(CoupledProblem problem, Workers workers, Accuracy tracing) {
        this.tracing = tracing;
        this.problem = problem;
        this.workers = workers;
    }

    /** The state at the case's load, and the CHF. */
    public Solution solve() {
        try {
            if (isAboveChf()) {
                return burnout();
            }
        } catch (NotConvergedException noChf) {
            HeaterState heater =
                    noHotterThan(wall().dryOutTemperature(wall().law)).orElseThrow(() -> noChf);
            return solution(heater, Optional.empty(), List.of(unknownChf(noChf)));
        }
        HeaterState heater = heaterAtOwnLoad();
        Optional<ChfResult> chf = chf(Optional.of(heater));
        List<ResultWarning> warnings = new ArrayList<>(problem.lawHasChf() ? List.of() : chfWarnings());
        warnings.addAll(limitsBeforeChf(Optional.of(heater)));
        warnings.addAll(gridWarnings());
        warnings.addAll(convergenceWarnings());
        chf.filter(limit -> heater.meanSurfaceFlux() > limit.low())
                .ifPresent(limit -> warnings.add(new ResultWarning(
                        WarningKind.WITHIN_CHF_RANGE,
                        Text.format(
                                "The surface carries %.1f W/cm², which is below the best estimate of CHF but within its"
                                        + " 90%% interval of %.0f to %.0f W/cm²: a real rig may burn out at this load.",
                                heater.meanSurfaceFlux() / 1e4, limit.low() / 1e4, limit.high() / 1e4))));
        return solution(heater, chf, warnings);
    }

    private Solution solution(HeaterState heater, Optional<ChfResult> chf, List<ResultWarning> warnings) {
        return Solution.steady(Optional.of(heater), problem.surfaceOf(heater, problem.law()), chf, warnings);
    }

    /** The same status and temperatures, but the CHF is only looked for, and reported, if the load is near it. */
    public Solution temperatures() {
        if (!problem.lawHasChf()) {
            return solve();
        }
        // A state in which every cell is on the rising part of its curve needs no search for CHF.
        return noHotterThan(wall().law.peakTemperature().orElseThrow())
                .map(heater -> solution(heater, Optional.empty(), List.of()))
                .orElseGet(this::solve);
    }

    /** Only for a case that {@link #isAboveChf}. */
    public Solution burnout() {
        List<ResultWarning> warnings = new ArrayList<>(chfWarnings());
        warnings.addAll(limitsBeforeChf(Optional.empty()));
        warnings.addAll(gridWarnings());
        warnings.addAll(convergenceWarnings());
        Optional<ChfResult> chf = chf(Optional.empty());
        return new Solution(Result.Status.BURNOUT, Optional.empty(), Optional.empty(), chf, Optional.empty(), warnings);
    }

    /**
     * The parts that pass their service limits before CHF. The solve at CHF is skipped if the state at the case's load
     * shows that none can.
     */
    public List<ResultWarning> limitsBeforeChf(Optional<HeaterState> own) {
        if (problem.chfLaw().isEmpty() || !solver().isPowered() || !(loadAtChf(1) > 0)) {
            return List.of();
        }
        double load = loadAtChf(1);
        try {
            if (own.filter(heater -> !heater.mayPassALimit(load, hottestAtChf(1)))
                    .isPresent()) {
                return List.of();
            }
            CoupledState top =
                    problem.lawHasChf() ? curveAt(1).recomputeChfState() : withoutPeak(problem.actingLaw(), load);
            return solver().describe(top).warningsAsChf();
        } catch (NotConvergedException unsolved) {
            return List.of(new ResultWarning(
                    WarningKind.SERVICE_LIMIT_BEFORE_CHF,
                    "A part may pass its service limit before CHF, but the heater could not be solved there."));
        }
    }

    /** Whether the CHF is notably different on cells twice as large. */
    public boolean needsFinerGrid() {
        return Math.abs(gridChange()) >= NOTABLE_GRID_CHANGE;
    }

    /** Takes the run on cells twice as large, which then need not be made again. */
    public void compareWith(SteadyRun coarser) {
        gridChange = coarser.curveAt(1).top().heat() / curveAt(1).top().heat() - 1;
    }

    /** The share by which the CHF is higher on cells twice as large; 0 unless a few cells may decide it, NaN if unknown. */
    private double gridChange() {
        if (gridChange == null) {
            gridChange = 0.0;
            try {
                if (problem.chfLaw().isPresent() && (isUnevenAtChf() || solver().isGridSensitive())) {
                    compareWith(new SteadyRun(problem.coarser().get(), workers, Accuracy.ROUGH));
                }
            } catch (InvalidCaseException | NotConvergedException unsolved) {
                gridChange = Double.NaN;
            }
        }
        return gridChange;
    }

    private boolean isUnevenAtChf() {
        double hottest = curveAt(1).topTemperature();
        double mean =
                MapArithmetic.mean(curveAt(1).top().surface(), problem.faces().surface());
        return hottest - mean > UNEVEN * (hottest - wall().law.coolantTemperature());
    }

    /** Warns if the CHF depends on the grid. */
    public List<ResultWarning> gridWarnings() {
        double change = gridChange();
        if (Math.abs(change) < NOTABLE_GRID_CHANGE) {
            return List.of();
        }
        String finding = Double.isNaN(change)
                ? "A few cells decide the CHF, and it could not be checked on another grid."
                : Text.format(
                        "The grid is too coarse for the CHF, which is %.0f%% %s on cells twice as large. Finer cells may move it as far the other way.",
                        100 * Math.abs(change), change > 0 ? "higher" : "lower");
        return List.of(new ResultWarning(WarningKind.COARSE_GRID, finding));
    }

    /** Warns if any state that was returned met only the rough tolerance. */
    public List<ResultWarning> convergenceWarnings() {
        return curveAtFlow.values().stream().anyMatch(Continuation::gaveRoughState)
                ? List.of(new ResultWarning(
                        WarningKind.ROUGH_SOLUTION,
                        Text.format(
                                "Near CHF the solver could match the heater's heat flux to the wall's only within %.2f%%."
                                        + " The temperatures there are less exact than usual.",
                                100 * Accuracy.ROUGH.mismatch())))
                : List.of();
    }

    /** The warning for a result whose temperatures converged, but whose search for CHF did not. */
    public static ResultWarning unknownChf(NotConvergedException cause) {
        return new ResultWarning(
                WarningKind.CHF_NOT_FOUND,
                "The temperatures stand, but the margin to CHF is unknown. " + cause.getMessage());
    }

    /** The state at the case's load, solved from cold; empty if some point of it would pass a temperature. */
    private Optional<HeaterState> noHotterThan(double temperature) {
        Control control = Control.atLoad(1, temperature);
        return solver().under(wall().law)
                .solve(solver().cold(), control, Accuracy.TIGHT)
                .map(solver()::describe);
    }

    /** The curve's points, and the solution at the last of them. */
    public Solution curve(int count, List<BoilingCurve.Point> points, Progress progress) {
        WallLaw law = wall().law;
        require(
                solver().isPowered() || problem.lawHasChf(),
                "heater.parts",
                "the curve scales the case's powers, and it has none",
                "Give a part a 'power', or a face a 'flux'.");
        double topLoad = problem.chfLaw().isPresent() ? loadAtChf(1) : 1;
        require(
                topLoad > 0 || !solver().isPowered(),
                "heater",
                "the surroundings alone bring the surface to burnout, so it has no boiling curve",
                "Check the faces' temperatures, and that the spray reaches the surface.");
        List<ResultWarning> warnings = new ArrayList<>(problem.lawHasChf() ? List.of() : chfWarnings());
        List<CoupledState> states = problem.lawHasChf()
                ? byTemperature(count, progress).orElseGet(() -> upToChf(count, progress))
                : byLoad(law, topLoad, count, progress, warnings);
        CoupledState last = states.get(count - 1);
        HeaterState heater = solver().describe(last);
        states.forEach(state -> points.add(point(state, law)));
        warnings.addAll(gridWarnings());
        warnings.addAll(convergenceWarnings());
        return Solution.steady(
                Optional.of(heater),
                solver().isPowered()
                        ? problem.surfaceOf(heater, problem.law())
                        : Optional.of(wall().surface.cooledBy(law, last.surface())),
                chf(Optional.empty()),
                warnings);
    }

    /** Solves for the state that lies a share of the way along a curve. */
    private interface PointSolver {
        Optional<CoupledState> at(double share, Accuracy accuracy, boolean checked);
    }

    /** Evenly spaced states, of which the last is solved last and alone keeps its field; empty if one is not found. */
    private Optional<List<CoupledState>> states(int count, PointSolver along, Progress progress) {
        for (int check = CHECKED_POINTS - 1; check > 0 && count > CHECKED_POINTS && !solver().isOnGrid(); check--) {
            along.at((double) check / CHECKED_POINTS, Accuracy.TIGHT, true);
        }
        List<CoupledState> states = new ArrayList<>();
        for (int point = 1; point <= count; point++) {
            Optional<CoupledState> state = point == count
                    ? along.at(1, Accuracy.TIGHT, true)
                    : along.at((double) point / count, Accuracy.TIGHT, count <= CHECKED_POINTS)
                            .map(CoupledState::withoutField);
            if (state.isEmpty()) {
                return Optional.empty();
            }
            states.add(state.get());
            progress.update("boiling curve", point, count);
        }
        return Optional.of(states);
    }

    /** Spaces the points evenly in the hottest temperature. Warm surroundings raise the start to that of no power. */
    private Optional<List<CoupledState>> byTemperature(int count, Progress progress) {
        Continuation curve = curveAt(1);
        if (curve.followsLoad()) {
            return Optional.empty();
        }
        double top = curve.topTemperature();
        double cold = wall().law.coolantTemperature();
        boolean warmed = solver().isPowered()
                && count > 1
                && curve.along(cold + (top - cold) / count, Accuracy.TRACING, true)
                        .filter(first -> first.load() <= 0)
                        .isPresent();
        double start = warmed ? solver().hottest(curve.at(0, Accuracy.TRACING).orElseThrow()) : cold;
        return states(
                count,
                (share, accuracy, checked) ->
                        curve.along(share == 1 ? top : start + share * (top - start), accuracy, checked),
                progress);
    }

    /** Spaces the points evenly in load. */
    private List<CoupledState> upToChf(int count, Progress progress) {
        double top = loadAtChf(1);
        double start = solver().isPowered() ? 0 : top - curveAt(1).top().heat() / solver().input(2);
        PointSolver along = (share, accuracy, checked) -> curveAt(1).at(top - (1 - share) * (top - start), accuracy);
        return states(count, along, progress).orElseThrow();
    }

    /** The same for a law that has no peak. It may carry less than the load at CHF, and the curve then ends sooner. */
    private List<CoupledState> byLoad(
            WallLaw law, double topLoad, int count, Progress progress, List<ResultWarning> warnings) {
        for (double share : CURVE_ENDS) {
            Optional<List<CoupledState>> states =
                    fromCold(law, share * topLoad, Accuracy.TIGHT).flatMap(last -> upTo(law, last, count, progress));
            if (states.isPresent()) {
                if (share < 1) {
                    warnings.add(new ResultWarning(
                            WarningKind.LIQUID_LIMIT,
                            Text.format(
                                    "The curve ends at %.0f%% of the load at CHF, since no steady state was found there"
                                            + " under this wall model. %s",
                                    100 * share, USE_DEFAULT)));
                }
                return states.get();
            }
        }
        throw noSteadyState();
    }

    private Optional<List<CoupledState>> upTo(WallLaw law, CoupledState last, int count, Progress progress) {
        PointSolver along = (share, accuracy, checked) -> {
            Control control = Control.atLoad(share * last.load());
            CoupledState guess = solver().between(solver().cold(), last, share);
            return (checked ? solver().solve(guess, control, accuracy) : solver().estimate(guess, control, accuracy))
                    .or(() -> fromCold(law, share * last.load(), accuracy));
        };
        return states(count, along, progress);
    }

    private BoilingCurve.Point point(CoupledState state, WallLaw law) {
        double input = solver().input(state.load());
        return wall().point(
                        wall().surface.cooledBy(law, state.surface()),
                        solver().isPowered() ? input : toSurface(state),
                        input - toSurface(state));
    }

    private double toSurface(CoupledState state) {
        return MapArithmetic.integral(state.flux(), wall().surface.area());
    }

    /** The steady state at multiples of the case's load and flow; empty above CHF. */
    public Optional<Operating> at(double load, double flow) {
        double target = solver().isPowered() ? load : 1;
        Optional<CoupledState> state = problem.lawHasChf()
                ? curveAt(flow).at(target, Accuracy.TIGHT)
                : Optional.of(withoutPeak(atFlow(problem.actingLaw(), flow), target));
        return state.map(found -> new Operating(solver().withFullField(found), solver().describe(found)));
    }

    private CoupledState withoutPeak(WallLaw law, double load) {
        return fromCold(law, load, Accuracy.TIGHT).orElseThrow(SteadyRun::noSteadyState);
    }

    /** Under a law without a peak. Beyond what the liquid can carry the iterates rise for ever, so they are cut off. */
    private Optional<CoupledState> fromCold(WallLaw law, double load, Accuracy accuracy) {
        double runaway = problem.landing().isPresent() ? RUNAWAY : Double.POSITIVE_INFINITY;
        return new LoadSearch(solver().under(law), runaway, tracing).rise(solver().cold(), load, accuracy);
    }

    /** The multiple of the case's load that brings it to CHF, at a multiple of its flow. */
    public double loadAtChf(double flow) {
        return curveAt(flow).top().load();
    }

    /** The temperature of the surface's hottest point at that load, under the case's own wall model. */
    public double hottestAtChf(double flow) {
        if (problem.lawHasChf()) {
            return curveAt(flow).topTemperature();
        }
        return fromCold(atFlow(problem.actingLaw(), flow), loadAtChf(flow), Accuracy.TRACING)
                .map(solver()::hottest)
                .orElseGet(() -> wall().dryOutTemperature(problem.chfLaw().orElseThrow()));
    }

    public boolean isAboveChf() {
        return problem.chfLaw().isPresent() && loadAtChf(1) < 1;
    }

    /** The CHF; a case that no power drives needs its solved heater for the load ratio. */
    public Optional<ChfResult> chf(Optional<HeaterState> heater) {
        return problem.chfLaw().map(law -> {
            CoupledState top = curveAt(1).top();
            OptionalDouble ratio = OptionalDouble.empty();
            if (solver().isPowered() && top.load() > 0) {
                ratio = OptionalDouble.of(1 / top.load());
            } else if (!solver().isPowered() && heater.isPresent() && top.heat() > 0) {
                ratio = OptionalDouble.of(heater.get().toSurface() / toSurface(top));
            }
            return chf(top.load(), ratio);
        });
    }

    /** The CHF of a case that has one, and reaches it at a multiple of its load. */
    public ChfResult chf(double load, OptionalDouble loadRatio) {
        double power = problem.model().power();
        return ChfEstimate.of(wall(), curveAt(1), problem.faces(), needsFinerGrid() ? Math.max(0, gridChange()) : 0)
                .result(power > 0 ? OptionalDouble.of(Math.max(0, load) * power) : OptionalDouble.empty(), loadRatio);
    }

    private List<ResultWarning> chfWarnings() {
        return problem.chfLaw()
                .map(law -> law.state(curveAt(1).top().surface()).warnings())
                .orElse(List.of());
    }

    private HeaterState heaterAtOwnLoad() {
        if (problem.law().isEmpty()) {
            return SteadyConduction.solve(problem.model(), 0, Celsius.ROOM_TEMPERATURE, workers);
        }
        // Under a spray the landed liquid limits a constant h.
        return problem.resolved().wall.orElseThrow() instanceof WallModel.Constant constant
                        && problem.landing().isEmpty()
                ? SteadyConduction.solve(problem.model(), constant.h(), constant.ambient(), workers)
                : at(1, 1).orElseThrow().heater();
    }

    private Continuation curveAt(double flow) {
        return curveAtFlow.computeIfAbsent(flow, factor -> {
            WallLaw law = atFlow(problem.chfLaw().orElseThrow(), factor);
            return new Continuation(solver(), law, wall().dryOutTemperature(law), tracing);
        });
    }

    private static WallLaw atFlow(WallLaw nominal, double flow) {
        return flow == 1 ? nominal : nominal.withFlow(flow);
    }

    private CooledWall wall() {
        return problem.wall().orElseThrow();
    }

    private SteadySolver solver() {
        if (solver == null) {
            solver = new SteadySolver(
                    problem.responses(), problem.faces(), problem.chfLaw().orElseGet(problem::actingLaw), workers);
        }
        return solver;
    }

    private static NotConvergedException noSteadyState() {
        return new NotConvergedException(
                "No steady state was found: under this wall model the liquid may not carry the load. " + USE_DEFAULT);
    }
}

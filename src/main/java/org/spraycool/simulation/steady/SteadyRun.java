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
import org.spraycool.heater.solver.RangeWarnings;
import org.spraycool.heater.solver.SteadyConduction;
import org.spraycool.simulation.CooledWall;
import org.spraycool.simulation.CoupledProblem;
import org.spraycool.simulation.coupling.Accuracy;
import org.spraycool.simulation.coupling.Control;
import org.spraycool.simulation.coupling.CoupledState;
import org.spraycool.simulation.coupling.SteadySolver;
import org.spraycool.simulation.result.BoilingCurve;
import org.spraycool.simulation.result.ChfResult;
import org.spraycool.simulation.result.History;
import org.spraycool.simulation.result.Result;
import org.spraycool.simulation.result.SurfaceResult;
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

    public final CoupledProblem problem;
    private final Workers workers;
    private final Accuracy tracing;
    private final Map<Double, Continuation> curveAtFlow = new HashMap<>();
    private @Nullable SteadySolver solver;
    private @Nullable Double gridChange;

    /** A solved state, with every node's temperature, and the heater's report of it. */
    public record Operating(CoupledState state, HeaterState heater) {}

    /** @param tracing of the states on the way to CHF */
    public SteadyRun(CoupledProblem problem, Workers workers, Accuracy tracing) {
        this.tracing = tracing;
        this.problem = problem;
        this.workers = workers;
    }

    /** The state at the case's load, and the CHF. */
    public Result solve() {
        boolean burnsOut;
        try {
            burnsOut = isAboveChf();
        } catch (NotConvergedException noChf) {
            return withoutChf(wall().dryOutTemperature(problem.law), List.of(unknownChf(noChf)))
                    .orElseThrow(() -> noChf);
        }
        Optional<HeaterState> heater = burnsOut ? Optional.empty() : Optional.of(heaterAtOwnLoad());
        Optional<ChfResult> chf = chf(heater);
        List<ResultWarning> warnings = new ArrayList<>(problem.lawHasChf() && !burnsOut ? List.of() : chfWarnings());
        warnings.addAll(limitsBeforeChf(heater));
        chf.flatMap(limit -> heater.flatMap(own -> limit.withinInterval(own.meanSurfaceFlux() / limit.flux())))
                .ifPresent(warnings::add);
        Optional<SurfaceResult> surface = heater.flatMap(own -> problem.surfaceOf(own, problem.law));
        return result(heater, surface, chf, Optional.empty(), warnings);
    }

    /** The same status and temperatures, but the CHF is only looked for, and reported, if the load is near it. */
    public Result temperatures() {
        // A state in which every cell is on the rising part of its curve needs no search for CHF.
        return problem.lawHasChf()
                ? withoutChf(problem.law.peakTemperature().orElseThrow(), List.of())
                        .orElseGet(this::solve)
                : solve();
    }

    /** The state at the case's load, solved from cold; empty if some point of it would pass a temperature. */
    private Optional<Result> withoutChf(double hottest, List<ResultWarning> warnings) {
        Optional<HeaterState> heater = solver().under(problem.law)
                .solve(solver().cold(), Control.atLoad(1, hottest), Accuracy.TIGHT)
                .map(solver()::describe);
        return heater.map(own ->
                result(heater, problem.surfaceOf(own, problem.law), Optional.empty(), Optional.empty(), warnings));
    }

    /**
     * The parts that pass their service limits before CHF. The solve at CHF is skipped if the state at the case's load
     * shows that none can.
     */
    public List<ResultWarning> limitsBeforeChf(Optional<HeaterState> own) {
        if (problem.chfLaw.isEmpty() || !solver().powered || !(loadAtChf(1) > 0)) {
            return List.of();
        }
        double load = loadAtChf(1);
        try {
            if (own.isPresent() && !RangeWarnings.mayPassALimit(own.get(), load, hottestAtChf(1))) {
                return List.of();
            }
            return RangeWarnings.beforeChf(
                    problem.lawHasChf()
                            ? solver().describe(curveAt(1).recomputeChfState())
                            : at(load, 1).orElseThrow().heater());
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
                if (problem.chfLaw.isPresent() && (isUnevenAtChf() || solver().isGridSensitive())) {
                    compareWith(new SteadyRun(problem.coarser.get(), workers, Accuracy.ROUGH));
                }
            } catch (InvalidCaseException | NotConvergedException unsolved) {
                gridChange = Double.NaN;
            }
        }
        return gridChange;
    }

    private boolean isUnevenAtChf() {
        double hottest = curveAt(1).topTemperature;
        double mean = MapArithmetic.mean(curveAt(1).top().surface(), problem.faces.surface());
        return hottest - mean > UNEVEN * (hottest - problem.law.coolantTemperature());
    }

    /**
     * The result of a solution that rests on these states. It warns if the CHF depends on the grid, unless that is of no
     * account in a transient without power, and if any state met only the rough tolerance.
     */
    public Result result(
            Optional<HeaterState> heater,
            Optional<SurfaceResult> surface,
            Optional<ChfResult> chf,
            Optional<History> history,
            List<ResultWarning> own) {
        List<ResultWarning> warnings = new ArrayList<>(own);
        double change = chf.isPresent() && (history.isEmpty() || problem.model.power() > 0) ? gridChange() : 0;
        if (Double.isNaN(change)) {
            String finding = "A few cells decide the CHF, and it could not be checked on another grid.";
            warnings.add(new ResultWarning(WarningKind.COARSE_GRID, finding));
        } else if (Math.abs(change) >= NOTABLE_GRID_CHANGE) {
            String finding = Text.format(
                    "The grid is too coarse for the CHF, which is %.0f%% %s on cells twice as large. Finer cells may move it as far the other way.",
                    100 * Math.abs(change), change > 0 ? "higher" : "lower");
            warnings.add(new ResultWarning(WarningKind.COARSE_GRID, finding));
        }
        if (curveAtFlow.values().stream().anyMatch(Continuation::gaveRoughState)) {
            String finding = Text.format(
                    "Near CHF the solver could match the heater's heat flux to the wall's only within %.2f%%."
                            + " The temperatures there are less exact than usual.",
                    100 * Accuracy.ROUGH.mismatch());
            warnings.add(new ResultWarning(WarningKind.ROUGH_SOLUTION, finding));
        }
        return problem.prepared.result(problem.wall, heater, surface, chf, history, warnings, List.of());
    }

    /** The warning for a result whose temperatures converged, but whose search for CHF did not. */
    public static ResultWarning unknownChf(NotConvergedException cause) {
        return new ResultWarning(
                WarningKind.CHF_NOT_FOUND,
                "The temperatures stand, but the margin to CHF is unknown. " + cause.getMessage());
    }

    /** The boiling curve, up to CHF if there is one. Its own warnings are added to those given. */
    public BoilingCurve curve(int count, List<ResultWarning> warnings, Progress progress) {
        boolean powered = solver().powered;
        require(
                powered || problem.lawHasChf(),
                "heater.parts",
                "the curve scales the case's powers, and it has none",
                "Give a part a 'power', or a face a 'flux'.");
        double topLoad = problem.chfLaw.isPresent() ? loadAtChf(1) : 1;
        require(
                topLoad > 0 || !powered,
                "heater",
                "the surroundings alone bring the surface to burnout, so it has no boiling curve",
                "Check the faces' temperatures, and that the spray reaches the surface.");
        warnings.addAll(problem.lawHasChf() ? List.of() : chfWarnings());
        List<CoupledState> states = problem.lawHasChf()
                ? byTemperature(count, progress).orElseGet(() -> byLoad(topLoad, count, progress))
                : withoutPeak(topLoad, count, progress, warnings);
        CoupledState last = states.get(count - 1);
        HeaterState heater = solver().describe(last);
        List<BoilingCurve.Point> points = states.stream().map(this::point).toList();
        Optional<SurfaceResult> surface = powered
                ? problem.surfaceOf(heater, problem.law)
                : Optional.of(wall().surface.cooledBy(problem.law, last.surface()));
        Result result = result(Optional.of(heater), surface, chf(Optional.empty()), Optional.empty(), warnings);
        return new BoilingCurve(points, result, List.of());
    }

    /** Solves for the state that lies a share of the way along a curve. */
    private interface PointSolver {
        Optional<CoupledState> at(double share, boolean checked);
    }

    /** Evenly spaced states, of which the last is solved last and alone keeps its field; empty if one is not found. */
    private Optional<List<CoupledState>> states(int count, PointSolver along, Progress progress) {
        for (int check = CHECKED_POINTS - 1; check > 0 && count > CHECKED_POINTS && !solver().isOnGrid(); check--) {
            along.at((double) check / CHECKED_POINTS, true);
        }
        List<CoupledState> states = new ArrayList<>();
        for (int point = 1; point <= count; point++) {
            Optional<CoupledState> state = along.at((double) point / count, point == count || count <= CHECKED_POINTS);
            if (state.isEmpty()) {
                return Optional.empty();
            }
            states.add(point == count ? state.get() : state.get().withoutField());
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
        double top = curve.topTemperature;
        double cold = problem.law.coolantTemperature();
        boolean warmed = solver().powered
                && count > 1
                && curve.along(cold + (top - cold) / count, Accuracy.TRACING, true)
                        .filter(first -> first.load() <= 0)
                        .isPresent();
        double start = warmed ? solver().hottest(curve.at(0, Accuracy.TRACING).orElseThrow()) : cold;
        PointSolver along = (share, checked) ->
                curve.along(share == 1 ? top : start + share * (top - start), Accuracy.TIGHT, checked);
        return states(count, along, progress);
    }

    /** Spaces the points evenly in load. */
    private List<CoupledState> byLoad(double top, int count, Progress progress) {
        double start = solver().powered ? 0 : top - curveAt(1).top().heat() / solver().input(2);
        PointSolver along = (share, checked) -> curveAt(1).at(top - (1 - share) * (top - start), Accuracy.TIGHT);
        return states(count, along, progress).orElseThrow();
    }

    /** The same for a law that has no peak. It may carry less than the load at CHF, and the curve then ends sooner. */
    private List<CoupledState> withoutPeak(double topLoad, int count, Progress progress, List<ResultWarning> warnings) {
        for (double end : CURVE_ENDS) {
            Optional<List<CoupledState>> states = fromCold(1, end * topLoad, Accuracy.TIGHT)
                    .flatMap(last -> states(count, (share, checked) -> below(last, share, checked), progress));
            if (states.isPresent()) {
                if (end < 1) {
                    String finding =
                            "The curve ends at %.0f%% of the load at CHF, since no steady state was found there under this wall model. %s";
                    warnings.add(
                            new ResultWarning(WarningKind.LIQUID_LIMIT, Text.format(finding, 100 * end, USE_DEFAULT)));
                }
                return states.get();
            }
        }
        throw noSteadyState();
    }

    /** The state at a share of another's load. */
    private Optional<CoupledState> below(CoupledState last, double share, boolean checked) {
        Control load = Control.atLoad(share * last.load());
        CoupledState guess = solver().between(solver().cold(), last, share);
        return (checked ? solver().solve(guess, load, Accuracy.TIGHT) : solver().estimate(guess, load, Accuracy.TIGHT))
                .or(() -> fromCold(1, share * last.load(), Accuracy.TIGHT));
    }

    private BoilingCurve.Point point(CoupledState state) {
        double input = solver().input(state.load());
        SurfaceResult surface = wall().surface.cooledBy(problem.law, state.surface());
        return wall().point(surface, solver().powered ? input : toSurface(state), input - toSurface(state));
    }

    private double toSurface(CoupledState state) {
        return MapArithmetic.integral(state.flux(), wall().surface.area());
    }

    /** The steady state at multiples of the case's load and flow; empty above CHF. */
    public Optional<Operating> at(double load, double flow) {
        double target = solver().powered ? load : 1;
        Optional<CoupledState> state = problem.lawHasChf()
                ? curveAt(flow).at(target, Accuracy.TIGHT)
                : Optional.of(fromCold(flow, target, Accuracy.TIGHT).orElseThrow(SteadyRun::noSteadyState));
        return state.map(found -> new Operating(solver().withFullField(found), solver().describe(found)));
    }

    /** Under a law without a peak. Beyond what the liquid can carry the iterates rise for ever, so they are cut off. */
    private Optional<CoupledState> fromCold(double flow, double load, Accuracy accuracy) {
        double runaway = isSprayed() ? RUNAWAY : Double.POSITIVE_INFINITY;
        return new LoadSearch(solver().under(problem.law.atFlow(flow)), runaway, tracing)
                .rise(solver().cold(), load, accuracy);
    }

    /** The multiple of the case's load that brings it to CHF, at a multiple of its flow. */
    public double loadAtChf(double flow) {
        return curveAt(flow).top().load();
    }

    /** The temperature of the surface's hottest point at that load, under the case's own wall model. */
    public double hottestAtChf(double flow) {
        if (problem.lawHasChf()) {
            return curveAt(flow).topTemperature;
        }
        return fromCold(flow, loadAtChf(flow), Accuracy.TRACING)
                .map(solver()::hottest)
                .orElseGet(() -> wall().dryOutTemperature(problem.chfLaw.orElseThrow()));
    }

    public boolean isAboveChf() {
        return problem.chfLaw.isPresent() && loadAtChf(1) < 1;
    }

    /** The CHF; a case that no power drives needs its solved heater for the load ratio. */
    private Optional<ChfResult> chf(Optional<HeaterState> heater) {
        return problem.chfLaw.map(law -> {
            CoupledState top = curveAt(1).top();
            OptionalDouble ratio = OptionalDouble.empty();
            if (solver().powered && top.load() > 0) {
                ratio = OptionalDouble.of(1 / top.load());
            } else if (!solver().powered && heater.isPresent() && top.heat() > 0) {
                ratio = OptionalDouble.of(heater.get().toSurface() / toSurface(top));
            }
            return chf(top.load(), ratio);
        });
    }

    /** The CHF of a case that has one, and reaches it at a multiple of its load. */
    public ChfResult chf(double load, OptionalDouble loadRatio) {
        double power = problem.model.power();
        return ChfEstimate.of(wall(), curveAt(1), problem.faces, needsFinerGrid() ? Math.max(0, gridChange()) : 0)
                .result(power > 0 ? OptionalDouble.of(Math.max(0, load) * power) : OptionalDouble.empty(), loadRatio);
    }

    /** Those of the law that gives the CHF, at CHF. */
    private List<ResultWarning> chfWarnings() {
        return problem.chfLaw
                .map(law -> law.state(curveAt(1).top().surface()).warnings())
                .orElse(List.of());
    }

    private HeaterState heaterAtOwnLoad() {
        if (problem.wall.isEmpty()) {
            return SteadyConduction.solve(problem.model, 0, Celsius.ROOM_TEMPERATURE, workers);
        }
        // Under a spray the landed liquid limits a constant h.
        return problem.resolved.wall.orElseThrow() instanceof WallModel.Constant constant && !isSprayed()
                ? SteadyConduction.solve(problem.model, constant.h(), constant.ambient(), workers)
                : at(1, 1).orElseThrow().heater();
    }

    private Continuation curveAt(double flow) {
        return curveAtFlow.computeIfAbsent(flow, factor -> {
            WallLaw law = problem.chfLaw.orElseThrow().atFlow(factor);
            return new Continuation(solver(), law, wall().dryOutTemperature(law), tracing);
        });
    }

    private boolean isSprayed() {
        return !problem.resolved.given.nozzles().isEmpty();
    }

    private CooledWall wall() {
        return problem.wall.orElseThrow();
    }

    private SteadySolver solver() {
        if (solver == null) {
            solver = new SteadySolver(
                    problem.model, problem.neighbours, problem.faces, problem.chfLaw.orElse(problem.law), workers);
        }
        return solver;
    }

    private static NotConvergedException noSteadyState() {
        return new NotConvergedException(
                "No steady state was found: under this wall model the liquid may not carry the load. " + USE_DEFAULT);
    }
}

package org.spraycool.simulation.steady;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.DoubleFunction;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.apache.commons.math3.exception.NoBracketingException;
import org.spraycool.base.Celsius;
import org.spraycool.base.MapArithmetic;
import org.spraycool.base.NotConvergedException;
import org.spraycool.base.Text;
import org.spraycool.simulation.coupling.Accuracy;
import org.spraycool.simulation.coupling.Control;
import org.spraycool.simulation.coupling.CoupledState;
import org.spraycool.simulation.coupling.Neighbours;
import org.spraycool.simulation.coupling.SteadySolver;
import org.spraycool.wall.law.WallLaw;

/**
 * The steady states that a heater passes through as its load rises from nothing, up to burnout: the first maximum of
 * the surface's heat, or the first point that dries out. They are traced by the temperature of the surface's hottest
 * point, so the fold is an ordinary point, no patch can run away, and no state beyond burnout is ever handed out. Where
 * lateral conduction is too weak for that, a {@link LoadSearch} takes over.
 */
final class Continuation {
    /**
     * Where the local peak cannot be solved for at once, it is approached through these temperatures, as fractions of the
     * span from the coolant's temperature to its own.
     */
    private static final double[] FIRST_STOPS = {0.4, 0.7, 0.88};

    private static final int STOPS_BEYOND_PEAK = 7;

    /** A curve is level, and at its end, where it would gain less than this share of its heat over the whole span. */
    private static final double LEVEL = 2e-3;

    /** The heat at the fold is found to this many times the mismatch of the states on the way there. */
    private static final double HEAT_ALLOWANCE = 25;

    /** Within this fraction of the range from the peak to dry-out, a search by load counts as ending in a dry patch. */
    private static final double NEARLY_DRY = 0.1;

    /**
     * Before the grid has checked the basis, the heat at the fold is found only to this share. If the grid then changes it
     * by less, the fold is looked for again near where it was.
     */
    private static final double ROUGHLY = 0.02;

    /** The first move from a temperature near the fold, in steps. */
    private static final double FIRST_STEP = 0.06;

    /** A check against the grid holds for the states within this many steps. */
    private static final double NEAR = 0.15;

    private static final int MOST_HALVINGS = 1;
    private static final int MOST_SEARCHES = 4;

    private final SteadySolver solver;
    private final WallLaw law;
    private final double cold;
    private final double peak;
    private final double span;

    /** The longest step of temperature beyond the peak. */
    private final double step;

    private final double dryOut;
    private final NavigableMap<Double, CoupledState> states = new TreeMap<>();
    private final LoadSearch byLoad;
    private final Accuracy tracing;

    /** The temperature of the surface's hottest point at CHF. */
    final double topTemperature;

    /**
     * The state in which the test surface gives off most. It comes before the top if wetted metal beside that surface takes
     * over the heat as it dries.
     */
    final CoupledState mostThroughSurface;

    /** Of the heat at the fold in the present search, as a share of it. */
    private double tolerance = ROUGHLY;

    private boolean followsLoad;
    private boolean gaveRoughState;

    /**
     * @param dryOut the temperature from which a point of the surface counts as a lasting dry patch
     * @param tracing of the states on the way to CHF
     */
    Continuation(SteadySolver solver, WallLaw law, double dryOut, Accuracy tracing) {
        this.solver = solver.under(law);
        this.law = law;
        this.dryOut = dryOut;
        this.tracing = tracing;
        cold = law.coolantTemperature();
        peak = law.peakTemperature().orElseThrow();
        span = peak - cold;
        step = (dryOut - peak) / STOPS_BEYOND_PEAK;
        byLoad = new LoadSearch(solver, dryOut, tracing);
        topTemperature = search();
        states.tailMap(topTemperature, false).clear();
        mostThroughSurface = solver.faces.extendBeyondSurface() ? searchSurface() : top();
    }

    /** The state at CHF. */
    CoupledState top() {
        return Objects.requireNonNull(states.get(topTemperature));
    }

    /** Solves for the state at CHF again: the solver can describe only the state that it solved last. */
    CoupledState recomputeChfState() {
        Optional<CoupledState> state = followsLoad ? Optional.empty() : along(topTemperature, Accuracy.TRACING, false);
        return state.or(() -> at(top().load(), Accuracy.TRACING)).orElseThrow();
    }

    /** Whether a dry patch ends the curve before any fold. */
    boolean endsInDryPatch() {
        return topTemperature > dryOut - NEARLY_DRY * (dryOut - peak);
    }

    /** The cell that dries out first: the hottest, or at a fold on a foil the one that warms fastest. */
    int dryOutCell(double[] area) {
        double[] rise = top().surface().clone();
        Map.Entry<Double, CoupledState> below = states.lowerEntry(topTemperature);
        if (followsLoad && !endsInDryPatch() && below != null) {
            MapArithmetic.add(rise, -1, below.getValue().surface());
        }
        return MapArithmetic.largest(rise, area);
    }

    /** Whether its states must be found by their load, and not {@link #along} their temperature. */
    boolean followsLoad() {
        return followsLoad;
    }

    /** A first guess of the state whose hottest point has a temperature. */
    private CoupledState guess(double temperature) {
        Map.Entry<Double, CoupledState> above = states.ceilingEntry(temperature);
        Map.Entry<Double, CoupledState> second = above == null ? states.lastEntry() : above;
        if (second == null) {
            return solver.cold();
        }
        Map.Entry<Double, CoupledState> first = states.lowerEntry(second.getKey());
        double start = first == null ? cold : first.getKey();
        CoupledState from = first == null ? solver.cold() : first.getValue();
        return solver.between(from, second.getValue(), (temperature - start) / (second.getKey() - start));
    }

    /** The state whose hottest point has a temperature, checked against the grid or not; empty if it is not found. */
    Optional<CoupledState> along(double temperature, Accuracy accuracy, boolean checked) {
        solver.under(law);
        Optional<CoupledState> state = reach(temperature, accuracy, checked, MOST_HALVINGS);
        if (state.isEmpty() && !accuracy.equals(tracing)) {
            // Several points that fold together can stall the iteration just short of a tight accuracy.
            state = reach(temperature, tracing, checked, 0);
        }
        state.filter(found -> checked).ifPresent(found -> states.putIfAbsent(temperature, found));
        return state;
    }

    /**
     * The state at a load, solved last; empty if that is above CHF. If a direct solve fails, the load is approached along
     * the curve's own parameter. If that fails too, the state is rough, and {@link #gaveRoughState} says so.
     */
    Optional<CoupledState> at(double load, Accuracy accuracy) {
        if (load > top().load()) {
            return Optional.empty();
        }
        solver.under(law);
        Map.Entry<Double, CoupledState> above = states.entrySet().stream()
                .filter(entry -> entry.getValue().load() >= load)
                .findFirst()
                .orElseThrow();
        Map.Entry<Double, CoupledState> below = states.lowerEntry(above.getKey());
        CoupledState high = above.getValue();
        CoupledState low = below == null ? solver.cold() : below.getValue();
        double share = high.load() > low.load() ? Math.max(0, (load - low.load()) / (high.load() - low.load())) : 1;
        // Near the fold the same load has a second, unstable state, which lies above the top.
        Control lenient = Control.atLoad(load, topTemperature + 1);
        CoupledState guess = solver.between(low, high, share);
        Optional<CoupledState> state = solver.solveLikeNeighbour(
                        guess, followsLoad ? lenient : Control.atLoad(load, topTemperature), accuracy)
                .or(() -> followsLoad
                        ? byLoad.rise(share == 1 ? high : low, load, accuracy)
                        : nearFold(load, solver.hottest(low)));
        if (state.isPresent()) {
            return state;
        }
        // Very near a fold the iteration gets no closer than the states on either side are.
        CoupledState rough =
                solver.solve(guess, lenient, Accuracy.ROUGH).orElseThrow(() -> notConverged(above.getKey()));
        gaveRoughState = true;
        return Optional.of(rough);
    }

    boolean gaveRoughState() {
        return gaveRoughState;
    }

    /** Finds a load through the hottest temperature, which is slower but works up to the fold. */
    private Optional<CoupledState> nearFold(double load, double below) {
        DoubleFunction<CoupledState> state =
                temperature -> along(temperature, Accuracy.TIGHT, true).orElseThrow(() -> notConverged(temperature));
        try {
            // A load within the tracing tolerance of CHF gets the state at CHF.
            if (state.apply(topTemperature).load() <= load) {
                return Optional.of(state.apply(topTemperature));
            }
            return Optional.of(state.apply(new BrentSolver(1e-12, 1e-7 * span, 1e-8 * Math.abs(load))
                    .solve(200, at -> state.apply(at).load() - load, below - 0.05 * span, topTemperature)));
        } catch (NotConvergedException | NoBracketingException notThisWay) {
            return Optional.empty();
        }
    }

    /** Finds the hottest temperature at CHF. On a basis, the search is repeated until it ends near a checked state. */
    private double search() {
        try {
            OptionalDouble checkedAt = solver.isOnGrid() ? OptionalDouble.empty() : prepareBasis();
            for (int attempt = 1; !solver.hasWeakLateralConduction(); attempt++) {
                boolean isLast = solver.isOnGrid() || attempt == MOST_SEARCHES;
                tolerance = isLast || checkedAt.isPresent() ? HEAT_ALLOWANCE * tracing.mismatch() : ROUGHLY;
                double top = climb();
                boolean isChecked =
                        solver.isOnGrid() || checkedAt.stream().anyMatch(at -> Math.abs(top - at) < NEAR * step);
                double change = isChecked ? 0 : checkOnGrid(top);
                if (isChecked || isLast) {
                    solver.neighbours.setTop(stateAt(top), top - peak);
                    return top;
                }
                // A basis that was far out may have passed over a fold, so that search starts again from the peak.
                states.keySet().retainAll(change < ROUGHLY ? Set.of(top) : Set.of());
                checkedAt = OptionalDouble.of(top);
            }
        } catch (NotConvergedException byTemperature) {
            // The load may be the better parameter.
        }
        return searchByLoad();
    }

    /**
     * Fits the basis to the state where a neighbouring case had its CHF, and returns that temperature. Without a neighbour
     * it fits the basis roughly to the local peak.
     */
    private OptionalDouble prepareBasis() {
        Optional<Neighbours.Top> last = solver.neighbours.top(solver.faces.area().length);
        if (last.isEmpty() || last.get().beyondPeak() < -step) {
            solver.solveOnBasis(solver.cold(), Control.atHottest(peak), SteadySolver.UNCHECKED)
                    .ifPresent(state -> states.put(peak, state));
            return OptionalDouble.empty();
        }
        double expected = Math.min(dryOut, peak + last.get().beyondPeak());
        Optional<CoupledState> found =
                solver.solveOnBasis(solver.onBasis(last.get().state()), Control.atHottest(expected), tracing);
        if (found.isEmpty()) {
            return OptionalDouble.empty();
        }
        states.put(expected, found.get());
        tolerance = HEAT_ALLOWANCE * tracing.mismatch();
        // This case may have an earlier fold than its neighbour.
        double heat = Double.NEGATIVE_INFINITY;
        for (double stop = peak + step; stop < expected - 0.5 * step; stop += step) {
            if (tilted(CoupledState::heat, stop) < heat) {
                states.tailMap(stop, false).clear();
                break;
            }
            heat = tilted(CoupledState::heat, stop);
        }
        return OptionalDouble.of(expected);
    }

    /** Goes uphill to the most heat: from the states so far, or else from the local peak. */
    private double climb() {
        // Every local curve rises up to its peak, and a dip in a measured one is no fold. But a hotter face beside
        // the test surface may dry out sooner.
        boolean approach = states.isEmpty() && solver.isOnGrid();
        if (approach || isHotterBeside(stateAt(states.isEmpty() ? peak : states.lastKey()))) {
            states.clear();
            Arrays.stream(FIRST_STOPS).forEach(stop -> stateAt(cold + stop * span));
            stateAt(peak);
        }
        return maximum(CoupledState::heat, dryOut).find(states.lastKey() == peak ? step : FIRST_STEP * step);
    }

    /** Whether a face that cannot burn out is past its peak, and hotter than all those that can. */
    private boolean isHotterBeside(CoupledState state) {
        return MapArithmetic.max(state.surface(), solver.faces.area()) > Math.max(peak, solver.hottest(state));
    }

    /** Replaces a state with one that the grid has checked, and returns the share by which its heat changes. */
    private double checkOnGrid(double temperature) {
        double estimate = stateAt(temperature).heat();
        CoupledState checked = along(temperature, tracing, true).orElseThrow(() -> notConverged(temperature));
        states.put(temperature, checked);
        return solver.isOnGrid() ? Double.POSITIVE_INFINITY : Math.abs(checked.heat() / estimate - 1);
    }

    /** The state up to the top in which the test surface gives off most. */
    private CoupledState searchSurface() {
        ToDoubleFunction<CoupledState> heat = state -> MapArithmetic.integral(state.flux(), solver.faces.surface());
        try {
            if (!followsLoad) {
                maximum(heat, topTemperature).find(FIRST_STEP * step);
            }
        } catch (NotConvergedException unsolved) {
            // The best of the states so far is on the safe side.
        }
        return stateAt(Collections.max(states.keySet(), Comparator.comparingDouble(at -> tilted(heat, at))));
    }

    private MaximumSearch maximum(ToDoubleFunction<CoupledState> heat, double ceiling) {
        return new MaximumSearch(at -> tilted(heat, at), states.navigableKeySet(), cold, ceiling, step, tolerance);
    }

    /** Enough for the search, since a state's heat errs by about a third of its mismatch. */
    private Accuracy scouting() {
        return new Accuracy(Math.min(0.5 * tolerance, SteadySolver.UNCHECKED.mismatch()), 0);
    }

    private double searchByLoad() {
        followsLoad = true;
        states.clear();
        solver.moveToGrid();
        double first = cold + FIRST_STOPS[0] * span;
        CoupledState start =
                reach(first, tracing, false, 0).or(byLoad::lightLoad).orElseThrow(() -> notConverged(first));
        states.clear();
        for (CoupledState state : byLoad.climb(start).orElseThrow(() -> notConverged(solver.hottest(start)))) {
            // A cell that passes its peak leaves more liquid for the hottest one, which may cool a little.
            double warmer = states.isEmpty() ? cold : Math.nextUp(states.lastKey());
            states.put(Math.max(warmer, solver.hottest(state)), state);
        }
        return states.lastKey();
    }

    /** A heat at a temperature, tilted so that a level top, as where the liquid is used up, is highest at its start. */
    private double tilted(ToDoubleFunction<CoupledState> measure, double temperature) {
        double heat = measure.applyAsDouble(stateAt(temperature));
        return heat - LEVEL * Math.abs(heat) * (temperature - cold) / span;
    }

    /** The state whose hottest point has a temperature. It is solved for and kept if it is new. */
    private CoupledState stateAt(double temperature) {
        CoupledState state = states.get(temperature);
        if (state == null) {
            state = reach(temperature, scouting(), false, MOST_HALVINGS).orElseThrow(() -> notConverged(temperature));
            states.put(temperature, state);
        }
        return state;
    }

    /** Solves at a temperature; if that fails, goes there in shorter steps from the nearest state below. */
    private Optional<CoupledState> reach(double temperature, Accuracy accuracy, boolean checked, int halvings) {
        Control control = Control.atHottest(temperature);
        for (int attempt = 0; ; attempt++) {
            CoupledState guess = guess(temperature);
            Optional<CoupledState> found =
                    checked ? solver.solve(guess, control, accuracy) : solver.estimate(guess, control, accuracy);
            if (found.isPresent() || attempt == halvings) {
                return found;
            }
            double below = Objects.requireNonNullElse(states.lowerKey(temperature), cold);
            double halfway = 0.5 * (below + temperature);
            Optional<CoupledState> nearer = reach(halfway, tracing, false, halvings - attempt - 1);
            if (nearer.isEmpty()) {
                return Optional.empty();
            }
            states.put(halfway, nearer.get());
        }
    }

    private static NotConvergedException notConverged(double temperature) {
        return new NotConvergedException(Text.format(
                "The coupled solver did not converge with the surface's hottest point at or above %.1f °C. Try another"
                        + " heater.grid.cell.",
                Celsius.fromKelvin(temperature)));
    }
}

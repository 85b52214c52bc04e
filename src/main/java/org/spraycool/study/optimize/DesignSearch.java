package org.spraycool.study.optimize;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.exception.TooManyEvaluationsException;
import org.apache.commons.math3.optim.InitialGuess;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.PointValuePair;
import org.apache.commons.math3.optim.SimplePointChecker;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.nonlinear.scalar.ObjectiveFunction;
import org.apache.commons.math3.optim.nonlinear.scalar.noderiv.NelderMeadSimplex;
import org.apache.commons.math3.optim.nonlinear.scalar.noderiv.SimplexOptimizer;
import org.apache.commons.math3.random.SobolSequenceGenerator;
import org.spraycool.base.MapArithmetic;
import org.spraycool.base.Progress;

/**
 * Scans the bounds with Sobol points, descends from the best of them, and then cuts through the optimum along each
 * variable. The descent is Nelder and Mead's: the optimum often lies on a kink, as where a footprint meets the surface's
 * edge, and the tracked spray is slightly noisy, so gradients and quadratic models mislead.
 */
public final class DesignSearch {
    /** The least number of evaluations for each variable. */
    public static final int FEWEST = 40;

    private static final int SCAN = 8;
    private static final int SLICE_STEPS = 8;
    private static final List<Double> NEIGHBOURS = List.of(-0.06, -0.02, 0.0, 0.02, 0.06);
    private static final int SLICE = SLICE_STEPS + NEIGHBOURS.size();
    private static final double RESOLUTION = 1e-3;

    /** A gain in the objective of less than this share is not worth another descent. */
    private static final double GAIN = 1e-3;

    private static final double NEAR_BOUND = 0.05;
    private static final double FIRST_STEP = 0.15;
    private static final double LATER_STEP = 0.04;
    private static final double FIRST_PENALTY = 10;
    private static final double NO_COST = 1e12;
    private static final Comparator<Tried> BEST_FIRST = Comparator.<Tried>comparingDouble(
                    tried -> tried.trial().violation())
            .thenComparingDouble(tried -> tried.trial().cost());

    private final List<Variable> variables;
    private final Function<double[], Trial> design;
    private final int most;
    private final Progress progress;
    private final Map<List<Double>, Tried> known = new LinkedHashMap<>();
    private double penalty = FIRST_PENALTY;

    /** The evaluations that are kept back for the cuts and the bounds. */
    private int reserve;

    /** A trial, at its coordinates in the unit cube. */
    private record Tried(double[] at, Trial trial) {}

    /** A search of at most so many designs, which must be {@link #FEWEST} or more for each variable. */
    public DesignSearch(List<Variable> variables, Function<double[], Trial> design, int most, Progress progress) {
        this.variables = variables;
        this.design = design;
        this.most = most;
        this.progress = progress;
    }

    public Optimum run() {
        int count = variables.size();
        reserve = (SLICE + 1) * count;
        tried(variables.stream()
                .mapToDouble(each -> each.coordinateOf(each.start()))
                .toArray());
        SobolSequenceGenerator scan = new SobolSequenceGenerator(count);
        for (int point = 0; point < SCAN * (count + 1); point++) {
            tried(scan.nextVector());
        }
        for (double step = FIRST_STEP; ; step = LATER_STEP) {
            boolean settled = settle(step);
            Tried chosen = onBounds(best());
            List<List<Trial>> cuts = IntStream.range(0, count)
                    .mapToObj(index -> slice(chosen, index))
                    .toList();
            boolean beaten = beats(best(), chosen, 2 * GAIN);
            if (!beaten || !hasRoom()) {
                // With no room to cut again, what the cuts left over may still settle the search.
                reserve = 0;
                boolean converged = (settled && !beaten) || settle(LATER_STEP);
                Trial best = (beats(best(), chosen, 2 * GAIN) ? best() : chosen).trial();
                List<Optimum.Slice> slices = IntStream.range(0, count)
                        .mapToObj(index -> new Optimum.Slice(variables.get(index), index, cuts.get(index), best))
                        .toList();
                return new Optimum(known.values().stream().map(Tried::trial).toList(), best, slices, converged);
            }
        }
    }

    /** Descends again until that gains nothing, since a simplex can collapse short of the optimum. */
    private boolean settle(double firstStep) {
        try {
            for (double step = firstStep; ; step = LATER_STEP) {
                Tried from = best();
                Tried end = descend(from, step);
                // A descent that ends well beyond a limit was paid too little for keeping it.
                boolean escaped = best().trial().isFeasible() && end.trial().violation() > GAIN && penalty < 1e4;
                if (escaped || !best().trial().isFeasible()) {
                    penalty *= 10;
                }
                boolean stuck = !best().trial().isFeasible() && penalty < 1e4;
                if (!escaped && !stuck && !beats(best(), from, GAIN)) {
                    return true;
                }
            }
        } catch (TooManyEvaluationsException e) {
            return false;
        }
    }

    private Tried descend(Tried from, double step) {
        double[] inward = MapArithmetic.of(variables.size(), index -> from.at()[index] < 0.5 ? step : -step);
        PointValuePair end = new SimplexOptimizer(new SimplePointChecker<PointValuePair>(-1, RESOLUTION, 10 * most))
                .optimize(
                        MaxEval.unlimited(),
                        new ObjectiveFunction(this::merit),
                        GoalType.MINIMIZE,
                        new InitialGuess(from.at()),
                        new NelderMeadSimplex(inward));
        return tried(end.getPoint());
    }

    /** A point outside the bounds counts as the nearest inside, and the worse the further out it is. */
    private double merit(double[] at) {
        if (!hasRoom()) {
            throw new TooManyEvaluationsException(most);
        }
        Trial trial = tried(at).trial();
        double outside = Arrays.stream(at)
                .map(coordinate -> Math.abs(coordinate - inside(coordinate)))
                .sum();
        return Double.isFinite(trial.cost())
                ? trial.cost() + penalty * trial.violation() + outside
                : NO_COST * (1 + trial.violation() + outside);
    }

    private boolean hasRoom() {
        return known.size() + reserve < most;
    }

    /** Moves a value that is close to a bound onto it, unless that is noticeably worse. */
    private Tried onBounds(Tried best) {
        Tried chosen = best;
        for (int index = 0; index < variables.size(); index++) {
            double bound = Math.rint(best.at()[index]);
            if (Math.abs(best.at()[index] - bound) < NEAR_BOUND) {
                Tried moved = moved(chosen, index, bound);
                chosen = beats(best, moved, GAIN) ? chosen : moved;
            }
        }
        return chosen;
    }

    private List<Trial> slice(Tried through, int index) {
        return DoubleStream.concat(
                        IntStream.rangeClosed(0, SLICE_STEPS).mapToDouble(step -> (double) step / SLICE_STEPS),
                        NEIGHBOURS.stream().mapToDouble(offset -> inside(through.at()[index] + offset)))
                .sorted()
                .distinct()
                .mapToObj(coordinate -> moved(through, index, coordinate).trial())
                .toList();
    }

    private static boolean beats(Tried one, Tried other, double by) {
        Trial a = one.trial();
        Trial b = other.trial();
        if (a.isFeasible() && b.isFeasible()) {
            return a.cost() < b.cost() - by;
        }
        return a.isFeasible() || (!b.isFeasible() && a.violation() < b.violation() - by);
    }

    private Tried best() {
        return Collections.min(known.values(), BEST_FIRST);
    }

    private Tried moved(Tried from, int index, double coordinate) {
        double[] at = from.at().clone();
        at[index] = coordinate;
        return tried(at);
    }

    private Tried tried(double[] point) {
        double[] at = Arrays.stream(point).map(DesignSearch::inside).toArray();
        List<Double> key = Arrays.stream(at).boxed().toList();
        Tried tried = known.get(key);
        if (tried == null) {
            double[] values =
                    MapArithmetic.of(at.length, index -> variables.get(index).valueAt(at[index]));
            tried = new Tried(at, design.apply(values));
            known.put(key, tried);
            progress.update("designs", known.size(), most);
        }
        return tried;
    }

    private static double inside(double coordinate) {
        return Math.max(0, Math.min(1, coordinate));
    }
}

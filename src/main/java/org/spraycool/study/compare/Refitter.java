package org.spraycool.study.compare;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.apache.commons.math3.linear.RealVector;
import org.spraycool.base.InvalidCaseException;
import org.spraycool.base.MapArithmetic;
import org.spraycool.base.NotConvergedException;
import org.spraycool.base.Text;
import org.spraycool.study.compare.Pool.Point;
import org.spraycool.study.compare.Ranking.Refit;
import org.spraycool.study.leastsquares.FitIntervals;
import org.spraycool.study.leastsquares.FitIntervals.Verdict;
import org.spraycool.study.leastsquares.FitKey;
import org.spraycool.study.leastsquares.LeastSquares;
import org.spraycool.study.leastsquares.LinearisedFit;
import org.spraycool.wall.correlation.Constant;

/**
 * Least squares on a correlation's constants. A leading coefficient is fitted as its logarithm, since it trades off
 * against an exponent by factors. An interval is the HC3 sandwich's, because a map's scatter grows with its value, or the
 * jackknife's over the runs if that is wider.
 */
final class Refitter {
    /** A constant is held if all but 0.2% of its effect on the map can be had from those before it. */
    private static final LeastSquares.Precision PRECISION = new LeastSquares.Precision(1e-7, 1e-7, 0, 2.5e5);

    /** Two constants whose errors correlate by more than this are good only as a pair. */
    private static final double TIED = 0.99;

    /** Fewer heaters than this away from the spray's edge cannot carry a fit. */
    private static final int FEWEST_POINTS = 6;

    private static final int LEAST_FREEDOM = 2;

    /** The scale of a coefficient's logarithm. Within half of it, a factor of ten, the coefficient is determined. */
    private static final double COEFFICIENT_SCALE = 2 * Math.log(10);

    private final Pool pool;
    private final Candidate model;
    private final List<Point> fitted;
    private final boolean coefficientOnly;
    private final List<Constant> free = new ArrayList<>();
    private final List<String> notes = new ArrayList<>();

    Refitter(Pool pool, Candidate model) {
        this.pool = pool;
        this.model = model;
        if (model.constants().isEmpty()) {
            throw failure("it has no constants", "Name them in the formula, and give their values under 'constants'.");
        }
        double[][] first = values(new double[0]);
        List<Point> wet =
                pool.points().stream().filter(point -> point.of(first) != 0).toList();
        List<Point> meant =
                wet.stream().filter(point -> !isInOtherRegime(point)).toList();
        List<Point> inner = meant.stream().filter(point -> !isOnEdge(point)).toList();
        coefficientOnly = inner.size() < Math.min(FEWEST_POINTS, meant.size());
        fitted = coefficientOnly ? meant : inner;
        if (fitted.size() <= LEAST_FREEDOM) {
            throw failure(
                    "only " + fitted.size()
                            + " of the compared points are wetted and within its range of wall temperature",
                    "A formula for h without T_wall is fitted below the boiling point, unless its range names T_wall.");
        }
        if (meant.size() < wet.size()) {
            notes.add((wet.size() - meant.size())
                    + " plateaus are outside its range of wall temperature, and are left out of the fit.");
        }
        if (coefficientOnly) {
            notes.add(
                    "Nearly every wetted heater lies on the spray's edge, so only one constant is fitted. It depends on"
                            + " --subdivisions, which its interval does not allow for.");
        } else if (inner.size() < meant.size()) {
            notes.add((meant.size() - inner.size()) + " heaters on the spray's edge are left out of the fit.");
        }
    }

    /** A boiling curve spans regimes, so a formula is fitted to the plateaus whose temperature leaves none of its ranges. */
    private boolean isInOtherRegime(Point point) {
        Candidate own = pool.observation(point).prediction(model.name()).model();
        return pool.observation(point).map().isEmpty()
                && own.ranges().apply(point.spray(), point.temperature()).size()
                        > own.ranges().apply(point.spray(), Double.NaN).size();
    }

    /** Such a heater's prediction depends on how finely the edge is resolved, and that would set the exponent. */
    private boolean isOnEdge(Point point) {
        Observation observation = pool.observation(point);
        return observation.map().isPresent() && observation.local().isOnEdge(point.index(), model.driver());
    }

    /** Fits as many constants as the data determine. */
    Refit fit() {
        chooseFree();
        while (!free.isEmpty()) {
            int weak = free.size() - 1;
            LeastSquares<double[][]> search = search();
            if (fitted.size() - free.size() >= LEAST_FREEDOM && settles(search)) {
                LinearisedFit fit = search.linearised();
                FitIntervals intervals =
                        new FitIntervals(fit, fit.leftOutResiduals(), fitted.size() - free.size(), List.of());
                while (weak >= 0 && isDetermined(fit, intervals, weak)) {
                    weak--;
                }
                if (weak < 0) {
                    return refit(fit, intervals);
                }
            }
            // A weak coefficient is the doing of the constants that it trades off against.
            hold(free.get(weak).isCoefficient() ? free.size() - 1 : weak, "is not determined by these data");
        }
        throw failure(
                "the data do not settle even one constant",
                "Compare without --refit, and see whether its pattern and its level resemble the measurements at all.");
    }

    /** Frees the coefficients first, then each other constant that changes the predictions in a way of its own. */
    private void chooseFree() {
        List<Constant> order = model.constants().stream()
                .sorted(Comparator.comparing(constant -> !constant.isCoefficient()))
                .limit(coefficientOnly ? 1 : Long.MAX_VALUE)
                .toList();
        for (Constant constant : order) {
            int last = free.size();
            free.add(constant);
            LinearisedFit start = search().linearised();
            if (!start.isSeen(last)) {
                hold(last, "has no effect on these data");
            } else if (start.isInseparable(last)) {
                String others = start.partners(last).stream()
                        .sorted()
                        .map(key -> free.get(key).name())
                        .collect(Collectors.joining(" and "));
                hold(last, "cannot be told apart from " + others + " on these data");
            }
        }
    }

    /** Takes a free constant out of the fit. */
    private void hold(int key, String reason) {
        Constant held = free.remove(key);
        notes.add(held.name() + " " + reason + ", and is held at " + Text.significant(held.value(), 4) + ".");
    }

    private LeastSquares<double[][]> search() {
        return new LeastSquares<>(
                free.stream().map(Refitter::key).toList(),
                values(new double[0]),
                keys -> tried(() -> values(keys)),
                values -> fitted.stream()
                        .mapToDouble(point -> -point.error(values))
                        .toArray(),
                PRECISION);
    }

    /** Empty for constants with which the formula is negative or not finite. */
    private static <T> Optional<T> tried(Supplier<T> values) {
        try {
            return Optional.of(values.get());
        } catch (InvalidCaseException e) {
            return Optional.empty();
        }
    }

    private static boolean settles(LeastSquares<double[][]> search) {
        try {
            search.minimise();
            return true;
        } catch (NotConvergedException e) {
            return false;
        }
    }

    private static FitKey key(Constant constant) {
        double size = constant.value() == 0 ? 1 : Math.abs(constant.value());
        return new FitKey(
                constant.name(),
                constant.isCoefficient() ? Math.log(constant.value()) : constant.value(),
                constant.isCoefficient() ? COEFFICIENT_SCALE : size,
                Double.NEGATIVE_INFINITY,
                Double.POSITIVE_INFINITY,
                false);
    }

    /** A constant at the fitted keys, moved by a step in its own key; its given value if it has no key. */
    private double value(Constant constant, double[] keys, double step) {
        int key = free.indexOf(constant);
        if (key < 0 || key >= keys.length) {
            return constant.value();
        }
        return constant.isCoefficient() ? Math.exp(keys[key] + step) : keys[key] + step;
    }

    private double[] constants(double[] keys) {
        return model.constants().stream()
                .mapToDouble(constant -> value(constant, keys, 0))
                .toArray();
    }

    private double[][] values(double[] keys) {
        return pool.values(observation -> observation.predict(model.name(), constants(keys)));
    }

    /** The value as it was given may be a poor guess, so an interval is also judged against the fitted value. */
    private boolean isDetermined(LinearisedFit fit, FitIntervals intervals, int key) {
        Verdict verdict = intervals.interval(key, true).verdict();
        boolean merelyWide = verdict != Verdict.AT_LIMIT && verdict != Verdict.UNSEEN && !fit.isInseparable(key);
        boolean narrowBesideFitted = intervals.halfWidth(fit.weights(key)) < Math.abs(fit.values()[key]) / 2;
        return verdict == Verdict.DETERMINED
                || (merelyWide && narrowBesideFitted && !free.get(key).isCoefficient());
    }

    private Refit refit(LinearisedFit fit, FitIntervals intervals) {
        noteTies(intervals.correlations());
        List<String> runs = fitted.stream().map(Point::run).toList();
        RunJackknife jackknife = new RunJackknife(fit, runs);
        boolean pooled = pool.runs().size() > 1;
        for (String run : new LinkedHashSet<>(runs)) {
            if (pooled && jackknife.without(run).isEmpty()) {
                notes.add("A constant rests on the run " + run + " alone, so that run is not cross-validated,"
                        + " and the intervals leave out any error common to all its points.");
            }
        }
        double[][] leftOut = pooled ? withoutEachRun(jackknife) : withoutEachPoint(fit);
        List<Refit.Estimate> estimates = new ArrayList<>();
        for (Constant constant : model.constants()) {
            int key = free.indexOf(constant);
            double half = key < 0 ? 0 : Math.max(intervals.halfWidth(fit.weights(key)), jackknife.halfWidth(key));
            estimates.add(new Refit.Estimate(
                    model.name(),
                    constant.name(),
                    constant.value(),
                    value(constant, fit.values(), 0),
                    key < 0 ? Double.NaN : value(constant, fit.values(), -half),
                    key < 0 ? Double.NaN : value(constant, fit.values(), half)));
        }
        return new Refit(model.descriptor(), estimates, fitted.size(), values(fit.values()), leftOut, notes);
    }

    private double[][] withoutEachPoint(LinearisedFit fit) {
        RealVector residuals = fit.leftOutResiduals();
        return onFitted(row -> fitted.get(row).measured()
                - residuals.getEntry(row) / fitted.get(row).weight());
    }

    /** A run can move the constants far, so it is predicted by the formula itself and not by its slopes. */
    private double[][] withoutEachRun(RunJackknife jackknife) {
        double[][] predicted = pool.values(one -> jackknife
                .without(one.run())
                .map(this::constants)
                .flatMap(constants -> tried(() -> one.predict(model.name(), constants)))
                .orElseGet(() -> MapArithmetic.filled(one.measured().length, Double.NaN)));
        return onFitted(row -> fitted.get(row).of(predicted));
    }

    /** A value for each row of the fit, and NaN for the pool's other points. */
    private double[][] onFitted(IntToDoubleFunction ofRow) {
        double[][] values = pool.values(one -> MapArithmetic.filled(one.measured().length, Double.NaN));
        for (int row = 0; row < fitted.size(); row++) {
            values[fitted.get(row).observation()][fitted.get(row).index()] = ofRow.applyAsDouble(row);
        }
        return values;
    }

    private void noteTies(double[][] correlations) {
        for (int i = 0; i < free.size(); i++) {
            for (int j = 0; j < i; j++) {
                if (Math.abs(correlations[i][j]) > TIED) {
                    notes.add(Text.format(
                            "%s and %s trade off against each other (correlation %.4f): use them only as a pair.",
                            free.get(j).name(), free.get(i).name(), correlations[i][j]));
                }
            }
        }
    }

    private InvalidCaseException failure(String reason, String suggestion) {
        return new InvalidCaseException("", model.name() + " cannot be refitted: " + reason, suggestion);
    }
}

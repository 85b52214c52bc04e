package org.spraycool.simulation.steady;

import java.util.Collections;
import java.util.Comparator;
import java.util.NavigableSet;
import java.util.function.DoubleUnaryOperator;
import org.spraycool.base.NotConvergedException;

/**
 * Finds the maximum of a heat against the surface's hottest temperature, in few solves. It uses all the temperatures
 * that have been solved for already, which a library's optimiser would not.
 *
 * @param heat at a temperature, which it adds to {@code solved} if it is new
 * @param cold the temperature at which no heat flows
 * @param ceiling the highest temperature to consider
 * @param step the longest step up, which must not leap over a fold
 * @param tolerance on the heat, as a share of it
 */
record MaximumSearch(
        DoubleUnaryOperator heat,
        NavigableSet<Double> solved,
        double cold,
        double ceiling,
        double step,
        double tolerance) {
    /** The tolerance on the temperature, as a share of a step. */
    private static final double RESOLUTION = 0.01;

    /** Each trial goes at least this share of the way from the best temperature to the end of the bracket. */
    private static final double LEAST_ADVANCE = 0.05;

    private static final int MOST_TRIALS = 100;

    /** The temperature of the first maximum that it meets, going uphill from those solved for. */
    double find(double firstStep) {
        double best = Collections.max(solved, Comparator.comparingDouble(heat::applyAsDouble));
        for (int trial = 0; trial < MOST_TRIALS; trial++) {
            Double low = solved.lower(best);
            Double high = solved.higher(best);
            // The first two steps are alike, since a start near the maximum is then bracketed evenly.
            double stride = Math.min(step, firstStep * Math.pow(2, Math.max(0, trial - 1)));
            double next;
            if (high == null && best < ceiling) {
                next = best + stride > ceiling - RESOLUTION * step ? ceiling : best + stride;
            } else if (low == null) {
                next = Math.max(best - stride, 0.5 * (cold + best));
            } else if (high == null) {
                next = Math.max(low, ceiling - 0.1 * step);
            } else {
                next = within(low, best, high);
            }
            if (solved.contains(next) || Math.abs(next - best) < 0.1 * RESOLUTION * step) {
                return best;
            }
            best = heat.applyAsDouble(next) > heat.applyAsDouble(best) ? next : best;
        }
        throw new NotConvergedException("The search for CHF did not settle. Try another heater.grid.cell.");
    }

    /** The next temperature to try in a bracket; {@code best} if a concave curve could not rise notably above it. */
    private double within(double low, double best, double high) {
        double top = heat.applyAsDouble(best);
        double rising = (top - heat.applyAsDouble(low)) / (best - low);
        double falling = (top - heat.applyAsDouble(high)) / (high - best);
        double gainAbove = rising * (high - best);
        double gainBelow = falling * (best - low);
        double allowed = tolerance * Math.abs(top);
        if (high - low < 2 * RESOLUTION * step || Math.max(gainAbove, gainBelow) <= allowed) {
            return best;
        }
        double curvature = (rising + falling) / (high - low);
        double toVertex = 0.5 * (rising / curvature - (best - low));
        double room = gainAbove > gainBelow ? high - best : low - best;
        // A trial at the vertex finds the maximum. Once it is found, one this far to the side proves it.
        double proof = 0.7 * Math.sqrt(allowed / curvature);
        double least = Math.min(Math.max(proof, LEAST_ADVANCE * Math.abs(room)), 0.5 * Math.abs(room));
        return best + (Math.abs(toVertex) > least ? toVertex : Math.copySign(least, room));
    }
}

package org.spraycool.study.invert.history;

import java.util.Arrays;
import org.apache.commons.math3.stat.descriptive.rank.Median;
import org.spraycool.base.MapArithmetic;

/**
 * The regularisation: a Tikhonov penalty on the flux's second derivative, written as the variance of the random bend that
 * the flux takes in each step. Its strength follows the data, by MacKay's fixed point for the marginal likelihood, and
 * varies along the log, so that a sharp peak does not make the calm parts noisy.
 *
 * @param rates the variance that the flux's slope gains in a second, over the step that ends on each row
 */
record FluxPrior(double[] time, double[] rates) {
    /** A strength is estimated over about this many degrees of freedom to either side. */
    private static final double REACH = 1.5;

    /** Takes a multiple of the median rate throughout. */
    void level(double factor) {
        Arrays.fill(rates, factor * new Median().evaluate(rates));
    }

    double bendVariance(int row) {
        return rates[row] * (time[row] - time[row - 1]);
    }

    /** Takes the strengths that the smoother's result suggests: one for the whole log, or one for each step. */
    void update(double[] bendSquares, double[] bendFreedoms, boolean local) {
        double reach = local ? REACH : Double.POSITIVE_INFINITY;
        double[] squares = spread(bendSquares, bendFreedoms, reach);
        double[] freedoms = spread(bendFreedoms, bendFreedoms, reach);
        Arrays.setAll(rates, row -> freedoms[row] > 1e-12 ? squares[row] / freedoms[row] : rates[row]);
    }

    /** The time in which the readings fix one independent value of the flux, at each row. */
    double[] resolution(double[] bendFreedoms) {
        double[] steps = MapArithmetic.of(time.length, row -> row == 0 ? 0 : time[row] - time[row - 1]);
        double[] lengths = spread(steps, bendFreedoms, 0.5);
        double[] counts = spread(bendFreedoms, bendFreedoms, 0.5);
        double duration = time[time.length - 1] - time[0];
        Arrays.setAll(lengths, row -> Math.min(duration, lengths[row] / counts[row]));
        return lengths;
    }

    /** Sums the values to both sides of each row, with weights that fall by e over the reach. */
    private static double[] spread(double[] values, double[] bendFreedoms, double reach) {
        double[] keeps = MapArithmetic.of(values.length, row -> Math.exp(-bendFreedoms[row] / reach));
        double[] sums = new double[values.length];
        double carried = 0;
        for (int row = 0; row < values.length; row++) {
            carried = carried * keeps[row] + values[row];
            sums[row] = carried;
        }
        carried = 0;
        for (int row = values.length - 1; row >= 0; row--) {
            sums[row] += carried * keeps[row];
            carried = carried * keeps[row] + values[row];
        }
        return sums;
    }
}

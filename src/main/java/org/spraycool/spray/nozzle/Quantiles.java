package org.spraycool.spray.nozzle;

import java.util.function.DoubleBinaryOperator;
import org.spraycool.base.Edges;
import org.spraycool.base.MapArithmetic;

/** A distribution whose density is constant between nodes. Two equal nodes hold a share at one value. */
public final class Quantiles {
    private static final int GUIDES = 1024;

    private final double[] nodes;
    private final double[] cumulative;
    private final double[] slopes;
    private final int[] guide = new int[GUIDES + 1];

    /** The nodes never fall, and {@code weights[k]} is in proportion to the share between nodes k and k + 1. */
    public Quantiles(double[] nodes, double[] weights) {
        this.nodes = nodes;
        cumulative = new double[nodes.length];
        slopes = new double[weights.length];
        for (int k = 0; k < weights.length; k++) {
            cumulative[k + 1] = cumulative[k] + weights[k];
        }
        double total = cumulative[weights.length];
        if (!(total > 0) || Double.isInfinite(total)) {
            throw new IllegalArgumentException("The weights of a distribution add up to " + total + ".");
        }
        for (int k = 0; k < weights.length; k++) {
            cumulative[k + 1] /= total;
            double share = cumulative[k + 1] - cumulative[k];
            slopes[k] = share > Double.MIN_NORMAL ? (nodes[k + 1] - nodes[k]) / share : 0;
        }
        int k = 0;
        for (int g = 0; g <= GUIDES; g++) {
            while (cumulative[k + 1] < 1 && cumulative[k + 1] <= (double) g / GUIDES) {
                k++;
            }
            guide[g] = k;
        }
    }

    /** The value that a share from 0 to 1 lies below. */
    public double valueAt(double share) {
        int k = guide[(int) (share * GUIDES)];
        // A loop here would cost its set-up on every call, and it is seldom needed.
        if (cumulative[k + 1] < share) {
            k = Edges.below(cumulative, Math.nextDown(share));
        }
        return nodes[k] + slopes[k] * (share - cumulative[k]);
    }

    /**
     * The values at evenly spaced shares. They are linear from node to node, so each stretch is one vectorised loop.
     *
     * @param indices 0, 1, 2 and so on, since the compiler does not vectorise a counter's conversion
     */
    public void valuesAt(double first, double spacing, double[] indices, int count, double[] out) {
        int k = guide[(int) (Math.min(first, 1) * GUIDES)];
        for (int from = 0; from < count; k++) {
            int to = cumulative[k + 1] < 1
                    ? (int) Math.max(from, Math.min(count, Math.floor((cumulative[k + 1] - first) / spacing) + 1))
                    : count;
            line(from, to, out, nodes[k] + slopes[k] * (first - cumulative[k]), slopes[k] * spacing, indices);
            from = to;
        }
    }

    private static void line(int from, int to, double[] out, double start, double step, double[] indices) {
        for (int i = from; i < to; i++) {
            out[i] = start + step * indices[i];
        }
    }

    /** The mean of a function between two shares, given its mean over any range of values. */
    double mean(double from, double to, DoubleBinaryOperator meanBetween) {
        double sum = 0;
        for (int k = guide[(int) (from * GUIDES)]; k < slopes.length && cumulative[k] < to; k++) {
            double low = Math.max(from, cumulative[k]) - cumulative[k];
            double high = Math.min(to, cumulative[k + 1]) - cumulative[k];
            if (high > low) {
                sum += (high - low)
                        * meanBetween.applyAsDouble(nodes[k] + slopes[k] * low, nodes[k] + slopes[k] * high);
            }
        }
        return sum / (to - from);
    }

    /** Between two shares. Of diameters by volume, it is the Sauter diameter. */
    double harmonicMean(double from, double to) {
        return 1 / mean(from, to, (a, b) -> b > a * (1 + 1e-6) ? Math.log(b / a) / (b - a) : 2 / (a + b));
    }

    /** The same distribution with every value multiplied. */
    Quantiles times(double factor) {
        double[] weights = MapArithmetic.of(slopes.length, k -> cumulative[k + 1] - cumulative[k]);
        return new Quantiles(MapArithmetic.times(nodes, factor), weights);
    }

    /** Whether the distribution is uniform. */
    boolean isLevel() {
        return slopes.length == 1;
    }

    /** The share below a value. A share held at the value itself may or may not count. */
    public double shareBelow(double value) {
        if (value <= lowest()) {
            return 0;
        }
        if (value >= highest()) {
            return 1;
        }
        int k = Edges.below(nodes, value);
        return cumulative[k] + (cumulative[k + 1] - cumulative[k]) * (value - nodes[k]) / (nodes[k + 1] - nodes[k]);
    }

    public double lowest() {
        return nodes[0];
    }

    public double highest() {
        return nodes[nodes.length - 1];
    }
}

package org.spraycool.heater.power;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import org.spraycool.base.MapArithmetic;

/** The powers of a floorplan's blocks in successive intervals of time. After its last interval it repeats. */
public final class PowerTrace {
    /** Times that differ by less than this share of an interval are the same. */
    private static final double SAME = 1e-7;

    private final double[][] rows;
    private final OptionalDouble interval;
    private final double[] means;
    private final double total;

    /**
     * Takes a row of watts for each interval, none negative.
     *
     * @param interval in seconds; only a transient needs it
     */
    public PowerTrace(List<double[]> rows, OptionalDouble interval) {
        this.rows = rows.toArray(new double[0][]);
        this.interval = interval;
        means = MapArithmetic.of(rows.get(0).length, block -> column(block).sum() / rows.size());
        total = Arrays.stream(means).sum();
    }

    /** The mean over time of all the blocks together, in watts. */
    public double meanPower() {
        return total;
    }

    public boolean varies() {
        return rows.length > 1;
    }

    public OptionalDouble interval() {
        return interval;
    }

    /** The time of one pass, in seconds; empty if the powers never change or the interval is not known. */
    public OptionalDouble period() {
        return interval.isPresent() && total > 0 && Double.isFinite(nextChange(0))
                ? OptionalDouble.of(rows.length * interval.getAsDouble())
                : OptionalDouble.empty();
    }

    private DoubleStream column(int block) {
        return Arrays.stream(rows).mapToDouble(row -> row[block]);
    }

    double meanShare(int block) {
        return means[block] / total;
    }

    double peakShare(int block) {
        return column(block).max().orElseThrow() / total;
    }

    /** Each block's power in a row, over the mean power of all. */
    double[] shares(int row) {
        return MapArithmetic.of(means.length, block -> rows[row][block] / total);
    }

    /** The row that holds just before a time, so that a step that ends on a change does not see it. */
    int rowBefore(double time) {
        return (int) ((long) Math.max(0, time / interval.orElseThrow() - SAME) % rows.length);
    }

    /** The first time after the given one at which a power changes, or infinity. */
    public double nextChange(double time) {
        if (varies()) {
            long first = (long) (time / interval.orElseThrow() + SAME);
            for (long next = first + 1; next < first + rows.length; next++) {
                if (!Arrays.equals(rows[(int) (next % rows.length)], rows[(int) (first % rows.length)])) {
                    return next * interval.orElseThrow();
                }
            }
        }
        return Double.POSITIVE_INFINITY;
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof PowerTrace that && interval.equals(that.interval) && Arrays.deepEquals(rows, that.rows);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(means);
    }
}

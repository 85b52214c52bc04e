package org.spraycool.study.logs;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.spraycool.base.Celsius;
import org.spraycool.base.MapArithmetic;
import org.spraycool.base.ResultWarning;
import org.spraycool.base.Text;
import org.spraycool.base.WarningKind;

/** Measures the noise of a thermocouple's readings, and turns those that are no temperature of the rig into NaN. */
public final class LogCleaner {
    /** Loggers show an open thermocouple as an end of its table: 1200 °C for type J, 1372 °C for K, −200 or −270 °C. */
    private static final double TOP_OF_SCALE = Celsius.toKelvin(1199);

    private static final double BOTTOM_OF_SCALE = Celsius.toKelvin(-199.9);

    /** No heater moves this far between two readings and then stands still to the last digit, K. */
    private static final double OPEN_CIRCUIT = 150;

    /** A spike's edges exceed this many kelvin, and this many times the noise. */
    private static final double SMALLEST_SPIKE = 0.5;

    private static final double SPIKE_OVER_NOISE = 10;

    /** In rows. A slow logger may take no more than four of a whole plateau. */
    private static final int LONGEST_STEADY_SPIKE = 3;

    private static final int LONGEST_TRANSIENT_SPIKE = 9;

    /** The median of this many differences is within 1% of the whole log's. */
    private static final int ENOUGH_DIFFERENCES = 100_000;

    private static final int FEWEST_BLOCKS = 16;
    private static final int LONGEST_BLOCK = 64;

    /** Noise gives the same figure when the blocks double, and a smooth signal eleven times as much. */
    private static final double LEVEL = 1.35;

    /**
     * One probe's noise, in kelvin.
     *
     * @param deviation of a white noise that is as strong at slow rates; a logger's filter makes this larger than the
     *     scatter from row to row
     * @param certain false if the signal hides the noise, so that {@code deviation} is only an upper bound
     */
    public record SlowNoise(double deviation, boolean certain) {}

    private LogCleaner() {}

    static double[] withoutEndsOfScale(double[] readings) {
        return MapArithmetic.where(readings, row -> readings[row] <= TOP_OF_SCALE && readings[row] >= BOTTOM_OF_SCALE);
    }

    /** For a log that is searched for plateaus. */
    static double[] ofSteadyLog(double[] readings) {
        return withoutGlitches(withoutEndsOfScale(readings), LONGEST_STEADY_SPIKE);
    }

    /** A quench may really start above a type J's scale, so only glitches are dropped. A warning counts them. */
    public static double[] ofTransient(Log.Channel channel, double[] time, List<ResultWarning> warnings) {
        double[] kept = withoutGlitches(channel.readings(), LONGEST_TRANSIENT_SPIKE);
        int[] dropped = MapArithmetic.indices(
                kept.length, row -> Double.isNaN(kept[row]) && !Double.isNaN(channel.readings()[row]));
        if (dropped.length > 0) {
            warnings.add(new ResultWarning(
                    WarningKind.SPIKES,
                    Text.format(
                            "Readings of probe '%s' left out as spikes or as an open circuit: %d. The first is at %s s.",
                            channel.probe().name(), dropped.length, Text.significant(time[dropped[0]], 6))));
        }
        return kept;
    }

    private static double[] withoutGlitches(double[] readings, int longestSpike) {
        int[] rows = MapArithmetic.indices(readings.length, row -> Double.isFinite(readings[row]));
        double[] values = MapArithmetic.finite(readings);
        double threshold = Math.max(SMALLEST_SPIKE, SPIKE_OVER_NOISE * Math.max(noise(values), resolution(values)));
        double[] kept = readings.clone();
        for (int from = 1; from < values.length; from++) {
            int to = endOfGlitch(values, from, longestSpike, threshold);
            for (; from < to; from++) {
                kept[rows[from]] = Double.NaN;
            }
        }
        return kept;
    }

    /**
     * The first sound reading from {@code from} on. An open circuit sticks at one value after a great jump. A spike lies
     * between a sudden jump and a sudden return.
     */
    private static int endOfGlitch(double[] values, int from, int longestSpike, double threshold) {
        double jump = values[from] - values[from - 1];
        int to = from + 1;
        if (Math.abs(jump) > OPEN_CIRCUIT && to < values.length && values[to] == values[from]) {
            while (to < values.length && values[to] == values[from]) {
                to++;
            }
            return to;
        }
        for (; to < values.length && to <= from + longestSpike && isSudden(values, from, threshold); to++) {
            double undone = Math.abs(values[to] - values[to - 1] + jump);
            double offset = Math.abs(values[to] - values[from - 1]);
            if (Math.min(undone, offset) <= Math.abs(jump) / 3 && isSudden(values, to, threshold)) {
                return to;
            }
        }
        return from;
    }

    /** Whether the step to a reading is far larger than the threshold and than most steps around it. */
    private static boolean isSudden(double[] values, int row, double threshold) {
        double excess = Math.abs(values[row] - values[row - 1]) - threshold;
        return excess > 0
                && excess
                        > 5
                                * median(IntStream.range(Math.max(1, row - 4), Math.min(values.length, row + 5))
                                        .mapToDouble(i -> Math.abs(values[i] - values[i - 1])));
    }

    /** The standard deviation of the noise from row to row, in evenly spaced readings. */
    public static double noise(double[] values) {
        return noise(row -> row, values, 2, 1);
    }

    /** From the median divided difference of some order between values {@code lag} apart, which trends and steps leave alone. */
    private static double noise(IntToDoubleFunction time, double[] values, int order, int lag) {
        int stride = (values.length / ENOUGH_DIFFERENCES) | 1;
        DoubleStream sizes = IntStream.iterate(0, first -> first + order * lag < values.length, first -> first + stride)
                .mapToDouble(first -> {
                    double sum = 0;
                    double squares = 0;
                    for (int i = first; i <= first + order * lag; i += lag) {
                        double weight = 1;
                        for (int j = first; j <= first + order * lag; j += lag) {
                            weight /= i == j ? 1 : time.applyAsDouble(i) - time.applyAsDouble(j);
                        }
                        sum += weight * (values[i] - values[first]);
                        squares += weight * weight;
                    }
                    return Math.abs(sum) / Math.sqrt(squares);
                });
        return median(sizes) / 0.6745;
    }

    /** From the means of ever longer blocks of readings with no gaps. */
    public static SlowNoise slowNoise(double[] time, double[] values) {
        double finest = inBlocks(time, values, 1);
        double level = Double.NaN;
        double current = finest;
        for (int block = 1; block < LONGEST_BLOCK && 2 * block * FEWEST_BLOCKS <= values.length; block *= 2) {
            double next = inBlocks(time, values, 2 * block);
            // Row-to-row noise is the best measured, so a figure from blocks must stand well above it.
            if (next < LEVEL * current && (Double.isNaN(level) || current > Math.max(level, 1.6 * finest))) {
                level = current;
            }
            current = next;
        }
        return new SlowNoise(Double.isNaN(level) ? finest : level, !Double.isNaN(level));
    }

    private static double inBlocks(double[] time, double[] values, int block) {
        double[] times = runningMeans(time, block);
        return Math.sqrt(block) * noise(row -> times[row], runningMeans(values, block), 3, block);
    }

    private static double[] runningMeans(double[] values, int block) {
        return MapArithmetic.of(values.length - block + 1, first -> StatUtils.sum(values, first, block) / block);
    }

    /** The step in which the logger counts, K: the least difference of two readings, if nearly all are multiples of it. */
    public static double resolution(double[] values) {
        double[] sorted = Arrays.stream(values).sorted().toArray();
        double[] steps =
                MapArithmetic.steps(sorted).filter(step -> step > 1e-9).sorted().toArray();
        double least = steps.length == 0 ? 0 : steps[steps.length / 20];
        long multiples = MapArithmetic.count(steps, step -> Math.abs(step / least - Math.rint(step / least)) < 0.2);
        return multiples > 0.9 * steps.length && least < 2.001 ? least : 0;
    }

    /** Of the finite values, and the upper of two; 0 if there are none. */
    static double median(DoubleStream values) {
        double[] sorted = values.filter(Double::isFinite).sorted().toArray();
        return sorted.length == 0 ? 0 : sorted[sorted.length / 2];
    }
}

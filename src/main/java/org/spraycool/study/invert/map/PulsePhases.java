package org.spraycool.study.invert.map;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.correlation.PearsonsCorrelation;
import org.spraycool.base.Edges;
import org.spraycool.base.MapArithmetic;

/**
 * The frames of a pulsed spray, sorted by their phase, which is counted from the first frame.
 *
 * @param phases the mean phase of each group's frames, as a share of the period
 * @param ticks of each group's frames
 */
public record PulsePhases(double[] phases, List<int[]> ticks) {
    private static final int MOST_GROUPS = 50;

    /** A history repeats if it is this well correlated with itself a period later. */
    private static final double REPEATS = 0.6;

    private static final int LONGEST_LAG = 5000;

    /** The period is in seconds. */
    public static PulsePhases of(Video video, double period) {
        int groups = (int) Math.max(1, Math.min(MOST_GROUPS, Math.round(period / video.step())));
        // In groups, with the last half of a group before the period's end counted to the next period's start.
        IntToDoubleFunction place = tick -> (tick * video.step() / period * groups + 0.5) % groups - 0.5;
        List<int[]> ticks = IntStream.range(0, groups)
                .mapToObj(group -> Arrays.stream(video.ticks())
                        .filter(tick -> Math.round(place.applyAsDouble(tick)) == group)
                        .toArray())
                .filter(group -> group.length > 0)
                .toList();
        double[] phases = ticks.stream()
                .mapToDouble(group -> Arrays.stream(group).mapToDouble(place).sum() / group.length / groups)
                .toArray();
        return new PulsePhases(phases, ticks);
    }

    /** The period of a history that repeats at least two and a half times, from its autocorrelation; s. */
    public static OptionalDouble period(Video video, double[] flux) {
        double[] times = video.times();
        double[] even =
                MapArithmetic.of(video.length(), i -> flux[Edges.below(times, times[0] + (i + 0.5) * video.step())]);
        double[] correlations = MapArithmetic.of(
                Math.min(LONGEST_LAG, 3 * even.length / 5),
                lag -> new PearsonsCorrelation()
                        .correlation(
                                Arrays.copyOf(even, even.length - lag), Arrays.copyOfRange(even, lag, even.length)));
        // A peak counts once the correlation has fallen well below it.
        int lag = 1;
        double lowest = 1;
        while (lag + 1 < correlations.length
                && !(correlations[lag] > Math.max(REPEATS, lowest + 0.5)
                        && correlations[lag] >= correlations[lag + 1])) {
            lowest = Math.min(lowest, correlations[lag++]);
        }
        if (lag + 1 >= correlations.length || 2.5 * lag > even.length) {
            return OptionalDouble.empty();
        }
        double period = peak(correlations, lag, lag / 4);
        for (int cycles = 2; (cycles + 0.5) * period + 1 < correlations.length; cycles++) {
            period = peak(correlations, (int) Math.round(cycles * period), lag / 4) / cycles;
        }
        return OptionalDouble.of(period * video.step());
    }

    /** Where the highest value near an index lies, by a parabola. */
    private static double peak(double[] values, int near, int reach) {
        int top = IntStream.rangeClosed(Math.max(1, near - reach), Math.min(values.length - 2, near + reach))
                .reduce(near, (best, i) -> values[i] > values[best] ? i : best);
        double bend = values[top - 1] - 2 * values[top] + values[top + 1];
        return top + (bend < 0 ? Math.max(-0.5, Math.min(0.5, (values[top - 1] - values[top + 1]) / (2 * bend))) : 0);
    }
}

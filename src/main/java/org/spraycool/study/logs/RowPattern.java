package org.spraycool.study.logs;

import java.util.stream.IntStream;
import org.spraycool.base.MapArithmetic;

/** Tells a continuous log from a table that was written down state by state. */
public final class RowPattern {
    /** A log with more rows than this was not written down state by state. */
    public static final int MOST_NOTED_ROWS = 200;

    private static final double SHORTEST_NOTED_STEP = 120;
    private static final int FEWEST_CONTINUOUS_ROWS = 20;
    private static final double MOST_CONTINUOUS_CHANGES = 0.18;
    private static final int MOST_REPEATED_ROWS = 100;
    private static final int SETTLING_STEPS = 3;

    private RowPattern() {}

    /** Whether a log with times looks written down state by state: few rows, minutes apart, most at a new load. */
    public static boolean looksNoted(Log log) {
        return log.rows() == 1
                || (log.rows() <= MOST_NOTED_ROWS
                        && LogCleaner.median(MapArithmetic.steps(log.seconds().orElseThrow())) >= SHORTEST_NOTED_STEP
                        && shareAtNewLoad(log) >= 2.0 / 3);
    }

    /** Whether a log without times looks recorded continuously: few rows at a new load, and many or some settling. */
    public static boolean looksContinuous(Log log) {
        return isRepetitive(log)
                && (log.rows() > MOST_REPEATED_ROWS
                        || settles(log.probes().get(0).readings()));
    }

    /** Whether there are many rows, and few at a new load. */
    public static boolean isRepetitive(Log log) {
        return log.rows() >= FEWEST_CONTINUOUS_ROWS && shareAtNewLoad(log) < MOST_CONTINUOUS_CHANGES;
    }

    /** Whether the readings show a step response: a change of over 1 K, then ever smaller ones in its direction. */
    private static boolean settles(double[] readings) {
        int run = 0;
        for (int row = 2; row < readings.length && run < SETTLING_STEPS; row++) {
            double before = readings[row - 1] - readings[row - 2];
            double ratio = (readings[row] - readings[row - 1]) / before;
            run = ratio > 0.1 && ratio < 0.95 && (run > 0 || Math.abs(before) > 1) ? run + 1 : 0;
        }
        return run == SETTLING_STEPS;
    }

    /** The share of the rows whose power differs by 1% from the row before, or else whose first probe does by 1 K. */
    private static double shareAtNewLoad(Log log) {
        double[] load =
                MapArithmetic.finite(log.power().orElse(log.probes().get(0).readings()));
        long changes = IntStream.range(1, load.length)
                .filter(row ->
                        Math.abs(load[row] - load[row - 1]) > (log.power().isPresent() ? 0.01 * load[row] : 1))
                .count();
        return load.length < 2 ? 1 : changes / (load.length - 1.0);
    }
}

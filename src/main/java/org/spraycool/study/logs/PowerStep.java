package org.spraycool.study.logs;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.stat.StatUtils;
import org.spraycool.base.MapArithmetic;

/**
 * The bins of a log from one sudden change of the power to the next.
 *
 * @param wander the range of a power that strays up and down, as unregulated mains do, as a share of it; otherwise 0
 */
record PowerStep(int first, int last, double power, double wander) {
    /** A jump is at least this share of the power, and this many times the median change of the bins around it. */
    private static final double SMALLEST_JUMP = 0.005;

    private static final double OVER_USUAL = 7;
    private static final int NEIGHBOURS = 20;

    /** A power that strays further than this is being changed. */
    private static final double MOST_WANDER = 0.08;

    /** A log with no power is one step, whose power is NaN. The noise is that of one bin, W. */
    static List<PowerStep> of(double[] power, double noise) {
        int[] known = MapArithmetic.indices(power.length, bin -> Double.isFinite(power[bin]));
        double[] values = MapArithmetic.finite(power);
        double[] changes = MapArithmetic.steps(values).map(Math::abs).toArray();
        List<PowerStep> steps = new ArrayList<>();
        int opened = 0;
        for (int i = 0; i < known.length; i++) {
            if (i == changes.length || isJump(changes, i, SMALLEST_JUMP * Math.abs(values[i]) + 5 * noise)) {
                double[] watts = Arrays.copyOfRange(values, opened, i + 1);
                // Bins with no power go to the step before them.
                int last = i == changes.length ? power.length - 1 : known[i + 1] - 1;
                steps.add(new PowerStep(opened == 0 ? 0 : known[opened], last, StatUtils.mean(watts), wander(watts)));
                opened = i + 1;
            }
        }
        return steps.isEmpty() ? List.of(new PowerStep(0, power.length - 1, Double.NaN, 0)) : steps;
    }

    private static boolean isJump(double[] changes, int at, double least) {
        int from = Math.max(0, at - NEIGHBOURS);
        int count = Math.min(changes.length, at + NEIGHBOURS) - from;
        return changes[at] > least && changes[at] > OVER_USUAL * StatUtils.percentile(changes, from, count, 50);
    }

    /** A ramp, or a slow move between two levels, crosses the middle of its range only once. */
    private static double wander(double[] watts) {
        double range = StatUtils.max(watts) - StatUtils.min(watts);
        double mean = StatUtils.mean(watts);
        int crossings = -1;
        double side = 0;
        for (double value : watts) {
            if (Math.abs(value - mean) > range / 6 && Math.signum(value - mean) != side) {
                side = Math.signum(value - mean);
                crossings++;
            }
        }
        return crossings > 1 && range > SMALLEST_JUMP * mean && range < MOST_WANDER * mean ? range / mean : 0;
    }
}

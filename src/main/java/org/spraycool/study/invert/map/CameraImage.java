package org.spraycool.study.invert.map;

import java.util.Arrays;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.descriptive.rank.Median;
import org.spraycool.base.MapArithmetic;

/** Readings row by row, with NaN for a gap, and what the differences between neighbours show of the camera. */
record CameraImage(double[] values, int columns) {
    /** The median size of a normal variable, in standard deviations. */
    private static final double MEDIAN_SIZE = 0.6745;

    /** A reading is compared with those up to this many pixels away. */
    private static final int REACH = 2;

    /** A lone reading this many standard deviations from its neighbours and this many kelvin, is a dead pixel's. */
    private static final double OUTLIER = 6;

    private static final double LEAST_SPIKE = 0.02;

    /** NaN beyond the image. */
    double at(int pixel, int right, int up) {
        int column = pixel % columns + right;
        int other = pixel + up * columns + right;
        return column >= 0 && column < columns && other >= 0 && other < values.length ? values[other] : Double.NaN;
    }

    /** The image with gaps where the test fails. */
    private CameraImage where(IntPredicate test) {
        return new CameraImage(MapArithmetic.where(values, test), columns);
    }

    /** The second differences along an axis. */
    private CameraImage bends(int right, int up) {
        IntToDoubleFunction bend = pixel -> at(pixel, right, up) - 2 * values[pixel] + at(pixel, -right, -up);
        return new CameraImage(MapArithmetic.of(values.length, bend), columns);
    }

    private CameraImage fourth(int right, int up) {
        return bends(right, up).bends(right, up);
    }

    private static double medianSize(double[] values) {
        double[] sizes =
                Arrays.stream(values).filter(Double::isFinite).map(Math::abs).toArray();
        return sizes.length == 0 ? 0 : new Median().evaluate(sizes);
    }

    /** The standard deviation of a pixel, from differences along both axes, which stripes and smooth detail leave alone. */
    double noise() {
        double mixed = medianSize(bends(1, 0).bends(0, 1).values) / 6;
        // A strip of one or two pixels has no such differences.
        double along = mixed > 0 ? 0 : medianSize(fourth(1, 0).values) + medianSize(fourth(0, 1).values);
        return (mixed + along / Math.sqrt(70)) / MEDIAN_SIZE;
    }

    /** The standard deviation of the columns' offsets (1, 0) or the rows' (0, 1), from their mean eighth differences. */
    double stripes(int right, int up) {
        double[] eighth = fourth(right, up).fourth(right, up).values;
        Map<Integer, Double> means = IntStream.range(0, values.length)
                .filter(pixel -> !Double.isNaN(eighth[pixel]))
                .boxed()
                .collect(Collectors.groupingBy(
                        pixel -> right == 1 ? pixel % columns : pixel / columns,
                        Collectors.averagingDouble(pixel -> eighth[pixel])));
        return medianSize(means.values().stream().mapToDouble(mean -> mean).toArray())
                / (Math.sqrt(12_870) * MEDIAN_SIZE);
    }

    /** Whether a gap has readings close by on two opposite sides, and so can be bridged. */
    boolean isSurrounded(int pixel) {
        return (isNear(pixel, 1, 0) && isNear(pixel, -1, 0)) || (isNear(pixel, 0, 1) && isNear(pixel, 0, -1));
    }

    private boolean isNear(int pixel, int right, int up) {
        return IntStream.rangeClosed(1, REACH + 1)
                .anyMatch(step -> Double.isFinite(at(pixel, step * right, step * up)));
    }

    /** Drops readings that lie far outside the spread of those around them, as a stuck cluster or column does. */
    CameraImage withoutOutliers() {
        double[] steps = MapArithmetic.of(values.length, pixel -> at(pixel, 1, 0) - values[pixel]);
        double least = Math.min(8 * medianSize(MapArithmetic.where(steps, pixel -> steps[pixel] != 0)), 5);
        return where(pixel -> !isOutlier(pixel, least));
    }

    private boolean isOutlier(int pixel, double least) {
        int side = 2 * REACH + 1;
        double[] apart = new double[side * side];
        boolean far = false;
        for (int i = 0; i < apart.length; i++) {
            apart[i] = at(pixel, i % side - REACH, i / side - REACH) - values[pixel];
            far |= Math.abs(apart[i]) > least;
        }
        if (!far) {
            return false;
        }
        double median = new Median().evaluate(apart);
        return Math.abs(median) > least + 8 * medianSize(MapArithmetic.of(apart.length, i -> apart[i] - median));
    }

    /** Drops lone readings that stand off along both axes. Real detail is shared with the neighbours. */
    CameraImage withoutSpikes() {
        return where(standsOff(1, 0).and(standsOff(0, 1)).negate());
    }

    /** Whether a pixel's fourth difference along an axis, which is 6 for a spike of 1, is far above those beside it. */
    private IntPredicate standsOff(int right, int up) {
        CameraImage fourth = fourth(right, up);
        double least = Math.max(6 * LEAST_SPIKE, OUTLIER * medianSize(fourth.values) / MEDIAN_SIZE);
        return pixel -> Math.abs(fourth.values[pixel])
                > Math.max(
                        least, 2 * (Math.abs(fourth.at(pixel, up, right)) + Math.abs(fourth.at(pixel, -up, -right))));
    }
}

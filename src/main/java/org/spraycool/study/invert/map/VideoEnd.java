package org.spraycool.study.invert.map;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.MathArrays;
import org.spraycool.base.MapArithmetic;

/**
 * The error of the flux that comes from the unseen time beyond one end of a video. There the temperature may depart from
 * the end's frame as far as it does within the video in up to twice the time. Distances are in steps from the end.
 */
final class VideoEnd {
    /** The plate's response is over once it stays below this share of its peak. */
    private static final double NEGLIGIBLE = 1e-3;

    private final double[] response;
    private final long reach;

    /** How much the largest departure grows each time that the distance doubles. */
    private final List<double[]> growths = new ArrayList<>();

    /** {@code first} tells the start from the finish. */
    VideoEnd(double[] stepResponse, IntFunction<double[]> frameAtDistance, boolean first) {
        response = MapArithmetic.of(stepResponse.length, i -> Math.abs(stepResponse[i]));
        for (int i = response.length - 1; i > 0; i--) {
            response[i - 1] = Math.max(response[i - 1], response[i]);
        }
        reach = MapArithmetic.count(response, size -> size > NEGLIGIBLE * response[0]);
        double[] end = frameAtDistance.apply(0);
        double[] largest = new double[end.length];
        for (int from = 1; from <= reach; from *= 2) {
            double[] before = largest.clone();
            for (int distance = from; distance <= Math.min(2 * from, response.length - 1); distance += 1 + from / 8) {
                double[] frame = frameAtDistance.apply(distance);
                Arrays.setAll(largest, cell -> Math.max(largest[cell], Math.abs(frame[cell] - end[cell])));
            }
            if (from == 1) {
                // The filter flattens the end's slope in some waves only, which spreads that error over the picture.
                double mean = StatUtils.mean(largest);
                Arrays.setAll(largest, cell -> Math.max(largest[cell], mean));
            } else if (first) {
                // An earlier pulse would leave a drift, so the departure grows at most as the square of the time.
                Arrays.setAll(largest, cell -> Math.min(largest[cell], 4 * before[cell]));
            }
            growths.add(MathArrays.ebeSubtract(largest, before));
        }
    }

    /** Adds the standard deviation of each cell's flux. */
    void addError(double[] errors, int distance) {
        for (int i = 0; i < growths.size() && distance < reach; i++) {
            MapArithmetic.add(errors, response[Math.min(response.length, distance + (1 << i)) - 1], growths.get(i));
        }
    }
}

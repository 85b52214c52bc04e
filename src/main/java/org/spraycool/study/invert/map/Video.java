package org.spraycool.study.invert.map;

import java.util.Arrays;
import org.apache.commons.math3.analysis.polynomials.PolynomialFunctionLagrangeForm;
import org.spraycool.base.FrameStore;
import org.spraycool.base.MapArithmetic;

/**
 * The frames of a video, and when they were taken.
 *
 * @param frames K
 * @param ticks each frame's place in an even run of steps, from 0; a camera may have dropped some
 * @param step of that run, s
 * @param start the first frame's time, s
 */
public record Video(FrameStore frames, int[] ticks, double step, double start) {
    /** The number of frames, with those that were dropped. */
    public int length() {
        return ticks[ticks.length - 1] + 1;
    }

    public double[] times() {
        return Arrays.stream(ticks).mapToDouble(tick -> start + step * tick).toArray();
    }

    /** The frame at a tick. One that was dropped comes from a cubic through its neighbours. */
    double[] at(int tick) {
        int found = Arrays.binarySearch(ticks, tick);
        if (found >= 0) {
            return frames.read(found);
        }
        int next = -found - 1;
        int first = Math.max(0, next - 2);
        double[] near = Arrays.stream(ticks, first, Math.min(ticks.length, next + 2))
                .asDoubleStream()
                .toArray();
        double[] frame = new double[frames.size()];
        for (int node = 0; node < near.length; node++) {
            double[] unit = new double[near.length];
            unit[node] = 1;
            MapArithmetic.add(
                    frame, PolynomialFunctionLagrangeForm.evaluate(near, unit, tick), frames.read(first + node));
        }
        return frame;
    }
}

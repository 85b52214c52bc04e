package org.spraycool.study.invert.map;

import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.MathArrays;
import org.spraycool.base.FrameStore;
import org.spraycool.base.MapArithmetic;

/**
 * What a video's frames show before they are inverted.
 *
 * @param mean of each pixel, K; NaN if it has no reading in most frames
 * @param deviation each pixel's standard deviation in time, K
 */
public record FrameSummary(double[] mean, double[] deviation, List<Change> changes) {
    /**
     * How one frame differs, in kelvin.
     *
     * @param level its mean difference from the mean
     * @param shared its RMS difference from the mean that neighbouring pixels share, as noise does not
     * @param step its RMS difference from the frame before
     */
    public record Change(int readings, double level, double shared, double step) {}

    public static FrameSummary of(FrameStore frames) {
        double[] mean = mean(frames.size(), IntStream.range(0, frames.frames()).toArray(), frames::read, 0.5);
        double[] squares = new double[mean.length];
        double[] last = new double[mean.length];
        List<Change> changes = IntStream.range(0, frames.frames())
                .mapToObj(frame -> change(MathArrays.ebeSubtract(frames.read(frame), mean), last, squares))
                .toList();
        return new FrameSummary(
                mean, MapArithmetic.of(mean.length, pixel -> Math.sqrt(squares[pixel] / frames.frames())), changes);
    }

    /** Each cell's mean over the frames that have a reading there; NaN unless those are at least a share of all. */
    public static double[] mean(int cells, int[] frames, IntFunction<double[]> read, double leastShare) {
        double[] sums = new double[cells];
        int[] counts = new int[cells];
        for (int frame : frames) {
            double[] values = read.apply(frame);
            for (int cell = 0; cell < cells; cell++) {
                sums[cell] += Double.isNaN(values[cell]) ? 0 : values[cell];
                counts[cell] += Double.isNaN(values[cell]) ? 0 : 1;
            }
        }
        return MapArithmetic.of(
                cells, cell -> counts[cell] >= leastShare * frames.length ? sums[cell] / counts[cell] : Double.NaN);
    }

    /** Also puts the frame's differences from the mean into {@code last}, and adds their squares. */
    private static Change change(double[] apart, double[] last, double[] squares) {
        int readings = 0;
        double level = 0;
        double shared = 0;
        double step = 0;
        double beside = 0;
        for (int pixel = 0; pixel < apart.length; pixel++) {
            if (!Double.isNaN(apart[pixel])) {
                readings++;
                level += apart[pixel];
                shared += apart[pixel] * beside;
                step += Math.pow(apart[pixel] - last[pixel], 2);
                squares[pixel] += apart[pixel] * apart[pixel];
                beside = apart[pixel];
                last[pixel] = apart[pixel];
            }
        }
        int count = Math.max(1, readings);
        return new Change(readings, level / count, Math.sqrt(Math.max(0, shared) / count), Math.sqrt(step / count));
    }

    /** The most that a frame differs from the mean, noise apart, K RMS. */
    public double change() {
        return changes.stream().mapToDouble(Change::shared).max().orElseThrow();
    }
}

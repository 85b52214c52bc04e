package org.spraycool.study.invert.map;

import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.MathArrays;
import org.spraycool.base.MapArithmetic;

/**
 * Fills the unknown cells of an image with their likeliest values, given the variance of each of its waves and of the
 * noise. It uses conjugate gradients on the waves that stand above the noise, preconditioned by the Wiener filter.
 */
final class Kriging {
    /** A wave whose variance is under this share of the noise's is left out. */
    private static final double NEGLIGIBLE = 0.02;

    private static final int MOST_ITERATIONS = 200;
    private static final int FEWEST_ITERATIONS = 6;

    /** The cells that one stage may transform; a picture with fine detail needs few iterations. */
    private static final double EFFORT = 2.5e7;

    private final Canvas canvas;
    private final double[] image;
    private final double[] waves;

    /** The image has NaN where it is unknown. */
    Kriging(Canvas canvas, double[] image) {
        this.canvas = canvas;
        this.image = image;
        waves = new double[image.length];
    }

    /** Starts with the longest waves and adds ever shorter ones, since a wide gap settles only slowly otherwise. */
    Kriging fromCoarse(double[] variances, double noise) {
        for (int along = 3; 2 * along < canvas.columns; along *= 2) {
            double level = variances[canvas.wave(along, 1)];
            if (level > 30 * noise) {
                refine(variances, level, 0.2);
            }
        }
        return refine(variances, noise, 1);
    }

    /** Continues the iteration from the current spectrum, with a share of the full effort. */
    Kriging refine(double[] variances, double noise, double effort) {
        int wavesX = kept(canvas.columns, along -> variances[canvas.wave(along, 0)] > NEGLIGIBLE * noise);
        int wavesY = kept(canvas.rows, along -> variances[canvas.wave(0, along)] > NEGLIGIBLE * noise);
        int[] kept = IntStream.range(0, wavesX * wavesY)
                .map(i -> canvas.wave(i / wavesY, i % wavesY))
                .toArray();
        double[] x = MapArithmetic.of(kept.length, i -> waves[kept[i]]);
        double[] penalty = MapArithmetic.of(kept.length, i -> Math.min(1e12, noise / variances[kept[i]]));
        double[] gradient = gradient(x, wavesY, penalty, 1);
        double[] direction = new double[x.length];
        double cost = canvas.size() + 2.0 * canvas.columns * wavesY;
        double most = Math.max(FEWEST_ITERATIONS, effort * Math.min(MOST_ITERATIONS, EFFORT / cost));
        double previous = Double.POSITIVE_INFINITY;
        for (int iteration = 0; iteration < most; iteration++) {
            double[] next = MapArithmetic.of(x.length, i -> gradient[i] / (1 + penalty[i]));
            double energy = MapArithmetic.dot(gradient, next);
            if (energy < 1e-3 * noise) {
                break;
            }
            MapArithmetic.add(next, energy / previous, direction);
            direction = next;
            previous = energy;
            double[] change = gradient(direction, wavesY, penalty, 0);
            double step = -energy / MapArithmetic.dot(direction, change);
            MapArithmetic.add(x, step, direction);
            MapArithmetic.add(gradient, step, change);
        }
        Arrays.fill(waves, 0);
        IntStream.range(0, x.length).forEach(i -> waves[kept[i]] = x[i]);
        return this;
    }

    /** The number of waves along an axis that matter. */
    private static int kept(int all, IntPredicate matters) {
        return 2 + (int) IntStream.range(2, all).takeWhile(matters).count();
    }

    /** Of the penalty on a spectrum and of its misfit to a multiple of the readings. */
    private double[] gradient(double[] spectrum, int wavesY, double[] penalty, double readings) {
        double[] misfit = canvas.transform.inverse(spectrum, wavesY);
        for (int cell = 0; cell < misfit.length; cell++) {
            misfit[cell] = Double.isNaN(image[cell]) ? 0 : misfit[cell] - readings * image[cell];
        }
        return MathArrays.ebeAdd(
                canvas.transform.forward(misfit, spectrum.length / wavesY, wavesY),
                MathArrays.ebeMultiply(penalty, spectrum));
    }

    /** The whole spectrum of the readings, with the estimate where there are none. */
    double[] completed() {
        double[] smooth = canvas.transform.inverse(waves);
        return canvas.transform.forward(canvas.each(cell -> Double.isNaN(image[cell]) ? smooth[cell] : image[cell]));
    }
}

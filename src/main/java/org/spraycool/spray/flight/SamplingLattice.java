package org.spraycool.spray.flight;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.spraycool.spray.nozzle.Quantiles;

/**
 * A randomly shifted low-discrepancy set in the unit cube: point i is (i/n, iφ, i√2) plus the shift, modulo 1. Its
 * first two coordinates make the Fibonacci spiral. Any n serves, the shift makes every estimate unbiased, and any point
 * can be had without those before it.
 */
public record SamplingLattice(long size, double firstShift, long secondShift, long thirdShift) {
    /** The fractional parts of the golden ratio and of √2, in units of 2^-64. */
    private static final long GOLDEN = 0x9E3779B97F4A7C15L;

    private static final long ROOT_TWO = 0x6A09E667F3BCC909L;

    private static final double[] INDICES = new double[ParcelBatch.CAPACITY];
    private static final double[] TURN_COS = new double[ParcelBatch.CAPACITY];
    private static final double[] TURN_SIN = new double[ParcelBatch.CAPACITY];

    static {
        for (int i = 0; i < ParcelBatch.CAPACITY; i++) {
            INDICES[i] = i;
            TURN_COS[i] = Math.cos(2 * Math.PI * fraction(i * GOLDEN));
            TURN_SIN[i] = Math.sin(2 * Math.PI * fraction(i * GOLDEN));
        }
    }

    public static SamplingLattice shifted(long size, SplittableRandom random) {
        return new SamplingLattice(size, random.nextDouble(), random.nextLong(), random.nextLong());
    }

    /** Samples a distribution by the first coordinate of points {@code from} onward. */
    public void first(long from, int count, Quantiles distribution, double[] out) {
        distribution.valuesAt(((double) from + firstShift) / size, 1.0 / size, INDICES, count, out);
    }

    public double second(long index) {
        return fraction(secondShift + index * GOLDEN);
    }

    /** The second coordinate as points on the unit circle, by the addition theorem: one sine for each batch. */
    public void secondOnCircle(long from, int count, double[] cos, double[] sin) {
        double angle = 2 * Math.PI * second(from);
        double c = Math.cos(angle);
        double s = Math.sin(angle);
        ParcelBatch.combine(count, cos, c, TURN_COS, -s, TURN_SIN, 0, TURN_SIN);
        ParcelBatch.combine(count, sin, s, TURN_COS, c, TURN_SIN, 0, TURN_SIN);
    }

    /** Samples a distribution by the third coordinate. */
    void third(long from, int count, Quantiles distribution, double[] out) {
        if (distribution.lowest() == distribution.highest()) {
            Arrays.fill(out, distribution.lowest());
            return;
        }
        long phase = thirdShift + from * ROOT_TWO;
        for (int i = 0; i < count; i++) {
            out[i] = distribution.valueAt(fraction(phase));
            phase += ROOT_TWO;
        }
    }

    private static double fraction(long phase) {
        return (double) (phase >>> 11) * 0x1.0p-53;
    }
}

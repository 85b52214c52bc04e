package org.spraycool.wall.law;

import org.spraycool.base.MapArithmetic;

/** A power of a number from 0 to 1, to 10⁻⁷, from a table. The film needs two for most faces in every march. */
final class PowerOfShare {
    private static final int STEPS = 512;

    /** Below this the power bends too sharply for the table. */
    private static final double LEAST = 0.15;

    private final double exponent;
    private final double[] powers;

    PowerOfShare(double exponent) {
        this.exponent = exponent;
        powers = MapArithmetic.of(STEPS + 2, step -> Math.pow((double) step / STEPS, exponent));
    }

    /** Interpolates on the parabola through the three nearest entries. */
    double of(double share) {
        if (!(share > LEAST && share <= 1)) {
            return Math.pow(share, exponent);
        }
        int step = (int) (share * STEPS + 0.5);
        double off = share * STEPS - step;
        double rise = powers[step + 1] - powers[step];
        double before = powers[step] - powers[step - 1];
        return powers[step] + 0.5 * off * (rise + before + off * (rise - before));
    }
}

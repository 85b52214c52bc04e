package org.spraycool.units;

import java.util.Arrays;

/**
 * A unit before it is set against a dimension: SI = scale × value + offset.
 *
 * @param powers of the units in {@link Symbols#BASES}
 */
record ParsedValue(double scale, int[] powers, double offset, Zero zero) {
    /** Whether the unit's own name says that it counts from true zero, as psia does and psig does not. */
    enum Zero {
        EITHER,
        ABSOLUTE,
        RELATIVE
    }

    /** Degrees inside a product are differences, so the product has no offset. */
    ParsedValue times(ParsedValue other, int power) {
        int[] sum = new int[powers.length];
        for (int base = 0; base < sum.length; base++) {
            sum[base] = powers[base] + power * other.powers[base];
        }
        return new ParsedValue(scale * Math.pow(other.scale, power), sum, 0, Zero.EITHER);
    }

    /** Whether this has the same powers of the base units as another. */
    boolean isLike(ParsedValue other) {
        return Arrays.equals(powers, other.powers);
    }
}

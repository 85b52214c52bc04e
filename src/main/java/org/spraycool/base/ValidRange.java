package org.spraycool.base;

import java.util.Optional;

/**
 * The span of one quantity over which a model was tested. The bounds are in the unit that people read, and so is any
 * value that is checked against them.
 *
 * @param quantity its name in a sentence, such as {@code Prandtl number}
 * @param low the least value, or negative infinity
 * @param high the greatest value, or positive infinity
 * @param unit empty for a pure number
 */
public record ValidRange(String quantity, double low, double high, String unit) {
    /** Published bounds are rounded, so a value that only rounding puts outside them is inside. */
    private static final double ROUNDING = 0.005;

    public static ValidRange upTo(String quantity, double high, String unit) {
        return new ValidRange(quantity, Double.NEGATIVE_INFINITY, high, unit);
    }

    public boolean contains(double value) {
        return value >= low - ROUNDING * Math.abs(low) && value <= high + ROUNDING * Math.abs(high);
    }

    /** An {@code out-of-range} warning that names the model, this range and the value; empty inside the range. */
    public Optional<ResultWarning> check(String model, double value) {
        if (contains(value)) {
            return Optional.empty();
        }
        return Optional.of(ResultWarning.outOfRange(model, describe(), withUnit(value)));
    }

    /** For example {@code subcooling 7 to 33 K}. */
    public String describe() {
        if (low == Double.NEGATIVE_INFINITY) {
            return quantity + " up to " + withUnit(high);
        }
        if (high == Double.POSITIVE_INFINITY) {
            return quantity + " from " + withUnit(low);
        }
        return quantity + " " + Text.significant(low, 4) + " to " + withUnit(high);
    }

    private String withUnit(double value) {
        return Text.significant(value, 4) + (unit.isEmpty() ? "" : " " + unit);
    }
}

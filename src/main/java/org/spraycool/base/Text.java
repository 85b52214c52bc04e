package org.spraycool.base;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Locale;

/** Numbers in messages, written the same way in every locale. */
public final class Text {
    private Text() {}

    @SuppressWarnings("AnnotateFormatMethod") // The annotation would be a run-time dependency.
    public static String format(String pattern, Object... values) {
        return String.format(Locale.ROOT, pattern, values);
    }

    /** Rounds to the given significant digits, with no trailing zeros and an exponent only for extreme values. */
    public static String significant(double value, int digits) {
        if (!Double.isFinite(value)) {
            return Double.toString(value);
        }
        BigDecimal rounded = new BigDecimal(value, new MathContext(digits)).stripTrailingZeros();
        double size = Math.abs(value);
        if (size == 0 || (size >= 1e-4 && size < 1e9)) {
            return rounded.toPlainString();
        }
        int exponent = rounded.precision() - rounded.scale() - 1;
        return rounded.scaleByPowerOfTen(-exponent).toPlainString() + "e" + exponent;
    }

    /** A length in metres, such as {@code 1.5 mm}. */
    public static String millimetres(double length) {
        return significant(length * 1e3, 4) + " mm";
    }

    /** A point, such as {@code (1 mm, 0 mm, -2 mm)}. */
    public static String millimetres(Vector3 at) {
        return "(" + millimetres(at.x()) + ", " + millimetres(at.y()) + ", " + millimetres(at.z()) + ")";
    }

    /** An enum constant as results spell it, such as {@code out-of-range}. */
    public static String label(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}

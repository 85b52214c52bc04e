package org.spraycool.format.casefile.key;

import java.math.BigDecimal;
import java.util.List;
import org.spraycool.units.Dimension;

/** A whole number, which may be written as 1e6. */
public record CountKind(long min, long max) implements Kind<Long> {
    public static final CountKind ANY = new CountKind(Long.MIN_VALUE, Long.MAX_VALUE);

    @Override
    public Long read(Value value) {
        String text = value.text(this);
        // In many locales 100.000 means a hundred thousand.
        boolean plain =
                text.matches("[+-]?\\d{1,30}(\\.\\d{0,30})?([eE][+-]?\\d{1,3})?") && !text.matches("\\d{1,3}\\.000");
        BigDecimal count = plain ? new BigDecimal(text) : BigDecimal.ZERO;
        long whole = count.longValue();
        if (!plain || count.compareTo(BigDecimal.valueOf(whole)) != 0 || whole < min || whole > max) {
            throw value.error(
                    "'" + text + "' does not fit here",
                    "Give " + summary() + ", with no unit and no mark between thousands.");
        }
        return whole;
    }

    /** Those who vary a key take a count for a number like any other. */
    @Override
    public List<Kind<?>> delegates() {
        return List.of(new QuantityKind(Dimension.NUMBER, (double) min, true, (double) max, true));
    }

    @Override
    public String summary() {
        if (max == Long.MAX_VALUE || max == Integer.MAX_VALUE) {
            return min == Long.MIN_VALUE ? "a whole number" : "a whole number, at least " + min;
        }
        return "a whole number from " + min + " to " + max;
    }
}

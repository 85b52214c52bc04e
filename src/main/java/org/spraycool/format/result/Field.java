package org.spraycool.format.result;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.spraycool.base.MapArithmetic;
import org.spraycool.format.report.Scale;

/**
 * One quantity's values along a line, on a map or in a volume, with x running fastest. NaN stands for no value.
 *
 * @param name in snake case, without the unit
 * @param values in SI, with temperatures in kelvin
 */
public record Field(String name, OutputUnit unit, double[] values) {
    public static <T> Field of(String name, OutputUnit unit, List<T> rows, ToDoubleFunction<T> value) {
        return new Field(name, unit, rows.stream().mapToDouble(value).toArray());
    }

    /** The same values where the weight is positive, and none elsewhere. */
    public Field where(double[] weight) {
        return new Field(name, unit, MapArithmetic.where(values, i -> weight[i] > 0));
    }

    /** Its name in words: {@code Heat flux}. */
    public String label() {
        return capitalised(name.replace('_', ' '));
    }

    /** An axis or a colour scale for it. */
    public Scale scale() {
        return unit.scale(label());
    }

    /** The words with a capital, unless they start with a symbol such as h. */
    public static String capitalised(String words) {
        return words.matches("(?s)(h( .*)?)?") ? words : Character.toUpperCase(words.charAt(0)) + words.substring(1);
    }
}

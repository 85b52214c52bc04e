package org.spraycool.study.sweep;

import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.Stream;

/**
 * The inputs of a sweep's points. A row depends on its index alone, and any thread may ask for it.
 *
 * @param settings of the case keys that vary, named by their dotted paths
 * @param labels the user's own columns, which set nothing
 */
public record Rows(int size, List<Named<Setting>> settings, List<Named<String>> labels) {
    /** A column, with its value at each row's index from 0. */
    public record Named<V>(String name, IntFunction<V> at) {
        /** The column whose row is this one's at the index that the function gives. */
        public Named<V> through(IntUnaryOperator index) {
            return new Named<>(name, row -> at.apply(index.applyAsInt(row)));
        }
    }

    public List<String> keys() {
        return settings.stream().map(Named::name).toList();
    }

    /** The full grid: each of these rows with each of the others, which change fastest. */
    public Rows times(Rows fast) {
        return new Rows(
                size * fast.size, crossed(settings, fast.settings, fast.size), crossed(labels, fast.labels, fast.size));
    }

    private static <V> List<Named<V>> crossed(List<Named<V>> slow, List<Named<V>> fast, int period) {
        return Stream.concat(
                        slow.stream().map(column -> column.through(row -> row / period)),
                        fast.stream().map(column -> column.through(row -> row % period)))
                .toList();
    }

    /**
     * The value that one point gives to one key.
     *
     * @param text YAML as a case file has it; empty for a number that is known in SI alone
     * @param si with temperatures in kelvin and angles in radians; NaN unless the value is a single number
     */
    public record Setting(String text, double si) {
        public boolean isNumber() {
            return !Double.isNaN(si);
        }
    }
}

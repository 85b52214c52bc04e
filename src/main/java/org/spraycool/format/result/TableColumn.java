package org.spraycool.format.result;

import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;

/**
 * A column of a result's table. Its values are worked out when they are asked for.
 *
 * @param name in snake case, without the unit
 * @param si a row's number, with temperatures in kelvin; NaN for none, and 1 or 0 for a flag
 * @param text a row's text, which is empty for none; or its number as people read it
 */
public record TableColumn(String name, Kind kind, OutputUnit unit, IntToDoubleFunction si, IntFunction<String> text) {
    /** What a column holds. */
    public enum Kind {
        NUMBER,
        COUNT,
        FLAG,
        TEXT
    }

    /** As the CSV file heads it. */
    public String header() {
        return unit.key(name);
    }

    boolean isNumeric() {
        return kind == Kind.NUMBER || kind == Kind.COUNT;
    }

    /** A row's number as files hold it. */
    public double stored(int row) {
        return unit.stored(si.applyAsDouble(row));
    }
}

package org.spraycool.format.result;

import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;

/**
 * A column of a result's table. Its values are worked out when they are asked for.
 *
 * @param name in snake case, without the unit
 * @param si a row's number, with temperatures in kelvin; NaN for none, and 1 or 0 for a flag
 * @param text a row's text, which is empty for none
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

    /** A row's number as files hold it. */
    public double stored(int row) {
        return unit.stored(si.applyAsDouble(row));
    }

    /** Puts a row's value into its object of the summary, unless it has none. */
    void summarise(int row, Group object) {
        double value = si.applyAsDouble(row);
        if (Double.isFinite(value) || !text.apply(row).isEmpty()) {
            switch (kind) {
                case NUMBER -> object.named(header(), unit, value);
                case COUNT -> object.count(name, Math.round(value));
                case FLAG -> object.flag(name, value == 1);
                case TEXT -> object.text(name, text.apply(row));
            }
        }
    }
}

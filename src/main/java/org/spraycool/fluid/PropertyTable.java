package org.spraycool.fluid;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.spraycool.base.Celsius;
import org.spraycool.base.Edges;
import org.spraycool.base.MapArithmetic;

/**
 * Properties against temperature. Between rows it takes the cubic through the four nearest, in the logarithm of any
 * column that is positive throughout. Beyond its ends it holds the first or last row. Immutable.
 */
final class PropertyTable {
    /** Has no property at any temperature. */
    static final PropertyTable EMPTY = new PropertyTable(List.of("temperature", "0", "1", "2", "3"));

    private static final int POINTS = 4;

    private final List<String> lines;
    private final double[] temperatures;
    private final Map<String, double[]> columns = new HashMap<>();
    private final Map<String, double[]> logarithms = new HashMap<>();

    /** From comma-separated lines: the headings, then at least four rows that start with a rising temperature in °C. */
    PropertyTable(List<String> lines) {
        this.lines = lines;
        List<String[]> rows = lines.stream().map(line -> line.split(",", -1)).toList();
        temperatures =
                MapArithmetic.of(rows.size() - 1, row -> Celsius.toKelvin(Double.parseDouble(rows.get(row + 1)[0])));
        for (int index = 1; index < rows.get(0).length; index++) {
            int column = index;
            double[] values =
                    MapArithmetic.of(temperatures.length, row -> Double.parseDouble(rows.get(row + 1)[column]));
            columns.put(rows.get(0)[column], values);
            if (Arrays.stream(values).allMatch(value -> value > 0)) {
                logarithms.put(
                        rows.get(0)[column],
                        Arrays.stream(values).map(Math::log).toArray());
            }
        }
    }

    /** The nearest temperature within the table. */
    double nearest(double temperature) {
        return Math.max(temperatures[0], Math.min(temperatures[temperatures.length - 1], temperature));
    }

    Row at(double temperature) {
        return new Row(nearest(temperature));
    }

    /** The temperature at which a rising, positive column has a value; that of the first or last row beyond its span. */
    double temperatureOf(String heading, double value) {
        double[] column = Objects.requireNonNull(columns.get(heading));
        int below = Edges.below(column, value);
        if (below < 0 || below == column.length - 1 || column[below] == value) {
            return temperatures[Math.max(0, below)];
        }
        UnivariateFunction excess = temperature -> Math.log(at(temperature).get(heading, Double.NaN) / value);
        return new BrentSolver(1e-11).solve(100, excess, temperatures[below], temperatures[below + 1]);
    }

    /** A case that is read again can then reuse its spray. */
    @Override
    public boolean equals(Object other) {
        return other instanceof PropertyTable table && lines.equals(table.lines);
    }

    @Override
    public int hashCode() {
        return lines.hashCode();
    }

    /** The table at one temperature. */
    final class Row {
        private final int exact;
        private final int first;
        private final double[] weights = new double[POINTS];

        private Row(double temperature) {
            exact = Arrays.binarySearch(temperatures, temperature);
            first = Math.max(0, Math.min(temperatures.length - POINTS, -exact - 1 - POINTS / 2));
            for (int i = 0; i < POINTS; i++) {
                weights[i] = 1;
                for (int j = first; j < first + POINTS; j++) {
                    if (j != first + i) {
                        weights[i] *= (temperature - temperatures[j]) / (temperatures[first + i] - temperatures[j]);
                    }
                }
            }
        }

        double get(String heading, double ifAbsent) {
            double[] values = columns.get(heading);
            if (values == null || exact >= 0) {
                return values == null ? ifAbsent : values[exact];
            }
            double[] logarithm = logarithms.get(heading);
            return logarithm == null ? values[first] + change(values) : values[first] * Math.exp(change(logarithm));
        }

        /** From the first of the four rows, so that a constant column gives exactly its value. */
        private double change(double[] values) {
            double change = 0;
            for (int i = 1; i < POINTS; i++) {
                change += weights[i] * (values[first + i] - values[first]);
            }
            return change;
        }
    }
}

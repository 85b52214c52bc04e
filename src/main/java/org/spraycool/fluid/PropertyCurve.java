package org.spraycool.fluid;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.spraycool.base.Edges;

/**
 * One property against temperature. Between rows it takes the cubic through the four nearest, in its logarithm if it is
 * positive throughout. Beyond its ends it holds the first or last row. Immutable.
 */
final class PropertyCurve {
    private static final int POINTS = 4;

    private final double[] temperatures;
    private final double[] values;
    private final DoubleUnaryOperator abscissa;
    private final double[] nodes;
    private final boolean logarithmic;

    /** Newton's divided differences, by their order and their first row. */
    private final double[][] differences;

    /** The temperatures rise, and the cubic is in the given function of them. */
    PropertyCurve(double[] temperatures, double[] values, DoubleUnaryOperator abscissa) {
        this.temperatures = temperatures;
        this.values = values;
        this.abscissa = abscissa;
        nodes = Arrays.stream(temperatures).map(abscissa).toArray();
        logarithmic = Arrays.stream(values).allMatch(value -> value > 0);
        differences = new double[Math.min(POINTS, values.length)][];
        differences[0] = logarithmic ? Arrays.stream(values).map(Math::log).toArray() : values;
        for (int order = 1; order < differences.length; order++) {
            double[] lower = differences[order - 1];
            differences[order] = new double[lower.length - 1];
            for (int row = 0; row + 1 < lower.length; row++) {
                differences[order][row] = (lower[row + 1] - lower[row]) / (nodes[row + order] - nodes[row]);
            }
        }
    }

    /** The nearest temperature that it covers. A single value is a constant, and covers all. */
    double nearest(double temperature) {
        int last = temperatures.length - 1;
        return last == 0 ? temperature : Math.max(temperatures[0], Math.min(temperatures[last], temperature));
    }

    double at(double temperature) {
        double within = nearest(temperature);
        int row = Arrays.binarySearch(temperatures, within);
        if (row >= 0) {
            return values[row];
        }
        int first = Math.max(0, Math.min(values.length - differences.length, -row - 1 - POINTS / 2));
        double node = abscissa.applyAsDouble(within);
        double change = 0;
        for (int order = differences.length - 1; order > 0; order--) {
            change = (change + differences[order][first]) * (node - nodes[first + order - 1]);
        }
        return logarithmic ? values[first] * Math.exp(change) : values[first] + change;
    }

    /** The temperature at which a rising, positive curve has a value; that of the first or last row beyond its span. */
    double temperatureOf(double value) {
        int below = Edges.below(values, value);
        if (below < 0 || below == values.length - 1 || values[below] == value) {
            return temperatures[Math.max(0, below)];
        }
        UnivariateFunction excess = temperature -> Math.log(at(temperature) / value);
        return new BrentSolver(1e-11).solve(100, excess, temperatures[below], temperatures[below + 1]);
    }

    /** A case that is read again can then reuse its spray. */
    @Override
    public boolean equals(Object other) {
        return other instanceof PropertyCurve curve
                && Arrays.equals(nodes, curve.nodes)
                && Arrays.equals(values, curve.values);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(values);
    }
}

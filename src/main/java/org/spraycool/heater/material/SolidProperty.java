package org.spraycool.heater.material;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import org.spraycool.base.Edges;

/** A solid's property against temperature: constant, or linear between the rows of a table and level beyond them. The
 * integral of a specific heat is its enthalpy. */
public final class SolidProperty {
    private final double[] temperatures;
    private final double[] values;
    private final double[] slopes;
    private final double[] enthalpies;

    private SolidProperty(double[] temperatures, double[] values) {
        this.temperatures = temperatures;
        this.values = values;
        slopes = new double[values.length];
        enthalpies = new double[values.length];
        for (int row = 1; row < values.length; row++) {
            double step = temperatures[row] - temperatures[row - 1];
            slopes[row - 1] = (values[row] - values[row - 1]) / step;
            enthalpies[row] = enthalpies[row - 1] + 0.5 * (values[row] + values[row - 1]) * step;
        }
    }

    public static SolidProperty constant(double value) {
        return new SolidProperty(new double[] {0}, new double[] {value});
    }

    /** From values at strictly rising temperatures, in kelvin. */
    public static SolidProperty tabulated(double[] temperatures, double[] values) {
        return new SolidProperty(temperatures.clone(), values.clone());
    }

    public boolean isConstant() {
        return values.length == 1;
    }

    public double at(double temperature) {
        int row = Edges.below(temperatures, temperature);
        return row < 0 ? values[0] : values[row] + slopes[row] * (temperature - temperatures[row]);
    }

    /** The exact integral of {@link #at} from the table's first temperature, in J/kg. */
    private double enthalpy(double temperature) {
        int row = Edges.below(temperatures, temperature);
        if (row < 0) {
            return values[0] * (temperature - temperatures[0]);
        }
        double rise = temperature - temperatures[row];
        return enthalpies[row] + rise * (values[row] + 0.5 * slopes[row] * rise);
    }

    /** The difference of {@link #enthalpy}, which is quicker to find between temperatures that lie near each other. */
    public double integral(double from, double to) {
        return integral(Edges.below(temperatures, to), from, to);
    }

    private double integral(int row, double from, double to) {
        if (row < 0 || from < temperatures[row] || (row + 1 < values.length && from > temperatures[row + 1])) {
            return enthalpy(to) - enthalpy(from);
        }
        return (to - from) * (values[row] + slopes[row] * (0.5 * (from + to) - temperatures[row]));
    }

    /** Adds to two arrays the {@link #integral} that a mass takes, and its capacity at the end, with one search of the table. */
    public void addTo(int index, double[] heats, double[] capacities, double mass, double from, double to) {
        int row = Edges.below(temperatures, to);
        heats[index] += mass * integral(row, from, to);
        capacities[index] += mass * (row < 0 ? values[0] : values[row] + slopes[row] * (to - temperatures[row]));
    }

    /** The temperature whose enthalpy lies a share of the way from one temperature's to another's, or beyond it. */
    public double toward(double from, double to, double share) {
        double start = enthalpy(from);
        double enthalpy = start + share * (enthalpy(to) - start);
        int row = Edges.below(enthalpies, enthalpy);
        if (row < 0) {
            return temperatures[0] + enthalpy / values[0];
        }
        double heat = enthalpy - enthalpies[row];
        // Under the root is the square of the specific heat that is reached. This form holds for a level row too.
        double reached = Math.sqrt(Math.max(0, values[row] * values[row] + 2 * slopes[row] * heat));
        return temperatures[row] + 2 * heat / (values[row] + reached);
    }

    public double firstTemperature() {
        return temperatures[0];
    }

    public double lastTemperature() {
        return temperatures[temperatures.length - 1];
    }

    /** The values in the table's rows. */
    public DoubleStream values() {
        return Arrays.stream(values);
    }

    public SolidProperty times(double factor) {
        return new SolidProperty(
                temperatures, values().map(value -> factor * value).toArray());
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof SolidProperty that
                && Arrays.equals(temperatures, that.temperatures)
                && Arrays.equals(values, that.values);
    }

    @Override
    public int hashCode() {
        return 31 * Arrays.hashCode(temperatures) + Arrays.hashCode(values);
    }
}

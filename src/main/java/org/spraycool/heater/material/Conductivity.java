package org.spraycool.heater.material;

import org.spraycool.heater.geometry.Axis;

/**
 * A solid's thermal conductivity along x, y and z, in W/(m K). Along an axis it is that axis's value times
 * {@link #factor}, so a laminate keeps its ratios at every temperature.
 *
 * @param variation the factor against temperature
 */
public record Conductivity(double x, double y, double z, SolidProperty variation) {
    public static Conductivity isotropic(double value) {
        return anisotropic(value, value, value);
    }

    public static Conductivity anisotropic(double x, double y, double z) {
        return new Conductivity(x, y, z, SolidProperty.constant(1));
    }

    /** An isotropic solid from a table of conductivities at rising temperatures. */
    public static Conductivity tabulated(SolidProperty table) {
        double first = table.at(table.firstTemperature());
        return new Conductivity(first, first, first, table.times(1 / first));
    }

    public boolean isConstant() {
        return variation.isConstant();
    }

    /** The value along the axis with the given {@link Axis#index()}, before {@link #factor}. */
    public double along(int axis) {
        return axis == 0 ? x : axis == 1 ? y : z;
    }

    /** The conductivity along an axis at a temperature. */
    public double at(Axis axis, double temperature) {
        return along(axis.index()) * factor(temperature);
    }

    /** Linear between the table's rows, and held at the first or last row beyond them. */
    public double factor(double temperature) {
        return isConstant() ? 1 : variation.at(temperature);
    }
}

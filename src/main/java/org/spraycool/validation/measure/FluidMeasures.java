package org.spraycool.validation.measure;

import java.util.List;
import org.spraycool.base.Celsius;
import org.spraycool.fluid.Fluid;
import org.spraycool.fluid.Liquid;
import org.spraycool.fluid.Saturation;
import org.spraycool.format.text.InputException;
import org.spraycool.validation.Bench;
import org.spraycool.validation.ManifestRow;

/** Measures the fluids' properties. */
final class FluidMeasures {
    private FluidMeasures() {}

    /** The largest relative errors over a table; {@code any} is the largest of the others. */
    record Errors(double liquid, double saturated, double boilingPoint, double any) {}

    /** Against a fluid's rows in a data file. A file without the column {@code fluid} is of that fluid alone. */
    static Errors table(Bench bench, String file, Fluid fluid) {
        List<ManifestRow> rows = bench.data(file).stream()
                .filter(row -> !row.has("fluid") || row.text("fluid").equals(fluid.name()))
                .toList();
        InputException.require(!rows.isEmpty(), file + " has no rows for " + fluid.name(), "");
        double liquidError = 0;
        double saturatedError = 0;
        double boilingError = 0;
        for (ManifestRow row : rows) {
            double temperature = Celsius.toKelvin(row.number("temperature_c"));
            Liquid liquid = fluid.liquid(temperature);
            liquidError = worst(liquidError, liquid.density(), row, "density");
            liquidError = worst(liquidError, liquid.specificHeat(), row, "specific_heat");
            liquidError = worst(liquidError, liquid.viscosity(), row, "viscosity");
            liquidError = worst(liquidError, liquid.conductivity(), row, "conductivity");
            liquidError = worst(liquidError, liquid.surfaceTension(), row, "surface_tension");
            if (row.has("pressure")) {
                Saturation state = fluid.saturation(row.number("pressure")).orElseThrow();
                saturatedError = worst(saturatedError, state.latentHeat(), row, "latent_heat");
                saturatedError = worst(saturatedError, state.vapourDensity(), row, "vapour_density");
                saturatedError = worst(saturatedError, state.vapourSpecificHeat(), row, "vapour_specific_heat");
                saturatedError = worst(saturatedError, state.vapourViscosity(), row, "vapour_viscosity");
                saturatedError = worst(saturatedError, state.vapourConductivity(), row, "vapour_conductivity");
                boilingError = Math.max(boilingError, Math.abs(state.temperature() / temperature - 1));
            }
        }
        double any = Math.max(liquidError, Math.max(saturatedError, boilingError));
        return new Errors(liquidError, saturatedError, boilingError, any);
    }

    private static double worst(double soFar, double value, ManifestRow row, String column) {
        return row.has(column) ? Math.max(soFar, Math.abs(value / row.number(column) - 1)) : soFar;
    }
}

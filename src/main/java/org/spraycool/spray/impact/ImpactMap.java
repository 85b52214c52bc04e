package org.spraycool.spray.impact;

import java.util.EnumMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.spraycool.base.MapArithmetic;
import org.spraycool.base.PlaneGrid;

/**
 * What lands in each cell of a grid. Fluxes are for each unit of the cell's whole rectangle, on the test surface or
 * not. Means are 0 where nothing landed. The arrays are read-only.
 *
 * @param values each quantity's map
 * @param errors the standard error of each value, from independent randomisations of the sample
 */
public record ImpactMap(PlaneGrid grid, Map<Quantity, double[]> values, Map<Quantity, double[]> errors) {
    /** The mapped quantities. */
    public enum Quantity {
        VOLUME_FLUX("m/s"),
        NUMBER_FLUX("1/(m2 s)"),
        /** The flux of normal momentum. */
        PRESSURE("Pa"),
        /** The flux of momentum along x. */
        MOMENTUM_X("Pa"),
        /** The flux of momentum along y. */
        MOMENTUM_Y("Pa"),
        SAUTER_DIAMETER("m"),
        /** The mass mean. */
        SPEED("m/s"),
        /** From the normal; its cosine is the mean normal speed over the mean speed. */
        ANGLE("rad"),
        /** The mass mean of ρf U² d/σ. */
        WEBER("1");

        private final String unit;

        Quantity(String unit) {
            this.unit = unit;
        }

        /** Whether it is a mean over the drops, and not a flux for each unit of area. */
        public boolean isMean() {
            return this == SAUTER_DIAMETER || this == SPEED || this == ANGLE || this == WEBER;
        }

        /** The name in results. */
        public String label() {
            return name().toLowerCase(Locale.ROOT);
        }

        public String unit() {
            return unit;
        }
    }

    /** The same with the fluxes of each cell multiplied by its own factor. */
    public ImpactMap withFluxesTimes(double[] factor) {
        return new ImpactMap(grid, fluxesTimes(values, factor), fluxesTimes(errors, factor));
    }

    private static Map<Quantity, double[]> fluxesTimes(Map<Quantity, double[]> maps, double[] factor) {
        Map<Quantity, double[]> scaled = new EnumMap<>(maps);
        scaled.replaceAll((quantity, map) ->
                quantity.isMean() ? map : MapArithmetic.of(map.length, cell -> map[cell] * factor[cell]));
        return scaled;
    }

    public double[] value(Quantity quantity) {
        return Objects.requireNonNull(values.get(quantity));
    }

    public double[] error(Quantity quantity) {
        return Objects.requireNonNull(errors.get(quantity));
    }

    public double[] volumeFlux() {
        return value(Quantity.VOLUME_FLUX);
    }

    public double[] pressure() {
        return value(Quantity.PRESSURE);
    }

    public double[] sauterDiameter() {
        return value(Quantity.SAUTER_DIAMETER);
    }
}

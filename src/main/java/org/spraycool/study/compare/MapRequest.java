package org.spraycool.study.compare;

import java.util.Arrays;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.spraycool.base.MapArithmetic;
import org.spraycool.base.PlaneGrid;
import org.spraycool.simulation.Case;
import org.spraycool.simulation.array.SensorArray;

/**
 * One map to compare.
 *
 * @param measured absent to compare the models with the one that {@code against} names
 * @param pressure a measured impact pressure, Pa, to use in place of the tracked one
 * @param wallTemperature K, in place of the case's and the map's
 * @param shift of the spray from where the case puts it; absent to find it from the maps
 * @param subdivisions the cells along each side of a heater on which a model is evaluated
 */
public record MapRequest(
        Case given,
        Measurand measurand,
        Optional<Measurement> measured,
        Optional<String> against,
        Optional<LocalMap> pressure,
        OptionalDouble wallTemperature,
        Optional<Shift> shift,
        OptionalInt subdivisions) {

    /** Where the wall's temperature comes from. The first of these that there is holds. */
    public enum TemperatureSource {
        GIVEN,
        MEASURED,
        HELD,
        /** From the block, under the case's own wall model. */
        SOLVED
    }

    public SensorArray array() {
        return given.sensorArray().orElseThrow();
    }

    /** The cells on which the map is compared. */
    public PlaneGrid heaters() {
        return measured.map(map -> map.map().grid()).orElseGet(array()::grid);
    }

    /** The subdivisions that were asked for, or else the default. */
    public int parts() {
        return subdivisions.orElse(Math.max(2, SensorArray.subdivisions(heaters())));
    }

    public TemperatureSource temperatureSource() {
        if (wallTemperature.isPresent()) {
            return TemperatureSource.GIVEN;
        }
        if (measured.flatMap(Measurement::temperature).isPresent()) {
            return TemperatureSource.MEASURED;
        }
        return array().temperature().isPresent() ? TemperatureSource.HELD : TemperatureSource.SOLVED;
    }

    /** Whether the wall's temperature matters, and only the heater block can give it. */
    boolean solvesBlock() {
        return measurand.quantity().needsTemperature() && temperatureSource() == TemperatureSource.SOLVED;
    }

    /** A measured temperature is carried on beyond its map, and across its gaps, for the film that runs there. */
    double[] wallTemperatures(PlaneGrid grid) {
        if (temperatureSource() != TemperatureSource.MEASURED) {
            double held = array().temperature().orElse(Double.NaN);
            return MapArithmetic.filled(grid.size(), wallTemperature.orElse(held));
        }
        double[] known = measured.flatMap(Measurement::temperature).orElseThrow();
        double mean = Arrays.stream(known).filter(Double::isFinite).average().orElse(Double.NaN);
        PlaneGrid heaters = heaters();
        return MapArithmetic.of(grid.size(), cell -> {
            double nearest = known[heaters.cellNear(grid.centreX(cell), grid.centreY(cell))];
            return Double.isNaN(nearest) ? mean : nearest;
        });
    }
}

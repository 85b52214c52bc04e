package org.spraycool.simulation.array;

import java.util.List;
import java.util.Optional;
import org.spraycool.spray.impact.ImpactMap;

/**
 * Means over each heater of the array, stitched on {@link SensorArray#grid()}. Skip the cells that no heater covers.
 *
 * @param impacts absent without nozzles, as is the analytic flux
 * @param thermal absent where no temperatures were solved for
 * @param positions the heaters at each of the array's positions; empty where no temperatures were solved for
 */
public record SensorReadings(
        SensorArray array,
        Optional<ImpactMap> impacts,
        Optional<double[]> analyticVolumeFlux,
        Optional<Thermal> thermal,
        List<HeaterReadings> positions) {
    /**
     * A value is NaN where it has no meaning, as for a heater that is dead or off the test surface.
     *
     * @param temperature K
     * @param heatFlux W/m²
     * @param h the flux over the wall's excess above the inlet, or above the {@code constant} model's ambient
     */
    public record Thermal(double[] temperature, double[] heatFlux, double[] h) {}
}

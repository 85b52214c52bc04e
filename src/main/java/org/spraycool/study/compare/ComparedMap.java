package org.spraycool.study.compare;

import java.util.List;
import java.util.Optional;
import org.spraycool.base.MapArithmetic;

/**
 * How a map was set against the models. Lists and arrays go by the cells of the request's heaters.
 *
 * @param axis where a single nozzle's axis meets the wall, or else the origin, after centring
 * @param trackedPressure on each heater, also if a measured one replaces it
 */
public record ComparedMap(
        MapRequest request,
        List<HeaterUse> use,
        Shift axis,
        Centring centring,
        Optional<CentredPressure> pressure,
        double[] trackedPressure) {
    /** A measured pressure, moved to where the case puts the spray, with the tracked spray's force on its area, N. */
    public record CentredPressure(LocalMap map, Centring centring, double trackedForce) {}

    /** The values of the compared heaters alone. */
    public double[] compared(double[] values) {
        return MapArithmetic.where(values, cell -> use.get(cell) == HeaterUse.COMPARED);
    }
}

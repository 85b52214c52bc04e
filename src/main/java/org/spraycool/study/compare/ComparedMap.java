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

    /**
     * How far a measured pattern lies from a predicted one.
     *
     * @param shift of the spray from where the case puts it; none unless it was found or given
     * @param standardError of a shift that was found, along its least certain direction, m; otherwise NaN
     */
    public record Centring(Outcome outcome, Shift shift, double standardError) {
        /** How the search ended. */
        public enum Outcome {
            FOUND,
            GIVEN,
            /** No shift fits the map significantly better than none. */
            CENTRED,
            /** The map has too little of a pattern to place it. */
            UNDETERMINED,
            /** The best fit is at the edge of the search. */
            OUT_OF_REACH
        }

        static Centring unmoved(Outcome outcome) {
            return new Centring(outcome, Shift.NONE, Double.NaN);
        }
    }
}

package org.spraycool.study.logs.model;

import java.util.List;
import org.spraycool.base.ResultWarning;
import org.spraycool.heater.solver.HeaterState;

/**
 * A heater's readings at one state, and their slopes there. It holds no grid.
 *
 * @param power W
 * @param sink the temperature behind the test surface's h, K
 * @param perKelvin of that sink
 * @param warnings those of the solution that the slopes were taken at
 */
public record LinearHeater(
        ModelReadings readings,
        double power,
        double sink,
        ModelReadings perWatt,
        ModelReadings perKelvin,
        List<ResultWarning> warnings) {

    /** The same state, with a multiple of some change added to its readings. */
    public LinearHeater plus(double times, ModelReadings change) {
        return new LinearHeater(readings.plus(times, change), power, sink, perWatt, perKelvin, warnings);
    }

    /** The same slopes about another solution. */
    public LinearHeater with(HeaterState solved, double itsSink, List<ResultWarning> itsWarnings) {
        return new LinearHeater(ModelReadings.of(solved), solved.power(), itsSink, perWatt, perKelvin, itsWarnings);
    }

    /** At more power and a warmer sink. This is exact if nothing depends on temperature. */
    public LinearHeater moved(double watts, double kelvins) {
        ModelReadings there = readings.plus(watts, perWatt).plus(kelvins, perKelvin);
        return new LinearHeater(there, power + watts, sink + kelvins, perWatt, perKelvin, warnings);
    }
}

package org.spraycool.study.sweep;

import java.util.Optional;
import java.util.function.Function;
import org.spraycool.heater.solver.HeaterState;
import org.spraycool.simulation.array.HeaterReadings.Supply;
import org.spraycool.simulation.result.ChfResult;
import org.spraycool.simulation.result.HottestPoint;
import org.spraycool.simulation.result.Result;
import org.spraycool.simulation.result.SprayResult;
import org.spraycool.simulation.result.SurfaceResult;
import org.spraycool.simulation.result.TemperatureInterval;
import org.spraycool.spray.Tracking;

/** The numbers that a sweep keeps of each result. */
public enum SweepQuantity {
    MEAN_TEMPERATURE(result -> result.surface().map(SurfaceResult::meanTemperature)),
    MAX_TEMPERATURE(result -> result.surface().map(SurfaceResult::maxTemperature)),
    HEATER_MAX_TEMPERATURE(result -> result.heater().map(HeaterState::maxTemperature)),
    MEAN_FLUX(result -> result.surface().map(SurfaceResult::meanFlux)),
    POWER(result -> heat(result, HeaterState::power, Supply::totalPower)),
    TO_SURFACE(result -> heat(result, HeaterState::toSurface, Supply::toSurface)),
    LOST(result -> heat(result, HeaterState::lost, Supply::lost)),
    CHF(result -> result.chf().map(ChfResult::flux)),
    CHF_LOW(result -> result.chf().map(ChfResult::low)),
    CHF_HIGH(result -> result.chf().map(ChfResult::high)),
    CHF_ELLIPSE_MODEL(result -> result.chf().map(chf -> chf.ellipseModel().orElse(Double.NaN))),
    CHF_POWER(result -> result.chf().map(chf -> chf.power().orElse(Double.NaN))),
    LOAD_RATIO(result -> result.chf().map(chf -> chf.loadRatio().orElse(Double.NaN))),
    CAPTURED_FRACTION(result -> result.spray().map(SprayResult::tracking).map(Tracking::capturedFraction)),
    MEAN_IMPACT_SPEED(result -> result.spray()
            .map(SprayResult::tracking)
            .filter(drops -> drops.capturedFraction() > 0)
            .map(Tracking::meanImpactSpeed)),
    WARM_UP_TIME(result -> result.history().map(history -> history.warmUpTime().orElse(Double.NaN))),
    BURNOUT_TIME(result -> result.history().map(history -> history.burnoutTime().orElse(Double.NaN))),
    MEAN_TEMPERATURE_LOW(result -> result.surfaceInterval().map(TemperatureInterval::low)),
    MEAN_TEMPERATURE_HIGH(result -> result.surfaceInterval().map(TemperatureInterval::high)),
    JUNCTION_TEMPERATURE(result -> HottestPoint.junction(result).map(HottestPoint::temperature)),
    JUNCTION_TEMPERATURE_HIGH(result -> result.surfaceInterval()
            .flatMap(known -> HottestPoint.junction(result))
            .map(HottestPoint::high));

    @SuppressWarnings("ImmutableEnumChecker") // The functions hold no state.
    private final Function<Result, Optional<Double>> reading;

    SweepQuantity(Function<Result, Optional<Double>> reading) {
        this.reading = reading;
    }

    /** In SI and kelvin; NaN where the result has no such number. */
    public double of(Result result) {
        return reading.apply(result).orElse(Double.NaN);
    }

    /** A block's heat, or else a held array's over all of its positions. */
    private static Optional<Double> heat(
            Result result, Function<HeaterState, Double> ofBlock, Function<Supply, Double> ofArray) {
        return result.heater()
                .map(ofBlock)
                .or(() -> result.sensors().stream()
                        .flatMap(readings -> readings.positions().stream())
                        .flatMap(position -> position.supply().stream())
                        .map(ofArray)
                        .reduce(Double::sum));
    }
}

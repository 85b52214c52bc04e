package org.spraycool.validation.measure;

import java.util.function.ToDoubleFunction;
import org.spraycool.base.MapArithmetic;
import org.spraycool.simulation.Case;
import org.spraycool.simulation.array.SensorReadings;
import org.spraycool.simulation.result.Result;
import org.spraycool.simulation.result.SprayResult;
import org.spraycool.spray.analytic.Footprint;
import org.spraycool.spray.nozzle.Emitter;
import org.spraycool.validation.Bench;

/** Where the spray lands, against the point-source model and closed forms. */
final class SprayMeasures {
    private SprayMeasures() {}

    /**
     * Integrals of the maps. An inscribed spray brings all its flow Q to the surface, and the momentum ρ Q U times the
     * mean cosine of the flow's angle from its axis.
     *
     * @param flow on the surface, over that of the nozzles
     * @param cosineByPressure the mean cosine that the normal momentum gives
     * @param cosineByShear the same from the momentum along the first nozzle's azimuth
     * @param onArray the flow on the array, over that in the solid angle which it subtends
     */
    record Integrals(double flow, double cosineByPressure, double cosineByShear, double onArray) {}

    static Footprint footprint(Bench bench, Case given) {
        return bench.simulation().check(given).emitters().get(0).footprint().orElseThrow();
    }

    /** The nozzles must share one speed and one inclination. */
    static Integrals integrals(Bench bench, Case given) {
        Result result = bench.simulation().spray(given);
        SprayResult spray = result.spray().orElseThrow();
        SensorReadings array = result.sensors().orElseThrow();
        ToDoubleFunction<double[]> integral = map -> MapArithmetic.integral(map, spray.area());
        Emitter first = spray.emitters().get(0);
        double flow = spray.emitters().stream().mapToDouble(Emitter::flowRate).sum();
        double thrust = given.coolant().orElseThrow().inlet().density() * flow * first.speed();
        double along = integral.applyAsDouble(spray.map().momentumX()) * Math.cos(first.azimuth())
                + integral.applyAsDouble(spray.map().momentumY()) * Math.sin(first.azimuth());
        return new Integrals(
                integral.applyAsDouble(spray.map().volumeFlux()) / flow,
                integral.applyAsDouble(spray.map().pressure()) / (thrust * Math.cos(first.inclination())),
                along / (thrust * Math.sin(first.inclination())),
                MapArithmetic.total(array.impacts().orElseThrow().volumeFlux())
                        / MapArithmetic.total(array.analyticVolumeFlux().orElseThrow()));
    }
}

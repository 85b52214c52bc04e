package org.spraycool.simulation.result;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.ToDoubleFunction;
import org.spraycool.heater.material.Conductivity;
import org.spraycool.heater.solver.HeaterState;
import org.spraycool.heater.solver.PartRange;

/**
 * The highest temperature of a named place, in kelvin, with its 90% interval where the wall model has one. Under a power
 * trace it is the highest at any time.
 */
public record HottestPoint(double temperature, double low, double high) {
    public static final String SURFACE = "surface";
    public static final String JUNCTION = "junction";

    /** The surface, the junction, each part and each probe. Where two share a name, the hotter counts. */
    public static Map<String, HottestPoint> all(Result result) {
        Map<String, HottestPoint> points = new LinkedHashMap<>();
        BiConsumer<String, HottestPoint> put =
                (name, point) -> points.merge(name, point, (one, other) -> one.high > other.high ? one : other);
        List<History.Sample> samples =
                result.trace().isPresent() ? result.history().orElseThrow().samples() : List.of();
        result.surface()
                .map(surface -> highest(samples, History.Sample::maxSurfaceTemperature, surface.maxTemperature()))
                .ifPresent(hottest -> put.accept(SURFACE, of(result, hottest, 1)));
        junction(result).ifPresent(point -> put.accept(JUNCTION, point));
        parts(result).forEach(range -> put.accept(range.part().name(), of(result, range)));
        List<HeaterState.ProbeReading> probes =
                result.heater().map(HeaterState::probes).orElse(List.of());
        for (int index = 0; index < probes.size(); index++) {
            int probe = index;
            double hottest =
                    highest(samples, at -> at.probes()[probe], probes.get(probe).temperature());
            put.accept(probes.get(probe).name(), of(result, hottest, 1));
        }
        return points;
    }

    /** Of the heated parts; empty if there are none. */
    public static Optional<HottestPoint> junction(Result result) {
        return PartRange.junction(parts(result)).map(part -> of(result, part));
    }

    private static List<PartRange> parts(Result result) {
        return result.trace()
                .map(History.PowerTraceRun::parts)
                .or(() -> result.heater().map(HeaterState::ranges))
                .orElse(List.of());
    }

    private static double highest(List<History.Sample> samples, ToDoubleFunction<History.Sample> reading, double last) {
        return samples.stream().mapToDouble(reading).reduce(last, Math::max);
    }

    /** Where the conductivity falls with temperature, a part moves further than the surface, by Kirchhoff's transform. */
    private static HottestPoint of(Result result, PartRange range) {
        Conductivity conductivity = range.part().material().conductivity();
        double surface = result.surface().map(SurfaceResult::maxTemperature).orElse(range.highest());
        double gain = conductivity.factor(surface) / conductivity.factor(range.highest());
        return of(result, range.highest(), Math.max(1, gain));
    }

    /** Otherwise no point of the heater rises further than the surface's hottest does. */
    private static HottestPoint of(Result result, double temperature, double gain) {
        if (result.surfaceInterval().isEmpty()) {
            return new HottestPoint(temperature, temperature, temperature);
        }
        TemperatureInterval interval = result.surfaceInterval().get();
        SurfaceResult surface = result.surface().orElseThrow();
        double mean = surface.meanTemperature();
        double rise = gain * (interval.hottestHigh() - surface.maxTemperature());
        double fall = (mean - interval.low()) * (rise > 0 ? rise / (interval.high() - mean) : 1);
        return new HottestPoint(temperature, temperature - fall, temperature + rise);
    }
}

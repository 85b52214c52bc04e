package org.spraycool.study.optimize;

import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.spraycool.base.MapArithmetic;
import org.spraycool.base.WarningKind;
import org.spraycool.simulation.result.HottestPoint;
import org.spraycool.simulation.result.Result;
import org.spraycool.simulation.result.SprayResult;
import org.spraycool.spray.nozzle.Emitter;
import org.spraycool.study.sweep.SweepQuantity;

/**
 * What a designer judges a result by, in SI and kelvin.
 *
 * @param hottest the highest temperature of each place
 */
public record Performance(boolean burnout, Map<Metric, Double> metrics, Map<String, Double> hottest) {
    /** Of a design that could not be solved. */
    public static final Performance NONE = new Performance(false, Map.of(), Map.of());

    /** The numbers, named as in the files. */
    public enum Metric {
        CHF,
        /** The load at CHF over the case's own. */
        CHF_MARGIN,
        MEAN_TEMPERATURE,
        MAX_TEMPERATURE,
        /** The surface's hottest point less its coldest. */
        TEMPERATURE_SPREAD,
        /** Flow times pressure drop, summed over the nozzles. */
        PUMPING_POWER,
        /** Of the lowest orifice. */
        HEIGHT,
        /** Between the two nearest orifices. */
        GAP,
        /** How many of the models' tested ranges the design leaves. */
        RANGES_PASSED
    }

    /** From the best estimates, or at worst from the unfavourable ends of their 90% intervals. */
    static Performance of(Result result, boolean atWorst) {
        Map<String, Double> hottest = new HashMap<>();
        HottestPoint.all(result)
                .forEach((place, point) -> hottest.put(place, atWorst ? point.high() : point.temperature()));
        double chf = (atWorst ? SweepQuantity.CHF_LOW : SweepQuantity.CHF).of(result);
        double margin = chf / SweepQuantity.CHF.of(result) / SweepQuantity.LOAD_RATIO.of(result);
        boolean high = atWorst && result.surfaceInterval().isPresent();
        Map<Metric, Double> metrics = new EnumMap<>(Metric.class);
        metrics.put(Metric.CHF, chf);
        metrics.put(Metric.CHF_MARGIN, margin);
        metrics.put(
                Metric.MEAN_TEMPERATURE,
                (high ? SweepQuantity.MEAN_TEMPERATURE_HIGH : SweepQuantity.MEAN_TEMPERATURE).of(result));
        metrics.put(Metric.MAX_TEMPERATURE, hottest.getOrDefault(HottestPoint.SURFACE, Double.NaN));
        result.surface()
                .map(surface -> MapArithmetic.where(surface.temperature(), cell -> surface.area()[cell] > 0))
                .map(MapArithmetic::statistics)
                .ifPresent(range -> metrics.put(Metric.TEMPERATURE_SPREAD, range.getMax() - range.getMin()));
        List<Emitter> nozzles = result.spray().map(SprayResult::emitters).orElse(List.of());
        for (int one = 0; one < nozzles.size(); one++) {
            Emitter nozzle = nozzles.get(one);
            double pressure = nozzle.nozzle().pressureDrop().orElse(Double.NaN);
            metrics.merge(Metric.PUMPING_POWER, nozzle.flowRate() * pressure, Double::sum);
            metrics.merge(Metric.HEIGHT, nozzle.position().z(), Math::min);
            for (Emitter other : nozzles.subList(0, one)) {
                metrics.merge(Metric.GAP, nozzle.position().distance(other.position()), Math::min);
            }
        }
        Set<WarningKind> ranges = Set.of(WarningKind.OUT_OF_RANGE, WarningKind.LIQUID_BOILS);
        metrics.put(Metric.RANGES_PASSED, (double) result.warnings().stream()
                .filter(warning -> ranges.contains(warning.kind()))
                .count());
        return new Performance(result.status() == Result.Status.BURNOUT || (atWorst && margin < 1), metrics, hottest);
    }

    /** NaN if the result has no such number. */
    public double get(Metric metric) {
        return metrics.getOrDefault(metric, Double.NaN);
    }
}

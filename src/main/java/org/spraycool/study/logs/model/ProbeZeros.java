package org.spraycool.study.logs.model;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.apache.commons.math3.distribution.TDistribution;
import org.apache.commons.math3.stat.StatUtils;
import org.spraycool.base.MapArithmetic;
import org.spraycool.heater.Condition;
import org.spraycool.simulation.Case;
import org.spraycool.study.logs.Log;
import org.spraycool.study.logs.Plateau;
import org.spraycool.study.logs.SteadyStates;
import org.spraycool.study.logs.Uncertainties;

/**
 * Finds what each probe in the block reads too high, from an unpowered stretch. Only their differences can be told, so
 * the offsets add up to zero. A spray that is warmer or colder than the room drives heat through the neck even then,
 * and the model gives that gradient.
 */
public final class ProbeZeros {
    /** A larger difference is no error of calibration, K. */
    private static final double LARGEST = 2;

    /** The rig is not at rest if it has moved by more than this since the log began, K. */
    private static final double AT_REST = 0.3;

    /** With a larger modelled gradient, in kelvin from the probes' mean, the zero would be no better than none. */
    private static final double LARGEST_GRADIENT = 0.5;

    private ProbeZeros() {}

    /** The states as they are if there is no such stretch, or if the case gives any offset itself. */
    public static SteadyStates zeroed(Case given, SteadyStates states, Supplier<Optional<RunModel>> model) {
        Plateau zero = states.unpowered().orElse(null);
        if (zero == null
                || given.heater().orElseThrow().probes().stream()
                        .anyMatch(probe -> probe.offset().isPresent())) {
            return states;
        }
        int[] block = zero.history().block.stream()
                .mapToInt(channel -> states.probes().indexOf(channel.probe()))
                .filter(probe -> zero.probes().get(probe).isKnown())
                .toArray();
        if (block.length < 2) {
            return states;
        }
        double[] offsets = pick(zero.temperatures(), block);
        double level = StatUtils.mean(offsets);
        double[] expected = MapArithmetic.filled(block.length, level);
        if (carriesHeat(given, zero, offsets[0], level)) {
            expected =
                    model.get().map(rig -> unpowered(rig, zero, level, block)).orElse(null);
            if (expected == null || MapArithmetic.largestDifference(expected, level) > LARGEST_GRADIENT) {
                return states;
            }
        }
        MapArithmetic.add(offsets, -1, expected);
        Map<String, Double> named = new LinkedHashMap<>();
        for (int probe = 0; probe < block.length; probe++) {
            named.put(states.probes().get(block[probe]).name(), offsets[probe]);
        }
        return MapArithmetic.largestDifference(offsets, 0) < LARGEST ? states.less(named) : states;
    }

    /**
     * The standard deviation of the error that zeroed probes share. Their mean offset is judged from their differences,
     * with Student's t, in which two count as three. Probes that agree may still share the logger's cold junction, which
     * is taken to be as uncertain as one probe.
     */
    public static double commonError(SteadyStates states, Uncertainties stated) {
        double[] found =
                states.offsets().values().stream().mapToDouble(offset -> offset).toArray();
        double t = new TDistribution(null, Math.max(2, found.length - 1)).inverseCumulativeProbability(0.975);
        double ofMean = t * Math.sqrt(StatUtils.variance(found) / found.length);
        return found.length == 0 ? 0 : Math.hypot(ofMean, stated.temperature()) / Uncertainties.COVERAGE;
    }

    /** A rig that is nearer to the room's temperature than to the liquid's has its spray off. */
    private static boolean carriesHeat(Case given, Plateau zero, double top, double level) {
        double room = given.heater()
                .orElseThrow()
                .outside()
                .map(Condition.Surroundings::ambient)
                .orElse(level);
        double nominal = SteadyStates.coolantOf(given);
        double liquid = zero.inlet().orElse(nominal);
        // With the pump off, a probe in the supply pipe reads the room's temperature.
        boolean supplied = !(Math.abs(liquid - nominal) > Math.abs(liquid - room))
                && zero.logged(Log.Reading.FLOW).orElse(1) > 0;
        double start = Arrays.stream(zero.history().heating()).findFirst().orElse(top);
        return Math.abs(top - start) > AT_REST || (supplied && Math.abs(level - liquid) < Math.abs(level - room));
    }

    /** What the model's probes in the block read with no power, if their mean is at this level. */
    private static double[] unpowered(RunModel rig, Plateau zero, double level, int[] block) {
        double[] readings =
                pick(rig.heater.at(0, level).readings().plus(1, rig.lag(zero)).probes(), block);
        double[] perKelvin = pick(rig.heater.linearised.perKelvin().probes(), block);
        MapArithmetic.add(readings, (level - StatUtils.mean(readings)) / StatUtils.mean(perKelvin), perKelvin);
        return readings;
    }

    private static double[] pick(double[] readings, int[] block) {
        return MapArithmetic.of(block.length, probe -> readings[block[probe]]);
    }
}

package org.spraycool.study.invert.input;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.descriptive.DescriptiveStatistics;
import org.spraycool.base.MapArithmetic;
import org.spraycool.heater.Heater;
import org.spraycool.study.invert.history.ProbeDepths;
import org.spraycool.study.logs.Log;
import org.spraycool.study.logs.LogCleaner;

/**
 * Finds where a logger paused without its clock. Conduction smooths every change at the surface before it reaches a
 * probe, so a reading that jumps within one row, and then goes on as before, shows that time is missing.
 */
final class Pauses {
    /** A jump is this many times the noise, and this many times the unevenness of the steps around it. */
    private static final double SUDDEN = 10;

    private static final int NEIGHBOURS = 4;

    /** The length of a pause, in rows, where the rate of change does not give it. */
    private static final int UNKNOWN_LENGTH = 40;

    /** A pause just before a row, with the jump of a probe in kelvin, and the seconds that it would take at the rate around it. */
    record Pause(int row, String probe, double jump, double length) {}

    private Pauses() {}

    /** Unless the clock is known to have {@code restarted}, a probe that can follow the surface within a row is not judged. */
    static Collection<Pause> in(double[] time, List<Log.Channel> probes, Heater heater, boolean restarted) {
        Map<Integer, Pause> pauses = new TreeMap<>();
        for (Log.Channel channel : probes) {
            double[] values = channel.readings();
            double[] finite = MapArithmetic.finite(values);
            double noise = Math.max(0.01, Math.max(LogCleaner.noise(finite), LogCleaner.resolution(finite)));
            double smoothing = heater.surfaces().size() != 1
                    ? 0
                    : Math.pow(ProbeDepths.depth(heater, channel.probe().at().array()), 2)
                            / ProbeDepths.diffusivity(heater, finite[0]);
            for (int row = 1; row < values.length; row++) {
                double step = time[row] - time[row - 1];
                double change = values[row] - values[row - 1];
                if (Math.abs(change) > SUDDEN * noise && (restarted || step < smoothing)) {
                    DescriptiveStatistics rates = ratesAround(row, time, values);
                    double jump = change - step * rates.getMean();
                    double unevenness = Math.max(noise, step * rates.getStandardDeviation());
                    double atRate = jump / rates.getMean();
                    double length = atRate > 0 && atRate < step * time.length ? atRate : step * UNKNOWN_LENGTH;
                    if (rates.getN() >= NEIGHBOURS && Math.abs(jump) >= SUDDEN * unevenness) {
                        pauses.putIfAbsent(row, new Pause(row, channel.probe().name(), Math.abs(jump), length));
                    }
                }
            }
        }
        return pauses.values();
    }

    private static DescriptiveStatistics ratesAround(int row, double[] time, double[] values) {
        return new DescriptiveStatistics(IntStream.rangeClosed(row - NEIGHBOURS, row + NEIGHBOURS)
                .filter(other -> other != row && other > 0 && other < time.length)
                .mapToDouble(other -> (values[other] - values[other - 1]) / (time[other] - time[other - 1]))
                .filter(Double::isFinite)
                .toArray());
    }
}

package org.spraycool.study.logs;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import java.util.function.UnaryOperator;
import org.spraycool.base.MapArithmetic;
import org.spraycool.heater.Probe;

/**
 * What a logger recorded, in SI and kelvin. All arrays have a value for each row, and NaN is no reading.
 *
 * @param lineOf the file's line that holds a row
 * @param seconds never falling; absent if the log has no time
 * @param probes one or more of the case's probes, less their offsets
 * @param readings the other columns that it has
 */
public record Log(
        String file,
        IntUnaryOperator lineOf,
        Optional<double[]> seconds,
        List<Channel> probes,
        Map<Reading, double[]> readings) {
    /** What a log may have besides its probes. */
    public enum Reading {
        INLET,
        POWER,
        /** Absolute, in the chamber. */
        PRESSURE,
        SATURATION,
        /** By volume, through all the nozzles. */
        FLOW
    }

    /** One probe of the case, and its readings. */
    public record Channel(Probe probe, double[] readings) {}

    public int rows() {
        return probes.get(0).readings().length;
    }

    public int line(int row) {
        return lineOf.applyAsInt(row);
    }

    /** NaN if the log has no time. */
    public double time(int row) {
        return seconds.isPresent() ? seconds.get()[row] : Double.NaN;
    }

    /** All NaN if the log lacks the probe. */
    double[] readingsOf(Probe probe) {
        return probes.stream()
                .filter(channel -> channel.probe().equals(probe))
                .map(Channel::readings)
                .findFirst()
                .orElseGet(() -> MapArithmetic.filled(rows(), Double.NaN));
    }

    /** Whether any probe has a reading in a row. */
    public boolean isRead(int row) {
        return probes.stream().anyMatch(probe -> Double.isFinite(probe.readings()[row]));
    }

    public Optional<double[]> power() {
        return Optional.ofNullable(readings.get(Reading.POWER));
    }

    public Optional<double[]> inlet() {
        return Optional.ofNullable(readings.get(Reading.INLET));
    }

    /** Those of its rows that pass a test. */
    public Log where(IntPredicate test) {
        int[] rows = MapArithmetic.indices(rows(), test);
        UnaryOperator<double[]> pick = values -> MapArithmetic.of(rows.length, row -> values[rows[row]]);
        Log picked = mapped(pick, pick);
        return new Log(file, row -> line(rows[row]), picked.seconds, picked.probes, picked.readings);
    }

    /** The same log with its temperatures passed through one function, and its other arrays through another. */
    public Log mapped(UnaryOperator<double[]> temperatures, UnaryOperator<double[]> others) {
        Map<Reading, double[]> changed = new HashMap<>(readings);
        changed.replaceAll((reading, values) -> (reading == Reading.INLET ? temperatures : others).apply(values));
        List<Channel> channels = probes.stream()
                .map(channel -> new Channel(channel.probe(), temperatures.apply(channel.readings())))
                .toList();
        return new Log(file, lineOf, seconds.map(others), channels, changed);
    }
}

package org.spraycool.study.logs;

import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * One steady state of the rig.
 *
 * @param history the whole log that it is part of
 * @param firstRow the first of that log's rows that were averaged, from 0
 * @param probes in the order of {@link SteadyStates#probes}, K
 * @param drift the fastest trend of any probe in the block, K/s; NaN for a single row
 * @param burnout that which followed it
 * @param pastBurnout whether the surface had burnt out and not yet recovered
 */
public record Plateau(
        TimeBins history,
        int firstRow,
        int lastRow,
        List<Mean> probes,
        Map<Log.Reading, Mean> readings,
        double drift,
        Optional<Burnout> burnout,
        boolean pastBurnout) {

    /** A channel's mean and its standard error. The value is NaN if the channel had no readings. */
    public record Mean(double value, double standardError) {
        static final Mean NONE = new Mean(Double.NaN, 0);

        public boolean isKnown() {
            return !Double.isNaN(value);
        }

        public double orElse(double other) {
            return isKnown() ? value : other;
        }
    }

    /**
     * A rise of temperature that the load does not explain.
     *
     * @param row of the log at which it is plain
     * @param power the highest since the plateau before it, W; NaN if the log has none
     */
    public record Burnout(Log log, int row, double power) {
        public double time() {
            return log.time(row);
        }
    }

    public Log log() {
        return history.log;
    }

    public double start() {
        return log().time(firstRow);
    }

    public double end() {
        return log().time(lastRow);
    }

    public int firstLine() {
        return log().line(firstRow);
    }

    public double[] temperatures() {
        return probes.stream().mapToDouble(Mean::value).toArray();
    }

    public Mean logged(Log.Reading reading) {
        return readings.getOrDefault(reading, Mean.NONE);
    }

    public Mean power() {
        return logged(Log.Reading.POWER);
    }

    public Mean inlet() {
        return logged(Log.Reading.INLET);
    }

    Plateau withProbes(List<Mean> means) {
        return new Plateau(history, firstRow, lastRow, means, readings, drift, burnout, pastBurnout);
    }

    Plateau withBurnout(Optional<Burnout> following, boolean past) {
        return new Plateau(history, firstRow, lastRow, probes, readings, drift, following, past);
    }
}

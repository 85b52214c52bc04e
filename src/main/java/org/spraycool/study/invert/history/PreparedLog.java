package org.spraycool.study.invert.history;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import org.apache.commons.math3.analysis.interpolation.LinearInterpolator;
import org.apache.commons.math3.stat.descriptive.rank.Median;
import org.apache.commons.math3.util.MathArrays;
import org.spraycool.base.Edges;
import org.spraycool.base.MapArithmetic;
import org.spraycool.base.ResultWarning;
import org.spraycool.base.WarningKind;
import org.spraycool.heater.geometry.Span;
import org.spraycool.study.logs.LogCleaner;
import org.spraycool.study.logs.model.Signals;

/**
 * A log as the smoother takes it: with empty rows inside its gaps so that the flux is free there, and with a weight for
 * each reading.
 */
final class PreparedLog {
    private static final int MOST_ROWS_IN_GAP = 40;

    /** The model is no more exact than this share of the readings' range, so no noise is taken to be smaller. */
    private static final double LEAST_NOISE = 5e-5;

    final double[] time;
    final double medianStep;

    /** For each probe and row, K; NaN where there is no reading. */
    final double[][] values;

    final Span range;

    /** The heater's load over the step that ends on each row, as a multiple of the case's. */
    final double[] load;

    /** The rows that the log itself has. */
    final int[] logged;

    /** The noise that each probe's own readings show, and the least that it may be found to have, K. */
    final double[] noise;

    final double[] leastNoise;

    /** All that the inversion finds to warn of. */
    final List<ResultWarning> warnings = new ArrayList<>();

    /** For each probe and row, a variance by which a run of equal readings counts as one: they share their rounding. */
    final double[][] rounding;

    /** A noise that the user states takes the place of that of the readings. */
    PreparedLog(CoolingLog log, OptionalDouble statedNoise) {
        double[] given = log.time();
        logged = new int[given.length];
        for (int row = 1; row < given.length; row++) {
            long steps = Math.round((given[row] - given[row - 1]) / log.usualStep(row));
            logged[row] = logged[row - 1] + (steps < 3 ? 1 : (int) Math.min(steps, MOST_ROWS_IN_GAP));
        }
        double[] places = Arrays.stream(logged).asDoubleStream().toArray();
        time = MapArithmetic.of(
                logged[given.length - 1] + 1, new LinearInterpolator().interpolate(places, given)::value);
        load = MapArithmetic.of(time.length, row -> log.load()[Edges.below(places, row - 1) + 1]);
        medianStep = new Median().evaluate(MapArithmetic.steps(time).toArray());
        double[][] readings =
                Dense.rows(log.probes().size(), probe -> log.probes().get(probe).readings());
        var all = MapArithmetic.statistics(MathArrays.concatenate(readings));
        range = new Span(all.getMin(), all.getMax());
        values = Dense.rows(readings.length, probe -> MapArithmetic.filled(time.length, Double.NaN));
        rounding = new double[values.length][time.length];
        noise = new double[values.length];
        leastNoise = new double[values.length];
        for (int probe = 0; probe < values.length; probe++) {
            take(probe, given, readings[probe], statedNoise);
        }
    }

    private void take(int probe, double[] times, double[] all, OptionalDouble statedNoise) {
        int[] rows = MapArithmetic.indices(all.length, row -> Double.isFinite(all[row]));
        double[] readings = MapArithmetic.finite(all);
        LogCleaner.SlowNoise own = LogCleaner.slowNoise(MapArithmetic.of(rows.length, i -> times[rows[i]]), readings);
        double rounded = LogCleaner.resolution(readings) / Math.sqrt(12);
        double floor = Math.max(rounded, Math.max(1e-5, LEAST_NOISE * range.length()));
        noise[probe] = statedNoise.orElse(Math.max(floor, own.deviation()));
        leastNoise[probe] = statedNoise.orElse(Math.max(floor, own.certain() ? 0.9 * own.deviation() : 0));
        for (int from = 0, to; from < rows.length; from = to) {
            to = from + 1;
            while (to < rows.length && readings[to] == readings[from]) {
                to++;
            }
            for (int i = from; i < to; i++) {
                values[probe][logged[rows[i]]] = readings[i];
                rounding[probe][logged[rows[i]]] = (to - from - 1) * rounded * rounded;
            }
        }
    }

    int rows() {
        return time.length;
    }

    int probes() {
        return values.length;
    }

    double duration() {
        return time[time.length - 1] - time[0];
    }

    /** The length of the step that ends on a row. */
    double step(int row) {
        return time[row] - time[row - 1];
    }

    /** A probe's first reading. */
    double first(int probe) {
        return Signals.first(values[probe]);
    }

    void warn(WarningKind kind, String finding, String advice) {
        warnings.add(new ResultWarning(kind, finding, advice));
    }
}

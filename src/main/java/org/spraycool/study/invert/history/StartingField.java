package org.spraycool.study.invert.history;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.stat.descriptive.moment.Mean;
import org.apache.commons.math3.util.MathArrays;
import org.spraycool.base.Celsius;
import org.spraycool.base.MapArithmetic;
import org.spraycool.base.Text;
import org.spraycool.base.WarningKind;

/** Reads the heater's state at the first row from the first rows of the log. */
final class StartingField {
    /** Readings that differ by more than this many standard deviations of their noise do not agree. */
    private static final double DIFFERENT = 5;

    private static final int FEWEST_LEVEL_ROWS = 4;

    /** A steady heater may drift by this share of what its power alone would do. */
    private static final double DRIFT = 0.02;

    final FluxHistory.Start kind;

    /** The standard deviation of each probe's constant error, K; 0 for none. */
    final double offset;

    private final PreparedLog log;
    private final ProbedHeater heater;
    private final double level;

    /** The standard deviation of the whole heater's temperature, K. */
    private final double levelSpread;

    private final boolean hasGradient;

    private record Departure(int row, boolean upward) {}

    StartingField(HistoryRequest request, ProbedHeater heater, Modes modes, double[] noise) {
        this.heater = heater;
        log = heater.log;
        var first = IntStream.range(0, log.probes()).mapToDouble(log::first).summaryStatistics();
        double scatter = DIFFERENT * StatUtils.max(noise);
        double spread = first.getMax() - first.getMin();
        // About half of the tolerance of a standard thermocouple.
        double tolerance = 0.25 + 0.0025 * Math.abs(first.getAverage() - Celsius.ROOM_TEMPERATURE);
        offset = spread > scatter ? tolerance : 0;
        double miss = Math.abs(first.getAverage() - request.initialTemperature().orElse(Double.POSITIVE_INFINITY));
        boolean asInCase = miss < 2 * tolerance + scatter && spread <= 4 * tolerance + scatter;
        double[][] heating = heating(modes, first.getAverage());
        boolean powered = Arrays.stream(heating).anyMatch(rise -> rise[rise.length - 1] > scatter);
        if (request.steadyStart() || (powered && wasSteady(heating, noise, asInCase, spread > 4 * tolerance))) {
            kind = FluxHistory.Start.STEADY;
        } else {
            kind = asInCase
                    ? FluxHistory.Start.CASE
                    : offset > 0 ? FluxHistory.Start.GRADIENT : FluxHistory.Start.UNIFORM;
        }
        boolean given = kind == FluxHistory.Start.CASE;
        level = given ? request.initialTemperature().orElseThrow() : first.getAverage();
        // A small difference from the case is the probe's error, and would otherwise show as a burst of flux.
        levelSpread = given ? miss : 10 * (StatUtils.max(noise) + spread);
        hasGradient = kind == FluxHistory.Start.GRADIENT && (spread > 4 * tolerance || powered);
    }

    /** How each probe would rise from one temperature, under the first row's power and with no flux at the surface. */
    private double[][] heating(Modes modes, double temperature) {
        double[] amplitudes = Dense.combine(modes.amplitudes(), heater.reduced.uniform(temperature));
        double[] drive =
                MathArrays.ebeSubtract(modes.drive(log.load[0]), MathArrays.ebeMultiply(modes.rates(), amplitudes));
        return Dense.rows(
                log.probes(),
                probe ->
                        MapArithmetic.of(log.rows(), row -> modes.response(probe, drive, log.time[row] - log.time[0])));
    }

    /** Level rows show a steady state, unless they end just as power that was switched on at the first row would show. */
    private boolean wasSteady(double[][] heating, double[] noise, boolean asInCase, boolean showsGradient) {
        Departure seen = departure(log.values, heating, noise);
        double levelFor = log.time[seen.row()] - log.time[0];
        double showsAfter = log.time[departure(heating, heating, noise).row()] - log.time[0];
        if (seen.row() < FEWEST_LEVEL_ROWS || levelFor < 2 * heater.delay) {
            return false;
        } else if (showsGradient || levelFor > (seen.upward() ? 3 : 1.5) * showsAfter) {
            return true;
        } else if (asInCase || (seen.upward() && levelFor > showsAfter / 2)) {
            return false;
        }
        log.warn(
                WarningKind.RUNNING_START,
                "The powered heater is taken as steady at the first row, but its readings are level for only "
                        + Text.significant(levelFor, 2) + " s, which is too short to be sure.",
                "If it was at one temperature when the power came on, give that as time.initial_temperature.");
        return true;
    }

    /** Where some probe first leaves the mean of its earlier readings; the last row if none does. */
    private Departure departure(double[][] values, double[][] heating, double[] noise) {
        Departure first = new Departure(log.rows() - 1, false);
        for (int probe = 0; probe < values.length; probe++) {
            Mean mean = new Mean();
            for (int row = 0; row < first.row(); row++) {
                double change = values[probe][row] - mean.getResult();
                if (Math.abs(change) > DIFFERENT * noise[probe] + DRIFT * Math.abs(heating[probe][row])) {
                    first = new Departure(row, change > 0);
                } else if (!Double.isNaN(values[probe][row])) {
                    mean.increment(values[probe][row]);
                }
            }
        }
        return first;
    }

    /** The likeliest state. A steady one has the uniform flux with which the quickest probe reads as it does. */
    double[] state(StateSpace system) {
        Modes modes = system.heater.at(0);
        if (kind != FluxHistory.Start.STEADY) {
            return system.start(Dense.combine(modes.amplitudes(), heater.reduced.uniform(level)), 1);
        }
        double[] state = system.start(modes.steady(modes.drive(system.load(0))), 1);
        double missing = log.first(heater.quickest) - MapArithmetic.dot(system.reading(heater.quickest, 0), state);
        MapArithmetic.add(state, missing, system.start(oneKelvin(modes), 0));
        return state;
    }

    /** The amplitudes by which the start is 1 K warmer: throughout, or if it is steady, at the quickest probe. */
    private double[] oneKelvin(Modes modes) {
        double[] cooled = modes.steady(modes.perUniformFlux());
        return kind == FluxHistory.Start.STEADY
                ? MapArithmetic.times(cooled, 1 / modes.read(heater.quickest, cooled))
                : modes.amplitudes()[0];
    }

    /** The covariance of the state, given the standard deviations of the flux and of its slope. */
    double[][] covariance(StateSpace system, double flux, double slope) {
        Modes modes = system.heater.at(0);
        boolean steady = kind == FluxHistory.Start.STEADY;
        double[][] covariance = new double[system.size][system.size];
        double[] warmer = system.start(oneKelvin(modes), 0);
        Dense.addOuter(Math.pow(levelSpread + (steady ? 10 : 0), 2), warmer, warmer, covariance);
        List<double[]> drives =
                new ArrayList<>(hasGradient ? List.of(modes.perUniformFlux(), modes.perLoad()) : List.of());
        for (int station = 0; station < system.stations; station++) {
            covariance[system.flux + station][system.flux + station] = flux * flux;
            covariance[system.slope + station][system.slope + station] = slope * slope;
            if (system.stations > 1 && (steady || hasGradient)) {
                double[] evenly = MapArithmetic.times(
                        modes.perUniformFlux(), heater.reduced.shares()[station]);
                drives.add(MathArrays.ebeSubtract(modes.perFlux()[station], evenly));
            }
        }
        for (double[] drive : drives) {
            double[] gradient = modes.steady(drive);
            // The slowest mode is about the mean, which has a spread of its own.
            gradient[Dense.largest(gradient.length, mode -> -modes.rates()[mode])] = 0;
            double largest =
                    StatUtils.max(MapArithmetic.of(log.probes(), probe -> Math.abs(modes.read(probe, gradient))));
            double[] state = system.start(gradient, 0);
            Dense.addOuter(largest > 1e-9 ? Math.pow(levelSpread / largest, 2) : 0, state, state, covariance);
        }
        for (int own = system.offset; own < system.size; own++) {
            covariance[own][own] = offset * offset;
        }
        return covariance;
    }
}

package org.spraycool.simulation.result;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.Optional;
import java.util.OptionalDouble;
import org.apache.commons.math3.stat.regression.SimpleRegression;
import org.spraycool.base.MapArithmetic;
import org.spraycool.heater.solver.AirLoss;

/**
 * The landmarks of a cooling curve, computed or measured, in seconds, W/m² and kelvin.
 *
 * @param peakTemperature the surface's temperature at the peak flux
 * @param leidenfrost where film boiling ended; absent if there was none
 * @param maxCoolingRate the surface's fastest cooling in K/s, over some share of its range of temperature; absent if
 *     it never cooled by that much
 */
public record QuenchFigures(
        double peakFlux,
        double peakTemperature,
        double peakTime,
        Optional<Point> leidenfrost,
        OptionalDouble maxCoolingRate) {
    /** Film boiling must last over this share of the temperatures between the start and the peak. */
    private static final double PLATEAU = 0.1;

    /** The flux is averaged over this share of those temperatures to either side, against noise. */
    private static final double SMOOTHING = 0.005;

    /** A branch slopes if its flux grows by this factor. */
    private static final double SLOPES = 1.2;

    /** The logarithm of the flux rises this many times as fast after a knee as before it. */
    private static final double STEEPER = 1.5;

    /** The film branch's slope is taken over up to this many times its least length. */
    private static final int LONGEST_FILM = 3;

    /** The knee is sought at this many temperatures. */
    private static final int STEPS = 200;

    /** One moment of the curve. */
    public record Point(double time, double flux, double temperature) {}

    /** With the fastest cooling over a twentieth of the range, since a sudden start cools infinitely fast at first. */
    public static QuenchFigures of(double[] time, double[] flux, double[] temperature) {
        return of(time, flux, temperature, 0.05);
    }

    /**
     * From samples at rising times, which need not be evenly spaced. Flux is positive out of the surface.
     *
     * @param leastDrop the share of the range of temperature over which the fastest cooling is taken
     */
    public static QuenchFigures of(double[] time, double[] flux, double[] temperature, double leastDrop) {
        int peak = MapArithmetic.largest(flux, MapArithmetic.filled(flux.length, 1));
        return new QuenchFigures(
                flux[peak],
                temperature[peak],
                time[peak],
                leidenfrost(time, flux, temperature, peak),
                maxCoolingRate(time, temperature, leastDrop));
    }

    public QuenchFigures withoutLeidenfrost() {
        return new QuenchFigures(peakFlux, peakTemperature, peakTime, Optional.empty(), maxCoolingRate);
    }

    /** Where the flux levels off before the peak, unless a film branch that slopes goes on to a knee well above that. */
    private static Optional<Point> leidenfrost(double[] time, double[] rawFlux, double[] temperature, int peak) {
        double[] above = new double[peak + 1];
        for (int i = peak - 1; i >= 0; i--) {
            above[i] = Math.max(above[i + 1], temperature[i] - temperature[peak]);
        }
        double[] flux = smoothed(rawFlux, above, SMOOTHING * above[0]);
        int level = levelling(rawFlux, flux, temperature, above);
        return knee(time, flux, temperature, above)
                .filter(knee -> level < 0 || (knee.time() > time[level] && knee.flux() > SLOPES * flux[level]))
                .or(() -> level < 0
                        ? Optional.empty()
                        : Optional.of(new Point(time[level], rawFlux[level], temperature[level])));
    }

    /** Where the logarithm of the flux, against the falling temperature, turns most sharply from a gentle rise to a steep one. */
    private static Optional<Point> knee(double[] time, double[] flux, double[] temperature, double[] above) {
        int peak = above.length - 1;
        double[] logarithms = new double[STEPS + 1];
        double[] times = new double[STEPS + 1];
        int row = 0;
        for (int step = 0; step <= STEPS && above[0] > 0; step++) {
            double wanted = above[0] * (STEPS - step) / STEPS;
            while (above[row + 1] > wanted) {
                row++;
            }
            double share = above[row] > wanted ? (above[row] - wanted) / (above[row] - above[row + 1]) : 0;
            double value = flux[row] + share * (flux[row + 1] - flux[row]);
            logarithms[step] = value > dryLoss(temperature[peak] + wanted) ? Math.log(value) : Double.NaN;
            times[step] = time[row] + share * (time[row + 1] - time[row]);
        }
        int reach = (int) (PLATEAU * STEPS);
        Optional<Point> knee = Optional.empty();
        double sharpest = 0;
        for (int step = reach; step + reach <= STEPS; step++) {
            int length = reach;
            while (length < Math.min(step, LONGEST_FILM * reach) && !Double.isNaN(logarithms[step - length - 1])) {
                length++;
            }
            SimpleRegression film = line(logarithms, step, -length);
            SimpleRegression transition = line(logarithms, step, reach);
            double turn = transition.getSlope() - film.getSlope();
            if (turn > sharpest
                    && transition.getSlope() > STEEPER * film.getSlope()
                    && transition.getSlope() * reach > Math.log(SLOPES)) {
                sharpest = turn;
                double value = Math.exp((film.getIntercept() + transition.getIntercept()) / 2);
                knee = Optional.of(
                        new Point(times[step], value, temperature[peak] + above[0] * (STEPS - step) / STEPS));
            }
        }
        return knee;
    }

    /** The straight line through the values from one index on, to either side. */
    private static SimpleRegression line(double[] values, int from, int reach) {
        SimpleRegression line = new SimpleRegression();
        for (int offset = Math.min(0, reach); offset <= Math.max(0, reach); offset++) {
            line.addData(offset, values[from + offset]);
        }
        return line;
    }

    /**
     * Goes back from the peak until the flux levels off, and returns the minimum there, or the corner if the flux has no
     * minimum; -1 if it never levels off. The rise from nothing as the spray starts is therefore not film boiling.
     */
    private static int levelling(double[] rawFlux, double[] flux, double[] temperature, double[] above) {
        int peak = above.length - 1;
        double span = above[0];
        int far = peak;
        for (int knee = peak - 1; knee > 0 && span > 0; knee--) {
            while (far > 0 && above[far] - above[knee] < PLATEAU * span) {
                far--;
            }
            double fall = flux[knee] - flux[far];
            boolean wide = above[far] - above[knee] >= PLATEAU * span;
            boolean level = wide ? fall < Math.min(0.1 * flux[knee], 0.02 * (rawFlux[peak] - flux[knee])) : fall < 0;
            if (level && flux[knee] < 0.8 * rawFlux[peak]) {
                int least = minimumNear(flux, above, knee, PLATEAU * span);
                return flux[least] > dryLoss(temperature[least]) ? least : -1;
            }
        }
        return -1;
    }

    /** The lowest flux before the knee from which the flux rises again within a width; the knee if there is none. */
    private static int minimumNear(double[] flux, double[] above, int knee, double width) {
        int least = knee;
        int found = knee;
        for (int i = knee - 1; i >= 0 && above[i] - above[knee] < 2 * width; i--) {
            if (flux[i] < flux[least]) {
                least = i;
            } else if (flux[i] > flux[least]) {
                found = least;
                if (above[i] - above[least] > 0.5 * width) {
                    break;
                }
            }
        }
        return found;
    }

    private static double[] smoothed(double[] flux, double[] above, double reach) {
        double[] sums = new double[above.length + 1];
        for (int i = 0; i < above.length; i++) {
            sums[i + 1] = sums[i] + flux[i];
        }
        double[] means = new double[above.length];
        int first = 0;
        int last = 0;
        for (int i = 0; i < above.length; i++) {
            while (above[first] - above[i] > reach) {
                first++;
            }
            while (last + 1 < above.length && above[i] - above[last + 1] <= reach) {
                last++;
            }
            means[i] = (sums[last + 1] - sums[first]) / (last + 1 - first);
        }
        return means;
    }

    /** The most that a dry surface loses to a room: a level flux below it is the wait for the spray. */
    private static double dryLoss(double temperature) {
        return AirLoss.STEFAN_BOLTZMANN * Math.pow(temperature, 4) + 15 * Math.max(0, temperature - 293);
    }

    private static OptionalDouble maxCoolingRate(double[] time, double[] temperature, double leastDrop) {
        DoubleSummaryStatistics extremes = Arrays.stream(temperature).summaryStatistics();
        double range = extremes.getMax() - extremes.getMin();
        double drop = leastDrop * range;
        double fastest = 0;
        for (int from = 0; from < time.length && drop > 0; from++) {
            // A later sample cannot give a faster rate once the whole range would be too slow.
            for (int to = from + 1; to < time.length && fastest * (time[to] - time[from]) < range; to++) {
                if (temperature[from] - temperature[to] >= drop) {
                    fastest = Math.max(fastest, (temperature[from] - temperature[to]) / (time[to] - time[from]));
                    break;
                }
            }
        }
        return fastest > 0 ? OptionalDouble.of(fastest) : OptionalDouble.empty();
    }
}

package org.spraycool.study.invert.history;

import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.stat.descriptive.rank.Median;
import org.spraycool.base.MapArithmetic;

/** When the strong cooling reaches each station, and the speed of the front that those times show. */
final class Front {
    /** The front arrives when the flux last rises through this share of its peak. */
    private static final double ARRIVED = 0.75;

    /** The front has not reached a station whose peak is below this share of the highest. */
    private static final double REACHED = 0.15;

    /** The cooling has begun when the flux at some station passes this share of the highest peak. */
    private static final double BEGUN = 0.1;

    /** A front passes once. If some flux has a second peak of this share of the highest, it is the spray that varies. */
    private static final double SECOND_PEAK = 0.25;

    /** Stations up to this many times as far as the nearest are neighbours. */
    private static final double NEIGHBOURS = 1.5;

    final double onset;

    /** For each station, s; NaN where no front arrives. */
    final double[] arrivals;

    /** The same, where such a station takes the last arrival, or else the onset. */
    final double[] filled;

    private final Stations stations;
    private final double[] time;
    private final double[][] sizes;
    private final int[] peaks;

    /** From each station's flux at each time, of which the first {@code rows} are resolved. */
    Front(Stations stations, double[] time, int rows, double[][] fluxes) {
        this.stations = stations;
        this.time = time;
        int count = stations.count();
        sizes = Dense.rows(count, station -> MapArithmetic.of(rows, row -> Math.abs(fluxes[station][row])));
        peaks = new int[count];
        Arrays.setAll(peaks, station -> Dense.largest(rows, row -> sizes[station][row]));
        double highest = StatUtils.max(MapArithmetic.of(count, this::height));
        boolean once = StatUtils.max(MapArithmetic.of(count, this::secondPeak)) < SECOND_PEAK * highest;
        IntPredicate reached = station -> height(station) >= REACHED * highest;
        onset = StatUtils.min(MapArithmetic.where(MapArithmetic.of(count, i -> crossing(i, BEGUN * highest)), reached));
        arrivals =
                MapArithmetic.of(count, i -> once && reached.test(i) ? crossing(i, ARRIVED * height(i)) : Double.NaN);
        double last = Math.max(onset, MapArithmetic.statistics(arrivals).getMax());
        filled = MapArithmetic.of(count, i -> Double.isNaN(arrivals[i]) ? last : arrivals[i]);
    }

    private double height(int station) {
        return sizes[station][peaks[station]];
    }

    /** The most that a flux rises again, on the way from its peak to either end of the log. */
    private double secondPeak(int station) {
        double rise = 0;
        for (int way : new int[] {-1, 1}) {
            double least = height(station);
            for (int row = peaks[station]; row >= 0 && row < sizes[station].length; row += way) {
                least = Math.min(least, sizes[station][row]);
                rise = Math.max(rise, sizes[station][row] - least);
            }
        }
        return rise;
    }

    /** The last time before its peak at which a flux was as small as a level. */
    private double crossing(int station, double level) {
        double[] size = sizes[station];
        for (int row = peaks[station] - 1; row >= 0; row--) {
            if (size[row] < level) {
                return time[row] + (level - size[row]) / (size[row + 1] - size[row]) * (time[row + 1] - time[row]);
            }
        }
        return time[0];
    }

    /** The mean time that the front takes from one station to the next. */
    double passage() {
        return (StatUtils.max(filled) - StatUtils.min(filled)) / (filled.length - 1);
    }

    /**
     * Whether the first station that a front reaches has over twice its neighbour's peak. Heat that in fact leaves
     * beyond that station, where symmetry was assumed to leave the surface dry, shows in this way.
     */
    boolean comesFromBeyond() {
        int first = Dense.largest(filled.length, station -> -filled[station]);
        int next = stations.neighbour(first);
        double wait = filled[first] - onset;
        double onward = filled[next] - filled[first];
        return height(first) > 2 * height(next) && wait > onward / 2 && onward > wait / 10;
    }

    /**
     * The median of the speeds at the stations of a row; NaN if no neighbours are reached a given time apart. A front that
     * starts between two stations seems faster there, so each takes the lower speed of its two sides. Over a grid the
     * front's direction is in doubt everywhere, and there is no speed.
     */
    double speed(double leastTime) {
        if (stations.pattern == Stations.Pattern.AREA) {
            return Double.NaN;
        }
        return new Median()
                .evaluate(MapArithmetic.of(
                        arrivals.length,
                        station -> IntStream.range(0, arrivals.length)
                                .filter(other -> stations.distance(station, other) < NEIGHBOURS * stations.gap(station))
                                .filter(other -> Math.abs(arrivals[station] - arrivals[other]) > leastTime)
                                .mapToDouble(other -> stations.distance(station, other)
                                        / Math.abs(arrivals[station] - arrivals[other]))
                                .min()
                                .orElse(Double.NaN)));
    }
}

package org.spraycool.study.logs;

import java.util.Arrays;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.stat.regression.SimpleRegression;
import org.spraycool.base.MapArithmetic;
import org.spraycool.heater.Heater;
import org.spraycool.heater.geometry.Axis;
import org.spraycool.heater.geometry.Solids;
import org.spraycool.study.logs.Log.Channel;

/** A log averaged over short spans of time, so that later work does not depend on the rate of logging. */
public final class TimeBins {
    public final Log log;
    /** False for a table of steady states, which says nothing of how the rig was heated. */
    public final boolean timed;
    /** The probes that have readings and lie in a good conductor, the shallowest first. */
    public final List<Channel> block;

    /** The first row of each bin, and then the number of rows. */
    private final int[] starts;

    /** The log with a row for each bin. */
    final Log binned;

    /** Every row must have a time, unless the width is zero: then each is a bin and a steady state. */
    TimeBins(Log log, Heater heater, double width) {
        this.log = log;
        timed = width > 0;
        IntStream.Builder firsts = IntStream.builder();
        double opened = Double.NEGATIVE_INFINITY;
        for (int row = 0; row < log.rows(); row++) {
            if (!timed || log.time(row) >= opened + 0.999 * width) {
                opened = log.time(row);
                firsts.add(row);
            }
        }
        starts = firsts.add(log.rows()).build().toArray();
        binned = log.mapped(this::means, this::means);
        block = inBlock(binned.probes(), new Solids(heater));
    }

    /** Probes in the insulation settle far later than the others, and follow the case's guesses. */
    private static List<Channel> inBlock(List<Channel> channels, Solids solids) {
        ToDoubleFunction<Channel> conductivity = channel -> {
            int part = solids.partAt(channel.probe().at().array(), 1e-9);
            return part == Solids.OUTSIDE ? 0 : solids.typicalConductivity(part, Axis.Z);
        };
        List<Channel> read = channels.stream()
                .filter(channel -> Arrays.stream(channel.readings()).anyMatch(Double::isFinite))
                .toList();
        double best = read.stream().mapToDouble(conductivity).max().orElse(0);
        return read.stream()
                .filter(channel -> conductivity.applyAsDouble(channel) >= Neck.INSULATION * best)
                .sorted(Comparator.comparingDouble(
                        channel -> -channel.probe().at().z()))
                .toList();
    }

    public double[] time() {
        return binned.seconds().orElseGet(this::gaps);
    }

    /** All NaN if the log has none. */
    public double[] power() {
        return binned.power().orElseGet(this::gaps);
    }

    public List<Channel> probes() {
        return binned.probes();
    }

    /** The known readings of the shallowest probe; none for a table of steady states. */
    public double[] heating() {
        return timed && !block.isEmpty() ? MapArithmetic.finite(block.get(0).readings()) : new double[0];
    }

    /** Whether a power is next to nothing beside the log's highest. */
    boolean isUnpowered(double watts) {
        return Math.abs(watts) <= 0.005 * MapArithmetic.statistics(power()).getMax();
    }

    int size() {
        return starts.length - 1;
    }

    int firstRow(int bin) {
        return starts[bin];
    }

    private double[] gaps() {
        return MapArithmetic.filled(size(), Double.NaN);
    }

    private double[] means(double[] values) {
        return MapArithmetic.of(size(), bin -> {
            double sum = 0;
            int count = 0;
            for (int row = starts[bin]; row < starts[bin + 1]; row++) {
                if (!Double.isNaN(values[row])) {
                    sum += values[row];
                    count++;
                }
            }
            return sum / count;
        });
    }

    /** A channel's trend over the bins from first to last, per second; NaN unless most of them have readings. */
    double slope(double[] channel, int first, int last) {
        SimpleRegression line = new SimpleRegression();
        for (int bin = first; bin <= last; bin++) {
            if (!Double.isNaN(channel[bin])) {
                line.addData(binned.time(bin) - binned.time(first), channel[bin]);
            }
        }
        return 2 * line.getN() > last - first + 1 ? line.getSlope() : Double.NaN;
    }

    /** The error comes from the bins, not the rows, since a fast logger's rows are not independent. */
    Plateau.Mean mean(double[] channel, int first, int last) {
        double[] known =
                Arrays.stream(channel, first, last + 1).filter(Double::isFinite).toArray();
        return 2 * known.length > last - first + 1
                ? new Plateau.Mean(StatUtils.mean(known), Math.sqrt(StatUtils.variance(known) / known.length))
                : Plateau.Mean.NONE;
    }

    Plateau plateau(int first, int last, double drift) {
        Map<Log.Reading, Plateau.Mean> logged = new EnumMap<>(Log.Reading.class);
        binned.readings().forEach((reading, values) -> logged.put(reading, mean(values, first, last)));
        List<Plateau.Mean> means = probes().stream()
                .map(channel -> mean(channel.readings(), first, last))
                .toList();
        return new Plateau(
                this, firstRow(first), firstRow(last + 1) - 1, means, logged, drift, Optional.empty(), false);
    }
}

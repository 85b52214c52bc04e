package org.spraycool.study.logs.model;

import java.util.Arrays;
import org.spraycool.base.Edges;

/** Operations on values at rising times, which are taken as linear between those times. */
public final class Signals {
    private Signals() {}

    /** The value at a moment, held level beyond the ends. */
    public static double at(double[] time, double[] values, double moment) {
        int before = Edges.nearestCell(time, moment);
        double share = Math.max(0, Math.min(1, (moment - time[before]) / (time[before + 1] - time[before])));
        return values[before] + share * (values[before + 1] - values[before]);
    }

    /** The first value that is known; NaN if none is. */
    public static double first(double[] values) {
        return Arrays.stream(values).filter(Double::isFinite).findFirst().orElse(Double.NaN);
    }

    /** What a sensor with a time constant reads, if it has settled at the first time. */
    public static double[] lagged(double[] time, double[] values, double lag) {
        double[] readings = values.clone();
        for (int row = 1; row < readings.length && lag > 0; row++) {
            double steps = (time[row] - time[row - 1]) / lag;
            double behind = (values[row] - values[row - 1]) / steps;
            readings[row] += (readings[row - 1] - values[row - 1] + behind) * Math.exp(-steps) - behind;
        }
        return readings;
    }
}

package org.spraycool.heater.geometry;

import java.util.Arrays;

/** A range divided into intervals at sorted, distinct points. */
final class Intervals {
    private static final double DISTINCT = 1e-9;

    private double[] points = new double[8];
    private int intervals = 1;

    Intervals(double low, double high) {
        points[0] = low;
        points[1] = high;
    }

    /** Divides the range at a point, unless that is outside it or next to an earlier one. */
    void add(double point) {
        if (!(point > points[0] && point < points[intervals])) {
            return;
        }
        int above = 1;
        while (points[above] < point) {
            above++;
        }
        double least = DISTINCT * (points[intervals] - points[0]);
        if (points[above] - point < least || point - points[above - 1] < least) {
            return;
        }
        if (intervals + 1 == points.length) {
            points = Arrays.copyOf(points, 2 * points.length);
        }
        System.arraycopy(points, above, points, above + 1, intervals + 1 - above);
        points[above] = point;
        intervals++;
    }

    int intervals() {
        return intervals;
    }

    double start(int interval) {
        return points[interval];
    }

    double length(int interval) {
        return points[interval + 1] - points[interval];
    }

    double middle(int interval) {
        return 0.5 * (points[interval] + points[interval + 1]);
    }
}

package org.spraycool.study.optimize;

/**
 * A number that the search may change, in SI.
 *
 * @param start the first value to try, which is moved within the bounds
 */
public record Variable(String key, double low, double high, double start) {
    /** A range this wide is searched in the logarithm, so that its low end is resolved as well as its high one. */
    private static final double WIDE = 4;

    private boolean isLogarithmic() {
        return low > 0 && high >= WIDE * low;
    }

    /** The value at a coordinate from 0 to 1. */
    double valueAt(double coordinate) {
        if (coordinate >= 1) {
            return high;
        }
        return isLogarithmic() ? low * Math.pow(high / low, coordinate) : low + coordinate * (high - low);
    }

    /** From 0 to 1, of the nearest value within the bounds. */
    double coordinateOf(double wanted) {
        double value = Math.max(low, Math.min(high, wanted));
        return isLogarithmic() ? Math.log(value / low) / Math.log(high / low) : (value - low) / (high - low);
    }
}

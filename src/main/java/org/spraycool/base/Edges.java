package org.spraycool.base;

/** Finds the cell that holds a coordinate, along an axis whose edges rise strictly. A cell includes its lower edge. */
public final class Edges {
    private Edges() {}

    /** The index of the last edge at or below the coordinate: -1 if there is none. */
    public static int below(double[] edges, double coordinate) {
        return below(edges, edges.length, coordinate);
    }

    /** The same among the first {@code count} edges. */
    public static int below(double[] edges, int count, double coordinate) {
        // Arrays.binarySearch takes twice as long, in order to tell signed zeros and NaNs apart.
        int low = -1;
        int high = count;
        while (high - low > 1) {
            int middle = (low + high) >>> 1;
            if (coordinate < edges[middle]) {
                high = middle;
            } else {
                low = middle;
            }
        }
        return low;
    }

    /** The cell that holds the coordinate, or the nearest one if it lies outside. */
    public static int nearestCell(double[] edges, double coordinate) {
        return Math.max(0, Math.min(edges.length - 2, below(edges, coordinate)));
    }
}

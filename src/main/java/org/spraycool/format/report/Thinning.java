package org.spraycool.format.report;

import java.util.BitSet;
import org.spraycool.base.MapArithmetic;
import org.spraycool.base.PlaneGrid;

/** Bounds the data in a figure, so that the page stays small however large the case is. */
public final class Thinning {
    static final int MOST_POINTS = 2000;
    static final int MOST_CELLS = 160;

    private Thinning() {}

    /** The points to draw: all of a short trace; of a long one, the ends and the extremes of each short run. */
    static int[] points(double[] y) {
        BitSet kept = new BitSet();
        int run = y.length <= MOST_POINTS ? 1 : 2 * y.length / (MOST_POINTS - 2) + 1;
        for (int start = 0; start < y.length; start += run) {
            int low = start;
            int high = start;
            for (int i = start + 1; i < Math.min(y.length, start + run); i++) {
                low = y[i] < y[low] || Double.isNaN(y[low]) ? i : low;
                high = y[i] > y[high] || Double.isNaN(y[high]) ? i : high;
            }
            kept.set(low);
            kept.set(high);
        }
        if (y.length > 0) {
            kept.set(0);
            kept.set(y.length - 1);
        }
        return kept.stream().toArray();
    }

    /** A grid whose cells are whole blocks of the given one's. */
    public static PlaneGrid coarse(PlaneGrid grid) {
        return new PlaneGrid(edges(grid.xEdges()), edges(grid.yEdges()));
    }

    /** The mean over each cell of {@link #coarse}, by area, of the values that are not NaN. */
    public static double[] means(PlaneGrid grid, double[] values) {
        PlaneGrid coarse = coarse(grid);
        return coarse.size() == grid.size() ? values : grid.meansOn(coarse, values, cell -> 1, 0);
    }

    private static double[] edges(double[] fine) {
        int cells = fine.length - 1;
        int block = (cells + MOST_CELLS - 1) / MOST_CELLS;
        return MapArithmetic.of((cells + block - 1) / block + 1, i -> fine[Math.min(cells, i * block)]);
    }
}

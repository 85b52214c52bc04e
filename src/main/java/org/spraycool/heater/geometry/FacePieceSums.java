package org.spraycool.heater.geometry;

import java.util.ArrayList;
import java.util.List;

/** Sums small areas into one {@link FacePiece} for each pair of parts. */
final class FacePieceSums {
    /** The totals are the first moments in x, y and z, and then the area. */
    private record Sum(int low, int high, double[] totals) {}

    private final List<Sum> sums = new ArrayList<>(4);

    void add(int low, int high, double area, double[] at) {
        int index = 0;
        while (index < sums.size() && (sums.get(index).low != low || sums.get(index).high != high)) {
            index++;
        }
        if (index == sums.size()) {
            sums.add(new Sum(low, high, new double[4]));
        }
        double[] totals = sums.get(index).totals;
        for (int axis = 0; axis < 3; axis++) {
            totals[axis] += area * at[axis];
        }
        totals[3] += area;
    }

    /** The pieces of the parts that are larger than a given area, each at its centroid. */
    List<FacePiece> pieces(double least) {
        List<FacePiece> pieces = new ArrayList<>(sums.size());
        for (Sum sum : sums) {
            double area = sum.totals[3];
            if (area > least && Math.max(sum.low, sum.high) != Solids.OUTSIDE) {
                double[] at = {sum.totals[0] / area, sum.totals[1] / area, sum.totals[2] / area};
                pieces.add(new FacePiece(sum.low, sum.high, area, at));
            }
        }
        return pieces;
    }
}

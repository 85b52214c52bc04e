package org.spraycool.study.compare.input;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.spraycool.base.NearestPoints;
import org.spraycool.base.PlaneGrid;
import org.spraycool.base.Vector3;
import org.spraycool.format.text.Place;

/** Lays the points of an unstructured mesh on a fine grid, each cell of which takes the nearest point's value. */
final class ScatteredPoints {
    static final int FEWEST = 30;

    /** Cells along the mean spacing of the points. */
    private static final int REFINEMENT = 4;

    private static final int MOST_CELLS_ALONG = 1500;

    /** A point reaches as far as this neighbour, counted by distance; a cell beyond all reach is outside the mesh. */
    private static final int NEIGHBOUR = 6;

    private ScatteredPoints() {}

    /** {@code pitch} is that of the heaters on which they will be averaged. */
    static MapCells cells(double[] x, double[] y, double pitch, Place place) {
        List<Vector3> points = IntStream.range(0, x.length)
                .mapToObj(i -> new Vector3(x[i], y[i], 0))
                .toList();
        NearestPoints search = new NearestPoints(points);
        if (search.spacing() > pitch / 2) {
            throw MapCells.offGrid(place, "these points are scattered, and too few for a mean over each heater");
        }
        PlaneGrid grid = search.grid(REFINEMENT, MOST_CELLS_ALONG);
        double[] reach = new double[points.size()];
        int[] entries = new int[grid.size()];
        for (int cell = 0; cell < entries.length; cell++) {
            Vector3 centre = new Vector3(grid.centreX(cell), grid.centreY(cell), 0);
            int entry = search.nearest(centre, 1);
            if (reach[entry] == 0) {
                reach[entry] = search.reach(entry, NEIGHBOUR);
            }
            entries[cell] = centre.distance(points.get(entry)) <= reach[entry] ? entry : MapCells.OUTSIDE;
        }
        return new MapCells(grid.rows(), grid.columns(), entries, Optional.of(grid));
    }
}

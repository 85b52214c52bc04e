package org.spraycool.study.compare.input;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.DoublePredicate;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.spraycool.base.MapArithmetic;
import org.spraycool.base.NearestPoints;
import org.spraycool.base.PlaneGrid;
import org.spraycool.base.Text;
import org.spraycool.base.Vector3;
import org.spraycool.format.matrix.Orientation;
import org.spraycool.format.text.InputException;
import org.spraycool.format.text.Place;
import org.spraycool.simulation.array.SensorArray;

/**
 * A file's entries arranged on the wall, with x running fastest.
 *
 * @param entry for each cell, the index of its entry in the file; -1 if it has none, or {@link #OUTSIDE}
 * @param grid absent if the file gives no coordinates
 */
record MapCells(int rows, int columns, int[] entry, Optional<PlaneGrid> grid) {
    /** A cell beyond the edge of an unstructured mesh, which is no hole in it. */
    static final int OUTSIDE = -2;

    /** How far from its place on the lattice a point may be, in pitches. Coordinates are often rounded. */
    private static final double OFF_LATTICE = 0.1;

    /** A list of points that fills less of its rectangle than this is not a map. */
    private static final double LEAST_FILL = 0.05;

    private static final int FEWEST_SCATTERED = 30;
    /** Cells along the mean spacing of scattered points. */
    private static final int REFINEMENT = 4;

    private static final int MOST_CELLS_ALONG = 1500;
    /** A point reaches as far as this neighbour, counted by distance; a cell beyond all reach is outside the mesh. */
    private static final int NEIGHBOUR = 6;

    /** In the file's own order, to be {@link #turned}. */
    static MapCells matrix(int rows, int columns) {
        return new MapCells(rows, columns, IntStream.range(0, rows * columns).toArray(), Optional.empty());
    }

    /** Arranges entries by their coordinates in metres. Those to be averaged on heaters need not be evenly spaced. */
    static MapCells at(double[] x, double[] y, MapMetadata facts, IntFunction<Place> place) {
        requireEach(x, y, Double::isFinite, "this point has no position", place);
        try {
            return onLattice(x, y, facts.array.map(SensorArray::pitch).orElse(1e-3), place);
        } catch (InputException uneven) {
            double pitch = facts.array.orElseThrow(() -> uneven).pitch();
            double[] across = distinct(x);
            double[] along = distinct(y);
            long crossings = (long) across.length * along.length;
            if (crossings == x.length && Math.min(across.length, along.length) > 2) {
                facts.notes.add("a graded grid");
                return onGrid(PlaneGrid.around(across, along), x, y, place);
            } else if (x.length < FEWEST_SCATTERED || crossings <= 5L * x.length) {
                // A grid with a mistyped coordinate still has few distinct ones.
                throw uneven;
            }
            facts.notes.add(Text.format("%,d scattered points, each standing for the area nearest to it", x.length));
            return scattered(x, y, pitch, place.apply(-1));
        }
    }

    /** The different values, rising. */
    static double[] distinct(double[] values) {
        return Arrays.stream(values).map(at -> at + 0.0).sorted().distinct().toArray();
    }

    /** Arranges a matrix by the coordinates of its columns and its rows, which are x and y unless it is transposed. */
    static MapCells onAxes(
            double[] columns, double[] rows, boolean transposed, MapMetadata facts, IntFunction<Place> place) {
        double[] across = MapArithmetic.of(columns.length * rows.length, i -> columns[i % columns.length]);
        double[] down = MapArithmetic.of(across.length, i -> rows[i / columns.length]);
        facts.confirm(Orientation.ofSteps(
                transposed, columns[columns.length - 1] - columns[0], rows[rows.length - 1] - rows[0]));
        return at(transposed ? down : across, transposed ? across : down, facts, place);
    }

    /** Arranges entries by their indices, as a matrix. */
    static MapCells indexed(double[] columns, double[] rows, IntFunction<Place> place) {
        requireEach(columns, rows, at -> at == Math.rint(at), "a row or a column is not a whole number", place);
        return onLattice(columns, rows, 1, place).turned(Orientation.ARRAY);
    }

    private static void requireEach(
            double[] x, double[] y, DoublePredicate valid, String problem, IntFunction<Place> place) {
        for (int entry = 0; entry < x.length; entry++) {
            if (!valid.test(x[entry]) || !valid.test(y[entry])) {
                throw place.apply(entry).error(problem, "Correct it, or delete the row. Name coordinates x and y.");
            }
        }
    }

    private static MapCells onGrid(PlaneGrid grid, double[] x, double[] y, IntFunction<Place> place) {
        int[] found = new int[grid.size()];
        Arrays.fill(found, -1);
        for (int entry = 0; entry < x.length; entry++) {
            int cell = grid.cellNear(x[entry], y[entry]);
            if (found[cell] >= 0) {
                String earlier = place.apply(found[cell]).label();
                throw place.apply(entry)
                        .error(
                                "this position was given before, in " + earlier,
                                "Keep one run in a file, or number the runs in a column named 'position'.");
            }
            found[cell] = entry;
        }
        return new MapCells(grid.rows(), grid.columns(), found, Optional.of(grid));
    }

    /** These rows and columns taken as a matrix's. */
    MapCells turned(Orientation orientation) {
        int[] turned = IntStream.of(orientation.order(rows, columns))
                .map(i -> entry[i])
                .toArray();
        boolean swap = orientation.transposed();
        return new MapCells(swap ? columns : rows, swap ? rows : columns, turned, Optional.empty());
    }

    /** An axis with a single coordinate has the other's pitch, or else this one. */
    private static MapCells onLattice(double[] x, double[] y, double pitch, IntFunction<Place> place) {
        Optional<double[]> alongX = evenEdges(x, place);
        Optional<double[]> alongY = evenEdges(y, place);
        double half = alongX.or(() -> alongY).map(edges -> edges[1] - edges[0]).orElse(pitch) / 2;
        PlaneGrid grid = new PlaneGrid(
                alongX.orElse(new double[] {x[0] - half, x[0] + half}),
                alongY.orElse(new double[] {y[0] - half, y[0] + half}));
        if (x.length < LEAST_FILL * grid.columns() * grid.rows()) {
            throw offGrid(place.apply(0), "these points do not fill an evenly spaced grid");
        }
        return onGrid(grid, x, y, place);
    }

    /** The edges of equal cells that have these positions at their centres; empty if the positions are all one. */
    private static Optional<double[]> evenEdges(double[] position, IntFunction<Place> place) {
        double[] sorted = Arrays.stream(position).sorted().toArray();
        double span = sorted[sorted.length - 1] - sorted[0];
        if (span <= 1e-12) {
            return Optional.empty();
        }
        double[] gaps = MapArithmetic.of(sorted.length - 1, i -> sorted[i + 1] - sorted[i]);
        Arrays.sort(gaps);
        // The gap that covers the middle of the span is a pitch, whatever the jitter and a few missing lines add.
        int middle = 0;
        for (double covered = gaps[0]; covered < span / 2; covered += gaps[middle]) {
            middle++;
        }
        double rough = gaps[middle];
        int steps = Arrays.stream(gaps)
                .mapToInt(gap -> (int) Math.round(gap / rough))
                .sum();
        double pitch = span / steps;
        for (int entry = 0; entry < position.length; entry++) {
            double index = (position[entry] - sorted[0]) / pitch;
            if (Math.abs(index - Math.rint(index)) > OFF_LATTICE) {
                throw offGrid(place.apply(entry), "this point is not on an evenly spaced grid with the others");
            }
        }
        return Optional.of(MapArithmetic.of(steps + 2, edge -> sorted[0] + (edge - 0.5) * pitch));
    }

    private static InputException offGrid(Place place, String problem) {
        return place.error(problem, "Correct the coordinates, or interpolate the map onto a regular grid.");
    }

    /** Each cell's value, from that of its entry; NaN where it has none. */
    double[] pick(IntToDoubleFunction ofEntry) {
        double[] values = new double[entry.length];
        for (int cell = 0; cell < values.length; cell++) {
            double value = entry[cell] < 0 ? Double.NaN : ofEntry.applyAsDouble(entry[cell]);
            values[cell] = Double.isFinite(value) ? value : Double.NaN;
        }
        return values;
    }

    /** Lays the points of an unstructured mesh on a fine grid, each cell of which takes the nearest one. The pitch is the heaters'. */
    private static MapCells scattered(double[] x, double[] y, double pitch, Place place) {
        List<Vector3> points = IntStream.range(0, x.length)
                .mapToObj(i -> new Vector3(x[i], y[i], 0))
                .toList();
        NearestPoints search = new NearestPoints(points);
        if (search.spacing() > pitch / 2) {
            throw offGrid(place, "these points are scattered, and too few for a mean over each heater");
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
            entries[cell] = centre.distance(points.get(entry)) <= reach[entry] ? entry : OUTSIDE;
        }
        return new MapCells(grid.rows(), grid.columns(), entries, Optional.of(grid));
    }
}

package org.spraycool.base;

import java.util.Arrays;
import java.util.IntSummaryStatistics;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * A rectilinear grid in the plane z = 0. Cell (i, j) has the index {@code i + columns() * j}, and every map on the grid
 * is a flat array in that order. The edges rise strictly, in metres, and nobody writes to them.
 */
public record PlaneGrid(double[] xEdges, double[] yEdges) {
    /** A thinner overlap, as a share of a rectangle's side, is the round-off of edges that coincide. */
    private static final double SLIVER = 1e-9;

    /** Receives a cell, and the area that it shares with a rectangle. */
    public interface OverlapVisitor {
        void visit(int cell, double area);
    }

    public static PlaneGrid uniform(double xMin, double xMax, int columns, double yMin, double yMax, int rows) {
        return new PlaneGrid(edges(xMin, xMax, columns), edges(yMin, yMax, rows));
    }

    private static double[] edges(double min, double max, int cells) {
        return MapArithmetic.of(cells + 1, i -> (min * (cells - i) + max * i) / cells);
    }

    /** Cells around centres that rise along each axis, with an edge midway between each two. */
    public static PlaneGrid around(double[] x, double[] y) {
        return new PlaneGrid(edgesAround(x), edgesAround(y));
    }

    private static double[] edgesAround(double[] centres) {
        int last = centres.length - 1;
        double[] edges = new double[centres.length + 1];
        for (int i = 1; i <= last; i++) {
            edges[i] = (centres[i - 1] + centres[i]) / 2;
        }
        edges[0] = 2 * centres[0] - edges[1];
        edges[last + 1] = 2 * centres[last] - edges[last];
        return edges;
    }

    public int columns() {
        return xEdges.length - 1;
    }

    public int rows() {
        return yEdges.length - 1;
    }

    public int size() {
        return columns() * rows();
    }

    public double centreX(int cell) {
        int i = cell % columns();
        return 0.5 * (xEdges[i] + xEdges[i + 1]);
    }

    public double centreY(int cell) {
        int j = cell / columns();
        return 0.5 * (yEdges[j] + yEdges[j + 1]);
    }

    public double width(int cell) {
        int i = cell % columns();
        return xEdges[i + 1] - xEdges[i];
    }

    public double height(int cell) {
        int j = cell / columns();
        return yEdges[j + 1] - yEdges[j];
    }

    /** The whole rectangle's area, whether or not all of it is on the test surface. */
    public double area(int cell) {
        return width(cell) * height(cell);
    }

    /** The rectangle round a cell's centre whose sides are this share of the cell's. */
    public Outline inner(int cell, double share) {
        double x = share * width(cell) / 2;
        double y = share * height(cell) / 2;
        return Outline.rectangle(centreX(cell) - x, centreX(cell) + x, centreY(cell) - y, centreY(cell) + y);
    }

    /** The rectangle round the cells that pass a test, which some must. */
    public Outline bounds(IntPredicate test) {
        int[] cells = IntStream.range(0, size()).filter(test).toArray();
        IntSummaryStatistics across =
                Arrays.stream(cells).map(cell -> cell % columns()).summaryStatistics();
        return Outline.rectangle(
                xEdges[across.getMin()],
                xEdges[across.getMax() + 1],
                yEdges[cells[0] / columns()],
                yEdges[cells[cells.length - 1] / columns() + 1]);
    }

    /** The cell that holds a point, or the nearest one. */
    public int cellNear(double x, double y) {
        return Edges.nearestCell(xEdges, x) + columns() * Edges.nearestCell(yEdges, y);
    }

    public Outline bounds() {
        return Outline.rectangle(xEdges[0], xEdges[columns()], yEdges[0], yEdges[rows()]);
    }

    public Outline outline(int cell) {
        int i = cell % columns();
        int j = cell / columns();
        return Outline.rectangle(xEdges[i], xEdges[i + 1], yEdges[j], yEdges[j + 1]);
    }

    /** Visits the cells that a rectangle overlaps. */
    public void forEachOverlap(Outline box, OverlapVisitor visitor) {
        int first = Edges.nearestCell(xEdges, box.xMin());
        double[] widths = MapArithmetic.of(
                Edges.nearestCell(xEdges, box.xMax()) - first + 1,
                i -> shared(xEdges, first + i, box.xMin(), box.xMax()));
        for (int j = Edges.nearestCell(yEdges, box.yMin()); j < rows() && yEdges[j] < box.yMax(); j++) {
            double height = shared(yEdges, j, box.yMin(), box.yMax());
            for (int i = 0; i < widths.length; i++) {
                visitor.visit(first + i + columns() * j, widths[i] * height);
            }
        }
    }

    private static double shared(double[] edges, int place, double from, double to) {
        double shared = Math.min(to, edges[place + 1]) - Math.max(from, edges[place]);
        return shared > SLIVER * (to - from) ? shared : 0;
    }

    /**
     * A map's mean over each cell of another grid, by the area that they share, which keeps its integral. It is NaN where
     * values cover less than a share of the cell.
     *
     * @param values NaN where there are none
     * @param filled the share of each cell's area for which its value stands
     */
    public double[] meansOn(PlaneGrid target, double[] values, IntToDoubleFunction filled, double leastCover) {
        double[] sums = new double[target.size()];
        double[] covered = new double[target.size()];
        return MapArithmetic.of(target.size(), to -> {
            forEachOverlap(target.outline(to), (from, area) -> {
                if (!Double.isNaN(values[from])) {
                    double weight = area * filled.applyAsDouble(from);
                    sums[to] += weight * values[from];
                    covered[to] += weight;
                }
            });
            return covered[to] >= leastCover * target.area(to) ? sums[to] / covered[to] : Double.NaN;
        });
    }
}

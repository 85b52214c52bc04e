package org.spraycool.heater.grid;

import java.util.Arrays;
import org.spraycool.base.Edges;
import org.spraycool.base.MapArithmetic;
import org.spraycool.base.Outline;
import org.spraycool.base.PlaneGrid;
import org.spraycool.heater.geometry.Axis;
import org.spraycool.heater.geometry.Span;

/** A rectilinear grid. Cell (i, j, k) has the index {@code i + nx * (j + ny * k)}; axes are numbered 0, 1, 2. */
public final class Grid {
    private final double[][] edges;
    private final double[][] widths = new double[3][];
    private final double[][] middles = new double[3][];
    private final int[] sizes = new int[3];
    private final int[] strides;

    Grid(double[][] edges) {
        this.edges = edges;
        for (int axis = 0; axis < 3; axis++) {
            double[] along = edges[axis];
            sizes[axis] = along.length - 1;
            widths[axis] = MapArithmetic.of(sizes[axis], place -> along[place + 1] - along[place]);
            middles[axis] = MapArithmetic.of(sizes[axis], place -> 0.5 * (along[place] + along[place + 1]));
        }
        strides = new int[] {1, sizes[0], sizes[0] * sizes[1]};
    }

    public double[][] edges() {
        return edges;
    }

    public int size(int axis) {
        return sizes[axis];
    }

    public int cells() {
        return size(0) * size(1) * size(2);
    }

    public int stride(int axis) {
        return strides[axis];
    }

    public int cell(int i, int j, int k) {
        return i + sizes[0] * (j + sizes[1] * k);
    }

    /** A cell's place along an axis. */
    public int place(int cell, int axis) {
        return cell / strides[axis] % sizes[axis];
    }

    /** The next cell along an axis in the direction -1 or 1, or -1 at the grid's end. */
    public int neighbour(int cell, int axis, int direction) {
        int place = place(cell, axis) + direction;
        return place < 0 || place >= size(axis) ? -1 : cell + direction * stride(axis);
    }

    public double width(int cell, int axis) {
        return widths[axis][place(cell, axis)];
    }

    /** Do not write to the array. */
    double[] widths(int axis) {
        return widths[axis];
    }

    /** The larger of a cell's two widths across an axis. */
    public double widthAcross(int cell, Axis axis) {
        return Math.max(width(cell, axis.first()), width(cell, axis.second()));
    }

    public double volume(int cell) {
        return width(cell, 0) * width(cell, 1) * width(cell, 2);
    }

    /** A cell's range along an axis. */
    public Span span(int cell, int axis) {
        int place = place(cell, axis);
        return new Span(edges[axis][place], edges[axis][place + 1]);
    }

    public double[] centre(int cell) {
        return new double[] {
            middles[0][cell % sizes[0]], middles[1][cell / sizes[0] % sizes[1]], middles[2][cell / strides[2]]
        };
    }

    public double middle(int axis, int place) {
        return middles[axis][place];
    }

    /** The place of the cell that holds a coordinate, or of the nearest cell. */
    public int locate(int axis, double coordinate) {
        return Edges.nearestCell(edges[axis], coordinate);
    }

    /** The place of a coordinate among the cells' centres, with the fraction of the way to the next. */
    public double amongCentres(int axis, double coordinate) {
        double[] centres = middles[axis];
        int below = Edges.below(centres, coordinate);
        return below < 0 || below == centres.length - 1
                ? Math.max(0, below)
                : below + (coordinate - centres[below]) / (centres[below + 1] - centres[below]);
    }

    /** The columns of cells, seen from above. */
    public PlaneGrid plan() {
        return new PlaneGrid(edges[0], edges[1]);
    }

    /** Those within a rectangle. */
    public PlaneGrid window(Outline box) {
        return new PlaneGrid(edgesOver(0, box.xMin(), box.xMax()), edgesOver(1, box.yMin(), box.yMax()));
    }

    double[] edgesOver(int axis, double from, double to) {
        return Arrays.copyOfRange(edges[axis], nearestEdge(axis, from), nearestEdge(axis, to) + 1);
    }

    public int nearestEdge(int axis, double coordinate) {
        int place = locate(axis, coordinate);
        return coordinate > middle(axis, place) ? place + 1 : place;
    }
}

package org.spraycool.heater.geometry;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.spraycool.heater.grid.Grid;

/** The parts laid on a grid that follows their flat faces. A cell is whole, or cut by curved walls. */
public final class PartLayout {
    private static final double GRAZING = 1e-9;

    /** Receives each piece of each cell face. */
    public interface FaceVisitor {
        /** A piece of the face between two cells along an axis; a cell beyond the grid is -1. */
        void visit(int axis, int lowCell, int highCell, FacePiece piece);
    }

    /** Receives a range of cells, and the part that fills them; {@link Solids#OUTSIDE} for a cut cell too. */
    public interface RunVisitor {
        void visit(int part, int from, int to);
    }

    private final Solids solids;
    private final Grid grid;

    /** A whole cell's part or {@link Solids#OUTSIDE}; for cut cell n, -2 - n. */
    private final int[] contents;

    private final List<CutCell> cuts;
    private final int[] runEnds;

    public PartLayout(Solids solids, Grid grid) {
        this.solids = solids;
        this.grid = grid;
        cuts = new ArrayList<>();
        contents = new int[grid.cells()];
        Arrays.fill(contents, Solids.OUTSIDE);
        List<int[]> stacks = new ArrayList<>();
        for (int part = 0; part < solids.count(); part++) {
            paint(part, stacks);
        }
        UprightSlices slices = new UprightSlices(solids, grid);
        IntStream.Builder ends = IntStream.builder();
        for (int cell = 0; cell < contents.length; ) {
            int end = endOfRun(cell, cell - grid.place(cell, 0) + grid.size(0));
            if (contents[cell] < Solids.OUTSIDE) {
                CutCell below = cell < grid.stride(2) ? null : cut(cell - grid.stride(2));
                cuts.add(slices.cell(cell, stacks.get(-2 - contents[cell]), below));
                contents[cell] = -1 - cuts.size();
            }
            ends.add(end);
            cell = end;
        }
        runEnds = ends.build().toArray();
    }

    private PartLayout(Solids solids, PartLayout same) {
        this.solids = solids;
        grid = same.grid;
        contents = same.contents;
        cuts = same.cuts;
        runEnds = same.runEnds;
    }

    /** The layout of other parts on another grid. If only materials, loads or conditions differ, no cell is sliced again. */
    public PartLayout changedTo(Solids others, Grid otherGrid) {
        return solids.haveShapesOf(others) && Arrays.deepEquals(grid.edges(), otherGrid.edges())
                ? new PartLayout(others, this)
                : new PartLayout(others, otherGrid);
    }

    private void paint(int part, List<int[]> stacks) {
        Shape shape = solids.shape(part);
        int[] from = new int[3];
        int[] to = new int[3];
        for (int axis = 0; axis < 3; axis++) {
            boolean round =
                    shape instanceof Shape.Cylinder cylinder && cylinder.axis().index() != axis;
            Span extent = shape.extent(axis);
            from[axis] = round ? grid.locate(axis, extent.min()) : grid.nearestEdge(axis, extent.min());
            to[axis] = round ? grid.locate(axis, extent.max()) + 1 : grid.nearestEdge(axis, extent.max());
        }
        if (shape instanceof Shape.Cylinder cylinder) {
            int axis = cylinder.axis().index();
            for (int place = from[axis]; place < to[axis]; place++) {
                paintSection(part, cylinder, place * grid.stride(axis), from, to, stacks);
            }
            return;
        }
        for (int k = from[2]; k < to[2]; k++) {
            for (int j = from[1]; j < to[1]; j++) {
                Arrays.fill(contents, grid.cell(from[0], j, k), grid.cell(to[0], j, k), part);
            }
        }
    }

    /** Paints the layer of cells across a cylinder that starts at the given cell of the grid. */
    private void paintSection(int part, Shape.Cylinder cylinder, int start, int[] from, int[] to, List<int[]> stacks) {
        Span along = grid.span(start, cylinder.axis().index());
        Span outer = Span.between(cylinder.radiusAt(along.min()), cylinder.radiusAt(along.max()));
        Span inner = Span.between(cylinder.innerRadiusAt(along.min()), cylinder.innerRadiusAt(along.max()));
        int first = cylinder.axis().first();
        int second = cylinder.axis().second();
        Span[] rows = squaredDistances(second, cylinder.secondCentre());
        Span[] columns = squaredDistances(first, cylinder.firstCentre());
        for (int j = from[second]; j < to[second]; j++) {
            for (int i = from[first]; i < to[first]; i++) {
                int cell = start + i * grid.stride(first) + j * grid.stride(second);
                double nearest = Math.sqrt(columns[i].min() + rows[j].min()) * (1 + GRAZING);
                double farthest = Math.sqrt(columns[i].max() + rows[j].max()) * (1 - GRAZING);
                if (farthest <= outer.min() && nearest >= inner.max()) {
                    contents[cell] = part;
                } else if (nearest < outer.max() && farthest > inner.min()) {
                    int[] under = cutIndex(cell) < 0 ? new int[] {contents[cell]} : stacks.get(cutIndex(cell));
                    int[] layers = Arrays.copyOf(under, under.length + 1);
                    layers[under.length] = part;
                    stacks.add(layers);
                    contents[cell] = -1 - stacks.size();
                }
            }
        }
    }

    /** The least and greatest squared distance along an axis from a coordinate to each cell. */
    private Span[] squaredDistances(int axis, double centre) {
        Span[] distances = new Span[grid.size(axis)];
        for (int place = 0; place < distances.length; place++) {
            Span cell = grid.span(place * grid.stride(axis), axis);
            double near = cell.distanceTo(centre);
            double far = Math.max(centre - cell.min(), cell.max() - centre);
            distances[place] = new Span(near * near, far * far);
        }
        return distances;
    }

    public Solids solids() {
        return solids;
    }

    public Grid grid() {
        return grid;
    }

    public List<CutCell> cuts() {
        return cuts;
    }

    /** The part that fills a cell; negative if the cell is outside or cut. */
    public int wholePart(int cell) {
        return contents[cell];
    }

    /** How many cells in a row, from the first, are filled by the same part as their neighbours a stride on. */
    public int runOfOnePart(int from, int to, int stride) {
        return contents[from] < 0 ? 0 : nextChange(from, endOfRun(from, to), stride) - from;
    }

    /** The first cell after {@code from} that holds something else, or {@code to}. */
    private int endOfRun(int from, int to) {
        return nextChange(from, to - 1, 1) + 1;
    }

    /** Visits each run of cells in a row that hold the same. A cut cell is a run of its own. */
    public void forEachRun(RunVisitor visitor) {
        int from = 0;
        for (int to : runEnds) {
            visitor.visit(Math.max(Solids.OUTSIDE, contents[from]), from, to);
            from = to;
        }
    }

    /** A cell's place in {@link #cuts()}; negative if it is not cut. */
    public int cutIndex(int cell) {
        return -2 - contents[cell];
    }

    public @Nullable CutCell cut(int cell) {
        return cutIndex(cell) < 0 ? null : cuts.get(cutIndex(cell));
    }

    public boolean holds(int cell, int part) {
        CutCell cut = cut(cell);
        return cut == null ? contents[cell] == part : cut.volumeOf(part) > 0;
    }

    /** Visits every face but those between two whole cells of one part. */
    public void forEachFace(FaceVisitor visitor) {
        UprightSlices slices = new UprightSlices(solids, grid);
        for (int axis = 0; axis < 3; axis++) {
            int stride = grid.stride(axis);
            // Each block of cells starts at the grid's low end along the axis, and reaches its high end.
            int block = stride * grid.size(axis);
            for (int start = 0; start < contents.length; start += block) {
                int last = start + block - stride;
                for (int cell = start; cell < start + stride; cell++) {
                    visit(axis, -1, cell, slices, visitor);
                }
                for (int cell = nextChange(start, last, stride);
                        cell < last;
                        cell = nextChange(cell + 1, last, stride)) {
                    visit(axis, cell, cell + stride, slices, visitor);
                }
                for (int cell = last; cell < last + stride; cell++) {
                    visit(axis, cell, -1, slices, visitor);
                }
            }
        }
    }

    /** The JVM has vector code for {@code mismatch} ready, so a command need not wait for a loop to be compiled. */
    private int nextChange(int from, int to, int stride) {
        int offset = Arrays.mismatch(contents, from, to, contents, from + stride, to + stride);
        return offset < 0 ? to : from + offset;
    }

    private void visit(int axis, int lowCell, int highCell, UprightSlices slices, FaceVisitor visitor) {
        int below = lowCell < 0 ? Solids.OUTSIDE : contents[lowCell];
        int above = highCell < 0 ? Solids.OUTSIDE : contents[highCell];
        if (below == above) {
            return;
        }
        int cell = lowCell < 0 ? highCell : lowCell;
        double position = grid.edges()[axis][lowCell < 0 ? 0 : grid.place(cell, axis) + 1];
        if (below >= Solids.OUTSIDE && above >= Solids.OUTSIDE) {
            double[] at = grid.centre(cell);
            at[axis] = position;
            double area = grid.width(cell, (axis + 1) % 3) * grid.width(cell, (axis + 2) % 3);
            visitor.visit(axis, lowCell, highCell, new FacePiece(below, above, area, at));
            return;
        }
        for (FacePiece piece : slices.face(cell, axis, position, layers(below), layers(above))) {
            visitor.visit(axis, lowCell, highCell, piece);
        }
    }

    private int[] layers(int content) {
        return content < Solids.OUTSIDE ? cuts.get(-2 - content).layers() : new int[] {content};
    }
}

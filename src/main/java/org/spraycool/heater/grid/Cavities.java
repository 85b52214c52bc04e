package org.spraycool.heater.grid;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.spraycool.heater.Part;
import org.spraycool.heater.geometry.Shape;
import org.spraycool.heater.geometry.Solids;
import org.spraycool.heater.geometry.Span;

/** Finds shapes that may hold a sealed void. They overlap the parts, and some may turn out to be open. */
public final class Cavities {
    /** Lengths that differ by less than this, in metres, are the same. */
    private static final double SAME = 1e-7;

    private Cavities() {}

    /** The boxes round sealed groups of empty cells, and then the empty rings. */
    public static List<Shape> of(Solids solids) {
        Grid grid = GridBuilder.skeleton(solids);
        BitSet empty = new BitSet();
        for (int cell = 0; cell < grid.cells(); cell++) {
            empty.set(cell, solids.partAt(grid.centre(cell), 0) == Solids.OUTSIDE);
        }
        Set<Shape> found = new LinkedHashSet<>(sealedBoxes(grid, empty));
        List<Shape> shapes = solids.heater().parts().stream().map(Part::shape).toList();
        for (Shape shape : shapes) {
            if (shape instanceof Shape.Cylinder tube && tube.isHollow()) {
                found.addAll(ringsIn(tube, shapes));
            }
        }
        return List.copyOf(found);
    }

    /** Whether some cells without a node are still sealed off from the grid's sides. */
    public static boolean remainIn(Network network) {
        BitSet empty = new BitSet();
        network.layout()
                .forEachRun(
                        (part, from, to) -> empty.set(from, to, network.nodes().owner(from) == Solids.OUTSIDE));
        return !sealedBoxes(network.grid(), empty).isEmpty();
    }

    /** Floods and clears each group of empty cells, and returns the boxes round those that do not reach the grid's sides. */
    private static List<Shape> sealedBoxes(Grid grid, BitSet empty) {
        List<Shape> boxes = new ArrayList<>();
        int[] queue = new int[empty.cardinality()];
        for (int start = empty.nextSetBit(0); start >= 0; start = empty.nextSetBit(start)) {
            int queued = 0;
            queue[queued++] = start;
            empty.clear(start);
            boolean open = false;
            for (int done = 0; done < queued; done++) {
                for (int side = 0; side < 6; side++) {
                    int next = grid.neighbour(queue[done], side / 2, side % 2 == 0 ? -1 : 1);
                    open |= next < 0;
                    if (next >= 0 && empty.get(next)) {
                        empty.clear(next);
                        queue[queued++] = next;
                    }
                }
            }
            if (!open) {
                int[] cells = Arrays.copyOf(queue, queued);
                boxes.add(new Shape.Box(extent(grid, cells, 0), extent(grid, cells, 1), extent(grid, cells, 2)));
            }
        }
        return boxes;
    }

    private static Span extent(Grid grid, int[] cells, int axis) {
        return Arrays.stream(cells)
                .mapToObj(cell -> grid.span(cell, axis))
                .reduce(Span::union)
                .orElseThrow();
    }

    /** A tube's bore, cut at the ends of all parts, less the cylinders that it holds on its axis. */
    private static List<Shape.Cylinder> ringsIn(Shape.Cylinder tube, List<Shape> shapes) {
        double[] cuts = shapes.stream()
                .map(other -> other.extent(tube.axis().index()))
                .flatMapToDouble(span -> DoubleStream.of(span.min(), span.max()))
                .filter(tube.span()::contains)
                .sorted()
                .toArray();
        return IntStream.range(1, cuts.length)
                .filter(cut -> cuts[cut] - cuts[cut - 1] > SAME)
                .mapToObj(cut -> ringIn(tube, new Span(cuts[cut - 1], cuts[cut]), shapes))
                .filter(ring -> ring.radius() + ring.endRadius() - ring.innerRadius() - ring.innerEndRadius() > SAME)
                .toList();
    }

    private static Shape.Cylinder ringIn(Shape.Cylinder tube, Span slice, List<Shape> shapes) {
        double core = 0;
        double endCore = 0;
        for (Shape shape : shapes) {
            if (shape instanceof Shape.Cylinder other
                    && other.axis() == tube.axis()
                    && other.axisDistance(tube) < SAME
                    && other.span().contains(slice.middle())
                    && other.innerRadiusAt(slice.middle()) < tube.innerRadiusAt(slice.middle())) {
                core = Math.max(core, other.radiusAt(slice.min()));
                endCore = Math.max(endCore, other.radiusAt(slice.max()));
            }
        }
        double bore = Math.max(core, tube.innerRadiusAt(slice.min()));
        double endBore = Math.max(endCore, tube.innerRadiusAt(slice.max()));
        return new Shape.Cylinder(
                tube.axis(), tube.firstCentre(), tube.secondCentre(), slice, bore, endBore, core, endCore);
    }
}

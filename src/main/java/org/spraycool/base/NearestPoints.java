package org.spraycool.base;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.HashSet;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Finds the nearest of many scattered points, which lie mostly in a plane of constant z. A repeated point counts once. */
public final class NearestPoints {
    private final List<Vector3> points;
    private final DoubleSummaryStatistics across;
    private final DoubleSummaryStatistics along;
    private final DoubleSummaryStatistics up;
    private final double spacing;
    private final int columns;
    private final int rows;
    private final List<List<Integer>> buckets;

    public NearestPoints(List<Vector3> points) {
        this.points = points;
        across = points.stream().mapToDouble(Vector3::x).summaryStatistics();
        along = points.stream().mapToDouble(Vector3::y).summaryStatistics();
        up = points.stream().mapToDouble(Vector3::z).summaryStatistics();
        double width = across.getMax() - across.getMin();
        double depth = along.getMax() - along.getMin();
        // Points in a line span no area.
        spacing = Math.max(Math.sqrt(width * depth / points.size()), Math.max(width, depth) / points.size());
        columns = (int) (width / spacing) + 1;
        rows = (int) (depth / spacing) + 1;
        buckets = Stream.<List<Integer>>generate(ArrayList::new)
                .limit((long) columns * rows)
                .toList();
        Set<Vector3> seen = new HashSet<>();
        for (int point = 0; point < points.size(); point++) {
            Vector3 at = points.get(point);
            if (seen.add(at)) {
                buckets.get(bucket(at.x(), across) + columns * bucket(at.y(), along))
                        .add(point);
            }
        }
    }

    /** The mean distance between the points. */
    public double spacing() {
        return spacing;
    }

    /** The points' bounding rectangle, with so many cells to each spacing, up to a limit along each side. */
    public PlaneGrid grid(int refinement, int mostCells) {
        int cellsAcross = Math.min(mostCells, refinement * columns);
        int cellsAlong = Math.min(mostCells, refinement * rows);
        return PlaneGrid.uniform(
                across.getMin(), across.getMax(), cellsAcross, along.getMin(), along.getMax(), cellsAlong);
    }

    /** The distance from a point to the last of so many of its nearest neighbours. */
    public double reach(int point, int neighbours) {
        return points.get(point).distance(points.get(nearest(points.get(point), neighbours + 1)));
    }

    /**
     * Whether the points cover a place, of which this one is the nearest. Along each axis the place must lie within a
     * radius of it, or else in a long cell of a graded grid: no further from one of the points on its two sides than that
     * point lies from its next. A hole in the points is wider than that.
     */
    public boolean covers(int point, Vector3 place, double radius) {
        double[] apart = place.minus(points.get(point)).array();
        return IntStream.range(0, 3)
                .filter(axis -> Math.abs(apart[axis]) > radius)
                .allMatch(axis -> {
                    double step = Math.copySign(radius, apart[axis]);
                    int behind = next(point, axis, -step);
                    int ahead = next(point, axis, step);
                    double offset = Math.abs(apart[axis]);
                    double rest = spacing(point, ahead) - offset;
                    return (behind != point || ahead != point)
                            && (offset <= spacing(point, behind)
                                    || (ahead != point && rest <= spacing(ahead, next(ahead, axis, step))));
                });
    }

    /** Infinite if the point has no next, since its cell may then be of any length. */
    private double spacing(int point, int next) {
        return next == point ? Double.POSITIVE_INFINITY : points.get(point).distance(points.get(next));
    }

    /** The next point along an axis, in the direction of a step and within its size of that line; else the point itself. */
    private int next(int point, int axis, double step) {
        DoubleSummaryStatistics range = List.of(across, along, up).get(axis);
        double[] probe = points.get(point).array();
        double start = probe[axis];
        int found = point;
        for (double far = step / 2;
                found == point && start + far > range.getMin() && start + far < range.getMax();
                far *= 2) {
            probe[axis] = start + far;
            found = nearest(Vector3.of(probe), 1);
        }
        probe[axis] = points.get(found).array()[axis];
        return Vector3.of(probe).distance(points.get(found)) <= Math.abs(step) ? found : point;
    }

    /** The index of the point that is {@code rank}-th nearest to a place, searched in widening rings of buckets. */
    public int nearest(Vector3 place, int rank) {
        PriorityQueue<Integer> best =
                new PriorityQueue<>(Comparator.comparingDouble(point -> -place.distance(points.get(point))));
        Vector3 home = new Vector3(within(place.x(), across), within(place.y(), along), within(place.z(), up));
        double outside = place.distance(home);
        int column = bucket(home.x(), across);
        int row = bucket(home.y(), along);
        for (int ring = 0; ring <= Math.max(columns, rows); ring++) {
            for (int j = Math.max(0, row - ring); j <= Math.min(rows - 1, row + ring); j++) {
                for (int i = column - ring; i <= column + ring; i += Math.abs(j - row) == ring ? 1 : 2 * ring) {
                    if (i >= 0 && i < columns) {
                        best.addAll(buckets.get(i + columns * j));
                    }
                }
            }
            while (best.size() > rank) {
                best.remove();
            }
            double searched = Math.sqrt(outside * outside + ring * spacing * ring * spacing);
            if (best.size() == rank && place.distance(points.get(best.element())) <= searched) {
                break;
            }
        }
        return best.element();
    }

    private static double within(double at, DoubleSummaryStatistics range) {
        return Math.max(range.getMin(), Math.min(range.getMax(), at));
    }

    private int bucket(double at, DoubleSummaryStatistics range) {
        return (int) ((at - range.getMin()) / spacing);
    }
}

package org.spraycool.heater.geometry;

import org.jspecify.annotations.Nullable;
import org.spraycool.base.MapArithmetic;

/** The line {@code origin + t * direction} from t = 0, cast against the parts' true shapes. */
public record Ray(double[] origin, double[] direction) {
    private static final Span FORWARD = new Span(0, Double.POSITIVE_INFINITY);

    /** Where a ray enters a part. */
    public record Hit(int part, double z, boolean onTop) {}

    /** The first part that the ray enters; null if it passes them all. Every drop beside the test surface asks this. */
    public @Nullable Hit firstHit(Solids solids) {
        int first = Solids.OUTSIDE;
        double nearest = Double.POSITIVE_INFINITY;
        double tolerance = 10 * TestSurface.FLUSH / Math.sqrt(MapArithmetic.dot(direction, direction));
        for (int part = 0; part < solids.count(); part++) {
            double entry = entry(solids, part);
            // Where faces coincide, the later part's counts.
            if (entry < nearest + tolerance) {
                first = part;
                nearest = entry;
            }
        }
        if (first == Solids.OUTSIDE) {
            return null;
        }
        double z = origin[2] + nearest * direction[2];
        double top = solids.shape(first).extent(2).max();
        boolean onTop = Math.abs(z - top) < 10 * TestSurface.FLUSH;
        return new Hit(first, onTop ? top : z, onTop);
    }

    /** The t at which the ray enters a part; infinite if it never does. */
    private double entry(Solids solids, int part) {
        Span inBox = within(solids.shape(part), FORWARD);
        if (inBox.length() <= 0 || solids.shape(part) instanceof Shape.Box) {
            return inBox.length() > 0 ? inBox.min() : Double.POSITIVE_INFINITY;
        }
        Intervals stretches = new Intervals(inBox.min(), inBox.max());
        solids.walls(part).forEach(wall -> wall.addCrossings(origin, direction, stretches));
        for (int stretch = 0; stretch < stretches.intervals(); stretch++) {
            if (solids.holds(part, at(stretches.middle(stretch)), 0)) {
                return stretches.start(stretch);
            }
        }
        return Double.POSITIVE_INFINITY;
    }

    double[] at(double t) {
        return new double[] {origin[0] + t * direction[0], origin[1] + t * direction[1], origin[2] + t * direction[2]};
    }

    /** Divides a range of t into stretches that each lie in one part, or in none. */
    Intervals stretches(Solids solids, Span range) {
        Intervals stretches = new Intervals(range.min(), range.max());
        for (int part = 0; part < solids.count(); part++) {
            Span inBox = within(solids.shape(part), range);
            if (inBox.length() > 0) {
                stretches.add(inBox.min());
                stretches.add(inBox.max());
                for (CurvedWall wall : solids.walls(part)) {
                    wall.addCrossings(origin, direction, stretches);
                }
            }
        }
        return stretches;
    }

    /** As much of a range of t as lies in a shape's bounding box. The NaN of a ray along one of its sides limits nothing. */
    private Span within(Shape shape, Span range) {
        double from = range.min();
        double to = range.max();
        for (int axis = 0; axis < 3 && from <= to; axis++) {
            Span extent = shape.extent(axis);
            double rate = 1 / direction[axis];
            double enters = ((rate > 0 ? extent.min() : extent.max()) - origin[axis]) * rate;
            double leaves = ((rate > 0 ? extent.max() : extent.min()) - origin[axis]) * rate;
            from = enters > from ? enters : from;
            to = leaves < to ? leaves : to;
        }
        return new Span(from, to);
    }
}

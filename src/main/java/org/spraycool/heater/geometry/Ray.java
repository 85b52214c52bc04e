package org.spraycool.heater.geometry;

import org.jspecify.annotations.Nullable;

/** The line {@code origin + t * direction} from t = 0, cast against the parts' true shapes. */
public record Ray(double[] origin, double[] direction) {

    /** Where a ray enters a part. */
    public record Hit(int part, double z, boolean onTop) {}

    /** The first part that the ray enters; null if it passes them all. */
    public @Nullable Hit firstHit(Solids solids) {
        Span inside = within(solids.bounds(), new Span(0, Double.POSITIVE_INFINITY));
        Intervals stretches = stretches(solids, inside);
        for (int stretch = 0; stretch < stretches.intervals() && inside.length() >= 0; stretch++) {
            int part = solids.partAt(at(stretches.middle(stretch)), 0);
            if (part != Solids.OUTSIDE) {
                double z = at(stretches.start(stretch))[2];
                double top = solids.shape(part).extent(2).max();
                boolean onTop = Math.abs(z - top) < 10 * TestSurface.FLUSH;
                return new Hit(part, onTop ? top : z, onTop);
            }
        }
        return null;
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
        for (int axis = 0; axis < 3; axis++) {
            Span extent = shape.extent(axis);
            Span slab = Span.between(
                    (extent.min() - origin[axis]) / direction[axis], (extent.max() - origin[axis]) / direction[axis]);
            from = slab.min() > from ? slab.min() : from;
            to = slab.max() < to ? slab.max() : to;
        }
        return new Span(from, to);
    }
}

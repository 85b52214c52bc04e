package org.spraycool.heater.geometry;

/** The space that a part claims, in metres. */
public sealed interface Shape {
    /** The extent of the bounding box along the axis with the given {@link Axis#index()}. */
    Span extent(int axis);

    /** The volume before any later part takes its share. */
    double volume();

    /** The level distance from a point to the top face of a box or of an upright cylinder; 0 on that face. */
    default double distanceAtTop(double x, double y) {
        if (this instanceof Cylinder cylinder && cylinder.axis() == Axis.Z) {
            double radius = Math.hypot(x - cylinder.firstCentre(), y - cylinder.secondCentre());
            return Math.max(0, Math.max(radius - cylinder.endRadius(), cylinder.innerEndRadius() - radius));
        }
        return Math.hypot(extent(0).distanceTo(x), extent(1).distanceTo(y));
    }

    /** A box with its sides along the axes. */
    record Box(Span x, Span y, Span z) implements Shape {
        @Override
        public Span extent(int axis) {
            return axis == 0 ? x : axis == 1 ? y : z;
        }

        @Override
        public double volume() {
            return x.length() * y.length() * z.length();
        }
    }

    /**
     * A cylinder or a cone's frustum, solid or hollow. A bore is no part of the shape, so earlier parts show in it.
     *
     * @param firstCentre the first of the axis's two fixed coordinates, in the order x, y, z
     * @param secondCentre the second of them
     * @param radius the outer radius at {@code span.min()}
     * @param endRadius the outer radius at {@code span.max()}
     * @param innerRadius the bore's radius at {@code span.min()}; 0 if solid
     * @param innerEndRadius the bore's radius at {@code span.max()}; 0 if solid
     */
    record Cylinder(
            Axis axis,
            double firstCentre,
            double secondCentre,
            Span span,
            double radius,
            double endRadius,
            double innerRadius,
            double innerEndRadius)
            implements Shape {
        public boolean isHollow() {
            return innerRadius > 0 || innerEndRadius > 0;
        }

        /** The distance between this cylinder's axis and a parallel one's. */
        public double axisDistance(Cylinder other) {
            return Math.hypot(other.firstCentre - firstCentre, other.secondCentre - secondCentre);
        }

        /** The outer radius at a coordinate along the axis. */
        public double radiusAt(double along) {
            return radius + (endRadius - radius) * (along - span.min()) / span.length();
        }

        /** The bore's radius at a coordinate along the axis. */
        public double innerRadiusAt(double along) {
            return innerRadius + (innerEndRadius - innerRadius) * (along - span.min()) / span.length();
        }

        @Override
        public Span extent(int direction) {
            if (direction == axis.index()) {
                return span;
            }
            double centre = direction == axis.first() ? firstCentre : secondCentre;
            double widest = Math.max(radius, endRadius);
            return new Span(centre - widest, centre + widest);
        }

        @Override
        public double volume() {
            return frustum(radius, endRadius) - frustum(innerRadius, innerEndRadius);
        }

        private double frustum(double start, double end) {
            return Math.PI * span.length() * (start * start + start * end + end * end) / 3;
        }
    }
}

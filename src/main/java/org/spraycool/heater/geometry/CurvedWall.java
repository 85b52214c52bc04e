package org.spraycool.heater.geometry;

import org.spraycool.base.Outline;

/** The outer or inner wall of a cylinder or cone. Points are arrays of x, y and z. */
public record CurvedWall(int part, Side side, Shape.Cylinder shape) {
    public Axis axis() {
        return shape.axis();
    }

    public double radiusAt(double along) {
        return side == Side.ROUND ? shape.radiusAt(along) : shape.innerRadiusAt(along);
    }

    public double largestRadius() {
        return Math.max(radiusAt(shape.span().min()), radiusAt(shape.span().max()));
    }

    /** The radius at the same place along the axis as a point. */
    public double radiusBeside(double[] point) {
        return radiusAt(point[axis().index()]);
    }

    /** The way out of the part through this wall: 1 away from the axis, or -1 toward it. */
    public int outward() {
        return side == Side.ROUND ? 1 : -1;
    }

    /** The change of radius for each metre along the axis. */
    public double slope() {
        double change =
                side == Side.ROUND ? shape.endRadius() - shape.radius() : shape.innerEndRadius() - shape.innerRadius();
        return change / shape.span().length();
    }

    /** The wall's length for each metre along the axis. */
    public double slant() {
        return Math.sqrt(1 + slope() * slope());
    }

    public boolean isParallelTo(int direction) {
        return axis().index() == direction && slope() == 0;
    }

    double firstOffset(double[] point) {
        return point[axis().first()] - shape.firstCentre();
    }

    double secondOffset(double[] point) {
        return point[axis().second()] - shape.secondCentre();
    }

    public double distanceFromAxis(double[] point) {
        double first = firstOffset(point);
        double second = secondOffset(point);
        return Math.sqrt(first * first + second * second);
    }

    /** How far a point lies from the wall along the radius; negative on the side away from the wall's part. */
    public double depthOf(double[] point) {
        return outward() * (radiusBeside(point) - distanceFromAxis(point));
    }

    /** The point at a given radius, on the ray from the axis through another point. */
    public double[] atRadius(double[] through, double radius) {
        return radiusThrough(through).at(radius);
    }

    /** The point of the wall that lies on the same radius as another. */
    public double[] foot(double[] point) {
        return atRadius(point, radiusBeside(point));
    }

    /** The point of the wall at a place along the axis, and at an angle from the first axis across it toward the second. */
    public double[] pointAt(double along, double angle) {
        double[] point = new double[3];
        point[axis().index()] = along;
        point[axis().first()] = shape.firstCentre() + radiusAt(along) * Math.cos(angle);
        point[axis().second()] = shape.secondCentre() + radiusAt(along) * Math.sin(angle);
        return point;
    }

    /** The angle of {@link #pointAt} at which a point lies. */
    public double angleOf(double[] point) {
        return Math.atan2(secondOffset(point), firstOffset(point));
    }

    /** The wall as maps show it: x is the angle times the largest radius, and y is the coordinate along the axis. */
    public Outline unrolled() {
        return new Span(-Math.PI * largestRadius(), Math.PI * largestRadius()).by(shape.span());
    }

    /** The ray from the axis through a point, on which t is the radius. */
    Ray radiusThrough(double[] point) {
        double distance = distanceFromAxis(point);
        double[] direction = new double[3];
        direction[axis().first()] = distance > 0 ? firstOffset(point) / distance : 1;
        direction[axis().second()] = distance > 0 ? secondOffset(point) / distance : 0;
        double[] origin = point.clone();
        origin[axis().first()] = shape.firstCentre();
        origin[axis().second()] = shape.secondCentre();
        return new Ray(origin, direction);
    }

    /** Adds the values of t at which {@code origin + t * direction} meets the wall, extended beyond its ends. */
    void addCrossings(double[] origin, double[] direction, Intervals breaks) {
        double first = firstOffset(origin);
        double second = secondOffset(origin);
        double radius = radiusBeside(origin);
        double firstRate = direction[axis().first()];
        double secondRate = direction[axis().second()];
        double radiusRate = slope() * direction[axis().index()];
        double a = firstRate * firstRate + secondRate * secondRate - radiusRate * radiusRate;
        double halfB = first * firstRate + second * secondRate - radius * radiusRate;
        double c = first * first + second * second - radius * radius;
        double discriminant = halfB * halfB - a * c;
        if (discriminant >= 0) {
            // This form has no cancellation, and Intervals ignores the infinite root of a = 0.
            double q = -(halfB + Math.copySign(Math.sqrt(discriminant), halfB));
            breaks.add(q / a);
            breaks.add(c / q);
        }
    }
}

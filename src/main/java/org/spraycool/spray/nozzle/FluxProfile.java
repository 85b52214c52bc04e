package org.spraycool.spray.nozzle;

import java.util.List;

/** How the flow for each unit of solid angle varies from the axis to the edge: by radius in a cone, along a fan. */
public sealed interface FluxProfile {
    FluxProfile UNIFORM = new Uniform();

    /** The same flow in every direction. */
    record Uniform() implements FluxProfile {}

    /**
     * A Gaussian in the angle from the axis, cut off at the spray's edge.
     *
     * @param edgeRatio the flow for each unit of solid angle at the edge over that on the axis; above 1 the edge is
     *     the wetter
     */
    record Gaussian(double edgeRatio) implements FluxProfile {}

    /**
     * Volume flux measured on a plane square to the axis. Only its shape is used: the nozzle's flow rate sets the
     * scale. It is linear between the points, level inside the first and zero outside the last.
     *
     * @param distance from the nozzle to that plane
     * @param points in rising radius
     */
    record Patternator(double distance, List<Point> points) implements FluxProfile {

        /** The full angle that the outermost point subtends. */
        public double coneAngle() {
            return 2 * Math.atan2(points.get(points.size() - 1).radius(), distance);
        }
    }

    /** One reading of a patternator: the distance from the axis, and the flux there in any unit. */
    record Point(double radius, double flux) {}
}

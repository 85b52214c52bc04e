package org.spraycool.spray.nozzle;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.apache.commons.math3.geometry.enclosing.EnclosingBall;
import org.apache.commons.math3.geometry.enclosing.WelzlEncloser;
import org.apache.commons.math3.geometry.euclidean.twod.DiskGenerator;
import org.apache.commons.math3.geometry.euclidean.twod.Euclidean2D;
import org.apache.commons.math3.geometry.euclidean.twod.Vector2D;
import org.joml.Vector3d;
import org.spraycool.base.Outline;
import org.spraycool.base.Vector3;
import org.spraycool.spray.analytic.Footprint;

/** Places a nozzle as high as it can be with its whole footprint on the surface, and centres the footprint there. */
final class Inscription {
    private static final int EDGE_POINTS = 1024;
    private static final Vector3 UNIT_HEIGHT = new Vector3(0, 0, 1);

    private Inscription() {}

    /** A footprint from unit height: its centre, and how far it reaches from that along x and y. */
    private record Extent(double x, double y, double reachX, double reachY) {}

    /** Empty if the spray reaches the horizon, so that its footprint has no end. */
    static Optional<Vector3> position(Nozzle nozzle, NozzleFrame pose, SprayPattern pattern, Outline surface) {
        boolean round = surface.isDisc();
        Optional<Extent> found = pattern instanceof SprayPattern.Cone
                ? Footprint.of(nozzle, UNIT_HEIGHT).map(ellipse -> ofEllipse(ellipse, nozzle.azimuth(), round))
                : ofEdge(pose, pattern, round);
        return found.map(extent -> fitted(extent, surface));
    }

    private static Vector3 fitted(Extent extent, Outline surface) {
        double height = Math.min(
                (surface.xMax() - surface.xMin()) / (2 * extent.reachX()),
                (surface.yMax() - surface.yMin()) / (2 * extent.reachY()));
        return new Vector3(surface.centreX() - height * extent.x(), surface.centreY() - height * extent.y(), height);
    }

    private static Extent ofEllipse(Footprint ellipse, double azimuth, boolean round) {
        double major = ellipse.semiMajor();
        double minor = round ? major : ellipse.semiMinor();
        double cos = Math.cos(azimuth);
        double sin = Math.sin(azimuth);
        return new Extent(
                ellipse.centre().x(),
                ellipse.centre().y(),
                Math.hypot(major * cos, minor * sin),
                Math.hypot(major * sin, minor * cos));
    }

    private static Optional<Extent> ofEdge(NozzleFrame pose, SprayPattern pattern, boolean round) {
        List<Vector2D> edge = new ArrayList<>();
        Vector3d low = new Vector3d(Double.POSITIVE_INFINITY);
        Vector3d high = new Vector3d(Double.NEGATIVE_INFINITY);
        for (int k = 0; k < EDGE_POINTS; k++) {
            Vector3d ray = pose.toWorld(pattern.edge((double) k / EDGE_POINTS));
            if (ray.z > -1e-6) {
                return Optional.empty();
            }
            ray.div(-ray.z);
            edge.add(new Vector2D(ray.x, ray.y));
            low.min(ray);
            high.max(ray);
        }
        if (round) {
            EnclosingBall<Euclidean2D, Vector2D> circle =
                    new WelzlEncloser<>(1e-7 * low.distance(high), new DiskGenerator()).enclose(edge);
            Vector2D centre = circle.getCenter();
            return Optional.of(new Extent(centre.getX(), centre.getY(), circle.getRadius(), circle.getRadius()));
        }
        return Optional.of(
                new Extent((low.x + high.x) / 2, (low.y + high.y) / 2, (high.x - low.x) / 2, (high.y - low.y) / 2));
    }
}

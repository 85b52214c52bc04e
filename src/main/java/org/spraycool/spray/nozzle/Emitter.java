package org.spraycool.spray.nozzle;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.joml.Vector3d;
import org.spraycool.base.Vector3;
import org.spraycool.spray.analytic.Footprint;

/**
 * A nozzle with its place, drop size and speed worked out.
 *
 * @param nozzle as the case gave it
 * @param orifice as given, or as estimated if the size of the drops needed it
 * @param speed of the drops as they leave, m/s
 * @param footprint empty for a fan, and for a cone that reaches the horizon
 * @param breakup empty if the orifice is not given
 */
public record Emitter(
        Nozzle nozzle,
        Vector3 position,
        OptionalDouble orifice,
        double sauterDiameter,
        double speed,
        Optional<Footprint> footprint,
        Optional<BreakupRegime> breakup,
        NozzleFrame pose,
        SprayPattern pattern) {
    /** Where the straight lines of the spray meet: the orifice, or behind it if the source has a width. */
    public Vector3 apex() {
        return position.plus(nozzle.toApex());
    }

    /** Where the axis meets the plane z = 0; empty if it is level or points up. */
    public Optional<Vector3> aimPoint() {
        Vector3d axis = pose.axis();
        double range = -position.z() / axis.z;
        return axis.z < -1e-9
                ? Optional.of(new Vector3(position.x() + range * axis.x, position.y() + range * axis.y, 0))
                : Optional.empty();
    }

    public double flowRate() {
        return nozzle.flowRate();
    }

    /** Whether this is the spray that the ellipse model of CHF was made for. */
    public boolean isUniformFullCone() {
        return nozzle.type() == Nozzle.Type.FULL_CONE && nozzle.profile() instanceof FluxProfile.Uniform;
    }

    /**
     * Where straight rays round the edge end: on the plane z = 0, or in the air after the given length. The last point
     * repeats the first.
     */
    public List<Vector3> edgeEnds(int rays, double longest) {
        Vector3 from = apex();
        List<Vector3> ends = new ArrayList<>();
        for (int ray = 0; ray <= rays; ray++) {
            Vector3d way = pose.toWorld(pattern.edge((double) (ray % rays) / rays));
            boolean lands = -way.z * longest >= from.z();
            double length = lands ? -from.z() / way.z : longest;
            ends.add(new Vector3(
                    from.x() + length * way.x, from.y() + length * way.y, lands ? 0 : from.z() + length * way.z));
        }
        return ends;
    }
}

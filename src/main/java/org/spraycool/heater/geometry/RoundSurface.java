package org.spraycool.heater.geometry;

import static org.spraycool.base.InvalidCaseException.require;

import org.spraycool.base.Outline;
import org.spraycool.base.Vector3;
import org.spraycool.heater.Heater;

/**
 * A cylinder's wall as the test surface. Its maps are unrolled: x is the arc from the first of the axes across the
 * cylinder toward the second, and y is the coordinate along the cylinder.
 */
public record RoundSurface(CurvedWall wall) {
    public static RoundSurface of(Heater heater) {
        int[] parts = heater.surfaceIndices();
        Shape shape = heater.parts().get(parts[0]).shape();
        require(
                parts.length == 1 && shape instanceof Shape.Cylinder,
                "heater.surface",
                "only a single cylinder has a round side that can be the test surface",
                "Name one part that is a 'cylinder', or give the part's name alone for its face at z = 0.");
        return new RoundSurface(new CurvedWall(parts[0], Side.ROUND, (Shape.Cylinder) shape));
    }

    /** The largest, if the cylinder tapers. */
    public double radius() {
        return wall.largestRadius();
    }

    public Outline unrolled() {
        return new Span(-Math.PI * radius(), Math.PI * radius()).by(wall.shape().span());
    }

    /** The x of the unrolled wall beside a point. */
    public double arc(double[] point) {
        return radius() * Math.atan2(wall.secondOffset(point), wall.firstOffset(point));
    }

    /** The point of the wall at a place of its unrolled map. */
    public Vector3 rolled(double x, double y) {
        return Vector3.of(wall.pointAt(y, x / radius()));
    }
}

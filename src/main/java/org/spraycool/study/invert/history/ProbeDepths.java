package org.spraycool.study.invert.history;

import java.util.stream.Stream;
import org.apache.commons.math3.util.MathArrays;
import org.spraycool.base.Vector3;
import org.spraycool.heater.Heater;
import org.spraycool.heater.geometry.Axis;
import org.spraycool.heater.geometry.Solids;
import org.spraycool.heater.grid.PointInterpolation;
import org.spraycool.heater.material.Material;

/** How probes lie under a test surface, which is the face at z = 0 or a cylinder's wall. */
public final class ProbeDepths {
    private ProbeDepths() {}

    /** The point of the test surface above a point of the heater. */
    static double[] foot(Heater heater, double[] point) {
        return heater.roundSurface().map(round -> round.foot(point)).orElse(new double[] {point[0], point[1], 0});
    }

    public static double depth(Heater heater, double[] point) {
        return MathArrays.distance(point, foot(heater, point));
    }

    /** That of the test surface's material, m²/s; infinite if the case gives no heat capacity. */
    public static double diffusivity(Heater heater, double temperature) {
        Material top = heater.surfaceParts().get(0).material();
        return top.conductivity().at(Axis.Z, temperature)
                / (top.density().orElse(0)
                        * top.specificHeat().map(heat -> heat.at(temperature)).orElse(0.0));
    }

    /** A point moved deeper if that is in the same part, else shallower; in a thinner part it stays. */
    public static Vector3 moved(Heater heater, Vector3 at, double distance) {
        Solids solids = new Solids(heater);
        return Stream.of(-distance, distance)
                .map(shift -> heater.roundSurface()
                        .map(wall -> Vector3.of(wall.atRadius(at.array(), wall.distanceFromAxis(at.array()) + shift)))
                        .orElse(at.plus(new Vector3(0, 0, shift))))
                .filter(there -> PointInterpolation.partAt(solids, there) == PointInterpolation.partAt(solids, at))
                .findFirst()
                .orElse(at);
    }
}

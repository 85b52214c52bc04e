package org.spraycool.study.logs;

import java.util.ArrayList;
import java.util.List;
import org.spraycool.base.Outline;
import org.spraycool.base.Vector3;

/** Points on a horizontal section through the rig. */
public final class SectionPoints {
    /** Odd, so that one lies on the centre. */
    private static final int ACROSS = 21;

    /** A multiple of eight, so that a rectangle's corners and the middles of its sides are among them. */
    private static final int AROUND = 48;

    private SectionPoints() {}

    /** Points within the outline that stand for equal areas. */
    public static List<Vector3> within(Outline outline, double z) {
        List<Vector3> points = new ArrayList<>();
        for (int row = 0; row < ACROSS; row++) {
            for (int column = 0; column < ACROSS; column++) {
                double u = (2.0 * column + 1) / ACROSS - 1;
                double v = (2.0 * row + 1) / ACROSS - 1;
                if (!outline.isDisc() || u * u + v * v < 1) {
                    points.add(at(outline, u, v, z));
                }
            }
        }
        return points;
    }

    /** Points on the outline, scaled about its centre. */
    public static List<Vector3> around(Outline outline, double scale, double z) {
        List<Vector3> points = new ArrayList<>();
        for (int step = 0; step < AROUND; step++) {
            double u = Math.cos(2 * Math.PI * step / AROUND);
            double v = Math.sin(2 * Math.PI * step / AROUND);
            double reach = outline.isDisc() ? scale : scale / Math.max(Math.abs(u), Math.abs(v));
            points.add(at(outline, reach * u, reach * v, z));
        }
        return points;
    }

    private static Vector3 at(Outline outline, double u, double v, double z) {
        return new Vector3(
                (outline.xMin() * (1 - u) + outline.xMax() * (1 + u)) / 2,
                (outline.yMin() * (1 - v) + outline.yMax() * (1 + v)) / 2,
                z);
    }
}

package org.spraycool.study.logs;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.spraycool.base.Outline;
import org.spraycool.base.PlaneGrid;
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
        PlaneGrid grid =
                PlaneGrid.uniform(outline.xMin(), outline.xMax(), ACROSS, outline.yMin(), outline.yMax(), ACROSS);
        return IntStream.range(0, grid.size())
                .mapToObj(cell -> new Vector3(grid.centreX(cell), grid.centreY(cell), z))
                .filter(at -> !outline.isDisc()
                        || Math.hypot(at.x() - outline.centreX(), at.y() - outline.centreY()) < outline.radius())
                .toList();
    }

    /** Points on the outline, scaled about its centre. */
    public static List<Vector3> around(Outline outline, double scale, double z) {
        List<Vector3> points = new ArrayList<>();
        for (int step = 0; step < AROUND; step++) {
            double u = Math.cos(2 * Math.PI * step / AROUND);
            double v = Math.sin(2 * Math.PI * step / AROUND);
            double reach = (outline.isDisc() ? scale : scale / Math.max(Math.abs(u), Math.abs(v))) / 2;
            points.add(new Vector3(
                    outline.centreX() + reach * u * outline.width(),
                    outline.centreY() + reach * v * outline.height(),
                    z));
        }
        return points;
    }
}

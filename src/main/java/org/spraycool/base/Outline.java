package org.spraycool.base;

import java.util.List;

/**
 * The exact shape of a face in the plane z = 0, in metres: a rectangle, a disc, or several of them. The first four
 * components bound it.
 *
 * @param several the rectangles and discs that it is made of, which do not overlap; empty if it is one itself
 * @param holes empty discs within it, the smallest first; a hole's own holes are the inserts that stand in it
 */
public record Outline(
        double xMin,
        double xMax,
        double yMin,
        double yMax,
        boolean isDisc,
        List<Outline> several,
        List<Outline> holes) {
    public static Outline rectangle(double xMin, double xMax, double yMin, double yMax) {
        return new Outline(xMin, xMax, yMin, yMax, false, List.of(), List.of());
    }

    public static Outline disc(double x, double y, double radius) {
        return new Outline(x - radius, x + radius, y - radius, y + radius, true, List.of(), List.of());
    }

    /** The rectangle round some outlines. */
    public static Outline around(List<Outline> outlines) {
        return rectangle(
                outlines.stream().mapToDouble(Outline::xMin).min().orElseThrow(),
                outlines.stream().mapToDouble(Outline::xMax).max().orElseThrow(),
                outlines.stream().mapToDouble(Outline::yMin).min().orElseThrow(),
                outlines.stream().mapToDouble(Outline::yMax).max().orElseThrow());
    }

    public Outline withHoles(List<Outline> changed) {
        return new Outline(xMin, xMax, yMin, yMax, isDisc, several, changed);
    }

    /** The rectangles and discs that it is made of, which may span its holes. */
    public List<Outline> pieces() {
        return several.isEmpty() ? List.of(this) : several;
    }

    public double centreX() {
        return 0.5 * (xMin + xMax);
    }

    public double centreY() {
        return 0.5 * (yMin + yMax);
    }

    public double width() {
        return xMax - xMin;
    }

    public double height() {
        return yMax - yMin;
    }

    /** Of a disc. */
    public double radius() {
        return 0.5 * (xMax - xMin);
    }

    public double area() {
        double single = (isDisc ? Math.PI / 4 : 1) * (xMax - xMin) * (yMax - yMin);
        return (several.isEmpty() ? single : totalArea(several)) - totalArea(holes);
    }

    public static double totalArea(List<Outline> outlines) {
        return outlines.stream().mapToDouble(Outline::area).sum();
    }

    public boolean contains(double x, double y) {
        return encloses(x, y)
                && (holes.isEmpty() || !anyContains(holes, x, y))
                && (several.isEmpty() || anyContains(several, x, y));
    }

    /** Whether a point lies in its disc or rectangle, whatever pieces and holes it has. */
    public boolean encloses(double x, double y) {
        if (isDisc) {
            double dx = x - centreX();
            double dy = y - centreY();
            return dx * dx + dy * dy <= radius() * radius();
        }
        return x >= xMin && x <= xMax && y >= yMin && y <= yMax;
    }

    private static boolean anyContains(List<Outline> outlines, double x, double y) {
        for (Outline outline : outlines) {
            if (outline.contains(x, y)) {
                return true;
            }
        }
        return false;
    }

    /** Whether all four corners of a rectangle are inside. */
    public boolean covers(Outline box) {
        return contains(box.xMin, box.yMin)
                && contains(box.xMin, box.yMax)
                && contains(box.xMax, box.yMin)
                && contains(box.xMax, box.yMax);
    }
}

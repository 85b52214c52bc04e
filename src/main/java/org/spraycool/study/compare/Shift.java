package org.spraycool.study.compare;

import java.util.Arrays;
import org.spraycool.base.PlaneGrid;

/** A displacement in the plane of the wall, m. */
public record Shift(double x, double y) {
    public static final Shift NONE = new Shift(0, 0);

    /** Where the middle of a grid lies. */
    public static Shift centreOf(PlaneGrid grid) {
        return new Shift(grid.bounds().centreX(), grid.bounds().centreY());
    }

    public Shift minus(Shift other) {
        return plus(other.reversed());
    }

    public Shift plus(Shift other) {
        return new Shift(x + other.x, y + other.y);
    }

    public Shift reversed() {
        return new Shift(-x, -y);
    }

    public double length() {
        return Math.hypot(x, y);
    }

    public PlaneGrid move(PlaneGrid grid) {
        return new PlaneGrid(
                Arrays.stream(grid.xEdges()).map(edge -> edge + x).toArray(),
                Arrays.stream(grid.yEdges()).map(edge -> edge + y).toArray());
    }
}

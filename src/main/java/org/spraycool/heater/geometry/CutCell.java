package org.spraycool.heater.geometry;

import java.util.List;

/**
 * A cell that curved walls pass through.
 *
 * @param layers what fills the cell, and then the cylinders that cut it, in the case's order
 * @param parts those of the layers that are left with some volume
 * @param volumes of those parts
 * @param axis the axis of the last of those cylinders
 */
public record CutCell(int cell, int[] layers, int[] parts, double[] volumes, List<WallPiece> walls, Axis axis) {
    /** A piece of a curved wall. */
    public record WallPiece(CurvedWall wall, FacePiece piece) {}

    public double volumeOf(int part) {
        for (int index = 0; index < parts.length; index++) {
            if (parts[index] == part) {
                return volumes[index];
            }
        }
        return 0;
    }

    /** The area of curved wall between two parts in this cell. */
    public double sharedArea(int first, int second) {
        double area = 0;
        for (WallPiece wall : walls) {
            area += wall.piece().joins(first, second) ? wall.piece().area() : 0;
        }
        return area;
    }

    public boolean touch(int first, int second) {
        return sharedArea(first, second) > 0;
    }
}

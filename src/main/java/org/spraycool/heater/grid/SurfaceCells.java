package org.spraycool.heater.grid;

import java.util.List;
import java.util.Optional;
import org.spraycool.base.MapArithmetic;
import org.spraycool.base.Outline;
import org.spraycool.base.PlaneGrid;
import org.spraycool.heater.Condition;
import org.spraycool.heater.Heater;
import org.spraycool.heater.Wetting;
import org.spraycool.heater.geometry.CurvedWall;
import org.spraycool.heater.geometry.FacePiece;
import org.spraycool.heater.geometry.Ray;
import org.spraycool.heater.geometry.Side;
import org.spraycool.heater.geometry.Solids;
import org.spraycool.heater.geometry.TestSurface;

/** The window of the grid's plane z = 0 that the test surface lies in, and which faces the wall model cools. */
public final class SurfaceCells {
    /** An insert's piece must lie this share of its cell inside the outline: a crescent's centroid may lie just inside. */
    private static final double INSIDE = 0.05;

    /** A cylinder's wall is mapped in this many sectors. */
    private static final int SECTORS = 24;

    private final Solids solids;
    private final Grid grid;
    private final Wetting wetting;
    private final Outline outline;
    private final PlaneGrid plane;
    private final Optional<CurvedWall> round;

    /** Without a test surface the window is the whole plan, and none of it is surface. */
    public SurfaceCells(Solids solids, Grid grid, Wetting wetting) {
        this.solids = solids;
        this.grid = grid;
        this.wetting = wetting;
        Heater heater = solids.heater();
        // An insert is test surface right up to an open gap round it.
        outline = heater.hasSurface()
                ? heater.mappedOutline().withHoles(List.of())
                : solids.extent(0).by(solids.extent(1));
        round = heater.roundSurface();
        plane = round.map(this::unrolled).orElseGet(() -> grid.window(outline));
    }

    private PlaneGrid unrolled(CurvedWall wall) {
        return new PlaneGrid(
                MapArithmetic.of(SECTORS + 1, edge -> outline.xMax() * (2.0 * edge / SECTORS - 1)),
                grid.edgesOver(wall.axis().index(), outline.yMin(), outline.yMax()));
    }

    /** A patch of a curved wall, with its cell of the test surface if it is part of that. */
    Patch placed(Patch patch) {
        if (!solids.isSurface(patch.part(), patch.side())) {
            return patch;
        }
        CurvedWall wall = round.orElseThrow();
        double arc = wall.largestRadius() * wall.angleOf(patch.at());
        int cell = plane.cellNear(arc, patch.at()[wall.axis().index()]);
        return patch.onSurface(cell, wallCoupled() ? null : patch.condition());
    }

    public boolean wallCoupled() {
        return wetting != Wetting.NONE;
    }

    /** Whether a patch is on the test surface, inserts included. */
    public boolean contains(Patch patch) {
        return patch.surfaceCell() >= 0 && patch.surfaceCell() < plane.size();
    }

    /** Whether a piece of an upward face is test surface: that of a named part, or of an insert that does not insulate. */
    boolean isTestSurface(int cell, FacePiece piece) {
        int part = piece.later();
        if (solids.isSurface(part) || solids.ownCondition(part, Side.PLUS_Z) != null || !isInOutline(cell, piece)) {
            return solids.isSurface(part, Side.PLUS_Z);
        }
        return solids.isGoodConductor(part)
                || solids.isHeated(part)
                || solids.parts().filter(solids::isSurface).noneMatch(solids::isGoodConductor);
    }

    /** Whether liquid cools a piece of an upward face that is not test surface: by the wall model, or by the face's own h. */
    boolean isWetted(int cell, FacePiece piece) {
        Condition own = solids.ownCondition(piece.later(), Side.PLUS_Z);
        if (own != null) {
            return own instanceof Condition.Surroundings && !solids.isGoodConductor(piece.later());
        }
        return wetting == Wetting.SPRAY
                ? isOpen(solids, piece.at())
                : wetting == Wetting.OUTLINE && isInOutline(cell, piece);
    }

    /** Whether a point of an upward face is at or below z = 0, with no part between it and that plane. */
    static boolean isOpen(Solids solids, double[] at) {
        if (at[2] >= -TestSurface.FLUSH) {
            return at[2] <= TestSurface.FLUSH;
        }
        double[] above = {at[0], at[1], at[2] + GridBuilder.COINCIDENT * solids.size()};
        Ray.Hit cover = new Ray(above, new double[] {0, 0, 1}).firstHit(solids);
        return cover == null || cover.z() > TestSurface.FLUSH;
    }

    private boolean isInOutline(int cell, FacePiece piece) {
        double[] at = piece.at();
        double dx = INSIDE * grid.width(cell, 0);
        double dy = INSIDE * grid.width(cell, 1);
        return solids.heater().hasSurface()
                && round.isEmpty()
                && Math.abs(at[2]) <= TestSurface.FLUSH
                && outline.covers(Outline.rectangle(at[0] - dx, at[0] + dx, at[1] - dy, at[1] + dy));
    }

    public PlaneGrid plane() {
        return plane;
    }

    /** The surface cell above a cell of the heater's grid. */
    int indexOf(int cell) {
        double[] centre = grid.centre(cell);
        return plane.cellNear(centre[0], centre[1]);
    }
}

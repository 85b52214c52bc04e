package org.spraycool.heater.geometry;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.spraycool.base.MapArithmetic;
import org.spraycool.heater.grid.Grid;

/**
 * Measures cut cells and their faces as {@link CellSlicer} does. Upright cylinders cut every cell of a column alike, so
 * there it slices one cell and stretches its pieces to the others.
 */
final class UprightSlices {
    private static final int Z = 2;

    private final Solids solids;
    private final Grid grid;

    /** The last face that was sliced, by column and axis. */
    private final @Nullable Face[] faces;

    private record Face(int cell, double position, int[] below, int[] above, List<FacePiece> pieces) {}

    UprightSlices(Solids solids, Grid grid) {
        this.solids = solids;
        this.grid = grid;
        faces = new Face[3 * grid.stride(Z)];
    }

    /** @param known the cell below, if that is cut */
    CutCell cell(int cell, int[] layers, @Nullable CutCell known) {
        if (known == null || !Arrays.equals(known.layers(), layers) || !isUpright(layers)) {
            return CellSlicer.cell(solids, grid, cell, layers);
        }
        double stretch = grid.width(cell, Z) / grid.width(known.cell(), Z);
        double[] volumes = MapArithmetic.of(known.parts().length, index -> stretch * known.volumes()[index]);
        List<CutCell.WallPiece> walls = new ArrayList<>(known.walls().size());
        for (CutCell.WallPiece wall : known.walls()) {
            walls.add(new CutCell.WallPiece(
                    wall.wall(), moved(wall.piece(), stretch, grid.span(cell, Z).middle())));
        }
        return new CutCell(cell, known.layers(), known.parts(), volumes, walls, known.axis());
    }

    List<FacePiece> face(int cell, int axis, double position, int[] below, int[] above) {
        int slot = 3 * (cell % grid.stride(Z)) + axis;
        Face known = faces[slot];
        if (known == null
                || (axis != Z && known.position() != position)
                || !Arrays.equals(known.below(), below)
                || !Arrays.equals(known.above(), above)) {
            List<FacePiece> sliced = CellSlicer.face(solids, grid, cell, axis, position, below, above);
            faces[slot] = isUpright(below) && isUpright(above) ? new Face(cell, position, below, above, sliced) : null;
            return sliced;
        }
        double stretch = axis == Z ? 1 : grid.width(cell, Z) / grid.width(known.cell(), Z);
        List<FacePiece> pieces = new ArrayList<>(known.pieces().size());
        for (FacePiece piece : known.pieces()) {
            pieces.add(moved(
                    piece, stretch, axis == Z ? position : grid.span(cell, Z).middle()));
        }
        return pieces;
    }

    private static FacePiece moved(FacePiece piece, double stretch, double z) {
        return piece.moved(stretch, new double[] {piece.at()[0], piece.at()[1], z});
    }

    private boolean isUpright(int[] layers) {
        for (int layer = 1; layer < layers.length; layer++) {
            for (CurvedWall wall : solids.walls(layers[layer])) {
                if (!wall.isParallelTo(Z)) {
                    return false;
                }
            }
        }
        return true;
    }
}

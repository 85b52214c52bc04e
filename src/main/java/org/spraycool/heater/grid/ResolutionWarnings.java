package org.spraycool.heater.grid;

import static org.spraycool.base.Text.millimetres;

import java.util.ArrayList;
import java.util.List;
import org.spraycool.base.ResultWarning;
import org.spraycool.base.WarningKind;
import org.spraycool.heater.Part;
import org.spraycool.heater.geometry.CurvedWall;
import org.spraycool.heater.geometry.PartMeasurements;
import org.spraycool.heater.geometry.Solids;
import org.spraycool.heater.geometry.Span;

/** Warns of curved features and hot spots that are too small for the grid. Flat faces always lie on it. */
public final class ResolutionWarnings {
    private static final double LEAST_CELLS = 1.5;
    private static final int LEAST_CELLS_ACROSS_SURFACE = 8;

    /** Of the cells that a hot spot needs. */
    private static final double LEAST_SHARE_OF_CELLS = 0.33;

    private ResolutionWarnings() {}

    public static List<ResultWarning> warnings(Solids solids, PartMeasurements survey, Grid grid) {
        List<ResultWarning> warnings = new ArrayList<>();
        for (int part = 0; part < solids.count(); part++) {
            for (CurvedWall wall : solids.walls(part)) {
                double radius = wall.largestRadius();
                double ring = solids.thinnestRing(wall);
                double cell = widestCell(grid, wall, radius);
                if (survey.volume(part) > 0 && Math.min(radius, ring) < LEAST_CELLS * cell) {
                    String feature = ring < radius
                            ? "a ring or gap only " + millimetres(ring) + " thick at its wall"
                            : "a radius of only " + millimetres(radius);
                    warnings.add(new ResultWarning(
                            WarningKind.UNRESOLVED_FEATURE,
                            "Part '" + solids.name(part) + "' has " + feature + ", where cells are up to "
                                    + millimetres(cell) + " wide, so temperatures near it are rough.",
                            "Refine 'heater.grid', or describe a thin layer as a contact resistance."));
                    break;
                }
            }
        }
        solids.heater().parts().forEach(part -> checkHotSpots(part, grid, warnings));
        int across = solids.parts()
                .filter(solids::isSurface)
                .mapToObj(solids::shape)
                .mapToInt(shape -> cellsAcross(grid, shape.extent(0), shape.extent(1)))
                .min()
                .orElse(Integer.MAX_VALUE);
        if (across < LEAST_CELLS_ACROSS_SURFACE) {
            warnings.add(new ResultWarning(
                    WarningKind.COARSE_SURFACE,
                    "Cells across the test surface: " + across + ". It takes at least " + LEAST_CELLS_ACROSS_SURFACE
                            + " to show how temperature varies over it."));
        }
        return warnings;
    }

    private static void checkHotSpots(Part part, Grid grid, List<ResultWarning> warnings) {
        for (HotSpots.Spot spot : HotSpots.of(part)) {
            int across = cellsAcross(grid, spot.x(), spot.y());
            if (across < LEAST_SHARE_OF_CELLS * spot.width() / spot.cell()) {
                warnings.add(new ResultWarning(
                        WarningKind.UNRESOLVED_FEATURE,
                        "Part '" + part.name() + "' has a hot spot " + millimetres(spot.width()) + " wide with only "
                                + across + " cells across it, so its temperature is rough.",
                        "Use a smaller 'heater.grid.cell', and a 'growth' above 1."));
                return;
            }
        }
    }

    private static int cellsAcross(Grid grid, Span x, Span y) {
        return Math.min(cellsIn(grid, 0, x), cellsIn(grid, 1, y));
    }

    private static int cellsIn(Grid grid, int axis, Span span) {
        return grid.nearestEdge(axis, span.max()) - grid.nearestEdge(axis, span.min());
    }

    private static double widestCell(Grid grid, CurvedWall wall, double radius) {
        double widest = 0;
        for (int axis : new int[] {wall.axis().first(), wall.axis().second()}) {
            double centre = wall.shape().extent(axis).middle();
            double[] widths = grid.widths(axis);
            int last = grid.locate(axis, centre + 0.999 * radius);
            for (int place = grid.locate(axis, centre - 0.999 * radius); place <= last; place++) {
                widest = Math.max(widest, widths[place]);
            }
        }
        return widest;
    }
}

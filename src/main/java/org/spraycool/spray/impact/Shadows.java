package org.spraycool.spray.impact;

import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.spraycool.base.Outline;
import org.spraycool.base.PlaneGrid;
import org.spraycool.spray.Obstacles;
import org.spraycool.spray.Spray;
import org.spraycool.spray.nozzle.Emitter;

/**
 * The share of the test surface in each cell of a grid that one nozzle's drops can reach. It is the same for every size
 * of drop, so it is found once, when a tube first lands there. Threads share it.
 *
 * @param pages one more than each share, or 0 until it is known. Two threads may both find it, and get the same.
 */
public record Shadows(Emitter nozzle, Obstacles obstacles, Outline surface, PlaneGrid grid, float[][] pages) {
    /** Fibonacci numbers: so many points of a cell look for the edge of a shadow, and so many then measure it. */
    private static final int FEW_POINTS = 5;

    private static final int MANY_POINTS = 55;
    private static final double GOLDEN = (Math.sqrt(5) - 1) / 2;

    /** Cells are stored in pages of this many, since each of many nozzles wets few of them. */
    private static final int PAGE = 256;

    /** Those of each nozzle, on the targets' common grid. Empty if no part casts any. */
    public static Map<Emitter, Shadows> of(Spray spray, List<MapTarget> targets) {
        Map<Emitter, Shadows> shadows = new IdentityHashMap<>();
        spray.obstacles().filter(Obstacles::castsShadows).ifPresent(parts -> {
            PlaneGrid grid = MapTarget.common(targets);
            for (Emitter nozzle : spray.emitters()) {
                float[][] pages = new float[grid.size() / PAGE + 1][];
                shadows.put(nozzle, new Shadows(nozzle, parts, spray.surface().orElseThrow(), grid, pages));
            }
        });
        return shadows;
    }

    /** The share, or the given one if the cell holds too little of the surface to tell. */
    double openShare(int cell, double otherwise) {
        float[] page = pages[cell / PAGE];
        if (page == null) {
            page = new float[PAGE];
            pages[cell / PAGE] = page;
        }
        if (page[cell % PAGE] == 0) {
            page[cell % PAGE] = 1 + measure(cell);
        }
        return Float.isNaN(page[cell % PAGE]) ? otherwise : page[cell % PAGE] - 1;
    }

    private float measure(int cell) {
        float share = measure(cell, FEW_POINTS);
        for (int corner = 0; corner < 4; corner++) {
            if (openAt(cell, corner % 2, corner >> 1) != share) {
                return measure(cell, MANY_POINTS);
            }
        }
        return share;
    }

    private float measure(int cell, int points) {
        int onSurface = 0;
        float reached = 0;
        for (int k = 0; k < points; k++) {
            float own = openAt(cell, (k + 0.5) / points, (k * GOLDEN + 0.5) % 1);
            onSurface += Float.isNaN(own) ? 0 : 1;
            reached += own > 0 ? 1 : 0;
        }
        return reached / onSurface;
    }

    /** At so much of a cell's width and height: 1 in the open, 0 in a shadow, and NaN off the surface. */
    private float openAt(int cell, double alongX, double alongY) {
        double x = grid.centreX(cell) + (alongX - 0.5) * grid.width(cell);
        double y = grid.centreY(cell) + (alongY - 0.5) * grid.height(cell);
        if (!surface.contains(x, y)) {
            return Float.NaN;
        }
        return obstacles.landingHeight(nozzle, x, y) == Obstacles.INTERCEPTED ? 0 : 1;
    }
}

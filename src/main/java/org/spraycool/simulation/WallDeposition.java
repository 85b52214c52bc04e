package org.spraycool.simulation;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.spraycool.base.MapArithmetic;
import org.spraycool.base.PlaneGrid;
import org.spraycool.heater.grid.WettedWall;
import org.spraycool.spray.impact.ImpactMap;
import org.spraycool.spray.impact.ImpactMap.Quantity;
import org.spraycool.wall.film.Deposition;
import org.spraycool.wall.film.FilmPaths;

/** Shares the tracked drops among the faces of the wetted wall, and lays out the film that runs from them. */
final class WallDeposition {
    private final SurfaceGrid surface;
    private final ImpactMap onSurface;
    private final ImpactMap onRig;
    private final WettedWall.Relief relief;
    private final int[] cellOf;

    /** The area of test surface in each cell of the plan. */
    private final double[] covered;

    private WallDeposition(SurfaceGrid surface, ImpactMap onSurface, ImpactMap onRig) {
        this.surface = surface;
        this.onSurface = onSurface;
        this.onRig = onRig;
        WettedWall wall = surface.wall().orElseThrow();
        relief = wall.relief(onRig.grid());
        cellOf = IntStream.range(0, wall.areas().length)
                .mapToObj(wall::centre)
                .mapToInt(at -> relief.grid().cellNear(at.x(), at.y()))
                .toArray();
        covered = new double[relief.grid().size()];
        for (int face = 0; face < surface.area().length; face++) {
            covered[cellOf[face]] = surface.area()[face];
        }
    }

    /**
     * @param onSurface for each unit of the test surface's area
     * @param onRig all that lands on the rig's upward faces, for each unit of its cells' area; empty for a bare test surface
     * @param temperature of the drops, K
     */
    static FilmPaths paths(SurfaceGrid surface, ImpactMap onSurface, Optional<ImpactMap> onRig, double temperature) {
        if (onRig.isPresent()) {
            return new WallDeposition(surface, onSurface, onRig.get()).paths(temperature);
        }
        PlaneGrid grid = surface.grid();
        Deposition deposit = deposition(grid, surface.area(), onSurface::value, temperature);
        double[] heights =
                surface.wall().map(wall -> wall.relief(grid).height()).orElse(new double[grid.size()]);
        // Liquid that runs off a single surface never returns, so the corners round a disc need not be gaps.
        if (surface.outline().several().isEmpty() && surface.outline().holes().isEmpty()) {
            Arrays.setAll(heights, cell -> Math.max(0, heights[cell]));
        }
        return new FilmPaths(deposit, deposit, IntStream.range(0, grid.size()).toArray(), heights);
    }

    private FilmPaths paths(double temperature) {
        return new FilmPaths(
                deposition(surface.grid(), surface.wallArea(), this::onFaces, temperature),
                deposition(relief.grid(), relief.area(), this::onPlan, temperature),
                cellOf,
                relief.height());
    }

    private static Deposition deposition(
            PlaneGrid grid, double[] area, Function<Quantity, double[]> map, double temperature) {
        return new Deposition(
                grid,
                area,
                map.apply(Quantity.VOLUME_FLUX),
                map.apply(Quantity.PRESSURE),
                map.apply(Quantity.MOMENTUM_X),
                map.apply(Quantity.MOMENTUM_Y),
                map.apply(Quantity.SAUTER_DIAMETER),
                temperature);
    }

    private double[] onFaces(Quantity quantity) {
        double[] own = onSurface.value(quantity);
        double[] beside = beside(quantity);
        return MapArithmetic.of(cellOf.length, face -> face < own.length ? own[face] : beside[cellOf[face]]);
    }

    /** The mean over the faces in each cell. */
    private double[] onPlan(Quantity quantity) {
        double[] own = onSurface.value(quantity);
        double[] mean = beside(quantity);
        for (int face = 0; face < own.length; face++) {
            int cell = cellOf[face];
            if (quantity == Quantity.SAUTER_DIAMETER) {
                mean[cell] = own[face] > 0 ? own[face] : mean[cell];
            } else if (covered[cell] > 0) {
                mean[cell] += (own[face] - mean[cell]) * covered[cell] / relief.area()[cell];
            }
        }
        return mean;
    }

    /** What each cell gets off the test surface, for each unit of that area. */
    private double[] beside(Quantity quantity) {
        double[] all = onRig.value(quantity);
        double[] rest = all.clone();
        for (int face = 0; face < surface.area().length && quantity != Quantity.SAUTER_DIAMETER; face++) {
            int cell = cellOf[face];
            double share = covered[cell] / relief.grid().area(cell);
            // The difference is rounding error where the test surface takes nearly all of the cell's area or drops.
            boolean lands = share < 0.999
                    && 0.999 * onRig.volumeFlux()[cell] > share * onSurface.volumeFlux()[face];
            rest[cell] = lands ? (all[cell] - share * onSurface.value(quantity)[face]) / (1 - share) : 0;
        }
        return quantity == Quantity.PRESSURE ? MapArithmetic.of(rest.length, cell -> Math.max(0, rest[cell])) : rest;
    }
}

package org.spraycool.simulation;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.spraycool.base.MapArithmetic;
import org.spraycool.base.PlaneGrid;
import org.spraycool.base.Progress;
import org.spraycool.base.Vector3;
import org.spraycool.base.Workers;
import org.spraycool.simulation.array.SensorArray;
import org.spraycool.simulation.result.SprayResult;
import org.spraycool.spray.Spray;
import org.spraycool.spray.Tracker;
import org.spraycool.spray.Tracking;
import org.spraycool.spray.analytic.AnalyticFlux;
import org.spraycool.spray.impact.ImpactMap;
import org.spraycool.spray.impact.MapTarget;
import org.spraycool.spray.nozzle.Emitter;
import org.spraycool.wall.film.FilmPaths;

/**
 * A spray tracked onto the test surface's grid, the array and the rest of the rig. It does not depend on the area of
 * surface in each cell, so it is tracked while the heater's grid is built.
 */
record TrackedSpray(Spray spray, Tracking tracking, Optional<ImpactMap> onArray, Optional<ImpactMap> onRig) {
    static TrackedSpray of(
            Spray spray,
            PlaneGrid grid,
            Optional<PlaneGrid> plan,
            Optional<SensorArray> array,
            Workers workers,
            Progress progress) {
        List<MapTarget> targets = new ArrayList<>(List.of(new MapTarget(grid, MapTarget.Region.SURFACE)));
        array.ifPresent(sensors -> targets.add(new MapTarget(sensors.grid(), MapTarget.Region.PLANE)));
        plan.ifPresent(whole -> targets.add(new MapTarget(whole, MapTarget.Region.RIG)));
        Tracking tracking = Tracker.trackOnto(spray, targets, workers, progress);
        List<ImpactMap> maps = tracking.maps();
        return new TrackedSpray(
                spray, tracking, array.map(sensors -> maps.get(1)), plan.map(whole -> maps.get(maps.size() - 1)));
    }

    /** What lands on a surface, and the film that runs from it. */
    SprayResult on(SurfaceGrid surface) {
        ImpactMap map = onSurface(tracking.maps().get(0), surface);
        List<Emitter> emitters = spray.emitters();
        FilmPaths paths = WallDeposition.paths(surface, map, onRig, tracking.meanImpactTemperature());
        return new SprayResult(
                emitters,
                tracking,
                surface.outline(),
                surface.area(),
                map,
                new AnalyticFlux(emitters, map.grid()),
                onArray.map(own -> new SprayResult.OnArray(own, new AnalyticFlux(emitters, own.grid()))),
                paths,
                spray.obstacles().map(parts -> new SprayResult.OnRig(paths.onPlan(), parts)));
    }

    /** The tracker counts by the whole cell, of which only a part may be inside the outline. */
    private static ImpactMap onSurface(ImpactMap tally, SurfaceGrid surface) {
        double[] inOutline = surface.area().clone();
        // Drops on an insulating insert land inside the outline too.
        for (int face = inOutline.length; face < surface.wallArea().length; face++) {
            Vector3 at = surface.placeOf(face);
            if (surface.outline().contains(at.x(), at.y())) {
                inOutline[surface.grid().cellNear(at.x(), at.y())] += surface.wallArea()[face];
            }
        }
        return tally.withFluxesTimes(MapArithmetic.of(
                inOutline.length,
                cell -> surface.area()[cell] > 0 ? surface.grid().area(cell) / inOutline[cell] : 0));
    }
}

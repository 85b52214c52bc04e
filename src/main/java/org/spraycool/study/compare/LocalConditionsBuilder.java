package org.spraycool.study.compare;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.spraycool.base.InvalidCaseException;
import org.spraycool.base.MapArithmetic;
import org.spraycool.base.PlaneGrid;
import org.spraycool.base.Progress;
import org.spraycool.base.Vector3;
import org.spraycool.base.Workers;
import org.spraycool.simulation.Case;
import org.spraycool.simulation.Plan;
import org.spraycool.simulation.Simulation;
import org.spraycool.simulation.result.Result;
import org.spraycool.simulation.result.SprayResult;
import org.spraycool.simulation.result.SurfaceResult;
import org.spraycool.spray.Spray;
import org.spraycool.spray.SprayResolver;
import org.spraycool.spray.Tracker;
import org.spraycool.spray.Tracking;
import org.spraycool.spray.impact.ImpactMap;
import org.spraycool.spray.nozzle.Nozzle;
import org.spraycool.wall.film.Deposition;
import org.spraycool.wall.film.FilmPaths;

/** Sets the {@link LocalConditions} of one map: tracks its spray, moved as asked, and finds the wall's temperature. */
final class LocalConditionsBuilder {
    private final MapRequest request;
    private final Workers workers;
    private final Progress progress;
    private final Simulation simulation;
    final Plan plan;
    private final Map<Aim, Result> blocks = new HashMap<>();

    /** How far the nozzles are moved, and by what their parcels are divided. */
    record Aim(Shift shift, int thinning) {}

    LocalConditionsBuilder(MapRequest request, Workers workers, Progress progress) {
        this.request = request;
        this.workers = workers;
        this.progress = progress;
        simulation = new Simulation(workers, progress);
        plan = simulation.check(request.given());
        InvalidCaseException.require(
                !request.solvesBlock() || request.given().heater().isPresent(),
                "sensor_array",
                "nothing gives the wall's temperature, on which "
                        + request.measurand().label() + " depends",
                "Add sensor_array.temperature or a 'heater', or give --wall-temperature.");
    }

    Tracking track(PlaneGrid grid, Aim aim) {
        Case moved = moved(aim);
        Spray spray = SprayResolver.resolve(
                moved.nozzles(), moved.droplets(), moved.coolant().orElseThrow(), plan.outline());
        return Tracker.track(spray, List.of(grid), workers, progress);
    }

    /** The conditions under a spray that was tracked with this aim. A measured pressure moves with the nozzles. */
    LocalConditions build(Tracking tracking, Aim aim, Optional<LocalMap> measuredPressure) {
        ImpactMap impacts = tracking.maps().get(0);
        PlaneGrid grid = impacts.grid();
        // These cells are parts of heaters: one that is mostly covered counts, and the heater is judged as a whole.
        double[] pressure = measuredPressure
                .map(map -> aim.shift.move(map.grid()).meansOn(grid, map.values(), cell -> 1, 0.5))
                .orElse(impacts.pressure());
        InvalidCaseException.require(
                block(aim)
                        .filter(block -> block.status() == Result.Status.BURNOUT)
                        .isEmpty(),
                "",
                "the load is above CHF, so the case gives no wall temperature",
                "Lower the load, or give --wall-temperature.");
        Optional<SprayResult> landed = block(aim).flatMap(Result::spray);
        Optional<SurfaceResult> solved = block(aim).flatMap(Result::surface);
        PlaneGrid face = landed.map(spray -> spray.map().grid()).orElse(grid);
        double[] area = landed.map(SprayResult::area).orElseGet(() -> MapArithmetic.of(grid.size(), grid::area));
        LocalMap surface =
                new LocalMap(face, solved.map(SurfaceResult::temperature).orElseGet(() -> temperatures(face)));
        Deposition onHeaters = new Deposition(
                grid,
                area,
                impacts.volumeFlux(),
                impacts.pressure(),
                impacts.momentumX(),
                impacts.momentumY(),
                impacts.sauterDiameter(),
                tracking.meanImpactTemperature());

        return new LocalConditions(
                Optional.of(request.heaters()),
                grid,
                LocalConditions.sprays(onHeaters, pressure),
                solved.isPresent() ? surface.within(area).meansOn(grid) : temperatures(grid),
                () -> landed.map(SprayResult::paths).orElseGet(() -> new FilmPaths(onHeaters)),
                surface,
                area);
    }

    /** The spray on the case's heater block, if it has one, and the block's temperatures if they are needed. */
    Optional<Result> block(Aim aim) {
        return request.given().heater().map(heater -> blocks.computeIfAbsent(aim, this::solve));
    }

    private Result solve(Aim aim) {
        return request.solvesBlock() ? simulation.run(moved(aim)) : simulation.spray(moved(aim));
    }

    private Case moved(Aim aim) {
        Case given = request.given();
        Vector3 shift = new Vector3(aim.shift.x(), aim.shift.y(), 0);
        List<Nozzle> nozzles = plan.emitters().stream()
                .map(emitter -> emitter.nozzle()
                        .withPose(
                                emitter.nozzle().inclination(),
                                emitter.nozzle().azimuth(),
                                Optional.of(emitter.position().plus(shift))))
                .toList();
        return new Case(
                given.name(),
                given.coolant(),
                aim.shift.length() == 0 ? given.nozzles() : nozzles,
                aim.thinning == 1
                        ? given.droplets()
                        : given.droplets().withParcels(Math.max(1, plan.parcels() / aim.thinning)),
                given.heater(),
                given.wall(),
                given.correlations(),
                given.sensorArray(),
                given.time());
    }

    /** A measured temperature is carried on beyond its map, and across its gaps, for the film that runs there. */
    private double[] temperatures(PlaneGrid grid) {
        if (request.temperatureSource() != MapRequest.TemperatureSource.MEASURED) {
            double held = request.array().temperature().orElse(Double.NaN);
            return MapArithmetic.filled(grid.size(), request.wallTemperature().orElse(held));
        }
        double[] known = request.measured().flatMap(Measurement::temperature).orElseThrow();
        double mean = Arrays.stream(known).filter(Double::isFinite).average().orElse(Double.NaN);
        PlaneGrid heaters = request.heaters();
        return MapArithmetic.of(grid.size(), cell -> {
            double nearest = known[heaters.cellNear(grid.centreX(cell), grid.centreY(cell))];
            return Double.isNaN(nearest) ? mean : nearest;
        });
    }
}

package org.spraycool.study.compare;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.spraycool.base.MapArithmetic;
import org.spraycool.base.Outline;
import org.spraycool.base.PlaneGrid;
import org.spraycool.simulation.result.Result;
import org.spraycool.simulation.result.SprayResult;
import org.spraycool.simulation.result.SurfaceResult;
import org.spraycool.spray.Tracking;
import org.spraycool.spray.impact.ImpactMap;
import org.spraycool.wall.correlation.LocalSpray;
import org.spraycool.wall.correlation.LocalValue;
import org.spraycool.wall.film.Deposition;
import org.spraycool.wall.film.FilmPaths;

/**
 * The spray and the wall, cell by cell: all that a model needs.
 *
 * @param heaters over which a prediction is averaged; absent to average it over the whole test surface
 * @param grid finer than the heaters
 * @param sprays on that grid, with the measured pressure if there is one; it is NaN where its map does not reach
 * @param temperature on that grid, K; NaN off the test surface, and if the quantity needs none
 * @param film its paths over the wetted wall, whose first faces are the cells of the test surface
 * @param surface the temperature of the whole test surface
 * @param area of test surface in each of those cells
 */
public record LocalConditions(
        Optional<PlaneGrid> heaters,
        PlaneGrid grid,
        List<LocalSpray> sprays,
        double[] temperature,
        Supplier<FilmPaths> film,
        LocalMap surface,
        double[] area) {

    /** The spray's edge crosses a heater if it changes by more than this factor there. */
    private static final int EDGE = 10;

    /** On the grid on which the spray was tracked. The heater block, if there is one, gives the test surface. */
    static LocalConditions of(
            MapRequest request, Tracking tracking, Optional<Result> block, Optional<LocalMap> measuredPressure) {
        ImpactMap impacts = tracking.maps().get(0);
        PlaneGrid grid = impacts.grid();
        // These cells are parts of heaters: one that is mostly covered counts, and the heater is judged as a whole.
        double[] pressure = measuredPressure
                .map(map -> map.grid().meansOn(grid, map.values(), cell -> 1, 0.5))
                .orElse(impacts.pressure());
        Optional<SprayResult> landed = block.flatMap(Result::spray);
        Optional<SurfaceResult> solved = block.flatMap(Result::surface);
        PlaneGrid face = landed.map(spray -> spray.map().grid()).orElse(grid);
        double[] area = landed.map(SprayResult::area).orElseGet(() -> MapArithmetic.of(grid.size(), grid::area));
        LocalMap surface = new LocalMap(
                face, solved.map(SurfaceResult::temperature).orElseGet(() -> request.wallTemperatures(face)));
        Deposition onHeaters = new Deposition(
                grid,
                area,
                impacts.volumeFlux(),
                impacts.pressure(),
                impacts.value(ImpactMap.Quantity.MOMENTUM_X),
                impacts.value(ImpactMap.Quantity.MOMENTUM_Y),
                impacts.sauterDiameter(),
                tracking.meanImpactTemperature());

        return new LocalConditions(
                Optional.of(request.heaters()),
                grid,
                sprays(onHeaters, pressure),
                solved.isPresent() ? surface.within(area).meansOn(grid) : request.wallTemperatures(grid),
                () -> landed.map(SprayResult::paths).orElseGet(() -> new FilmPaths(onHeaters)),
                surface,
                area);
    }

    static List<LocalSpray> sprays(Deposition drops, double[] pressure) {
        return IntStream.range(0, pressure.length)
                .mapToObj(cell -> LocalSpray.on(drops, cell).withPressure(pressure[cell]))
                .toList();
    }

    LocalMap map(LocalValue value) {
        return new LocalMap(grid, MapArithmetic.of(grid.size(), cell -> value.at(sprays.get(cell), temperature[cell])));
    }

    /** The mean on each heater, or the one mean of the test surface. */
    double[] means(LocalMap map) {
        return heaters.map(map::meansOn).orElseGet(() -> new double[] {MapArithmetic.mean(map.values(), area)});
    }

    public double[] means(ToDoubleFunction<LocalSpray> value) {
        return means(map((spray, wall) -> value.applyAsDouble(spray)));
    }

    public double[] meanTemperatures() {
        return means(new LocalMap(grid, temperature));
    }

    List<LocalSpray> meanSprays() {
        double[] flux = means(LocalSpray::volumeFlux);
        double[] pressure = means(LocalSpray::pressure);
        double[] momentum = means(LocalSpray::momentumFlux);
        double[] surface = means(spray -> spray.isDry() ? 0 : spray.volumeFlux() / spray.sauterDiameter());
        return IntStream.range(0, flux.length)
                .mapToObj(
                        i -> new LocalSpray(flux[i], flux[i] > 0 ? flux[i] / surface[i] : 0, pressure[i], momentum[i]))
                .toList();
    }

    /** Whether the spray's edge crosses a heater, or the subdivisions next to it. */
    boolean isOnEdge(int heater, ToDoubleFunction<LocalSpray> value) {
        PlaneGrid array = heaters.orElseThrow();
        Outline widened = array.inner(heater, 1 + grid.width(0) / array.width(heater));
        DoubleSummaryStatistics seen = new DoubleSummaryStatistics();
        grid.forEachOverlap(widened, (cell, shared) -> seen.accept(value.applyAsDouble(sprays.get(cell))));
        return seen.getMax() > EDGE * seen.getMin();
    }
}

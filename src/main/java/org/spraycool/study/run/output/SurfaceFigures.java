package org.spraycool.study.run.output;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.spraycool.base.MapArithmetic;
import org.spraycool.base.Outline;
import org.spraycool.base.PlaneGrid;
import org.spraycool.format.report.HeatMap;
import org.spraycool.format.report.Scale;
import org.spraycool.format.report.Section;
import org.spraycool.format.report.Trace;
import org.spraycool.format.result.Field;
import org.spraycool.heater.solver.HeaterState;
import org.spraycool.simulation.result.ChfResult;
import org.spraycool.simulation.result.Result;
import org.spraycool.simulation.result.SprayResult;
import org.spraycool.simulation.result.SurfaceResult;
import org.spraycool.spray.nozzle.Emitter;

/**
 * Maps of the test surface or the heater array, with the analytic footprints on top.
 *
 * @param area of each cell; a map is blank where it is zero
 * @param edge of the test surface, to which the maps are cut
 */
record SurfaceFigures(PlaneGrid grid, double[] area, Optional<Outline> edge, List<Emitter> emitters) {
    /** More would hide the map. The plan of the rig shows them all. */
    private static final int MOST_FOOTPRINTS = 36;

    /** The surface's fields that are drawn, by their names. */
    private static final Map<String, String> TITLES = Map.of(
            "temperature", "Surface temperature",
            "heat_flux", "Heat flux from the surface",
            "h", "Heat transfer coefficient, on the inlet",
            "critical_flux", "Local critical heat flux",
            "film_temperature", "Temperature of the liquid film");

    static SurfaceFigures of(PlaneGrid grid, double[] area, Result result) {
        Optional<Outline> edge = result.heater()
                .filter(HeaterState::hasSurface)
                .map(state -> state.heater().mappedOutline())
                .or(() -> result.spray().map(SprayResult::outline));
        return new SurfaceFigures(grid, area, edge, RunOutput.emitters(result));
    }

    HeatMap map(String title, Scale scale, double[] values) {
        HeatMap map = new HeatMap(title, scale, grid, MapArithmetic.where(values, cell -> area[cell] > 0));
        if (emitters.size() <= MOST_FOOTPRINTS) {
            emitters.forEach(emitter -> map.add(
                    RigFigures.footprint(emitter).colour(Trace.Colour.BLACK).dashed()));
        }
        edge.ifPresent(map::clippedTo);
        return map;
    }

    HeatMap map(Field field) {
        return map(TITLES.getOrDefault(field.name(), field.label()), field.scale(), field.values());
    }

    static void draw(Section section, SurfaceResult surface, List<Field> fields, Result result) {
        SurfaceFigures figures = of(surface.grid(), surface.area(), result);
        boolean flat =
                result.heater().flatMap(state -> state.heater().roundSurface()).isEmpty();
        Optional<Trace> dryOut =
                result.chf().flatMap(ChfResult::dryOut).map(at -> Trace.point("Where dry-out starts", at.x(), at.y()));
        // A transient has the first two, temperature and flux, among its maps through time.
        fields.stream()
                .filter(field -> TITLES.containsKey(field.name()))
                .skip(result.history().isEmpty() ? 0 : 2)
                .forEach(field -> {
                    HeatMap map = figures.map(field);
                    dryOut.filter(point -> flat && field.name().equals("temperature"))
                            .ifPresent(map::add);
                    section.add(map);
                });
    }
}

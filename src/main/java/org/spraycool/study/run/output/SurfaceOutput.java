package org.spraycool.study.run.output;

import static org.spraycool.format.result.OutputUnit.AREA;
import static org.spraycool.format.result.OutputUnit.COEFFICIENT;
import static org.spraycool.format.result.OutputUnit.FLUX;
import static org.spraycool.format.result.OutputUnit.FRACTION;
import static org.spraycool.format.result.OutputUnit.LENGTH;
import static org.spraycool.format.result.OutputUnit.MASS_FLOW;
import static org.spraycool.format.result.OutputUnit.MASS_FLUX;
import static org.spraycool.format.result.OutputUnit.NUMBER;
import static org.spraycool.format.result.OutputUnit.POWER;
import static org.spraycool.format.result.OutputUnit.TEMPERATURE;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.spraycool.base.MapArithmetic;
import org.spraycool.base.PlaneGrid;
import org.spraycool.format.result.Field;
import org.spraycool.format.result.FieldGroup;
import org.spraycool.format.result.Group;
import org.spraycool.format.result.OutputUnit;
import org.spraycool.format.result.ResultTable;
import org.spraycool.format.result.StudyResult;
import org.spraycool.simulation.result.Result;
import org.spraycool.simulation.result.SurfaceResult;
import org.spraycool.wall.film.FilmState;
import org.spraycool.wall.law.WallState;

/** The test surface and the film on it. */
final class SurfaceOutput {

    private SurfaceOutput() {}

    static void declare(StudyResult result, Group section, SurfaceResult surface, Result found) {
        String hottest = TEMPERATURE.text(surface.maxTemperature());
        String interval = found.surfaceInterval()
                .map(known -> " (90% interval " + TEMPERATURE.range(known.low(), known.high()) + ")")
                .orElse("");
        String area = "over " + AREA.text(surface.totalArea());
        Group group = section.figures(figures -> SurfaceFigures.draw(figures, surface, maps(surface, found), found))
                .group("surface")
                .number("area", AREA, surface.totalArea())
                .number("mean_temperature", TEMPERATURE, surface.meanTemperature())
                .key("Surface", "mean" + interval + "; hottest " + hottest)
                .shown("temperature", " mean, " + hottest + " hottest")
                .number("max_temperature", TEMPERATURE, surface.maxTemperature());
        found.surfaceInterval()
                .ifPresent(known -> group.interval("mean_temperature_", TEMPERATURE, known.low(), known.high())
                        .shown("90% interval", " for the mean"));
        group.number("mean_flux", FLUX, surface.meanFlux())
                .key("Heat flux", area)
                .shown("heat flux", " " + area);
        found.wall()
                .map(wall -> wall.h(surface.meanFlux(), surface.meanTemperature()))
                .ifPresent(
                        h -> group.optional("mean_h", COEFFICIENT, h).shown("mean h", ", on the inlet's temperature"));
        for (WallState.Share share : surface.wall().map(WallState::shares).orElse(List.of())) {
            group.appendTo("shares")
                    .text("mechanism", share.mechanism())
                    .number("fraction", FRACTION, share.fraction())
                    .shown("  " + share.mechanism().replace('_', ' '));
        }
        film(surface)
                .ifPresent(film -> section.group("film")
                        .number("landed", MASS_FLOW, film.landed())
                        .number("evaporated", MASS_FLOW, film.evaporated())
                        .number("drained", MASS_FLOW, film.drained())
                        .number("heat_in", POWER, film.heatIn())
                        .number("heat_in_vapour", POWER, film.heatInVapour())
                        .number("heat_in_drain", POWER, film.heatInDrain())
                        .number("mass_imbalance", NUMBER, film.massImbalance())
                        .number("energy_imbalance", NUMBER, film.energyImbalance()));
        result.fields(root -> store(root.group("surface"), surface.grid(), surface.area(), maps(surface, found)));
        if (found.history().isEmpty() && !surface.wetted().isEmpty()) {
            BoundaryOutput.declare(result, surface.wetted(), found);
        }
    }

    /** The map of h on the inlet's temperature; absent where no wall model acts. */
    private static Optional<Field> coefficient(SurfaceResult surface, Result found) {
        double[] flux = surface.heatFlux();
        return found.wall()
                .map(wall -> MapArithmetic.of(flux.length, cell -> wall.h(flux[cell], surface.temperature()[cell])))
                .map(h -> new Field("h", COEFFICIENT, h));
    }

    private static Optional<FilmState> film(SurfaceResult surface) {
        return surface.wall().flatMap(WallState::film);
    }

    private static List<Field> thermalMaps(SurfaceResult surface) {
        List<Field> maps = new ArrayList<>();
        maps.add(new Field("temperature", TEMPERATURE, surface.temperature()));
        maps.add(new Field("heat_flux", FLUX, surface.heatFlux()));
        surface.wall()
                .flatMap(WallState::criticalFlux)
                .ifPresent(critical -> maps.add(new Field("critical_flux", FLUX, critical)));
        film(surface).ifPresent(film -> maps.add(new Field("film_temperature", TEMPERATURE, film.temperature())));
        return maps;
    }

    private static List<Field> maps(SurfaceResult surface, Result found) {
        List<Field> maps = thermalMaps(surface);
        coefficient(surface, found).ifPresent(maps::add);
        film(surface).ifPresent(film -> {
            maps.add(new Field("film_flow_x", OutputUnit.of("m2/s"), film.flowX()));
            maps.add(new Field("film_flow_y", OutputUnit.of("m2/s"), film.flowY()));
            maps.add(new Field("evaporation", MASS_FLUX, film.evaporation()));
        });
        return maps;
    }

    /** Maps that are blank off the test surface, and its area in each cell. */
    static void store(FieldGroup group, PlaneGrid grid, double[] area, List<Field> maps) {
        group.maps(grid, maps.stream().map(map -> map.where(area)).toList());
        group.array(new Field("area", AREA, area), grid.columns());
    }

    /** One row for each cell of the test surface, with whichever of heat and spray is known there. */
    static void table(StudyResult result, Result found) {
        if (found.surface().isEmpty()) {
            found.spray().ifPresent(alone -> table(result, alone.map().grid(), alone.area(), SprayOutput.maps(alone)));
            return;
        }
        SurfaceResult surface = found.surface().get();
        List<Field> maps = thermalMaps(surface);
        found.spray()
                .filter(landed -> same(landed.map().grid(), surface.grid()))
                .ifPresent(landed -> maps.addAll(SprayOutput.maps(landed)));
        coefficient(surface, found).ifPresent(maps::add);
        table(result, surface.grid(), surface.area(), maps);
    }

    private static boolean same(PlaneGrid one, PlaneGrid other) {
        return Arrays.equals(one.xEdges(), other.xEdges()) && Arrays.equals(one.yEdges(), other.yEdges());
    }

    private static void table(StudyResult result, PlaneGrid grid, double[] area, List<Field> maps) {
        result.table(ResultTable.indices(grid.size(), cell -> area[cell] > 0))
                .csv("surface")
                .digits(12)
                .number("x", LENGTH, grid::centreX)
                .number("y", LENGTH, grid::centreY)
                .number("area", AREA, cell -> area[cell])
                .fields(maps, cell -> cell);
    }
}

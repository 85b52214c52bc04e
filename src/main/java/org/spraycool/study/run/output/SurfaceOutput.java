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
import org.spraycool.simulation.result.WallCondition;
import org.spraycool.simulation.result.WallCondition.CurveSample;
import org.spraycool.simulation.result.WallCondition.Linear;
import org.spraycool.simulation.result.WettedFace;
import org.spraycool.wall.film.FilmState;
import org.spraycool.wall.law.WallState;

/** The test surface and the film on it. */
final class SurfaceOutput {

    private static final int BOUNDARY_DIGITS = 7;

    private SurfaceOutput() {}

    static void declare(StudyResult result, Group section, SurfaceResult surface, Result found) {
        List<Field> maps = maps(surface, List.of(), found);
        String hottest = TEMPERATURE.text(surface.maxTemperature());
        String interval = found.surfaceInterval()
                .map(known -> " (90% interval " + TEMPERATURE.range(known.low(), known.high()) + ")")
                .orElse("");
        String area = "over " + AREA.text(surface.totalArea());
        Group group = section.figures(figures -> SurfaceFigures.draw(figures, surface, maps, found))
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
                    .shown("share of " + share.mechanism().replace('_', ' '));
        }
        film(surface).ifPresent(film -> {
            section.group("film")
                    .number("landed", MASS_FLOW, film.landed())
                    .number("evaporated", MASS_FLOW, film.evaporated())
                    .number("drained", MASS_FLOW, film.drained())
                    .number("heat_in", POWER, film.heatIn())
                    .number("heat_in_vapour", POWER, film.heatInVapour())
                    .number("heat_in_drain", POWER, film.heatInDrain())
                    .number("mass_imbalance", NUMBER, film.massImbalance())
                    .number("energy_imbalance", NUMBER, film.energyImbalance());
            maps.add(new Field("film_flow_x", OutputUnit.of("m2/s"), film.flowX()));
            maps.add(new Field("film_flow_y", OutputUnit.of("m2/s"), film.flowY()));
            maps.add(new Field("evaporation", MASS_FLUX, film.evaporation()));
        });
        result.fields(root -> store(root.group("surface"), surface.grid(), surface.area(), maps));
        List<Field> ofSpray = found.spray()
                .filter(spray -> Arrays.equals(
                        spray.map().grid().xEdges(), surface.grid().xEdges()))
                .filter(spray -> Arrays.equals(
                        spray.map().grid().yEdges(), surface.grid().yEdges()))
                .map(SprayOutput::maps)
                .orElse(List.of());
        table(result, surface.grid(), surface.area(), maps(surface, ofSpray, found));
        if (found.history().isEmpty() && !surface.wetted().isEmpty()) {
            boundary(result, surface.wetted(), found);
        }
    }

    /** The wall condition of a steady state, for another solver. */
    private static void boundary(StudyResult result, List<WettedFace> faces, Result found) {
        WallCondition wall = found.wall().orElseThrow();
        double[] temperature = found.heater().orElseThrow().wallTemperatures();
        result.table(wall.coefficients(faces, temperature))
                .csv("boundary")
                .digits(BOUNDARY_DIGITS)
                .number("x", LENGTH, each -> each.face().centre().x())
                .number("y", LENGTH, each -> each.face().centre().y())
                .number("z", LENGTH, each -> each.face().centre().z())
                .number("area", AREA, each -> each.face().area())
                .number("h", COEFFICIENT, Linear::h)
                .number("reference_temperature", TEMPERATURE, Linear::reference);
        List<CurveSample> curves = wall.curves(faces, temperature);
        if (!curves.isEmpty()) {
            result.table(curves)
                    .csv("boundary-curves")
                    .digits(BOUNDARY_DIGITS)
                    .count("face", CurveSample::face)
                    .number("temperature", TEMPERATURE, CurveSample::temperature)
                    .number("heat_flux", FLUX, CurveSample::flux);
        }
    }

    /** The maps of heat, in the order of the columns of {@code surface.csv}, where those of the spray come before h. */
    private static List<Field> maps(SurfaceResult surface, List<Field> ofSpray, Result found) {
        double[] flux = surface.heatFlux();
        List<Field> maps = new ArrayList<>();
        maps.add(new Field("temperature", TEMPERATURE, surface.temperature()));
        maps.add(new Field("heat_flux", FLUX, flux));
        surface.wall()
                .flatMap(WallState::criticalFlux)
                .ifPresent(critical -> maps.add(new Field("critical_flux", FLUX, critical)));
        film(surface).ifPresent(film -> maps.add(new Field("film_temperature", TEMPERATURE, film.temperature())));
        maps.addAll(ofSpray);
        found.wall()
                .map(wall -> MapArithmetic.of(flux.length, cell -> wall.h(flux[cell], surface.temperature()[cell])))
                .ifPresent(h -> maps.add(new Field("h", COEFFICIENT, h)));
        return maps;
    }

    private static Optional<FilmState> film(SurfaceResult surface) {
        return surface.wall().flatMap(WallState::film);
    }

    /** Maps that are blank off the test surface, and its area in each cell. */
    static void store(FieldGroup group, PlaneGrid grid, double[] area, List<Field> maps) {
        group.maps(grid, maps.stream().map(map -> map.where(area)).toList());
        group.array(new Field("area", AREA, area), grid.columns());
    }

    /** One row for each cell of the test surface. */
    static void table(StudyResult result, PlaneGrid grid, double[] area, List<Field> maps) {
        result.table(ResultTable.indices(grid.size(), cell -> area[cell] > 0))
                .csv("surface")
                .digits(12)
                .number("x", LENGTH, grid::centreX)
                .number("y", LENGTH, grid::centreY)
                .number("area", AREA, cell -> area[cell])
                .fields(maps, cell -> cell);
    }
}

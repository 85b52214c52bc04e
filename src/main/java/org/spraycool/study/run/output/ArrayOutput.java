package org.spraycool.study.run.output;

import static org.spraycool.format.result.OutputUnit.COEFFICIENT;
import static org.spraycool.format.result.OutputUnit.FLUX;
import static org.spraycool.format.result.OutputUnit.LENGTH;
import static org.spraycool.format.result.OutputUnit.NUMBER;
import static org.spraycool.format.result.OutputUnit.POWER;
import static org.spraycool.format.result.OutputUnit.PRESSURE;
import static org.spraycool.format.result.OutputUnit.TEMPERATURE;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.stat.StatUtils;
import org.spraycool.base.MapArithmetic;
import org.spraycool.base.PlaneGrid;
import org.spraycool.base.Vector3;
import org.spraycool.format.result.Field;
import org.spraycool.format.result.Group;
import org.spraycool.format.result.ResultTable;
import org.spraycool.format.result.StudyResult;
import org.spraycool.simulation.array.HeaterReadings.Supply;
import org.spraycool.simulation.array.SensorArray;
import org.spraycool.simulation.array.SensorReadings;
import org.spraycool.simulation.result.Result;
import org.spraycool.spray.impact.ImpactMap.Quantity;

/** The micro-heater array's totals, tables and maps. */
public final class ArrayOutput {
    /** Smaller flows, in watts, are the solver's rounding and no measure for the imbalance. */
    private static final double LEAST_FLOW = 1e-3;

    private ArrayOutput() {}

    static void declare(StudyResult result, Group section, SensorReadings readings, Result found) {
        SensorArray array = readings.array();
        PlaneGrid grid = array.grid();
        int positions = array.positions().size();
        double[] cover = Arrays.stream(array.cover()).asDoubleStream().toArray();
        String dead = array.dead().isEmpty() ? "" : ", " + array.dead().size() + " dead";
        String stitched = ", at " + positions + " positions stitched into " + grid.rows() + " by " + grid.columns();
        Group group = section.group("sensor_array")
                .count("heaters", Arrays.stream(array.at(0).cover()).sum())
                .shown("heaters", dead + (positions > 1 ? stitched : ""))
                .count("dead_heaters", array.dead().size())
                .count("positions", positions)
                .count("map_rows", grid.rows())
                .count("map_columns", grid.columns());
        readings.impacts().ifPresent(map -> {
            int best = MapArithmetic.largest(map.pressure(), cover);
            group.number("peak_pressure", PRESSURE, map.pressure()[best])
                    .shown("highest pressure", ", as a mean over one heater")
                    .number("peak_pressure_error", PRESSURE, map.error(Quantity.PRESSURE)[best])
                    .point("peak_pressure_at", new Vector3(grid.centreX(best), grid.centreY(best), 0));
        });
        // Scripts read these columns by position, so all are there even when some are empty.
        List<Field> spray = spray(readings);
        ResultTable<HeaterRow> heaters = HeaterRow.table(result, array, List.of(readings.positions()));
        heaters.csv("sensors").stored("sensor_table").fields(spray.subList(0, 3), HeaterRow::cell);
        HeaterRow.addThermal(heaters);
        HeaterRow.addIdentity(heaters);
        HeaterRow.addSupply(heaters, array);
        heaters.fields(spray.subList(3, spray.size()), HeaterRow::cell);
        List<Field> maps = new ArrayList<>();
        readings.thermal().ifPresent(thermal -> {
            maps.add(new Field("temperature", TEMPERATURE, thermal.temperature()));
            maps.add(new Field("heat_flux", FLUX, thermal.heatFlux()));
            maps.add(new Field("h", COEFFICIENT, thermal.h()));
        });
        if (positions > 1) {
            cellTable(result, grid, cell -> cover[cell] > 0)
                    .csv("stitched")
                    .fields(spray.subList(0, 3), cell -> cell)
                    .fields(maps, cell -> cell);
        }
        List<Supply> supplies = readings.positions().stream()
                .flatMap(at -> at.supply().stream())
                .toList();
        if (!supplies.isEmpty()) {
            heat(section, array, supplies, heaters);
            maps.add(new Field("power", POWER, stitch(array, supplies, Supply::power)));
            maps.add(new Field("substrate_conduction", POWER, stitch(array, supplies, Supply::conduction)));
        }
        readings.impacts().ifPresent(any -> maps.addAll(spray));
        maps.replaceAll(map -> map.where(cover));
        result.fields(root -> root.group("sensors").maps(grid, maps));
        SurfaceFigures figures = new SurfaceFigures(grid, cover, Optional.empty(), RunOutput.emitters(found));
        section.figures(page -> ArrayFigures.draw(page, figures, readings, supplies, maps));
    }

    /** The balance of an array that is held on its substrate, summed over its positions. */
    private static void heat(Group section, SensorArray array, List<Supply> supplies, ResultTable<?> heaters) {
        double power = total(supplies, Supply::totalPower);
        double toSurface = total(supplies, Supply::toSurface);
        double lost = total(supplies, Supply::lost);
        double scale = Math.max(Math.max(Math.abs(power), Math.abs(toSurface)), LEAST_FLOW);
        section.group("heat")
                .number("power", POWER, power)
                .shown(supplies.size() > 1 ? "power, all positions" : "power")
                .number("to_surface", POWER, toSurface)
                .number("lost", POWER, lost)
                .number("imbalance", NUMBER, Math.abs(power - toSurface - lost) / scale);
        double[] powers = heaters.field("power").values();
        double[] conduction = heaters.field("substrate_conduction").values();
        double toDead = 0 - MapArithmetic.dot(conduction, heaters.field("dead").values());
        long over = Arrays.stream(powers).filter(array::exceedsLimit).count();
        section.group("sensor_array")
                .number("substrate_conduction", POWER, MapArithmetic.total(conduction) + toDead)
                .shown("  into the substrate")
                .number("max_heater_power", POWER, StatUtils.max(powers))
                .shown("most for one heater", "; " + over + " over the limit of " + POWER.text(array.powerLimit()))
                .number("power_limit", POWER, array.powerLimit())
                .count("heaters_over_limit", over)
                .number("to_dead_heaters", POWER, toDead)
                .number("to_margin", POWER, total(supplies, Supply::toMargin))
                .number("to_back", POWER, total(supplies, Supply::toBack));
    }

    private static double total(List<Supply> supplies, ToDoubleFunction<Supply> value) {
        return supplies.stream().mapToDouble(value).sum();
    }

    static double[] stitch(SensorArray array, List<Supply> supplies, Function<Supply, double[]> values) {
        return array.stitch(supplies.stream().map(values).toList());
    }

    /** Volume flux, its analytic value and pressure; then the other maps and all sampling errors. */
    public static List<Field> spray(SensorReadings readings) {
        double[] none = MapArithmetic.filled(readings.array().grid().size(), Double.NaN);
        List<String> first = List.of("volume_flux", "analytic_volume_flux", "pressure");
        return SprayOutput.maps(
                readings.impacts(), readings.analyticVolumeFlux().orElse(none), first);
    }

    /** A table with the row, column, x and y of each cell that has a heater. */
    public static ResultTable<Integer> cellTable(StudyResult result, PlaneGrid grid, IntPredicate hasHeater) {
        return result.table(ResultTable.indices(grid.size(), hasHeater))
                .count("row", cell -> Math.floorDiv(cell, grid.columns()))
                .count("column", cell -> cell % grid.columns())
                .number("x", LENGTH, grid::centreX)
                .number("y", LENGTH, grid::centreY);
    }
}

package org.spraycool.study.run.output;

import static org.spraycool.format.result.OutputUnit.COEFFICIENT;
import static org.spraycool.format.result.OutputUnit.FLUX;
import static org.spraycool.format.result.OutputUnit.LENGTH;
import static org.spraycool.format.result.OutputUnit.POWER;
import static org.spraycool.format.result.OutputUnit.TEMPERATURE;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.spraycool.base.PlaneGrid;
import org.spraycool.format.result.ResultTable;
import org.spraycool.format.result.StudyResult;
import org.spraycool.simulation.array.HeaterReadings;
import org.spraycool.simulation.array.HeaterReadings.Supply;
import org.spraycool.simulation.array.SensorArray;
import org.spraycool.simulation.array.SensorReadings.Thermal;

/**
 * One heater of an array at one position and in one state, as a row of a table.
 *
 * @param heater its index in the array
 * @param cell its index in the stitched map
 * @param readings absent if no heat flow was solved
 */
public record HeaterRow(
        int position, int heater, int cell, int state, boolean dead, Optional<HeaterReadings> readings) {
    /** Starts with each heater's place. Each state has the readings at every position, or none; a heater's follow each other. */
    public static ResultTable<HeaterRow> table(
            StudyResult result, SensorArray array, List<List<HeaterReadings>> states) {
        List<HeaterRow> rows = new ArrayList<>();
        for (int position = 0; position < array.positions().size(); position++) {
            int[] cells = array.cells(position);
            for (int heater = 0; heater < cells.length; heater++) {
                for (int state = 0; state < states.size() && array.has(heater); state++) {
                    Optional<HeaterReadings> readings =
                            states.get(state).stream().skip(position).findFirst();
                    rows.add(new HeaterRow(position, heater, cells[heater], state, array.isDead(heater), readings));
                }
            }
        }
        PlaneGrid grid = array.grid();
        return result.table(rows)
                .count("row", row -> Math.floorDiv(row.heater, array.columns()))
                .count("column", row -> row.heater % array.columns())
                .number("x", LENGTH, row -> grid.centreX(row.cell))
                .number("y", LENGTH, row -> grid.centreY(row.cell));
    }

    public static void addIdentity(ResultTable<HeaterRow> table) {
        table.count("position", HeaterRow::position).count("dead", row -> row.dead ? 1 : 0);
    }

    public static void addThermal(ResultTable<HeaterRow> table) {
        table.number("temperature", TEMPERATURE, row -> row.read(Thermal::temperature))
                .number("heat_flux", FLUX, row -> row.read(Thermal::heatFlux))
                .number("h", COEFFICIENT, row -> row.read(Thermal::h));
    }

    public static void addSupply(ResultTable<HeaterRow> table, SensorArray array) {
        table.number("power", POWER, row -> row.supplied(at -> at.power()[row.heater]))
                .number("substrate_conduction", POWER, row -> row.supplied(at -> at.conduction()[row.heater]))
                .count("over_limit", row -> row.supplied(at -> array.exceedsLimit(at.power()[row.heater]) ? 1 : 0))
                .number("floating_temperature", TEMPERATURE, HeaterRow::floating);
    }

    /** A dead heater reads nothing. */
    private double read(Function<Thermal, double[]> values) {
        return readings.filter(at -> !dead)
                .map(at -> values.apply(at.thermal())[heater])
                .orElse(Double.NaN);
    }

    /** NaN unless the array is held on its substrate. */
    private double supplied(ToDoubleFunction<Supply> value) {
        return readings.flatMap(HeaterReadings::supply)
                .map(value::applyAsDouble)
                .orElse(Double.NaN);
    }

    private double floating() {
        return dead ? supplied(held -> readings.orElseThrow().thermal().temperature()[heater]) : Double.NaN;
    }
}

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
import org.spraycool.format.result.Field;
import org.spraycool.format.result.ResultTable;
import org.spraycool.format.result.StudyResult;
import org.spraycool.simulation.array.HeaterReadings;
import org.spraycool.simulation.array.HeaterReadings.Supply;
import org.spraycool.simulation.array.SensorArray;
import org.spraycool.simulation.array.SensorReadings.Thermal;

/** A table with one row for each heater of an array at each position, in each of several states. */
public final class HeaterTable {
    private final SensorArray array;
    private final ResultTable<Row> table;

    /**
     * One heater at one position.
     *
     * @param heater its index in the array
     * @param cell its index in the stitched map
     * @param readings absent if no heat flow was solved
     */
    public record Row(int position, int heater, int cell, int state, boolean dead, Optional<HeaterReadings> readings) {
        /** A dead heater reads nothing. */
        double read(Function<Thermal, double[]> values) {
            return readings.filter(at -> !dead)
                    .map(at -> values.apply(at.thermal())[heater])
                    .orElse(Double.NaN);
        }

        /** NaN unless the array is held on its substrate. */
        double supplied(ToDoubleFunction<Supply> value) {
            return readings.flatMap(HeaterReadings::supply)
                    .map(value::applyAsDouble)
                    .orElse(Double.NaN);
        }

        double floating() {
            return dead ? supplied(held -> readings.orElseThrow().thermal().temperature()[heater]) : Double.NaN;
        }
    }

    /** Starts with each heater's place. Each state has the readings at every position, or none; a heater's follow each other. */
    public HeaterTable(StudyResult result, SensorArray array, List<List<HeaterReadings>> states) {
        List<Row> rows = new ArrayList<>();
        for (int position = 0; position < array.positions().size(); position++) {
            int[] cells = array.cells(position);
            for (int heater = 0; heater < cells.length; heater++) {
                for (int state = 0; state < states.size() && array.has(heater); state++) {
                    Optional<HeaterReadings> readings =
                            states.get(state).stream().skip(position).findFirst();
                    rows.add(new Row(position, heater, cells[heater], state, array.isDead(heater), readings));
                }
            }
        }
        PlaneGrid grid = array.grid();
        this.array = array;
        table = result.table(rows)
                .count("row", row -> Math.floorDiv(row.heater, array.columns()))
                .count("column", row -> row.heater % array.columns())
                .number("x", LENGTH, row -> grid.centreX(row.cell))
                .number("y", LENGTH, row -> grid.centreY(row.cell));
    }

    public ResultTable<Row> table() {
        return table;
    }

    public HeaterTable identity() {
        table.count("position", Row::position).count("dead", row -> row.dead ? 1 : 0);
        return this;
    }

    /** Each stitched map's value under the heater. */
    public HeaterTable under(List<Field> maps) {
        table.fields(maps, Row::cell);
        return this;
    }

    public HeaterTable thermal() {
        table.number("temperature", TEMPERATURE, row -> row.read(Thermal::temperature))
                .number("heat_flux", FLUX, row -> row.read(Thermal::heatFlux))
                .number("h", COEFFICIENT, row -> row.read(Thermal::h));
        return this;
    }

    public HeaterTable supply() {
        table.number("power", POWER, row -> row.supplied(at -> at.power()[row.heater]))
                .number("substrate_conduction", POWER, row -> row.supplied(at -> at.conduction()[row.heater]))
                .count("over_limit", row -> row.supplied(at -> array.exceedsLimit(at.power()[row.heater]) ? 1 : 0))
                .number("floating_temperature", TEMPERATURE, Row::floating);
        return this;
    }
}

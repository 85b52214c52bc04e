package org.spraycool.format.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.spraycool.format.table.cell.CellFault;
import org.spraycool.format.table.cell.Readings;
import org.spraycool.format.table.cell.UnitSpelling;
import org.spraycool.format.text.InputException;
import org.spraycool.format.text.Place;
import org.spraycool.units.Dimension;
import org.spraycool.units.Unit;
import org.spraycool.units.UnitException;

/**
 * One column of a {@link Table}. Its cells are judged only when its values are asked for.
 *
 * @param index its place among the columns, from 0
 * @param unitFault what is wrong with a unit that is written in its cells or in a column beside them
 */
public record Column(Body body, int index, Heading heading, Optional<CellFault> unitFault) {
    /** No thermocouple reads this high; loggers write such numbers, or ones below absolute zero, for an open one. */
    private static final double HOTTEST_READING = 5000;

    /** The header's cell as written. */
    public String header() {
        return heading.text();
    }

    /** The header without a unit in brackets. A unit that is a suffix is left out only if the column was found by name. */
    public String name() {
        return heading.name();
    }

    /** Whether the name stands among the header's words. */
    public boolean mentions(String name) {
        return LabelWords.hasWords(header(), name);
    }

    /** Whether any cell is a number. */
    public boolean isNumeric() {
        return readings().isNumeric();
    }

    /** Whether it holds clock times or dates. */
    public boolean isClock() {
        return readings().isClock();
    }

    /** What the header's unit most likely measures; empty if it has none that is known. */
    public Optional<Dimension> dimension() {
        if (isClock()) {
            return Optional.of(Dimension.TIME);
        }
        return heading.units().stream()
                .flatMap(unit -> Unit.dimensionOf(unit).stream())
                .findFirst();
    }

    /** The header's unit, if it has one of this dimension. */
    public Optional<Unit> unit(Dimension dimension) {
        List<String> units = isClock() ? List.of("s") : heading.units();
        return units.stream()
                .flatMap(unit -> Unit.find(unit, dimension).stream())
                .findFirst();
    }

    /** Whether it has a unit of this dimension, or none that is known. */
    public boolean couldBe(Dimension dimension) {
        return dimension().isEmpty() || unit(dimension).isPresent();
    }

    /** The numbers as written, with NaN where there is no reading. Clock times are seconds from the first of them. */
    public double[] values() {
        CellFault fault = readings().fault();
        if (fault != null) {
            throw error(fault);
        }
        double[] values = readings().values().clone();
        return isClock() ? fromFirst(values) : values;
    }

    /** The values in SI, with NaN where there is no reading. The header must give the unit, unless they are pure numbers. */
    public double[] si(Dimension dimension) {
        return si(requireUnit(dimension));
    }

    /** The header's unit, or the one that the user has named if it has none; an error if the two differ. */
    public Unit unitOr(Unit assumed) {
        boolean bare = unit(assumed.dimension()).isEmpty() && !heading.hasKnownUnit() && !isClock();
        return bare ? assumed : agreed(requireUnit(assumed.dimension()), assumed);
    }

    Unit agreed(Unit stated, Unit option) {
        if (!UnitSpelling.same(stated, option)) {
            throw headerError(
                    "the file gives it in " + stated.symbol() + ", which contradicts the option's " + option.symbol(),
                    "Leave out the option, which is for columns without a unit, or correct the header.");
        }
        return stated;
    }

    /** The header's unit; an error if it is missing, unknown or of another dimension. */
    public Unit requireUnit(Dimension dimension) {
        return requireUnit(dimension, "");
    }

    /** The same, with advice on another way to give a unit that is missing or unknown. */
    public Unit requireUnit(Dimension dimension, String otherWay) {
        Optional<Unit> unit = unit(dimension);
        if (unit.isPresent()) {
            if (unitFault.isPresent()) {
                throw error(unitFault.get());
            }
            return unit.get();
        }
        if (isClock()) {
            throw error(
                    0, "it holds dates or times, but " + dimension.description() + " is needed", "Check the column.");
        }
        if (heading.unit().isEmpty() && dimension != Dimension.NUMBER) {
            throw headerError(
                    "it has no unit of " + dimension.description(),
                    "Write the header as in '" + (header().isEmpty() ? "name" : header()) + " ("
                            + dimension.usualUnits().get(0) + ")', or put a row of units under it."
                            + Place.encodingAdvice(header()) + otherWay);
        }
        try {
            return Unit.parse(heading.unit(), dimension);
        } catch (UnitException e) {
            throw headerError(e.problem(), e.suggestion() + (heading.hasKnownUnit() ? "" : otherWay));
        }
    }

    /** The cells as text, trimmed. This reads the file's text again, so keep the result. */
    public List<String> texts() {
        List<String> texts = new ArrayList<>();
        body.grid.scan(body.lines[0], (line, cells) -> {
            if (texts.size() < body.rows && body.lines[texts.size()] == line) {
                texts.add(index < cells.length ? cells[index] : "");
            }
        });
        return texts;
    }

    /** Whether a row reaches this column, if only with an empty cell. */
    public boolean isIn(int row) {
        return index < body.sizes[row];
    }

    /** A complaint about the cell in a row, counted from 0. */
    public InputException error(int row, String problem, String suggestion) {
        return error(new CellFault(row, "", problem, suggestion));
    }

    private InputException error(CellFault fault) {
        return body.grid
                .place(body.lines[fault.row()], index, fault.cell())
                .error(prefix() + fault.problem(), fault.suggestion());
    }

    /** A complaint about the column as a whole, at its header. */
    public InputException headerError(String problem, String suggestion) {
        return place().error(prefix() + problem, suggestion);
    }

    /** Of its header. */
    public Place place() {
        return body.grid.source().at(body.start.firstLine()).within(header(), 0);
    }

    public Optional<Column> as(String name) {
        return heading.as(name).map(this::with);
    }

    Column with(Heading read) {
        return new Column(body, index, read, unitFault);
    }

    Readings readings() {
        return body.columns.get(index);
    }

    /** Clocks give at most nanoseconds; rounding to them removes the round-off of the subtraction. */
    static double[] fromFirst(double[] seconds) {
        double first =
                Arrays.stream(seconds).filter(Double::isFinite).findFirst().orElse(0);
        for (int row = 0; row < seconds.length; row++) {
            seconds[row] = Math.rint((seconds[row] - first) * 1e9) / 1e9;
        }
        return seconds;
    }

    /** The values in SI, if they are in this unit. */
    public double[] si(Unit unit) {
        double[] values = values();
        boolean temperature = unit.dimension() == Dimension.TEMPERATURE;
        for (int row = 0; row < values.length; row++) {
            double si = unit.toSi(values[row]);
            values[row] = temperature && (si <= 0 || si > HOTTEST_READING) ? Double.NaN : si;
        }
        return values;
    }

    private String prefix() {
        return "column " + (header().isEmpty() ? String.valueOf(index + 1) : "'" + header() + "'") + ": ";
    }
}

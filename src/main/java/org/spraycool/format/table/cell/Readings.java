package org.spraycool.format.table.cell;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** One column's cells as doubles, with NaN for a gap. They are added one by one, and then {@link #finish}ed. */
public final class Readings {
    /** How one cell is written. A column should keep to one form. */
    private enum Form {
        NUMBER,
        WITH_UNIT,
        TIME,
        WORD
    }

    private record Cell(Form form, int row, String text) {}

    private final DoubleSummaryStatistics statistics = new DoubleSummaryStatistics();
    private final DecimalMarks marks = new DecimalMarks();
    private final Clock clock = new Clock();
    private final int[] counts = new int[Form.values().length];

    /** The first cell of each form, in the order of the rows. */
    private final List<Cell> firsts = new ArrayList<>();

    private double[] values = new double[16];
    private int size;
    private boolean anyEmpty;
    private String unit = "";
    private String word = "";
    private int otherWordRow = -1;
    private @Nullable CellFault fault;

    public void add(String cell) {
        if (size == values.length) {
            values = Arrays.copyOf(values, size + size / 2);
        }
        anyEmpty |= cell.isEmpty();
        values[size] = cell.isEmpty() || cell.equals(word) ? Double.NaN : read(cell);
        size++;
    }

    private double read(String cell) {
        Numeral numeral = Numeral.of(cell);
        if (numeral != null) {
            return number(Form.NUMBER, cell, numeral);
        }
        double seconds = unit.isEmpty() ? clock.read(size, cell) : Double.NaN;
        if (!Double.isNaN(seconds)) {
            tally(Form.TIME, cell);
            return seconds;
        }
        UnitSpelling.Suffixed suffixed = UnitSpelling.suffixed(cell, unit).orElse(null);
        if (suffixed != null && (unit.isEmpty() || suffixed.unit().equals(unit))) {
            unit = suffixed.unit();
            return number(Form.WITH_UNIT, cell, suffixed.numeral());
        }
        if (!GapMarkers.isMissing(cell)) {
            tally(Form.WORD, cell);
            word = word.isEmpty() ? cell : word;
            otherWordRow = count(Form.WORD) == 2 ? size : otherWordRow;
        }
        return Double.NaN;
    }

    private double number(Form form, String cell, Numeral numeral) {
        if (GapMarkers.isMissing(numeral.value())) {
            return Double.NaN;
        }
        tally(form, cell);
        marks.add(size, cell, numeral);
        statistics.accept(numeral.value());
        return numeral.value();
    }

    private void tally(Form form, String cell) {
        if (counts[form.ordinal()]++ == 0) {
            firsts.add(new Cell(form, size, cell));
        }
    }

    private int count(Form form) {
        return counts[form.ordinal()];
    }

    /**
     * Settles what the points, commas and clock times meant. Call it once, when all rows are in.
     *
     * @param file all the columns, whose numbers may show the decimal mark
     * @param headerUnit may tell how a clock time of two fields is meant
     */
    public void finish(Notation notation, List<Readings> file, String headerUnit) {
        values = Arrays.copyOf(values, size);
        Form usual = isClock() ? Form.TIME : count(Form.NUMBER) > 0 ? Form.NUMBER : Form.WITH_UNIT;
        Optional<Cell> stray =
                firsts.stream().filter(cell -> cell.form() != usual).findFirst();
        if (stray.isPresent()) {
            fault = faultOf(stray.get());
        } else if (isClock()) {
            fault = clock.settle(values, notation, headerUnit);
        } else {
            fault = marks.settle(values, notation, file.stream().map(column -> column.marks));
        }
        unit = stray.isPresent() ? "" : UnitSpelling.standard(unit);
    }

    private CellFault faultOf(Cell stray) {
        String problem = "is not a number";
        String advice = "Correct it, or leave the cell empty if there is no reading. A unit belongs in the header.";
        if (stray.form() == Form.TIME) {
            problem = "is a date or a time among numbers";
            advice = "A spreadsheet may have turned a number into a date: restore the number.";
        } else if (stray.form() != Form.WORD && isClock()) {
            problem = "is a number among clock times";
            advice = "Write them all alike.";
        }
        return CellFault.ofFormula(stray.row(), stray.text())
                .orElse(CellFault.of(stray.row(), stray.text(), problem, advice));
    }

    /** Not to be changed. Clock times and dates are in seconds from a midnight. */
    public double[] values() {
        return values;
    }

    /** The first reason why the values cannot be used. */
    public @Nullable CellFault fault() {
        return fault;
    }

    /** The one that follows the number in every cell, or empty. */
    public String unit() {
        return unit;
    }

    /** The first cell that is text, or empty. */
    public String word() {
        return word;
    }

    /** The first row with another text than that, or -1. */
    public int otherWordRow() {
        return otherWordRow;
    }

    /** Of the numbers so far. */
    public DoubleSummaryStatistics statistics() {
        return statistics;
    }

    /** Cells that differ in their units are text, which the caller may read one by one. */
    public boolean isNumeric() {
        return !isClock() && (count(Form.NUMBER) > 0 || !unit.isEmpty());
    }

    public boolean isClock() {
        return count(Form.TIME) >= Math.max(1, statistics.getCount());
    }

    /** Whether it holds dates, with or without a time of day. */
    public boolean isDated() {
        return isClock() && clock.isDated();
    }

    /** Whether the cells so far are words and no readings. */
    public boolean isText() {
        return !word.isEmpty() && count(Form.TIME) == 0 && 2 * statistics.getCount() < size;
    }

    /** Whether every cell so far has something in it. */
    public boolean isFull() {
        return !anyEmpty;
    }

    /** Whether there is nothing but gaps. */
    public boolean isBlank() {
        return firsts.isEmpty();
    }
}

package org.spraycool.format.table;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.spraycool.format.table.cell.CellFault;
import org.spraycool.format.table.cell.Readings;
import org.spraycool.format.table.cell.UnitSpelling;
import org.spraycool.units.Unit;

/** Reads a grid of cells as named columns: finds the header, reads the rows below it, and gives each column its unit. */
final class TableReader {
    private static final Pattern UNITS_COLUMN = Pattern.compile("(?i)(.*(unit|einheit).*)?");

    private TableReader() {}

    static Table read(CellGrid grid, TableStart start, boolean allRows) {
        List<Heading> headings = start.header()
                .map(header -> header.headings(grid.source(), start.above()))
                .orElseGet(() -> Collections.nCopies(start.profile().width(), Heading.NONE));
        Body body = new Body(grid, start, headings, allRows);
        List<Readings> cells = body.columns;
        int width = headings.size();
        // A delimiter at the end of every line makes no column.
        while (width > 1
                && headings.get(width - 1).text().isEmpty()
                && cells.get(width - 1).isBlank()) {
            width--;
        }
        List<Integer> ofUnits = IntStream.range(0, width)
                .filter(i -> UNITS_COLUMN.matcher(headings.get(i).text()).matches()
                        && UnitSpelling.isUnit(cells.get(i).word()))
                .boxed()
                .toList();
        int side = unitsComeFirst(ofUnits, headings, cells) ? -1 : 1;
        List<Column> columns = new ArrayList<>();
        for (int i = 0; i < width; i++) {
            boolean beside = cells.get(i).isNumeric() && ofUnits.contains(i + side);
            columns.add(column(body, i, headings.get(i), beside ? cells.get(i + side) : null));
        }
        requireUnshifted(columns);
        return new Table(body, List.copyOf(columns));
    }

    /** A unit that follows each number, or stands in a column beside it, must be the same throughout. */
    private static Column column(Body body, int index, Heading heading, @Nullable Readings beside) {
        String unit = beside == null ? body.columns.get(index).unit() : UnitSpelling.standard(beside.word());
        int changeRow = beside == null ? -1 : beside.otherWordRow();
        CellFault fault = null;
        if (heading.hasKnownUnit() && !unit.isEmpty() && !UnitSpelling.same(unit, heading.unit())) {
            fault = new CellFault(0, "", "its cells are in " + unit + ", which contradicts the header", "Correct one.");
        } else if (changeRow >= 0) {
            fault = new CellFault(
                    changeRow, "", "its unit changes here", "Keep one unit in a column, or split the file.");
        }
        Heading read = unit.isEmpty() || heading.hasKnownUnit() ? heading : heading.withUnit(unit);
        return new Column(body, index, read, Optional.ofNullable(fault));
    }

    /** Whether each column of units stands before its numbers, as in "Time,Unit,Value", and not after them. */
    private static boolean unitsComeFirst(List<Integer> ofUnits, List<Heading> headings, List<Readings> cells) {
        Predicate<Integer> beforeNumbers =
                i -> i + 1 < cells.size() && cells.get(i + 1).isNumeric();
        if (ofUnits.isEmpty() || !ofUnits.stream().allMatch(beforeNumbers)) {
            return false;
        }
        int first = ofUnits.get(0);
        if (first == 0 || !cells.get(first - 1).isNumeric()) {
            return true;
        }
        Heading before = headings.get(first - 1);
        String unit = UnitSpelling.standard(cells.get(first).word());
        return before.hasKnownUnit() && !Unit.dimensionOf(before.unit()).equals(Unit.dimensionOf(unit));
    }

    /** Two names over a date and time in one cell move every name along, though a final delimiter hides the gap. */
    private static void requireUnshifted(List<Column> columns) {
        for (int i = 1; i < columns.size(); i++) {
            Column column = columns.get(i);
            if (columns.get(i - 1).readings().isDated()
                    && !TimeFinder.holdsDates(columns.get(i - 1))
                    && TimeFinder.speaksOfTime(column)
                    && column.isNumeric()
                    && column.dimension().isEmpty()
                    && columns.get(columns.size() - 1).readings().isBlank()) {
                throw column.headerError(
                        "the time is in the column before it and the last column is empty, so the names seem to be"
                                + " one place out",
                        "Give the date and the time one name. Or give --header-row 0, and a log's columns by number.");
            }
        }
    }

    /** Every row below the header is data, but a row of units. */
    static Optional<Table> list(CellGrid text, Pattern name) {
        for (char delimiter : ",;\t| ".toCharArray()) {
            CellGrid grid = new CellGrid(text, delimiter);
            Optional<TableRow> names = grid.opening().stream()
                    .filter(row -> row.cells().stream().anyMatch(name.asMatchPredicate()))
                    .findFirst();
            if (names.isPresent()) {
                return Optional.of(read(grid, below(grid, names.get(), name), true));
            }
        }
        return Optional.empty();
    }

    private static TableStart below(CellGrid grid, TableRow names, Pattern name) {
        int named = names.cells().stream()
                .map(name.asMatchPredicate()::test)
                .toList()
                .indexOf(true);
        List<TableRow> rows =
                grid.opening().stream().filter(row -> row.line() > names.line()).toList();
        Optional<TableRow> units = rows.stream()
                .findFirst()
                .filter(row -> row.cell(named).isEmpty() && row.count(TableRow.Content.READING) == 0);
        Header header = new Header(
                names, units, List.of(), names.width(), units.orElse(names).line());
        return new TableStart(Optional.of(header), RowProfile.of(rows), List.of(names), header.lastLine() + 1);
    }
}

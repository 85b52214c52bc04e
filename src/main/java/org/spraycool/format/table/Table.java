package org.spraycool.format.table;

import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.spraycool.base.Text;
import org.spraycool.format.table.TableUsage.Dropped;
import org.spraycool.format.text.InputException;
import org.spraycool.format.text.Place;
import org.spraycool.format.text.SourceText;
import org.spraycool.format.text.Spelling;
import org.spraycool.units.Dimension;

/**
 * Named columns of equal length. Names are matched whatever their letter case, spaces and underscores, and without
 * their unit: {@code heat_flux} finds "Heat flux (W/cm²)" and {@code heat_flux_w_cm2}.
 */
public record Table(Body body, List<Column> columns) {
    public static Table read(Path file) {
        return read(file, TableOptions.NONE);
    }

    public static Table read(Path file, TableOptions options) {
        return of(CellGrid.text(file, options), options);
    }

    public static Table of(SourceText text, TableOptions options) {
        return of(new CellGrid(text, options), options.headerRow());
    }

    /** The header's line counts from 1; it is 0 if there is no header, and absent if it is to be found. */
    public static Table of(CellGrid grid, OptionalInt headerRow) {
        return TableReader.read(grid, TableStart.find(grid, headerRow), false);
    }

    /**
     * A table that may hold no numbers, such as a list of files. Its header is the first row with this name in it. Of the
     * options only the encoding applies: the sheet and the header's row are those of the listed files.
     */
    public static Optional<Table> readList(Path file, TableOptions options, Pattern name) {
        TableOptions own = new TableOptions(Optional.empty(), OptionalInt.empty(), options.encoding());
        return TableReader.list(CellGrid.read(file, own), name);
    }

    /** What was understood, given what the columns became. Rows that the caller drops are its own to add. */
    public TableUsage usage(List<TableUsage.Use> uses) {
        Optional<String> firstNote = notes().stream()
                .findFirst()
                .map(line ->
                        Text.format("%s, '%.60s'", line.label(), line.lineText().strip()));
        return new TableUsage(
                source().name(),
                hasHeader() ? OptionalInt.of(body.start.firstLine()) : OptionalInt.empty(),
                uses,
                rows(),
                List.of(
                        new Dropped("text", notes().size(), firstNote),
                        new Dropped("totals", body.totalsRows, Optional.empty())));
    }

    public SourceText source() {
        return body.grid.source();
    }

    public int rows() {
        return body.rows;
    }

    /** The titles and comments over the header, as written. If that is a comment, the comments below it count too. */
    public List<String> linesAbove() {
        TableStart start = body.start;
        boolean comment = body.grid.opening().stream().noneMatch(row -> row.line() == start.firstLine());
        return source().text()
                .lines()
                .limit((comment ? start.dataLine() : start.firstLine()) - 1L)
                .filter(text -> !text.isBlank())
                .toList();
    }

    /** Lines of words alone between or below the rows, such as "pump on", which are not rows. */
    public List<Place> notes() {
        return List.copyOf(body.notes);
    }

    /** Whether a row lacks a cell, other than an empty one at its end, so that its cells may have moved. */
    public boolean isShort(int row) {
        return body.shortRows.test(row);
    }

    /** For a table in which every row counts: refuses one that ends before any column with a number. */
    public void requireWholeRows() {
        OptionalInt row =
                IntStream.range(0, rows()).filter(body.rowsEndingBefore(1)).findFirst();
        if (row.isPresent()) {
            throw place(row.getAsInt())
                    .error(
                            "this row has too few cells, so it may be cut off, or have its numbers in the wrong columns",
                            "Give it a cell in every column, empty where nothing was measured.");
        }
    }

    /** Whether a row of names stands over the numbers. Without one, columns can only be chosen by number. */
    public boolean hasHeader() {
        return body.start.header().isPresent();
    }

    /** The line of the file on which a row, counted from 0, starts. */
    public int lineOf(int row) {
        return body.lines[row];
    }

    public Place place(int row) {
        return source().at(lineOf(row));
    }

    /** The cells of the column with one of these names, as text; all empty if there is none. */
    public List<String> texts(String... names) {
        return find(names).map(Column::texts).orElse(Collections.nCopies(rows(), ""));
    }

    /** The column with the first of these names that any has; an error if two have it. */
    public Optional<Column> find(String... names) {
        return find(column -> true, names);
    }

    /** The same, but passing over columns in a unit of another dimension if there is a choice: t (s) and T (°C). */
    public Optional<Column> find(Dimension dimension, String... names) {
        return find(column -> column.couldBe(dimension), names);
    }

    /** As {@link #find(String...)}, and an error if there is none. */
    public Column column(String... names) {
        return find(names).orElseThrow(() -> missing(names[0]));
    }

    /** As {@link #find(Dimension, String...)}, and an error if there is none. */
    public Column column(Dimension dimension, String... names) {
        return find(dimension, names).orElseThrow(() -> missing(names[0]));
    }

    /** The column that the user means by a name, by a number from 1 ("3", or "#3" for certain), or by words in it. */
    public Column chosen(Dimension dimension, String choice) {
        Optional<Column> named = choice.matches("#\\d+") ? Optional.empty() : find(dimension, choice);
        int number = choice.matches("#?\\d{1,6}") ? Integer.parseInt(choice.replace("#", "")) : 0;
        if (named.isEmpty() && number > 0 && number <= columns.size()) {
            return columns.get(number - 1);
        }
        return named.or(() -> inside(dimension, choice, true)).orElseThrow(() -> missing(choice));
    }

    /** What the user can type to choose a column: its name in quotes, or its number if another has that name. */
    public String choiceOf(Column column) {
        long alike = columns.stream()
                .filter(other -> other.as(column.name()).isPresent())
                .count();
        return alike == 1 && !column.name().isEmpty() ? '"' + column.name() + '"' : String.valueOf(column.index() + 1);
    }

    /**
     * The column of readings whose label holds the name as a part of its own, as in "101 &lt;tc1&gt;" or "tc1 Ave.".
     *
     * @param anywhere whether other words may stand beside the name, as in "Block tc1 upper"
     */
    public Optional<Column> inside(Dimension dimension, String name, boolean anywhere) {
        List<Column> candidates = columns.stream()
                .filter(column ->
                        column.unit(dimension).isPresent() || !(column.heading().hasKnownUnit() || column.isClock()))
                .filter(column -> !LabelWords.isDerived(column.header(), name))
                .toList();
        List<Column> found = having(candidates, label -> LabelWords.hasPart(label, name));
        found = found.isEmpty() && anywhere ? having(candidates, label -> LabelWords.hasWords(label, name)) : found;
        if (found.isEmpty()) {
            return Optional.empty();
        }
        Column column = only(preferred(found, each -> each.unit(dimension).isPresent()), name);
        return Optional.of(column.with(column.heading().holding(name)));
    }

    private static List<Column> having(List<Column> columns, Predicate<String> label) {
        return columns.stream()
                .filter(column -> column.heading().labels().anyMatch(label))
                .toList();
    }

    private static List<Column> preferred(List<Column> columns, Predicate<Column> test) {
        return columns.stream().anyMatch(test) ? columns.stream().filter(test).toList() : columns;
    }

    /** A column of temperatures, with the unit that a line above the table states if its header has none. */
    public Column withStatedUnit(Column column) {
        return LoggerSettings.temperatureUnit(linesAbove())
                .filter(unit ->
                        column.dimension().isEmpty() && column.heading().unit().isEmpty())
                .map(unit -> column.with(column.heading().withUnit(unit.symbol())))
                .orElse(column);
    }

    /** A complaint about the table as a whole, at its header. */
    public InputException error(String problem, String suggestion) {
        Place headerPlace = source().at(body.start.firstLine());
        return new InputException(headerPlace, problem, suggestion + Place.encodingAdvice(headerPlace.lineText()));
    }

    private Optional<Column> find(Predicate<Column> fits, String... names) {
        Optional<Column> otherDimension = Optional.empty();
        for (String name : names) {
            List<Column> found =
                    columns.stream().flatMap(column -> column.as(name).stream()).toList();
            if (found.isEmpty()) {
                found = columns.stream()
                        .flatMap(column -> column.heading().asAlias(name).map(column::with).stream())
                        .toList();
            }
            List<Column> fitting = found.stream().filter(fits).toList();
            if (!fitting.isEmpty()) {
                return Optional.of(only(fitting, name));
            }
            otherDimension = otherDimension.or(found.stream()::findFirst);
        }
        return otherDimension;
    }

    /** Of a channel's minimum, mean and maximum, the mean is meant. */
    private static Column only(List<Column> all, String name) {
        List<Column> found = preferred(all, column -> column.heading().labels().anyMatch(LabelWords::speaksOfMean));
        List<Column> exact = found.stream()
                .filter(column -> column.header().equals(name)
                        || (name.length() == 1 && column.name().equals(name)))
                .toList();
        if (found.size() > 1 && exact.size() != 1) {
            throw found.get(1)
                    .headerError(
                            "this and column " + (found.get(0).index() + 1) + ", '"
                                    + found.get(0).header() + "', could both be '" + name + "'",
                            "Rename one of them, or choose a log's column by its number, as in --column NAME="
                                    + (found.get(0).index() + 1) + ".");
        }
        return found.size() == 1 ? found.get(0) : exact.get(0);
    }

    private InputException missing(String name) {
        if (!hasHeader()) {
            return error(
                    "no row above this one names its columns, so none is '" + name + "'",
                    "Add a header with a name and a unit for each column, as in 'time (s),T (degC)', parted like"
                            + " the rows. Commas cannot both part the cells and mark decimals.");
        }
        List<String> headers = columns.stream().map(Column::header).toList();
        return error("there is no column named '" + name + "'", Spelling.advice(name, "Columns", headers));
    }
}

package org.spraycool.format.result;

import static org.spraycool.format.result.OutputUnit.NUMBER;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.spraycool.base.MapArithmetic;
import org.spraycool.base.Text;
import org.spraycool.format.directory.ResultFile;
import org.spraycool.format.report.Listing;
import org.spraycool.format.report.Listing.Cells;
import org.spraycool.format.report.Plot;
import org.spraycool.format.report.Trace;
import org.spraycool.format.result.TableColumn.Kind;
import org.spraycool.format.text.TextTable;

/**
 * A table with one row for each {@code T}. A column is declared once, and goes wherever the table does: into the
 * summary, a {@link #csv} file, and {@link #stored results.h5}. People see those that {@link #show} names, and each
 * that {@link #shown} or {@link #detail} follows.
 */
public final class ResultTable<T> {
    private static final int USUAL_ROWS_PRINTED = 60;

    private final StudyResult result;
    private final List<T> rows;
    private final List<TableColumn> columns = new ArrayList<>();
    private final Map<OutputUnit, Double> negligible = new HashMap<>();
    private final List<Cells> onTerminal = new ArrayList<>();
    private final List<Cells> inReport = new ArrayList<>();
    /** Each row's object in the summary, if the table is there. */
    private List<Group> objects = List.of();

    private Cells last = Cells.words("", row -> "");
    private String title = "";
    private String file = "";
    private int digits = CsvWriter.EXACT;
    private int rowsPrinted = USUAL_ROWS_PRINTED;
    private boolean thinned;

    ResultTable(StudyResult result, List<T> rows) {
        this.result = result;
        this.rows = rows;
    }

    /** The rows of a table whose columns are {@link #fields}. */
    public static List<Integer> indices(int size) {
        return indices(size, row -> true);
    }

    /** Those of them that pass the test, such as the cells of a map that have a value. */
    public static List<Integer> indices(int size, IntPredicate test) {
        return IntStream.range(0, size).filter(test).boxed().toList();
    }

    /** Writes the table as {@code NAME.csv}. The library offers it under the same name. */
    public ResultTable<T> csv(String name) {
        file = name;
        return this;
    }

    /** Rounds the CSV file's numbers to so many significant digits, which makes a large one smaller and quicker. */
    public ResultTable<T> digits(int significant) {
        digits = significant;
        return this;
    }

    /** Stores the columns in this group of {@code results.h5}. */
    public ResultTable<T> stored(String path) {
        result.fields(root -> store(root.group(path)));
        return this;
    }

    /** Gives each row an object of the summary, which the columns that follow go into. */
    public ResultTable<T> summariseUnder(Function<T, Group> object) {
        objects = rows.stream().map(object).toList();
        return this;
    }

    public ResultTable<T> titled(String words) {
        title = words;
        return this;
    }

    /** Smaller values in this unit are the solver's residual, and are shown as zero. */
    public ResultTable<T> negligible(OutputUnit unit, double below) {
        negligible.put(unit, below);
        return this;
    }

    /** A value that is NaN where it does not apply. */
    public ResultTable<T> number(String name, OutputUnit unit, ToDoubleFunction<T> si) {
        return add(new TableColumn(name, Kind.NUMBER, unit, row -> si.applyAsDouble(rows.get(row)), row -> ""));
    }

    public ResultTable<T> optional(String name, OutputUnit unit, Function<T, OptionalDouble> si) {
        return number(name, unit, row -> si.apply(row).orElse(Double.NaN));
    }

    /** A column for each field, with the value at the index that a row stands for. */
    public ResultTable<T> fields(List<Field> fields, ToIntFunction<T> index) {
        fields.forEach(field -> number(field.name(), field.unit(), row -> field.values()[index.applyAsInt(row)]));
        return this;
    }

    /** A whole number, or NaN. */
    public ResultTable<T> count(String name, ToDoubleFunction<T> count) {
        return add(new TableColumn(name, Kind.COUNT, NUMBER, row -> count.applyAsDouble(rows.get(row)), row -> ""));
    }

    /** The rows' numbers, from the first. */
    public ResultTable<T> numbered(String name, int first) {
        return add(new TableColumn(name, Kind.COUNT, NUMBER, row -> row + first, row -> ""));
    }

    /** True or false in the summary, and 1 or 0 in the other files. */
    public ResultTable<T> flag(String name, Predicate<T> flag) {
        return add(new TableColumn(name, Kind.FLAG, NUMBER, row -> flag.test(rows.get(row)) ? 1 : 0, row -> ""));
    }

    public ResultTable<T> text(String name, Function<T, String> text) {
        return add(new TableColumn(name, Kind.TEXT, NUMBER, row -> Double.NaN, row -> text.apply(rows.get(row))));
    }

    public ResultTable<T> choice(String name, Function<T, Enum<?>> constant) {
        text(name, row -> Text.label(constant.apply(row)));
        return words(row -> Text.label(constant.apply(row)).replace('-', ' '));
    }

    private ResultTable<T> add(TableColumn column) {
        columns.add(column);
        for (int row = 0; row < objects.size(); row++) {
            column.summarise(row, objects.get(row));
        }
        return view(column, row -> cell(column, row));
    }

    private String cell(TableColumn column, int row) {
        double value = column.si().applyAsDouble(row);
        return switch (column.kind()) {
            case NUMBER ->
                column.unit().figure(Math.abs(value) < negligible.getOrDefault(column.unit(), 0.0) ? 0 : value);
            case COUNT -> Double.isNaN(value) ? "-" : Text.format("%,.0f", value);
            case FLAG -> value == 1 ? "yes" : "no";
            case TEXT -> column.text().apply(row);
        };
    }

    /** Gives the last column another key in the summary, or {@code OBJECT.KEY} in an object within the row; empty for none. */
    public ResultTable<T> summarisedAs(String path) {
        TableColumn column = columns.get(columns.size() - 1);
        objects.forEach(object -> object.move(column.header(), path));
        return this;
    }

    /** Adds to each row in the summary what no column can hold, such as a list. */
    public ResultTable<T> summarisedWith(BiConsumer<Group, T> more) {
        for (int row = 0; row < objects.size(); row++) {
            more.accept(objects.get(row), rows.get(row));
        }
        return this;
    }

    /** Takes an earlier column as the last one. People see it with its uncertainty, if that has a column too. */
    public ResultTable<T> column(String name) {
        TableColumn column = find(name);
        if (columns.stream().noneMatch(other -> other.name().equals(name + "_uncertainty"))) {
            return view(column, row -> cell(column, row));
        }
        IntToDoubleFunction spread = find(name + "_uncertainty").si();
        return view(column, row -> column.unit().figures(column.si().applyAsDouble(row), spread.applyAsDouble(row)));
    }

    /** Takes the two ends of an interval as the last column. */
    public ResultTable<T> range(String low, String high) {
        TableColumn from = find(low);
        return view(from, row -> cell(from, row).equals("-") ? "-" : cell(from, row) + " to " + cell(find(high), row));
    }

    /** Takes words that are in no file as the last column. */
    public ResultTable<T> words(Function<T, String> words) {
        last = Cells.words("", row -> words.apply(rows.get(row)));
        return this;
    }

    /** Shows such words on the terminal and in the report. */
    public ResultTable<T> words(String label, Function<T, String> words) {
        return words(words).shown(label);
    }

    private ResultTable<T> view(TableColumn column, IntFunction<String> cell) {
        last = new Cells("", column.unit().shown(), column.kind() == Kind.NUMBER || column.kind() == Kind.COUNT, cell);
        return this;
    }

    private TableColumn find(String name) {
        for (int i = columns.size() - 1; i >= 0; i--) {
            if (columns.get(i).name().equals(name)) {
                return columns.get(i);
            }
        }
        throw new IllegalArgumentException("no column " + name);
    }

    /** Shows these columns under their own names, on the terminal and in the report; or all, if none is named. */
    public ResultTable<T> show(String... names) {
        namedOrAll(names).forEach(name -> column(name).shown(heading(name)));
        return this;
    }

    /** The same in the report only. */
    public ResultTable<T> showInReport(String... names) {
        namedOrAll(names).forEach(name -> column(name).detail(heading(name)));
        return this;
    }

    private List<String> namedOrAll(String... names) {
        return names.length > 0
                ? List.of(names)
                : columns.stream().map(TableColumn::name).toList();
    }

    /** The unit follows the heading, and says that it is a temperature. */
    private static String heading(String name) {
        return name.replace("_temperature", "").replace('_', ' ');
    }

    /** The values of a column of numbers. */
    public Field field(String name) {
        TableColumn column = find(name);
        return new Field(name, column.unit(), MapArithmetic.of(rows.size(), column.si()));
    }

    /** A plot of one column against another, from zero. */
    public Plot plot(String title, String x, String y) {
        Field across = field(x);
        Field up = field(y);
        return new Plot(title, across.scale(), up.scale().including(0))
                .add(Trace.line("", across.values(), up.values()));
    }

    /** Shows the last column on the terminal and in the report, unless no row has a value. */
    public ResultTable<T> shown(String label) {
        detail(label);
        onTerminal.add(inReport.get(inReport.size() - 1));
        return this;
    }

    /** Shows the last column in the report only. */
    public ResultTable<T> detail(String label) {
        inReport.add(new Cells(label, last.unit(), last.numeric(), last.text()));
        return this;
    }

    /** The terminal shows at most so many rows: the first ones. */
    public ResultTable<T> firstRows(int most) {
        rowsPrinted = most;
        return this;
    }

    /** The terminal shows at most so many rows, evenly spread from the first to the last. */
    public ResultTable<T> spreadRows(int most) {
        thinned = true;
        return firstRows(most);
    }

    /** The name of its CSV file, without the ending; empty if it has none. */
    public String name() {
        return file;
    }

    public int size() {
        return rows.size();
    }

    public List<TableColumn> columns() {
        return List.copyOf(columns);
    }

    String title() {
        return title;
    }

    ResultFile csvFile() {
        return new ResultFile(file + ".csv", path -> CsvWriter.write(columns, rows.size(), digits, path));
    }

    private void store(FieldGroup target) {
        for (TableColumn column : columns) {
            if (column.kind() == Kind.TEXT) {
                target.texts(
                        column.name(),
                        IntStream.range(0, rows.size()).mapToObj(column.text()).toList());
            } else {
                target.array(field(column.name()));
            }
        }
    }

    private List<Cells> withValues(List<Cells> views) {
        return views.stream()
                .filter(view -> IntStream.range(0, rows.size())
                        .mapToObj(view.text())
                        .anyMatch(cell -> !cell.isEmpty() && !cell.equals("-")))
                .toList();
    }

    /** For the terminal; empty if no column is shown there. */
    String printed() {
        List<Cells> shown = withValues(onTerminal);
        if (shown.isEmpty()) {
            return "";
        }
        TextTable text = new TextTable();
        if (shown.stream().anyMatch(view -> !view.heading().isEmpty())) {
            text.item(shown.stream()
                    .map(view -> view.heading() + (view.unit().isEmpty() ? "" : ", " + view.unit()))
                    .toList());
        }
        int count = Math.min(rowsPrinted, rows.size());
        for (int i = 0; i < count; i++) {
            int row = thinned && count > 1 ? (int) ((long) i * (rows.size() - 1) / (count - 1)) : i;
            text.item(shown.stream().map(view -> view.text().apply(row)).toList());
        }
        if (count < rows.size()) {
            text.line(Text.format(
                    "  and %,d more in %s", rows.size() - count, file.isEmpty() ? "the report" : file + ".csv"));
        }
        return text.toString();
    }

    Listing listing() {
        return new Listing(title, rows.size(), withValues(inReport));
    }
}

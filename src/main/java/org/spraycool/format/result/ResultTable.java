package org.spraycool.format.result;

import static org.spraycool.format.result.OutputUnit.NUMBER;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.BiConsumer;
import java.util.function.DoubleFunction;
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
import org.spraycool.format.report.Report;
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

    private final List<T> rows;
    private final List<TableColumn> columns = new ArrayList<>();
    private final Map<String, List<String>> summaryPaths = new HashMap<>();
    private final List<BiConsumer<Group, T>> summaryParts = new ArrayList<>();
    private final Map<OutputUnit, Double> negligible = new HashMap<>();
    private final List<Cells> onTerminal = new ArrayList<>();
    private final List<Cells> inReport = new ArrayList<>();
    private Cells last = Cells.words("", row -> "");
    private String title = "";
    private String file = "";
    private String group = "";
    private int digits = CsvWriter.EXACT;
    private int rowsPrinted = USUAL_ROWS_PRINTED;
    private boolean thinned;
    private Function<T, Report.Tone> tone = row -> Report.Tone.PLAIN;

    ResultTable(List<T> rows) {
        this.rows = rows;
    }

    /** The rows of a table whose columns are {@link #fields}. */
    public static List<Integer> indices(int size) {
        return IntStream.range(0, size).boxed().toList();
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
        group = path;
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
        return add(
                name,
                Kind.NUMBER,
                unit,
                si,
                value -> unit.figure(Math.abs(value) < negligible.getOrDefault(unit, 0.0) ? 0 : value));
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
        return add(name, Kind.COUNT, NUMBER, count, value -> Double.isNaN(value) ? "-" : Text.format("%,.0f", value));
    }

    /** True or false in the summary, and 1 or 0 in the other files. */
    public ResultTable<T> flag(String name, Predicate<T> flag) {
        return add(name, Kind.FLAG, NUMBER, row -> flag.test(row) ? 1 : 0, value -> value == 1 ? "yes" : "no");
    }

    private ResultTable<T> add(
            String name, Kind kind, OutputUnit unit, ToDoubleFunction<T> value, DoubleFunction<String> shown) {
        IntToDoubleFunction si = row -> value.applyAsDouble(rows.get(row));
        return add(new TableColumn(name, kind, unit, si, row -> shown.apply(si.applyAsDouble(row))));
    }

    private ResultTable<T> add(TableColumn column) {
        columns.add(column);
        return view(column.unit().shown(), column.isNumeric(), column.text());
    }

    public ResultTable<T> text(String name, Function<T, String> text) {
        return add(new TableColumn(name, Kind.TEXT, NUMBER, row -> Double.NaN, row -> text.apply(rows.get(row))));
    }

    public ResultTable<T> choice(String name, Function<T, Enum<?>> constant) {
        return text(name, row -> Text.label(constant.apply(row)));
    }

    /** Gives the last column another key in the summary, with dots for objects within the row; empty for none. */
    public ResultTable<T> summarisedAs(String key) {
        summaryPaths.put(columns.get(columns.size() - 1).name(), List.of(key.split("\\.", -1)));
        return this;
    }

    /** Adds to each row in the summary what no column can hold, such as a list. */
    public ResultTable<T> summarisedWith(BiConsumer<Group, T> more) {
        summaryParts.add(more);
        return this;
    }

    /** Takes an earlier column as the last one. People see it with its uncertainty, if that has a column too. */
    public ResultTable<T> column(String name) {
        TableColumn column = find(name);
        IntFunction<String> text = column.text();
        for (TableColumn other : columns) {
            if (other.name().equals(name + "_uncertainty") && other.kind() == Kind.NUMBER) {
                text = row -> column.unit()
                        .figures(column.si().applyAsDouble(row), other.si().applyAsDouble(row));
            }
        }
        return view(column.unit().shown(), column.isNumeric(), text);
    }

    /** Takes the two ends of an interval as the last column. */
    public ResultTable<T> range(String low, String high) {
        IntFunction<String> from = find(low).text();
        IntFunction<String> to = find(high).text();
        return view(
                find(low).unit().shown(),
                true,
                row -> from.apply(row).equals("-") ? "-" : from.apply(row) + " to " + to.apply(row));
    }

    /** Takes words that are in no file as the last column. */
    public ResultTable<T> words(Function<T, String> words) {
        return view("", false, row -> words.apply(rows.get(row)));
    }

    /** Shows such words on the terminal and in the report. */
    public ResultTable<T> words(String label, Function<T, String> words) {
        return words(words).shown(label);
    }

    private ResultTable<T> view(String unit, boolean numeric, IntFunction<String> cell) {
        last = new Cells("", unit, numeric, cell);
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

    /** Tints rows in the report. Say the same in a column too, since print may lose the colour. */
    public ResultTable<T> tone(Function<T, Report.Tone> ofRow) {
        tone = ofRow;
        return this;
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

    /** Puts each row into an object of the summary that is its own, as where rows go by their names. */
    public ResultTable<T> summariseUnder(Function<T, Group> object) {
        for (int row = 0; row < rows.size(); row++) {
            summarise(object.apply(rows.get(row)), row);
        }
        return this;
    }

    /** Puts a row into an object of the summary. */
    public void summarise(Group object, int row) {
        for (TableColumn column : columns) {
            List<String> path = summaryPaths.getOrDefault(column.name(), List.of(column.header()));
            String key = path.get(path.size() - 1);
            double si = column.si().applyAsDouble(row);
            if (key.isEmpty()
                    || (column.kind() == Kind.TEXT ? column.text().apply(row).isEmpty() : !Double.isFinite(si))) {
                continue;
            }
            Group parent = object;
            for (String name : path.subList(0, path.size() - 1)) {
                parent = parent.group(name);
            }
            switch (column.kind()) {
                case NUMBER -> parent.named(key, column.unit(), si);
                case COUNT -> parent.count(key, Math.round(si));
                case FLAG -> parent.flag(key, si == 1);
                case TEXT -> parent.text(key, column.text().apply(row));
            }
        }
        summaryParts.forEach(part -> part.accept(object, rows.get(row)));
    }

    boolean isStored() {
        return !group.isEmpty();
    }

    void store(FieldGroup root) {
        FieldGroup target = root.group(group);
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
        return new Listing(title, rows.size(), withValues(inReport), row -> tone.apply(rows.get(row)));
    }
}

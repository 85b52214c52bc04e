package org.spraycool.study.logs.input;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.spraycool.format.casefile.CaseDocument;
import org.spraycool.format.option.LayoutOptions;
import org.spraycool.format.option.Option;
import org.spraycool.format.table.Column;
import org.spraycool.format.table.Table;
import org.spraycool.format.table.TableUsage;
import org.spraycool.format.table.cell.Numeral;
import org.spraycool.format.table.cell.UnitSpelling;
import org.spraycool.format.table.workbook.SheetPath;
import org.spraycool.format.text.Place;
import org.spraycool.simulation.Case;
import org.spraycool.study.Request;
import org.spraycool.study.sweep.Rows.Setting;
import org.spraycool.study.sweep.input.KeyColumns;

/**
 * The table of {@code --runs}: a data file in each row, with its label and the case keys that differ between the runs.
 * Every row is checked when the table is read, and none of the data files is opened.
 *
 * @param keys those over the columns, in their order
 */
public record RunsTable(List<String> keys, List<Run> runs) {
    public static final Option<Path> OPTION = Option.path(
                    "runs",
                    "RUNS",
                    "A table of runs, in place of the data files: a column 'file', an optional 'label', and the case"
                            + " keys that differ between the runs.")
            .with(Option.Trait.DATA);

    private static final int MOST_RUNS = 500;
    private static final Pattern FILE = Pattern.compile("(?i)file([ _]?name)?");

    private static final String EXAMPLE = "Write the header as in 'file,label,nozzles.0.flow_rate (mL/s)'.";

    /**
     * One row.
     *
     * @param label no other run has it; the file's name if the table gives none
     * @param companion a second file, if the study takes one and the row names it
     * @param document the case with the row's keys
     * @param conditions the keys that the row gives; an empty cell leaves the case's own value
     * @param place the row's line
     */
    public record Run(
            String label,
            Path file,
            Optional<Path> companion,
            CaseDocument document,
            Map<String, Setting> conditions,
            Place place) {}

    /**
     * Reads the table that {@link #OPTION} names, and declares it and the files in it as the request's inputs.
     *
     * @param check throws an {@link InvalidCaseException} for a run's case that the study cannot use
     * @param companion the name of a column that may give each run a second file
     */
    public static RunsTable read(Request request, Consumer<Case> check, Optional<String> companion) {
        Path path = request.input(request.options().get(OPTION));
        Table table = Table.readList(path, LayoutOptions.of(request.options()), FILE)
                .orElseThrow(() -> Place.of(path.toString()).error("there is no column named 'file'", EXAMPLE));
        if (table.rows() > MOST_RUNS) {
            throw table.error("there are more than " + MOST_RUNS + " runs", "Split the table.");
        }
        // A fault of the case itself is reported in the case, and not at the first run.
        request.document().toCase();
        Column files = table.column("file", "file_name");
        Optional<Column> labels = table.find("label", "run", "id");
        Optional<Column> second = companion.flatMap(table::find);
        List<TableUsage.Use> uses = new ArrayList<>(List.of(TableUsage.Use.of("file", files, "")));
        labels.ifPresent(column -> uses.add(TableUsage.Use.of("label", column, "")));
        second.ifPresent(column -> uses.add(TableUsage.Use.of(companion.orElseThrow(), column, "")));
        KeyColumns keys = new KeyColumns(table, request.document());
        for (Column column : table.columns()) {
            if (column.index() != files.index()
                    && column.index() != second.orElse(files).index()
                    && KeyColumns.needsKey(column)) {
                uses.add(keys.add(column));
                requireInPlace(table, column);
            }
        }
        List<String> names = files.texts();
        List<String> seconds = second.map(Column::texts).orElse(Collections.nCopies(table.rows(), ""));
        List<String> given = table.texts("label", "run", "id");
        Map<String, Run> runs = new LinkedHashMap<>();
        for (int row = 0; row < table.rows(); row++) {
            Path file = request.input(existing(path, names.get(row), files, row));
            String label = given.get(row).isEmpty() ? names.get(row) : given.get(row);
            Optional<Path> beside = seconds.get(row).isEmpty()
                    ? Optional.empty()
                    : Optional.of(request.input(existing(path, seconds.get(row), second.orElseThrow(), row)));
            Place place = table.place(row);
            Run earlier =
                    runs.put(label, new Run(label, file, beside, keys.caseAt(row, check), keys.conditions(row), place));
            if (earlier != null) {
                String problem = "the label '" + label + "' is also on line "
                        + earlier.place().line();
                throw labels.orElse(files).error(row, problem, "Give each run a label of its own.");
            }
        }
        request.understood(table.usage(uses));
        return new RunsTable(keys.keys(), List.copyOf(runs.values()));
    }

    /** A row may end before a condition, unless one of its labels or notes could be that condition out of place. */
    private static void requireInPlace(Table table, Column condition) {
        List<String> values = condition.texts();
        for (Column label : table.columns().subList(0, condition.index())) {
            List<String> cells = KeyColumns.isLabel(label) ? label.texts() : List.of();
            for (int row = 0; row < cells.size(); row++) {
                String cell = cells.get(row);
                boolean alike = Numeral.of(cell) != null
                        || UnitSpelling.suffixed(cell, "").isPresent()
                        || (!cell.isEmpty() && values.contains(cell));
                if (alike && !condition.isIn(row)) {
                    throw label.error(
                            row,
                            "this row has too few cells, so '" + cell + "' may be a condition in the wrong column",
                            "Give it a cell in every column, empty where the case's own value holds.");
                }
            }
        }
    }

    /** A table that was written on Windows has backslashes. */
    private static Path existing(Path table, String name, Column files, int row) {
        if (name.isEmpty()) {
            throw files.error(row, "this run has no file", "Name it, or start the line with '#'.");
        }
        try {
            Path file = table.resolveSibling(name.replace('\\', '/'));
            if (Files.isRegularFile(SheetPath.of(file).file())) {
                return file;
            }
            throw files.error(row, "there is no file " + file, "A path starts from the folder of this table.");
        } catch (InvalidPathException e) {
            throw files.error(row, "'" + name + "' cannot be a file's name here", "Check its characters.");
        }
    }
}

package org.spraycool.study.calibrate.input;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.spraycool.base.MapArithmetic;
import org.spraycool.format.casefile.CaseDocument;
import org.spraycool.format.casefile.section.CalibrationSection;
import org.spraycool.format.option.LayoutOptions;
import org.spraycool.format.result.ResultTable;
import org.spraycool.format.table.Column;
import org.spraycool.format.table.Table;
import org.spraycool.format.table.TableUsage;
import org.spraycool.format.text.InputException;
import org.spraycool.format.text.Place;
import org.spraycool.format.text.UnitText;
import org.spraycool.simulation.Case;
import org.spraycool.study.Request;
import org.spraycool.study.logs.input.OperatingPoint;
import org.spraycool.study.sweep.Rows.Setting;
import org.spraycool.study.sweep.input.KeyColumns;
import org.spraycool.units.Dimension;

/**
 * A table of measured means, and the conditions of its rows. Those are the case's, changed in turn by the fluid and the
 * nozzles that {@code reduce} stored beside the table, by the row's case keys, and by its logged inlet temperature.
 */
public final class MeasuredTable {
    private static final String PLATEAUS = "plateaus.csv";
    private static final Pattern KEY = Pattern.compile("(fluid|nozzles|droplets|heater|wall)([.\\[].*)?");
    private static final List<String> SECTIONS = List.of("fluid", "nozzles");
    private static final int MOST_SETS = 500;

    /** Rows share an inlet temperature if they are this near to the first of them, K. */
    private static final double SAME_INLET = 1;

    public final Table table;
    private final Request request;
    private final CaseDocument base;
    private final KeyColumns keys;
    private final List<TableUsage.Use> uses = new ArrayList<>();
    private final double[] inlets;

    /**
     * Rows that share their conditions.
     *
     * @param words the run's label and what was changed; empty if there is neither
     * @param keys those that give the conditions from the case, with their values as YAML
     */
    public record RowSet(String words, Map<String, String> keys, Case given, List<Integer> rows) {}

    /** Opens a table, the measurements in a calibration, or the results folder of {@code reduce} or {@code invert}. */
    public MeasuredTable(Path given, Request request) {
        this.request = request;
        Path path = request.input(Files.isDirectory(given) ? tableIn(given) : given);
        table = path.toString().endsWith(".yaml")
                ? CalibrationSection.measurements(path)
                : Table.read(path, LayoutOptions.of(request.options()));
        table.requireWholeRows();
        base = asReduced(path, request);
        keys = new KeyColumns(table, base);
        inlets = values(Dimension.TEMPERATURE, "inlet_temperature");
    }

    private static Path tableIn(Path folder) {
        return Stream.of(folder.resolve(PLATEAUS), folder.resolve("curve.csv"))
                .filter(Files::isRegularFile)
                .findFirst()
                .orElseThrow(() -> new InputException(
                        Place.of(folder.toString()),
                        "this folder has neither " + PLATEAUS + " nor curve.csv",
                        "Give a table of points, or the results of 'reduce' or 'invert'."));
    }

    private static CaseDocument asReduced(Path path, Request request) {
        CaseDocument file = request.document();
        Path stored = path.resolveSibling("results.h5");
        if ((path.endsWith(PLATEAUS) || path.endsWith("measured.csv"))
                && Stream.of(stored, path.resolveSibling(PLATEAUS)).allMatch(Files::isRegularFile)) {
            CaseDocument reduced = CaseDocument.load(request.input(stored));
            for (String section : SECTIONS) {
                Optional<String> then = reduced.valueAt(section);
                file = then.isPresent() && file.valueAt(section).isPresent() ? file.with(section, then.get()) : file;
            }
        }
        return file;
    }

    /** The column with one of these names, in SI; all NaN if there is none. */
    public double[] values(Dimension dimension, String... names) {
        Column column = table.find(dimension, names).orElse(null);
        if (column == null) {
            return MapArithmetic.filled(table.rows(), Double.NaN);
        }
        uses.add(TableUsage.Use.of(
                names[0], column, column.requireUnit(dimension).symbol()));
        return column.si(dimension);
    }

    /** Whether {@link #values} found the column with this first name. */
    public boolean has(String name) {
        return uses.stream().anyMatch(use -> use.name().equals(name));
    }

    /** Those that are not labels, and that nothing has read. */
    List<Column> otherColumns() {
        return table.columns().stream()
                .filter(column -> uses.stream().noneMatch(use -> use.column().equals(column.header())))
                .filter(column -> !KeyColumns.isLabel(column))
                .toList();
    }

    /** Whether a column's header starts as a case key does. */
    public static boolean isKey(Column column) {
        return KEY.matcher(column.header().strip()).matches();
    }

    /** Reads a column whose header must be a case key, and returns the key. */
    public String addKey(Column column) {
        uses.add(keys.add(column));
        return uses.get(uses.size() - 1).name();
    }

    /** Sorts the rows that are used by their conditions, and tells the request why the others are not. */
    public List<RowSet> sets(IntPredicate isUsed, String whyNot) {
        List<Integer> used = ResultTable.indices(table.rows(), isUsed);
        request.understood(table.usage(uses).dropping(table.rows() - used.size(), whyNot));
        List<String> labels = table.texts("label");
        Map<List<?>, List<Integer>> tabled = used.stream()
                .collect(Collectors.groupingBy(
                        row -> List.of(labels.get(row), keys.conditions(row)),
                        LinkedHashMap::new,
                        Collectors.toList()));
        List<RowSet> sets = new ArrayList<>();
        for (List<Integer> rows : tabled.values()) {
            sets.addAll(byInlet(labels.get(rows.get(0)), rows));
            if (sets.size() > MOST_SETS) {
                throw new InputException(
                        table.place(rows.get(0)),
                        "there are more than " + MOST_SETS + " sets of conditions",
                        "Round the conditions, so that the rows of one run share them.");
            }
        }
        return sets;
    }

    private List<RowSet> byInlet(String label, List<Integer> rows) {
        CaseDocument file = keys.caseAt(rows.get(0), request.simulation()::check);
        List<OperatingPoint.Logged> logged = rows.stream()
                .map(row -> new OperatingPoint.Logged(table.place(row), inlets[row], Double.NaN, Double.NaN))
                .toList();
        Iterator<OperatingPoint> points =
                OperatingPoint.of(file, logged, SAME_INLET).iterator();
        Map<CaseDocument, RowSet> sets = new LinkedHashMap<>();
        for (int row : rows) {
            OperatingPoint point = points.next();
            sets.computeIfAbsent(point.document(), any -> emptySet(label, keys.conditions(row), file, point))
                    .rows()
                    .add(row);
        }
        return List.copyOf(sets.values());
    }

    private RowSet emptySet(String label, Map<String, Setting> settings, CaseDocument tabled, OperatingPoint point) {
        Map<String, String> changes = new LinkedHashMap<>();
        settings.forEach((key, setting) -> changes.put(key, setting.text()));
        List<String> words = new ArrayList<>(label.isEmpty() ? List.of() : List.of(label));
        if (label.isEmpty()) {
            changes.forEach((key, text) -> words.add(text.matches("[\\[{].{40,}") ? "other " + key : text));
        }
        if (!point.document().equals(tabled)) {
            words.add("inlet "
                    + UnitText.temperature(point.given().coolant().orElseThrow().inletTemperature()));
        }
        // A section that the row's keys do not account for is given whole.
        for (String section : SECTIONS) {
            Optional<String> whole = point.document().valueAt(section);
            if (!whole.equals(tabled.valueAt(section))
                    || !base.valueAt(section).equals(request.document().valueAt(section))) {
                changes.keySet().removeIf(key -> key.startsWith(section));
                changes.put(section, whole.orElse("null"));
            }
        }
        return new RowSet(String.join(", ", words), changes, point.given(), new ArrayList<>());
    }
}

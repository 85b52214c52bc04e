package org.spraycool.study.sweep.input;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.spraycool.format.casefile.CaseDocument;
import org.spraycool.format.table.Column;
import org.spraycool.format.table.Table;
import org.spraycool.format.table.TableUsage;
import org.spraycool.format.text.InputException;
import org.spraycool.simulation.Case;
import org.spraycool.study.sweep.Rows;
import org.spraycool.study.sweep.Rows.Setting;
import org.spraycool.units.Quantity;
import org.spraycool.units.Unit;
import org.spraycool.units.UnitException;

/** The columns of case keys in a table of runs or of points. An empty cell leaves the case's own value. */
public final class KeyColumns {
    /** Columns for the user's own eyes, and the nameless one in which data frames number their rows. */
    private static final Pattern LABEL =
            Pattern.compile("(?is)(point|label|run|id|notes?\\b.*|comments?|remarks?|no\\.)?");

    private final Table table;
    private final CaseDocument file;
    private final Map<String, List<Optional<Setting>>> columns = new LinkedHashMap<>();

    public KeyColumns(Table table, CaseDocument file) {
        this.table = table;
        this.file = file;
    }

    /** Whether the column is for the user's own eyes. */
    public static boolean isLabel(Column column) {
        return LABEL.matcher(column.header().strip()).matches();
    }

    /** Whether it is not. Values with no header are refused, except in the first column. */
    public static boolean needsKey(Column column) {
        if (column.header().isBlank()
                && column.index() > 0
                && !String.join("", column.texts()).isEmpty()) {
            throw column.headerError("column " + (column.index() + 1) + " has no header", "Write its key over it.");
        }
        return !isLabel(column);
    }

    /** Reads a column whose header must be a case key, and says what it became. */
    public TableUsage.Use add(Column column) {
        String key = key(column);
        Column named = table.column(key);
        List<Optional<Setting>> cells = cells(named, key);
        columns.forEach((earlier, others) -> {
            boolean both = earlier.equals(key)
                    || IntStream.range(0, cells.size())
                            .anyMatch(row -> cells.get(row).isPresent()
                                    && others.get(row).isPresent());
            if (both && !Variation.areApart(file, earlier, key)) {
                throw column.headerError("this sets the same value as " + earlier, "Give each key only once.");
            }
        });
        columns.put(key, cells);
        return TableUsage.Use.of(
                key,
                column,
                file.dimensionOf(key).flatMap(named::unit).map(Unit::symbol).orElse(""));
    }

    /** The header's name, or what is left of it without a unit as its suffix: {@code nozzles.0.speed_m_s}. */
    private String key(Column column) {
        String name = column.name().strip();
        Stream<String> stems = IntStream.iterate(name.length(), cut -> cut > 0, cut -> cut - 1)
                .filter(cut -> cut == name.length() || "_ ".indexOf(name.charAt(cut)) >= 0)
                .mapToObj(cut -> name.substring(0, cut))
                .flatMap(stem -> Stream.of(stem, stem.toLowerCase(Locale.ROOT)))
                .filter(stem -> table.find(stem).map(Column::index).orElse(-1) == column.index());
        InputException first = null;
        for (String key : Stream.concat(Stream.of(name), stems).toList()) {
            try {
                file.nameOf(key);
                return key;
            } catch (InputException e) {
                first = first == null ? e : first;
            }
        }
        throw column.headerError(
                Objects.requireNonNull(first).problem(),
                (name.contains(".") ? first.suggestion() + " " : "")
                        + "Head a condition with its case key, such as nozzles.0.flow_rate. To keep a column that sets"
                        + " nothing, head it 'Note: " + column.header().strip() + "'.");
    }

    /** Numbers under a unit, or else values as a case file has them. */
    private List<Optional<Setting>> cells(Column column, String key) {
        Optional<Unit> unit = file.dimensionOf(key)
                .filter(known -> column.isNumeric() || column.dimension().isPresent())
                .map(column::requireUnit);
        double[] numbers = unit.isPresent() ? column.values() : new double[0];
        List<Optional<Setting>> settings = new ArrayList<>();
        for (String cell : column.texts()) {
            int row = settings.size();
            try {
                settings.add(Optional.of(cell)
                        .filter(text -> !text.isEmpty())
                        .map(text -> unit.isPresent()
                                ? VaryOption.setting(new Quantity(numbers[row], unit.get()))
                                : VaryOption.setting(file, key, text)));
            } catch (UnitException e) {
                throw column.error(row, e.problem(), e.suggestion());
            } catch (InputException e) {
                throw column.error(row, e.problem(), e.suggestion());
            }
        }
        return settings;
    }

    public List<String> keys() {
        return List.copyOf(columns.keySet());
    }

    /** The keys that a row gives, in the order of the columns. */
    public Map<String, Setting> conditions(int row) {
        Map<String, Setting> given = new LinkedHashMap<>();
        columns.forEach((key, cells) -> cells.get(row).ifPresent(setting -> given.put(key, setting)));
        return given;
    }

    /** The case with a row's keys. A fault that its reader or the check finds is reported at the row's line. */
    public CaseDocument caseAt(int row, Consumer<Case> check) {
        Map<String, Setting> given = conditions(row);
        try {
            CaseDocument changed = Variation.applied(
                    file,
                    List.copyOf(given.keySet()),
                    given.values().stream().map(Setting::text).toList());
            changed.toCase(check);
            return changed;
        } catch (InputException e) {
            throw table.place(row).error(e.problem(), e.suggestion());
        }
    }

    /** Reads a table with a point of a sweep in each row, and tells {@code understood} what each column became. */
    public static Rows points(Table table, CaseDocument file, Consumer<TableUsage> understood) {
        if (!table.notes().isEmpty()) {
            throw new InputException(
                    table.notes().get(0),
                    "this line has no numbers, so it could be a remark or a point with values missing",
                    "Fill it in, or start it with '#'.");
        }
        KeyColumns keys = new KeyColumns(table, file);
        List<Rows.Named<Setting>> settings = new ArrayList<>();
        List<Rows.Named<String>> labels = new ArrayList<>();
        List<TableUsage.Use> uses = new ArrayList<>();
        for (Column column : table.columns()) {
            String name = column.header().strip();
            if (needsKey(column)) {
                uses.add(keys.add(column));
                if (column.texts().contains("")) {
                    throw column.error(
                            column.texts().indexOf(""),
                            "this cell has no value",
                            "Give every point a value in every column.");
                }
            } else if (!name.isEmpty()) {
                // The results number the points themselves.
                labels.add(
                        new Rows.Named<>(name.equalsIgnoreCase("point") ? "point_label" : name, column.texts()::get));
                uses.add(TableUsage.Use.of("label", column, ""));
            }
        }
        keys.columns.forEach((key, cells) ->
                settings.add(new Rows.Named<>(key, row -> cells.get(row).orElseThrow())));
        if (settings.isEmpty()) {
            throw table.error("no column is a case key", "Write headers such as 'nozzles.0.flow_rate (mL/s)'.");
        }
        understood.accept(table.usage(uses));
        return new Rows(table.columns().get(0).texts().size(), settings, labels);
    }
}

package org.spraycool.study.compare.input;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.spraycool.base.MapArithmetic;
import org.spraycool.format.table.CellGrid;
import org.spraycool.format.table.Column;
import org.spraycool.format.table.PointHeader;
import org.spraycool.format.table.Table;
import org.spraycool.format.text.Place;
import org.spraycool.format.text.Statement;
import org.spraycool.study.compare.MapQuantity;
import org.spraycool.units.Dimension;
import org.spraycool.units.Unit;

/** Reads a map from delimited text: a matrix, or rows with an x and a y, or with a row and a column. */
final class TextSheets {
    /** Columns that only number the rows. */
    private static final String[] COUNTERS = {"position", "frame", "time", "node", "node_number", "cell_number"};

    private TextSheets() {}

    static List<MapSheet> read(Path path, MapMetadata facts) {
        CellGrid grid = CellGrid.read(path, facts.layout);
        OptionalInt given = facts.layout.headerRow();
        OptionalInt header = given.orElse(0) > 0 ? given : PointHeader.line(grid);
        Table table = header.isPresent() ? Table.of(grid, header) : null;
        return table == null || positions(table).isEmpty()
                ? List.of(MatrixSheet.read(grid, facts))
                : rows(table, facts);
    }

    private static List<Column> positions(Table table) {
        return Stream.concat(
                        Stream.of('x', 'y', 'z').flatMap(axis -> PointHeader.find(table, axis).stream()),
                        Stream.of("row", "column", "col").flatMap(name -> table.find(name).stream()))
                .toList();
    }

    private static List<MapSheet> rows(Table table, MapMetadata facts) {
        Quantities quantities = facts.quantities;
        Preamble preamble = new Preamble(table.source(), table.linesAbove(), facts, false);
        Column column = valueColumn(table, facts);
        Place header = column.place();
        unitOf(column, facts).ifPresent(unit -> facts.add(MapMetadata.Key.UNIT, unit, header));

        if (unitOf(column, facts).isEmpty() && !column.name().equals(column.header())) {
            // Its brackets hold something that is no unit of any map, which only the column can spell out.
            column.requireUnit(Quantities.dimension(facts.quantity()
                    .or(() -> quantities.named(column.name()))
                    .or(() -> quantities.members().findFirst())
                    .orElseThrow()));
        }
        Quantities.Reading reading = quantities.settle(
                facts, column.name(), header, "put it in the header, as in '" + column.name() + " (%s)'");
        if (quantities.named(column.name()).isEmpty()) {
            preamble.requireClear(reading.quantity());
        }
        Optional<double[]> temperature = named(table, MapQuantity.TEMPERATURE)
                .filter(found -> quantities == Quantities.COMPARED && found.isNumeric())
                .map(found -> found.si(Dimension.TEMPERATURE));
        if (temperature.isEmpty()) {
            table.columns().stream()
                    .filter(other -> other.isNumeric()
                            && other.unit(Dimension.TEMPERATURE).isPresent())
                    .forEach(other -> facts.passOver("the column '" + other.header() + "'", header));
        }
        double[] values = column.values();
        List<MapSheet> sheets = new ArrayList<>();
        for (int[] run :
                groups(table.find("position"), IntStream.range(0, table.rows()).toArray())) {
            List<int[]> frames = frames(table, run);
            int[] rows = frames.get(0);
            IntFunction<Place> places = entry -> entry < 0 ? header : table.place(rows[entry]);
            sheets.add(new MapSheet(
                    column.header(),
                    reading,
                    facts,
                    cells(table, rows, facts, places),
                    FrameTimes.of(table, frames),
                    (frame, entry) -> values[frames.get(frame)[entry]],
                    temperature.map(wall -> (frame, entry) -> wall[frames.get(frame)[entry]]),
                    places));
        }
        return sheets;
    }

    /** The rows, parted by their number in a column if there is one. */
    private static List<int[]> groups(Optional<Column> column, int[] rows) {
        if (column.filter(Column::isNumeric).isEmpty()) {
            return List.of(rows);
        }
        double[] number = column.get().values();
        Map<Double, List<Integer>> groups = Arrays.stream(rows)
                .boxed()
                .collect(Collectors.groupingBy(row -> number[row], TreeMap::new, Collectors.toList()));
        return groups.values().stream()
                .map(group -> group.stream().mapToInt(Integer::intValue).toArray())
                .toList();
    }

    /** A column of frames or times parts the rows only if each part repeats the same points, as a scan's do not. */
    private static List<int[]> frames(Table table, int[] run) {
        List<int[]> parts = groups(table.find("frame", "frame_number", "time", "time_step"), run);
        boolean repeated = positions(table).stream()
                .map(Column::values)
                .allMatch(at -> parts.stream().allMatch(part -> Arrays.equals(pick(at, part), pick(at, parts.get(0)))));
        return repeated ? parts : List.of(run);
    }

    private static double[] pick(double[] column, int[] rows) {
        return MapArithmetic.of(rows.length, i -> column[rows[i]] + 0.0);
    }

    /** Indices give cells without a grid, which are still to be oriented. */
    private static MapCells cells(Table table, int[] rows, MapMetadata facts, IntFunction<Place> places) {
        if (PointHeader.find(table, 'x').or(() -> PointHeader.find(table, 'y')).isEmpty()) {
            double[] down = table.column("row").values();
            return MapCells.indexed(pick(table.column("column", "col").values(), rows), pick(down, rows), places);
        }
        Column across = PointHeader.find(table, 'x').orElseGet(() -> table.column("x"));
        Column along = PointHeader.find(table, 'y').orElseGet(() -> table.column("y"));
        PointHeader.find(table, 'z').filter(Column::isNumeric).ifPresent(z -> {
            if (span(z) > 0.01 * Math.max(span(across), span(along))
                    && (z.unit(Dimension.LENGTH).isPresent() || !z.name().equalsIgnoreCase("z"))) {
                throw z.headerError(
                        "the points do not lie in one plane of constant z",
                        "Export the sprayed wall alone, and name the two coordinates along it x and y.");
            }
        });
        // Cameras count x and y in pixels, whose size is then the pitch.
        if (facts.pitch().isPresent()
                && Stream.of(across, along)
                        .allMatch(at -> LengthUnit.areIndices(at.unit(Dimension.LENGTH), at.values(), facts))) {
            facts.notes.add("x and y are indices");
            return MapCells.indexed(pick(across.values(), rows), pick(along.values(), rows), places);
        }
        return MapCells.at(pick(metres(across, facts), rows), pick(metres(along, facts), rows), facts, places);
    }

    private static double span(Column column) {
        return StatUtils.max(column.values()) - StatUtils.min(column.values());
    }

    private static double[] metres(Column column, MapMetadata facts) {
        Optional<Unit> own = column.name().equals(column.header())
                ? column.unit(Dimension.LENGTH)
                : Optional.of(column.requireUnit(Dimension.LENGTH));
        return LengthUnit.si(own, column.values(), facts, column.place());
    }

    private static Optional<String> unitOf(Column column, MapMetadata facts) {
        return facts.quantities
                .members()
                .flatMap(quantity -> column.unit(Quantities.dimension(quantity)).stream())
                .map(Unit::symbol)
                .findFirst();
    }

    private static Optional<Column> named(Table table, MapQuantity quantity) {
        return Quantities.column(quantity).in(table).filter(found -> found.couldBe(Quantities.dimension(quantity)));
    }

    private static Column valueColumn(Table table, MapMetadata facts) {
        Optional<Statement> asked = facts.get(MapMetadata.Key.FIELD);
        if (asked.isPresent()) {
            return table.column(asked.get().text());
        }
        Set<Integer> others = Stream.concat(
                        positions(table).stream(), Stream.of(COUNTERS).flatMap(name -> table.find(name).stream()))
                .map(Column::index)
                .collect(Collectors.toSet());
        Map<Integer, MapQuantity> named = new HashMap<>();
        facts.quantities
                .members()
                .forEach(quantity -> named(table, quantity).ifPresent(column -> named.put(column.index(), quantity)));
        List<Quantities.Field<Column>> fields = table.columns().stream()
                .filter(column -> column.isNumeric() && !others.contains(column.index()))
                .map(column -> new Quantities.Field<>(
                        column,
                        column.header(),
                        Optional.ofNullable(named.get(column.index())),
                        unitOf(column, facts).flatMap(unit -> facts.quantities.of(column.header(), unit))))
                .toList();
        return facts.quantities.choose(
                fields, facts, "columns of numbers", table.columns().get(0).place());
    }
}

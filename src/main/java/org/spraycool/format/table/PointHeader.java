package org.spraycool.format.table;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Tells a list of points from a matrix, by a header that names coordinates as solvers do, or a row and a column. */
public final class PointHeader {
    private static final String WORD =
            "(?:coord(?:inate)?s?|pos(?:ition)?|loc(?:ation)?|centroid|cent(?:re|er)s?|cell ?cent(?:re|er)s?|points?|node|c)";

    /** The names of x, y and z: "x-coordinate", "Y Location", "Points:2". */
    private static final List<Predicate<String>> AXES = IntStream.range(0, 3)
            .mapToObj(axis -> "(?i)(" + WORD + "[ _.:\\[-]*)?" + "xyz".charAt(axis) + "]?([ _.-]*" + WORD + ")?|" + WORD
                    + "[ _.:]*" + axis)
            .map(names -> Pattern.compile(names).asMatchPredicate())
            .toList();

    private PointHeader() {}

    /** The line of such a header, which may be a comment; empty if the grid has none. */
    public static OptionalInt line(CellGrid grid) {
        RowProfile profile = RowProfile.of(grid.opening());
        int data = grid.opening().stream()
                .filter(profile::fits)
                .mapToInt(TableRow::line)
                .findFirst()
                .orElse(0);
        OptionalInt plain = grid.opening().stream()
                .filter(row -> row.line() < data && row.isWords() && row.width() > 2 && positions(row) > 0)
                .mapToInt(TableRow::line)
                .max();
        return plain.isPresent()
                ? plain
                : IntStream.range(1, data)
                        .filter(line -> grid.records()
                                .partedAnyhow(line, profile.width())
                                .filter(row -> positions(row) > 1)
                                .isPresent())
                        .max();
    }

    /** A label such as "x_1" names no position. */
    private static long positions(TableRow row) {
        return row.cells().stream()
                .map(cell -> Heading.of(cell, ""))
                .filter(heading -> AXES.stream().anyMatch(axis -> axis.test(heading.name()))
                        || (heading.text().matches("\\D+")
                                && Stream.of("x", "y", "row", "column", "col")
                                        .anyMatch(name -> heading.as(name).isPresent())))
                .count();
    }

    /** The column of the coordinate x, y or z. */
    public static Optional<Column> find(Table table, char axis) {
        return table.find(String.valueOf(axis))
                .or(() -> table.columns().stream()
                        .filter(column -> AXES.get(axis - 'x').test(column.name()))
                        .findFirst());
    }
}

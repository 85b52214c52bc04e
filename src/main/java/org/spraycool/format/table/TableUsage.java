package org.spraycool.format.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import org.spraycool.base.ResultWarning;
import org.spraycool.base.WarningKind;
import org.spraycool.format.text.UnitText;

/**
 * What was understood of one table, for the user to check. It is also an entry of {@code tables} in the summary.
 *
 * @param file with {@code #sheet} after a workbook's name
 * @param dropped rows and lines that were not used, by reason
 */
public record TableUsage(String file, OptionalInt headerLine, List<Use> columns, int rowsUsed, List<Dropped> dropped) {
    public TableUsage {
        columns = List.copyOf(columns);
        dropped = dropped.stream().filter(some -> some.rows() > 0).toList();
    }

    /**
     * What a column became.
     *
     * @param column its header, or how the values were found if they are not one column's
     * @param number its place from 1
     * @param unit in which it was read; empty for text and pure numbers
     */
    public record Use(String name, String column, OptionalInt number, String unit) {
        public static Use of(String name, Column column, String unit) {
            return new Use(name, column.header(), OptionalInt.of(column.index() + 1), unit);
        }

        /** For values that are not one column's. */
        public static Use described(String name, String origin) {
            return new Use(name, origin, OptionalInt.empty(), "");
        }

        /** As in "column 2, 'TC 1', in degC". */
        public String origin() {
            String source = number.isEmpty()
                    ? column
                    : "column " + number.getAsInt() + (column.isEmpty() ? "" : ", '" + column + "'");
            return unit.isEmpty() ? source : source + ", in " + unit;
        }
    }

    /** Rows left out for one reason, such as "totals" or "no reading"; {@code first} quotes the first line of text. */
    public record Dropped(String reason, int rows, Optional<String> first) {}

    /** A line of text may be a mistyped row. */
    public List<ResultWarning> warnings() {
        return dropped.stream()
                .filter(some -> some.first().isPresent())
                .map(some -> new ResultWarning(
                        WarningKind.TEXT_IN_LOG,
                        "Lines of text passed over: " + some.rows() + ". The first is "
                                + some.first().orElseThrow() + "."))
                .toList();
    }

    /** For a matrix, all of whose numbers are one quantity. Its highest value lies at x and y, in metres. */
    public static TableUsage ofMatrix(
            String file, String name, String unit, int rows, int columns, double x, double y) {
        String shape = "a matrix of " + rows + " rows and " + columns + " columns, highest at " + UnitText.point(x, y);
        Use use = new Use(name, shape, OptionalInt.empty(), unit);
        return new TableUsage(file, OptionalInt.empty(), List.of(use), rows, List.of());
    }

    /** The same with some of the rows used moved to those dropped. */
    public TableUsage dropping(int rows, String reason) {
        List<Dropped> more = new ArrayList<>(dropped);
        more.add(new Dropped(reason, rows, Optional.empty()));
        return new TableUsage(file, headerLine, columns, rowsUsed - rows, more);
    }

    /** As in "36 used, 1 dropped (totals: 1)". */
    public String rows() {
        String reasons =
                dropped.stream().map(some -> some.reason() + ": " + some.rows()).collect(Collectors.joining(", "));
        return rowsUsed + " used, " + dropped.stream().mapToInt(Dropped::rows).sum() + " dropped"
                + (reasons.isEmpty() ? "" : " (" + reasons + ")");
    }
}

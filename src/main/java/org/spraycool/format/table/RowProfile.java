package org.spraycool.format.table;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.spraycool.format.table.TableRow.Content;

/**
 * What each column holds in the bulk of a table's rows, by which a row of data is told from a title or a setting.
 *
 * @param columns each {@code READING}, {@code WORD} or {@code EMPTY}
 */
record RowProfile(List<Content> columns) {
    /** From the rows of the width that holds the most readings. */
    static RowProfile of(List<TableRow> rows) {
        Map<Integer, Integer> byWidth = new HashMap<>();
        int width = 0;
        int most = 0;
        for (TableRow row : rows) {
            int readings = byWidth.merge(row.width(), row.count(Content.READING), Integer::sum);
            if (readings > most) {
                most = readings;
                width = row.width();
            }
        }
        long[] readings = new long[width];
        long[] words = new long[width];
        long all = 0;
        for (TableRow row : rows) {
            if (row.width() == width) {
                // Settings above the table have fewer readings than its rows, and so less weight.
                long weight = (long) row.count(Content.READING) * row.count(Content.READING);
                all += weight;
                for (int column = 0; column < width; column++) {
                    readings[column] += row.content(column) == Content.READING ? weight : 0;
                    words[column] += row.content(column) == Content.WORD ? weight : 0;
                }
            }
        }
        long half = all / 2;
        return new RowProfile(IntStream.range(0, width)
                .mapToObj(column -> readings[column] > words[column]
                        ? Content.READING
                        : words[column] > half ? Content.WORD : Content.EMPTY)
                .toList());
    }

    int width() {
        return columns.size();
    }

    boolean holdsReadings(int column) {
        return column < width() && columns.get(column) == Content.READING;
    }

    /** Whether the rows start with a label of their own, so that a word there does not mark a setting. */
    boolean isLabelled() {
        int word = columns.indexOf(Content.WORD);
        return word >= 0 && !columns.subList(0, word).contains(Content.READING);
    }

    /** Whether the row could be one of the data. */
    boolean fits(TableRow row) {
        int expected = 0;
        int found = 0;
        for (int column = 0; column < width(); column++) {
            boolean margin = expected == 0 && !isLabelled();
            if ((holdsReadings(column) || margin) && row.content(column) == Content.WORD) {
                return false;
            }
            expected += holdsReadings(column) ? 1 : 0;
            found += holdsReadings(column) && row.content(column) != Content.EMPTY ? 1 : 0;
        }
        return found > 0 && 2 * found >= expected && (row.count(Content.READING) > 0 || row.count(Content.WORD) == 0);
    }

    /** Whether the row has something over most of the columns, as a title has not. */
    boolean isCoveredBy(TableRow row) {
        int filled = 0;
        int named = 0;
        for (int column = 0; column < width(); column++) {
            boolean covered = row.content(column) != Content.EMPTY;
            filled += covered || columns.get(column) != Content.EMPTY ? 1 : 0;
            named += covered ? 1 : 0;
        }
        // A table written with its row numbers has no name over them.
        return 2 * named > filled || (named == 1 && filled == 2 && row.width() == width());
    }
}

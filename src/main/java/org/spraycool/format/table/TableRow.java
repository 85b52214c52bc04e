package org.spraycool.format.table;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.spraycool.format.table.cell.GapMarkers;
import org.spraycool.format.table.cell.Numeral;
import org.spraycool.format.table.cell.Timestamp;
import org.spraycool.format.table.cell.UnitSpelling;

/**
 * One record of a table, with its cells sorted into readings, gaps and words.
 *
 * @param first the place of the first cell that has something in it
 * @param width up to the last such cell
 * @param filled the number of such cells
 * @param contents each found when first asked for, which for most rows of data is never
 */
record TableRow(
        int line,
        List<String> cells,
        int first,
        int width,
        int filled,
        @Nullable Content[] contents) {
    /** What a cell holds. */
    enum Content {
        EMPTY,
        MARKER,
        READING,
        WORD
    }

    static TableRow of(int line, String[] cells) {
        int first = cells.length;
        int width = 0;
        int filled = 0;
        for (int i = 0; i < cells.length; i++) {
            if (!cells[i].isEmpty()) {
                first = filled++ == 0 ? i : first;
                width = i + 1;
            }
        }
        return new TableRow(line, Arrays.asList(cells), first, width, filled, new Content[cells.length]);
    }

    String cell(int index) {
        return index < cells.size() ? cells.get(index) : "";
    }

    Content content(int index) {
        String cell = cell(index);
        Content content = cell.isEmpty() ? Content.EMPTY : contents[index];
        if (content == null) {
            boolean reading = Numeral.of(cell) != null
                    || Timestamp.of(cell) != null
                    || UnitSpelling.suffixed(cell, "").isPresent();
            content = reading ? Content.READING : GapMarkers.isMissing(cell) ? Content.MARKER : Content.WORD;
            contents[index] = content;
        }
        return content;
    }

    int count(Content content) {
        return (int) IntStream.range(0, cells.size())
                .filter(index -> content(index) == content)
                .count();
    }

    /** The first cell that has something in it, which in a row of settings says what they are. */
    String label() {
        return cell(first());
    }

    boolean startsWithWord() {
        return content(first()) == Content.WORD;
    }

    boolean hasSameCells(TableRow other) {
        return cells.subList(0, width()).equals(other.cells.subList(0, other.width()));
    }

    boolean hasBareNumber() {
        return cells.stream().anyMatch(cell -> Numeral.of(cell) != null);
    }

    /** This row with "2 mm" or a date as a word, where it stands over a column that holds bare numbers. */
    TableRow over(TableRow data) {
        if (hasBareNumber()) {
            return this;
        }
        @Nullable Content[] seen = contents.clone();
        for (int column = 0; column < cells.size(); column++) {
            boolean setting = startsWithWord() && Timestamp.of(cell(column)) != null;
            if (content(column) == Content.READING && !setting && Numeral.of(data.cell(column)) != null) {
                seen[column] = Content.WORD;
            }
        }
        return new TableRow(line, cells, first, width, filled, seen);
    }

    boolean isWords() {
        return count(Content.READING) == 0 && count(Content.WORD) > 0;
    }
}

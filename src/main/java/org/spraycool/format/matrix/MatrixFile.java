package org.spraycool.format.matrix;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.spraycool.format.table.CellGrid;
import org.spraycool.format.table.cell.CellFault;
import org.spraycool.format.table.cell.GapMarkers;
import org.spraycool.format.table.cell.Numeral;
import org.spraycool.format.table.cell.Readings;
import org.spraycool.format.text.InputException;
import org.spraycool.format.text.Place;
import org.spraycool.format.text.Statement;

/**
 * A grid of cells as one or more frames of one shape. Titles, comments, blank lines or repeated labels part the frames.
 * Bad or ambiguous input is an {@link InputException}.
 */
public final class MatrixFile {
    /** Up to this many columns may be a list of points, whose x starts again at each y. */
    public static final int WIDEST_POINTS = 6;

    /** Beside rows this wide, a line of up to three numbers is a size or a time stamp. */
    private static final int WIDE = 8;

    private final CellGrid grid;
    private final List<String> lines;
    private final Map<Integer, List<String>> titles = new HashMap<>();
    private final List<Row> rows = new ArrayList<>();
    private final BitSet emptyRows = new BitSet();

    /** The number of cells in most rows. */
    private final int size;

    /** Whether the first column holds only a title beside each frame, as FLIR's programs write it. */
    private final boolean titlesBeside;

    /** The columns from {@code margin} up to {@code end} hold the matrix; those beside them are empty. */
    private final int margin;

    private final int end;

    /**
     * A line of cells, of which those from {@code first} up to {@code end} have something in them.
     *
     * @param label the first of those if it is a word, and otherwise empty
     */
    record Row(int line, int size, int first, int end, int readings, String label) {
        /** What the labels of one matrix's rows have in common. */
        String stem() {
            return label.replaceAll("[\\d.,+-]", "");
        }
    }

    public MatrixFile(CellGrid grid) {
        this.grid = grid;
        lines = grid.source().text().lines().toList();
        List<Row> numeric = new ArrayList<>();
        grid.scan(1, (line, cells) -> tally(line, cells).ifPresent(numeric::add));
        if (numeric.isEmpty()) {
            throw grid.error(
                    Math.min(1, lines.size()),
                    grid.source().text().isBlank() ? "the file is empty" : "no rows of numbers were found",
                    "Give a matrix of bare numbers, or rows under a header such as 'x (mm),y (mm),q (W/cm2)'.");
        }
        Map<Integer, Long> bySize =
                numeric.stream().collect(Collectors.groupingBy(Row::size, Collectors.summingLong(Row::readings)));
        size = Collections.max(bySize.entrySet(), Map.Entry.comparingByValue()).getKey();
        int widest = numeric.stream()
                .filter(row -> row.size == size)
                .mapToInt(Row::readings)
                .max()
                .orElseThrow();
        Set<String> stems = numeric.stream()
                .filter(row -> 2 * row.readings >= widest)
                .map(Row::stem)
                .collect(Collectors.toSet());
        for (Row row : numeric) {
            boolean follows = !rows.isEmpty() && rows.get(rows.size() - 1).line == row.line - 1;
            boolean stamp = size >= WIDE && row.size <= 3 && !follows;
            if (stamp || !(row.label.isEmpty() || stems.contains(row.stem()))) {
                titles.put(row.line, List.of());
            } else {
                rows.add(row);
            }
        }
        int first = rows.stream().mapToInt(Row::first).min().orElseThrow();
        List<Row> leading = rows.stream().filter(row -> row.first == first).toList();
        titlesBeside = 3 * leading.size() <= rows.size() && leading.stream().noneMatch(row -> row.label.isEmpty());
        margin = titlesBeside ? first + 1 : first;
        end = Math.min(size, rows.stream().mapToInt(Row::end).max().orElseThrow());
    }

    /** Empty unless most of the line's cells are readings. */
    private Optional<Row> tally(int line, String[] cells) {
        int[] filled = IntStream.range(0, cells.length)
                .filter(i -> !cells[i].isEmpty())
                .toArray();
        if (filled.length == 0) {
            emptyRows.set(line);
            return Optional.empty();
        }
        for (int column : filled) {
            CellFault fault = CellFault.ofFormula(0, cells[column]).orElse(null);
            if (fault != null && grid.notation().delimiter() == ',') {
                throw grid.place(line, column, fault.cell()).error(fault.problem(), fault.suggestion());
            }
        }
        String label = isWord(cells[filled[0]]) ? cells[filled[0]] : "";
        int readings =
                (int) Arrays.stream(filled).filter(i -> !isWord(cells[i])).count();
        int end = filled[filled.length - 1] + 1;
        if (2 * readings <= filled.length - (label.isEmpty() ? 0 : 1)) {
            titles.put(line, List.of(cells).subList(filled[0], end));
            return Optional.empty();
        }
        return Optional.of(new Row(line, cells.length, filled[0], end, readings, label));
    }

    private static boolean isWord(String cell) {
        return Numeral.of(cell) == null && !GapMarkers.isMissing(cell);
    }

    public List<Frame> frames() {
        Optional<Statement> stated = grid.stated("# *labels");
        Function<Block, LabelRule> rule = block -> new LabelRule(block, stated);
        List<Frame> frames = blocks().stream()
                .flatMap(block -> block.cut(frameHeight(block, rule)))
                .map(block -> rule.apply(block).frame())
                .toList();
        Frame first = frames.get(0);
        for (Frame frame : frames) {
            if (!frame.shape().equals(first.shape())) {
                throw grid.error(
                        frame.place().line(),
                        "a frame of " + frame.shape() + " starts here, but the first has " + first.shape(),
                        "Delete a frame that is cut short. If all rows are one map, delete the lines between them.");
            }
        }
        return frames;
    }

    /** Frames with labels may follow each other with no line between them. */
    private static int frameHeight(Block block, Function<Block, LabelRule> rule) {
        return IntStream.rangeClosed(3, block.rows() / 2)
                .filter(height -> block.repeatsAfter(height)
                        && block.cut(height).map(rule).allMatch(LabelRule::mayHaveLabels))
                .findFirst()
                .orElse(block.rows());
    }

    /** Refuses an empty row or column that borders the frames, for a use in which it would count as part of them. */
    public void requireNoEmptyRim() {
        int above = rows.get(0).line - 1;
        int below = rows.get(rows.size() - 1).line + 1;
        boolean top = emptyRows.get(above) && !titles.containsKey(emptyRows.previousClearBit(above));
        // A spreadsheet leaves a run of empty rows at the end, where cells were cleared.
        boolean bottom = emptyRows.nextClearBit(below) == below + 1 && !titles.containsKey(below + 1);
        if (top || bottom || margin > 0) {
            throw grid.error(
                    top ? above : bottom ? below : above + 1,
                    (top || bottom ? "this row" : "the first column")
                            + " has no numbers: it could be an edge of the map with no power, or no part of it",
                    "Write 0 in its cells, or delete it.");
        }
    }

    /** The titles and comments, as written. */
    public List<String> remarks() {
        Set<Integer> taken = rows.stream().map(Row::line).collect(Collectors.toSet());
        return IntStream.rangeClosed(1, lines.size())
                .filter(line -> !taken.contains(line) && hasText(line))
                .mapToObj(line -> lines.get(line - 1))
                .toList();
    }

    private boolean hasText(int line) {
        return !emptyRows.get(line) && !lines.get(line - 1).isBlank();
    }

    /** Titles always part the rows. Comments and blank lines do so only if the parts are then of one height. */
    private List<List<Row>> parts() {
        List<List<Row>> titled = partedBy(titles::containsKey);
        if (titled.size() > 1) {
            return titled;
        }
        List<List<Row>> commented = partedBy(this::hasText);
        if (commented.size() > 1
                && commented.stream()
                        .allMatch(part -> part.size() > 1
                                && part.size() == commented.get(0).size())) {
            return commented;
        }
        List<List<Row>> spaced = partedBy(line -> !emptyRows.get(line));
        int height = spaced.get(0).size();
        boolean alike = spaced.stream().limit(spaced.size() - 1L).allMatch(part -> part.size() == height);
        return height > 1 && alike && spaced.get(spaced.size() - 1).size() <= height ? spaced : titled;
    }

    /** A title beside a row also starts a part, and so does the first row's label when it comes again. */
    private List<List<Row>> partedBy(IntPredicate separator) {
        List<List<Row>> parts = new ArrayList<>();
        int previous = 0;
        for (Row row : rows) {
            boolean titled =
                    titlesBeside ? row.first < margin : !row.label.isEmpty() && row.label.equals(rows.get(0).label);
            if (parts.isEmpty()
                    || titled
                    || IntStream.range(previous + 1, row.line).anyMatch(separator)) {
                parts.add(new ArrayList<>());
            }
            parts.get(parts.size() - 1).add(row);
            previous = row.line;
        }
        return parts;
    }

    /** The blocks of rows. All their cells are read as one column, so that they share a decimal mark. */
    private List<Block> blocks() {
        int columns = end - margin;
        grid.requireRoom((long) rows.size() * columns, rows.get(0).line);
        List<List<Row>> parts = parts();
        parts.forEach(this::requireRectangle);
        Map<Integer, Row> byLine = rows.stream().collect(Collectors.toMap(Row::line, row -> row));
        Readings read = new Readings();
        grid.scan(rows.get(0).line, (line, cells) -> {
            Row row = byLine.get(line);
            if (row != null) {
                int shift = isShort(row) ? 1 : 0;
                read.add(shift == 1 || !labelOf(row).isEmpty() ? "" : cells[margin]);
                IntStream.range(margin + 1, end).forEach(column -> read.add(cells[column - shift]));
            }
        });
        read.finish(grid.notation(), List.of(read), "");
        CellFault fault = read.fault();
        if (fault != null) {
            Place place =
                    grid.place(rows.get(fault.row() / columns).line, margin + fault.row() % columns, fault.cell());
            throw place.error(fault.problem(), fault.suggestion());
        }
        List<Block> blocks = new ArrayList<>();
        int from = 0;
        for (List<Row> part : parts) {
            blocks.add(new Block(
                    columns,
                    Arrays.copyOfRange(read.values(), from, from + part.size() * columns),
                    part.stream().map(row -> grid.source().at(row.line)).toList(),
                    part.stream().map(this::labelOf).toList(),
                    titles.getOrDefault(part.get(0).line - 1, List.of()),
                    isShort(part.get(0))));
            from += part.size() * columns;
        }
        return blocks;
    }

    private String labelOf(Row row) {
        return row.first == margin ? row.label : "";
    }

    private boolean isShort(Row row) {
        return row.size < size && row.end < end;
    }

    /** The first row may lack one cell, since R and aligned print-outs write none over the labels of the rows. */
    private void requireRectangle(List<Row> part) {
        for (int i = 0; i < part.size(); i++) {
            Row row = part.get(i);
            int empty = emptyRows.previousSetBit(row.line);
            if (empty > part.get(0).line) {
                throw grid.error(
                        empty,
                        "this row of empty cells is ambiguous: it could be a row of the matrix, or a gap",
                        "Delete it, or write NaN in its cells.");
            }
            if (row.end > size
                    || (isShort(row)
                            && (i > 0 || row.size < size - 1 || !labelOf(row).isEmpty()))) {
                throw grid.error(
                        row.line,
                        "row " + (i + 1) + ", column " + (Math.min(row.size, size) + 1) + " is "
                                + (row.size < size ? "missing" : "one too many") + ": this row has " + row.size
                                + " cells, but most have " + size,
                        "Give every row the same number of cells, with NaN where there is no reading.");
            }
        }
    }
}

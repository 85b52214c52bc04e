package org.spraycool.format.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.jspecify.annotations.Nullable;
import org.spraycool.format.table.cell.GapMarkers;
import org.spraycool.format.table.cell.Readings;
import org.spraycool.format.table.cell.UnitSpelling;
import org.spraycool.format.text.Place;

/** The rows below a table's header, read into columns. What is not data is set aside. */
final class Body {

    /** Loggers name such a column in the header, and leave it out of the rows in which it is empty. */
    private static final Pattern REMARKS =
            Pattern.compile("(?i).*(comment|remark|note|message|end of|stopped|attached|detached"
                    + "|connected|button|kommentar|bemerkung).*|");

    final CellGrid grid;
    final TableStart start;
    final List<Readings> columns = new ArrayList<>();

    /** Lines of words between and below the rows. */
    final List<Place> notes = new ArrayList<>();

    /** One at least; a new one starts wherever the header is repeated. */
    final List<Segment> segments = new ArrayList<>();

    /** The rows that lack a cell, so that the others may have moved. */
    final IntPredicate shortRows;

    /** The line on which each of the rows starts. */
    int[] lines = new int[16];

    int rows;
    int totalsRows;

    private final Totals totals = new Totals(columns);
    private final Map<String, List<TableRow>> aboveByLabel;
    private final int unfinishedLine;

    /** The cells in each row; none for one in which the file was cut off. */
    int[] sizes = new int[16];

    private boolean afterTotals;

    /** The latest row is held back until it is known whether it is the last, and so may be a row of totals. */
    private @Nullable TableRow held;

    /** Rows without a number are held back too: they are a footer if no data follow. */
    private final List<TableRow> footer = new ArrayList<>();

    /** Rows under one header, with the rows that stand above them. */
    record Segment(int firstRow, List<TableRow> settings) {}

    /** With {@code allRows}, every row but a repeated header is data, as in a list of files. */
    Body(CellGrid grid, TableStart start, List<Heading> headings, boolean allRows) {
        this.grid = grid;
        this.start = start;
        String text = grid.source().text();
        // A list is typed, and not cut off by a logger.
        unfinishedLine = allRows || text.endsWith("\n")
                ? 0
                : grid.source().atIndex(text.length()).line();
        aboveByLabel = start.above().stream().collect(Collectors.groupingBy(TableRow::label));
        segments.add(new Segment(0, new ArrayList<>(start.above())));
        headings.forEach(heading -> columns.add(new Readings()));
        Consumer<TableRow> visitor = allRows ? this::listed : this::visit;
        grid.scan(start.dataLine(), (line, cells) -> {
            TableRow row = TableRow.of(line, cells);
            if (row.width() > 0) {
                visitor.accept(row);
            }
        });
        if (held != null && totals.isSum(held)) {
            totalsRows++;
        } else {
            release();
        }
        if (rows == 0) {
            throw grid.error(start.firstLine(), "there are no rows below this header", "Add the data.");
        }
        footer.forEach(row -> notes.add(grid.source().at(row.line())));
        segments.removeIf(segment -> segment.firstRow() >= rows);
        if (!allRows) {
            requireMatchingWidths(headings);
        }
        shortRows = rowsEndingBefore((rows + 1) / 2).or(shiftedRows());
        for (int i = 0; i < columns.size(); i++) {
            columns.get(i).finish(grid.notation(), columns, headings.get(i).unit());
        }
    }

    /** The rows that were cut off, or that end before a column with so many numbers or more. */
    IntPredicate rowsEndingBefore(int numbers) {
        int needed = IntStream.rangeClosed(1, columns.size())
                .filter(width -> columns.get(width - 1).statistics().getCount() >= numbers)
                .max()
                .orElse(0);
        // A ruled line such as "-----" has no number that could have moved.
        IntPredicate hasNumber = row -> columns.stream().anyMatch(column -> !Double.isNaN(column.values()[row]));
        return row -> sizes[row] == 0 || (sizes[row] < needed && hasNumber.test(row));
    }

    /**
     * Even if most rows end early, they may lack a cell within and not at the end. Each that adjoins a longer row
     * votes for those of its length: is its last number clearly nearer to that of its own column than to the later ones?
     */
    private IntPredicate shiftedRows() {
        int[] votes = new int[columns.size() + 1];
        for (int row = 1; row < rows; row++) {
            int cut = sizes[row] < sizes[row - 1] ? row : row - 1;
            int whole = 2 * row - 1 - cut;
            if (sizes[cut] > 0 && sizes[cut] < sizes[whole]) {
                double last = columns.get(sizes[cut] - 1).values()[cut];
                double[] apart = columns.subList(sizes[cut] - 1, sizes[whole]).stream()
                        .mapToDouble(column -> Math.abs(column.values()[whole] - last))
                        .toArray();
                double more = 2 * apart[0] - StatUtils.min(apart, 1, apart.length - 1);
                votes[sizes[cut]] += (int) Math.signum(more);
            }
        }
        return row -> votes[sizes[row]] > 0;
    }

    /** The row after a segment's last. */
    int endOf(int segment) {
        return segment + 1 < segments.size() ? segments.get(segment + 1).firstRow() : rows;
    }

    private void listed(TableRow row) {
        if (!row.hasSameCells(start.above().get(0))) {
            add(row);
        }
    }

    private void visit(TableRow row) {
        release();
        if (repeatsHeader(row)) {
            if (segments.get(segments.size() - 1).firstRow() < rows) {
                segments.add(new Segment(rows, new ArrayList<>()));
            }
            segments.get(segments.size() - 1).settings().add(row);
        } else if (rows > 0 && totals.isTotal(row, afterTotals)) {
            totalsRows++;
            afterTotals = true;
        } else if (isRemark(row)) {
            notes.add(grid.source().at(row.line()));
        } else if (mayBeFooter(row)) {
            footer.add(row);
        } else {
            footer.forEach(this::add);
            footer.clear();
            held = row;
            afterTotals = false;
        }
    }

    private void release() {
        if (held != null) {
            add(held);
            held = null;
        }
    }

    /** Words where the first reading would be, and no number beside them. */
    private boolean mayBeFooter(TableRow row) {
        String label = row.label();
        return (Character.isLetter(label.charAt(0)) || Character.isLetter(label.charAt(label.length() - 1)))
                && rows > 0
                && columns.size() > 1
                && start.profile().holdsReadings(row.first())
                && isWorded(label)
                && !row.hasBareNumber()
                && row.startsWithWord()
                && row.cells().stream()
                        .noneMatch(cell -> UnitSpelling.suffixed(cell, "").isPresent());
    }

    /** Words alone, a setting such as "Samples,2" in a wider table, or an event. */
    private boolean isRemark(TableRow row) {
        boolean setting = Character.isLetter(row.label().charAt(0))
                && row.filled() == 2
                && start.profile().width() > row.first() + 2
                && start.profile().holdsReadings(row.first());
        return setting || (row.filled() == 1 && columns.size() > 1) ? isNote(row.label()) : isEvent(row);
    }

    /** A later segment repeats the rows above the data, perhaps with other settings, but with the same columns. */
    private boolean repeatsHeader(TableRow row) {
        List<TableRow> alike = aboveByLabel.get(row.label());
        if (alike == null) {
            return false;
        }
        boolean same = alike.stream().anyMatch(row::hasSameCells) && row.count(TableRow.Content.WORD) > 0;
        if (!same && (start.profile().isLabelled() || !row.startsWithWord())) {
            return false;
        }
        Header header = start.header().orElse(null);
        if (!same
                && header != null
                && row.isWords()
                && (alike.contains(header.names())
                        || header.units().filter(alike::contains).isPresent())) {
            throw grid.error(
                    row.line(),
                    "this header differs from the one on line " + start.firstLine() + ", so the columns change here",
                    "Put each part in a file of its own; reduce and fit take several logs at once.");
        }
        return true;
    }

    /** A clock time with a message where the readings would be, as in "10:15:30,pump on". */
    private boolean isEvent(TableRow row) {
        int first = row.first();
        if (first >= columns.size() || !columns.get(first).isClock()) {
            return false;
        }
        boolean displaces = false;
        for (int i = first + 1; i < row.width(); i++) {
            if (!row.cell(i).isEmpty() && !isNote(row.cell(i)) && !(displaces && GapMarkers.isMissing(row.cell(i)))) {
                return false;
            }
            displaces |= !row.cell(i).isEmpty() && start.profile().holdsReadings(i);
        }
        return displaces;
    }

    /** Words with no row of numbers run into them, as there would be after a change of delimiter. */
    private static boolean isNote(String cell) {
        return !cell.isEmpty() && !Character.isDigit(cell.charAt(0)) && isWorded(cell);
    }

    private static boolean isWorded(String cell) {
        int balance = 0;
        for (int i = 0; i < cell.length(); i++) {
            balance += Character.isLetter(cell.charAt(i)) ? 2 : Character.isDigit(cell.charAt(i)) ? -1 : 0;
        }
        return balance > 0 && !GapMarkers.isMissing(cell);
    }

    private void requireNamed(TableRow row) {
        int named = start.header().map(Header::width).orElse(columns.size());
        // A header that ends in delimiters leaves columns unnamed, unless the row has more cells still.
        if (row.width() > (row.cells().size() > columns.size() ? named : columns.size())) {
            throw grid.error(
                    row.line(),
                    "this row has " + row.width() + " cells, but "
                            + (start.header().isPresent() ? "the header" : "the row") + " on line " + start.firstLine()
                            + " has " + named,
                    (grid.notation().delimiter() == ','
                                    ? "Commas cannot both part the cells and mark decimals: save the file with"
                                            + " semicolons or decimal points. Otherwise name every column."
                                    : "Name every column, and put text that contains the delimiter in quotes.")
                            + (start.header().isPresent()
                                    ? " If that line is not the header, give --header-row."
                                    : ""));
        }
    }

    /** Some rows may be short. All rows may lack only remarks. */
    private void requireMatchingWidths(List<Heading> headings) {
        int longest = Arrays.stream(sizes, 0, rows).max().orElse(0);
        // If the rows end in text or in nothing under another name, that is where the remarks have moved to.
        boolean moved = headings.stream()
                        .skip(longest)
                        .anyMatch(heading -> !heading.text().isEmpty())
                && !columns.get(longest - 1).isClock()
                && columns.get(longest - 1).statistics().getCount() == 0;
        for (int column = moved ? longest - 1 : longest; column < headings.size(); column++) {
            if (!namesRemarks(headings.get(column))) {
                throw grid.error(
                        start.firstLine(),
                        "this header has " + start.header().map(Header::width).orElse(0) + " cells, but the rows have "
                                + longest + ", so the names cannot be matched to the columns",
                        "Give each column one name: join 'Date' and 'Time' if they share a cell, and write a name of"
                                + " two words as one where blanks part the cells. Or give --header-row 0, and a log's"
                                + " columns by number, as in --column tc1=2.");
            }
        }
        for (int row = 0; row < rows && grid.notation().delimiter() == Records.BLANKS; row++) {
            if (sizes[row] < longest
                    && lines[row] != unfinishedLine
                    && columns.get(sizes[row]).statistics().getCount() > 0) {
                throw grid.error(
                        lines[row],
                        "this row has " + sizes[row] + " cells, but others have " + longest
                                + ", and blanks do not show which is missing",
                        "Write NaN where there is no reading.");
            }
        }
    }

    private static boolean namesRemarks(Heading heading) {
        return heading.text().isEmpty()
                ? heading.aliases().stream().allMatch(REMARKS.asMatchPredicate())
                : REMARKS.matcher(heading.text()).matches();
    }

    private void add(TableRow row) {
        requireNamed(row);
        grid.requireRoom((long) rows * columns.size(), row.line());
        if (rows == lines.length) {
            lines = Arrays.copyOf(lines, 2 * rows);
            sizes = Arrays.copyOf(sizes, 2 * rows);
        }
        int size = Math.min(row.cells().size(), columns.size());
        // The file ends in the middle of this row, perhaps in the middle of its last number.
        boolean cut =
                row.line() == unfinishedLine && rows > 0 && size < sizes[rows - 1] && isExpected(columns.get(size));
        lines[rows] = row.line();
        sizes[rows++] = cut ? 0 : size;
        for (int i = 0; i < columns.size(); i++) {
            columns.get(i).add(cut && i == size - 1 ? "" : row.cell(i));
        }
    }

    /** False for a column of occasional remarks. */
    private static boolean isExpected(Readings column) {
        return column.isFull() || !(column.isText() || column.isBlank());
    }
}

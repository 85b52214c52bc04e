package org.spraycool.format.matrix;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.spraycool.base.MapArithmetic;
import org.spraycool.format.table.cell.Numeral;
import org.spraycool.format.text.InputException;
import org.spraycool.format.text.Place;
import org.spraycool.format.text.Statement;

/**
 * The one rule for the labels of every matrix. The first row or column is labels if a line {@code # labels:} says so, or
 * if that is certain: it is in words, both edges run in steps from a corner with no number, or it is a long even run that
 * the readings do not continue. An edge that only could be labels is refused, with both readings.
 */
final class LabelRule {
    private static final Pattern NUMBERED =
            Pattern.compile("([^\\d+−-]*)([+−-]?\\d+(?:[.,]\\d+)?(?:[eE][+-]?\\d+)?)(\\D*)");
    private static final Pattern NAMES_AXES = Pattern.compile("(?i).*(?<![a-z])([xy]|rows?)(?![a-z]).*");
    private static final List<String> CHOICES = List.of("none", "first row", "first column", "first row and column");

    private final Block block;

    private final boolean stated;

    /** The labels of the columns, if they are in words such as "Col 3" and so stand above the block. */
    private final List<String> heading;

    private final boolean wordedRows;
    private final String corner;

    /** Whether the block's first row is labels, and whether its first column is. */
    private final boolean top;

    private final boolean left;

    LabelRule(Block block, Optional<Statement> statement) {
        this.block = block;

        stated = statement.isPresent();
        List<String> words = block.words();
        wordedRows = words.size() > 1 && !words.subList(1, words.size()).contains("");
        boolean hasCorner =
                !wordedRows || words.get(0).isEmpty() || !wordsOf(words.get(0)).equals(wordsOf(words.get(1)));
        heading = hasCorner && !words.get(0).isEmpty() ? List.of() : numbered(block.heading(), block.columns());
        String overLabels =
                block.heading().size() > heading.size() ? block.heading().get(0) : "";
        String firstWord = hasCorner ? words.get(0) : "";
        corner = heading.isEmpty() ? firstWord : overLabels;
        int choice = statement.map(LabelRule::choice).orElse(0);
        boolean both = !stated && heading.isEmpty() && hasCorner && hasBoth();
        left = wordedRows
                || (stated ? choice >= 2 : both || new Edge(block, false, 0).isLabels())
                || (!heading.isEmpty() && heading.size() < block.columns() && new Edge(block, false, 0).isMonotonic());
        top = heading.isEmpty() && (stated ? choice % 2 == 1 : both || (!left && new Edge(block, true, 0).isLabels()));
    }

    private static int choice(Statement statement) {
        int choice = CHOICES.indexOf(statement.text().toLowerCase(Locale.ROOT));
        if (choice < 0) {
            throw statement.error(
                    "'" + statement.text() + "' does not say where the labels are",
                    "Write one of: " + String.join("; ", CHOICES) + ".");
        }
        return choice;
    }

    /** The cells if they are numbered alike, after a corner of any kind, and cover the columns; otherwise none. */
    private static List<String> numbered(List<String> cells, int columns) {
        if (cells.size() < 2) {
            return List.of();
        }
        String words = wordsOf(cells.get(1));
        List<String> labels = cells.subList(wordsOf(cells.get(0)).equals(words) ? 0 : 1, cells.size());
        boolean alike = labels.stream()
                .allMatch(cell ->
                        NUMBERED.matcher(cell).matches() && wordsOf(cell).equals(words));
        return alike && labels.size() > 1 && labels.size() >= columns - 1 && labels.size() <= columns
                ? labels
                : List.of();
    }

    private boolean hasBoth() {
        Edge row = new Edge(block, true, 1);
        Edge column = new Edge(block, false, 1);
        if (!Double.isNaN(block.at(0, 0))) {
            return row.isLabels() && (wordedRows || column.isLabels());
        }
        return row.isMonotonic()
                && (wordedRows
                        || (column.isMonotonic()
                                && (NAMES_AXES.matcher(corner).matches()
                                        || row.isLabels()
                                        || column.isLabels()
                                        || Stream.of(row, column)
                                                .allMatch(edge -> bare(edge).areIndices()
                                                        || edge.standsApart()
                                                        || edge.couldBeLabels()))));
    }

    /** Whether an edge that was not taken as labels could be labels all the same. */
    private boolean isInDoubt(boolean ofTop) {
        if (stated || (ofTop ? top || !heading.isEmpty() : left)) {
            return false;
        }
        Edge besideCorner = new Edge(block, ofTop, 1);
        boolean otherIsLabels = ofTop ? left : top;
        return (!otherIsLabels && new Edge(block, ofTop, 0).couldBeLabels())
                || (besideCorner.couldBeLabels()
                        && (otherIsLabels
                                || besideCorner.length() >= Edge.TELLING_LENGTH
                                || new Edge(block, !ofTop, 1).couldBeLabels()));
    }

    boolean mayHaveLabels() {
        return top || left || isInDoubt(true) || isInDoubt(false);
    }

    /** The block without its labels. */
    Frame frame() {
        requireNoStrayWords();
        requireNoDoubt();
        int down = top ? 1 : 0;
        int across = left ? 1 : 0;
        int columns = block.columns() - across;
        double[] values = new double[(block.rows() - down) * columns];
        if (values.length == 0) {
            throw error(0, "there are labels, but no readings", "Add the data.");
        }
        Arrays.setAll(values, i -> block.at(down + i / columns, across + i % columns));
        List<Frame.Labels> labels = new ArrayList<>();
        if (top || !heading.isEmpty()) {
            int first = Math.max(0, heading.size() - columns);
            labels.add(top ? bare(new Edge(block, true, across)) : worded(heading.subList(first, heading.size())));
        }
        if (left) {
            labels.add(
                    wordedRows
                            ? worded(block.words().subList(down, block.rows()))
                            : bare(new Edge(block, false, down)));
        }
        List<Place> places = block.places().subList(down, block.rows());
        return new Frame(places.size(), columns, values, places, labels, corner);
    }

    private void requireNoStrayWords() {
        for (int row = 1; row < block.rows() && !wordedRows; row++) {
            if (!block.words().get(row).isEmpty()) {
                throw error(row, "'" + block.words().get(row) + "' is not a number", "Correct it, or label every row.");
            }
        }
        boolean needsBoth = block.cornerless()
                || (heading.isEmpty() && !corner.isEmpty())
                || (wordedRows && block.words().get(0).isEmpty());
        if ((needsBoth && !(top && left)) || (!heading.isEmpty() && heading.size() < block.columns() && !left)) {
            throw error(
                    0,
                    "this row is neither a full row of numbers nor the labels of the columns",
                    "Give every row the same number of cells, each with a number or NaN.");
        }
    }

    private void requireNoDoubt() {
        int known = (top ? 1 : 0) + (left ? 2 : 0);
        int doubted = (isInDoubt(true) ? 1 : 0) + (isInDoubt(false) ? 2 : 0);
        if (doubted > 0) {
            throw error(
                    0,
                    "the " + CHOICES.get(doubted) + (doubted == 3 ? " run" : " runs")
                            + " in even steps, as labels do, so the matrix has either " + shape(known + doubted)
                            + " beside labels, or " + shape(known),
                    "Above the numbers, add the line '# labels: " + CHOICES.get(known + doubted) + "' for the first, or"
                            + " '# labels: " + CHOICES.get(known) + "' for the second.");
        }
        boolean stackedRows = new Edge(block, true, 2).isStacked();
        if (!stated && (stackedRows || new Edge(block, false, 2).isStacked())) {
            throw error(
                    0,
                    "several " + (stackedRows ? "rows" : "columns")
                            + " of labels or coordinates seem to come before the readings",
                    "Keep one row and one column of labels. If they are readings, add the line '# labels: "
                            + CHOICES.get(known) + "'.");
        }
    }

    /** Of the readings, for an index into {@link #CHOICES}. */
    private String shape(int choice) {
        return (block.rows() - choice % 2) + " rows of " + (block.columns() - choice / 2);
    }

    private InputException error(int row, String problem, String suggestion) {
        return block.places().get(row).error(problem, suggestion);
    }

    private static Frame.Labels bare(Edge edge) {
        return new Frame.Labels(edge.numbers(), "");
    }

    /** Labels without numbers, such as A, B and C, are counted. */
    private static Frame.Labels worded(List<String> labels) {
        double[] numbers = MapArithmetic.of(labels.size(), i -> {
            Matcher parts = NUMBERED.matcher(labels.get(i));
            Numeral numeral = parts.matches() ? Numeral.of(parts.group(2)) : null;
            return numeral == null ? i : numeral.value();
        });
        return new Frame.Labels(numbers, wordsOf(labels.get(0)));
    }

    /** What stands beside a label's number. Letters that count, as a spreadsheet's do, are no words. */
    private static String wordsOf(String label) {
        Matcher parts = NUMBERED.matcher(label);
        return parts.matches() ? parts.group(1) + " " + parts.group(3) : label.length() <= 2 ? "" : label;
    }
}

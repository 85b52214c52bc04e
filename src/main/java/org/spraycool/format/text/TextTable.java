package org.spraycool.format.text;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** Text for a terminal: rows whose cells line up, with free lines between them. */
public final class TextTable {
    private static final String GAP = "  ";
    private static final Pattern CONTROL = Pattern.compile("\\p{Cc}");
    private static final int PARAGRAPH_WIDTH = 100;

    private final List<List<String>> lines = new ArrayList<>();

    /** Keeps a user's text from moving the cursor or changing the terminal's state. */
    public static String printable(String text) {
        return CONTROL.matcher(text).replaceAll(" ");
    }

    /** A line that takes no part in the columns. */
    public TextTable line(String text) {
        return row(text);
    }

    /** A heading, set off from what stands before it. */
    public TextTable heading(String text) {
        return lines.isEmpty() ? line(text) : line("").line(text);
    }

    /** An indented label and its value. */
    public TextTable item(String label, String value) {
        return row(GAP + label, value);
    }

    /** The same with a long value broken at spaces. An empty one is left out. */
    public TextTable item(String label, String value, int width) {
        List<String> broken = wrapped(value, width);
        for (int i = 0; i < broken.size() && !value.isEmpty(); i++) {
            item(i == 0 ? label : "", broken.get(i));
        }
        return this;
    }

    /** An indented row. */
    public TextTable item(List<String> cells) {
        String[] row = cells.toArray(String[]::new);
        row[0] = GAP + row[0];
        return row(row);
    }

    /** Sentences, set off from what stands before them and broken at spaces to fit a terminal. */
    public TextTable paragraph(String text) {
        List<String> broken = wrapped(text, PARAGRAPH_WIDTH);
        heading(broken.get(0));
        broken.stream().skip(1).forEach(this::line);
        return this;
    }

    /** The text's lines, broken at spaces. A word that is too long has a line of its own, and so has an empty text. */
    public static List<String> wrapped(String text, int width) {
        Pattern line = Pattern.compile("(?s).{1," + width + "}(?: |\\z)|[^ ]+ ?|\\A\\z");
        return line.matcher(text).results().map(MatchResult::group).toList();
    }

    /** The last cell of a row may be as long as it likes without widening its column. */
    public TextTable row(String... cells) {
        lines.add(Arrays.stream(cells).map(TextTable::printable).toList());
        return this;
    }

    /** Chinese and Japanese ideographs take two columns. */
    private static int width(String text) {
        return text.codePoints().map(c -> Character.isIdeographic(c) ? 2 : 1).sum();
    }

    @Override
    public String toString() {
        int[] widths = new int[lines.stream().mapToInt(List::size).max().orElse(0)];
        for (List<String> cells : lines) {
            for (int i = 0; i < cells.size() - 1; i++) {
                widths[i] = Math.max(widths[i], width(cells.get(i)));
            }
        }
        StringBuilder text = new StringBuilder();
        for (List<String> cells : lines) {
            StringBuilder line = new StringBuilder();
            for (int i = 0; i < cells.size(); i++) {
                String cell = cells.get(i);
                line.append(cell)
                        .append(" ".repeat(Math.max(0, widths[i] - width(cell))))
                        .append(GAP);
            }
            text.append(line.toString().stripTrailing()).append('\n');
        }
        return text.toString();
    }
}

package org.spraycool.format.table;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.spraycool.format.table.cell.Numeral;
import org.spraycool.format.text.InputException;
import org.spraycool.format.text.SourceText;

/** A table's text split into cells, with the line on which each record starts. */
record Records(SourceText source, char delimiter) {
    /** Stands for any run of spaces and tabs. */
    static final char BLANKS = ' ';

    /** Not before a unit in brackets or AM or PM, nor between a padded plus sign and its digits. */
    private static final Pattern GAP =
            Pattern.compile("(?<=\\S)(?<!\\s\\+)[ \\t]++(?![(\\[]|$|(?<=:[\\d.]{2,12} )[AP]M\\b)");

    private static final Pattern WRAPPED = Pattern.compile("(?m)^\"((?:[^\"\\n]++|\"\")*+)\"$");
    private static final Pattern WIDE_GAP = Pattern.compile("\\s{2,}|\\t");

    /**
     * Visits the records of the text, passing over comments and empty lines.
     *
     * @param firstLine the number, in the source, of the text's first line
     * @param lenient whether the text may end inside quotes, as an excerpt may
     */
    void scan(String text, int firstLine, boolean lenient, CellGrid.Visitor visitor) {
        char between = delimiter == BLANKS ? '\t' : delimiter;
        int line = firstLine;
        if (text.indexOf('"') < 0) {
            // Text without quotes needs no parser, which took half the time of reading a log of a million rows.
            String pattern = between == '|' ? "\\|" : String.valueOf(between);
            for (Iterator<String> each = text.lines().iterator(); each.hasNext(); line++) {
                visit(line, cellsOnly(each.next()).split(pattern, -1), visitor);
            }
            return;
        }
        CSVFormat format = CSVFormat.DEFAULT
                .builder()
                .setDelimiter(between)
                .setIgnoreEmptyLines(false)
                .setIgnoreSurroundingSpaces(delimiter != '\t')
                .setTrailingData(true)
                .setLenientEof(lenient)
                .get();
        String body = text.lines().map(this::cellsOnly).collect(Collectors.joining("\n", "", "\n"));
        try (CSVParser parser = CSVParser.parse(body, format)) {
            for (CSVRecord record : parser) {
                visit(line, record.values(), visitor);
                line = firstLine + (int) parser.getCurrentLineNumber();
            }
        } catch (IOException | UncheckedIOException e) {
            throw new InputException(
                    source.at(line), "a quotation mark in this row is never closed", "Close it, or remove it.");
        }
    }

    /** Empties a comment, which keeps the line numbers. The library's own marker would swallow #N/A. */
    private String cellsOnly(String line) {
        String plain = CommentMarks.end(line, delimiter) >= 0 ? "" : CommentMarks.withoutTrailing(line);
        return delimiter == BLANKS ? GAP.matcher(plain).replaceAll("\t") : plain;
    }

    private static void visit(int line, String[] cells, CellGrid.Visitor visitor) {
        Arrays.setAll(cells, i -> trim(cells[i]));
        if (cells.length > 1 || !cells[0].isEmpty()) {
            visitor.visit(line, cells);
        }
    }

    /** A line of names in fixed-width columns, where single blanks belong to the names. */
    TableRow aligned(int line) {
        String lineText = source.line(line);
        String names = lineText.substring(Math.max(0, CommentMarks.end(lineText, BLANKS)));
        return TableRow.of(
                line, WIDE_GAP.splitAsStream(names.strip()).map(Records::trim).toArray(String[]::new));
    }

    /** Undoes what a spreadsheet does to a file that it opened with the wrong delimiter: each line is one quoted cell. */
    static SourceText unwrapped(SourceText source) {
        String text = source.text();
        Matcher last = WRAPPED.matcher(
                text.substring(text.lastIndexOf('\n', text.length() - 2) + 1).strip());
        String cells = last.matches() ? last.group(1) : "";
        if (Numeral.of(cells) != null || !cells.matches(".*\\d\"*[,;\\t] ?\"*[-+]?\\d.*")) {
            return source;
        }
        String inside = WRAPPED.matcher(text)
                .replaceAll(line -> Matcher.quoteReplacement(line.group(1).replace("\"\"", "\"")));
        return SourceText.of(source.name(), inside);
    }

    /** The opening records of a text, without the blank ones. */
    List<TableRow> sample(String text, int firstLine) {
        List<TableRow> rows = new ArrayList<>();
        scan(text, firstLine, true, (line, cells) -> {
            TableRow row = TableRow.of(line, cells);
            if (row.filled() > 0) {
                rows.add(row);
            }
        });
        return rows;
    }

    /** The ways to read a comment as a row: without its mark, or with "#" as the name of the rows' numbers. */
    List<TableRow> uncommented(int line) {
        String lineText = source.line(line);
        int end = CommentMarks.end(lineText, delimiter);
        if (end < 0) {
            return List.of();
        }
        String rest = lineText.substring(end);
        List<TableRow> rows = new ArrayList<>();
        if (delimiter != BLANKS && rest.indexOf(delimiter) == 0) {
            rows.addAll(sample("No." + rest, line));
        }
        rows.addAll(sample(rest.strip(), line));
        return rows;
    }

    /** A comment that is known to be a header need not be parted as the rows are, so each way is tried. */
    Optional<TableRow> partedAnyhow(int line, int width) {
        Stream<TableRow> parted = Stream.of('\t', ';', ',', BLANKS)
                .flatMap(other -> new Records(source, other).uncommented(line).stream());
        return Stream.concat(parted, Stream.of(aligned(line)))
                .filter(row -> row.isWords() && row.width() == width)
                .findFirst();
    }

    /** Also drops no-break spaces, and the apostrophe with which a spreadsheet keeps a cell as text. */
    private static String trim(String cell) {
        int from = 0;
        int to = cell.length();
        while (from < to && (isBlank(cell.charAt(from)) || cell.charAt(from) == '\'')) {
            from++;
        }
        while (to > from && isBlank(cell.charAt(to - 1))) {
            to--;
        }
        return cell.substring(from, to);
    }

    private static boolean isBlank(char c) {
        return c <= ' ' || (c >= 0xa0 && (Character.isSpaceChar(c) || c == '\ufeff' || c == '\u200b'));
    }
}

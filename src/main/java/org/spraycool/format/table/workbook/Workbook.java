package org.spraycool.format.table.workbook;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.apache.commons.io.IOUtils;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.spraycool.format.text.InputException;
import org.spraycool.format.text.Place;
import org.spraycool.format.text.SourceText;
import org.spraycool.format.text.Spelling;

/** Streams one sheet of an .xlsx file into comma-separated text, in which each line has its row's number. */
public final class Workbook {
    /** The most that a workbook may unpack to. */
    public static final int MOST_MEBIBYTES = 512;

    private static final long MOST_BYTES = (long) MOST_MEBIBYTES << 20;
    private static final int MOST_ROWS = 1 << 20;
    private static final int OPENING_ROWS = 600;
    private static final int FEWEST_ROWS = 3;
    private static final Pattern UNCALCULATED = Pattern.compile("fullCalcOnLoad=.(1|true)");
    private static final Pattern NUMBER = Pattern.compile("(^|,)-?[\\d.]+(,|$)");
    private static final Pattern TWO_NUMBERS = Pattern.compile("(^|[,;\\t])\"?[-+]?\\d[^,;\\t]*[,;\\t]+\"?[-+]?\\d");

    private final Path file;
    private final Place place;
    private final CellText cellText = new CellText();
    private boolean uncalculated;

    /** A row as text, up to its last cell that has something in it. */
    private record Line(String text, int cells) {
        static final Line EMPTY = new Line("", 0);
    }

    private Workbook(Path file) {
        this.file = file;
        this.place = Place.of(file.toString());
    }

    /**
     * Reads the sheet with this name or number, or else the only one that holds a table.
     *
     * @throws InputException if there is no such sheet, or the file is damaged or unpacks past the limit
     */
    public static SourceText read(Path file, Optional<String> sheet) {
        return new Workbook(file).read(sheet);
    }

    private SourceText read(Optional<String> wanted) {
        try (ReadableWorkbook book = new ReadableWorkbook(file.toFile(), new ReadingOptions(inspect(), true))) {
            List<Sheet> sheets = book.getSheets().toList();
            Sheet sheet = wanted.isPresent() ? named(sheets, wanted.get()) : onlyTable(sheets);
            return SourceText.of(file + "#" + sheet.getName(), text(sheet, MOST_ROWS));
        } catch (InputException e) {
            throw e;
        } catch (IOException | RuntimeException e) {
            // The library reports what it cannot read through several unchecked exceptions.
            if (String.valueOf(e.getMessage()).endsWith("cell type : d")) {
                throw unread("its dates are stored as ISO 8601 text");
            }
            throw place.error(
                    "this workbook cannot be read, as happens when one is cut short: " + e.getMessage(),
                    "Open it and save it again as an Excel workbook (.xlsx), or as CSV.");
        }
    }

    /** Checks the archive's size before anything is parsed, and returns whether it has cell styles. */
    private boolean inspect() throws IOException {
        try (ZipFile zip = new ZipFile(file.toFile())) {
            List<? extends ZipEntry> entries = Collections.list(zip.entries());
            if (entries.stream().mapToDouble(ZipEntry::getSize).sum() > MOST_BYTES) {
                throw tooLarge();
            }
            // The sizes in the directory are only what the file says of itself.
            for (ZipEntry entry : entries) {
                if (IOUtils.skip(zip.getInputStream(entry), entry.getSize() + 1) > entry.getSize()) {
                    throw new ZipException(entry.getName() + " unpacks past its stated size");
                }
            }
            ZipEntry main = part(entries, "workbook.xml")
                    .orElseThrow(() -> place.error(
                            "this is an archive or a document, but not an Excel workbook (.xlsx)",
                            "Unpack it, or save it as .xlsx or CSV; .ods and .xlsb files are not read."));
            String book = new String(zip.getInputStream(main).readNBytes(1 << 24), StandardCharsets.UTF_8);
            if (book.contains("purl.oclc.org/ooxml/spreadsheetml")) {
                throw unread("it is a Strict Open XML spreadsheet");
            }
            uncalculated = UNCALCULATED.matcher(book).find();
            return part(entries, "styles.xml").isPresent();
        }
    }

    private static Optional<? extends ZipEntry> part(List<? extends ZipEntry> entries, String name) {
        return entries.stream()
                .filter(entry -> entry.getName().toLowerCase(Locale.ROOT).endsWith("/" + name))
                .findFirst();
    }

    private Sheet named(List<Sheet> sheets, String wanted) {
        List<String> names = sheets.stream().map(Sheet::getName).toList();
        IntStream byName = IntStream.range(0, names.size())
                .filter(i -> names.get(i).strip().equalsIgnoreCase(wanted.strip()));
        IntStream byNumber = IntStream.range(0, names.size()).filter(i -> wanted.equals(String.valueOf(i + 1)));
        return sheets.get(IntStream.concat(byName, byNumber)
                .findFirst()
                .orElseThrow(() -> place.error(
                        "there is no sheet named '" + wanted + "'", Spelling.advice(wanted, "Sheets", names))));
    }

    /** A table has a row with two numbers, or three rows with one. Notes and hidden sheets are passed over. */
    private Sheet onlyTable(List<Sheet> sheets) throws IOException {
        List<Sheet> visible = sheets.stream()
                .filter(sheet -> sheet.getVisibility() == SheetVisibility.VISIBLE)
                .toList();
        if (visible.size() == 1) {
            return visible.get(0);
        }
        List<Sheet> tables = new ArrayList<>();

        for (Sheet sheet : visible) {
            String opening = text(sheet, OPENING_ROWS);

            if (opening.lines().anyMatch(line -> TWO_NUMBERS.matcher(line).find())
                    || opening.lines().filter(NUMBER.asPredicate()).count() >= FEWEST_ROWS) {
                tables.add(sheet);
            }
        }

        if (tables.size() > 1) {
            String first = tables.get(0).getName();
            throw place.error(
                    "several sheets hold a table: "
                            + tables.stream().map(Sheet::getName).collect(Collectors.joining(", ")),
                    "Choose one with --sheet \"" + first + "\", or write the path as \"" + file.getFileName() + "#"
                            + first + "\".");
        }
        return tables.isEmpty() ? sheets.get(0) : tables.get(0);
    }

    private String text(Sheet sheet, int mostRows) throws IOException {
        List<Line> lines = new ArrayList<>();
        long size = 0;
        int width = 1;
        try (Stream<Row> stream = sheet.openStream()) {
            Iterator<Row> rows = stream.limit(mostRows).iterator();
            while (rows.hasNext()) {
                Row row = rows.next();
                while (lines.size() + 1 < Math.min(row.getRowNum(), MOST_ROWS)) {
                    lines.add(Line.EMPTY);
                }
                Line line = line(row);
                lines.add(line);
                size += line.text().length();
                width = Math.max(width, line.cells());
                if (size + (long) width * lines.size() > MOST_BYTES) {
                    throw tooLarge();
                }
            }
        }
        StringBuilder text = new StringBuilder();
        for (Line line : lines) {
            // A sheet does not store the empty cells at the end of a row.
            text.append(line.text())
                    .append(",".repeat(line.cells() == 0 ? 0 : width - line.cells()))
                    .append('\n');
        }
        return text.toString();
    }

    private Line line(Row row) {
        List<String> cells = row.stream()
                .map(cell -> cell == null ? "" : cellText.of(cell, uncalculated))
                .toList();
        int width = cells.size();
        while (width > 0 && cells.get(width - 1).isEmpty()) {
            width--;
        }
        return new Line(String.join(",", cells.subList(0, width)), width);
    }

    private InputException unread(String form) {
        return place.error(
                "this workbook is valid, but cannot be read because " + form,
                "Open it in Excel or LibreOffice, and save it as an ordinary 'Excel Workbook (.xlsx)', or as CSV.");
    }

    private InputException tooLarge() {
        return place.error(
                "the workbook unpacks to more than " + MOST_MEBIBYTES + " MiB",
                "Save the sheet that you need as CSV, or in a workbook of its own.");
    }
}

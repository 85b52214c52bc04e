package org.spraycool.validation;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.io.FilenameUtils;
import org.spraycool.format.table.Table;
import org.spraycool.format.table.TableOptions;
import org.spraycool.format.text.InputException;
import org.spraycool.format.text.Place;
import org.spraycool.validation.Check.Metric;

/** Reads the checks in {@code validation/manifest}. */
public final class Manifest {
    private static final CSVFormat WORDS =
            CSVFormat.DEFAULT.builder().setDelimiter(' ').setQuote('\'').get();

    private Manifest() {}

    /** The checks under a {@code validation} directory that match any of the filters, or with none, all but the long ones. */
    public static List<Check> read(Path directory, List<String> filters) {
        List<Check> checks = new ArrayList<>();
        File[] files = Objects.requireNonNullElse(
                directory.resolve("manifest").toFile().listFiles((folder, name) -> name.endsWith(".csv")), new File[0]);
        Arrays.sort(files);
        for (File file : files) {
            Table table = Table.readList(file.toPath(), TableOptions.NONE, Pattern.compile("(?i)id"))
                    .orElseThrow(() -> Place.of(file.toString()).error("no header has the column 'id'", ""));
            Set<String> ids = new HashSet<>();
            for (ManifestRow row : ManifestRow.of(table)) {
                row.require(ids.add(row.text("id")), "this id is used twice", "Give each row its own.");
                checks.add(check(FilenameUtils.getBaseName(file.toString()), row));
            }
        }
        String areas = checks.stream().map(Check::area).distinct().collect(Collectors.joining(", "));
        for (String filter : filters) {
            InputException.require(
                    checks.stream().anyMatch(check -> check.matches(filter)),
                    "no check matches '" + filter + "'",
                    "Give a part of an id, 'verification', 'calibration', 'validation', or an area: " + areas + ".");
        }
        return checks.stream()
                .filter(check ->
                        filters.isEmpty() ? !check.isLong() : filters.stream().anyMatch(check::matches))
                .toList();
    }

    private static Check check(String area, ManifestRow row) {
        Check check = new Check(
                area,
                row.text("id"),
                row.choice("kind", Check.Kind.values()),
                row.text("description"),
                words(row),
                row.cells().getOrDefault("key", ""),
                row.number("expected"),
                row.cells().getOrDefault("unit", ""),
                row.choice("metric", Metric.values()),
                row.number("tolerance"),
                row.has("known_miss") ? OptionalDouble.of(row.number("known_miss")) : OptionalDouble.empty(),
                row.text("source"));
        row.require(check.tolerance() >= 0, "the tolerance is negative", "Give 0 or more.");
        row.require(
                check.metric() != Metric.RELATIVE || check.expected() != 0,
                "nothing is relative to 0",
                "Use the metric 'absolute'.");
        check.pinned().ifPresent(pin -> {
            row.require(
                    check.kind() != Check.Kind.VERIFICATION,
                    "only a validation or calibration row can be a known miss",
                    "A missed verification is a bug.");
            row.require(
                    check.error(pin) > check.tolerance(),
                    "known_miss must lie outside the tolerance",
                    "Give the value that the row has at present.");
        });
        return check;
    }

    private static List<String> words(ManifestRow row) {
        try (CSVParser parser = CSVParser.parse(row.text("run"), WORDS)) {
            return parser.stream()
                    .flatMap(line -> line.stream())
                    .filter(word -> !word.isEmpty())
                    .toList();
        } catch (IOException | UncheckedIOException e) {
            throw row.place().error("the quotes in run do not pair up", "Put a whole word in single quotes.");
        }
    }
}

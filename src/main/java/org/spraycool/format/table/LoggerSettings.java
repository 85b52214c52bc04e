package org.spraycool.format.table;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.spraycool.format.table.cell.Timestamp;
import org.spraycool.format.table.cell.UnitSpelling;
import org.spraycool.units.Dimension;
import org.spraycool.units.Unit;

/** What the settings above a table, or above one of its segments, say about time and units. */
final class LoggerSettings {
    private static final Pattern INTERVAL = Pattern.compile(
            "(?i)\\W*(delta.?x|hresolution|delta.?t|dt|time.?step|(?:(?:sampl|scan|logg|record|storage)\\w*.?)?interval"
                    + "|(?:sampl|scan)\\w*.?(?:period|rate|frequency)|sampling)"
                    + " *(?:[(\\[](\\w+)[)\\]])?[\\s:=,;\"]+(\\d+(?:[.,]\\d+)?(?:e[-+]?\\d+)?)[\\s,;\"]*(\\p{L}*).*");

    /** Waveform formats give these in seconds by definition. */
    private static final Pattern IN_SECONDS = Pattern.compile("(?i)delta.?x|hresolution");

    private static final Pattern UNIT =
            Pattern.compile("(?i)\\W*(?:temp\\w*[ _.]?)?(?:units?|einheit|[単单]位)[\\s:=,;\"]+([^:=,;\"]+?)[\\s,;\"]*");

    private LoggerSettings() {}

    /** From a line such as "Unit: °C", unless another says otherwise. */
    static Optional<Unit> temperatureUnit(List<String> lines) {
        List<Unit> units = lines.stream()
                .map(UNIT::matcher)
                .filter(Matcher::matches)
                .flatMap(setting -> Unit.find(UnitSpelling.standard(setting.group(1)), Dimension.TEMPERATURE).stream())
                .toList();
        return units.stream()
                .findFirst()
                .filter(first -> units.stream().allMatch(unit -> UnitSpelling.same(unit, first)));
    }

    /** The time between rows, and the setting that gave it. */
    record Interval(double seconds, String setting) {}

    static Optional<Interval> interval(Table table) {
        return interval(table.body().segments.get(0)).or(() -> interval(table.linesAbove().stream()));
    }

    static Optional<Interval> interval(Body.Segment segment) {
        return interval(segment.settings().stream().map(row -> String.join("\t", row.cells())));
    }

    private static Optional<Interval> interval(Stream<String> lines) {
        return lines.map(INTERVAL::matcher)
                .filter(Matcher::matches)
                .flatMap(setting -> interval(setting).stream())
                .findFirst();
    }

    private static Optional<Interval> interval(Matcher setting) {
        double number = Double.parseDouble(setting.group(3).replace(',', '.'));
        String written = Objects.requireNonNullElse(setting.group(2), setting.group(4));
        String symbol = IN_SECONDS.matcher(setting.group(1)).matches() ? "s" : written;
        return Unit.find(symbol, Dimension.TIME)
                .map(unit -> unit.toSi(number))
                .or(() -> Unit.find(symbol, Dimension.FREQUENCY).map(unit -> 1 / unit.toSi(number)))
                .filter(seconds -> number > 0)
                .map(seconds -> new Interval(seconds, setting.group(1)));
    }

    /** The last clock time among a segment's settings, in seconds since midnight; NaN if there is none. */
    static double start(Body.Segment segment) {
        double start = Double.NaN;
        for (TableRow row : segment.settings()) {
            Timestamp stamp = row.label().matches("(?i)(start.?)?time\\W*") ? Timestamp.of(row.cell(1)) : null;
            start = stamp != null && stamp.form() == Timestamp.Form.FULL ? stamp.seconds() : start;
        }
        return start;
    }
}

package org.spraycool.format.table;

import static org.spraycool.base.MapArithmetic.steps;
import static org.spraycool.format.table.cell.Clock.DAY;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.spraycool.base.MapArithmetic;
import org.spraycool.base.Text;
import org.spraycool.format.table.cell.CellFault;
import org.spraycool.format.table.cell.UnitSpelling;
import org.spraycool.format.text.InputException;
import org.spraycool.units.Dimension;
import org.spraycool.units.Unit;

/** Finds the time of a table's rows, from the columns' names, units and contents, or from the logger's settings. */
public final class TimeFinder {
    private static final String TIME = "time";

    private static final List<String> NAMES = List.of(TIME, "elapsed", "elapsed_time", "timestamp", "t", "X_Value");
    private static final List<String> UNIX_UNITS = List.of("Unix s", "Unix ms", "Unix us", "Unix ns");
    private static final Pattern TIME_WORD = Pattern.compile(
            ".*(time|elapsed|zeit|時間|時刻|时间|시간|время).*|temps|tiempo|tempo|tijd|tid|heure|hora|ora|durée");
    private static final Pattern NOT_TIME = Pattern.compile(
            "(?i)(run|test|trial|point|step|case|no|nr|number|index|id|scan|sweep|record|sample|row|frame|q|heat"
                    + "|set ?point|setting|level|load|variac|power|voltage|flux|flow|pressure)s?(?![a-z]).*");
    private static final Pattern FRACTION = Pattern.compile("(?i)frac.*");
    private static final Pattern CLOCK_TEXT =
            Pattern.compile(".*\\d:\\d\\d:\\d.*|PT\\d.*|\\d\\d?\\.[0-5]\\d\\.[0-5]\\d");
    private static final Pattern DAY_OF_YEAR = Pattern.compile("(?i)doy|day.?of.?year|julian.*|days");
    private static final Pattern DURATION =
            Pattern.compile("(?i)(settl|hold|dwell|wait|soak|averag|pulse|period|interval).*");
    private static final Pattern CAMEL = Pattern.compile("(?<=\\p{Ll})(?=\\p{Lu})");

    /** Fewer evenly spaced numbers without a name or a unit could be the settings of a test. */
    private static final int FEWEST_EVEN_ROWS = 8;

    /** Fewer numbers in steps of 1, or that do not start at 0, are taken for the runs' numbers or settings. */
    private static final int FEWEST_COUNTED_SECONDS = 20;

    /** A count from 1 numbers the runs of a table this long or shorter. */
    private static final int MOST_RUNS = 200;

    /** Seconds. A count that would be a date with longer steps than these could be a logger's running time. */
    private static final double LONGEST_STEP = 700;

    private static final int OPENING_ROWS = 10_000;

    private final Table table;
    private final Optional<Unit> given;
    private final List<Column> free;

    /**
     * Prepares the search.
     *
     * @param given the unit that the user states for a column that has none
     * @param taken the indices of columns that are known to be something else
     */
    public TimeFinder(Table table, Optional<Unit> given, Set<Integer> taken) {
        this.table = table;
        this.given = given;
        free = table.columns().stream()
                .filter(column -> !taken.contains(column.index()) && !isDurationOfEachRun(column))
                .filter(column -> !column.readings().isBlank())
                .toList();
    }

    /** "Settling time (min)" in a short table of steady states is no clock. */
    private boolean isDurationOfEachRun(Column column) {
        return DURATION.matcher(column.name()).matches() && (table.rows() < FEWEST_COUNTED_SECONDS || falls(column));
    }

    /** Empty if nothing in the table looks like time; an error if it runs backwards or cannot be read. */
    public Optional<TimeAxis> find() {
        Predicate<Column> timed = column -> !column.isClock() && unitOf(column).isPresent();
        Predicate<Column> rising = column -> isBare(column) && rises(column);
        Optional<TimeAxis> axis = by(timed.and(TimeFinder::isNamedTime))
                .or(() -> by(timed.and(column -> speaksOfTime(column) && rises(column) && !falls(column))))
                .or(() -> by(timed.and(column -> speaksOfTime(column) && rises(column))))
                .or(() -> byClock(TimeFinder::rises))
                .or(() -> CalendarColumns.find(free))
                .or(() -> by(timed.and(TimeFinder::rises)))
                .or(() -> byClock(column -> true))
                .or(() -> by(rising.and(TimeFinder::holdsStamps)))
                .or(() -> by(column -> isNamedTime(column) && !column.name().equalsIgnoreCase("t")))
                .or(() -> by(rising.and(
                        column -> speaksOfTime(column) || column.name().equals("t"))))
                .or(this::fromSettings)
                .or(() -> by(this::looksElapsed));
        if (axis.isEmpty() && table.rows() > 1) {
            free.forEach(TimeFinder::refuseUnreadClock);
        }
        return axis;
    }

    private static void refuseUnreadClock(Column column) {
        CellFault fault = column.readings().fault();
        if (fault != null && CLOCK_TEXT.matcher(fault.cell()).matches()) {
            throw column.headerError(
                    "'" + fault.cell() + "' looks like a time, in a form that is not known",
                    "Write it as in 2026-01-31 10:15:30, or give --interval, or --ignore time.");
        }
    }

    /** The time from one column, with the dates and the fractions of a second that stand beside it. */
    public TimeAxis of(Column column) {
        if (column.isClock()) {
            return axis(column, Column.fromFirst(withFiner(column, 1, withDates(column))), "h:min:s");
        }
        double[] values = column.values();
        Optional<Unit> stated = unitOf(column);
        Optional<Unit> named = stated.or(() -> given);
        Optional<double[]> stamps = CalendarColumns.stamps(values);
        Optional<double[]> digits = stamps.isEmpty() && named.isEmpty() ? CalendarColumns.packed(values) : stamps;
        if (digits.isPresent()) {
            return axis(column, digits.get(), stamps.isPresent() ? "yyyyMMddhhmmss" : "hhmmss");
        }
        Unit epoch = epoch(column).orElse(null);
        if (epoch != null
                && (named.orElse(epoch).scale() == epoch.scale() || (epoch.scale() == DAY && isOneDay(values)))) {
            // A serial day holds about ten digits after the point, so its last microseconds are round-off.
            double tick = epoch.scale() == DAY ? 1e3 : 1e6;
            double[] seconds = Column.fromFirst(values);
            Arrays.setAll(seconds, row -> Math.rint(epoch.toSi(seconds[row]) * tick) / tick);
            return axis(column, Column.fromFirst(withFiner(column, 1, seconds)), epoch.symbol());
        }
        Unit unit = stated.map(own -> column.agreed(own, given.orElse(own)))
                .or(() -> given.map(column::unitOr))
                .or(() -> unitFromSettings(values))
                .orElseThrow(() -> noUnit(column, values));
        return axis(column, withFiner(column, unit.scale(), MapArithmetic.times(values, unit.scale())), unit.symbol());
    }

    private static InputException noUnit(Column column, double[] values) {
        String step = Text.significant(usualStep(values), 4);
        return column.headerError(
                column.dimension().isPresent() || !column.heading().unit().isEmpty()
                        ? "it has no unit of time that is known"
                        : "it has no unit of time, so its rows could be " + step + " s apart or " + step + " ms",
                "Write the header as in 'time (s)', or for a log give --time-unit with s, ms, min or h. If it is not the"
                        + " time, give --ignore time.");
    }

    private Optional<Column> first(Predicate<Column> test) {
        return free.stream().filter(test).findFirst();
    }

    private Optional<TimeAxis> by(Predicate<Column> test) {
        return first(test).map(this::of);
    }

    private Optional<TimeAxis> byClock(Predicate<Column> test) {
        return by(test.and(column -> column.readings().isDated() && !holdsDates(column)))
                .or(() -> by(test.and(
                        column -> column.isClock() && !column.readings().isDated())));
    }

    /** A spreadsheet may write a date with a time of midnight. */
    static boolean holdsDates(Column column) {
        return column.readings().isDated()
                && Arrays.stream(column.readings().values()).noneMatch(seconds -> seconds % DAY > 0);
    }

    private static boolean holdsStamps(Column column) {
        return epoch(column).isPresent()
                || CalendarColumns.stamps(column.readings().values()).isPresent();
    }

    private static boolean isNamedTime(Column column) {
        return NAMES.stream().anyMatch(name -> column.as(name).isPresent());
    }

    static boolean speaksOfTime(Column column) {
        return column.heading()
                .labels()
                .flatMap(label -> LabelWords.of(label).stream())
                .anyMatch(word -> TIME_WORD.matcher(word).matches());
    }

    /** The name may be the unit, or hold it: "Seconds", "Minutes elapsed", "elapsedMs". A waveform's X is in s. */
    private static Optional<Unit> unitOf(Column column) {
        String name = column.as("X_Value").isPresent() ? "s" : column.name();
        String stated = column.heading().unit();
        List<String> words = LabelWords.of(CAMEL.matcher(name).replaceAll(" "));
        Stream<String> symbols = words.stream().anyMatch(TIME_WORD.asMatchPredicate())
                ? words.stream().filter(word -> word.length() > 1)
                : Stream.empty();
        List<Unit> named = Stream.concat(symbols, Stream.of(name).filter(word -> !word.matches("(?i)h|min")))
                .flatMap(word -> Unit.find(UnitSpelling.standard(word), Dimension.TIME).stream())
                .toList();
        boolean days =
                stated.matches("(?i)d|days?") || DAY_OF_YEAR.matcher(name).matches();
        return column.unit(Dimension.TIME)
                .or(() -> Optional.of(new Unit("days", Dimension.TIME, DAY, 0)).filter(unit -> days))
                .or(() -> named.stream().findFirst().filter(unit -> stated.isEmpty() && named.size() == 1));
    }

    /** A workbook may hold serial days under a heading in seconds; as seconds, the whole log would last under one. */
    private static boolean isOneDay(double[] values) {
        DoubleSummaryStatistics all = MapArithmetic.statistics(values);
        return all.getMin() > 36_526
                && all.getMax() < 55_000
                && all.getMax() - all.getMin() < 1
                && !isRound(100 * usualStep(values));
    }

    private static boolean isRound(double step) {
        return Math.abs(step * 1e4 - Math.rint(step * 1e4)) < 1e-4;
    }

    private static boolean falls(Column column) {
        return steps(column.readings().values()).anyMatch(step -> step < 0);
    }

    private static boolean isBare(Column column) {
        return column.isNumeric() && column.dimension().isEmpty();
    }

    /** Mostly: a column that falls back once is still the time, and the fall is reported. */
    private static boolean rises(Column column) {
        double[] steps = steps(column.readings().values()).toArray();
        long up = MapArithmetic.count(steps, step -> step > 0);
        return up > 0 && 4 * MapArithmetic.count(steps, step -> step < 0) <= up;
    }

    private static double usualStep(double[] values) {
        double[] steps = steps(values).filter(step -> step > 0).toArray();
        return steps.length == 0 ? 0 : StatUtils.percentile(steps, 50);
    }

    /** Counts from an epoch are told by their size: Unix and LabVIEW seconds, and the days of spreadsheets. */
    private static Optional<Unit> epoch(Column column) {
        double[] values = column.readings().values();
        double first =
                Arrays.stream(values).filter(Double::isFinite).findFirst().orElse(0);
        double step = usualStep(Arrays.copyOf(values, Math.min(values.length, OPENING_ROWS)));
        for (int prefix = 0; prefix < UNIX_UNITS.size(); prefix++) {
            double scale = 1 / Math.pow(1000, prefix);
            if (first * scale > 9e8 && first * scale < 4.5e9 && step * scale < LONGEST_STEP) {
                return Optional.of(new Unit(UNIX_UNITS.get(prefix), Dimension.TIME, scale, 0));
            }
        }
        boolean serial = first > 2e4 && first < 3e6 && !isRound(step) && step * DAY < LONGEST_STEP;
        boolean timeOfDay = first > 0
                && first < 1
                && !isRound(step)
                && step * DAY > 0.5
                && Math.abs(step * DAY - Math.rint(step * DAY)) < 0.01
                && speaksOfTime(column);
        return serial || timeOfDay
                ? Optional.of(new Unit("spreadsheet days", Dimension.TIME, DAY, 0))
                : Optional.empty();
    }

    /** A column that rises in even steps, other than a count of the rows. */
    private boolean looksElapsed(Column column) {
        double[] values = column.readings().values();
        double[] steps = steps(values).toArray();
        double usual = usualStep(values);
        boolean many = table.rows() >= FEWEST_COUNTED_SECONDS;
        boolean enough = many || (table.rows() >= FEWEST_EVEN_ROWS && (given.isPresent() || values[0] == 0));
        // A data frame writes the numbers of its rows under an empty name.
        boolean rowNumbers =
                (table.hasHeader() && column.header().isEmpty()) || (values[0] == 1 && table.rows() <= MOST_RUNS);
        boolean counter = given.isEmpty() && usual == 1 && (!many || rowNumbers);
        long even = MapArithmetic.count(steps, step -> Math.abs(step - usual) < 0.3 * usual);
        return isBare(column)
                && enough
                && !counter
                && (free.indexOf(column) < 2 || (many && values[0] == 0))
                && !NOT_TIME.matcher(column.name()).matches()
                && rises(column)
                && even >= 0.8 * steps.length;
    }

    private Optional<Unit> unitFromSettings(double[] values) {
        return LoggerSettings.interval(table)
                .flatMap(interval -> UnitSpelling.implied(
                        Dimension.TIME, usualStep(values), interval.seconds(), "s", "ms", "min", "h"));
    }

    private Optional<TimeAxis> fromSettings() {
        return LoggerSettings.interval(table).map(opening -> {
            double[] seconds = new double[table.rows()];
            for (int index = 0; index < table.body().segments.size(); index++) {
                Body.Segment segment = table.body().segments.get(index);
                double step = LoggerSettings.interval(segment).orElse(opening).seconds();
                for (int row = segment.firstRow(); row < table.body().endOf(index); row++) {
                    seconds[row] = (row - segment.firstRow()) * step;
                }
            }
            int joins = joinSegments(seconds, opening.seconds());
            String origin =
                    "every " + Text.significant(opening.seconds(), 6) + " s, by the file's " + opening.setting();
            return new TimeAxis(seconds, origin, joins);
        });
    }

    private double[] withDates(Column clock) {
        Optional<Column> dates = first(TimeFinder::holdsDates);
        double[] sinceFirst = clock.values();
        // A date that never changes is the day of the start, and the clock runs on past midnight.
        if (dates.isEmpty()
                || clock.readings().isDated()
                || steps(dates.get().values()).allMatch(step -> step == 0)) {
            return sinceFirst;
        }
        double[] seconds = dates.get().values();
        double[] times = clock.readings().values();
        double day = 0;
        for (int row = 0; row < seconds.length; row++) {
            day = Double.isNaN(seconds[row]) ? day : seconds[row];
            seconds[row] = day + times[row] % DAY;
        }
        return Column.fromFirst(seconds);
    }

    /** A time in whole ticks may go on in the next columns: "Hour,Minute,Second", "ms" or "Fractional seconds". */
    private double[] withFiner(Column whole, double tick, double[] seconds) {
        Optional<Column> next = first(column -> column.index() == whole.index() + 1 && column.isNumeric());
        Optional<Unit> unit = next.flatMap(
                column -> Unit.find(FRACTION.matcher(column.name()).matches() ? "s" : column.name(), Dimension.TIME));
        if (unit.isEmpty() || Arrays.stream(seconds).anyMatch(time -> time % tick > 0)) {
            return seconds;
        }
        double[] parts = next.orElseThrow().si(unit.get());
        if (!Arrays.stream(parts).allMatch(part -> part >= 0 && part < tick)) {
            return seconds;
        }
        Arrays.setAll(seconds, row -> seconds[row] + parts[row]);
        return withFiner(next.orElseThrow(), unit.get().scale(), seconds);
    }

    private TimeAxis axis(Column column, double[] seconds, String unit) {
        int joins = table.body().segments.size() > 1 ? joinSegments(seconds, usualStep(seconds)) : 0;
        double latest = Double.NEGATIVE_INFINITY;
        for (int row = 0; row < seconds.length; row++) {
            if (seconds[row] < latest) {
                throw new InputException(
                        table.place(row),
                        "the time runs backwards here, by " + Text.significant(latest - seconds[row], 4) + " s",
                        "Keep one run in a file, oldest row first, on a 24-hour clock that is not reset. If each row is"
                                + " a steady state, give --ignore time.");
            }
            latest = Double.isNaN(seconds[row]) ? latest : seconds[row];
        }
        return new TimeAxis(seconds, TableUsage.Use.of(TIME, column, unit), joins);
    }

    /** Moves a segment whose time starts again to its own start time, or else to one step after the last row. */
    private int joinSegments(double[] seconds, double step) {
        List<Body.Segment> segments = table.body().segments;
        double origin = LoggerSettings.start(segments.get(0));
        int joins = 0;
        for (int index = 1; index < segments.size(); index++) {
            Body.Segment segment = segments.get(index);
            int first = segment.firstRow();
            double before = seconds[first - 1];
            if (!(seconds[first] <= before)) {
                continue;
            }
            double clock = seconds[0] + LoggerSettings.start(segment) - origin;
            clock += DAY * Math.rint((before - clock) / DAY);
            joins += clock > before ? 0 : 1;
            double shift = (clock > before ? clock : before + step) - seconds[first];
            for (int row = first; row < table.body().endOf(index); row++) {
                seconds[row] += shift;
            }
        }
        return joins;
    }
}

package org.spraycool.format.table;

import static org.spraycool.base.MapArithmetic.steps;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleBiFunction;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.spraycool.base.MapArithmetic;
import org.spraycool.format.table.cell.Clock;

/** Reads dates and clock times that are written as bare numbers, in one column or spread over neighbouring ones. */
final class CalendarColumns {
    /** How the first two columns of a layout without a year must be named. */
    private static final Pattern HOUR_AND_MINUTE =
            Pattern.compile("(?i)(h|hh|hrs?|hours?|stunden?|heures?|[时時시]),(m|mm|mins?|minute[ns]?|[分분])");

    private static final Field YEAR = new Field("year", 1970, 2100, year -> 0);
    private static final Field MONTH = new Field("month", 1, 12, month -> 0);
    private static final Field DAY_OF_MONTH = new Field("day", 1, 31, day -> Clock.DAY * (day - 1));
    private static final Field DAY_OF_YEAR = new Field("day of the year", 1, 366, day -> Clock.DAY * (day - 1));
    private static final Field HOUR = new Field("hour", 0, 24, hour -> 3600 * hour);
    private static final Field HOUR_MINUTE =
            new Field("hhmm", 0, 2400, at -> 3600 * Math.floor(at / 100) + 60 * (at % 100));
    private static final Field MINUTE = new Field("minute", 0, 59, minute -> 60 * minute);
    private static final Field SECOND = new Field("second", 0, 60, second -> second);

    private static final List<Field> STAMP = List.of(YEAR, MONTH, DAY_OF_MONTH, HOUR, MINUTE, SECOND);
    private static final List<Field> CLOCK = List.of(HOUR, MINUTE, SECOND);

    /** The longest first. */
    private static final List<List<Field>> LAYOUTS = List.of(
            STAMP,
            List.of(YEAR, MONTH, DAY_OF_MONTH, HOUR, MINUTE),
            List.of(YEAR, DAY_OF_YEAR, HOUR_MINUTE, SECOND),
            List.of(YEAR, DAY_OF_YEAR, HOUR_MINUTE),
            CLOCK,
            List.of(HOUR, MINUTE));

    private CalendarColumns() {}

    /** A part of a date or a time, with its range and the seconds that it adds within its month or year. */
    private record Field(String label, int least, int most, DoubleUnaryOperator seconds) {}

    /** The first run of such columns among these, if their time advances and never falls. */
    static Optional<TimeAxis> find(List<Column> columns) {
        return LAYOUTS.stream()
                .flatMap(layout -> IntStream.rangeClosed(layout.size(), columns.size())
                        .mapToObj(end -> columns.subList(end - layout.size(), end))
                        .filter(parts -> fits(layout, parts))
                        .flatMap(parts -> axis(layout, parts).stream()))
                .findFirst();
    }

    private static boolean fits(List<Field> layout, List<Column> parts) {
        Column first = parts.get(0);
        String names = first.name() + "," + parts.get(1).name();
        boolean named = HOUR_AND_MINUTE.matcher(names).matches();
        return parts.get(parts.size() - 1).index() == first.index() + parts.size() - 1
                && parts.stream()
                        .allMatch(part -> part.isNumeric() && part.readings().fault() == null)
                && (layout.contains(YEAR) ? first.dimension().isEmpty() : named);
    }

    private static Optional<TimeAxis> axis(List<Field> layout, List<Column> parts) {
        int first = parts.get(0).index() + 1;
        String origin = "columns " + first + " to " + (first + parts.size() - 1) + ", as "
                + String.join(", ", layout.stream().map(Field::label).toList());
        List<double[]> values = parts.stream().map(Column::values).toList();
        return seconds(layout, values.get(0).length, (row, i) -> values.get(i)[row])
                .filter(seconds -> steps(seconds).allMatch(step -> step >= 0)
                        && steps(seconds).sum() > 0)
                .map(seconds -> new TimeAxis(seconds, origin, 0));
    }

    /** The seconds from the first of stamps such as 20260314101500; empty unless every number is one. */
    static Optional<double[]> stamps(double[] values) {
        return ofDigits(STAMP, values).filter(seconds -> Arrays.stream(seconds).anyMatch(Double::isFinite));
    }

    /** The seconds of a clock written without colons, as 235907; empty unless that makes its steps more even. */
    static Optional<double[]> packed(double[] values) {
        return ofDigits(CLOCK, values).filter(seconds -> evenSteps(seconds) > evenSteps(values) + 2);
    }

    private static long evenSteps(double[] values) {
        return MapArithmetic.count(steps(steps(values).toArray()).toArray(), change -> Math.abs(change) <= 1);
    }

    /** Every field but the first has two digits. */
    private static Optional<double[]> ofDigits(List<Field> layout, double[] values) {
        return seconds(layout, values.length, (row, i) -> {
            int after = layout.size() - 1 - i;
            double digits = after == 0 ? values[row] : Math.floor(values[row] / Math.pow(100, after));
            return i == 0 ? digits : digits % 100;
        });
    }

    /** From the first row on, given the value of each row and field; empty if one is not within its range. */
    private static Optional<double[]> seconds(List<Field> layout, int rows, ToDoubleBiFunction<Integer, Integer> cell) {
        boolean dated = layout.contains(YEAR);
        double[] seconds = new double[rows];
        for (int row = 0; row < rows; row++) {
            for (int i = 0; i < layout.size(); i++) {
                Field field = layout.get(i);
                double value = cell.applyAsDouble(row, i);
                if (value < field.least || value > field.most || (value % 1 > 0 && !field.equals(SECOND))) {
                    return Optional.empty();
                }
                seconds[row] += Double.isNaN(value) ? value : field.seconds.applyAsDouble(value);
            }
            if (dated && !Double.isNaN(seconds[row])) {
                int month = layout.get(1).equals(MONTH) ? (int) cell.applyAsDouble(row, 1) : 1;
                seconds[row] += Clock.DAY
                        * LocalDate.of((int) cell.applyAsDouble(row, 0), month, 1)
                                .toEpochDay();
            }
        }
        if (!dated) {
            Clock.unwrap(seconds, Clock.DAY);
        }
        return Optional.of(Column.fromFirst(seconds));
    }
}

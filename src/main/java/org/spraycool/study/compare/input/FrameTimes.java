package org.spraycool.study.compare.input;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.spraycool.base.MapArithmetic;
import org.spraycool.format.matrix.StoredArray;
import org.spraycool.format.table.Column;
import org.spraycool.format.table.Table;
import org.spraycool.format.text.Statement;
import org.spraycool.units.Dimension;
import org.spraycool.units.Unit;

/**
 * When each of a file's frames was taken.
 *
 * @param clock the file's times, or else the frames' numbers
 * @param tick the unit of that clock, s; absent if the file does not say
 */
public record FrameTimes(double[] clock, Optional<Double> tick) {
    private static final Pattern TIMES = Pattern.compile("(?i)(?:t|times?|timestamps?)(?:_(s|ms|us|ns))?");

    static FrameTimes counted(int count) {
        return new FrameTimes(MapArithmetic.of(count, frame -> frame), Optional.empty());
    }

    /** From a list of times among the arrays, or else from the stack's attribute {@code frame_rate}. */
    static FrameTimes of(StoredArray stack, int count, List<StoredArray> arrays) {
        for (StoredArray times : arrays) {
            Matcher name = TIMES.matcher(times.name());
            if (name.matches()
                    && times.size() == count
                    && times.attribute(StoredArray.TEXT).isEmpty()
                    && stack.group().startsWith(times.group())) {
                // netCDF writes "seconds since" a date.
                Optional<Double> tick = times.unit()
                        .or(() -> Optional.ofNullable(name.group(1)))
                        .map(symbol -> new Statement(symbol.split(" since ", -1)[0], times.place()))
                        .map(symbol -> symbol.unit(Dimension.TIME).scale());
                return new FrameTimes(times.values(), tick);
            }
        }
        Optional<Double> tick = stack.attribute("frame_rate")
                .map(rate -> new Statement(rate.matches("[\\d.]+") ? rate + " Hz" : rate, stack.place()))
                .map(rate -> 1 / rate.si(Dimension.FREQUENCY));
        return new FrameTimes(counted(count).clock, tick);
    }

    /** From a table's column of times, if it tells these frames of rows apart, or else from that of their numbers. */
    static FrameTimes of(Table table, List<int[]> frames) {
        for (String name : List.of("time", "frame", "frame_number", "time_step")) {
            Optional<Column> column = table.find(name).filter(found -> frames.size() > 1 && found.isNumeric());
            if (column.isPresent()) {
                double[] values = column.get().values();
                double[] clock = MapArithmetic.of(frames.size(), frame -> values[frames.get(frame)[0]]);
                if (Arrays.stream(clock).distinct().count() == clock.length) {
                    return new FrameTimes(
                            clock, column.get().unit(Dimension.TIME).map(Unit::scale));
                }
            }
        }
        return counted(frames.size());
    }

    int count() {
        return clock.length;
    }
}

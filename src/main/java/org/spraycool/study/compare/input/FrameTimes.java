package org.spraycool.study.compare.input;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.spraycool.base.MapArithmetic;
import org.spraycool.format.matrix.StoredArray;
import org.spraycool.format.text.Statement;
import org.spraycool.units.Dimension;

/**
 * When each of a file's frames was taken.
 *
 * @param clock the file's times, or else the frames' numbers
 * @param tick the unit of that clock, s; absent if the file does not say
 */
public record FrameTimes(double[] clock, OptionalDouble tick) {
    private static final Pattern TIMES = Pattern.compile("(?i)(?:t|times?|timestamps?)(?:_(s|ms|us|ns))?");

    static FrameTimes counted(int count) {
        return new FrameTimes(MapArithmetic.of(count, frame -> frame), OptionalDouble.empty());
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
                OptionalDouble tick = times.unit().or(() -> Optional.ofNullable(name.group(1))).stream()
                        .map(symbol -> new Statement(symbol.split(" since ", -1)[0], times.place()))
                        .mapToDouble(symbol -> symbol.unit(Dimension.TIME).toSi(1))
                        .findFirst();
                return new FrameTimes(times.values(), tick);
            }
        }
        OptionalDouble tick = stack.attribute("frame_rate").stream()
                .map(rate -> new Statement(rate.matches("[\\d.]+") ? rate + " Hz" : rate, stack.place()))
                .mapToDouble(rate -> 1 / rate.si(Dimension.FREQUENCY))
                .findFirst();
        return new FrameTimes(counted(count).clock, tick);
    }

    int count() {
        return clock.length;
    }
}

package org.spraycool.study.sweep;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.spraycool.base.MapArithmetic;
import org.spraycool.study.sweep.Rows.Setting;

/**
 * Orders points so that those with the same spray follow one another, and among them those with the same heater. Numbers
 * rise, so that each point is close to the one before it.
 */
public final class SolvingOrder {
    /** Keys by the cost of a change, the dearest first. The last that matches holds. */
    private static final List<Pattern> BY_COST = List.of(
            // The grid and the spray.
            Pattern.compile("(?s).*"),
            // The spray.
            Pattern.compile("(fluid|nozzles|droplets)\\b.*"),
            // The spray too, but it lands in nearly the same pattern, so the last solution is a good start.
            Pattern.compile("nozzles\\b.*\\.flow_rate\\w*"),
            // The grid, but not the surface.
            Pattern.compile(
                    "heater\\.(faces|outside|probes|contacts)\\b.*|heater\\.parts\\b.*\\.(power\\w*|material\\b.*)"
                            + "|sensor_array\\.temperature"),
            // Neither.
            Pattern.compile("(name|wall|time)\\b.*"));

    private SolvingOrder() {}

    /** The rows' indices. The order is the same in every process, since shards are cut from it. */
    public static int[] of(Rows rows) {
        List<Rows.Named<Setting>> dearestFirst = rows.settings().stream()
                .sorted(Comparator.comparing(column -> rank(column.name())))
                .toList();
        double[][] values = new double[rows.size()][];
        // A hash stands for a text, to keep this small; a collision costs only a reuse.
        Arrays.setAll(
                values,
                index -> dearestFirst.stream()
                        .map(column -> column.at().apply(index))
                        .mapToDouble(value ->
                                value.isNumber() ? value.si() : value.text().hashCode())
                        .toArray());
        return IntStream.range(0, rows.size())
                .boxed()
                .sorted(Comparator.comparing(index -> values[index], Arrays::compare))
                .mapToInt(Integer::intValue)
                .toArray();
    }

    private static int rank(String key) {
        int[] matching = MapArithmetic.indices(
                BY_COST.size(), rank -> BY_COST.get(rank).matcher(key).matches());
        return matching[matching.length - 1];
    }
}

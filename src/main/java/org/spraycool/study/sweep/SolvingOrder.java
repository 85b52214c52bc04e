package org.spraycool.study.sweep;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * Orders points so that those with the same spray follow one another, and among them those with the same heater. Numbers
 * rise, so that each point is close to the one before it.
 */
public final class SolvingOrder {
    private static final Pattern AFTER_THE_GRID = Pattern.compile("(name|wall|time)\\b.*");
    private static final Pattern LEAVES_THE_SURFACE = Pattern.compile(
            "heater\\.(faces|outside|probes|contacts)\\b.*|heater\\.parts\\b.*\\.(power\\w*|material\\b.*)"
                    + "|sensor_array\\.temperature");
    private static final Pattern FLOW = Pattern.compile("nozzles\\b.*\\.flow_rate\\w*");
    private static final Pattern SPRAY = Pattern.compile("(fluid|nozzles|droplets)\\b.*");

    /** What a change of a key makes stale, the dearest first. */
    private enum Stale {
        GRID_AND_SPRAY,
        SPRAY,
        /** The spray too, but it lands in nearly the same pattern, so the last solution is a good start. */
        FLOW,
        GRID,
        NOTHING
    }

    private SolvingOrder() {}

    /** The rows' indices. The order is the same in every process, since shards are cut from it. */
    public static int[] of(Rows rows) {
        List<String> keys = rows.keys();
        int[] dearestFirst = IntStream.range(0, keys.size())
                .boxed()
                .sorted(Comparator.comparing(key -> effect(keys.get(key))))
                .mapToInt(Integer::intValue)
                .toArray();
        double[][] values = new double[rows.size()][];
        for (int index = 0; index < values.length; index++) {
            List<Setting> row = rows.row(index);
            // A hash stands for a text, to keep this small; a collision costs only a reuse.
            values[index] = Arrays.stream(dearestFirst)
                    .mapToObj(row::get)
                    .mapToDouble(setting ->
                            setting.isNumber() ? setting.si() : setting.text().hashCode())
                    .toArray();
        }
        return IntStream.range(0, rows.size())
                .boxed()
                .sorted(Comparator.comparing(index -> values[index], Arrays::compare))
                .mapToInt(Integer::intValue)
                .toArray();
    }

    private static Stale effect(String key) {
        if (AFTER_THE_GRID.matcher(key).matches()) {
            return Stale.NOTHING;
        } else if (LEAVES_THE_SURFACE.matcher(key).matches()) {
            return Stale.GRID;
        } else if (FLOW.matcher(key).matches()) {
            return Stale.FLOW;
        }
        return SPRAY.matcher(key).matches() ? Stale.SPRAY : Stale.GRID_AND_SPRAY;
    }
}

package org.spraycool.study.compare.output;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.apache.commons.math3.stat.StatUtils;
import org.spraycool.format.report.Trace;

/** The compared heaters whose radius, or pressure, lies from {@code low} up to {@code high}. */
public record Bin(double low, double high, List<Integer> cells) {
    /** The bins that hold a heater, rising. They start at zero, and the first also takes what lies below. */
    public static List<Bin> of(double[] position, double width, int[] compared) {
        Map<Long, List<Integer>> members = new TreeMap<>();
        for (int cell : compared) {
            // Heaters that mirror each other on a bin's edge must not be parted by round-off.
            long bin = (long) Math.max(0, position[cell] / width + 1e-9);
            members.computeIfAbsent(bin, key -> new ArrayList<>()).add(cell);
        }
        return members.entrySet().stream()
                .map(bin -> new Bin(bin.getKey() * width, (bin.getKey() + 1) * width, bin.getValue()))
                .toList();
    }

    public double mean(double[] map) {
        return cells.stream().mapToDouble(cell -> map[cell]).average().orElseThrow();
    }

    /** The sample's standard deviation; NaN for one heater. */
    public double deviation(double[] map) {
        return cells.size() < 2 ? Double.NaN : Math.sqrt(StatUtils.variance(Trace.values(cells, cell -> map[cell])));
    }
}

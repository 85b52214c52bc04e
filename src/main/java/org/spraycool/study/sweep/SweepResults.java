package org.spraycool.study.sweep;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.spraycool.base.MapArithmetic;
import org.spraycool.base.ModelDescriptor;
import org.spraycool.base.ResultWarning;
import org.spraycool.base.WarningKind;
import org.spraycool.simulation.result.HottestPoint;

/**
 * The finished points of a sweep as columns of numbers, in SI and kelvin with NaN for none. A position counts finished
 * points only, so it is the row's index once all are finished.
 */
public final class SweepResults {
    private final int[] indices;
    private final Point.Status[] statuses;
    private final String[] codes;
    private final String[] messages;
    private final Map<SweepQuantity, double[]> outputs = new EnumMap<>(SweepQuantity.class);
    private final Map<String, double[]> probes = new LinkedHashMap<>();
    private final Map<String, Recurring> warnings = new TreeMap<>();
    private final Set<ModelDescriptor> models = new TreeSet<>(Comparator.comparing(ModelDescriptor::kind)
            .thenComparing(ModelDescriptor::name)
            .thenComparing(ModelDescriptor::equation));

    /** A kind of warning: as the first row gave it, that row's index, and how many points have it. */
    public record Recurring(ResultWarning first, int index, int points) {
        private Recurring plus(Recurring other) {
            Recurring earlier = index < other.index ? this : other;
            return new Recurring(earlier.first, earlier.index, points + other.points);
        }
    }

    /** For the rows with these indices, in rising order. Their points may be added in any order. */
    public SweepResults(int[] indices) {
        this.indices = indices;
        statuses = new Point.Status[indices.length];
        codes = new String[indices.length];
        messages = new String[indices.length];
    }

    /** Passes over a point that is not among the rows, or is already there. */
    public void add(Point point, List<ModelDescriptor> used) {
        models.addAll(used);
        int at = Arrays.binarySearch(indices, point.index());
        if (at < 0 || statuses[at] != null) {
            return;
        }
        statuses[at] = point.status();
        point.outputs().forEach((output, value) -> outputs.computeIfAbsent(output, key -> gaps())[at] = value);
        point.probes().forEach((name, value) -> probes.computeIfAbsent(name, key -> gaps())[at] = value);
        Set<String> seen = new TreeSet<>();
        Set<String> kinds = new HashSet<>();
        for (ResultWarning warning : point.warnings()) {
            seen.add(warning.code());
            // One code serves many models and ranges, which are counted apart.
            String range =
                    warning.range().map(left -> left.model() + left.tested()).orElse("");
            String kind = warning.code() + warning.advice() + range;
            if (kinds.add(kind)) {
                warnings.merge(kind, new Recurring(warning, point.index(), 1), Recurring::plus);
            }
        }
        if (!point.isSolved()) {
            WarningKind kind =
                    point.status() == Point.Status.INVALID ? WarningKind.POINTS_INVALID : WarningKind.POINTS_FAILED;
            warnings.merge(
                    kind.code(),
                    new Recurring(new ResultWarning(kind, point.message()), point.index(), 1),
                    Recurring::plus);
        }
        // Most points have the same texts, which then take the memory of one.
        codes[at] = String.join(" ", seen).intern();
        messages[at] = point.message().intern();
    }

    private double[] gaps() {
        return MapArithmetic.filled(indices.length, Double.NaN);
    }

    public int size() {
        return indices.length;
    }

    /** The row of the point at a position. */
    public int index(int position) {
        return indices[position];
    }

    public List<Point.Status> statuses() {
        return Arrays.asList(statuses);
    }

    public int count(Point.Status status) {
        return Collections.frequency(statuses(), status);
    }

    /** A point's warning codes, parted by spaces. */
    public String codes(int position) {
        return codes[position];
    }

    /** Why a point is invalid or failed; otherwise empty. */
    public String message(int position) {
        return messages[position];
    }

    public List<Recurring> warnings() {
        return List.copyOf(warnings.values());
    }

    /** Those that any point used. */
    public List<ModelDescriptor> models() {
        return List.copyOf(models);
    }

    /** Those that any point has. */
    public Set<SweepQuantity> outputs() {
        return outputs.keySet();
    }

    /** The column itself, which callers leave unchanged. */
    public double[] values(SweepQuantity output) {
        return Objects.requireNonNullElseGet(outputs.get(output), this::gaps);
    }

    /** Of the surface's hottest point, the junction or a probe. */
    public double[] temperatures(String place) {
        return switch (place) {
            case HottestPoint.SURFACE -> values(SweepQuantity.MAX_TEMPERATURE);
            case HottestPoint.JUNCTION -> values(SweepQuantity.JUNCTION_TEMPERATURE);
            default -> probes.getOrDefault(place, gaps());
        };
    }

    public Map<String, double[]> probes() {
        return Collections.unmodifiableMap(probes);
    }
}

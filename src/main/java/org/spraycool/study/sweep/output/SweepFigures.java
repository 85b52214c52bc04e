package org.spraycool.study.sweep.output;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.spraycool.base.MapArithmetic;
import org.spraycool.base.PlaneGrid;
import org.spraycool.format.report.Bars;
import org.spraycool.format.report.HeatMap;
import org.spraycool.format.report.Plot;
import org.spraycool.format.report.Report;
import org.spraycool.format.report.Scale;
import org.spraycool.format.report.Section;
import org.spraycool.format.report.Trace;
import org.spraycool.format.result.ResultTable;
import org.spraycool.study.sweep.SweepQuantity;
import org.spraycool.study.sweep.SweepResults;

/** The figures of a sweep: each main output against each key that varies. */
final class SweepFigures {
    private static final int MOST_LINES = 6;
    private static final int MOST_BARS = 30;
    private static final int MOST_KEYS = 8;

    private final SweepResults findings;
    private final List<InputColumn> varying;
    private final SweepColumn output;
    private final double[] values;

    /** The ends of the output's 90% interval, or NaN. */
    private final double[] low;

    private final double[] high;
    private final String whiskers;

    private SweepFigures(SweepResults findings, List<InputColumn> varying, SweepColumn output) {
        this.findings = findings;
        this.varying = varying;
        this.output = output;
        values = findings.values(output.quantity());
        boolean shown = output.quantity() == SweepQuantity.CHF && findings.size() <= MOST_BARS;
        low = MapArithmetic.where(findings.values(SweepQuantity.CHF_LOW), at -> shown);
        high = MapArithmetic.where(findings.values(SweepQuantity.CHF_HIGH), at -> shown);
        whiskers = IntStream.range(0, low.length).anyMatch(at -> low[at] < high[at])
                ? " Whiskers span the 90% interval for a real rig."
                : "";
    }

    static void draw(Report report, SweepResults findings, List<InputColumn> inputs, SweepColumn output) {
        List<InputColumn> varying = inputs.stream()
                .filter(input ->
                        levels(input).length > 1 || Set.copyOf(input.words()).size() > 1)
                .toList();
        SweepFigures figures = new SweepFigures(findings, varying, output);
        figures.map(report.section("Maps"));
        for (InputColumn input : varying.subList(0, Math.min(MOST_KEYS, varying.size()))) {
            Section section = report.section("Against " + input.key());
            if (input.hasNumbers()) {
                section.add(figures.plot(input));
            } else if (findings.size() <= MOST_BARS) {
                section.add(figures.bars());
            }
        }
    }

    private static double[] levels(InputColumn input) {
        return Arrays.stream(MapArithmetic.finite(input.numbers()))
                .sorted()
                .distinct()
                .toArray();
    }

    /** Lines where few combinations of the other keys recur, and otherwise a cloud. */
    private Plot plot(InputColumn input) {
        double[] levels = levels(input);
        double top = levels[levels.length - 1];
        Scale scale = input.shown().scale();
        boolean decades =
                levels[0] > 0 && top >= 100 * levels[0] && levels[levels.length / 2] < 0.2 * top && scale.offset() == 0;
        Plot plot = new Plot(output.title(), decades ? scale.logarithmic() : scale, output.scale());
        List<InputColumn> others = varying.stream()
                .filter(other -> !other.key().equals(input.key()))
                .toList();
        Map<String, List<Integer>> lines = new LinkedHashMap<>();
        for (int at = 0; at < findings.size() && lines.size() <= MOST_LINES; at++) {
            lines.computeIfAbsent(label(others, at), name -> new ArrayList<>()).add(at);
        }
        String remarks = whiskers
                + (Arrays.stream(values).anyMatch(Double::isNaN)
                        ? " Points that burned out or were not solved leave gaps."
                        : "");
        if (lines.size() > MOST_LINES || lines.size() == findings.size()) {
            return plot.add(withWhiskers(
                            Trace.points("Points", input.numbers(), values), ResultTable.indices(values.length)))
                    .caption("The other keys vary too, which spreads the points." + remarks);
        }
        lines.forEach((name, positions) -> {
            positions.sort(Comparator.comparingDouble(at -> input.numbers()[at]));
            Trace line = Trace.line(name, positions, at -> input.numbers()[at], at -> values[at]);
            plot.add(withWhiskers(line.marked(), positions));
        });
        String keys = others.stream().map(InputColumn::key).collect(Collectors.joining(" and "));
        return plot.caption((others.isEmpty() ? "" : "One line for each " + keys + ".") + remarks);
    }

    private Trace withWhiskers(Trace trace, List<Integer> positions) {
        return whiskers.isEmpty()
                ? trace
                : trace.yInterval(Trace.values(positions, at -> low[at]), Trace.values(positions, at -> high[at]));
    }

    private static String label(List<InputColumn> inputs, int position) {
        return inputs.stream().map(input -> input.text(position)).collect(Collectors.joining(", "));
    }

    private Bars bars() {
        Bars bars = new Bars(output.title(), output.scale()).caption(whiskers);
        for (int at = 0; at < values.length; at++) {
            bars.interval(label(varying, at), values[at], low[at], high[at], "");
        }
        return bars;
    }

    /** Only a full grid of two numbers is a map. */
    private void map(Section section) {
        if (varying.size() != 2 || varying.stream().anyMatch(InputColumn::hasWords)) {
            return;
        }
        InputColumn across = varying.get(0);
        InputColumn up = varying.get(1);
        double[] x = levels(across);
        double[] y = levels(up);
        if ((long) x.length * y.length != findings.size() || Math.min(x.length, y.length) < 3) {
            return;
        }
        double[] cells = MapArithmetic.filled(values.length, Double.NaN);
        for (int at = 0; at < values.length; at++) {
            int column = Arrays.binarySearch(x, across.numbers()[at]);
            cells[column + x.length * Arrays.binarySearch(y, up.numbers()[at])] = values[at];
        }
        PlaneGrid grid = new PlaneGrid(edges(x), edges(y));
        section.add(
                new HeatMap(output.title(), across.shown().scale(), up.shown().scale(), output.scale(), grid, cells)
                        .caption("One cell for each point; a blank one burned out or was not solved."));
    }

    /** The outer cells end at the outer points, since values beyond them may not even be valid. */
    private static double[] edges(double[] at) {
        return MapArithmetic.of(at.length + 1, i -> (at[Math.max(0, i - 1)] + at[Math.min(at.length - 1, i)]) / 2);
    }
}

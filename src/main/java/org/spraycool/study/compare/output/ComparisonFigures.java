package org.spraycool.study.compare.output;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.MathArrays;
import org.spraycool.base.MapArithmetic;
import org.spraycool.base.PlaneGrid;
import org.spraycool.format.report.HeatMap;
import org.spraycool.format.report.Plot;
import org.spraycool.format.report.Report;
import org.spraycool.format.report.Scale;
import org.spraycool.format.report.Section;
import org.spraycool.format.report.Trace;
import org.spraycool.format.result.Field;
import org.spraycool.format.result.OutputUnit;
import org.spraycool.format.result.ResultTable;
import org.spraycool.study.compare.ComparedMap;
import org.spraycool.study.compare.HeaterUse;
import org.spraycool.study.compare.MapQuantity;
import org.spraycool.study.compare.Observation;
import org.spraycool.study.compare.Pool;
import org.spraycool.study.compare.Pool.Point;
import org.spraycool.study.compare.Ranking;
import org.spraycool.study.compare.Ranking.Entry;
import org.spraycool.study.compare.Ranking.Refit;
import org.spraycool.study.run.output.ArrayFigures;
import org.spraycool.wall.correlation.LocalSpray;

/** The figures of {@code compare}: plots of every compared point by run, and the maps and profiles of a lone map. */
final class ComparisonFigures {
    private static final Scale PRESSURE = Scale.of("Impact pressure", "Pa").including(0);

    /** A model whose peak is this many times the map's would flatten every other curve of a shared plot. */
    private static final double OFF_SCALE = 3;

    /** The maps' shared colour scale reaches the peak of any model up to this many times the measured one. */
    private static final double ON_SCALE = 1.5;

    /** A larger pool is thinned evenly to about this many points in a plot. */
    private static final int MOST_POINTS = 5000;

    private final Ranking ranking;
    private final Pool pool;
    private final MapQuantity quantity;
    private final Optional<ComparedMap> lone;
    private final Scale scale;

    /** The name of the measured values, or of the model that stands in for them. */
    private final String reference;

    private final double[] measured;
    private final List<Entry> models;

    ComparisonFigures(Ranking ranking, MapQuantity quantity, Optional<ComparedMap> lone) {
        this.ranking = ranking;
        this.quantity = quantity;
        this.lone = lone;
        pool = ranking.pool();
        scale = ComparisonOutput.unit(quantity)
                .scale(Field.capitalised(quantity.label))
                .including(0);
        reference = lone.flatMap(map -> map.request().against()).orElse("Measured");
        measured = pool.observations().get(0).measured();
        models = ranking.entries().stream()
                .filter(entry -> !entry.name().equals(reference))
                .toList();
    }

    /** What was measured beside the closest model, and against the spray. */
    void overview(Section section) {
        Entry closest = models.get(0);
        lone.ifPresentOrElse(
                map -> maps(section, map, closest),
                () -> section.add(parity(closest.name(), closest.values(), Set.of())));
        if (quantity == MapQuantity.PRESSURE) {
            return;
        }
        String name = quantity.needsTemperature() ? "h" : "CHF";
        Scale y = quantity.needsTemperature()
                ? OutputUnit.COEFFICIENT.scale("h on the inlet temperature").including(0)
                : scale;
        Plot byPressure = new Plot(name + " against impact pressure", PRESSURE, y);
        Plot byFlux = new Plot(
                name + " against volume flux",
                OutputUnit.VOLUME_FLUX.scale("Volume flux").including(0),
                y);
        section.add(byRun(byPressure, point -> point.spray().pressure(), this::cooling, Set.of()))
                .add(byRun(byFlux, point -> point.spray().volumeFlux(), this::cooling, Set.of()));
    }

    /** A measured heat flux or h as h on the inlet temperature; a CHF as it is. */
    private double cooling(Point point) {
        Observation one = pool.observation(point);
        double excess = quantity.needsTemperature()
                ? point.temperature() - one.coolant().inletTemperature()
                : 1;
        return point.measured() * one.divisors()[point.index()] / excess;
    }

    private void maps(Section section, ComparedMap map, Entry closest) {
        PlaneGrid grid = map.request().heaters();
        HeatMap first = map(map, reference, measured)
                .add(Trace.point("Spray's axis", map.axis().x(), map.axis().y()));
        List<Integer> dead = ResultTable.indices(grid.size(), cell -> map.use().get(cell) == HeaterUse.DEAD);
        if (!dead.isEmpty()) {
            first.add(Trace.points("Dead", dead, grid::centreX, grid::centreY).colour(Trace.Colour.RED));
        }
        double[] used = pool.observations().get(0).local().means(LocalSpray::pressure);
        Optional<double[]> replaced = map.pressure().map(any -> map.trackedPressure());
        Scale pressure = PRESSURE.including(peak(used)).including(peak(replaced.orElse(used)));
        section.add(first.caption("Blank heaters are left out of the comparison."))
                .add(map(map, "Predicted by " + closest.name(), closest.values()[0])
                        .caption("The closest model, on the same colour scale."))
                .add(new HeatMap(
                        replaced.isPresent() ? "Measured pressure" : "Tracked pressure", pressure, grid, used));
        replaced.ifPresent(tracked -> section.add(new HeatMap("Tracked pressure, not used", pressure, grid, tracked)));
    }

    /** Every map of the quantity has the same colour scale. */
    private HeatMap map(ComparedMap map, String title, double[] values) {
        double highest = ranking.entries().stream()
                .mapToDouble(entry -> peak(map.compared(entry.values()[0])))
                .filter(peak -> peak <= ON_SCALE * peak(measured))
                .reduce(peak(measured), Math::max);
        return new HeatMap(title, scale, map.request().heaters(), map.compared(values))
                .between(Math.min(0, MapArithmetic.statistics(measured).getMin()), highest);
    }

    private static double peak(double[] values) {
        return MapArithmetic.statistics(values).getMax();
    }

    Plot profile(String title, List<Bin> bins, Field along) {
        double[] x = Trace.values(bins, bin -> bin.mean(along.values()));
        double[] y = Trace.values(bins, bin -> bin.mean(measured));
        Plot plot = new Plot(title, along.scale().including(0), scale)
                .add(Trace.points(reference, x, y).yErrors(Trace.values(bins, bin -> bin.deviation(measured))));
        List<String> omitted = new ArrayList<>();
        for (Entry entry : models) {
            double[] means = Trace.values(bins, bin -> bin.mean(entry.values()[0]));
            if (peak(means) > OFF_SCALE * peak(y)) {
                omitted.add(entry.name());
            } else {
                Trace line = Trace.line(entry.name(), x, means);
                plot.add(entry.outside().isEmpty() ? line : line.dashed());
            }
        }
        return plot.caption(
                "Means over the heaters of each bin, with their standard deviation. A dashed model is outside its"
                        + " range somewhere."
                        + (omitted.isEmpty() ? "" : " Off the scale: " + String.join(", ", omitted) + "."));
    }

    /** A section for each model. */
    void models(Report report) {
        for (Entry entry : models) {
            Section section = report.section(entry.name()).text(entry.model().equation());
            if (!entry.model().departure().isEmpty()) {
                section.text(entry.model().departure());
            }
            entry.reasons().forEach(reason -> section.text(reason.finding()));
            prediction(section, entry.values(), entry.outside());
        }
    }

    void refit(Section section, Refit refit) {
        prediction(section, refit.values(), Set.of());
        if (lone.isEmpty()) {
            section.add(parity("Cross-validated", refit.leftOut(), Set.of()));
        }
    }

    private void prediction(Section section, double[][] predicted, Set<Point> outside) {
        lone.ifPresent(map -> {
            Scale error = scale.named(
                            "Predicted less " + map.request().against().orElse("measured"))
                    .including(1e-3 * peak(measured));
            double[] residual = MathArrays.ebeSubtract(predicted[0], measured);
            section.add(map(map, "Predicted", predicted[0]))
                    .add(new HeatMap("Residual", error, map.request().heaters(), residual).diverging());
        });
        section.add(parity("Parity", predicted, outside));
    }

    private Plot parity(String title, double[][] predicted, Set<Point> outside) {
        Plot plot = Plot.parity(title, scale.named(reference), scale.named("Predicted"));
        return byRun(plot, Point::measured, point -> point.of(predicted), outside);
    }

    /** Adds a series for each run. A lone map has one for the heaters within a model's range, and one for the rest. */
    private Plot byRun(Plot plot, ToDoubleFunction<Point> x, ToDoubleFunction<Point> y, Set<Point> outside) {
        List<Point> all = pool.points();
        int stride = 1 + (all.size() - 1) / MOST_POINTS;
        Function<Point, String> series =
                lone.isEmpty() ? Point::run : point -> outside.contains(point) ? "Outside its range" : "Heaters";
        IntStream.iterate(0, i -> i < all.size(), i -> i + stride)
                .mapToObj(all::get)
                .collect(Collectors.groupingBy(series, LinkedHashMap::new, Collectors.toList()))
                .forEach((name, points) -> {
                    Trace trace = Trace.points(name, points, x, y);
                    boolean beyond = outside.contains(points.get(0));
                    lone.ifPresent(map -> trace.labels(
                                    points,
                                    point -> ArrayFigures.label(map.request().heaters(), point.index()))
                            .colour(beyond ? Trace.Colour.RED : Trace.Colour.BLUE));
                    plot.add(trace);
                });
        return plot;
    }
}

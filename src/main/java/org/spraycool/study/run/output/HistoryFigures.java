package org.spraycool.study.run.output;

import static org.spraycool.format.result.OutputUnit.FLUX;
import static org.spraycool.format.result.OutputUnit.TEMPERATURE;
import static org.spraycool.format.result.OutputUnit.TIME;

import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.spraycool.format.report.HeatMap;
import org.spraycool.format.report.Plot;
import org.spraycool.format.report.Section;
import org.spraycool.format.report.Trace;
import org.spraycool.format.report.Trace.Colour;
import org.spraycool.format.result.Field;
import org.spraycool.format.result.ResultTable;
import org.spraycool.heater.solver.HeaterState;
import org.spraycool.simulation.result.History;
import org.spraycool.simulation.result.History.Sample;
import org.spraycool.simulation.result.History.Snapshot;
import org.spraycool.simulation.result.QuenchFigures.Point;
import org.spraycool.simulation.result.Result;

/** A transient against time. */
final class HistoryFigures {
    private static final int BLOCKS_DRAWN = 6;

    private HistoryFigures() {}

    static void draw(Section section, History history, ResultTable<?> table) {
        List<Sample> samples = history.samples();
        double[] time = table.field("time").values();
        List<Sample> known = samples.stream()
                .filter(sample -> !Double.isNaN(sample.surfaceTemperature()))
                .toList();
        Plot temperatures = Plot.inTime("Temperatures", TEMPERATURE.scale("Temperature"))
                .add(Trace.line("Hottest in the heater", samples, Sample::time, Sample::maxTemperature))
                .add(Trace.line("Surface, hottest", known, Sample::time, Sample::maxSurfaceTemperature))
                .add(Trace.line("Surface, mean", known, Sample::time, Sample::surfaceTemperature));
        HistoryOutput.named("Probe ", history.probes(), samples, Sample::probes)
                .forEach(probe -> temperatures.add(
                        Trace.line(probe.name(), time, probe.values()).dashed()));
        Plot flux = table.plot("Mean heat flux from the surface", "time", "heat_flux");
        String event = history.quench().isPresent() ? "Rewetting starts" : "95% of the way to steady";
        OptionalDouble eventTime =
                history.quench().map(History.Quench::rewettingTime).orElse(history.warmUpTime());
        for (Plot plot : List.of(temperatures.wide(), flux)) {
            history.burnoutTime()
                    .ifPresent(at -> plot.add(Trace.upright("Burnout", at).colour(Colour.BLACK)));
            eventTime.ifPresent(at -> plot.add(Trace.upright(event, at).colour(Colour.GREY)));
            section.add(plot);
        }
        Plot blocks = Plot.inTime("The hottest blocks", TEMPERATURE.scale("Hottest point"));
        HistoryOutput.named("", history.blocks(), samples, Sample::blocks).stream()
                .sorted(Comparator.comparingDouble(block -> -StatUtils.max(block.values())))
                .limit(BLOCKS_DRAWN)
                .forEach(block -> blocks.add(Trace.line(block.name(), time, block.values())));
        section.add(blocks.wide());
        history.quench().ifPresent(quench -> drawQuench(section, quench, table));
        if (samples.stream().anyMatch(sample -> sample.power() != samples.get(0).power())) {
            section.add(table.plot("Power", "time", "power"));
        }
        if (samples.stream().anyMatch(sample -> sample.flowFactor() != 1)) {
            section.add(table.plot("Flow of the spray, over the case's", "time", "flow_factor"));
        }
    }

    private static void drawQuench(Section section, History.Quench quench, ResultTable<?> table) {
        String where = quench.place().isPresent() ? ", where most liquid lands" : ", as means over the surface";
        Plot boiling = Plot.boilingCurve("Heat flux against temperature" + where)
                .add(Trace.line("", quench.curve(), Point::temperature, Point::flux));
        quench.figures()
                .leidenfrost()
                .ifPresent(point -> boiling.add(Trace.upright("Leidenfrost point", point.temperature())));
        section.add(boiling).add(table.plot("Cooling rate" + where, "time", "cooling_rate"));
    }

    /** Maps with a slider through the snapshots, which opens at the peak of the surface's mean flux. */
    static void maps(Section section, List<Snapshot> snapshots, HeaterState last, Result result) {
        double[] times = Trace.values(snapshots, Snapshot::time);
        double peak = StatUtils.max(Trace.values(snapshots, Snapshot::meanFlux));
        int opening = IntStream.range(0, times.length)
                .filter(i -> peak - snapshots.get(i).meanFlux() <= Snapshot.SAME_FLUX * Math.abs(peak))
                .findFirst()
                .orElse(times.length - 1);
        BiConsumer<HeatMap, Function<Snapshot, double[]>> slide = (map, frame) ->
                section.add(map.inTime(times, snapshots.stream().map(frame).toList(), opening));
        Snapshot first = snapshots.get(opening);
        if (last.hasSurface()) {
            section.text("The maps open at " + TIME.text(first.time()) + ", when the surface's mean heat flux peaks.");
            SurfaceFigures surface = SurfaceFigures.of(last.surfaceGrid(), last.surfaceAreas(), result);
            slide.accept(
                    surface.map(new Field("temperature", TEMPERATURE, first.surfaceTemperatures())),
                    Snapshot::surfaceTemperatures);
            slide.accept(surface.map(new Field("heat_flux", FLUX, first.surfaceFluxes())), Snapshot::surfaceFluxes);
        }

        BlockFigures.sections(
                last.heater(),
                first.field(),
                false,
                (cut, map) -> slide.accept(map, snapshot -> cut.temperatures(snapshot.field())));
    }
}

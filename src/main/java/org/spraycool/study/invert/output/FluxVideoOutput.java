package org.spraycool.study.invert.output;

import static org.spraycool.format.result.OutputUnit.COEFFICIENT;
import static org.spraycool.format.result.OutputUnit.FLUX;
import static org.spraycool.format.result.OutputUnit.LENGTH;
import static org.spraycool.format.result.OutputUnit.TEMPERATURE;
import static org.spraycool.format.result.OutputUnit.TIME;

import java.util.Collections;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.MathArrays;
import org.spraycool.base.MapArithmetic;
import org.spraycool.base.PlaneGrid;
import org.spraycool.base.Text;
import org.spraycool.format.report.HeatMap;
import org.spraycool.format.report.Plot;
import org.spraycool.format.report.Report;
import org.spraycool.format.report.Scale;
import org.spraycool.format.report.Section;
import org.spraycool.format.report.Thinning;
import org.spraycool.format.report.Trace;
import org.spraycool.format.result.FieldGroup;
import org.spraycool.format.result.Group;
import org.spraycool.format.result.OutputUnit;
import org.spraycool.format.result.ResultTable;
import org.spraycool.format.result.StudyResult;
import org.spraycool.study.invert.FluxEstimate;
import org.spraycool.study.invert.input.InversionOptions;
import org.spraycool.study.invert.map.FluxMap;
import org.spraycool.study.invert.map.FluxVideo;
import org.spraycool.study.invert.map.PulsePhases;
import org.spraycool.study.invert.map.Video;

/** The result of an inverted video: its mean as a picture's result, then its frames and their phase averages. */
public final class FluxVideoOutput {
    /** A slider holds at most this many maps, and this many values in all. */
    private static final int MOST_SLIDES = 120;

    private static final int MOST_SLIDE_VALUES = 800_000;

    private final PlaneGrid grid;
    private final OptionalDouble coolant;

    /** A series of maps, which are the frames or the phases: their times, each map, and its means. */
    private final double[] times;

    private final IntFunction<FluxEstimate> maps;
    private final List<Moment> moments;

    /** The surface's means in one map, with the extremes of the flux away from unsure edges. */
    private record Moment(double flux, double error, double least, double most, double temperature, double h) {}

    private FluxVideoOutput(FluxMap picture, OptionalDouble coolant, double[] times, IntFunction<FluxEstimate> maps) {
        this.coolant = coolant;
        this.times = times;
        this.maps = maps;
        grid = picture.grid();
        double[] shown = weights(cell -> !Double.isNaN(picture.surface().flux()[cell]));
        double[] sure = weights(FluxMapOutput.sure(picture.surface()));
        moments = IntStream.range(0, times.length)
                .mapToObj(maps)
                .map(surface -> moment(surface, shown, sure))
                .toList();
    }

    /** {@code coolant} is the temperature from which h is counted, K; {@code period} that of the pulses if it is known, s. */
    public static StudyResult of(
            String name, InversionOptions.Inverted inverted, OptionalDouble coolant, OptionalDouble period) {
        FluxVideo found = inverted.video().orElseThrow();
        Video video = found.video();
        FluxVideoOutput frames = new FluxVideoOutput(found.picture(), coolant, video.times(), found::frame);
        double[] means = Trace.values(frames.moments, Moment::flux);
        OptionalDouble pulses = period.isPresent() ? period : PulsePhases.period(video, means);
        DoubleSummaryStatistics flux = MapArithmetic.statistics(means);
        double peak = MapArithmetic.statistics(Trace.values(frames.moments, Moment::most))
                .getMax();

        StudyResult result = new StudyResult("Flux from a video", name);
        result.answer(
                Report.Tone.PLAIN,
                "The surface's mean flux runs from " + FLUX.range(flux.getMin(), flux.getMax())
                        + (pulses.isPresent()
                                ? ", in pulses " + Text.significant(1e3 * pulses.getAsDouble(), 4) + " ms apart"
                                : "")
                        + ". The local flux reaches " + FLUX.text(peak) + ".");
        Group group = result.section("The video").group("video").figures(section -> frames.figures(section, "in time"));
        group.count("frames", means.length).shown("frames");
        group.show("duration", TIME, (video.length() - 1) * video.step());
        group.number("min_mean_flux", FLUX, flux.getMin()).number("max_mean_flux", FLUX, flux.getMax());
        group.number("max_flux", FLUX, peak).shown("highest local flux").key("Highest local flux", "");
        group.number("resolution", TIME, found.finest()).shown("resolution in time");
        frames.table(
                result.table(ResultTable.indices(means.length)).csv("video").count("frame", frame -> frame + 1));
        result.fields(root -> frames.stacks(root.group("flux")));
        pulses.ifPresent(length -> {
            group.number("period", TIME, length).shown("period of the pulses");
            PulsePhases phases = PulsePhases.of(video, length);
            double[] times = MapArithmetic.times(phases.phases(), length);
            FluxVideoOutput cycle = new FluxVideoOutput(found.picture(), coolant, times, found.means(phases.ticks()));
            cycle.table(result.table(ResultTable.indices(times.length))
                    .csv("phase")
                    .number("phase", OutputUnit.NUMBER, phase -> phases.phases()[phase])
                    .count("frames", phase -> phases.ticks().get(phase).length));
            result.fields(root -> cycle.stacks(root.group("phase")));
            result.details("Averaged over the pulses").figures(section -> cycle.figures(section, "in a period"));
        });
        return new FluxMapOutput(inverted, coolant).addTo(result, "The mean over time");
    }

    private double[] weights(IntPredicate counts) {
        return MapArithmetic.of(grid.size(), cell -> counts.test(cell) ? 1 : 0);
    }

    private Moment moment(FluxEstimate surface, double[] shown, double[] sure) {
        return new Moment(
                MapArithmetic.mean(surface.flux(), shown),
                MapArithmetic.mean(surface.fluxError(), shown),
                -MapArithmetic.max(MathArrays.scale(-1, surface.flux()), sure),
                MapArithmetic.max(surface.flux(), sure),
                MapArithmetic.mean(surface.temperature(), shown),
                MapArithmetic.statistics(h(surface)).getAverage());
    }

    private double[] h(FluxEstimate surface) {
        return FluxColumns.h(surface, coolant.orElse(Double.NaN), 0);
    }

    /** Adds the means to a table. */
    private void table(ResultTable<Integer> table) {
        table.number("time", TIME, row -> times[row]);
        table.number("mean_heat_flux", FLUX, row -> moments.get(row).flux);
        table.number("pixel_error", FLUX, row -> moments.get(row).error);
        table.number("min_heat_flux", FLUX, row -> moments.get(row).least);
        table.number("max_heat_flux", FLUX, row -> moments.get(row).most);
        table.number("mean_surface_temperature", TEMPERATURE, row -> moments.get(row).temperature);
        coolant.ifPresent(liquid -> table.number("mean_h", COEFFICIENT, row -> moments.get(row).h));
    }

    /** Adds the maps to a group of {@code results.h5}. */
    private void stacks(FieldGroup group) {
        int[] shape = {times.length, grid.rows(), grid.columns()};
        group.column("time", TIME, times);
        group.column("x", LENGTH, MapArithmetic.of(grid.columns(), grid::centreX));
        group.column("y", LENGTH, MapArithmetic.of(grid.rows(), row -> grid.centreY(row * grid.columns())));
        // The stacks are written side by side, so each map is read once.
        Map<Integer, FluxEstimate> last = new HashMap<>();
        IntFunction<FluxEstimate> at = map -> {
            last.keySet().retainAll(Set.of(map));
            return last.computeIfAbsent(map, maps::apply);
        };
        group.stack("heat_flux", FLUX, shape, map -> at.apply(map).flux());
        group.stack("heat_flux_low", FLUX, shape, map -> at.apply(map).low());
        group.stack("heat_flux_high", FLUX, shape, map -> at.apply(map).high());
        group.stack("surface_temperature", TEMPERATURE, shape, i -> at.apply(i).temperature());
        coolant.ifPresent(liquid -> group.stack("h", COEFFICIENT, shape, map -> h(at.apply(map))));
    }

    private void figures(Section section, String when) {
        double[] least = Trace.values(moments, Moment::least);
        double[] most = Trace.values(moments, Moment::most);
        section.add(Plot.inTime("Mean flux " + when, Scale.flux("Heat flux"))
                .add(Trace.band("Lowest to highest local flux", times, least, most)
                        .colour(Trace.Colour.SKY))
                .add(Trace.line("Mean", times, Trace.values(moments, Moment::flux))
                        .colour(Trace.Colour.BLUE)));
        section.add(slider("Heat flux " + when, Scale.flux("Heat flux"), FluxEstimate::flux));
        coolant.ifPresent(liquid -> section.add(slider("h " + when, COEFFICIENT.scale("h"), this::h)));
    }

    /** Of each stretch of a long video it shows the map with the highest flux and the lowest in turn, so that no pulse is missed. */
    private HeatMap slider(String title, Scale scale, Function<FluxEstimate, double[]> quantity) {
        PlaneGrid coarse = Thinning.coarse(grid);
        int slides = Math.min(times.length, Math.min(MOST_SLIDES, MOST_SLIDE_VALUES / coarse.size()));
        Comparator<Integer> byFlux = Comparator.comparingDouble(row -> moments.get(row).flux);
        List<Integer> shown = IntStream.range(0, slides)
                .mapToObj(slide -> IntStream.range(slide * times.length / slides, (slide + 1) * times.length / slides)
                        .boxed()
                        .max(slide % 2 == 0 ? byFlux : byFlux.reversed())
                        .orElseThrow())
                .toList();
        List<double[]> values = shown.stream()
                .map(row -> Thinning.means(grid, quantity.apply(maps.apply(row))))
                .toList();
        int opening = shown.indexOf(Collections.max(shown, byFlux));
        HeatMap figure = new HeatMap(title, scale, coarse, values.get(opening))
                .inTime(shown.stream().mapToDouble(row -> times[row]).toArray(), values, opening);
        return slides == times.length
                ? figure
                : figure.caption("The slider holds " + slides + " of " + times.length + " maps; results.h5 has all.");
    }
}

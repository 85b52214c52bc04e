package org.spraycool.study.run.output;

import static org.spraycool.format.result.OutputUnit.COOLING_RATE;
import static org.spraycool.format.result.OutputUnit.FLUX;
import static org.spraycool.format.result.OutputUnit.FRACTION;
import static org.spraycool.format.result.OutputUnit.NUMBER;
import static org.spraycool.format.result.OutputUnit.POWER;
import static org.spraycool.format.result.OutputUnit.TEMPERATURE;
import static org.spraycool.format.result.OutputUnit.TIME;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.spraycool.base.MapArithmetic;
import org.spraycool.format.report.Trace;
import org.spraycool.format.result.Field;
import org.spraycool.format.result.FieldGroup;
import org.spraycool.format.result.Group;
import org.spraycool.format.result.ResultTable;
import org.spraycool.format.result.StudyResult;
import org.spraycool.format.vtk.VtkGrid;
import org.spraycool.simulation.Case;
import org.spraycool.simulation.result.History;
import org.spraycool.simulation.result.History.Sample;
import org.spraycool.simulation.result.QuenchFigures.Point;
import org.spraycool.simulation.result.Result;

/** A transient. */
final class HistoryOutput {
    private HistoryOutput() {}

    static void declare(StudyResult result, Group top, Case given, History history, Result found) {
        List<Sample> samples = history.samples();
        List<Field> columns = columns(samples);
        ResultTable<Integer> table = result.table(ResultTable.indices(samples.size()))
                .csv("history")
                .fields(columns, row -> row)
                .fields(named("probe_", history.probes(), samples, Sample::probes), row -> row)
                .fields(named("block_", history.blocks(), samples, Sample::blocks), row -> row);
        List<Field> cooling = history.quench().map(HistoryOutput::columns).orElse(List.of());
        table.fields(cooling, row -> row);
        Group section = top.under("Transient").figures(figures -> HistoryFigures.draw(figures, history, table));
        Group time = section.group("time")
                .number("end", TIME, end(history))
                .shown("followed for", ", in " + (samples.size() - 1) + " steps")
                .count("steps", samples.size() - 1)
                .number("peak_temperature", TEMPERATURE, peak(history))
                .shown("hottest at any time")
                .optional("burnout", TIME, history.burnoutTime())
                .headline("burnout after", "")
                .optional("warm_up", TIME, history.warmUpTime());
        history.quench().ifPresentOrElse(quench -> quench(section, quench), () -> time.headline("warm-up (95%)", ""));
        found.heater()
                .filter(last -> !history.snapshots().isEmpty())
                .ifPresent(last -> top.under("Maps through time")
                        .figures(figures -> HistoryFigures.maps(figures, history.snapshots(), last, found)));
        List<String> parts = HeaterOutput.partNames(given.heater().orElseThrow());
        VtkGrid.series(history.snapshots(), parts).forEach(result::file);
        result.fields(root -> {
            FieldGroup group = root.group("history");
            Stream.concat(columns.stream(), cooling.stream()).forEach(group::array);
            storeEach(group, "probe", history.probes(), samples.stream().map(Sample::probes));
            storeEach(group, "block", history.blocks(), samples.stream().map(Sample::blocks));
        });
    }

    private static void quench(Group section, History.Quench quench) {
        Group group = section.group("quench");
        quench.place()
                .ifPresent(
                        at -> group.point("point", at).shown("cooling curve at", ", the point with the most liquid"));
        boolean staysDry =
                quench.rewettedShare().isPresent() && quench.rewettingTime().isEmpty();
        QuenchOutput.declare(section, quench.figures(), staysDry);
        group.optional("rewetting", TIME, quench.rewettingTime())
                .shown("rewetting starts after")
                .optional("rewetted_fraction", FRACTION, quench.rewettedShare())
                .shown("rewetted by the end", " of the surface");
    }

    static double end(History history) {
        return history.samples().get(history.samples().size() - 1).time();
    }

    static double peak(History history) {
        return StatUtils.max(Trace.values(history.samples(), Sample::maxTemperature));
    }

    /** How fast the curve falls at each point, from the steps on either side; and the curve itself, if it is one point's. */
    private static List<Field> columns(History.Quench quench) {
        List<Point> curve = quench.curve();
        Field rate = new Field("cooling_rate", COOLING_RATE, MapArithmetic.of(curve.size(), index -> {
            Point before = curve.get(Math.max(0, index - 1));
            Point after = curve.get(Math.min(curve.size() - 1, index + 1));
            return (before.temperature() - after.temperature()) / (after.time() - before.time());
        }));
        Field temperature = Field.of("point_temperature", TEMPERATURE, curve, Point::temperature);
        Field flux = Field.of("point_heat_flux", FLUX, curve, Point::flux);
        return quench.place().isPresent() ? List.of(rate, temperature, flux) : List.of(rate);
    }

    private static List<Field> columns(List<Sample> samples) {
        return List.of(
                Field.of("time", TIME, samples, Sample::time),
                Field.of("power", POWER, samples, Sample::power),
                Field.of("flow_factor", NUMBER, samples, Sample::flowFactor),
                Field.of("heat_flux", FLUX, samples, Sample::surfaceFlux),
                Field.of("surface_temperature", TEMPERATURE, samples, Sample::surfaceTemperature),
                Field.of("max_surface_temperature", TEMPERATURE, samples, Sample::maxSurfaceTemperature),
                Field.of("max_temperature", TEMPERATURE, samples, Sample::maxTemperature));
    }

    /** The temperature of each probe or each block against time. */
    static List<Field> named(String prefix, List<String> names, List<Sample> samples, Function<Sample, double[]> all) {
        return IntStream.range(0, names.size())
                .mapToObj(i -> Field.of(prefix + names.get(i), TEMPERATURE, samples, sample -> all.apply(sample)[i]))
                .toList();
    }

    /** The names, and their temperatures indexed {@code [time, name]}. */
    private static void storeEach(FieldGroup group, String kind, List<String> names, Stream<double[]> temperatures) {
        double[] values = temperatures.flatMapToDouble(Arrays::stream).toArray();
        group.texts(kind + "_names", names).array(new Field(kind + "_temperature", TEMPERATURE, values), names.size());
    }
}

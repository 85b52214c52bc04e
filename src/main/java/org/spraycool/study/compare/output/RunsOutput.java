package org.spraycool.study.compare.output;

import static org.spraycool.format.result.OutputUnit.FRACTION;
import static org.spraycool.format.result.OutputUnit.LENGTH;
import static org.spraycool.format.result.OutputUnit.TEMPERATURE;
import static org.spraycool.format.result.OutputUnit.VOLUME_FLUX;
import static org.spraycool.study.compare.output.ComparisonOutput.key;

import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.apache.commons.math3.stat.StatUtils;
import org.spraycool.base.ResultWarning;
import org.spraycool.format.report.Trace;
import org.spraycool.format.result.Group;
import org.spraycool.format.result.OutputUnit;
import org.spraycool.format.result.ResultTable;
import org.spraycool.format.result.StudyResult;
import org.spraycool.study.compare.ComparedMap.Centring;
import org.spraycool.study.compare.MapQuantity;
import org.spraycool.study.compare.Pool;
import org.spraycool.study.compare.Pool.Point;
import org.spraycool.study.compare.PredictionErrors;
import org.spraycool.study.compare.Ranking;
import org.spraycool.study.compare.Ranking.Refit;

/** The tables of {@code compare --runs}: each run with every model's errors on it, and each point. */
final class RunsOutput {
    private RunsOutput() {}

    static void declare(StudyResult result, Group group, Ranking ranking, MapQuantity quantity) {
        Pool pool = ranking.pool();
        OutputUnit unit = ComparisonOutput.unit(quantity);
        ResultTable<Point> points = result.table(pool.points())
                .csv("points")
                .stored("compare/points")
                .text("label", Point::run)
                .number("volume_flux", VOLUME_FLUX, point -> point.spray().volumeFlux())
                .number("pressure", OutputUnit.of("Pa"), point -> point.spray().pressure())
                .number("sauter_diameter", LENGTH, point -> point.spray().sauterDiameter())
                .number("temperature", TEMPERATURE, Point::temperature)
                .number("measured", unit, Point::measured);
        ResultTable<List<Point>> runs = group.table(
                        "runs", List.copyOf(pool.runs().values()))
                .csv("runs")
                .text("label", run -> run.get(0).run())
                .count("points", List::size)
                .number("mean_measured", unit, run -> StatUtils.mean(Trace.values(run, Point::measured)))
                .show();
        BiConsumer<String, double[][]> predict = (key, values) -> {
            points.number(key, unit, point -> point.of(values));
            Function<List<Point>, PredictionErrors> errors = run -> Pool.errors(run, values);
            runs.number(key + "_error", FRACTION, run -> errors.apply(run).meanAbsoluteRelative());
            runs.number(key + "_bias", FRACTION, run -> errors.apply(run).relativeBias());
        };
        ranking.entries().forEach(entry -> predict.accept(key(entry.name()), entry.values()));
        for (Refit refit : ranking.refits()) {
            predict.accept(key(refit.name()) + "_refit", refit.values());
            predict.accept(key(refit.name()) + "_left_out", refit.leftOut());
        }
        String best = key(ranking.best().name());
        runs.show(best + "_error", best + "_bias");
        if (pool.observations().get(0).map().isPresent()) {
            Function<List<Point>, Centring> centring =
                    run -> pool.observation(run.get(0)).map().orElseThrow().centring();
            runs.choice("centring", run -> centring.apply(run).outcome());
            runs.number("shift_x", LENGTH, run -> centring.apply(run).shift().x());
            runs.number("shift_y", LENGTH, run -> centring.apply(run).shift().y());
            runs.show("shift_x", "shift_y");
        } else {
            String how = quantity.needsTemperature()
                    ? ", at the point's temperature."
                    : ". A surface burns out at or below that mean.";
            group.paragraph("Each model's local value is averaged over the test surface" + how);
        }
        runs.text(
                "warnings",
                run -> pool.observation(run.get(0)).warnings().stream()
                        .map(ResultWarning::finding)
                        .collect(Collectors.joining(" ")));
        group.paragraph("The errors are the closest model's mean absolute error and bias; runs.csv has every model's.");
    }
}

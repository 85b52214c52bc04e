package org.spraycool.study.compare.output;

import static org.spraycool.format.result.OutputUnit.FRACTION;
import static org.spraycool.format.result.OutputUnit.LENGTH;
import static org.spraycool.format.result.OutputUnit.TEMPERATURE;
import static org.spraycool.format.result.OutputUnit.VOLUME_FLUX;
import static org.spraycool.study.compare.output.ComparisonOutput.key;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.apache.commons.math3.stat.StatUtils;
import org.spraycool.base.ResultWarning;
import org.spraycool.format.report.Trace;
import org.spraycool.format.result.Group;
import org.spraycool.format.result.OutputUnit;
import org.spraycool.format.result.ResultTable;
import org.spraycool.format.result.StudyResult;
import org.spraycool.study.compare.Centring;
import org.spraycool.study.compare.MapQuantity;
import org.spraycool.study.compare.Observation;
import org.spraycool.study.compare.Pool;
import org.spraycool.study.compare.Pool.Point;
import org.spraycool.study.compare.Ranking;
import org.spraycool.study.compare.Refit;

/** The tables of {@code compare --runs}: each run with every model's errors on it, and each point. */
final class RunsOutput {
    private final StudyResult result;
    private final Ranking ranking;
    private final Pool pool;
    private final MapQuantity quantity;
    private final OutputUnit unit;

    /** The values of a model, a refit or its cross-validation, under the name of their column. */
    private final Map<String, double[][]> predictions = new LinkedHashMap<>();

    RunsOutput(StudyResult result, Ranking ranking, MapQuantity quantity) {
        this.result = result;
        this.ranking = ranking;
        this.quantity = quantity;
        pool = ranking.pool();
        unit = ComparisonOutput.unit(quantity);
        ranking.entries().forEach(entry -> predictions.put(key(entry.name()), entry.values()));
        for (Refit refit : ranking.refits()) {
            predictions.put(key(refit.name()) + "_refit", refit.values());
            predictions.put(key(refit.name()) + "_left_out", refit.leftOut());
        }
    }

    void declare(Group group) {
        runs(group);
        ResultTable<Point> table = result.table(pool.points())
                .csv("points")
                .stored("compare/points")
                .text("label", Point::run)
                .number("volume_flux", VOLUME_FLUX, point -> point.spray().volumeFlux())
                .number("pressure", OutputUnit.of("Pa"), point -> point.spray().pressure())
                .number("sauter_diameter", LENGTH, point -> point.spray().sauterDiameter())
                .number("temperature", TEMPERATURE, Point::temperature)
                .number("measured", unit, Point::measured);
        predictions.forEach((key, values) -> table.number(key, unit, point -> point.of(values)));
    }

    private void runs(Group group) {
        Function<List<Point>, Observation> first = run -> pool.observation(run.get(0));
        ResultTable<List<Point>> table =
                group.table("runs", List.copyOf(pool.runs().values())).csv("runs");
        table.text("label", run -> run.get(0).run()).count("points", List::size);
        table.number("mean_measured", unit, run -> StatUtils.mean(Trace.values(run, Point::measured)))
                .show();
        predictions.forEach((key, values) -> {
            table.number(
                    key + "_error", FRACTION, run -> Pool.errors(run, values).meanAbsoluteRelative());
            table.number(
                    key + "_bias", FRACTION, run -> Pool.errors(run, values).relativeBias());
        });
        String best = key(ranking.best().name());
        table.column(best + "_error").shown("Mean abs.").column(best + "_bias").shown("Bias");
        if (pool.observations().get(0).map().isPresent()) {
            Function<List<Point>, Centring> centring =
                    first.andThen(one -> one.map().orElseThrow().centring());
            table.choice("centring", run -> centring.apply(run).outcome());
            table.number("shift_x", LENGTH, run -> centring.apply(run).shift().x());
            table.number("shift_y", LENGTH, run -> centring.apply(run).shift().y());
            table.show("shift_x", "shift_y");
        } else {
            group.paragraph("Each model's local value is averaged over the test surface"
                    + (quantity.needsTemperature()
                            ? ", at the point's temperature."
                            : ". A surface burns out at or below that mean."));
        }
        table.text(
                "warnings",
                run -> first.apply(run).warnings().stream()
                        .map(ResultWarning::finding)
                        .collect(Collectors.joining(" ")));
        group.paragraph("The errors are those of " + ranking.best().name() + "; runs.csv has every model's.");
    }
}

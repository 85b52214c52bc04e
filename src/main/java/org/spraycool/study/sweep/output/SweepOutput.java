package org.spraycool.study.sweep.output;

import static org.spraycool.study.sweep.SweepQuantity.CAPTURED_FRACTION;
import static org.spraycool.study.sweep.SweepQuantity.CHF;
import static org.spraycool.study.sweep.SweepQuantity.HEATER_MAX_TEMPERATURE;
import static org.spraycool.study.sweep.SweepQuantity.MAX_TEMPERATURE;
import static org.spraycool.study.sweep.SweepQuantity.MEAN_FLUX;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.spraycool.base.MapArithmetic;
import org.spraycool.base.ResultWarning;
import org.spraycool.base.Text;
import org.spraycool.base.WarningKind;
import org.spraycool.format.casefile.IgnoredSpeed;
import org.spraycool.format.report.Report;
import org.spraycool.format.result.Field;
import org.spraycool.format.result.FieldGroup;
import org.spraycool.format.result.Group;
import org.spraycool.format.result.OutputUnit;
import org.spraycool.format.result.ResultTable;
import org.spraycool.format.result.StudyResult;
import org.spraycool.study.sweep.Point;
import org.spraycool.study.sweep.Rows;
import org.spraycool.study.sweep.SweepQuantity;
import org.spraycool.study.sweep.SweepResults;
import org.spraycool.study.sweep.input.Variation;

/** The result of a sweep, from its finished points. Users count points from 1. */
public record SweepOutput(Variation variation, SweepResults findings, List<InputColumn> inputs) {
    public static SweepOutput of(Variation variation, SweepResults findings) {
        List<InputColumn> inputs = variation.rows().settings().stream()
                .map(column -> InputColumn.of(column, variation.file(), findings))
                .toList();
        return new SweepOutput(variation, findings, inputs);
    }

    /** The case's name. The whole case need not be valid before a row is applied to it. */
    public String name() {
        return variation.file().valueAt("name").flatMap(InputColumn::scalar).orElse("");
    }

    /** The number of points, finished or not. */
    private int points() {
        return variation.rows().size();
    }

    /** The point at a position, with its inputs. */
    private String describe(int position) {
        return inputs.stream()
                .limit(3)
                .map(input -> input.key() + " = " + input.text(position))
                .collect(Collectors.joining(
                        ", ", "point " + (findings.index(position) + 1) + " (", inputs.size() > 3 ? ", …)" : ")"));
    }

    /** The two or three quantities that tell most about this kind of case. */
    private List<SweepColumn> headline() {
        // Without a heater the flux is a result and not the load.
        boolean heated = findings.outputs().contains(HEATER_MAX_TEMPERATURE);
        return Stream.of(MAX_TEMPERATURE, CHF, heated ? HEATER_MAX_TEMPERATURE : MEAN_FLUX, CAPTURED_FRACTION)
                .filter(findings.outputs()::contains)
                .limit(heated ? 2 : 3)
                .map(SweepColumn::new)
                .toList();
    }

    /** The first position of the extreme that the statistic gives. */
    private int positionOf(SweepQuantity output, ToDoubleFunction<double[]> statistic) {
        double[] values = findings.values(output);
        double extreme = statistic.applyAsDouble(values);
        return ResultTable.indices(values.length, at -> values[at] == extreme).get(0);
    }

    /** The result of a plain sweep. */
    public StudyResult result() {
        String tally = Arrays.stream(Point.Status.values())
                .filter(status -> findings.count(status) > 0 || status == Point.Status.OK)
                .map(status -> Text.format("%,d %s", findings.count(status), Text.label(status)))
                .collect(Collectors.joining(", "));
        StudyResult result = new StudyResult("Sweep", name())
                .answer(
                        findings.count(Point.Status.OK) == points() ? Report.Tone.GOOD : Report.Tone.CAUTION,
                        Text.format("%,d of %,d points are finished: %s.", findings.size(), points(), tally));
        for (SweepColumn column : headline()) {
            extreme(result, column, "lowest", StatUtils::min);
            extreme(result, column, "highest", StatUtils::max);
        }
        result.report(report -> headline().forEach(column -> SweepFigures.draw(report, findings, inputs, column)));
        return withPoints(result);
    }

    private void extreme(StudyResult result, SweepColumn column, String which, ToDoubleFunction<double[]> statistic) {
        int at = positionOf(column.quantity(), statistic);
        double[] values = findings.values(column.quantity());
        String among = Arrays.stream(values).anyMatch(Double::isNaN) ? which + " of the points that have one" : which;
        result.section(column.title())
                .words(column.unit().text(values[at]))
                .key(column.title() + ", " + among, describe(at))
                .shown(among, " at " + describe(at));
    }

    /** Adds what every sweep has: its counts and extremes, its table of points, and its warnings. */
    public StudyResult withPoints(StudyResult result) {
        Group sweep = result.section("Points")
                .group("sweep")
                .count("points", points())
                .count("finished", findings.size());
        for (Point.Status status : Point.Status.values()) {
            sweep.count(Text.label(status), findings.count(status));
        }
        List<SweepColumn> present =
                findings.outputs().stream().map(SweepColumn::new).toList();
        sweep.texts("keys", variation.rows().keys()).each("outputs", present, (object, column) -> {
            double[] values = findings.values(column.quantity());
            object.text("column", column.unit().key(column.name()))
                    .named("min", column.unit(), StatUtils.min(values))
                    .count("min_point", findings.index(positionOf(column.quantity(), StatUtils::min)) + 1L)
                    .named("max", column.unit(), StatUtils.max(values))
                    .count("max_point", findings.index(positionOf(column.quantity(), StatUtils::max)) + 1L);
        });
        List<Integer> positions = ResultTable.indices(findings.size());
        columns(sweep.table(positions).csv("sweep"), result.table(positions).stored("sweep"));
        warn(result);
        return result.fields(root -> store(root.group("sweep"))).models(findings.models());
    }

    private void warn(StudyResult result) {
        result.warn(IgnoredSpeed.check(variation.file(), variation.rows().keys()));
        if (findings.size() < points()) {
            result.warn(new ResultWarning(
                    WarningKind.SWEEP_INCOMPLETE,
                    Text.format("These results hold only %,d of the sweep's %,d points.", findings.size(), points()),
                    "Solve the rest, and gather again."));
        }
        for (SweepResults.Recurring each : findings.warnings()) {
            String where = "At %,d of %,d points, as at point %d";
            result.warn(each.first().about(Text.format(where, each.points(), findings.size(), each.index() + 1)));
        }
    }

    /** A key can hold characters that the name of a dataset cannot, so stored inputs go by their place in "keys". */
    private void columns(ResultTable<Integer> csv, ResultTable<Integer> stored) {
        List<Rows.Named<String>> labels = variation.rows().labels().stream()
                .map(label -> label.through(findings::index))
                .toList();
        csv.count("point", at -> findings.index(at) + 1).detail("Point");
        stored.count("point", at -> findings.index(at) + 1).choice("status", findings.statuses()::get);
        labels.forEach(label -> csv.words(label.at()::apply).detail(label.name()));
        for (int key = 0; key < inputs.size(); key++) {
            InputColumn input = inputs.get(key);
            OutputUnit unit = input.shown().inFiles();
            input.addTo(stored, "inputs/" + key, unit);
            input.addTo(csv, input.key(), OutputUnit.of(unit.symbol().replace(' ', '_')));
            csv.words(input::text).detail(KeyWords.of(input.key()));
        }
        csv.choice("status", findings.statuses()::get).detail("Status");
        // Every output has its column, even an empty one, so that scripts find the same ones after any sweep.
        for (SweepQuantity output : SweepQuantity.values()) {
            SweepColumn column = new SweepColumn(output);
            boolean known = findings.outputs().contains(output);
            for (ResultTable<Integer> table : known ? List.of(csv, stored) : List.of(csv)) {
                table.number(column.name(), column.unit(), at -> known ? findings.values(output)[at] : Double.NaN);
            }
        }
        headline().forEach(column -> csv.column(column.name()).detail(column.title()));
        findings.probes()
                .forEach((name, kelvin) -> csv.number("probe_" + name, OutputUnit.TEMPERATURE, at -> kelvin[at]));
        csv.text("warnings", findings::codes).text("message", findings::message).showInReport("warnings", "message");
        for (Rows.Named<String> label : labels) {
            csv.text(label.name(), label.at()::apply);
            stored.text("labels/" + label.name(), label.at()::apply);
        }
    }

    private void store(FieldGroup sweep) {
        List<double[]> probes = List.copyOf(findings.probes().values());
        int count = probes.size();
        double[] kelvin = MapArithmetic.of(findings.size() * count, i -> probes.get(i % count)[i / count]);
        sweep.texts("keys", variation.rows().keys())
                .texts("probe_names", List.copyOf(findings.probes().keySet()))
                .array(new Field("probe_temperature", OutputUnit.TEMPERATURE, kelvin), count);
    }
}

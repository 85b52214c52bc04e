package org.spraycool.study.uncertainty.output;

import static org.spraycool.format.result.OutputUnit.FRACTION;
import static org.spraycool.format.result.OutputUnit.NUMBER;
import static org.spraycool.format.result.OutputUnit.TEMPERATURE;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.function.BiConsumer;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import org.spraycool.base.MapArithmetic;
import org.spraycool.base.Text;
import org.spraycool.format.report.Bars;
import org.spraycool.format.report.Plot;
import org.spraycool.format.report.Report;
import org.spraycool.format.report.Trace;
import org.spraycool.format.result.Group;
import org.spraycool.format.result.StudyResult;
import org.spraycool.study.sweep.SweepQuantity;
import org.spraycool.study.sweep.TemperatureLimit;
import org.spraycool.study.sweep.output.InputColumn;
import org.spraycool.study.sweep.output.KeyWords;
import org.spraycool.study.sweep.output.SweepColumn;
import org.spraycool.study.sweep.output.SweepOutput;
import org.spraycool.study.uncertainty.Sampling;
import org.spraycool.study.uncertainty.Sensitivity;
import org.spraycool.study.uncertainty.UncertainInput;
import org.spraycool.study.uncertainty.UncertaintyResults;
import org.spraycool.study.uncertainty.UncertaintyResults.Outcome;
import org.spraycool.study.uncertainty.UncertaintyResults.Probability;
import org.spraycool.study.uncertainty.UncertaintyResults.Scatter;
import org.spraycool.study.uncertainty.input.UncertaintyOptions;

/** The result of an uncertainty study: that of its sweep, with the spread of each quantity and where it comes from. */
public final class UncertaintyOutput {
    private final SweepOutput sweep;
    private final UncertaintyResults findings;
    private final List<Outcome> outcomes;
    private final List<Outcome> headline;
    private final StudyResult result;
    private final Group uncertainty;
    private final StringJoiner answer = new StringJoiner(" ");
    private Report.Tone tone = Report.Tone.PLAIN;

    /** The sweep has one point for each row of the sampling. */
    public UncertaintyOutput(SweepOutput sweep, Sampling sampling) {
        this.sweep = sweep;
        findings = new UncertaintyResults(sampling, sweep.findings());
        outcomes = findings.outcomes();
        headline = outcomes.stream()
                .filter(outcome ->
                        outcome.output() == SweepQuantity.MAX_TEMPERATURE || outcome.output() == SweepQuantity.CHF)
                .toList();
        result = new StudyResult("Uncertainty", sweep.name()).warn(findings.warnings());
        uncertainty = result.section("Spread of the results")
                .group("uncertainty")
                .count("samples", findings.sampling().samples())
                .count("points", findings.sampling().size())
                .count("unsolved", findings.unsolved());
        answer.add("From " + findings.sampling().samples() + " samples.");
    }

    public StudyResult result(UncertaintyOptions options) {
        intervals(options.temperatureLimit());
        findings.burnout().ifPresent(chance -> probability("burnout", "Burnout", "burn out", chance));
        options.temperatureLimit().ifPresent(this::limit);
        indices();
        inputs(sweep.inputs());
        return sweep.withPoints(result.answer(tone, answer.toString()).warn(options.warnings()));
    }

    /** The rows differ in unit, so the unit is a column. */
    private void intervals(Optional<TemperatureLimit> limit) {
        for (Outcome outcome : headline) {
            String interval = "95% from " + quantile(outcome, Scatter::low) + " to " + quantile(outcome, Scatter::high);
            answer.add(column(outcome).title() + ": " + interval + ".");
            uncertainty
                    .key(column(outcome).title() + ", median", quantile(outcome, Scatter::median), interval)
                    .figures(section -> section.add(histogram(outcome, limit)));
        }
        uncertainty
                .table(outcomes)
                .csv("intervals")
                .summariseUnder(outcome ->
                        uncertainty.group("results").group(column(outcome).name()))
                .text("result", outcome -> column(outcome).name())
                .text("unit", outcome -> column(outcome).unit().symbol())
                .number("low", NUMBER, outcome -> stored(outcome, Scatter::low))
                .number("median", NUMBER, outcome -> stored(outcome, Scatter::median))
                .number("high", NUMBER, outcome -> stored(outcome, Scatter::high))
                .number("mean", NUMBER, outcome -> stored(outcome, Scatter::mean))
                .number("deviation", NUMBER, outcome -> outcome.scatter().deviation())
                .words("", outcome -> column(outcome).title())
                .words("2.5%", outcome -> quantile(outcome, Scatter::low))
                .words("median", outcome -> quantile(outcome, Scatter::median))
                .words("97.5%", outcome -> quantile(outcome, Scatter::high));
    }

    private void limit(TemperatureLimit limit) {
        uncertainty
                .number("temperature_limit", TEMPERATURE, limit.temperature())
                .text("limited_place", limit.place());
        String when = sweep.variation().file().valueAt("time").isPresent() ? " at the end of the transient" : "";
        String label = (limit.isOnSurface() ? "Above " : limit.place() + " above ")
                + TEMPERATURE.text(limit.temperature()) + when + " or burnt out";
        findings.above(limit)
                .ifPresent(chance -> probability("above_limit", label, "break the temperature limit" + when, chance));
    }

    private void probability(String name, String label, String event, Probability chance) {
        answer.add(FRACTION.text(chance.probability()) + " of the samples " + event + ".");
        tone = chance.probability() > 0 ? Report.Tone.CAUTION : tone;
        uncertainty
                .under("Probabilities")
                .group(name)
                .interval("", FRACTION, chance.low(), chance.high())
                .number("probability", FRACTION, chance.probability())
                .headline(label, FRACTION.range(chance.low(), chance.high()) + " with 95% confidence");
    }

    private void indices() {
        record Row(String result, Sensitivity of) {}
        List<Row> rows = new ArrayList<>();
        Group indices = uncertainty.under("Where the spread comes from").group("indices");
        BiConsumer<String, List<Sensitivity>> add = (name, own) -> {
            own.forEach(input -> rows.add(new Row(name, input)));
            indices.figures(section -> section.add(shares(name, own)));
        };
        outcomes.forEach(outcome -> add.accept(column(outcome).name(), outcome.indices()));
        add.accept("burnout", findings.burnoutIndices());
        indices.table(rows)
                .csv(findings.sampling().hasIndices() ? "sensitivity" : "")
                .summariseUnder(row -> indices.appendTo(row.result))
                .text("result", Row::result)
                .text("key", row -> row.of.key())
                .show()
                .number("first", FRACTION, row -> row.of.first())
                .number("first_error", FRACTION, row -> row.of.firstError())
                .number("total", FRACTION, row -> row.of.total())
                .number("total_error", FRACTION, row -> row.of.totalError())
                .words("variance alone", row -> Text.format("%.3f ± %.3f", row.of.first(), row.of.firstError()))
                .words("in all", row -> Text.format("%.3f ± %.3f", row.of.total(), row.of.totalError()));
    }

    private void inputs(List<InputColumn> columns) {
        uncertainty
                .under("Uncertain inputs")
                .figures(section ->
                        columns.forEach(input -> headline.forEach(outcome -> section.add(against(input, outcome)))))
                .table("inputs", findings.sampling().inputs())
                .text("key", UncertainInput::key)
                .text("distribution", UncertainInput::stated)
                .show()
                .number("truncated_fraction", FRACTION, UncertainInput::truncated);
    }

    private static Plot histogram(Outcome outcome, Optional<TemperatureLimit> limit) {
        SweepColumn shown = column(outcome);
        Plot plot = Plot.histogram(shown.title(), shown.scale(), "Samples", outcome.samples());
        limit.filter(given -> given.isOnSurface() && outcome.output() == SweepQuantity.MAX_TEMPERATURE)
                .ifPresent(given ->
                        plot.add(Trace.upright("Limit", given.temperature()).colour(Trace.Colour.RED)));
        DoubleStream.of(outcome.scatter().low(), outcome.scatter().high())
                .filter(Double::isFinite)
                .forEach(end -> plot.add(Trace.upright("95% interval", end).colour(Trace.Colour.BLACK)));
        String burnt = "Only the survivors are drawn. A sample that burns out counts as hotter than any other.";
        return plot.caption(Double.isFinite(outcome.scatter().mean()) ? "" : burnt);
    }

    private static Bars shares(String result, List<Sensitivity> ofInputs) {
        Bars bars = new Bars(KeyWords.of(result), FRACTION.scale("Share of the variance"));
        for (Sensitivity input : ofInputs) {
            bars.add(KeyWords.of(input.key()), input.first(), input.firstError(), "Alone")
                    .add(KeyWords.of(input.key()), input.total(), input.totalError(), "In all");
        }
        return bars.caption("First-order and total indices, with one standard error.");
    }

    private Plot against(InputColumn input, Outcome outcome) {
        SweepColumn shown = column(outcome);
        double[] finite = MapArithmetic.where(outcome.samples(), at -> Double.isFinite(outcome.samples()[at]));
        return new Plot(shown.title(), input.shown().scale(), shown.scale())
                .add(Trace.points("Samples", findings.sampling().ofSamples(input.numbers()), finite));
    }

    private static SweepColumn column(Outcome outcome) {
        return new SweepColumn(outcome.output());
    }

    private static double stored(Outcome outcome, ToDoubleFunction<Scatter> statistic) {
        return column(outcome).unit().stored(statistic.applyAsDouble(outcome.scatter()));
    }

    private static String quantile(Outcome outcome, ToDoubleFunction<Scatter> which) {
        double si = which.applyAsDouble(outcome.scatter());
        return Double.isFinite(si) ? column(outcome).unit().text(si) : "burnt out";
    }
}

package org.spraycool.validation.output;

import static org.spraycool.format.result.OutputUnit.FLUX;
import static org.spraycool.format.result.OutputUnit.FRACTION;
import static org.spraycool.format.result.OutputUnit.NUMBER;

import java.nio.file.Path;
import java.util.List;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.spraycool.base.Text;
import org.spraycool.format.report.Plot;
import org.spraycool.format.report.Report.Tone;
import org.spraycool.format.report.Scale;
import org.spraycool.format.report.Trace;
import org.spraycool.format.result.Group;
import org.spraycool.format.result.ResultTable;
import org.spraycool.format.result.StudyResult;
import org.spraycool.validation.Check;
import org.spraycool.validation.Check.Metric;
import org.spraycool.validation.Check.Outcome;
import org.spraycool.validation.Check.Verdict;
import org.spraycool.validation.fit.WallFit;
import org.spraycool.validation.fit.WallFit.Predicted;

/** The result of {@code validate}. */
public final class ValidationOutput {
    /** Smaller errors, down to none, are drawn at this fraction of their tolerance. */
    private static final double FLOOR = 1e-4;

    private ValidationOutput() {}

    public static StudyResult of(List<Outcome> outcomes) {
        int passed = withVerdict(outcomes, Verdict.PASS).size();
        int missed = withVerdict(outcomes, Verdict.MISS).size();
        List<Outcome> failures = withVerdict(outcomes, Verdict.FAIL);
        StudyResult result = new StudyResult("Verification and validation", "")
                .answer(
                        !failures.isEmpty() ? Tone.BAD : missed > 0 ? Tone.CAUTION : Tone.GOOD,
                        passed + " of " + outcomes.size() + " checks are within tolerance.");
        List<Outcome> outside = outcomes.stream()
                .filter(outcome -> outcome.verdict() != Verdict.PASS)
                .toList();
        show(result.section("Outside their tolerance").table(outside));
        for (Check.Kind kind : Check.Kind.values()) {
            List<Outcome> ofKind = outcomes.stream()
                    .filter(outcome -> outcome.check().kind() == kind)
                    .toList();
            if (!ofKind.isEmpty()) {
                section(result, kind, ofKind);
            }
        }
        Group all = result.section("In all")
                .paragraph(Text.format("%d passed, %d known misses, %d failed", passed, missed, failures.size()))
                .group("validation")
                .count("passed", passed)
                .count("known_misses", missed)
                .key("Known misses", "outside tolerance, at a pinned value")
                .count("failed", failures.size())
                .key("Failures", "");
        declare(all.table("checks", outcomes).csv("checks"));
        if (!failures.isEmpty()) {
            String causes = failures.stream()
                    .map(outcome -> "\n  " + outcome.check().name() + ": " + outcome.remark())
                    .collect(Collectors.joining());
            result.ended(
                    StudyResult.Status.FAILED, failures.size() + " of " + outcomes.size() + " checks failed" + causes);
        }
        return result;
    }

    /** The result of {@code validate --refit}. */
    public static StudyResult of(WallFit fit, Path written) {
        StudyResult result = new StudyResult("Fit of the wall model", "")
                .answer(
                        Tone.GOOD,
                        "The fit is in " + written + ": "
                                + fit.constants().describe()
                                + ". With each rig left out, the mean error of CHF within the range of fluids is "
                                + FRACTION.text(fit.figures().covered().leftOutError()) + ".");
        result.section("CHF with each rig left out")
                .table("left_out", fit.points())
                .csv("left-out")
                .firstRows(fit.points().size())
                .text("rig", Predicted::rig)
                .text("fluid", point -> point.known().fluid())
                .flag("covered", point -> point.known().covered())
                .number("measured", FLUX, point -> point.known().flux())
                .number("predicted", FLUX, Predicted::leftOut)
                .show()
                .number("low", FLUX, Predicted::low)
                .number("high", FLUX, Predicted::high)
                .range("low", "high")
                .shown("90% interval");
        return result;
    }

    private static List<Outcome> withVerdict(List<Outcome> outcomes, Verdict verdict) {
        return outcomes.stream().filter(outcome -> outcome.verdict() == verdict).toList();
    }

    private static void declare(ResultTable<Outcome> table) {
        table.text("id", outcome -> outcome.check().name())
                .choice("kind", outcome -> outcome.check().kind())
                .text("description", outcome -> outcome.check().description())
                .choice("verdict", Outcome::verdict)
                .number("value", NUMBER, Outcome::value)
                .number("expected", NUMBER, outcome -> outcome.check().expected())
                .text("unit", outcome -> outcome.check().unit())
                // The summary has this key even for a pure number.
                .summarisedWith(
                        (row, outcome) -> row.text("unit", outcome.check().unit()))
                .choice("metric", outcome -> outcome.check().metric())
                .number("error", NUMBER, Outcome::error)
                .number("tolerance", NUMBER, outcome -> outcome.check().tolerance())
                .optional("known_miss", NUMBER, outcome -> outcome.check().largestMiss())
                .text("source", outcome -> outcome.check().source())
                .optional("pinned_value", NUMBER, outcome -> outcome.check().pinned())
                .text("remark", Outcome::remark);
    }

    private static void section(StudyResult result, Check.Kind kind, List<Outcome> outcomes) {
        String heading = kind.name().charAt(0) + Text.label(kind).substring(1);
        Group section = result.section(heading)
                .paragraph(kind.question)
                .key(heading, withVerdict(outcomes, Verdict.PASS).size() + " of " + outcomes.size(), "within tolerance")
                .figures(figures -> figures.add(margins(outcomes)));
        show(section.table(outcomes));
    }

    private static Plot margins(List<Outcome> outcomes) {
        Scale place = Scale.of("Check, in the order of the table", "");
        Scale share = Scale.of("Error / tolerance", "").logarithmic();
        Plot plot = new Plot("Each error against its tolerance", place, share).add(Trace.level("Tolerance", 1));
        ToDoubleFunction<Outcome> margin =
                each -> Math.max(FLOOR, each.error() / each.check().tolerance());
        outcomes.stream()
                .filter(outcome -> outcome.check().tolerance() > 0 && outcome.error() >= 0)
                .collect(Collectors.groupingBy(outcome -> outcome.check().area(), TreeMap::new, Collectors.toList()))
                .forEach((area, rows) -> plot.add(Trace.points(area, rows, row -> outcomes.indexOf(row) + 1, margin)
                        .labels(rows, row -> row.check().description())));
        return plot.wide().caption("Errors under " + Text.significant(FLOOR, 1) + " of the tolerance are drawn there.");
    }

    /** Each row has its own unit and metric, so its numbers are put into words here. */
    private static void show(ResultTable<Outcome> table) {
        table.firstRows(table.size())
                .words("check", outcome -> outcome.check().name())
                .words("value", outcome -> Double.isNaN(outcome.value()) ? "-" : Text.significant(outcome.value(), 6))
                .words("expected", outcome -> expected(outcome.check()))
                .words("unit", outcome -> outcome.check().unit())
                .words(
                        "error",
                        outcome -> Double.isNaN(outcome.error()) ? "-" : error(outcome.check(), outcome.error()))
                .words(
                        "tolerance",
                        outcome -> error(outcome.check(), outcome.check().tolerance()))
                .words("result", ValidationOutput::verdict)
                .text("cause", outcome -> outcome.verdict() == Verdict.FAIL ? outcome.remark() : "")
                .text("description", outcome -> outcome.check().description())
                .text("source", outcome -> outcome.check().source())
                .showInReport();
    }

    private static String expected(Check check) {
        String bound =
                switch (check.metric()) {
                    case AT_MOST -> "≤ ";
                    case AT_LEAST -> "≥ ";
                    case ABSOLUTE, RELATIVE -> "";
                };
        return bound + Text.significant(check.expected(), 6);
    }

    private static String error(Check check, double error) {
        return check.metric() == Metric.RELATIVE ? Text.significant(100 * error, 3) + "%" : Text.significant(error, 3);
    }

    private static String verdict(Outcome outcome) {
        return switch (outcome.verdict()) {
            case PASS -> "pass";
            case MISS ->
                "MISS (known, pinned at "
                        + Text.significant(outcome.check().pinned().orElseThrow(), 4) + ")";
            case FAIL -> "FAIL";
        };
    }
}

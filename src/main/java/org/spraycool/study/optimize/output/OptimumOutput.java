package org.spraycool.study.optimize.output;

import static org.spraycool.format.result.OutputUnit.NUMBER;
import static org.spraycool.format.result.OutputUnit.TEMPERATURE;

import java.nio.file.Files;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.spraycool.base.Text;
import org.spraycool.format.casefile.CaseDocument;
import org.spraycool.format.directory.ResultFile;
import org.spraycool.format.report.Plot;
import org.spraycool.format.report.Report;
import org.spraycool.format.report.Scale;
import org.spraycool.format.report.Section;
import org.spraycool.format.report.Trace;
import org.spraycool.format.result.Group;
import org.spraycool.format.result.OutputUnit;
import org.spraycool.format.result.ResultTable;
import org.spraycool.format.result.StudyResult;
import org.spraycool.simulation.Case;
import org.spraycool.simulation.result.HottestPoint;
import org.spraycool.simulation.result.Result;
import org.spraycool.study.optimize.Goal;
import org.spraycool.study.optimize.Optimum;
import org.spraycool.study.optimize.Optimum.Slice;
import org.spraycool.study.optimize.Performance;
import org.spraycool.study.optimize.Performance.Metric;
import org.spraycool.study.optimize.Trial;
import org.spraycool.study.run.output.RunOutput;
import org.spraycool.study.sweep.output.DisplayUnit;
import org.spraycool.study.sweep.output.KeyWords;

/**
 * The result of an optimisation: the design and the search, and then a run of the design.
 *
 * @param units of the variables, in their order
 * @param asGiven the case before any change
 */
public record OptimumOutput(Goal goal, Optimum optimum, List<DisplayUnit> units, Trial asGiven) {
    private static final int KEY_VARIABLES = 4;

    private static String title(Metric metric, String place) {
        return switch (metric) {
            case CHF_MARGIN -> "CHF margin";
            case MAX_TEMPERATURE -> "Hottest point, " + place;
            case TEMPERATURE_SPREAD -> "Spread of surface temperature";
            case HEIGHT -> "Height of the lowest nozzle";
            case GAP -> "Gap between nozzles";
            case CHF, MEAN_TEMPERATURE, PUMPING_POWER, RANGES_PASSED -> KeyWords.of(name(metric));
        };
    }

    private static OutputUnit unit(Metric metric) {
        return switch (metric) {
            case CHF -> OutputUnit.FLUX;
            case CHF_MARGIN, RANGES_PASSED -> OutputUnit.NUMBER;
            case MEAN_TEMPERATURE, MAX_TEMPERATURE -> OutputUnit.TEMPERATURE;
            case TEMPERATURE_SPREAD -> OutputUnit.KELVINS;
            case PUMPING_POWER -> OutputUnit.POWER;
            case HEIGHT, GAP -> OutputUnit.LENGTH;
        };
    }

    private static String name(Metric metric) {
        return metric.name().toLowerCase(Locale.ROOT);
    }

    private Performance performance() {
        return optimum.best().performance();
    }

    /**
     * A design that breaks its limits gets no {@code best.yaml}, so that no script takes it for an answer.
     *
     * @param run of the best design
     * @param overInscribing a lone nozzle's height over that at which its footprint just inscribes the surface, or NaN
     */
    public StudyResult result(CaseDocument best, Result run, double overInscribing) {
        Case chosen = best.toCase();
        boolean feasible = optimum.best().isFeasible();
        StudyResult result = new StudyResult("Best design", chosen.name()).withCase(best.resolvedText());
        Group design = result.section("Design, from " + optimum.trials().size() + " evaluations")
                .group("optimize")
                .choice("objective", goal.objective())
                .choice("design_on", goal.basis())
                .flag("feasible", feasible)
                .flag("converged", optimum.converged())
                .count("evaluations", optimum.trials().size())
                .key(title(goal.metric(), ""), objective(optimum.best()), "as given: " + objective(asGiven))
                .each("variables", optimum.slices(), this::variable)
                .each("limits", goal.limits(), this::limit)
                .optional("height_over_inscribing", OutputUnit.NUMBER, overInscribing)
                .shown("Height", " times that which inscribes the surface");
        for (Metric metric : Metric.values()) {
            design.group("best")
                    .optional(name(metric), unit(metric), optimum.best().get(metric));
            design.group("as_given").optional(name(metric), unit(metric), asGiven.get(metric));
        }
        design.under("Around the optimum").figures(section -> {
            section.text("One variable changes at a time, with the others at their best values.");
            optimum.slices().forEach(slice -> draw(section, slice));
        });
        evaluations(result);
        RunOutput.declare(result, chosen, run);
        if (feasible) {
            result.file(new ResultFile("best.yaml", path -> Files.writeString(path, best.resolvedText())));
            result.complaint().ifPresent(why -> result.ended(result.status(), "even with the best design, " + why));
        } else {
            result.ended(
                    result.status() == StudyResult.Status.OK ? StudyResult.Status.FAILED : result.status(), verdict());
        }
        boolean sure = optimum.converged() && performance().get(Metric.RANGES_PASSED) == 0;
        Report.Tone tone =
                result.complaint().isPresent() ? Report.Tone.BAD : sure ? Report.Tone.GOOD : Report.Tone.CAUTION;
        return result.answer(tone, verdict()).warn(optimum.warnings(run));
    }

    private void variable(Group object, Slice slice) {
        DisplayUnit shown = units.get(slice.index());
        OutputUnit unit = shown.inFiles();
        String remark = remark(slice);
        object.text("key", shown.name())
                .text("unit", unit.symbol())
                .named("value", unit, slice.value())
                .named("low", unit, slice.variable().low())
                .named("high", unit, slice.variable().high())
                .choice("on_bound", slice.bound())
                .flag("flat", slice.isFlat())
                .named("near_low", unit, slice.nearUpTo(-1))
                .named("near_high", unit, slice.nearUpTo(1))
                .words(shown.text(slice.value(), 4));
        if (slice.index() < KEY_VARIABLES) {
            object.key(shown.name(), remark);
        }
        object.shown(shown.name(), remark.isEmpty() ? "" : " (" + remark + ")");
    }

    private void limit(Group object, Goal.Limit limit) {
        OutputUnit unit = unit(limit.metric());
        object.text("limit", limit.name())
                .text("place", Optional.of(limit.place()).filter(place -> !place.isEmpty()))
                .text("unit", unit.symbol())
                .named("required", unit, limit.value())
                .named("value", unit, limit.of(performance()))
                .flag("kept", limit.isKept(performance()))
                .flag("active", limit.isActive(performance()))
                .line(title(limit.metric(), limit.place()), standing(limit));
    }

    /** The objective and each limit along one variable. */
    private void draw(Section section, Slice slice) {
        Metric metric = goal.metric();
        Scale x = units.get(slice.index()).scale();
        Scale y = unit(metric).scale(title(metric, ""));

        ToDoubleFunction<Trial> objective = trial -> trial.get(metric);
        List<Trial> broken =
                slice.trials().stream().filter(trial -> !trial.isFeasible()).toList();
        section.add(new Plot(y.label(), x, metric == Metric.PUMPING_POWER ? y.logarithmic() : y)
                .add(Trace.line("Model", slice.trials(), slice::valueIn, objective)
                        .marked())
                .add(Trace.points("Outside the limits", broken, slice::valueIn, objective)
                        .colour(Trace.Colour.RED))
                .add(Trace.points("Chosen", List.of(slice.best()), slice::valueIn, objective)
                        .colour(Trace.Colour.GREEN)));
        for (Goal.Limit limit : goal.limits()) {
            Scale limited = unit(limit.metric()).scale(title(limit.metric(), limit.place()));
            section.add(new Plot(limited.label(), x, limited)
                    .add(Trace.line("Model", slice.trials(), slice::valueIn, trial -> limit.of(trial.performance()))
                            .marked())
                    .add(Trace.level("Limit", limit.value()).colour(Trace.Colour.RED)));
        }
    }

    /** Each design that was tried, for {@code evaluations.csv} and, under names that a dataset can have, {@code results.h5}. */
    private void evaluations(StudyResult result) {
        ResultTable<Trial> csv =
                result.table(optimum.trials()).csv("evaluations").numbered("evaluation", 0);
        ResultTable<Trial> stored = result.table(optimum.trials()).stored("optimize");
        for (Slice slice : optimum.slices()) {
            DisplayUnit shown = units.get(slice.index());
            csv.number(shown.name(), shown.inFiles(), slice::valueIn);
            stored.number("variable_" + slice.index(), shown.inFiles(), slice::valueIn);
        }
        for (ResultTable<Trial> table : List.of(csv, stored)) {
            table.text("status", OptimumOutput::status).number("feasible", NUMBER, trial -> trial.isFeasible() ? 1 : 0);
            for (Metric metric : Metric.values()) {
                table.number(name(metric), unit(metric), trial -> trial.get(metric));
            }
        }
        for (Goal.Limit limit : goal.limits()) {
            if (!List.of("", HottestPoint.SURFACE).contains(limit.place())) {
                csv.number("hottest_" + limit.place(), TEMPERATURE, trial -> limit.of(trial.performance()));
            }
        }
        csv.text("message", Trial::message);
        result.fields(root -> root.group("optimize")
                .attribute("objective", Text.label(goal.objective()))
                .attribute("feasible", String.valueOf(optimum.best().isFeasible()))
                .texts("key", units.stream().map(DisplayUnit::name).toList()));
    }

    private static String status(Trial trial) {
        return !trial.message().isEmpty() ? "unsolved" : trial.performance().burnout() ? "burnout" : "ok";
    }

    private String objective(Trial trial) {
        return value(goal.metric(), trial.get(goal.metric()));
    }

    private static String value(Metric metric, double si) {
        return Double.isNaN(si) ? "burnt out" : unit(metric).text(si);
    }

    private String verdict() {
        String basis = goal.basis() == Goal.Basis.LOW
                ? " Designs are judged on the low end of CHF and the high end of temperature."
                : " Designs are judged on the best estimates, so half of real rigs would do worse.";
        if (optimum.best().isFeasible()) {
            return title(goal.metric(), "") + " of the best design found: " + objective(optimum.best()) + " (as given: "
                    + objective(asGiven) + (asGiven.isFeasible() ? ")." : ", outside the limits).") + basis;
        }
        String missed = goal.limits().stream()
                .filter(limit -> !limit.isKept(performance()))
                .map(limit -> title(limit.metric(), limit.place()) + ": " + standing(limit))
                .collect(Collectors.joining("; "));
        return "No design that was tried keeps the limits. The nearest is shown. "
                + (performance().burnout() ? "It burns out" : missed) + ". Widen the ranges, or ease a limit." + basis;
    }

    private String standing(Goal.Limit limit) {
        Performance found = performance();
        String state =
                !limit.isKept(found) ? ", not kept" : limit.isActive(found) ? ", which holds the design back" : "";
        return value(limit.metric(), limit.of(found)) + " (limit " + value(limit.metric(), limit.value()) + state + ")";
    }

    /** How much the variable matters, and whether its range held it back. */
    private String remark(Slice slice) {
        if (slice.isFlat()) {
            return "flat: within 1% over its whole range";
        }
        String from = units.get(slice.index()).text(slice.nearUpTo(-1), 3);
        String to = units.get(slice.index()).text(slice.nearUpTo(1), 3);
        String bound = slice.bound() == Optimum.Bound.NONE ? "" : "on its " + Text.label(slice.bound()) + " bound";
        return from.equals(to) ? bound : (bound.isEmpty() ? "" : bound + "; ") + "within 1% from " + from + " to " + to;
    }
}

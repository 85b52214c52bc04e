package org.spraycool.study.reduce.output;

import static org.spraycool.format.result.OutputUnit.AREA;
import static org.spraycool.format.result.OutputUnit.COEFFICIENT;
import static org.spraycool.format.result.OutputUnit.FLUX;
import static org.spraycool.format.result.OutputUnit.FRACTION;
import static org.spraycool.format.result.OutputUnit.KELVINS;
import static org.spraycool.format.result.OutputUnit.POWER;
import static org.spraycool.format.result.OutputUnit.TIME;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.spraycool.base.ResultWarning;
import org.spraycool.base.Text;
import org.spraycool.format.report.Report;
import org.spraycool.format.result.Group;
import org.spraycool.format.result.OutputUnit;
import org.spraycool.format.result.ResultTable;
import org.spraycool.format.result.StudyResult;
import org.spraycool.format.text.UnitText;
import org.spraycool.study.logs.Estimate;
import org.spraycool.study.logs.Log;
import org.spraycool.study.logs.Plateau;
import org.spraycool.study.logs.SteadyStates;
import org.spraycool.study.logs.Uncertainties;
import org.spraycool.study.logs.input.LoggedRuns;
import org.spraycool.study.logs.output.LogOutput;
import org.spraycool.study.reduce.ReducedPoint;
import org.spraycool.study.reduce.Reduction;
import org.spraycool.study.reduce.ReductionWarnings;
import org.spraycool.study.reduce.StraightLine;
import org.spraycool.study.reduce.output.PlateauTables.Row;
import org.spraycool.study.sweep.output.DisplayUnit;

/** The result of {@code reduce}. */
public final class ReductionOutput {

    private final StudyResult result;
    private final LoggedRuns campaign;
    private final boolean isCampaign;
    private final Reduction.Settings settings;
    private final List<ReducedRun> runs;
    private final List<RunCurve> curves = new ArrayList<>();
    private final PlateauTables tables;

    /** The heated point with the highest flux that can be true, or else the highest of all. */
    private final Row top;

    /** A run as it was read, and as it was reduced. */
    public record ReducedRun(LoggedRuns.LoggedRun logged, Reduction reduction) {}

    public ReductionOutput(String name, LoggedRuns campaign, Reduction.Settings settings, List<ReducedRun> runs) {
        this.campaign = campaign;
        this.settings = settings;
        this.runs = runs;
        isCampaign = campaign.runs().size() > 1;
        result = new StudyResult(isCampaign ? "Reduced campaign" : "Reduced log", name);
        runs.forEach(run -> run.reduction().curves().forEach(branches -> curves.add(RunCurve.of(run, branches))));
        List<ConditionColumn> conditions = campaign.keys().stream()
                .map(key -> ConditionColumn.of(key, curves))
                .toList();
        tables = new PlateauTables(
                curves,
                conditions,
                runs.stream().allMatch(run -> run.reduction().corrected()));
        top = Collections.max(
                tables.all(),
                Comparator.comparing((Row row) ->
                                row.point().isHeated() && row.point().state() != ReducedPoint.State.ABOVE_POWER)
                        .thenComparingDouble(row -> row.point().flux().value()));
    }

    public StudyResult result() {
        ReducedPoint point = top.point();
        result.answer(point.abovePower() ? Report.Tone.CAUTION : Report.Tone.PLAIN, answer());
        Group figures = result.section((isCampaign ? "Runs" : "Plateaus") + ", with 95% uncertainties")
                .key("Highest flux", ReducedQuantity.FLUX.text(point), "at 95%")
                .key("Surface", ReducedQuantity.SURFACE.text(point), "at that flux")
                .key("h on the inlet", ReducedQuantity.H_INLET.text(point), "at that flux")
                .figures(page -> ReductionFigures.boilingCurves(page, curves));
        runs(curves.size() > 1 ? figures : result.summary());
        boolean severalFiles = runs.get(0).logged().logs().parts().size() > 1;
        tables.plateaus(isCampaign ? result.details("Plateaus") : figures, isCampaign, severalFiles);
        tables.measured(result);
        burnouts();
        String plateau =
                "plateau " + point.number() + (isCampaign ? " of " + top.curve().label() : "");
        Group spread = result.section("Monte Carlo intervals and shares of the variance on " + plateau);
        ReducedQuantity.AT_SURFACE.forEach(each -> spread.line(each.label(), each.spread(point)));
        Map<String, SteadyStates> zeroed = new LinkedHashMap<>();
        for (ReducedRun run : runs) {
            String label = run.logged().label();
            zeroed.put(label, run.reduction().states());
            for (ResultWarning warning : new ReductionWarnings(run.reduction(), settings).warnings) {
                result.warn(isCampaign ? warning.about(label) : warning);
            }
        }
        method(LogOutput.declare(result, campaign, zeroed, settings.uncertainties()));
        return result;
    }

    private String answer() {
        String highest = "The highest steady flux is " + ReducedQuantity.FLUX.text(top.point()) + ", at "
                + ReducedQuantity.SURFACE.text(top.point())
                + (isCampaign ? ", in run '" + top.curve().label() + "'" : "")
                + (top.point().abovePower() ? ", but that is more than the power can supply. " : ". ");
        long burnt = runs.stream()
                .filter(run -> !run.reduction().states().burnouts().isEmpty())
                .count();
        if (burnt == 0) {
            return highest + "No burnout was found.";
        } else if (isCampaign) {
            return highest + burnt + " of the " + runs.size()
                    + " runs burnt out. CHF lies between a run's last steady flux and the step that burnt out.";
        }
        String described = runs.get(0).reduction().points().stream()
                .flatMap(point -> point.plateau().burnout().map(burnout -> describe(point, burnout)).stream())
                .collect(Collectors.joining(" "));
        return highest + (described.isEmpty() ? "A burnout followed a plateau that has no result." : described);
    }

    private static String describe(ReducedPoint point, Plateau.Burnout burnout) {
        Log log = burnout.log();
        String place = (log.equals(point.plateau().log()) ? "" : log.file() + ", ")
                + (Double.isNaN(burnout.time()) ? "" : Text.format("%.0f s, ", burnout.time()))
                + "line " + log.line(burnout.row());
        String step = point.nextFlux() > 1.005 * point.flux().value()
                ? "; the step that burnt out was to about " + OutputUnit.FLUX.text(point.nextFlux())
                : "";
        return "Burnout after plateau " + point.number() + " (" + place + "). The last steady flux was "
                + ReducedQuantity.FLUX.text(point) + step + ".";
    }

    /** A row for each run, or for each set of conditions within one. */
    private void runs(Group section) {
        double common = curves.stream()
                .flatMapToDouble(curve ->
                        curve.branches().unmixed.stream().mapToDouble(ReducedQuantity.FLUX::value).max().stream())
                .min()
                .orElse(0);
        ResultTable<RunCurve> table = section.number("common_heat_flux", FLUX, common)
                .table("runs", curves)
                .csv("campaign")
                .text("label", RunCurve::label)
                .words("run", RunCurve::name);
        for (ConditionColumn condition : tables.conditions()) {
            condition.addTo(table, curve -> curve);
            if (condition.varies(curves)) {
                table.words(condition.key().substring(condition.key().lastIndexOf('.') + 1), condition::text);
                condition
                        .unit()
                        .map(DisplayUnit::scale)
                        .ifPresent(x -> section.figures(
                                page -> ReductionFigures.against(page, x, condition::si, curves, common)));
            }
        }
        table.count("plateaus", curve -> curve.branches().points.size())
                .shown("plateaus")
                .number("chf", FLUX, curve -> curve.atBurnout(ReducedQuantity.FLUX::value))
                .number("chf_uncertainty", FLUX, curve -> curve.atBurnout(ReducedQuantity.FLUX::uncertainty))
                .column("chf")
                .shown("last steady flux")
                .number("next_flux", FLUX, curve -> curve.atBurnout(ReducedPoint::nextFlux))
                .shown("burnt out at")
                .number("h_inlet", COEFFICIENT, curve -> curve.hAt(common, Estimate::value))
                .number("h_inlet_uncertainty", COEFFICIENT, curve -> curve.hAt(common, Estimate::uncertainty))
                .column("h_inlet")
                .shown("h at " + FLUX.text(common));
    }

    private void burnouts() {
        List<Row> before = tables.all().stream()
                .filter(row -> row.plateau().burnout().isPresent())
                .toList();
        result.summary().each("burnouts", before, (object, row) -> {
            Plateau.Burnout burnout = row.plateau().burnout().orElseThrow();
            object.text("label", row.curve().label())
                    .count("after_plateau", row.point().number())
                    .text("file", burnout.log().file())
                    .count("line", burnout.log().line(burnout.row()))
                    .optional("time", TIME, burnout.time())
                    .optional("power", POWER, burnout.power())
                    .number("last_steady_flux", FLUX, row.point().flux().value())
                    .optional("next_flux", FLUX, row.point().nextFlux());
        });
    }

    /** How the highest point was found. */
    private void method(Group section) {
        Uncertainties stated = settings.uncertainties();
        ReducedPoint point = top.point();
        StraightLine line = point.line();
        boolean modelled = !Double.isNaN(point.stored());
        String loss = modelled
                ? "the model's losses"
                : UnitText.percent(settings.loss().orElse(0));
        String source = line.hasGradient() ? "gradient" : "power less " + loss;
        section.group("uncertainties")
                .number("loss_fraction", FRACTION, stated.loss())
                .number("saturation", KELVINS, stated.saturation())
                .number("joint_fraction", FRACTION, settings.jointUncertainty())
                .number("correction_fraction", FRACTION, settings.correctionUncertainty());
        section.group("reduction")
                .number("area", AREA, runs.get(0).reduction().area())
                .flag("corrected", tables.corrected())
                .optional("loss_fraction", FRACTION, settings.loss())
                .count("curve_points", tables.rows(curve -> curve.table).size())
                .words("from the " + source + ", with " + String.join(", ", line.probes()))
                .shown("flux", modelled ? ", corrected by the 3-D model" : ", in one dimension")
                .line("inlet", origin(line.plateau().inlet(), SteadyStates.coolantOf(line.given())))
                .line("saturation", origin(line.plateau().logged(Log.Reading.SATURATION), line.casesBoilingPoint()));
        tables.conditions().stream()
                .filter(condition -> !condition.varies(curves))
                .forEach(condition -> section.line(condition.key(), condition.text(top.curve())));
    }

    private static String origin(Plateau.Mean logged, double inCase) {
        return Double.isNaN(logged.orElse(inCase))
                ? "not in the log or the case, so there is no h on it"
                : UnitText.temperature(logged.orElse(inCase)) + (logged.isKnown() ? " from the log" : " from the case");
    }
}

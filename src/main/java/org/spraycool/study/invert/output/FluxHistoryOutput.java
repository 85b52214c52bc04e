package org.spraycool.study.invert.output;

import static org.spraycool.format.result.OutputUnit.FLUX;
import static org.spraycool.format.result.OutputUnit.FRACTION;
import static org.spraycool.format.result.OutputUnit.KELVINS;
import static org.spraycool.format.result.OutputUnit.TEMPERATURE;
import static org.spraycool.format.result.OutputUnit.TIME;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.spraycool.base.MapArithmetic;
import org.spraycool.base.Text;
import org.spraycool.format.report.Report;
import org.spraycool.format.result.Field;
import org.spraycool.format.result.Group;
import org.spraycool.format.result.OutputUnit;
import org.spraycool.format.result.ResultTable;
import org.spraycool.format.result.StudyResult;
import org.spraycool.simulation.result.QuenchFigures;
import org.spraycool.study.invert.CaseErrors;
import org.spraycool.study.invert.FluxEstimate;
import org.spraycool.study.invert.history.FluxHistory;
import org.spraycool.study.invert.history.FluxHistory.ProbeFit;
import org.spraycool.study.invert.history.MeasuredBoilingCurve;
import org.spraycool.study.invert.history.SurfaceHistory;
import org.spraycool.study.logs.model.WallCooling;
import org.spraycool.study.run.output.QuenchOutput;

/** The result of an inverted log. */
public final class FluxHistoryOutput {
    private FluxHistoryOutput() {}

    /** {@code coolant} is the temperature from which h is counted, K. */
    public static StudyResult of(String name, FluxHistory whole, OptionalDouble coolant) {
        StudyResult result = new StudyResult("Flux from a log", name).warn(whole.warnings());
        SurfaceHistory history = whole.strongest();
        String where = whole.strongestLocal()
                .map(local -> " above probe '" + local.probe() + "'")
                .orElse("");
        Optional<QuenchFigures> quench = history.quench();
        int peak = history.peakRow();
        FluxEstimate surface = history.surface();
        double low = history.peakBound(-1);
        double high = history.peakBound(1);
        result.answer(
                Report.Tone.PLAIN,
                Text.format(
                        "The %s is %s (%s at 95%%)%s, after %s and with the surface at %s.",
                        quench.isPresent() ? "peak flux" : "strongest flux, counted outward,",
                        FLUX.text(surface.flux()[peak]),
                        FLUX.range(low, high),
                        where,
                        TIME.text(history.time()[peak]),
                        TEMPERATURE.text(surface.temperature()[peak])));
        if (!whole.locals().isEmpty()) {
            LocalFluxOutput.declare(result, whole, coolant);
        }

        Group top = result.section("The surface" + where)
                .figures(section -> FluxHistoryFigures.surface(section, history, whole.probes()));
        quench.ifPresent(found -> {
            QuenchOutput.declare(top, found, false);
            top.group("quench").number("peak_flux_low", FLUX, low).number("peak_flux_high", FLUX, high);
        });
        var range = MapArithmetic.statistics(surface.temperature());
        top.line("temperature", TEMPERATURE.range(range.getMin(), range.getMax()));
        Group inversion = top.group("inversion")
                .count("rows", history.time().length)
                .number("strongest_flux", FLUX, history.strongestFlux());
        Optional<WallCooling.RunOff> runOff = whole.request().runOff();
        runOff.ifPresent(liquid -> top.line(
                "beside it",
                "the liquid also cools " + String.join(", ", liquid.parts()) + ", with an h of up to "
                        + OutputUnit.COEFFICIENT.text(liquid.h()) + "; the band allows for its error"));
        uncertainty(inversion.under("Uncertainty of the peak (95%)"), whole);
        probes(result.section("Probes"), whole);
        tables(result, whole, coolant);
        return result;
    }

    private static void uncertainty(Group inversion, FluxHistory whole) {
        SurfaceHistory history = whole.strongest();
        int peak = history.peakRow();
        CaseErrors errors = whole.request().errors();

        inversion.line(
                "from noise and smoothing",
                FluxColumns.plusMinus(history.surface().fluxError()[peak]));
        inversion.line("from the case", FluxColumns.plusMinus(history.surface().systematicError()[peak]));
        inversion.line(
                "  which allows for",
                Text.format(
                        "±%s in a probe's depth, ±%s in conductivity and heat capacity, ±%s in power",
                        OutputUnit.LENGTH.text(errors.position()),
                        FRACTION.text(errors.properties()),
                        FRACTION.text(errors.power())));
        double resolution = history.resolution()[peak];
        inversion
                .number("resolution", TIME, resolution)
                .shown("resolution in time")
                .key("Resolution", "at the peak");
    }

    private static void probes(Group top, FluxHistory history) {
        Group inversion = top.group("inversion").figures(section -> section.add(FluxHistoryFigures.residuals(history)));
        String start =
                switch (history.start()) {
                    case CASE -> "uniform, at the case's initial temperature";
                    case UNIFORM -> "uniform, as in the first row";
                    case STEADY -> "steady, at the temperatures of the first rows";
                    case GRADIENT -> "fitted, since the probes differ in the first row";
                };
        inversion.choice("start", history.start()).line("start", start);
        double lag = history.request().lag();
        String none = "none assumed; a sheathed or glued probe lags, which lowers the peak: give --lag";
        inversion.line("lag", lag > 0 ? TIME.text(lag) + ", allowed for" : none);
        inversion.show("delay", TIME, history.delay());
        double until = history.whole().time()[history.whole().resolvedRows() - 1];
        inversion.number("resolved_until", TIME, until).shown("resolved until", "; later rows are extrapolated");

        ResultTable<ProbeFit> table = top.table("probe_fits", history.probes())
                .firstRows(history.probes().size());
        table.text("name", ProbeFit::name).shown("Probe");
        table.number("noise", KELVINS, ProbeFit::noise).shown("Noise");
        table.number("residual_rms", KELVINS, ProbeFit::rms).shown("RMS misfit");
        table.number("offset", KELVINS, ProbeFit::offset).detail("Offset");
    }

    private static void tables(StudyResult result, FluxHistory history, OptionalDouble coolant) {
        SurfaceHistory whole = history.whole();

        Field time = new Field("time", TIME, whole.time());
        // The temperature's systematic error stays the last column of both files.
        List<Field> inTime = FluxColumns.of(whole, coolant);
        inTime.add(0, time);
        inTime.add(inTime.size() - 1, new Field("resolution", TIME, whole.resolution()));
        for (ProbeFit probe : history.probes()) {
            inTime.add(inTime.size() - 1, new Field("residual_" + probe.name(), KELVINS, probe.residuals()));
        }
        result.table(ResultTable.indices(whole.time().length)).csv("history").fields(inTime, row -> row);
        SurfaceHistory strongest = history.strongest();
        List<Field> curve = FluxColumns.of(strongest, coolant);
        Collections.swap(curve, 0, 1);
        curve.add(curve.size() - 1, time);
        result.table(MeasuredBoilingCurve.rows(strongest)).csv("curve").fields(curve, row -> row);
    }
}

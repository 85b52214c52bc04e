package org.spraycool.study.invert.output;

import java.util.List;
import org.spraycool.format.report.Plot;
import org.spraycool.format.report.Scale;
import org.spraycool.format.report.Section;
import org.spraycool.format.report.Trace;
import org.spraycool.format.result.ResultTable;
import org.spraycool.study.invert.FluxEstimate;
import org.spraycool.study.invert.history.FluxHistory;
import org.spraycool.study.invert.history.MeasuredBoilingCurve;
import org.spraycool.study.invert.history.SurfaceHistory;

/** The figures of an inverted log. */
final class FluxHistoryFigures {

    private FluxHistoryFigures() {}

    static void surface(Section section, SurfaceHistory history, List<FluxHistory.ProbeFit> probes) {
        FluxEstimate surface = history.surface();
        double[] time = history.time();
        Plot flux = Plot.inTime("Heat flux", Scale.flux("Heat flux").including(0));
        banded(flux, surface, time, ResultTable.indices(time.length));
        flux.caption("Both bands are at 95%. The wider one also allows for the case's errors, which are listed below.");
        Plot temperatures = Plot.inTime("Temperatures", Scale.temperature("Temperature"));
        for (FluxHistory.ProbeFit probe : probes) {
            temperatures.add(
                    Trace.line("Probe " + probe.name(), time, probe.readings()).dashed());
        }
        temperatures.add(Trace.line("Surface", time, surface.temperature()).colour(Trace.Colour.RED));
        section.add(flux.wide()).add(temperatures).add(curve(history));
    }

    static Plot locals(FluxHistory history) {
        Plot plot = Plot.inTime(
                "Heat flux above each probe", Scale.flux("Heat flux").including(0));
        double[] time = history.whole().time();
        for (FluxHistory.Local local : history.locals()) {
            plot.add(Trace.line(local.probe(), time, local.history().surface().flux()));
        }
        return plot.wide().caption("Their bands are in probes.csv.");
    }

    static Plot residuals(FluxHistory history) {
        Plot plot = Plot.inTime("Readings minus model", Scale.of("Residual", "K"));
        history.probes()
                .forEach(probe ->
                        plot.add(Trace.line(probe.name(), history.whole().time(), probe.residuals())));
        return plot.caption("These should look like noise.");
    }

    private static Plot curve(SurfaceHistory history) {
        FluxEstimate surface = history.surface();

        Plot plot = banded(
                Plot.boilingCurve("Boiling curve"), surface, surface.temperature(), MeasuredBoilingCurve.rows(history));
        history.leidenfrost()
                .ifPresent(point -> plot.add(Trace.point("Leidenfrost point", point.temperature(), point.flux())
                        .colour(Trace.Colour.ORANGE)));
        return plot.caption("As in curve.csv.");
    }

    /** Adds the flux in these rows, with its two bands. */
    private static Plot banded(Plot plot, FluxEstimate surface, double[] along, List<Integer> rows) {
        double[] x = Trace.values(rows, row -> along[row]);
        double[] flux = Trace.values(rows, row -> surface.flux()[row]);
        double[] total = surface.totalError();
        return plot.add(band("With the case's errors", x, flux, Trace.values(rows, row -> total[row]))
                        .colour(Trace.Colour.GREY))
                .add(band("Noise and smoothing", x, flux, Trace.values(rows, row -> surface.fluxError()[row]))
                        .colour(Trace.Colour.SKY))
                .add(Trace.line("Best estimate", x, flux).colour(Trace.Colour.BLUE));
    }

    private static Trace band(String name, double[] x, double[] values, double[] errors) {
        return Trace.band(name, x, FluxEstimate.edge(values, errors, -1), FluxEstimate.edge(values, errors, 1));
    }
}

package org.spraycool.study.curve.output;

import java.util.List;
import org.spraycool.fluid.Coolant;
import org.spraycool.format.report.Plot;
import org.spraycool.format.report.Trace;
import org.spraycool.simulation.Case;
import org.spraycool.simulation.result.BoilingCurve;
import org.spraycool.simulation.result.BoilingCurve.Point;
import org.spraycool.study.curve.CurveComparison;
import org.spraycool.study.curve.CurveComparison.Measured;

/** The figures of {@code curve}. */
final class CurveFigures {

    private CurveFigures() {}

    static Plot curve(Case given, BoilingCurve curve, List<CurveComparison> comparisons) {
        List<Point> points = curve.points();
        Point top = points.get(points.size() - 1);

        Plot plot = Plot.boilingCurve("Heat flux against surface temperature")
                .add(Trace.line("Hottest point", points, Point::maxSurfaceTemperature, Point::heatFlux)
                        .colour(Trace.Colour.SKY)
                        .dashed())
                .add(Trace.line("Predicted mean", points, Point::surfaceTemperature, Point::heatFlux)
                        .colour(Trace.Colour.BLUE));
        given.coolant()
                .flatMap(Coolant::saturation)
                .filter(state -> state.temperature() < top.maxSurfaceTemperature())
                .ifPresent(state -> plot.add(
                        Trace.upright("Saturation", state.temperature()).colour(Trace.Colour.GREY)));
        curve.last()
                .chf()
                .ifPresent(chf -> plot.add(Trace.point(
                                chf.low() < chf.high() ? "CHF, with its 90% interval" : "CHF",
                                chf.surfaceTemperature(),
                                chf.flux())
                        .yInterval(new double[] {chf.low()}, new double[] {chf.high()})
                        .colour(Trace.Colour.RED)));
        for (CurveComparison run : comparisons) {
            if (!run.given().equals(given)) {
                plot.add(Trace.line(run.name(), run.predicted(), Point::surfaceTemperature, Point::heatFlux)
                        .dashed());
                plot.caption("A run at other conditions than the case's has its own prediction, dashed in its colour.");
            }
            plot.add(Trace.points(run.name(), run.points(), Measured::temperature, Measured::flux)
                    .xErrors(Trace.values(run.points(), Measured::temperatureUncertainty))
                    .yErrors(Trace.values(run.points(), Measured::fluxUncertainty)));
        }
        return plot;
    }
}

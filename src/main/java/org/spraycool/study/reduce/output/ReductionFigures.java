package org.spraycool.study.reduce.output;

import static org.spraycool.study.reduce.output.ReducedQuantity.FLUX;

import java.util.List;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.apache.commons.math3.stat.StatUtils;
import org.spraycool.base.MapArithmetic;
import org.spraycool.format.report.Plot;
import org.spraycool.format.report.Scale;
import org.spraycool.format.report.Section;
import org.spraycool.format.report.Trace;
import org.spraycool.format.result.OutputUnit;
import org.spraycool.simulation.result.BoilingCurve;
import org.spraycool.study.logs.Estimate;
import org.spraycool.study.reduce.MeasuredBranches;
import org.spraycool.study.reduce.MeasuredBranches.Branch;
import org.spraycool.study.reduce.ReducedPoint;

/** The figures of {@code reduce}. */
final class ReductionFigures {
    private static final Scale FLUX_AXIS = Scale.flux("Heat flux").including(0);
    private static final Scale H_AXIS =
            Scale.of("h on the inlet", "kW/(m² K)", 1e-3).including(0);

    private ReductionFigures() {}

    /** Against the superheat if every point has one, and else against the surface's temperature. */
    static void boilingCurves(Section section, List<RunCurve> curves) {
        boolean boils = curves.stream()
                .flatMap(curve -> curve.branches().points.stream())
                .allMatch(point -> point.superheat().isKnown());
        ReducedQuantity x = boils ? ReducedQuantity.SUPERHEAT : ReducedQuantity.SURFACE;
        Scale across = boils ? Scale.of("Wall superheat", "K") : Scale.temperature("Surface temperature");
        Plot flux = new Plot(curves.size() == 1 ? "Boiling curve" : "Boiling curves", across, FLUX_AXIS);
        Plot h = new Plot("Heat transfer coefficient", FLUX_AXIS, H_AXIS);
        String caption = "Bars are 95% uncertainties, most of which is common to a run's points.";
        String dashed = "";
        for (RunCurve curve : curves) {
            MeasuredBranches branches = curve.branches();
            String name = curves.size() == 1 ? "Measured" : curve.name();
            double datum = boils ? branches.points.get(0).line().casesBoilingPoint() : 0;
            if (!branches.predicted.isEmpty()) {
                dashed = " Dashed curves are the wall model's at the same conditions, up to its CHF.";
                double[] hot = Trace.values(branches.predicted, point -> point.surfaceTemperature() - datum);
                double[] carried = Trace.values(branches.predicted, BoilingCurve.Point::heatFlux);
                flux.add(Trace.line(curves.size() == 1 ? "Model" : name, hot, carried)
                        .dashed());
            }
            branches.points.stream()
                    .filter(ReducedPoint::isHeated)
                    .collect(Collectors.groupingBy(branches::branch, TreeMap::new, Collectors.toList()))
                    .forEach((branch, points) -> {
                        String named = branch == Branch.RISING ? name : name + ", falling";
                        flux.add(errorBars(named, points, x, FLUX));
                        h.add(errorBars(named, points, FLUX, ReducedQuantity.H_INLET));
                    });
        }
        List<RunCurve> burnt = burnt(curves);
        if (!burnt.isEmpty()) {
            caption += " A burnout is drawn from the last steady flux up to the step that burnt out.";
            double[] next = atBurnout(burnt, ReductionFigures::burntOutAt);
            flux.add(Trace.points("Burnout", atBurnout(burnt, x::value), next)
                    .yInterval(atBurnout(burnt, FLUX::value), next)
                    .labels(burnt, RunCurve::name)
                    .colour(Trace.Colour.BLACK));
        }
        section.add(flux.caption(caption + dashed).wide()).add(h.wide());
    }

    /** CHF, and h at a flux that all the runs reached, against one condition. */
    static void against(
            Section section, Scale x, ToDoubleFunction<RunCurve> condition, List<RunCurve> curves, double commonFlux) {
        String words = Character.toLowerCase(x.label().charAt(0)) + x.label().substring(1);
        List<RunCurve> burnt = burnt(curves);
        if (!burnt.isEmpty()) {
            Plot chf = new Plot("CHF against " + words, x, Scale.flux("CHF").including(0))
                    .add(Trace.points("Last steady flux", Trace.values(burnt, condition), atBurnout(burnt, FLUX::value))
                            .yInterval(
                                    atBurnout(burnt, point -> FLUX.value(point) - FLUX.uncertainty(point)),
                                    atBurnout(burnt, point -> burntOutAt(point) + FLUX.uncertainty(point)))
                            .labels(burnt, RunCurve::name));
            double[] tops = Trace.values(
                    curves,
                    curve -> StatUtils.max(Trace.values(curve.branches().predicted, BoilingCurve.Point::heatFlux)));
            if (MapArithmetic.finite(tops).length > 0) {
                chf.add(Trace.points("Model", Trace.values(curves, condition), tops)
                        .colour(Trace.Colour.GREY));
            }
            section.add(
                    chf.caption("CHF lies within each bar, which reaches from the last steady flux (the point) to the"
                            + " step that burnt out, and includes the 95% uncertainty."));
        }
        section.add(new Plot("h against " + words, x, H_AXIS)
                .add(Trace.points("", curves, condition, curve -> curve.hAt(commonFlux, Estimate::value))
                        .yErrors(Trace.values(curves, curve -> curve.hAt(commonFlux, Estimate::uncertainty)))
                        .labels(curves, RunCurve::name))
                .caption("At " + OutputUnit.FLUX.text(commonFlux) + ", with 95% uncertainties."));
    }

    private static List<RunCurve> burnt(List<RunCurve> curves) {
        return curves.stream()
                .filter(curve -> curve.branches().lastSteady().isPresent())
                .toList();
    }

    private static double[] atBurnout(List<RunCurve> curves, ToDoubleFunction<ReducedPoint> value) {
        return Trace.values(curves, curve -> curve.atBurnout(value));
    }

    private static double burntOutAt(ReducedPoint point) {
        return point.nextFlux() > FLUX.value(point) ? point.nextFlux() : FLUX.value(point);
    }

    private static Trace errorBars(String name, List<ReducedPoint> points, ReducedQuantity x, ReducedQuantity y) {
        return Trace.points(name, points, x::value, y::value)
                .xErrors(Trace.values(points, x::uncertainty))
                .yErrors(Trace.values(points, y::uncertainty))
                .labels(points, point -> "Plateau " + point.number());
    }
}

package org.spraycool.study.curve.output;

import static org.spraycool.format.result.OutputUnit.COEFFICIENT;
import static org.spraycool.format.result.OutputUnit.FLUX;
import static org.spraycool.format.result.OutputUnit.FRACTION;
import static org.spraycool.format.result.OutputUnit.KELVINS;
import static org.spraycool.format.result.OutputUnit.POWER;
import static org.spraycool.format.result.OutputUnit.TEMPERATURE;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.DoubleStream;
import org.spraycool.base.MapArithmetic;
import org.spraycool.base.ResultWarning;
import org.spraycool.base.WarningKind;
import org.spraycool.fluid.Coolant;
import org.spraycool.format.report.Plot;
import org.spraycool.format.report.Report;
import org.spraycool.format.report.Trace;
import org.spraycool.format.result.Field;
import org.spraycool.format.result.FieldGroup;
import org.spraycool.format.result.Group;
import org.spraycool.format.result.ResultTable;
import org.spraycool.format.result.StudyResult;
import org.spraycool.format.result.TableColumn;
import org.spraycool.simulation.Case;
import org.spraycool.simulation.array.SensorReadings;
import org.spraycool.simulation.result.BoilingCurve;
import org.spraycool.simulation.result.BoilingCurve.Local;
import org.spraycool.simulation.result.BoilingCurve.Point;
import org.spraycool.simulation.result.Result;
import org.spraycool.study.curve.output.CurveOutput.CurveComparison.Measured;
import org.spraycool.study.logs.Polyline;
import org.spraycool.study.run.output.ArrayFigures;
import org.spraycool.study.run.output.ArrayOutput;
import org.spraycool.study.run.output.ChfOutput;
import org.spraycool.study.run.output.HeaterRow;
import org.spraycool.study.run.output.RunOutput;

/** The result of {@code curve}. Its fields and budgets are those of the last point. */
public final class CurveOutput {
    private static final int ROWS_SHOWN = 10;

    /** Watts that are only the solver's residual. */
    private static final double NEGLIGIBLE_LOSS = 5e-4;

    private CurveOutput() {}

    public static StudyResult of(Case given, BoilingCurve curve, List<CurveComparison> measured) {
        Result last = curve.last();
        Point top = curve.points().get(curve.points().size() - 1);
        // Such a curve ends where the case says, not at CHF.
        boolean ranged = last.sensors()
                .flatMap(sensors -> sensors.array().temperatureRange())
                .isPresent();
        String limit = last.chf()
                .map(chf -> "The critical heat flux (CHF) is " + ChfOutput.figure(chf))
                .orElse("The wall model has no critical heat flux, so the curve ends at " + FLUX.text(top.heatFlux()));
        StudyResult result = new StudyResult("Boiling curve", given.name())
                .answer(
                        Report.Tone.PLAIN,
                        limit + (ranged ? "; the chosen range ends with the surface at " : ", with the surface at ")
                                + TEMPERATURE.text(top.surfaceTemperature()) + ".");
        String when = ranged ? " at the end of the range" : last.chf().isPresent() ? " at CHF" : " at the top";
        Group section = result.section("Boiling curve")
                .group("curve")
                .count("points", curve.points().size())
                .key(
                        "Surface" + when,
                        TEMPERATURE.text(top.surfaceTemperature()),
                        "mean; hottest " + TEMPERATURE.text(top.maxSurfaceTemperature()))
                .key("Power" + when, POWER.text(top.power()), "");
        ResultTable<Point> table = points(section.table(curve.points()));
        section.figures(figures -> figures.add(figure(given, curve, measured))
                .add(table.plot("Heat transfer coefficient, on the inlet", "heat_flux", "h_inlet")));
        last.sensors()
                .filter(any -> !curve.local().isEmpty())
                .ifPresent(readings -> localCurves(result, curve, readings));
        if (!measured.isEmpty()) {
            result.section("").each("measured", measured, (row, found) -> comparison(result, row, found, given));
        }
        last.chf()
                .ifPresent(chf -> ChfOutput.published(
                                result.section(ChfOutput.heading(chf)).table(chf.published()))
                        .titled("CHF by published models")
                        .show("model", "flux", "in_range")
                        .words("", model -> model.departure().isEmpty() ? "" : "not as its authors used it"));
        RunOutput.declare(result, result.details(""), given, last, when);
        return result;
    }

    private static ResultTable<Point> points(ResultTable<Point> table) {
        return table.csv("curve")
                .stored("curve")
                .spreadRows(ROWS_SHOWN)
                .negligible(POWER, NEGLIGIBLE_LOSS)
                .number("power", POWER, Point::power)
                .number("heat_flux", FLUX, Point::heatFlux)
                .number("surface_temperature", TEMPERATURE, Point::surfaceTemperature)
                .number("max_surface_temperature", TEMPERATURE, Point::maxSurfaceTemperature)
                .optional("h_inlet", COEFFICIENT, Point::inletH)
                .show()
                .optional("h_saturation", COEFFICIENT, Point::saturationH)
                .optional("efficiency", FRACTION, Point::efficiency)
                .optional("evaporated_fraction", FRACTION, Point::evaporatedFraction)
                .number("lost", POWER, Point::lost)
                .showInReport("efficiency", "evaporated_fraction", "lost");
    }

    private static Plot figure(Case given, BoilingCurve curve, List<CurveComparison> comparisons) {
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

    /** The curve of each heater of a held array. Its rows follow each other, so a column is also a matrix {@code [heater, point]}. */
    private static void localCurves(StudyResult result, BoilingCurve curve, SensorReadings readings) {
        List<Local> points = curve.local();
        int count = points.size();
        result.section("Local boiling curves")
                .figures(figures -> figures.add(ArrayFigures.localCurves(curve, readings.array())));
        ResultTable<HeaterRow> table = HeaterRow.table(
                result, readings.array(), points.stream().map(Local::positions).toList());
        HeaterRow.addIdentity(table);
        List<Field> spray = ArrayOutput.spray(readings);
        List<TableColumn> fixed = table.fields(List.of(spray.get(0), spray.get(2)), HeaterRow::cell)
                .columns();
        Field held = Field.of("set_temperature", TEMPERATURE, points, Local::temperature);
        table.csv("local-curves").fields(List.of(held), HeaterRow::state);
        HeaterRow.addThermal(table);
        HeaterRow.addSupply(table, readings.array());
        List<TableColumn> all = table.columns();
        result.fields(root -> {
            FieldGroup group = root.group("local_curves").array(held);
            for (TableColumn column : fixed) {
                double[] once = MapArithmetic.of(
                        table.size() / count, row -> column.si().applyAsDouble(row * count));
                group.column(column.name(), column.unit(), once);
            }
            all.stream().skip(fixed.size() + 1L).forEach(column -> group.array(table.field(column.name()), count));
        });
    }

    private static void comparison(StudyResult result, Group row, CurveComparison found, Case given) {
        long compared = found.errors().count();
        String share = compared + " of " + found.points().size();
        boolean ownConditions = !found.given().equals(given);
        DoubleSummaryStatistics absolute = found.errors().map(Math::abs).summaryStatistics();
        row.under("Against " + found.name())
                .text("file", found.name())
                .flag("own_conditions", ownConditions)
                .line("predicted", ownConditions ? "at its own conditions, which are not the case's" : "")
                .count("points", found.points().size())
                .count("compared", compared)
                .line("points compared", share)
                .optional("mean_absolute_error", KELVINS, absolute.getSum() / compared)
                .key("Mean error", share + " points of " + found.name())
                .shown("mean absolute error", " in surface temperature")
                .optional("bias", KELVINS, found.errors().average())
                .shown("bias", " (predicted less measured)")
                .optional("max_absolute_error", KELVINS, absolute.getMax())
                .table(found.points())
                .number("heat_flux", FLUX, Measured::flux)
                .number("measured", TEMPERATURE, Measured::temperature)
                .number("predicted", TEMPERATURE, found::predicted)
                .number("error", KELVINS, found::error)
                .showInReport();
        if (compared < found.points().size()) {
            result.warn(new ResultWarning(
                    WarningKind.MEASURED_OFF_CURVE,
                    "The mean error leaves out " + (found.points().size() - compared) + " of the "
                            + found.points().size() + " points of " + found.name()
                            + ", whose flux is above the top of the predicted curve or below its first point."));
        }
    }

    /**
     * A measured boiling curve against the one predicted at its conditions, as the surface temperature at each measured flux.
     *
     * @param given the case at those conditions
     */
    public record CurveComparison(String name, Case given, List<Measured> points, List<BoilingCurve.Point> predicted) {
        /** Means over the surface, in W/m² and kelvin. An uncertainty is NaN if none is given. */
        public record Measured(
                double flux, double temperature, double fluxUncertainty, double temperatureUncertainty) {}

        /** The temperature that is predicted at a point's flux; NaN beyond the ends of the curve. */
        public double predicted(Measured point) {
            return Polyline.at(
                    predicted, BoilingCurve.Point::heatFlux, BoilingCurve.Point::surfaceTemperature, point.flux());
        }

        /** Positive if the prediction is the hotter, K. */
        public double error(Measured point) {
            return predicted(point) - point.temperature();
        }

        /** Those of the points that lie within the curve's span of flux. */
        public DoubleStream errors() {
            return points.stream().mapToDouble(this::error).filter(Double::isFinite);
        }
    }
}

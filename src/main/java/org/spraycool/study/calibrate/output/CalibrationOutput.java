package org.spraycool.study.calibrate.output;

import static org.spraycool.format.result.OutputUnit.FLUX;
import static org.spraycool.format.result.OutputUnit.FRACTION;
import static org.spraycool.format.result.OutputUnit.KELVINS;
import static org.spraycool.format.result.OutputUnit.NUMBER;
import static org.spraycool.format.result.OutputUnit.TEMPERATURE;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.math3.stat.StatUtils;
import org.spraycool.base.Text;
import org.spraycool.format.casefile.section.CalibrationSection;
import org.spraycool.format.directory.ResultFile;
import org.spraycool.format.report.Plot;
import org.spraycool.format.report.Report;
import org.spraycool.format.report.Trace;
import org.spraycool.format.result.Group;
import org.spraycool.format.result.OutputUnit;
import org.spraycool.format.result.ResultTable;
import org.spraycool.format.result.StudyResult;
import org.spraycool.simulation.result.ChfResult;
import org.spraycool.study.calibrate.Calibrated;
import org.spraycool.study.calibrate.Calibrated.Residual;
import org.spraycool.study.calibrate.MeasuredPoint;
import org.spraycool.study.calibrate.MeasuredPoint.PointType;
import org.spraycool.wall.WallFactors;
import org.spraycool.wall.interval.WallErrors;

/** The result of {@code calibrate}. */
public final class CalibrationOutput {
    private static final String FILE = "calibration.yaml";
    private static final String HEADER = """
            # Written by 'spraycool calibrate'. Name this file in a case, as wall.calibration.
            # Each run has its conditions at the wall, and the factors that its measurements ask of the model.
            # To calibrate a later release on the same measurements, give this file to 'calibrate' with the same case.
            """;

    private static final String MEASURED_COLUMNS = "chf (W/m2),chf_uncertainty (W/m2),heat_flux (W/m2),"
            + "heat_flux_uncertainty (W/m2),surface_temperature (K),surface_temperature_uncertainty (K)";

    private static final String RESIDUALS_EXPLAINED = "A residual is the prediction less the measurement. 'Left out' is"
            + " the same for a calibration on all the other points, and is the better guide to a new point.";

    private CalibrationOutput() {}

    /** Ends with how to use the calibration, if there is a directory that it will be written to. */
    public static StudyResult of(String name, Calibrated found, Optional<Path> directory) {
        Optional<ChfResult> ownChf = found.own().chf();
        String chf = ownChf.map(own -> " At the case's own conditions the CHF is " + FLUX.text(own.flux())
                        + ", with a 90% interval of " + FLUX.range(own.low(), own.high()) + ".")
                .orElse("");
        StudyResult result = new StudyResult("Calibration", name)
                .answer(
                        found.warnings().isEmpty() ? Report.Tone.GOOD : Report.Tone.CAUTION,
                        "The wall model is calibrated." + chf)
                .warn(found.warnings())
                .models(found.own().curve().last().models())
                .file(new ResultFile(FILE, path -> Files.writeString(path, HEADER + text(found))));
        ownChf.ifPresent(own -> result.summary()
                .group("chf")
                .number("flux", FLUX, own.flux())
                .interval("", FLUX, own.low(), own.high()));
        WallFactors factors = found.own().errors().map(WallErrors::factors).orElse(WallFactors.NONE);
        Group calibration = result.section("Factors at the case's own conditions")
                .group("calibration")
                .count("runs", found.calibration().runs().size())
                .count("chf_points", found.of(PointType.CHF).size())
                .count("curve_points", found.of(PointType.CURVE).size())
                .number("chf_factor", NUMBER, factors.chf())
                .shown("CHF")
                .number("h_factor", NUMBER, factors.convection())
                .shown("convection")
                .number("boiling_factor", NUMBER, factors.boiling())
                .shown("boiling");
        Group errors = calibration.under("Mean absolute error");
        meanErrors(errors, found.of(PointType.CHF), "CHF", FLUX, FRACTION);
        meanErrors(errors, found.of(PointType.CURVE), "Temperature", TEMPERATURE, KELVINS);
        residuals(result.section("Points"), found.residuals());
        directory.ifPresent(
                path -> result.section("To use it").command("--set wall.calibration=" + path.resolve(FILE)));
        return result;
    }

    /** The calibration as YAML, with the measurements that it used. Uncertainties are half-widths at 95%. */
    public static String text(Calibrated found) {
        List<String> keys = found.residuals().stream()
                .flatMap(row -> row.run().keys().keySet().stream())
                .distinct()
                .toList();
        StringBuilder table = new StringBuilder(csvLine(keys.stream(), Stream.of(MEASURED_COLUMNS.split(",", -1))));
        for (Residual row : found.residuals()) {
            MeasuredPoint point = row.point();
            double spread = MeasuredPoint.COVERAGE * point.fluxDeviation() * point.flux();
            double kelvins = MeasuredPoint.COVERAGE * point.temperatureDeviation();
            double[] values = point.type() == PointType.CHF
                    ? new double[] {point.flux(), spread, 0, 0, 0, 0}
                    : new double[] {0, 0, point.flux(), spread, point.temperature(), kelvins};
            table.append(csvLine(
                    keys.stream().map(key -> row.run().keys().getOrDefault(key, "")),
                    DoubleStream.of(values).mapToObj(value -> value > 0 ? Text.significant(value, 7) : "")));
        }
        return CalibrationSection.text(found.calibration()) + CalibrationSection.MEASUREMENTS.name() + ": |\n"
                + table.toString().indent(2);
    }

    private static String csvLine(Stream<String> conditions, Stream<String> measurements) {
        return CSVFormat.DEFAULT.format(Stream.concat(conditions, measurements).toArray()) + "\n";
    }

    private static void meanErrors(
            Group section, List<Residual> rows, String label, OutputUnit measured, OutputUnit unit) {
        if (rows.isEmpty()) {
            return;
        }
        ToDoubleFunction<ToDoubleFunction<Residual>> mean = prediction ->
                StatUtils.mean(Trace.values(rows, row -> Math.abs(row.error(prediction.applyAsDouble(row)))));
        String before = unit.text(mean.applyAsDouble(Residual::uncalibrated));
        double after = mean.applyAsDouble(Residual::calibrated);
        double leftOut = mean.applyAsDouble(Residual::leftOut);
        String name = label.toLowerCase(Locale.ROOT);
        section.number(name + "_error", unit, after)
                .number(name + "_leave_one_out_error", unit, leftOut)
                .key(label + " error", "mean, with each point left out")
                .line(
                        label,
                        before + " before, " + unit.text(after) + " after, " + unit.text(leftOut)
                                + " with each point left out")
                .figures(page -> page.add(parity(rows, label, measured)));
    }

    private static Plot parity(List<Residual> rows, String label, OutputUnit unit) {
        BiFunction<String, ToDoubleFunction<Residual>, Trace> points =
                (name, predicted) -> Trace.points(name, rows, Residual::measured, predicted)
                        .labels(rows, row -> row.run().conditions());
        return Plot.parity(label + ": predicted against measured", unit.scale("Measured"), unit.scale("Predicted"))
                .add(points.apply("Uncalibrated", Residual::uncalibrated).colour(Trace.Colour.GREY))
                .add(points.apply("Left out", Residual::leftOut).colour(Trace.Colour.ORANGE))
                .add(points.apply("Calibrated", Residual::calibrated)
                        .yInterval(Trace.values(rows, Residual::low), Trace.values(rows, Residual::high)))
                .caption("The bars are the 90% intervals.");
    }

    private static void residuals(Group section, List<Residual> rows) {
        boolean severalFiles =
                rows.stream().map(row -> row.point().file()).distinct().count() > 1;
        ResultTable<Residual> table = section.figures(page -> page.text(RESIDUALS_EXPLAINED))
                .table("residuals", rows)
                .csv("residuals")
                .stored("residuals")
                .text("file", row -> row.point().file())
                .count("line", row -> row.point().line())
                .text("conditions", row -> row.run().conditions())
                .choice("type", row -> row.point().type())
                .number("heat_flux", FLUX, row -> row.point().flux())
                .number("surface_temperature", TEMPERATURE, row -> row.point().temperature())
                .words("file", row -> severalFiles ? row.point().file() : "")
                .show("line", "conditions", "type", "heat_flux", "surface_temperature");
        predictions(table, "chf", FLUX, false);
        predictions(table, "temperature", TEMPERATURE, true);
        errors(table, "chf", FRACTION, false);
        errors(table, "temperature", KELVINS, true);
        table.words("predicted - measured", row -> error(row, row.calibrated()))
                .words("left out", row -> error(row, row.leftOut()));
    }

    private static void predictions(ResultTable<Residual> table, String name, OutputUnit unit, boolean ofCurve) {
        table.number(name + "_uncalibrated", unit, where(ofCurve, Residual::uncalibrated))
                .number(name + "_calibrated", unit, where(ofCurve, Residual::calibrated))
                .number(name + "_low", unit, where(ofCurve, Residual::low))
                .number(name + "_high", unit, where(ofCurve, Residual::high))
                .number(name + "_left_out", unit, where(ofCurve, Residual::leftOut));
    }

    private static void errors(ResultTable<Residual> table, String name, OutputUnit unit, boolean ofCurve) {
        table.number(name + "_residual", unit, where(ofCurve, row -> row.error(row.calibrated())))
                .number(name + "_leave_one_out_error", unit, where(ofCurve, row -> row.error(row.leftOut())));
    }

    private static ToDoubleFunction<Residual> where(boolean ofCurve, ToDoubleFunction<Residual> value) {
        return row -> row.isTemperature() == ofCurve ? value.applyAsDouble(row) : Double.NaN;
    }

    private static String error(Residual row, double predicted) {
        double error = row.error(predicted);
        String text = row.isTemperature() ? Text.format("%+.1f K", error) : Text.format("%+.1f%%", 100 * error);
        return Double.isNaN(error) ? "-" : text;
    }
}

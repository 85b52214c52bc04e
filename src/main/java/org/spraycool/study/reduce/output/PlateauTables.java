package org.spraycool.study.reduce.output;

import static org.spraycool.format.result.OutputUnit.COOLING_RATE;
import static org.spraycool.format.result.OutputUnit.FLUX;
import static org.spraycool.format.result.OutputUnit.KELVINS;
import static org.spraycool.format.result.OutputUnit.POWER;
import static org.spraycool.format.result.OutputUnit.TEMPERATURE;
import static org.spraycool.format.result.OutputUnit.TIME;
import static org.spraycool.study.reduce.output.ReducedQuantity.SUPERHEAT;

import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.spraycool.base.Text;
import org.spraycool.format.result.Group;
import org.spraycool.format.result.ResultTable;
import org.spraycool.format.result.StudyResult;
import org.spraycool.study.logs.Plateau;
import org.spraycool.study.reduce.MeasuredBranches;
import org.spraycool.study.reduce.ReducedPoint;
import org.spraycool.study.reduce.ReducedPoint.State;
import org.spraycool.study.reduce.StraightLine;

/** The tables that have a row for each plateau: {@code plateaus.csv} and {@code measured.csv}. */
record PlateauTables(List<RunCurve> curves, List<ConditionColumn> conditions, boolean corrected) {
    /** A point, and the curve that it is on. */
    record Row(RunCurve curve, ReducedPoint point) {
        Plateau plateau() {
            return point.plateau();
        }

        StraightLine line() {
            return point.line();
        }
    }

    /** Run by run, in the order of the logs. */
    List<Row> all() {
        List<String> labels = curves.stream().map(RunCurve::label).toList();
        return rows(curve -> curve.points).stream()
                .sorted(Comparator.comparingInt(
                                (Row row) -> labels.indexOf(row.curve().label()))
                        .thenComparingInt(row -> row.point().number()))
                .toList();
    }

    List<Row> rows(Function<MeasuredBranches, List<ReducedPoint>> chosen) {
        return curves.stream()
                .flatMap(curve -> chosen.apply(curve.branches()).stream().map(point -> new Row(curve, point)))
                .toList();
    }

    void measured(StudyResult result) {
        ResultTable<Row> table = result.table(rows(curve -> curve.table)).csv("measured");
        curveColumns(table);
        conditionColumns(table.choice("state", row -> row.point().state()));
    }

    /** People see the run of each row in a campaign, and otherwise its file if there are several. */
    void plateaus(Group section, boolean campaign, boolean severalFiles) {
        ResultTable<Row> table =
                section.table("plateaus", all()).csv("plateaus").stored("plateaus");
        table.words("run", row -> campaign ? row.curve().label() : "");
        table.count("plateau", row -> row.point().number()).shown("no.");
        curveColumns(table);
        ReducedQuantity.AT_SURFACE.forEach(quantity -> quantity.addMonteCarloInterval(table));
        table.number("uncorrected_heat_flux", FLUX, row -> row.line().surface().flux());
        if (corrected) {
            table.shown("straight-line flux");
        }
        table.number(
                        "uncorrected_surface_temperature",
                        TEMPERATURE,
                        row -> row.line().surface().temperature())
                .number("start", TIME, row -> row.plateau().start())
                .number("end", TIME, row -> row.plateau().end())
                .number("drift", COOLING_RATE, row -> row.plateau().drift())
                .count("first_line", row -> row.plateau().firstLine())
                .count(
                        "last_line",
                        row -> row.plateau().log().line(row.plateau().lastRow()))
                .text("method", row -> row.line().hasGradient() ? "gradient" : "power")
                .choice("state", row -> row.point().state())
                .text("file", row -> row.plateau().log().file())
                .words("file", row -> severalFiles ? row.plateau().log().file() : "");
        ReducedQuantity.LOST.addMonteCarloInterval(table);
        table.number("stored", POWER, row -> row.point().stored()).detail("stored heat");
        conditionColumns(table);
        table.words("note", PlateauTables::note)
                .summarisedWith(
                        (object, row) -> object.texts("probes", row.line().probes()));
    }

    /** The columns that {@code curve.csv} has too, then their uncertainties. */
    private void curveColumns(ResultTable<Row> table) {
        table.number("power", POWER, row -> row.plateau().power().value()).shown("power");
        ReducedQuantity.ALL.forEach(quantity -> quantity.addValue(table));
        ReducedQuantity.ALL.forEach(quantity -> quantity.addUncertainty(table));
    }

    /** What {@code calibrate} and {@code curve} need to take each point at its own conditions. */
    private void conditionColumns(ResultTable<Row> table) {
        table.text("label", row -> row.curve().label());
        conditions.forEach(condition -> condition.addTo(table, Row::curve));
        table.number(
                        "inlet_temperature",
                        TEMPERATURE,
                        row -> row.plateau().inlet().value())
                .number("saturation", TEMPERATURE, row -> row.line().boilingPoint())
                .number("superheat", KELVINS, row -> SUPERHEAT.value(row.point()))
                .number("superheat_uncertainty", KELVINS, row -> SUPERHEAT.uncertainty(row.point()))
                .choice("branch", row -> row.curve().branches().branch(row.point()))
                .number("overshoot", KELVINS, row -> row.curve().branches().overshoot(row.point()))
                .number("next_flux", FLUX, row -> row.point().nextFlux());
    }

    private static String note(Row row) {
        ReducedPoint point = row.point();
        double overshoot = row.curve().branches().overshoot(point);
        boolean falling = row.curve().branches().branch(point) == MeasuredBranches.Branch.FALLING;
        String state =
                point.state() == State.STEADY ? "" : Text.label(point.state()).replace('-', ' ');
        String hot = overshoot > 0 ? "overshoot of " + KELVINS.text(overshoot) : "";
        return Stream.of(state, point.abovePower() ? "above power" : "", falling ? "falling" : "", hot)
                .filter(words -> !words.isEmpty())
                .distinct()
                .collect(Collectors.joining(", "));
    }
}

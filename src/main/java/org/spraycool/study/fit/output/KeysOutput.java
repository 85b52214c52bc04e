package org.spraycool.study.fit.output;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.apache.commons.math3.util.MathArrays;
import org.spraycool.base.Celsius;
import org.spraycool.base.Text;
import org.spraycool.format.casefile.CaseDocument;
import org.spraycool.format.report.Report;
import org.spraycool.format.result.Field;
import org.spraycool.format.result.FieldGroup;
import org.spraycool.format.result.Group;
import org.spraycool.format.result.OutputUnit;
import org.spraycool.format.result.ResultTable;
import org.spraycool.format.result.StudyResult;
import org.spraycool.study.fit.Fit;
import org.spraycool.study.fit.FittedKeys;
import org.spraycool.study.fit.input.FitKeys;
import org.spraycool.study.leastsquares.FitIntervals;
import org.spraycool.study.leastsquares.FitKey;
import org.spraycool.study.leastsquares.Verdict;
import org.spraycool.study.logs.Estimate;
import org.spraycool.study.logs.output.LogOutput;
import org.spraycool.units.Dimension;
import org.spraycool.units.Quantity;
import org.spraycool.units.Unit;

/** The part of the result that a fit to plateaus and a fit to a transient share. */
final class KeysOutput {
    /** Each key has a unit of its own, which a column of the table gives. */
    private static final OutputUnit UNIT_OF_ROW = OutputUnit.of("see unit");

    final StudyResult result;
    /** The section on the fitted case. */
    final Group fittedCase;

    private final FittedKeys fit;
    private final List<Row> rows = new ArrayList<>();

    /** A key, and the unit that the case gives it in. */
    private record Row(
            FitKey key, double value, FitIntervals.Interval interval, Map<Estimate.Source, Double> shares, Unit unit) {
        String name() {
            return key.name();
        }

        Verdict verdict() {
            return interval.verdict();
        }

        String storedUnit() {
            return unit.dimension() == Dimension.TEMPERATURE
                    ? "degC"
                    : unit.dimension().siUnit();
        }

        /** As files hold it; NaN for an open end of the interval. */
        double stored(double si) {
            return Double.isInfinite(si)
                    ? Double.NaN
                    : unit.dimension() == Dimension.TEMPERATURE ? Celsius.fromKelvin(si) : si;
        }

        String text(double si, int digits) {
            return new Quantity(unit.fromSi(si), unit).text(digits);
        }

        String range() {
            if (!(interval.low() > key.min() || interval.high() < key.max())) {
                return "any";
            } else if (Double.isInfinite(interval.high())) {
                return "above " + text(interval.low(), 4);
            }
            String low = Double.isInfinite(interval.low())
                    ? "below "
                    : Text.significant(unit.fromSi(interval.low()), 4) + " to ";
            return low + text(interval.high(), 4);
        }

        String sentence() {
            String found = verdict() == Verdict.DETERMINED ? " is " + text(value, 4) : " is not well fixed";
            return name() + found + " (95% interval: " + range() + ").";
        }
    }

    /** Starts a result that holds the case with the fitted values, and has them as its answer. */
    KeysOutput(String kind, CaseDocument file, FittedKeys fit, Fit.Cooling cooling) {
        this.fit = fit;
        CaseDocument fitted = file;
        for (FittedKeys.Value found : fit.values()) {
            rows.add(new Row(
                    found.key(),
                    found.value(),
                    found.interval(),
                    found.shares(),
                    FitKeys.unit(file, found.key().name())));
            fitted = fitted.with(found.key().name(), found.value());
        }
        boolean sound = rows.stream().allMatch(row -> row.verdict() == Verdict.DETERMINED)
                && fit.warnings().isEmpty();
        result = new StudyResult(kind, file.toCase().name())
                .withCase(fitted.resolvedText())
                .answer(
                        sound ? Report.Tone.GOOD : Report.Tone.CAUTION,
                        rows.stream().map(Row::sentence).collect(Collectors.joining(" ")))
                .warn(fit.warnings())
                .fields(root -> store(root.group("fit")));
        declareKeys(result.section("Fitted keys").group("fit"));
        Group shares = result.section("Shares of the variance");
        rows.forEach(row -> shares.words(LogOutput.shares(row.shares())).shown(row.name()));
        declareOverrides(result.section("To use these values").group("fit"));
        String free = "free on each plateau" + (file.toCase().nozzles().isEmpty() ? "" : ", with the spray's pattern");
        fittedCase = result.section("The fitted case")
                .group("fit")
                .choice("cooling", cooling)
                .words(cooling == Fit.Cooling.FREE ? free : "as the case has it")
                .shown("cooling")
                .count("evaluations", fit.evaluations())
                .number("rms_residual", OutputUnit.KELVINS, fit.rms())
                .key("Residuals", "rms")
                .note(" rms, measured minus modelled")
                .shown("residuals");
    }

    private void declareKeys(Group section) {
        ResultTable<Row> table = section.table("keys", rows).csv("fit").firstRows(rows.size());
        table.text("key", Row::name).shown("key");
        table.text("unit", Row::storedUnit);
        table.number("start", OutputUnit.NUMBER, row -> row.stored(row.key().start()));
        numbers()
                .forEach(field ->
                        table.number(field.name(), OutputUnit.NUMBER, row -> field.values()[rows.indexOf(row)]));
        table.words(row -> row.text(row.value(), 4)).shown("value");
        table.words(Row::range).shown("95% interval");
        table.choice("verdict", Row::verdict).shown("verdict");

        table.summarisedWith((object, row) -> {
            // The table would leave out a pure number's empty unit.
            LogOutput.shares(object.text("unit", row.storedUnit()), row.shares());
            double[] own = fit.correlations()[rows.indexOf(row)];
            Group correlations = object.group("correlations");
            rows.stream()
                    .filter(other -> !other.equals(row))
                    .forEach(other -> correlations.named(other.name(), OutputUnit.NUMBER, own[rows.indexOf(other)]));
        });
    }

    /** Declares {@code key=value} for each key that the probes see, and shows them quoted for a POSIX shell. */
    private void declareOverrides(Group section) {
        List<String> overrides = rows.stream()
                .filter(row -> row.verdict() != Verdict.UNSEEN)
                .map(row -> row.name() + "=" + row.text(row.value(), 6))
                .toList();
        section.texts("set", overrides)
                .command(overrides.stream()
                        .map(set -> "--set '" + set.replace("'", "'\\''") + "'")
                        .collect(Collectors.joining(" ")));
    }

    private List<Field> numbers() {
        return List.of(
                Field.of("value", UNIT_OF_ROW, rows, row -> row.stored(row.value())),
                Field.of(
                        "low",
                        UNIT_OF_ROW,
                        rows,
                        row -> row.stored(row.interval().low())),
                Field.of(
                        "high",
                        UNIT_OF_ROW,
                        rows,
                        row -> row.stored(row.interval().high())));
    }

    private void store(FieldGroup group) {
        double[] correlations = MathArrays.concatenate(fit.correlations());
        group.array(new Field("correlation", OutputUnit.NUMBER, correlations), rows.size());
        group.texts("key", texts(Row::name));
        group.texts("unit", texts(row -> row.storedUnit().isEmpty() ? "1" : row.storedUnit()));
        group.texts("verdict", texts(row -> Text.label(row.verdict())));
        numbers().forEach(group::array);
    }

    private List<String> texts(Function<Row, String> text) {
        return rows.stream().map(text).toList();
    }
}

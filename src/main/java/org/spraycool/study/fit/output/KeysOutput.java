package org.spraycool.study.fit.output;

import static org.spraycool.format.result.OutputUnit.NUMBER;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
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
import org.spraycool.study.fit.FittedKeys.Value;
import org.spraycool.study.fit.input.FitKeys;
import org.spraycool.study.leastsquares.FitIntervals.Verdict;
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

    private final CaseDocument file;
    private final List<Value> keys;

    /** Starts a result that holds the case with the fitted values, and has them as its answer. */
    KeysOutput(String kind, CaseDocument file, FittedKeys fit, Fit.Cooling cooling) {
        this.file = file;
        keys = fit.values();
        double[] values = keys.stream().mapToDouble(Value::value).toArray();
        CaseDocument fitted = FitKeys.with(file, keys.stream().map(Value::key).toList(), values);
        boolean sound = fit.warnings().isEmpty() && keys.stream().allMatch(key -> verdict(key) == Verdict.DETERMINED);
        result = new StudyResult(kind, file.toCase().name())
                .withCase(fitted.resolvedText())
                .answer(sound ? Report.Tone.GOOD : Report.Tone.CAUTION, String.join(" ", texts(this::sentence)))
                .warn(fit.warnings());
        ResultTable<Value> table = table(result.section("Fitted keys").group("fit"));
        Group shares = result.section("Shares of the variance");
        keys.forEach(key -> shares.line(key.name(), LogOutput.shares(key.shares())));
        declareCorrelations(result.section("Correlations"), table, fit.correlations());
        result.fields(root -> store(root.group("fit"), table, fit.correlations()));
        declareOverrides(result.section("To use these values").group("fit"));
        String free = "free on each plateau" + (file.toCase().nozzles().isEmpty() ? "" : ", with the spray's pattern");
        fittedCase = result.section("The fitted case")
                .group("fit")
                .choice("cooling", cooling)
                .line("cooling", cooling == Fit.Cooling.FREE ? free : "as the case has it")
                .count("evaluations", fit.evaluations())
                .number("rms_residual", OutputUnit.KELVINS, fit.rms())
                .key("Residuals", "rms")
                .shown("residuals", " rms, measured minus modelled");
    }

    private ResultTable<Value> table(Group section) {
        ResultTable<Value> table = section.table("keys", keys).csv("fit");
        table.text("key", Value::name).shown("key");
        table.text("unit", this::storedUnit);
        table.number("start", NUMBER, row -> stored(row, row.key().start()));
        table.number("value", NUMBER, row -> stored(row, row.value()));
        table.number("low", NUMBER, row -> stored(row, row.interval().low()));
        table.number("high", NUMBER, row -> stored(row, row.interval().high()));
        table.words("value", row -> text(row, row.value(), 4)).words("95% interval", this::range);
        table.choice("verdict", KeysOutput::verdict).shown("verdict");
        // The table would leave out a pure number's empty unit.
        return table.summarisedWith(
                (object, row) -> LogOutput.shares(object.text("unit", storedUnit(row)), row.shares()));
    }

    /** The summary has each pair under both of its keys, and people see it once. */
    private void declareCorrelations(Group section, ResultTable<Value> table, double[][] correlations) {
        table.summarisedWith((object, row) -> {
            int own = keys.indexOf(row);
            Group others = object.group("correlations");
            for (int other = 0; other < keys.size(); other++) {
                String name = keys.get(other).name();
                others.named(name, NUMBER, other == own ? Double.NaN : correlations[own][other]);
                if (other > own && Double.isFinite(correlations[own][other])) {
                    section.line(Text.format("%.3f", correlations[own][other]), row.name() + " with " + name);
                }
            }
        });
    }

    /** Declares {@code key=value} for each key that the probes see, and shows them quoted for a POSIX shell. */
    private void declareOverrides(Group section) {
        List<String> overrides = keys.stream()
                .filter(key -> verdict(key) != Verdict.UNSEEN)
                .map(key -> key.name() + "=" + text(key, key.value(), 6))
                .toList();
        Stream<String> quoted = overrides.stream().map(set -> "--set '" + set.replace("'", "'\\''") + "'");
        section.texts("set", overrides).command(quoted.collect(Collectors.joining(" ")));
    }

    private void store(FieldGroup group, ResultTable<Value> table, double[][] correlations) {
        group.array(new Field("correlation", NUMBER, MathArrays.concatenate(correlations)), keys.size());
        group.texts("key", texts(Value::name));
        group.texts("unit", texts(key -> storedUnit(key).isEmpty() ? "1" : storedUnit(key)));
        group.texts("verdict", texts(key -> Text.label(verdict(key))));
        for (String name : List.of("value", "low", "high")) {
            group.column(name, UNIT_OF_ROW, table.field(name).values());
        }
    }

    private List<String> texts(Function<Value, String> text) {
        return keys.stream().map(text).toList();
    }

    private static Verdict verdict(Value key) {
        return key.interval().verdict();
    }

    private String storedUnit(Value key) {
        Dimension dimension = FitKeys.unit(file, key.name()).dimension();
        return dimension == Dimension.TEMPERATURE ? "degC" : dimension.siUnit();
    }

    /** As files hold it; NaN for an open end of the interval. */
    private double stored(Value key, double si) {
        return Double.isInfinite(si) ? Double.NaN : storedUnit(key).equals("degC") ? Celsius.fromKelvin(si) : si;
    }

    /** In the unit that the case gives the key in. */
    private String text(Value key, double si, int digits) {
        Unit unit = FitKeys.unit(file, key.name());
        return new Quantity(unit.fromSi(si), unit).text(digits);
    }

    private String range(Value key) {
        double low = key.interval().low();
        double high = key.interval().high();
        if (!(low > key.key().min() || high < key.key().max())) {
            return "any";
        } else if (Double.isInfinite(high)) {
            return "above " + text(key, low, 4);
        }
        double from = FitKeys.unit(file, key.name()).fromSi(low);
        return (Double.isInfinite(low) ? "below " : Text.significant(from, 4) + " to ") + text(key, high, 4);
    }

    private String sentence(Value key) {
        String found = verdict(key) == Verdict.DETERMINED ? " is " + text(key, key.value(), 4) : " is not well fixed";
        return key.name() + found + " (95% interval: " + range(key) + ").";
    }
}

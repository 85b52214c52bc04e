package org.spraycool.study.reduce.output;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.spraycool.format.casefile.CaseDocument;
import org.spraycool.format.result.ResultTable;
import org.spraycool.study.sweep.output.DisplayUnit;
import org.spraycool.units.Quantity;

/**
 * A case key that was set for the runs, as a column of a table or an axis of a figure.
 *
 * @param unit as the first run gives it; absent unless every run that has a value has a number
 */
record ConditionColumn(String key, Optional<DisplayUnit> unit) {
    static ConditionColumn of(String key, List<RunCurve> curves) {
        List<CaseDocument> given = curves.stream()
                .map(RunCurve::conditions)
                .filter(file -> file.valueAt(key).isPresent())
                .toList();
        boolean numeric = given.stream().allMatch(file -> file.quantityAt(key).isPresent());
        Optional<Quantity> first = given.stream().findFirst().flatMap(file -> file.quantityAt(key));
        return new ConditionColumn(key, first.filter(any -> numeric).map(value -> new DisplayUnit(key, value.unit())));
    }

    double si(RunCurve curve) {
        return curve.conditions().quantityAt(key).map(Quantity::si).orElse(Double.NaN);
    }

    String text(RunCurve curve) {
        return unit.filter(any -> !Double.isNaN(si(curve)))
                .map(shown -> shown.text(si(curve), 4))
                .or(() -> curve.conditions().valueAt(key))
                .orElse("");
    }

    boolean varies(List<RunCurve> curves) {
        return curves.stream().map(this::text).distinct().count() > 1;
    }

    <T> ResultTable<T> addTo(ResultTable<T> table, Function<T, RunCurve> curve) {
        return unit.map(shown -> table.number(key, shown.inFiles(), row -> si(curve.apply(row))))
                .orElseGet(() -> table.text(key, row -> text(curve.apply(row))));
    }
}

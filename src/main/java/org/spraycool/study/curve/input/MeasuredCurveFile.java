package org.spraycool.study.curve.input;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import org.spraycool.format.table.ColumnNames;
import org.spraycool.format.table.Table;
import org.spraycool.simulation.Case;
import org.spraycool.simulation.result.BoilingCurve;
import org.spraycool.study.Request;
import org.spraycool.study.calibrate.input.MeasuredTable;
import org.spraycool.study.curve.CurveComparison;
import org.spraycool.units.Dimension;

/** Reads a measured boiling curve from a table, such as the one that {@code reduce} writes. */
public final class MeasuredCurveFile {
    private MeasuredCurveFile() {}

    /** A curve for each run or set of conditions, beside the model's. A row that lacks its flux or its temperature is passed over. */
    public static List<CurveComparison> read(
            Path path, String name, Request request, Function<Case, List<BoilingCurve.Point>> model) {
        MeasuredTable measured = new MeasuredTable(path, request);
        Table table = measured.table();
        double[] flux = measured.values(Dimension.HEAT_FLUX, ColumnNames.HEAT_FLUX.names());
        double[] temperature = measured.values(Dimension.TEMPERATURE, ColumnNames.CURVE_TEMPERATURE.names());
        double[] fluxSpread = measured.values(Dimension.HEAT_FLUX, "heat_flux_uncertainty");
        double[] temperatureSpread =
                measured.values(Dimension.TEMPERATURE_DIFFERENCE, "surface_temperature_uncertainty");
        table.columns().stream().filter(MeasuredTable::isKey).forEach(measured::addKey);
        List<MeasuredTable.RowSet> sets =
                measured.sets(row -> Double.isFinite(flux[row] + temperature[row]), "a cell missing");
        if (sets.isEmpty()) {
            throw table.error(
                    "no row has both a heat_flux and a surface_temperature",
                    "Give columns such as heat_flux_w_cm2 and surface_temperature_c.");
        }
        Function<Integer, CurveComparison.Measured> point = row ->
                new CurveComparison.Measured(flux[row], temperature[row], fluxSpread[row], temperatureSpread[row]);
        return sets.stream()
                .map(set -> new CurveComparison(
                        sets.size() == 1 || set.words().isEmpty() ? name : set.words(),
                        set.given(),
                        set.rows().stream().map(point).toList(),
                        model.apply(set.given())))
                .toList();
    }
}

package org.spraycool.study.curve;

import static org.spraycool.simulation.result.BoilingCurve.DEFAULT_POINTS;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.spraycool.format.option.LayoutOptions;
import org.spraycool.format.option.Option;
import org.spraycool.format.option.OptionValues;
import org.spraycool.format.result.StudyResult;
import org.spraycool.format.table.ColumnNames;
import org.spraycool.simulation.Case;
import org.spraycool.simulation.result.BoilingCurve;
import org.spraycool.study.Request;
import org.spraycool.study.Study;
import org.spraycool.study.calibrate.input.MeasuredTable;
import org.spraycool.study.calibrate.input.MeasuredTable.RowSet;
import org.spraycool.study.curve.output.CurveOutput;
import org.spraycool.study.curve.output.CurveOutput.CurveComparison;
import org.spraycool.study.curve.output.CurveOutput.CurveComparison.Measured;
import org.spraycool.units.Dimension;

/** The verb {@code curve}. */
public final class CurveStudy implements Study {
    private static final Option<Integer> POINTS =
            Option.count("points", "N", 2, 10_000, "Points on the curve.").byDefault(Integer.toString(DEFAULT_POINTS));
    private static final Option<Path> MEASURED = Option.path(
                    "measured",
                    "FILE",
                    "A table of heat_flux and surface_temperature, or the results of reduce, to lay over the curve. Each run is compared at its own conditions.")
            .with(Option.Trait.REPEATED, Option.Trait.DATA);

    @Override
    public Help help() {
        return new Help(
                "Trace the boiling curve up to CHF.",
                "Scales all of the case's powers and fluxes together, from a light load to the top of the curve.",
                List.of(
                        "curve cases/inclined-spray.yaml",
                        "curve cases/round-face.yaml --measured validation/data/balikci-boiling-curve.csv"));
    }

    @Override
    public List<Option<?>> options() {
        return Stream.concat(Stream.of(POINTS, MEASURED), LayoutOptions.ALL.stream())
                .toList();
    }

    @Override
    public StudyResult solve(Request request) {
        Case given = request.document().toCase();
        OptionValues options = request.options();
        int points = options.get(POINTS);
        BoilingCurve curve = request.simulation().curve(given, points);
        List<Path> files = options.all(MEASURED);
        boolean namesDiffer = files.stream().map(Path::getFileName).distinct().count() == files.size();
        // Interpolating between a few points would add an error of its own.
        Map<Case, BoilingCurve> traced = new HashMap<>(points >= DEFAULT_POINTS ? Map.of(given, curve) : Map.of());
        List<CurveComparison> comparisons = new ArrayList<>();
        for (Path path : files) {
            MeasuredTable source = new MeasuredTable(path, request);
            IntFunction<Measured> point = points(source);
            List<RowSet> sets = source.sets(
                    row -> Double.isFinite(
                            point.apply(row).flux() + point.apply(row).temperature()),
                    "a cell missing");
            if (sets.isEmpty()) {
                throw source.table.error(
                        "no row has both a heat_flux and a surface_temperature",
                        "Give columns such as heat_flux_w_cm2 and surface_temperature_c.");
            }
            String file = String.valueOf(namesDiffer ? path.getFileName() : path);
            for (RowSet set : sets) {
                BoilingCurve own = traced.computeIfAbsent(
                        set.given(), run -> request.simulation().curve(run, DEFAULT_POINTS));
                String name = sets.size() == 1 || set.words().isEmpty() ? file : set.words();
                List<Measured> measured = set.rows().stream().map(point::apply).toList();
                comparisons.add(new CurveComparison(name, set.given(), measured, own.points()));
            }
        }
        return CurveOutput.of(given, curve, comparisons);
    }

    /** Reads a measured curve's columns, and gives the point in each row. */
    private static IntFunction<Measured> points(MeasuredTable source) {
        double[] flux = source.values(Dimension.HEAT_FLUX, ColumnNames.HEAT_FLUX.names());
        double[] temperature = source.values(Dimension.TEMPERATURE, ColumnNames.CURVE_TEMPERATURE.names());
        double[] fluxSpread = source.values(Dimension.HEAT_FLUX, "heat_flux_uncertainty");
        double[] kelvins = source.values(Dimension.TEMPERATURE_DIFFERENCE, "surface_temperature_uncertainty");
        source.table.columns().stream().filter(MeasuredTable::isKey).forEach(source::addKey);
        return row -> new Measured(flux[row], temperature[row], fluxSpread[row], kelvins[row]);
    }
}

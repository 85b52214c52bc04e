package org.spraycool.study.calibrate.input;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.spraycool.base.ResultWarning;
import org.spraycool.base.WarningKind;
import org.spraycool.format.table.Column;
import org.spraycool.format.table.ColumnNames;
import org.spraycool.format.table.Table;
import org.spraycool.format.text.Place;
import org.spraycool.simulation.Case;
import org.spraycool.study.Request;
import org.spraycool.study.calibrate.MeasuredPoint;
import org.spraycool.study.calibrate.MeasuredRun;
import org.spraycool.units.Dimension;

/** The points of one or more tables, gathered into runs: one for each set of conditions. */
public record MeasuredRuns(List<MeasuredRun> runs, List<ResultWarning> warnings) {
    private static final String EXAMPLE = "Write headers as in 'nozzles.0.flow_rate (mL/s),chf (W/cm2)', or give"
            + " 'heat_flux (W/cm2)' with 'surface_temperature (degC)'.";

    /** The other columns that reduce, invert and curve write. */
    private static final Pattern WRITTEN_HERE = Pattern.compile(
            "plateau|first_line|last_line|method|state|file|branch|regime|efficiency|evaporated_fraction|plateaus"
                    + "|(power|lost|time|start|end|drift|superheat|cooling_rate|uncorrected|max_surface|h|stored|saturation"
                    + "|heat_flux|surface_temperature)_\\w+");

    /** Reads whatever {@link MeasuredTable} opens: case keys, and then {@code chf}, or {@code heat_flux} with its temperature. */
    public static MeasuredRuns read(List<Path> paths, Request request) {
        Map<Case, MeasuredRun> runs = new LinkedHashMap<>();
        List<ResultWarning> warnings = new ArrayList<>();
        for (Path path : paths) {
            MeasuredTable measured = new MeasuredTable(path, request);
            List<List<MeasuredPoint>> points = points(measured);
            readKeys(measured, warnings);
            List<MeasuredTable.RowSet> sets =
                    measured.sets(row -> !points.get(row).isEmpty(), "no measurement, past burnout or above the power");
            if (sets.isEmpty()) {
                throw measured.table.error("no usable row: none has a chf or a heat_flux above zero", EXAMPLE);
            }
            for (MeasuredTable.RowSet set : sets) {
                String words = set.words().isEmpty() ? "as in the case" : set.words();
                MeasuredRun run = runs.computeIfAbsent(
                        set.given(), given -> new MeasuredRun(words, set.keys(), given, new ArrayList<>()));
                set.rows().forEach(row -> run.points().addAll(points.get(row)));
            }
        }
        return new MeasuredRuns(List.copyOf(runs.values()), warnings);
    }

    /** Those of each row. The last plateau before a burnout is a point of the curve, and the lower end of CHF. */
    private static List<List<MeasuredPoint>> points(MeasuredTable measured) {
        Table table = measured.table;
        double[] chf = measured.values(Dimension.HEAT_FLUX, ColumnNames.CHF.names());
        double[] flux = measured.values(Dimension.HEAT_FLUX, "heat_flux", "flux");
        double[] temperature = measured.values(Dimension.TEMPERATURE, ColumnNames.SURFACE_TEMPERATURE.names());
        if (!measured.has("chf") && !measured.has("heat_flux")) {
            throw table.error(
                    "there is no column named 'chf' or 'heat_flux'",
                    "If this is a rig's log, run 'reduce' on it first, and give that results folder. " + EXAMPLE);
        }
        double[] chfSpread = measured.values(Dimension.HEAT_FLUX, "chf_uncertainty");
        double[] fluxSpread = measured.values(Dimension.HEAT_FLUX, "heat_flux_uncertainty");
        double[] temperatureSpread =
                measured.values(Dimension.TEMPERATURE_DIFFERENCE, "surface_temperature_uncertainty");
        double[] next = measured.values(Dimension.HEAT_FLUX, "next_flux");
        double[] overshoot = measured.values(Dimension.TEMPERATURE_DIFFERENCE, "overshoot");
        List<String> states = table.texts("state");
        String file = table.source().name();
        // A calibration keeps all kinds of point in one table.
        boolean needsTemperature = measured.has("surface_temperature") && !file.endsWith(".yaml");
        List<List<MeasuredPoint>> all = new ArrayList<>();
        for (int row = 0; row < table.rows(); row++) {
            List<MeasuredPoint> points = new ArrayList<>();
            String state = states.get(row).replace('_', '-');
            Place place = table.place(row);
            if (chf[row] <= 0) {
                throw place.error("the chf is not above zero", "Leave the cell empty if nothing burnt out.");
            } else if (chf[row] > 0) {
                points.add(MeasuredPoint.carried(file, place.line(), chf[row], chfSpread[row])
                        .burntOutBy(next[row]));
            } else if (Double.isNaN(flux[row]) && !Double.isNaN(temperature[row]) && state.isEmpty()) {
                throw place.error("this surface_temperature has no heat_flux", "Fill it in, or delete the row.");
            } else if (flux[row] > 0 && Double.isNaN(temperature[row]) && needsTemperature) {
                throw place.error(
                        "this heat_flux has no surface_temperature",
                        "Fill it in. To say only that a flux did not burn out, give it in a table with no temperatures.");
            }
            if (flux[row] > 0 && !state.matches("past-burnout|above-power")) {
                MeasuredPoint carried = MeasuredPoint.carried(file, place.line(), flux[row], fluxSpread[row]);
                // The wall model has no delay in the onset of boiling.
                boolean onCurve = !Double.isNaN(temperature[row]) && !(overshoot[row] > 0);
                points.add(onCurve ? carried.at(temperature[row], temperatureSpread[row]) : carried);
                if (state.equals("last-before-burnout")) {
                    points.add(carried.burntOutBy(next[row]));
                }
            }
            all.add(points);
        }
        return all;
    }

    /** A column that is passed over by mistake puts every point at the case's own conditions, so only our tables may have any. */
    private static void readKeys(MeasuredTable measured, List<ResultWarning> warnings) {
        Table table = measured.table;
        boolean ours =
                table.columns().stream().anyMatch(column -> column.header().matches("(heat|next)_flux_w_m2"));
        for (Column column : measured.otherColumns()) {
            if (!ours || MeasuredTable.isKey(column) || !column.header().matches("\\w+")) {
                if (measured.addKey(column).matches("wall\\.(model|calibration|\\w+_factor)")) {
                    throw column.headerError(
                            "this is not a condition of the rig: one calibration is of one model, and finds its factors",
                            "Remove the column.");
                }
            } else if (!WRITTEN_HERE.matcher(column.header()).matches()) {
                warnings.add(new ResultWarning(
                        WarningKind.COLUMN_NOT_USED,
                        "Column '" + column.header() + "' of " + table.source().name() + " is not used.",
                        "If it is a condition, name it by its case key, such as nozzles.0.flow_rate."));
            }
        }
    }
}

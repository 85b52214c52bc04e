package org.spraycool.study.compare.input;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.spraycool.base.ResultWarning;
import org.spraycool.format.option.LayoutOptions;
import org.spraycool.format.option.Option;
import org.spraycool.format.option.OptionValues;
import org.spraycool.format.table.Table;
import org.spraycool.format.text.InputException;
import org.spraycool.format.text.Place;
import org.spraycool.simulation.result.Result;
import org.spraycool.study.Request;
import org.spraycool.study.calibrate.MeasuredPoint;
import org.spraycool.study.calibrate.MeasuredPoint.PointType;
import org.spraycool.study.calibrate.MeasuredRun;
import org.spraycool.study.calibrate.input.MeasuredRuns;
import org.spraycool.study.compare.MapQuantity;
import org.spraycool.study.compare.Measurand;
import org.spraycool.study.compare.Observation;
import org.spraycool.study.logs.input.RunsTable;

/** Mean values of a test surface, as {@code reduce} writes them and {@code calibrate} takes them. */
public record Campaign(List<Observation> plateaus, List<ResultWarning> warnings) {
    private static final Pattern MEASUREMENT = Pattern.compile("(?i)(heat[ _]flux|chf)([ _(\\[].*)?");

    /** Whether {@code --runs} names mean values, and not a list of maps. */
    public static boolean isNamed(OptionValues options) {
        Path path = options.get(RunsTable.OPTION);
        return Files.isDirectory(path)
                || Table.readList(path, LayoutOptions.of(options), MEASUREMENT).isPresent();
    }

    /** Unless the quantity is stated, it is the heat flux, or the CHF if no flux has a temperature. */
    public static Campaign read(Request request) {
        OptionValues options = request.options();
        List<Option<?>> ofMaps = new ArrayList<>(CompareOptions.ALL);
        ofMaps.removeAll(LayoutOptions.ALL);
        ofMaps.removeAll(List.of(
                RunsTable.OPTION,
                CompareOptions.QUANTITY,
                CompareOptions.H_ON,
                CompareOptions.FLOOR,
                CompareOptions.REFIT));
        options.refuse(ofMaps, "is about maps, and --runs holds mean values");
        MeasuredRuns measured = MeasuredRuns.read(List.of(options.get(RunsTable.OPTION)), request);

        boolean curves = measured.runs().stream().anyMatch(MeasuredRun::hasCurve);
        Measurand measurand =
                new MapMetadata("--").options(options, 0).measurand(curves ? MapQuantity.HEAT_FLUX : MapQuantity.CHF);
        List<Observation> plateaus = new ArrayList<>();
        for (MeasuredRun run : measured.runs()) {
            // The parts into which a drifting inlet temperature splits a run all take its name, and so count as one.
            String label = run.conditions()
                    .replaceFirst("^inlet [^,]*$", "as in the case")
                    .replaceFirst(", inlet [^,]*$", "");
            List<MeasuredPoint> points =
                    run.of(measurand.quantity() == MapQuantity.CHF ? PointType.CHF : PointType.CURVE);
            if (!points.isEmpty() && measurand.quantity() != MapQuantity.PRESSURE) {
                Result tracked = request.simulation().spray(run.given());
                plateaus.addAll(Observation.ofPlateaus(label, run.given(), measurand, tracked, points));
            }
        }
        if (plateaus.isEmpty()) {
            throw new InputException(
                    Place.of(options.get(RunsTable.OPTION).toString()),
                    "no row gives the " + measurand.label(),
                    "A heat flux or h needs 'heat_flux' with 'surface_temperature', and a CHF needs 'chf' or a burnout.");
        }
        return new Campaign(plateaus, measured.warnings());
    }
}

package org.spraycool.study.compare;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.spraycool.base.InvalidCaseException;
import org.spraycool.base.Progress;
import org.spraycool.base.Workers;
import org.spraycool.format.option.Option;
import org.spraycool.format.option.OptionValues;
import org.spraycool.format.result.StudyResult;
import org.spraycool.format.text.InputException;
import org.spraycool.simulation.Case;
import org.spraycool.study.Request;
import org.spraycool.study.Study;
import org.spraycool.study.compare.input.Campaign;
import org.spraycool.study.compare.input.CompareOptions;
import org.spraycool.study.compare.input.MapCase;
import org.spraycool.study.compare.input.MapSource;
import org.spraycool.study.compare.output.ComparisonOutput;
import org.spraycool.study.logs.input.RunsTable;
import org.spraycool.study.run.output.RunOutput;

/** The verb {@code compare}. */
public final class CompareStudy implements Study {

    @Override
    public Help help() {
        return new Help(
                "Set a local map against every correlation.",
                "Reads a map of heat flux, h, local CHF or pressure, centres the spray on it, and ranks the"
                        + " correlations by their error on the case's sensor_array. Without a map it compares them"
                        + " with each other. --runs pools several maps, or takes the results of 'reduce'.",
                List.of(
                        "compare cases/heater-array.yaml",
                        "compare cases/maps/array.yaml --measured cases/maps/synthetic-flux.csv --dead 3,6",
                        "compare cases/maps/array.yaml --measured cases/maps/synthetic-chf.csv\n"
                                + "--refit abbasi-pressure"));
    }

    @Override
    public List<Option<?>> options() {
        return CompareOptions.ALL;
    }

    @Override
    public StudyResult solve(Request request) {
        OptionValues options = request.options();
        CompareOptions.refuseUnused(options);
        Case given = request.document().toCase();
        InvalidCaseException.require(
                !given.nozzles().isEmpty() && given.coolant().isPresent(),
                "nozzles",
                "the case has no spray for the correlations to work from",
                "Add 'nozzles' and a 'fluid'.");
        try {
            if (!options.has(RunsTable.OPTION)) {
                return single(request);
            }
            if (Campaign.isNamed(options)) {
                Campaign campaign = Campaign.read(request);
                return ComparisonOutput.of(request, campaign.plateaus(), List.of())
                        .warn(campaign.warnings());
            }
            return maps(request);
        } catch (InvalidCaseException e) {
            throw e.key().isEmpty() ? InputException.of(String.valueOf(e.getMessage()), e.suggestion()) : e;
        }
    }

    private static StudyResult single(Request request) {
        OptionValues options = request.options();
        MapCase map = MapCase.read(
                request,
                request.document(),
                options.all(CompareOptions.MEASURED),
                options.find(CompareOptions.PRESSURE));
        Comparer comparer = new Comparer(map.request(), request.workers(), request.progress());
        if (comparer.burnout().isPresent()) {
            return RunOutput.of(map.request().given(), comparer.burnout().get());
        }
        return ComparisonOutput.of(request, List.of(comparer.compare("", map.warnings())), map.sources())
                .withCase(map.document().resolvedText());
    }

    /** Every map is read before any spray is tracked, so that a fault in the last is found at once. */
    private static StudyResult maps(Request request) {
        List<RunsTable.Run> rows = RunsTable.read(request, request.simulation()::check, Optional.of("pressure_map"))
                .runs();
        List<MapCase> maps = new ArrayList<>();
        for (RunsTable.Run row : rows) {
            maps.add(inRow(row, () -> MapCase.read(request, row.document(), List.of(row.file()), row.companion())));
            MapCase.requireAlike(
                    maps.get(0).request().measurand(),
                    maps.get(maps.size() - 1).request().measurand(),
                    row.place());
        }
        Observation[] compared = new Observation[rows.size()];
        request.workers().forEach(compared.length, (run, worker) -> {
            MapCase map = maps.get(run);
            RunsTable.Run row = rows.get(run);
            compared[run] = inRow(
                    row,
                    () -> new Comparer(map.request(), Workers.of(1), Progress.NONE)
                            .compare(row.label(), map.warnings()));
        });
        List<MapSource> sources =
                maps.stream().flatMap(map -> map.sources().stream()).toList();
        return ComparisonOutput.of(request, List.of(compared), sources);
    }

    /** A fault is reported with the run in which it arose. */
    private static <T> T inRow(RunsTable.Run row, Supplier<T> work) {
        try {
            return work.get();
        } catch (InvalidCaseException e) {
            if (e.key().isEmpty()) {
                throw row.place().error(String.valueOf(e.getMessage()), e.suggestion());
            }
            InputException located = row.document().locate(e);
            throw located.place().error(located.problem() + " (in the run " + row.label() + ")", located.suggestion());
        }
    }
}

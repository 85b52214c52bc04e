package org.spraycool.study.logs.input;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.spraycool.base.InvalidCaseException;
import org.spraycool.base.NotConvergedException;
import org.spraycool.base.ResultWarning;
import org.spraycool.base.Text;
import org.spraycool.base.WarningKind;
import org.spraycool.base.Workers;
import org.spraycool.fluid.Coolant;
import org.spraycool.format.casefile.CaseDocument;
import org.spraycool.format.result.StudyResult;
import org.spraycool.format.text.InputException;
import org.spraycool.simulation.Case;
import org.spraycool.study.Request;
import org.spraycool.study.logs.input.OperatingPoint.Logged;

/**
 * The runs of {@code reduce} or {@code fit}: those of a table, or the one that the logs on the command line make.
 *
 * @param keys the case keys that the table, {@code --set} or a log has set
 * @param failures one for each run that has been left out so far
 */
public record LoggedRuns(List<LoggedRun> runs, List<String> keys, List<ResultWarning> failures) {
    /** Keys that say how to model a rig, and not how it was run. */
    private static final Pattern NO_CONDITION = Pattern.compile(
            "(name|wall|time|sensor_array)(\\..*)?|heater(\\.(grid|probes).*)?|droplets\\.(seed|parcels)");

    /** Plateaus are on one curve if their inlet temperatures differ by no more, K. */
    private static final double SAME_INLET = 3;

    /** A log refines the flow or the pressure that is given for its run by up to this share. More is a contradiction. */
    private static final double REFINED = 0.1;

    /**
     * One run, with one steady state at least.
     *
     * @param conditions of each of its plateaus
     */
    public record LoggedRun(String label, LogFiles logs, List<OperatingPoint> conditions) {
        public List<Case> cases() {
            return conditions.stream().map(OperatingPoint::given).toList();
        }
    }

    public static LoggedRuns read(Request request) {
        List<Path> logs = request.options().all(LogFiles.LOGS);
        InputException.require(
                logs.isEmpty() == request.options().has(RunsTable.OPTION),
                logs.isEmpty() ? "LOG is missing" : "both logs and --runs are given",
                "Give the logger's files, or else a table of runs with --runs.");
        Optional<RunsTable> table = logs.isEmpty()
                ? Optional.of(RunsTable.read(request, LogColumns::probes, Optional.empty()))
                : Optional.empty();
        Set<String> keys = new LinkedHashSet<>(table.map(RunsTable::keys).orElse(List.of()));
        request.document().overriddenKeys().stream()
                .filter(key -> !NO_CONDITION.matcher(key).matches())
                .forEach(keys::add);
        List<ResultWarning> failures = new ArrayList<>();
        Function<RunsTable.Run, LoggedRun> reader = run -> read(
                run.label(),
                List.of(run.file()),
                run.document(),
                run.conditions().keySet(),
                request);
        List<LoggedRun> runs = table.isPresent()
                ? attempt(table.get().runs(), RunsTable.Run::label, reader, request.workers(), failures)
                : List.of(read(String.valueOf(logs.get(0).getFileName()), logs, request.document(), Set.of(), request));
        for (LoggedRun run : runs) {
            run.logs().parts().forEach(part -> request.understood(part.usage()));
            run.conditions().forEach(point -> keys.addAll(point.keys()));
        }
        return new LoggedRuns(runs, List.copyOf(keys), failures);
    }

    private static LoggedRun read(
            String label, List<Path> files, CaseDocument file, Set<String> tabled, Request request) {
        Case given = file.toCase();
        LogFiles logs = LogFiles.read(files, given, request).requireStates();
        List<Logged> logged = logs.states().plateaus().stream()
                .map(plateau -> Logged.of(plateau, given))
                .toList();
        double flow = OperatingPoint.mean(logged, Logged::flow);
        double pressure = OperatingPoint.mean(logged, Logged::pressure)
                / given.coolant().map(Coolant::pressure).orElse(Double.NaN);
        for (String key :
                Stream.concat(tabled.stream(), file.overriddenKeys().stream()).toList()) {
            double ratio = key.equals(OperatingPoint.PRESSURE) ? pressure : key.contains(".flow_rate") ? flow : 1;
            if (Math.abs(ratio - 1) > REFINED) {
                throw new InputException(
                        logged.get(0).place(),
                        Text.format("the log has %.2f times the %s that is given for this run", ratio, key),
                        "Leave the key out to use the log's, or --ignore the log's flow, pressure or saturation.");
            }
        }
        return new LoggedRun(label, logs, OperatingPoint.of(file, logged, SAME_INLET));
    }

    /** Does some work on each run, side by side, and leaves out those for which it fails. */
    public <R> List<R> each(Function<LoggedRun, R> work, Workers workers) {
        return attempt(runs, LoggedRun::label, work, workers, failures);
    }

    /** The results, with a warning for each run whose own input is at fault. If all fail, the first fault is thrown. */
    private static <T, R> List<R> attempt(
            List<T> runs,
            Function<T, String> label,
            Function<T, R> work,
            Workers workers,
            List<ResultWarning> failures) {
        Map<Integer, R> results = new ConcurrentSkipListMap<>();
        NavigableMap<Integer, RuntimeException> faults = new ConcurrentSkipListMap<>();
        workers.forEach(runs.size(), (index, thread) -> {
            try {
                results.put(index, work.apply(runs.get(index)));
            } catch (InputException | InvalidCaseException | NotConvergedException e) {
                faults.put(index, e);
            }
        });
        if (results.isEmpty()) {
            throw faults.firstEntry().getValue();
        }
        faults.forEach((index, fault) -> {
            String cause = fault instanceof InputException bad
                    ? bad.place().label() + ": " + bad.problem() + ". " + bad.suggestion()
                    : fault instanceof InvalidCaseException bad
                            ? bad.getMessage() + ". " + bad.suggestion()
                            : fault.getMessage();
            failures.add(new ResultWarning(
                    WarningKind.RUN_FAILED, "Run '" + label.apply(runs.get(index)) + "' is left out: " + cause));
        });
        return List.copyOf(results.values());
    }

    /** Marks a result as failed if a run was left out. */
    public StudyResult report(StudyResult result) {
        String ending = "Runs left out: " + failures.size() + ". The results hold the others.";
        return failures.isEmpty() ? result : result.warn(failures).ended(StudyResult.Status.FAILED, ending);
    }
}

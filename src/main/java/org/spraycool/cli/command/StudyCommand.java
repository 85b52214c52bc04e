package org.spraycool.cli.command;

import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.spraycool.base.Progress;
import org.spraycool.base.ResultWarning;
import org.spraycool.base.WarningKind;
import org.spraycool.base.Workers;
import org.spraycool.cli.ExitStatus;
import org.spraycool.cli.Session;
import org.spraycool.cli.terminal.ProgressLine;
import org.spraycool.format.Program;
import org.spraycool.format.directory.Claim;
import org.spraycool.format.directory.ResultDirectory;
import org.spraycool.format.option.CommandSyntax;
import org.spraycool.format.option.Option;
import org.spraycool.format.option.OptionValues;
import org.spraycool.format.result.StudyResult;
import org.spraycool.format.table.workbook.SheetPath;
import org.spraycool.format.text.InputException;
import org.spraycool.format.text.TextTable;
import org.spraycool.simulation.Simulation;
import org.spraycool.study.Request;
import org.spraycool.study.Study;
import org.spraycool.study.Workspace;

/**
 * Runs a study from the command line: checks the directory for results first, and writes and prints them last.
 *
 * @param arguments the whole command, which the report records
 */
public record StudyCommand(Study study, List<String> arguments) {
    static final Option<Boolean> QUIET = Option.flag("quiet", "Print nothing but errors.");

    private static final Option<Path> OUT = Option.path(
            "out",
            "DIR",
            "Where results go. Default: a directory under results, named after the case, the verb and its data.");
    private static final Option<Boolean> OVERWRITE =
            Option.flag("overwrite", "Replace the results of another verb, or of other data, in that directory.");
    private static final Option<Integer> THREADS =
            Option.count("threads", "N", 1, 1024, "Threads to compute on. Default: one for each core.");

    public Verb verb() {
        List<Option<?>> options = new ArrayList<>(Request.optionsOf(study));
        options.addAll(List.of(OUT, OVERWRITE, THREADS, QUIET));
        return new Verb(study.help(), options, this::call);
    }

    private int call(OptionValues values, Session session) {
        boolean quiet = values.get(QUIET);
        int threads = values.find(THREADS).orElse(Runtime.getRuntime().availableProcessors());
        List<ResultWarning> notes = new ArrayList<>();
        Optional<ResultDirectory> directory = directory(values, session, notes);
        StudyResult result;
        Set<Path> inputs;
        try (Workers workers = Workers.of(threads);
                ProgressLine line = new ProgressLine(session.err(), session.interactive(), System::nanoTime)) {
            Progress progress = !quiet && (session.interactive() || study.logsProgress()) ? line : Progress.NONE;
            Workspace workspace = new Workspace(
                    workers,
                    new Simulation(workers, progress),
                    progress,
                    quiet ? notice -> {} : session::notice,
                    session.directory(),
                    directory.map(ResultDirectory::path));
            Request request = Request.of(values, workspace);
            result = request.solve(study).warn(notes);
            inputs = request.inputs();
        }
        result.report(report -> report.closing().code("Command", Program.NAME + " " + CommandSyntax.quoted(arguments)));
        List<ResultWarning> renamed = directory
                .map(target -> target.publish(result.toJson(), result.files(), inputs, threads))
                .orElse(List.of());
        if (!quiet) {
            String place = directory
                    .map(target -> "\nResults are in " + TextTable.printable(target.path() + "") + "\n")
                    .orElse("");
            session.out().append(result.text()).append(place).flush();
            session.warn(result.warnings());
        }
        session.warn(renamed);
        result.complaint().ifPresent(session::error);
        return switch (result.status()) {
            case OK -> ExitStatus.DONE;
            case BURNOUT -> ExitStatus.BURNOUT;
            case FAILED -> ExitStatus.FAILURE;
        };
    }

    /** A case can still be checked where its drawing cannot be written, which gives a warning. */
    private Optional<ResultDirectory> directory(OptionValues values, Session session, List<ResultWarning> notes) {
        Claim.Replaces usual = values.has(OUT) ? Claim.Replaces.SAME_VERB : Claim.Replaces.SAME_VERB_AND_DATA;
        String sheet = values.written("sheet").stream()
                .map(name -> "#" + name.replace('/', '-'))
                .collect(Collectors.joining());
        List<Path> data =
                values.dataFiles().stream().map(file -> Path.of(file + sheet)).toList();
        Claim claim = new Claim(study.verb(), data, values.get(OVERWRITE) ? Claim.Replaces.ANY : usual);
        Path path = values.find(OUT)
                .orElseGet(() -> session.directory().resolve("results").resolve(resultsName(values)));
        try {
            return Optional.of(new ResultDirectory(path, claim).checked());
        } catch (InputException | UncheckedIOException e) {
            if (values.has(OUT) || !study.verb().equals("check")) {
                throw e;
            }
            notes.add(new ResultWarning(WarningKind.NOT_DRAWN, "The rig is not drawn: " + e.getMessage()));
            return Optional.empty();
        }
    }

    /** The directory under {@code results} that is used without {@code --out}: CASE, CASE-VERB or CASE-VERB-DATA. */
    private String resultsName(OptionValues values) {
        if (!study.takesCase()) {
            return "validation";
        }
        Path file = values.get(Request.CASE).toAbsolutePath().normalize();
        // A stored result must not be replaced by its own repetition.
        String name = file.endsWith("results.h5") ? stem(file.resolveSibling("")) + "-again" : stem(file);
        List<String> words = new ArrayList<>(study.verb().equals("run") ? List.of(name) : List.of(name, study.verb()));
        List<String> data = values.dataFiles().stream()
                .map(SheetPath::of)
                .map(each -> stem(each.file())
                        + each.sheet().map(sheet -> "-" + sheet).orElse(""))
                .distinct()
                .toList();
        words.addAll(data.size() > 2 ? List.of(data.get(0), "and", String.valueOf(data.size() - 1), "more") : data);
        return String.join("-", words);
    }

    /** A file's name without its extension, or a folder's name. */
    private static String stem(Path path) {
        String name = Objects.toString(path.toAbsolutePath().normalize().getFileName(), "results");
        String stem = name.substring(0, Math.max(0, name.lastIndexOf('.')));
        return Files.isDirectory(path) || stem.replace(".", "").isEmpty() ? name : stem;
    }
}

package org.spraycool.validation;

import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import org.spraycool.base.Progress;
import org.spraycool.base.Workers;
import org.spraycool.format.casefile.CaseDocument;
import org.spraycool.format.result.StudyResult;
import org.spraycool.format.table.Table;
import org.spraycool.format.text.InputException;
import org.spraycool.simulation.Case;
import org.spraycool.simulation.Simulation;
import org.spraycool.study.Request;
import org.spraycool.study.Studies;
import org.spraycool.study.Study;
import org.spraycool.study.Workspace;
import org.spraycool.validation.Check.Outcome;

/** Evaluates checks, and caches each run for the rows that share it. Not thread-safe. */
public final class Bench {
    private static final Gson GSON =
            new GsonBuilder().serializeSpecialFloatingPointValues().create();

    private final Path directory;
    private final BiFunction<Bench, MeasureArguments, Object> measures;
    public final Workers workers;
    private final Map<List<String>, RunValues> runs = new HashMap<>();

    /** A bench for a {@code validation} directory. Paths in rows start from the directory above it. */
    public Bench(Path directory, BiFunction<Bench, MeasureArguments, Object> measures, Workers workers) {
        this.directory = directory.toAbsolutePath().normalize();
        this.measures = measures;
        this.workers = workers;
    }

    /** A run that throws is a failed check, and does not stop the others. */
    public Outcome evaluate(Check check) {
        try {
            return check.judge(run(check.run()).number(check.key()));
        } catch (InputException e) {
            return Outcome.broken(check, String.valueOf(e.getMessage()));
        } catch (RuntimeException e) {
            return Outcome.broken(check, e.toString());
        }
    }

    public Simulation simulation() {
        return new Simulation(workers, Progress.NONE);
    }

    /** A file of the project, such as {@code cases/cube.yaml}. */
    public Path file(String path) {
        return directory.resolveSibling(path);
    }

    /** The case in a file of the project, with overrides. */
    public Case load(String path, String... overrides) {
        return CaseDocument.load(file(path), List.of(overrides)).toCase();
    }

    /** The rows of a file in {@code validation/data}. */
    public List<ManifestRow> data(String name) {
        return ManifestRow.of(Table.read(directory.resolve("data").resolve(name)));
    }

    /** Runs a verb or a measure, or recalls the same run made for another row. */
    public RunValues run(List<String> words) {
        // Not computeIfAbsent: a measure may start other runs.
        RunValues values = runs.get(words);
        if (values == null) {
            // Verbs are single words, and measures are Area.name.
            values = words.get(0).contains(".") ? measure(words) : verb(words);
            runs.put(List.copyOf(words), values);
        }
        return values;
    }

    private RunValues measure(List<String> words) {

        MeasureArguments given = new MeasureArguments(words);
        Object value = measures.apply(this, given);
        given.requireAllTaken();
        return new RunValues(GSON.toJsonTree(value), List.of());
    }

    /** What the summary and the tables would hold after this command. No file is written. */
    private RunValues verb(List<String> words) {
        Study study = Studies.named(words.get(0))
                .orElseThrow(() -> InputException.of("there is no verb " + words.get(0) + " that computes", ""));
        Request request =
                Request.of(study, words.subList(1, words.size()), Workspace.silent(workers, Progress.NONE, file("")));
        StudyResult result = request.solve(study);
        return new RunValues(result.toJson(), result.tables());
    }
}

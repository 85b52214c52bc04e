package org.spraycool.api;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.spraycool.base.ResultWarning;
import org.spraycool.format.directory.Claim;
import org.spraycool.format.directory.ResultDirectory;
import org.spraycool.format.result.ResultTable;
import org.spraycool.format.result.StudyResult;
import org.spraycool.format.text.Spelling;

/**
 * What a {@link Solver} found. Figures go by their keys in {@code summary.json}, joined with dots, with items of a list
 * counted from 0: {@code chf.flux_w_m2}, {@code probes.tc1}, {@code spray.nozzles.0.speed_m_s}. They are in SI, with the
 * unit in the key and temperatures in °C. It is immutable, and holds the solved fields in memory.
 */
public final class Results {
    private final String verb;
    private final StudyResult result;
    private final Set<Path> inputs;
    private final Map<String, JsonPrimitive> values = new LinkedHashMap<>();
    private @Nullable CollectedFields fields;

    Results(String verb, StudyResult result, Set<Path> inputs) {
        this.verb = verb;
        this.result = result;
        this.inputs = inputs;
        result.toJson().asMap().forEach(this::index);
    }

    private void index(String key, JsonElement node) {
        if (node instanceof JsonObject object) {
            object.asMap().forEach((name, child) -> index(key + "." + name, child));
        } else if (node instanceof JsonArray array) {
            for (int i = 0; i < array.size(); i++) {
                index(key + "." + i, array.get(i));
            }
        } else if (node instanceof JsonPrimitive value) {
            values.put(key, value);
        }
    }

    /** Whether the load is above CHF. A steady run then has a CHF but no temperatures; a transient has both. */
    public boolean burnedOut() {
        return result.status() == StudyResult.Status.BURNOUT;
    }

    /** Why the command would not end with status 0: a burnout, a limit that no design keeps, or points that are missing. */
    public Optional<String> complaint() {
        return result.complaint();
    }

    /** Read these before you trust a figure. */
    public List<Warning> warnings() {
        return published(result.warnings());
    }

    /**
     * The figure at a key.
     *
     * @throws NoSuchElementException if this result has none there
     */
    public double number(String key) {
        return findNumber(key)
                .orElseThrow(() -> new NoSuchElementException("the results have no number at '" + key + "'. "
                        + (burnedOut() ? "The load is above CHF, so there is no steady state. " : "")
                        + Spelling.question(
                                Spelling.nearest(key, values.keySet()).filter(near -> !near.equals(key)))
                        + "keys() lists what there is."));
    }

    /** The figure at a key; empty where it does not apply. */
    public OptionalDouble findNumber(String key) {
        JsonPrimitive value = values.get(key);
        return value != null && value.isNumber() ? OptionalDouble.of(value.getAsDouble()) : OptionalDouble.empty();
    }

    /** Any value as text, such as {@code heater.parts.0.name}; empty where it does not apply. */
    public Optional<String> findText(String key) {
        return Optional.ofNullable(values.get(key)).map(JsonPrimitive::getAsString);
    }

    /** Every key that has a value. Later releases may add to them. */
    public List<String> keys() {
        return List.copyOf(values.keySet());
    }

    /** The boiling curve, in the order of {@code curve.csv}; empty unless this came from {@link Solver#curve}. */
    public List<CurvePoint> curve() {
        int rows = verb.equals("curve") ? table("curve").rows() : 0;
        return IntStream.range(0, rows)
                .mapToObj(row -> new CurvePoint(table("curve"), row))
                .toList();
    }

    /** The names of the verb's CSV files, without the ending: {@code surface}, {@code plateaus}. */
    public List<String> tableNames() {
        return result.tables().stream().map(ResultTable::name).toList();
    }

    /**
     * The table of this name.
     *
     * @throws NoSuchElementException if this result has none
     */
    public DataTable table(String name) {
        return result.tables().stream()
                .filter(table -> table.name().equals(name))
                .findFirst()
                .map(DataTable::new)
                .orElseThrow(() -> Faults.missing("table", name, tableNames()));
    }

    /** The paths of the arrays of numbers in {@code results.h5}: {@code surface/temperature}. */
    public List<String> fieldNames() {
        return List.copyOf(fields().arrays.keySet());
    }

    /**
     * The array at this path.
     *
     * @throws NoSuchElementException if this result has none there
     */
    public DataField field(String path) {
        return Optional.ofNullable(fields().arrays.get(path))
                .map(Supplier::get)
                .orElseThrow(() -> Faults.missing("field", path, fieldNames()));
    }

    /** The text at a path of {@code results.h5}, such as {@code heater/part_names}; empty if there is none. */
    public List<String> texts(String path) {
        return fields().names.getOrDefault(path, List.of());
    }

    private synchronized CollectedFields fields() {
        if (fields == null) {
            fields = new CollectedFields();
            result.fieldsTo(fields);
        }
        return fields;
    }

    /** The case that the results hold: with the fitted values, the calibration or the best design, if the verb finds one. */
    public SprayCase resolvedCase() {
        return SprayCase.parse(result.caseText());
    }

    /** The report, as one page that needs no network. */
    public String toHtml() {
        return new String(result.toHtml(), StandardCharsets.UTF_8);
    }

    /** What the command would print. */
    public String toText() {
        return result.text();
    }

    /** The summary as JSON. */
    public String toJson() {
        return result.toJson().toString();
    }

    /**
     * Writes the files that the verb would, the report included, in place of its earlier results in the directory.
     *
     * @return a warning for each other file that was in the way, and was renamed
     * @throws SpraycoolException if they cannot be written, or the directory holds another verb's; these then stay
     */
    public List<Warning> write(Path directory) {
        return write(directory, Claim.Replaces.SAME_VERB);
    }

    /** The same, in place of any verb's results. */
    public List<Warning> overwrite(Path directory) {
        return write(directory, Claim.Replaces.ANY);
    }

    private List<Warning> write(Path directory, Claim.Replaces replaces) {
        return published(Faults.translated(() -> new ResultDirectory(directory, new Claim(verb, List.of(), replaces))
                .publish(result.toJson(), result.files(), inputs, 1)));
    }

    private static List<Warning> published(List<ResultWarning> warnings) {
        return warnings.stream()
                .map(warning -> new Warning(warning.code(), warning.message()))
                .toList();
    }
}

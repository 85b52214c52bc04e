package org.spraycool.format.casefile;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import org.spraycool.base.InvalidCaseException;
import org.spraycool.format.casefile.key.CountKind;
import org.spraycool.format.casefile.key.Expansions;
import org.spraycool.format.casefile.key.Kind;
import org.spraycool.format.casefile.key.QuantityKind;
import org.spraycool.format.casefile.key.Value;
import org.spraycool.format.casefile.section.CaseSection;
import org.spraycool.format.casefile.section.PowerMapSection;
import org.spraycool.format.casefile.yaml.Node;
import org.spraycool.format.casefile.yaml.YamlReader;
import org.spraycool.format.casefile.yaml.YamlWriter;
import org.spraycool.format.hdf5.Hdf5Arrays;
import org.spraycool.format.option.Assignment;
import org.spraycool.format.table.TableUsage;
import org.spraycool.format.text.FileKind;
import org.spraycool.format.text.InputException;
import org.spraycool.format.text.Place;
import org.spraycool.format.text.SourceText;
import org.spraycool.simulation.Case;
import org.spraycool.units.Dimension;
import org.spraycool.units.Quantity;
import org.spraycool.units.UnitException;

/**
 * A case as it was written, with its overrides. It is immutable and may be shared between threads, and a changed copy
 * costs little. Every method reports bad input as an {@link InputException}.
 *
 * <p>A key is a dotted path such as {@code nozzles.0.inclination}. An item of a list goes by its index from 0, or by
 * its name: {@code heater.parts.neck.power}.
 */
public final class CaseDocument {
    private static final int MOST_MEBIBYTES = 1;

    /** Where the case came from. Every changed copy shares it, since a sweep's values can name files too. */
    private record Source(String name, TableFiles files, List<String> overriddenKeys, Optional<StoredCase> stored) {}

    private final Source source;
    private final Node root;
    private final List<TableUsage> tables;

    /** By their path, since the case was loaded. */
    private final Map<String, ChangedNozzle> changedNozzles;

    private CaseDocument(Source source, Node root, List<TableUsage> tables, Map<String, ChangedNozzle> nozzles) {
        this.source = source;
        this.root = root;
        this.tables = tables;
        this.changedNozzles = nozzles;
    }

    private CaseDocument withRoot(Node changed, Map<String, ChangedNozzle> nozzles) {
        return new CaseDocument(source, changed, List.of(), nozzles);
    }

    /** The same case as if it had been written so: later changes keep its nozzles' present discharge coefficients. */
    public CaseDocument asWritten() {
        return new CaseDocument(source, root, tables, Map.of());
    }

    /** Reads a case file and the tables that it names. Keys and values are checked by {@link #toCase}. */
    public static CaseDocument load(Path file) {
        return load(file, List.of());
    }

    /** Reads a case file, or the case in a {@code results.h5}, and applies overrides of the form {@code key.path=value}. */
    public static CaseDocument load(Path file, List<String> overrides) {
        Optional<StoredCase> stored = FileKind.of(file) == FileKind.HDF5
                ? Optional.of(Hdf5Arrays.open(file, hdf5 -> new StoredCase(file.toString(), hdf5)))
                : Optional.empty();
        SourceText text = stored.map(StoredCase::text).orElseGet(() -> SourceText.read(file, MOST_MEBIBYTES));
        List<String> all = new ArrayList<>(stored.map(StoredCase::carriedOver).orElse(List.of()));
        all.addAll(overrides);
        CaseDocument document = of(text, stored.isPresent() ? Path.of("") : file.resolveSibling(""), all, stored);
        document.source.files().filesRead().add(file);
        return document;
    }

    /** Reads a case from text. The name stands for it in messages; tables are found from the working directory. */
    public static CaseDocument parse(String name, String text) {
        return of(SourceText.of(name, text), Path.of(""), List.of(), Optional.empty());
    }

    private static CaseDocument of(
            SourceText source, Path directory, List<String> overrides, Optional<StoredCase> stored) {
        String start = "A case is YAML with keys such as 'fluid:' and 'heater:'; 'spraycool init' writes one.";
        Node root = YamlReader.file(source)
                .orElseThrow(() -> Place.of(source.name()).error("the file is empty", start));
        if (!(root instanceof Node.Mapping)) {
            throw root.origin().error("this is not a case: it has no keys", start);
        }
        List<Assignment> sets = overrides.stream()
                .map(text -> Assignment.of("--set", text, "a value", "nozzles.0.inclination=40 deg"))
                .toList();
        List<String> keys = sets.stream().map(Assignment::key).toList();
        TableFiles files = new TableFiles(directory, ConcurrentHashMap.newKeySet());
        CaseDocument document =
                new CaseDocument(new Source(source.name(), files, keys, stored), root, List.of(), Map.of());
        for (Assignment set : sets) {
            document = document.replace(set.key(), set.value(), "--set ", false);
        }
        // Tables come last, so that an override can stand in for one that is missing.
        List<TableUsage> tables = new ArrayList<>();
        return new CaseDocument(
                document.source, files.inline(CaseSection.KIND, document.root, tables::add), tables, Map.of());
    }

    /** The file's path as it was given, or the name given to {@link #parse}. */
    public String name() {
        return source.name();
    }

    /** What was understood of the tables that were read when this was loaded, and of the power maps. */
    public List<TableUsage> tables() {
        List<TableUsage> all = new ArrayList<>(tables);
        try {
            toCase().heater().map(PowerMapSection::usage).ifPresent(all::addAll);
        } catch (InputException e) {
            // The study reports this, unless it supplies what is missing, as a sweep may.
        }
        return all;
    }

    /** The keys that the overrides named when this was loaded. */
    public List<String> overriddenKeys() {
        return source.overriddenKeys();
    }

    /** The case's own file, and every file that it or a changed copy has named. */
    public Set<Path> filesRead() {
        return Set.copyOf(source.files().filesRead());
    }

    /** Present if the case was read from a {@code results.h5}. */
    public Optional<StoredCase> stored() {
        return source.stored();
    }

    /** Whether a key is given, and by the file rather than by an override. */
    boolean isFromFile(String key) {
        Node node = follow(key).node();
        return node != null && node.origin().source().equals(name());
    }

    /** Checks every key and value, and makes the records. */
    public Case toCase() {
        return toCase(any -> {});
    }

    /** The same, with a further check whose {@link InvalidCaseException} is placed at its key. */
    public Case toCase(Consumer<Case> check) {
        try {
            Case given = CaseSection.KIND.read(Value.root(root, CaseSection.KIND, new Expansions()));
            check.accept(given);
            return given;
        } catch (InvalidCaseException e) {
            throw locate(e);
        }
    }

    /** The case with no nozzles but those of one item, such as {@code nozzles.1}. */
    public Case withOnly(String item) {
        // While the overrides are applied, the tables are not yet read.
        CaseDocument whole = withRoot(source.files().inline(CaseSection.KIND, root, usage -> {}), Map.of());
        return whole.with("nozzles", "[" + valueAt(item).orElseThrow() + "]").toCase();
    }

    /**
     * A copy with one key replaced or added. The value is YAML; {@code null} removes the key. If only one of a nozzle's
     * flow and pressure drop is changed, the other follows, as {@link ChangedNozzle} describes.
     */
    public CaseDocument with(String key, String valueText) {
        return replace(key, valueText, "", true);
    }

    /** A copy with a numeric key set to exactly this value, in SI with temperatures in kelvin and angles in radians. */
    public CaseDocument with(String key, double si) {
        return with(key, Quantity.exactText(si, dimensionOf(key).orElseThrow()));
    }

    /** The key's value as YAML that {@link #with} takes, or else its default; empty if it has neither. */
    public Optional<String> valueAt(String key) {
        KeyPath path = follow(key);
        return Optional.ofNullable(path.node()).map(YamlWriter::oneLine).or(path::defaultText);
    }

    /** The number and unit at a key, or else its default; empty if it has neither, or is not a single number. */
    public Optional<Quantity> quantityAt(String key) {
        KeyPath path = follow(key);
        Optional<String> text = path.node() instanceof Node.Scalar given
                ? Optional.of(given.text())
                : path.defaultText().filter(any -> path.node() == null);
        try {
            return text.flatMap(number -> dimensionOf(key).map(dimension -> Quantity.parse(number, dimension)));
        } catch (UnitException reportedByTheReader) {
            return Optional.empty();
        }
    }

    /** The same for every spelling of a key: its items go by their index. */
    public String nameOf(String key) {
        return follow(key).name();
    }

    /** What a key measures, whether it is given or not; empty if it does not take a number. */
    public Optional<Dimension> dimensionOf(String key) {
        return follow(key).kind().as(QuantityKind.class).map(QuantityKind::dimension);
    }

    /** The bounds that the reader sets on a numeric key; empty if it does not take a number. */
    public Optional<Bounds> boundsOf(String key) {
        Kind<?> kind = follow(key).kind();
        return kind.as(QuantityKind.class)
                .map(number -> new Bounds(number.min(), number.max(), kind instanceof CountKind));
    }

    /** Limits in SI, infinite where there is none. A limit itself may be refused, as zero is for a flow. */
    public record Bounds(double min, double max, boolean whole) {}

    /** YAML that repeats this case with no other file: overrides applied, aliases expanded and tables written in. */
    public String resolvedText() {
        return YamlWriter.document(root);
    }

    /** Text by which a sweep's journal knows its case. It stays the same from release to release. */
    public String identity() {
        return PowerMapSection.withoutUsualOrientation(resolvedText());
    }

    /** Places an error from the solver's checks at the line of its key, or else of that key's nearest ancestor. */
    public InputException locate(InvalidCaseException fault) {
        Expansions expansions = new Expansions();
        try {
            CaseSection.KIND.read(Value.root(root, CaseSection.KIND, expansions));
        } catch (InvalidCaseException | InputException e) {
            // The error can still be located in a case that does not read to its end.
        }

        String key = expansions.written(fault.key());
        return KeyPath.nearest(root, key)
                .error((key.isEmpty() ? "" : key + ": ") + fault.getMessage(), fault.suggestion());
    }

    private CaseDocument replace(String key, String valueText, String flag, boolean readTables) {
        Place origin = SourceText.of(flag + key + "=" + valueText, valueText).at(0);
        KeyPath path = KeyPath.follow(root, key, origin);
        Node value = YamlReader.argument(origin.text())
                .orElseThrow(() -> origin.error(
                        "no value is given", "Give " + path.kind().summary() + "; or null to remove the key."));
        boolean removed = value instanceof Node.Scalar scalar && scalar.isNull();
        value = readTables ? source.files().inline(path.kind(), value, usage -> {}) : value;
        Node changed = path.replaced(removed ? null : value, origin);

        String name = path.name();
        Map<String, ChangedNozzle> nozzles = new HashMap<>(changedNozzles);
        Matcher linked = ChangedNozzle.LINKED.matcher(name);
        String item = linked.matches() ? linked.group(1) : name;
        // A flow or a pattern may be removed on the way to another form of it, so only other removals start afresh.
        if (!linked.matches() || (removed && !linked.group(2).matches("flow_rate.*|pattern"))) {
            // Removing an item renumbers the others.
            boolean all = name.equals("nozzles") || (removed && name.matches("nozzles\\.\\d+"));
            nozzles.keySet().removeIf(each -> all || each.equals(item));
            return withRoot(changed, nozzles);
        }
        ChangedNozzle nozzle = nozzles.getOrDefault(item, new ChangedNozzle(item, asWritten(), List.of()))
                .stating(linked.group(2), asWritten());
        nozzles.put(item, nozzle);
        return nozzle.follow(withRoot(changed, nozzles));
    }

    /** A copy with a single value, or {@code null}, that follows from another change. */
    CaseDocument following(String key, String text) {
        Node.Scalar value = new Node.Scalar(Place.of("following the change, " + key + "=" + text), text, true);
        return withRoot(follow(key).replaced(value.isNull() ? null : value, value.origin()), changedNozzles);
    }

    private KeyPath follow(String key) {
        return KeyPath.follow(root, key, Place.of(key));
    }
}

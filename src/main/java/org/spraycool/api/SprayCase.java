package org.spraycool.api;

import java.nio.file.Path;
import java.util.Optional;
import org.spraycool.format.casefile.CaseDocument;
import org.spraycool.units.Dimension;
import org.spraycool.units.Quantity;

/**
 * A case, with the keys and units of a case file. It is immutable, and threads may share it. Its values are checked
 * when it is solved, so it may be incomplete between one change and the next. Bad input is a {@link BadInputException}.
 */
public final class SprayCase {
    private final CaseDocument document;

    private SprayCase(CaseDocument document) {
        this.document = document;
    }

    /** Reads a case file and the tables that it names, or the case that a {@code results.h5} holds. */
    public static SprayCase load(Path file) {
        return new SprayCase(Faults.translated(() -> CaseDocument.load(file)));
    }

    /** Reads a case from YAML. Tables that it names are found from the working directory. */
    public static SprayCase parse(String yaml) {
        return new SprayCase(Faults.translated(() -> CaseDocument.parse("case", yaml)));
    }

    /**
     * A copy with one key replaced or added, as {@code --set} does.
     *
     * @param key a dotted path, such as {@code nozzles.0.inclination} or {@code heater.parts.cartridge.power}
     * @param value YAML, with its unit: {@code "40 deg"}
     */
    public SprayCase with(String key, String value) {
        return new SprayCase(Faults.translated(() -> document.with(key, value)));
    }

    /** A copy with one key set to a number in a unit, which is empty for a pure number. No locale enters it. */
    public SprayCase with(String key, double value, String unit) {
        return with(key, (Quantity.exactText(value, Dimension.NUMBER) + " " + unit).strip());
    }

    /** A copy without a key or an item of a list. */
    public SprayCase without(String key) {
        return with(key, "null");
    }

    /** The key's value as YAML, or else its default; empty if it has neither. */
    public Optional<String> value(String key) {
        return Faults.translated(() -> document.valueAt(key));
    }

    /** YAML that repeats this case with no other file. */
    public String toYaml() {
        return document.resolvedText();
    }

    CaseDocument document() {
        return document;
    }
}

package org.spraycool.study.sweep.input;

import java.security.MessageDigest;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.commons.codec.digest.DigestUtils;
import org.spraycool.base.InvalidCaseException;
import org.spraycool.base.Text;
import org.spraycool.format.casefile.CaseDocument;
import org.spraycool.format.text.InputException;
import org.spraycool.simulation.Case;
import org.spraycool.simulation.Simulation;
import org.spraycool.study.sweep.Rows;
import org.spraycool.study.sweep.Rows.Setting;
import org.spraycool.units.Quantity;

/**
 * A case and the rows that vary it. Any thread may use it.
 *
 * @param spelledOut the YAML of each key and text so far, so that a table that the rows name is read once
 */
public record Variation(CaseDocument file, Rows rows, Map<List<String>, String> spelledOut) {
    public static final int MOST_POINTS = 1_000_000;

    public Variation(CaseDocument file, Rows rows) {
        this(file, rows, new ConcurrentHashMap<>());
        requireApart(file, rows.keys());
    }

    /** A row as YAML that needs no other file. */
    public List<String> yaml(int index) {
        return rows.settings().stream()
                .map(column -> yaml(column.name(), column.at().apply(index)))
                .toList();
    }

    private String yaml(String key, Setting setting) {
        String text = setting.text();
        if (text.isEmpty()) {
            return Quantity.exactText(setting.si(), file.dimensionOf(key).orElseThrow());
        } else if (setting.isNumber() || text.matches("(?i)null|~")) {
            return text;
        }
        return spelledOut.computeIfAbsent(
                List.of(key, text),
                named -> file.with(key, text)
                        .valueAt(key)
                        .filter(yaml -> yaml.startsWith("[") || yaml.startsWith("{"))
                        .orElse(text));
    }

    /** A row's case, or an {@link InvalidCaseException}. */
    public Case caseAt(int index) {
        return caseOf(file, rows.keys(), yaml(index));
    }

    public static Case caseOf(CaseDocument file, List<String> keys, List<String> values) {
        try {
            return applied(file, keys, values).toCase();
        } catch (InputException e) {
            // Without its place, which differs between the user's file and a cluster's copy of it.
            throw new InvalidCaseException("", e.problem(), e.suggestion());
        }
    }

    static CaseDocument applied(CaseDocument file, List<String> keys, List<String> values) {
        CaseDocument changed = file;
        for (int key = 0; key < keys.size(); key++) {
            changed = changed.with(keys.get(key), values.get(key));
        }
        return changed;
    }

    /** If no point at all is valid the fault is in the case or the command, and the first point's is thrown. */
    public void requireValidPoint(Simulation simulation) {
        InputException first = null;
        for (int index = 0; index < rows.size(); index++) {
            try {
                applied(file, rows.keys(), yaml(index)).toCase(simulation::check);
                return;
            } catch (InputException e) {
                first = first == null ? e : first;
            }
        }
        String none = Text.format(" None of the sweep's %,d points is valid.", rows.size());
        throw Objects.requireNonNull(first).place().error(first.problem(), first.suggestion() + none);
    }

    /** Changes with any key, value or their order. */
    public String rowsDigest() {
        MessageDigest digest = DigestUtils.updateDigest(DigestUtils.getSha256Digest(), String.join("\0", rows.keys()));
        for (int index = 0; index < rows.size(); index++) {
            DigestUtils.updateDigest(digest, "\1" + String.join("\0", yaml(index)));
        }
        return HexFormat.of().formatHex(digest.digest());
    }

    /** The bounds of a key, which must be a number that can vary smoothly. */
    public static CaseDocument.Bounds bounds(CaseDocument file, String key) {
        return file.boundsOf(key)
                .filter(bounds -> !bounds.whole())
                .orElseThrow(() -> InputException.of(
                        "this is not a number that can vary smoothly",
                        "Name a single number, such as nozzles.0.position.2. For names and counts, use"
                                + " 'sweep --vary'."));
    }

    public static void requireApart(CaseDocument file, List<String> keys) {
        for (int later = 0; later < keys.size(); later++) {
            String key = keys.get(later);
            for (String earlier : keys.subList(0, later)) {
                InputException.require(
                        areApart(file, earlier, key), key + " sets the same value as " + earlier, "Vary no key twice.");
            }
        }
    }

    /** Two spellings of one key, or a key inside another, would leave a column that the points do not obey. */
    public static boolean areApart(CaseDocument file, String earlier, String later) {
        String first = file.nameOf(earlier) + ".";
        String second = file.nameOf(later) + ".";
        return !first.startsWith(second) && !second.startsWith(first);
    }
}

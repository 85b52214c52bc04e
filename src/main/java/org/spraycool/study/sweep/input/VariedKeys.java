package org.spraycool.study.sweep.input;

import java.util.List;
import org.spraycool.format.casefile.CaseDocument;
import org.spraycool.format.text.InputException;

/** Checks on the case keys that a study is asked to vary. */
public final class VariedKeys {
    private VariedKeys() {}

    /** The bounds of a key, which must be a number that can vary smoothly. */
    public static CaseDocument.Bounds bounds(CaseDocument file, String key) {
        return file.boundsOf(key)
                .filter(bounds -> !bounds.whole())
                .orElseThrow(
                        () -> InputException.of(
                                "this is not a number that can vary smoothly",
                                "Name a single number, such as nozzles.0.position.2. For names and counts, use 'sweep --vary'."));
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

package org.spraycool.format.casefile.key;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.spraycool.format.text.InputException;
import org.spraycool.format.text.Place;
import org.spraycool.format.text.Spelling;

/** Every declared key of a case, in the order of the case reference. */
public final class CaseKeys {
    private CaseKeys() {}

    /** By their whole paths, in which {@code []} stands for any item of a list. */
    public static Map<String, Key<?>> in(Kind<?> kind, String path) {
        Map<String, Key<?>> found = new LinkedHashMap<>();
        for (Key<?> key : kind.keys()) {
            String keyPath = path.isEmpty() ? key.name() : path + "." + key.name();
            found.put(keyPath, key);
            found.putAll(in(key.kind(), keyPath));
        }
        kind.item(0).ifPresent(item -> found.putAll(in(item, path + "[]")));
        return found;
    }

    /** Says what may have been meant by a key that is not declared. */
    public static InputException unknown(Kind<?> root, String parent, String name, Place origin, List<Key<?>> allowed) {
        String problem = "unknown key '" + name + "'" + (parent.isEmpty() ? "" : " in " + parent);
        if (name.matches("(?s)\\d.*")) {
            return origin.error(problem, "Inside braces a comma starts a new key: write numbers with a decimal point.");
        } else if (name.contains(":") || name.contains("=")) {
            return origin.error(problem, "Write 'key: value', with a space after the colon.");
        }
        List<String> homes = in(root, "").keySet().stream()
                .filter(path -> ("." + path).endsWith("." + name))
                .toList();
        String elsewhere = homes.isEmpty() || homes.size() > 3
                ? ""
                : "There is " + String.join(" and ", homes) + ": check the indentation, or give the whole path. ";
        return origin.error(problem, elsewhere + Spelling.advice(name, "Keys here", Key.names(allowed)));
    }
}

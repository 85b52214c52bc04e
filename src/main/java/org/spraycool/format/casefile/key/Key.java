package org.spraycool.format.casefile.key;

import java.util.List;
import java.util.Optional;

/** The one declaration of a key. Reading, suggestions, the JSON Schema and the reference page all follow from it. */
public record Key<T>(String name, Kind<T> kind, boolean required, Optional<String> defaultText, String description) {
    public static <T> Key<T> required(String name, Kind<T> kind, String description) {
        return new Key<>(name, kind, true, Optional.empty(), description);
    }

    public static <T> Key<T> optional(String name, Kind<T> kind, String description) {
        return new Key<>(name, kind, false, Optional.empty(), description);
    }

    /** The default is a single value, as a user would type it. */
    public static <T> Key<T> withDefault(String name, Kind<T> kind, String defaultText, String description) {
        return new Key<>(name, kind, false, Optional.of(defaultText), description);
    }

    public static Optional<Key<?>> among(List<Key<?>> keys, String name) {
        return keys.stream().filter(key -> key.name.equals(name)).findFirst();
    }

    static List<String> names(List<Key<?>> keys) {
        return keys.stream().map(Key::name).toList();
    }
}

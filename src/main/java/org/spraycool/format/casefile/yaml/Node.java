package org.spraycool.format.casefile.yaml;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.spraycool.format.text.Place;

/** Immutable YAML with aliases resolved. A changed copy of a document shares all untouched nodes with its original. */
public sealed interface Node {
    Place origin();

    /** A single value; {@code plain} if it was not in quotes. */
    record Scalar(Place origin, String text, boolean plain) implements Node {
        public boolean isNull() {
            return plain && (text.isEmpty() || text.equals("~") || text.equals("null"));
        }
    }

    /** A list. */
    record Sequence(Place origin, List<Node> items) implements Node {}

    /** Keys with their values, in the order written. */
    record Mapping(Place origin, Map<String, Entry> entries) implements Node {
        public @Nullable Entry entry(String name) {
            return entries.get(name);
        }
    }

    /** A key, where it stands, and its value. */
    record Entry(String name, Place origin, Node value) {
        /** What a message about this entry points at: a single value itself, but the key of a block. */
        public Place focus() {
            return value instanceof Scalar scalar && !scalar.isNull() ? value.origin() : origin;
        }
    }
}

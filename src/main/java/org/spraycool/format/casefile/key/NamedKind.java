package org.spraycool.format.casefile.key;

import java.util.LinkedHashMap;
import java.util.Map;
import org.spraycool.format.casefile.yaml.Node;

/** Values of one kind under names of the user's choice, in the order written. */
public record NamedKind<T>(Kind<T> valueKind) implements Kind<Map<String, T>> {
    @Override
    public Map<String, T> read(Value value) {
        if (!(value.node() instanceof Node.Mapping mapping)) {
            throw value.wrongForm(this);
        }
        Map<String, T> values = new LinkedHashMap<>();
        for (Node.Entry entry : mapping.entries().values()) {
            if (!entry.name().matches("[\\p{L}_][\\p{L}\\d_]*")) {
                throw value.child(entry)
                        .error(
                                "'" + entry.name() + "' is not a name",
                                "Write 'name: value', with a space after the colon and a decimal point.");
            }
            values.put(entry.name(), valueKind.read(value.child(entry)));
        }
        return values;
    }

    @Override
    public boolean fits(Node node) {
        return node instanceof Node.Mapping;
    }

    @Override
    public String summary() {
        return "names, each with " + valueKind.summary();
    }
}

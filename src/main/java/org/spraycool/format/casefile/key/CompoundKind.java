package org.spraycool.format.casefile.key;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.spraycool.format.casefile.yaml.Node;

/** A kind that is made of others. {@link Kind}'s methods make them. */
public record CompoundKind<T>(Form form, List<Kind<?>> parts, Supplier<String> words, Function<Value, T> reader)
        implements Kind<T> {
    /** How the parts are written. */
    public enum Form {
        ANY_OF,
        LIST,
        NAMED
    }

    @Override
    public T read(Value value) {
        if (!fits(value.node())) {
            throw value.wrongForm(this);
        }
        return reader.apply(value);
    }

    @Override
    public String summary() {
        return words.get();
    }

    @Override
    public List<Kind<?>> delegates() {
        return form == Form.ANY_OF ? parts : List.of();
    }

    @Override
    public boolean fits(Node node) {
        return switch (form) {
            case ANY_OF -> parts.stream().anyMatch(kind -> kind.fits(node));
            case LIST -> node instanceof Node.Sequence;
            case NAMED -> node instanceof Node.Mapping;
        };
    }

    @Override
    public Optional<Kind<?>> item(int index) {
        return form == Form.LIST ? Optional.of(parts.get(0)) : Kind.super.item(index);
    }
}

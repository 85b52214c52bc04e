package org.spraycool.format.casefile.key;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.spraycool.format.casefile.yaml.Node;

/** A block of declared keys that makes one record. */
public record KeySection<T>(Function<SectionValues, T> builder, List<Key<?>> keys, Optional<Key<?>> shorthand)
        implements Kind<T> {
    public static <T> KeySection<T> of(Function<SectionValues, T> builder, Key<?>... keys) {
        return new KeySection<>(builder, List.of(keys), Optional.empty());
    }

    /** Lets a single value stand for the block with this key alone. */
    public KeySection<T> orJust(Key<?> key) {
        return new KeySection<>(builder, keys, Optional.of(key));
    }

    @Override
    public T read(Value value) {
        if (!(spelledOut(value.node()) instanceof Node.Mapping mapping)) {
            throw value.wrongForm(this);
        }
        for (Node.Entry entry : mapping.entries().values()) {
            if (Key.among(keys, entry.name()).isEmpty()) {
                throw CaseKeys.unknown(value.rootKind(), value.path(), entry.name(), entry.origin(), keys);
            }
        }
        return builder.apply(new SectionValues(value, mapping));
    }

    /** The block that a single value stands for, as {@code material: copper} does; any other node as it is. */
    public Node spelledOut(Node node) {
        if (node instanceof Node.Scalar scalar && !scalar.isNull() && shorthand.isPresent()) {
            String name = shorthand.get().name();
            return new Node.Mapping(node.origin(), Map.of(name, new Node.Entry(name, node.origin(), node)));
        }
        return node;
    }

    @Override
    public boolean fits(Node node) {
        return node instanceof Node.Mapping || (node instanceof Node.Scalar && shorthand.isPresent());
    }

    @Override
    public String summary() {
        return "keys (" + String.join(", ", Key.names(keys)) + ")"
                + (shorthand.isPresent() ? ", or the " + shorthand.get().name() + " alone" : "");
    }
}

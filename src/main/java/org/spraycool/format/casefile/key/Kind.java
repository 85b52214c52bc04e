package org.spraycool.format.casefile.key;

import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import org.spraycool.format.casefile.yaml.Node;

/** A kind of value: how it is read, how it is described, and what lies inside it. */
public interface Kind<T> {
    T read(Value value);

    /** What to write, as in "a length above 0 mm". */
    String summary();

    /** The kinds that this one passes a value on to. Its form and its contents are then theirs. */
    default List<Kind<?>> delegates() {
        return List.of();
    }

    /** Whether the node has this kind's form: a single value, a list or keys. */
    default boolean fits(Node node) {
        return delegates().isEmpty()
                ? node instanceof Node.Scalar
                : delegates().stream().anyMatch(kind -> kind.fits(node));
    }

    /** This kind, or the first of its delegates, that is of a class. */
    default <K> Optional<K> as(Class<K> type) {
        return type.isInstance(this)
                ? Optional.of(type.cast(this))
                : delegates().stream().flatMap(kind -> kind.as(type).stream()).findFirst();
    }

    /** The keys directly inside it. */
    default List<Key<?>> keys() {
        return delegates().stream().flatMap(kind -> kind.keys().stream()).toList();
    }

    /** The kind of the item at an index, if this is a list. */
    default Optional<Kind<?>> item(int index) {
        return delegates().stream().flatMap(kind -> kind.item(index).stream()).findFirst();
    }

    /** Any number of values of this kind. */
    default Kind<List<T>> list() {
        return new ListKind<>(this);
    }

    /** The same kind, with what is read passed through a function that may refuse it. */
    default <R> Kind<R> map(BiFunction<T, Value, R> function) {
        return new MappedKind<>(this, function);
    }
}

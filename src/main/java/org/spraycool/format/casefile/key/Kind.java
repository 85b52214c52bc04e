package org.spraycool.format.casefile.key;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import org.spraycool.format.casefile.key.CompoundKind.Form;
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
        return node instanceof Node.Scalar;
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
        return new CompoundKind<>(
                Form.LIST,
                List.of(this),
                () -> "a list, each item starting with '- '",
                value -> value.items(this).stream().map(this::read).toList());
    }

    /** Values of this kind under names of the user's choice, in the order written. */
    default Kind<Map<String, T>> named() {
        return new CompoundKind<>(Form.NAMED, List.of(this), () -> "names, each with " + summary(), value -> {
            Map<String, T> values = new LinkedHashMap<>();
            ((Node.Mapping) value.node()).entries().forEach((name, entry) -> {
                if (!name.matches("[\\p{L}_][\\p{L}\\d_]*")) {
                    String advice = "Write 'name: value', with a space after the colon and a decimal point.";
                    throw value.child(entry).error("'" + name + "' is not a name", advice);
                }
                values.put(name, read(value.child(entry)));
            });
            return values;
        });
    }

    /** The same kind, with what is read passed through a function that may refuse it. */
    default <R> Kind<R> map(BiFunction<T, Value, R> function) {
        return new CompoundKind<>(
                Form.ANY_OF, List.of(this), this::summary, value -> function.apply(read(value), value));
    }

    /** Two kinds that are told apart by their form, such as a word or a vector. */
    static <T> Kind<T> either(Kind<? extends T> first, Kind<? extends T> second) {
        return new CompoundKind<>(
                Form.ANY_OF,
                List.of(first, second),
                () -> first.summary() + "; or " + second.summary(),
                value -> first.fits(value.node()) ? first.read(value) : second.read(value));
    }
}

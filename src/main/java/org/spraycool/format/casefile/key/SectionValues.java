package org.spraycool.format.casefile.key;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.Stream;
import org.spraycool.format.casefile.yaml.Node;
import org.spraycool.format.text.InputException;

/** The values given in one section, read by their keys. */
public record SectionValues(Value section, Node.Mapping mapping) {
    public boolean has(Key<?> key) {
        return mapping.entry(key.name()) != null;
    }

    /** Whether the key named a file, whose lines now stand in its place. */
    public boolean isFromFile(Key<?> key) {
        Node.Entry entry = mapping.entry(key.name());
        return entry != null
                && entry.value() instanceof Node.Sequence lines
                && lines.items().stream()
                        .anyMatch(line ->
                                !line.origin().text().equals(lines.origin().text()));
    }

    /** The value, or else the default; an error if there is neither. */
    public <T> T get(Key<T> key) {
        Node.Entry entry = mapping.entry(key.name());
        if (entry == null) {
            String text = key.defaultText()
                    .orElseThrow(() -> error(
                            "the key '" + key.name() + "' is missing",
                            "Add it, as " + key.kind().summary() + ". " + key.description()));
            entry = new Node.Entry(key.name(), section.origin(), new Node.Scalar(section.origin(), text, true));
        }
        return key.kind().read(section.child(entry));
    }

    public <T> Optional<T> find(Key<T> key) {
        return has(key) ? Optional.of(get(key)) : Optional.empty();
    }

    public OptionalDouble number(Key<Double> key) {
        return has(key) ? OptionalDouble.of(get(key)) : OptionalDouble.empty();
    }

    public <T> List<T> list(Key<List<T>> key) {
        return has(key) ? get(key) : List.of();
    }

    /** Joins the copies that the items of a list stand for, and notes which came from which. */
    public <T> List<T> flatten(Key<?> list, List<List<T>> groups) {
        return section.expansions().flatten(section.pathTo(list.name()), groups);
    }

    /** The same for a list that may be absent, given the copies of one item. */
    public <I, T> List<T> expand(Key<List<I>> list, Function<I, List<T>> copies) {
        return flatten(list, list(list).stream().map(copies).toList());
    }

    public void admitCopies(Key<?> key, long count) {
        String problem = "the patterns make more than " + Expansions.MOST_COPIES + " copies in all";
        require(section.expansions().admit(count), key, problem, "Use fewer or smaller patterns.");
    }

    public void requireOneOf(Key<?>... keys) {
        allowOneOf(keys);
        requireAnyOf(keys);
    }

    public void requireAnyOf(Key<?>... keys) {
        if (Stream.of(keys).noneMatch(this::has)) {
            throw error("'" + String.join("' or '", Key.names(List.of(keys))) + "' is missing", "Add one of them.");
        }
    }

    /** Refuses mutually exclusive keys. The error points at the later one, which is the override if there is one. */
    public void allowOneOf(Key<?>... keys) {
        List<Node.Entry> given = mapping.entries().values().stream()
                .filter(entry -> Key.among(List.of(keys), entry.name()).isPresent())
                .toList();
        if (given.size() > 1) {
            Node.Entry later = given.get(1);
            String first = given.get(0).name();
            String advice = later.origin().line() == 0
                    ? "Remove the other with --set " + section.pathTo(first) + "=null."
                    : "Keep one of the two.";
            throw section.child(later).error("'" + first + "' and '" + later.name() + "' cannot both be given", advice);
        }
    }

    /** Refuses keys that have no effect unless another is given. */
    public void allowOnlyWith(Key<?> needed, Key<?>... keys) {
        if (!has(needed)) {
            refuse("this key needs a " + needed.name(), "Add '" + needed.name() + "', or remove this key.", keys);
        }
    }

    /** Refuses keys that would have no effect here, so that none is silently ignored. */
    public void refuse(String problem, String suggestion, Key<?>... keys) {
        for (Key<?> key : keys) {
            require(!has(key), key, problem, suggestion);
        }
    }

    /** Refuses a key unless the condition holds. */
    public void require(boolean holds, Key<?> key, String problem, String suggestion) {
        if (!holds) {
            throw error(key, problem, suggestion);
        }
    }

    public InputException error(String problem, String suggestion) {
        return section.error(problem, suggestion);
    }

    public InputException error(Key<?> key, String problem, String suggestion) {
        Node.Entry entry = mapping.entry(key.name());
        return entry == null ? error(problem, suggestion) : section.child(entry).error(problem, suggestion);
    }
}

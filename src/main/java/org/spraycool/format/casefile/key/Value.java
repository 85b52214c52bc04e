package org.spraycool.format.casefile.key;

import java.util.List;
import java.util.stream.IntStream;
import org.spraycool.format.casefile.yaml.Node;
import org.spraycool.format.text.InputException;
import org.spraycool.format.text.Place;

/** A node being read, with its dotted path and the place that a message about it points at. */
public record Value(String path, Node node, Place origin, Kind<?> rootKind, Expansions expansions) {
    public static Value root(Node node, Kind<?> kind, Expansions expansions) {
        return new Value("", node, node.origin(), kind, expansions);
    }

    /** A single value that stands in no case, as an option's does. */
    public static Value of(String name, String text) {
        Place nowhere = Place.of("");
        return new Value(name, new Node.Scalar(nowhere, text, false), nowhere, TextKind.FREE, new Expansions());
    }

    Value child(Node.Entry entry) {
        return new Value(pathTo(entry.name()), entry.value(), entry.focus(), rootKind, expansions);
    }

    /** An item of this value, which must be a list. */
    public Value item(int index) {
        Node item = ((Node.Sequence) node).items().get(index);
        return new Value(pathTo(Integer.toString(index)), item, item.origin(), rootKind, expansions);
    }

    /** The items of a list; an error if this value, of the given kind, is not one. */
    List<Value> items(Kind<?> kind) {
        if (node instanceof Node.Sequence list) {
            return IntStream.range(0, list.items().size()).mapToObj(this::item).toList();
        }
        throw wrongForm(kind);
    }

    String pathTo(String name) {
        return path.isEmpty() ? name : path + "." + name;
    }

    public InputException error(String problem, String suggestion) {
        return origin.error(path.isEmpty() ? problem : path + ": " + problem, suggestion);
    }

    /** The text of a single value. */
    public String text(Kind<?> kind) {
        if (node instanceof Node.Scalar scalar && !scalar.isNull()) {
            return scalar.text().strip();
        }
        throw wrongForm(kind);
    }

    InputException wrongForm(Kind<?> kind) {
        String found;
        if (node instanceof Node.Scalar scalar) {
            found = scalar.isNull() ? "no value is given" : "'" + scalar.text() + "' does not fit here";
        } else {
            found = node instanceof Node.Sequence ? "a list does not fit here" : "keys do not fit here";
        }
        return error(found, "Give " + kind.summary() + ".");
    }
}

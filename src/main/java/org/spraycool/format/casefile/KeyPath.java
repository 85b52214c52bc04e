package org.spraycool.format.casefile;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.spraycool.format.casefile.key.CaseKeys;
import org.spraycool.format.casefile.key.CompoundKind;
import org.spraycool.format.casefile.key.Key;
import org.spraycool.format.casefile.key.KeySection;
import org.spraycool.format.casefile.key.Kind;
import org.spraycool.format.casefile.section.CaseSection;
import org.spraycool.format.casefile.yaml.Node;
import org.spraycool.format.text.InputException;
import org.spraycool.format.text.Place;
import org.spraycool.format.text.Spelling;

/**
 * A dotted path followed through the declared keys and a document together. List items go by index from 0, or by name.
 *
 * @param parent the path without its last word; null for the whole case
 * @param word the last one, with a list's item as its index
 * @param node what is written there, if anything
 */
public record KeyPath(
        @Nullable KeyPath parent,
        String word,
        Kind<?> kind,
        Optional<String> defaultText,
        @Nullable Node node) {
    private static final Pattern INDEX = Pattern.compile("[0-9]{1,9}");

    /** Throws an {@link InputException} at the origin if no case could have this path. */
    static KeyPath follow(Node root, String path, Place origin) {
        KeyPath at = new KeyPath(null, "", CaseSection.KIND, Optional.empty(), root);
        for (String word : words(path)) {
            boolean list = at.kind.item(0).isPresent()
                    && Key.among(at.kind.keys(), word).isEmpty();
            at = list ? at.toItem(word, origin) : at.toKey(word, origin);
        }
        return at;
    }

    /** Where a path's value is written, or else its nearest ancestor; the whole source if there is none. */
    static Place nearest(Node root, String path) {
        Place origin = root.origin().text().at(0);
        Node node = root;
        for (String word : words(path)) {
            Node.Entry entry = node instanceof Node.Mapping mapping ? mapping.entry(word) : null;
            List<Node> items = items(node);
            int index = indexIn(items, word);
            if (entry == null && (index < 0 || index >= items.size())) {
                break;
            }
            node = entry != null ? entry.value() : items.get(index);
            origin = entry != null ? entry.focus() : node.origin();
        }
        return origin;
    }

    /** The index that a word spells, or -1. */
    public static int index(String word) {
        return INDEX.matcher(word).matches() ? Integer.parseInt(word) : -1;
    }

    /** The same for every spelling of the path. */
    String name() {
        return parent == null || parent.parent == null ? word : parent.name() + "." + word;
    }

    /** The document with this path's value replaced, added, or removed if null. */
    Node replaced(@Nullable Node value, Place origin) {
        if (parent == null) {
            return Objects.requireNonNull(value);
        } else if (value == null && node == null) {
            return parent.replaced(parent.node, origin);
        } else if (index(word) >= 0) {
            List<Node> items = new ArrayList<>(items(parent.node));
            if (node != null) {
                items.remove(index(word));
            }
            if (value != null) {
                items.add(index(word), value);
            }
            return parent.replaced(
                    new Node.Sequence(parent.node instanceof Node.Sequence old ? old.origin() : origin, items), origin);
        }
        Node.Mapping keys = parent.keys(origin);
        Map<String, Node.Entry> entries = new LinkedHashMap<>(keys.entries());
        // A block that only changes inside keeps its place.
        entries.compute(
                word,
                (name, old) -> value == null
                        ? null
                        : new Node.Entry(
                                name,
                                old != null && old.value().origin().equals(value.origin()) ? old.origin() : origin,
                                value));
        return parent.replaced(new Node.Mapping(keys.origin(), entries), origin);
    }

    private static String[] words(String path) {
        return path.strip().replace("[", ".").replace("]", "").split("\\.", -1);
    }

    /** The block that is written here, with any shorthand spelled out; or else a new one. */
    private Node.Mapping keys(Place origin) {
        Node block = node != null && kind instanceof KeySection<?> section ? section.spelledOut(node) : node;
        return block instanceof Node.Mapping mapping ? mapping : new Node.Mapping(origin, Map.of());
    }

    private KeyPath toKey(String next, Place origin) {
        List<Key<?>> keys =
                kind instanceof CompoundKind<?> named && named.form() == CompoundKind.Form.NAMED && index(next) < 0
                        ? List.of(Key.optional(next, named.parts().get(0), ""))
                        : kind.keys();
        if (keys.isEmpty()) {
            throw origin.error(
                    name() + " has no keys inside it", "Set " + name() + " itself, to " + kind.summary() + ".");
        }
        Key<?> key =
                Key.among(keys, next).orElseThrow(() -> CaseKeys.unknown(CaseSection.KIND, name(), next, origin, keys));
        Node.Entry entry = keys(origin).entry(next);
        return new KeyPath(this, next, key.kind(), key.defaultText(), entry == null ? null : entry.value());
    }

    private KeyPath toItem(String next, Place origin) {
        List<Node> items = items(node);
        int index = indexIn(items, next);
        Optional<Kind<?>> item = index < 0 || index > items.size() ? Optional.empty() : kind.item(index);
        if (item.isEmpty()) {
            List<String> names = names(items).filter(name -> !name.isEmpty()).toList();
            String byIndex = items.isEmpty()
                    ? "The list is empty; 0 adds its first item."
                    : "Items count from 0, as in " + name() + ".0, and the last is " + (items.size() - 1) + ".";
            throw origin.error(
                    name() + " has no item '" + next + "'",
                    byIndex + (names.isEmpty() ? "" : " " + Spelling.advice(next, "Names", names)));
        }
        Node written = index < items.size() ? items.get(index) : null;
        return new KeyPath(this, Integer.toString(index), item.get(), Optional.empty(), written);
    }

    private static List<Node> items(@Nullable Node node) {
        return node instanceof Node.Sequence list ? list.items() : List.of();
    }

    private static int indexIn(List<Node> items, String word) {
        return index(word) >= 0 || word.isEmpty()
                ? index(word)
                : names(items).toList().indexOf(word);
    }

    /** Empty for an item that has none. */
    private static Stream<String> names(List<Node> items) {
        return items.stream()
                .map(item -> item instanceof Node.Mapping mapping ? mapping.entry("name") : null)
                .map(name -> name != null && name.value() instanceof Node.Scalar text ? text.text() : "");
    }
}

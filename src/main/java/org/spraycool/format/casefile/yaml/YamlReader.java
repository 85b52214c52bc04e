package org.spraycool.format.casefile.yaml;

import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.snakeyaml.engine.v2.api.LoadSettings;
import org.snakeyaml.engine.v2.api.lowlevel.Compose;
import org.snakeyaml.engine.v2.exceptions.Mark;
import org.snakeyaml.engine.v2.exceptions.MarkedYamlEngineException;
import org.snakeyaml.engine.v2.exceptions.ReaderException;
import org.snakeyaml.engine.v2.exceptions.YamlEngineException;
import org.snakeyaml.engine.v2.nodes.MappingNode;
import org.snakeyaml.engine.v2.nodes.NodeTuple;
import org.snakeyaml.engine.v2.nodes.ScalarNode;
import org.snakeyaml.engine.v2.nodes.SequenceNode;
import org.snakeyaml.engine.v2.schema.FailsafeSchema;
import org.spraycool.base.Text;
import org.spraycool.format.text.InputException;
import org.spraycool.format.text.Place;
import org.spraycool.format.text.SourceText;

/** Reads YAML with SnakeYAML Engine, and expands its aliases and merge keys within limits. */
public final class YamlReader {
    private static final int DEEPEST = 32;
    private static final long MOST_FROM_ALIASES = 200_000;

    private final SourceText source;
    private final boolean argument;
    private final Set<Object> seen = Collections.newSetFromMap(new IdentityHashMap<>());
    private long fromAliases;

    private YamlReader(SourceText source, boolean argument) {
        this.source = source;
        this.argument = argument;
    }

    /** The one document in a file; empty if there is nothing but comments. */
    public static Optional<Node> file(SourceText source) {
        return new YamlReader(source, false).read();
    }

    /** The value of a command-line argument, which has no lines to point at. */
    public static Optional<Node> argument(SourceText source) {
        return new YamlReader(source, true).read();
    }

    private Optional<Node> read() {
        // Text pasted from a web page brings no-break spaces, which YAML would take for letters.
        String text = source.text().replace('\u00a0', ' ').replace('\u202f', ' ');
        LoadSettings settings = LoadSettings.builder()
                .setSchema(new FailsafeSchema())
                .setBufferSize(text.length() + 2)
                .setCodePointLimit(Integer.MAX_VALUE)
                .setMaxAliasesForCollections(Integer.MAX_VALUE)
                .setAllowNonScalarKeys(true)
                .build();
        List<Node> documents = new ArrayList<>();
        try {
            new Compose(settings).composeAllFromString(text).forEach(document -> documents.add(node(document, 0)));
        } catch (MarkedYamlEngineException e) {
            throw YamlAdvice.explain(e, origin(e.getProblemMark()), origin(e.getContextMark()));
        } catch (ReaderException e) {
            throw new InputException(
                    argument ? Place.of(source.name()) : source.atIndex(text.indexOf(e.getCodePoint())),
                    Text.format("the character U+%04X is not allowed in YAML", e.getCodePoint()),
                    "Delete it, and save the file as UTF-8.");
        } catch (YamlEngineException | IllegalArgumentException e) {
            throw origin(Optional.empty())
                    .error("this is not valid YAML: " + e.getMessage(), "Check any directive, tag or escape in it.");
        } catch (StackOverflowError e) {
            // The library recurses without a limit of its own.
            throw tooDeep(origin(Optional.empty()));
        }
        documents.removeIf(document ->
                document instanceof Node.Scalar scalar && scalar.text().isEmpty() && scalar.plain());
        if (documents.size() > 1) {
            Place second = documents.get(1).origin();
            throw second.error(
                    "a second YAML document starts here", "Keep one case in a file, and remove the '---' above.");
        }
        return documents.stream().findFirst();
    }

    private Node node(org.snakeyaml.engine.v2.nodes.Node composed, int depth) {
        Place origin = origin(composed.getStartMark());
        if (depth > DEEPEST) {
            throw tooDeep(origin);
        }
        if (!seen.add(composed) && ++fromAliases > MOST_FROM_ALIASES) {
            throw origin.error(
                    "the aliases expand to more than " + MOST_FROM_ALIASES + " values",
                    "Remove the aliases of aliases. To repeat a part or a nozzle, give it a 'pattern'.");
        }
        if (composed instanceof ScalarNode scalar) {
            return new Node.Scalar(origin, scalar.getValue(), scalar.isPlain());
        }
        if (composed instanceof SequenceNode list) {
            return new Node.Sequence(
                    origin,
                    list.getValue().stream().map(item -> node(item, depth + 1)).toList());
        }
        return new Node.Mapping(origin, entries((MappingNode) composed, depth + 1));
    }

    private static InputException tooDeep(Place origin) {
        return origin.error(
                "this is nested more than " + DEEPEST + " levels deep",
                "Check the brackets and the indentation, and that no alias stands inside its own anchor.");
    }

    private Map<String, Node.Entry> entries(MappingNode mapping, int depth) {
        Map<String, Node.Entry> entries = new LinkedHashMap<>();
        for (NodeTuple pair : mapping.getValue()) {
            Node key = node(pair.getKeyNode(), depth);
            if (!(key instanceof Node.Scalar name)) {
                throw key.origin().error("a key must be a single word", "Check the brackets and colons here.");
            }
            Node.Entry first = entries.put(
                    name.text(), new Node.Entry(name.text(), key.origin(), node(pair.getValueNode(), depth)));
            if (first != null) {
                String where =
                        argument ? "" : " (first on line " + first.origin().line() + ")";
                throw key.origin()
                        .error(
                                "the key '" + name.text() + "' is repeated" + where,
                                "Keep one of the two. If a new item of a list starts here, begin it with '- '.");
            }
        }
        Node.Entry merge = entries.remove("<<");
        if (merge != null) {
            merge(merge, entries);
        }
        return entries;
    }

    /** The merge key of YAML 1.1, which people still use to vary an anchored part. */
    private static void merge(Node.Entry merge, Map<String, Node.Entry> into) {
        for (Node item : merge.value() instanceof Node.Sequence list ? list.items() : List.of(merge.value())) {
            if (!(item instanceof Node.Mapping mapping)) {
                throw merge.origin().error("'<<' can only merge keys", "Give it an alias, as in '<<: *cartridge'.");
            }
            mapping.entries().forEach(into::putIfAbsent);
        }
    }

    private Place origin(Optional<Mark> mark) {
        return argument || mark.isEmpty()
                ? new Place(source, 0, 0)
                : new Place(source, mark.get().getLine() + 1, mark.get().getColumn() + 1);
    }
}

package org.spraycool.format.casefile.yaml;

import java.util.List;
import org.snakeyaml.engine.v2.api.DumpSettings;
import org.snakeyaml.engine.v2.api.lowlevel.Present;
import org.snakeyaml.engine.v2.api.lowlevel.Serialize;
import org.snakeyaml.engine.v2.common.FlowStyle;
import org.snakeyaml.engine.v2.common.ScalarStyle;
import org.snakeyaml.engine.v2.nodes.MappingNode;
import org.snakeyaml.engine.v2.nodes.NodeTuple;
import org.snakeyaml.engine.v2.nodes.ScalarNode;
import org.snakeyaml.engine.v2.nodes.SequenceNode;
import org.snakeyaml.engine.v2.nodes.Tag;
import org.snakeyaml.engine.v2.schema.FailsafeSchema;

/** Writes nodes as YAML, with values as they were typed. */
public final class YamlWriter {
    private YamlWriter() {}

    public static String document(Node node) {
        return write(node, FlowStyle.BLOCK);
    }

    public static String oneLine(Node node) {
        return node instanceof Node.Scalar text && text.plain()
                ? text.text()
                : write(node, FlowStyle.FLOW).strip();
    }

    private static String write(Node node, FlowStyle style) {
        DumpSettings settings = DumpSettings.builder()
                .setSchema(new FailsafeSchema())
                .setWidth(Integer.MAX_VALUE)
                .setIndicatorIndent(2)
                .setIndentWithIndicator(true)
                .build();
        return new Present(settings)
                .emitToString(new Serialize(settings)
                        .serializeOne(composed(node, style))
                        .iterator());
    }

    /** A list of single values always stands on one line. */
    private static org.snakeyaml.engine.v2.nodes.Node composed(Node node, FlowStyle style) {
        if (node instanceof Node.Scalar text) {
            return scalar(text.text(), text.plain());
        }
        if (node instanceof Node.Sequence list) {
            boolean flat = list.items().stream().allMatch(Node.Scalar.class::isInstance);
            return new SequenceNode(
                    Tag.SEQ,
                    list.items().stream().map(item -> composed(item, style)).toList(),
                    flat ? FlowStyle.FLOW : style);
        }
        List<NodeTuple> pairs = ((Node.Mapping) node)
                .entries().values().stream()
                        .map(entry -> new NodeTuple(scalar(entry.name(), true), composed(entry.value(), style)))
                        .toList();
        return new MappingNode(Tag.MAP, pairs, style);
    }

    private static ScalarNode scalar(String text, boolean plain) {
        return new ScalarNode(
                text.isEmpty() && plain ? Tag.NULL : Tag.STR,
                text,
                plain ? ScalarStyle.PLAIN : ScalarStyle.DOUBLE_QUOTED);
    }
}

package org.spraycool.format.casefile.key;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.spraycool.format.casefile.yaml.Node;
import org.spraycool.format.table.TableUsage;
import org.spraycool.format.text.InputException;
import org.spraycool.format.text.Place;

/**
 * Lines of bare words and numbers, written in the case or held in a file that it names. A line is a list, or one text
 * with spaces between its cells. A file's lines take the place of its name as texts, which keeps a large one compact.
 *
 * @param what the file, as in "a HotSpot floorplan"
 * @param reader gives a file's lines as texts, each with its own place
 */
public record LinesKind(String what, Function<Path, List<Node>> reader)
        implements Kind<List<LinesKind.Line>>, FromFile {
    private static final Pattern SPACES = Pattern.compile("\\s+");
    private static final Pattern NUMBER = Pattern.compile("[+-]?(?:\\d+\\.?\\d*|\\.\\d+)(?:[eE][+-]?\\d+)?");

    /** One line, and the place that a message about it points at. */
    public record Line(List<String> cells, Value place) {
        public boolean isNumber(int cell) {
            return NUMBER.matcher(cells.get(cell)).matches() && Double.isFinite(Double.parseDouble(cells.get(cell)));
        }

        public double number(int cell) {
            return Double.parseDouble(cells.get(cell));
        }

        public void requireCells(int count, String suggestion) {
            if (cells.size() != count) {
                String fault = "column " + (Math.min(cells.size(), count) + 1)
                        + (cells.size() < count ? " is missing" : " is one too many");
                throw error(fault + ": this row has " + cells.size() + " cells, not " + count, suggestion);
            }
        }

        public InputException error(String problem, String suggestion) {
            return place.error(problem, suggestion);
        }
    }

    @Override
    public Node content(Path file, Place named, Consumer<TableUsage> understood) {
        List<Node> lines = reader.apply(file);
        TableUsage.Use use = TableUsage.Use.described("read as", what);
        understood.accept(new TableUsage(file.toString(), OptionalInt.empty(), List.of(use), lines.size(), List.of()));
        return new Node.Sequence(named, lines);
    }

    @Override
    public List<Line> read(Value value) {
        List<Value> items = value.items(this);
        if (items.isEmpty()) {
            throw value.error("there are no rows", "Give " + summary() + ".");
        }
        List<Line> lines = new ArrayList<>();
        for (Value item : items) {
            List<String> cells = item.node() instanceof Node.Sequence
                    ? TextKind.FREE.list().read(item)
                    : List.of(SPACES.split(item.text(this)));
            // Messages count rows from 1, so the path leaves out the index from 0.
            lines.add(new Line(
                    cells, new Value(value.path(), item.node(), item.origin(), value.rootKind(), value.expansions())));
        }
        return lines;
    }

    @Override
    public boolean fits(Node node) {
        return !(node instanceof Node.Mapping);
    }

    @Override
    public String summary() {
        return "the name of " + what + ", or a list of its rows";
    }
}

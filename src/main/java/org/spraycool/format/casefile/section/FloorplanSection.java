package org.spraycool.format.casefile.section;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.spraycool.base.MapArithmetic;
import org.spraycool.base.Text;
import org.spraycool.format.casefile.key.Key;
import org.spraycool.format.casefile.key.LinesKind;
import org.spraycool.format.casefile.key.LinesKind.Line;
import org.spraycool.format.casefile.key.QuantityKind;
import org.spraycool.format.casefile.key.SectionValues;
import org.spraycool.format.casefile.yaml.Node;
import org.spraycool.format.table.CellGrid;
import org.spraycool.format.table.TableOptions;
import org.spraycool.format.text.SourceText;
import org.spraycool.format.text.Spelling;
import org.spraycool.heater.geometry.Shape;
import org.spraycool.heater.geometry.Span;
import org.spraycool.heater.power.Floorplan;
import org.spraycool.heater.power.PowerTrace;
import org.spraycool.units.Dimension;

/** A part's {@code floorplan} and {@code power_trace}, in the formats of the HotSpot simulator. */
final class FloorplanSection {
    private static final int MOST_BLOCKS = 256 * 256;
    private static final int MOST_CHARACTERS = 16 << 20;

    /** The floorplan may differ in size from its box by this share, and is stretched to fit. */
    private static final double FIT = 0.01;

    /** Coordinates are rounded, so a block may share this much of its area with another. */
    private static final double MOST_OVERLAP = 0.05;

    private static final String BLOCK_LINE =
            "A line is 'name width height left-x bottom-y', in metres, with a decimal point.";
    private static final Pattern SPACED = Pattern.compile(",?[\\h;]+");

    /** A name may have a '#' in it, as Core#0 has. A spreadsheet's #N/A or #DIV/0! is a fault, not a comment. */
    private static final Pattern COMMENT =
            Pattern.compile("(?<=^|[\\h,;\"]|\\h[\\d.eE+-]{0,30}\\d)#(?!N/A|[A-Z/0]+[!?](?:$|[\\h,;])).*");

    private static final Pattern QUOTED = Pattern.compile("\"([^\"\\s]*)\"");

    static final Key<List<Line>> FLOORPLAN = Key.optional(
            "floorplan",
            new LinesKind("a HotSpot .flp file", FloorplanSection::lines),
            "In place of `power_map`: named blocks, as `name width height left-x bottom-y` in metres, which together span the box.");
    static final Key<List<Line>> TRACE = Key.optional(
            "power_trace",
            new LinesKind("a HotSpot .ptrace file", FloorplanSection::lines),
            "The blocks' names, then a row of watts for each interval; or rows of `name watts`. Without `trace_interval` a run takes the means. `power` scales their total.");
    static final Key<Double> INTERVAL = Key.optional(
            "trace_interval",
            QuantityKind.positive(Dimension.TIME),
            "How long each row of `power_trace` lasts. A run then follows the trace, even with no `time`. After the last row the trace repeats.");

    private FloorplanSection() {}

    /** Drops comments and empty lines. A spreadsheet's commas or semicolons part the cells as spaces do. */
    private static List<Node> lines(Path file) {
        SourceText source = CellGrid.text(file, TableOptions.NONE);
        if (source.text().length() > MOST_CHARACTERS) {
            throw source.at(0)
                    .error("the file is larger than 16 MiB", "Average neighbouring rows, and lengthen trace_interval.");
        }
        List<Node> lines = new ArrayList<>();
        List<String> texts = source.text().lines().toList();
        for (int index = 0; index < texts.size(); index++) {
            String text = QUOTED.matcher(texts.get(index)).replaceAll("$1");
            text = SPACED.matcher(text.contains("#") ? COMMENT.matcher(text).replaceFirst("") : text)
                    .replaceAll(" ")
                    .strip();
            text = text.contains(" ") ? text : text.replace(',', ' ').strip();
            if (!text.isEmpty()) {
                lines.add(new Node.Scalar(source.at(index + 1), text, false));
            }
        }
        return lines;
    }

    static Floorplan read(SectionValues fields, Shape box) {
        List<Line> lines = fields.get(FLOORPLAN);
        List<Floorplan.Block> blocks = blocks(lines);
        fields.require(!blocks.isEmpty(), FLOORPLAN, "the floorplan has no blocks", BLOCK_LINE);
        Span x = blocks.stream().map(Floorplan.Block::x).reduce(Span::union).orElseThrow();
        Span y = blocks.stream().map(Floorplan.Block::y).reduce(Span::union).orElseThrow();
        fields.require(
                Math.abs(x.length() / box.extent(0).length() - 1) <= FIT
                        && Math.abs(y.length() / box.extent(1).length() - 1) <= FIT,
                FLOORPLAN,
                "the floorplan is " + size(x, y) + ", but the box is " + size(box.extent(0), box.extent(1)),
                "Give the box the floorplan's size. A floorplan's numbers are in metres.");
        Map<String, double[]> unused = powers(fields.get(TRACE));
        // HotSpot matches names in any case.
        Map<String, String> spellings = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
        unused.keySet().forEach(name -> spellings.put(name, name));
        double[][] watts = new double[blocks.size()][];
        for (int block = 0; block < watts.length; block++) {
            String name = blocks.get(block).name();
            double[] column = unused.remove(unused.containsKey(name) ? name : spellings.get(name));
            if (column == null) {
                String near = Spelling.question(Spelling.nearest(name, unused.keySet()));
                String advice = near + "Name every block of the floorplan, with 0 where there is no power.";
                throw fields.error(TRACE, "the trace gives no power for block '" + name + "'", advice);
            }
            watts[block] = column;
        }
        unused.values().removeIf(column -> StatUtils.max(column) == 0);
        List<double[]> rows = IntStream.range(0, watts[0].length)
                .mapToObj(row -> MapArithmetic.of(watts.length, block -> watts[block][row]))
                .toList();
        PowerTrace trace = new PowerTrace(rows, fields.number(INTERVAL));
        double mean = trace.meanPower();
        String problem = "the blocks' mean power is " + Text.significant(mean, 3) + " W";
        fields.require(mean > 0 && Double.isFinite(mean), TRACE, problem, "Give at least one block a power above 0.");
        return new Floorplan(
                blocks.stream()
                        .map(block ->
                                new Floorplan.Block(block.name(), fractions(block.x(), x), fractions(block.y(), y)))
                        .toList(),
                trace,
                List.copyOf(unused.keySet()),
                lines.stream().anyMatch(line -> line.cells().size() == 7));
    }

    /** The blocks, with their ranges in metres. */
    private static List<Floorplan.Block> blocks(List<Line> lines) {
        Set<String> names = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
        lines.forEach(line -> names.add(line.cells().get(0)));
        Set<String> taken = new HashSet<>();
        Map<Floorplan.Block, Line> blocks = new LinkedHashMap<>();
        for (Line line : lines) {
            int cells = line.cells().size();
            // 'name name density' is a wire, which only HotSpot's floorplanner uses.
            if (cells == 3 && line.isNumber(2) && names.contains(line.cells().get(1))) {
                continue;
            }
            if (cells != 5 && cells != 7) {
                throw line.error("this line has " + cells + " cells, and a block has 5", BLOCK_LINE);
            }
            if (blocks.size() == MOST_BLOCKS) {
                throw line.error(
                        "the floorplan has more than " + MOST_BLOCKS + " blocks",
                        "Merge blocks, or give a 'power_map'.");
            }
            if (!taken.add(line.cells().get(0))) {
                throw line.error("two blocks are named '" + line.cells().get(0) + "'", "Give each block its own name.");
            }
            blocks.put(block(line), line);
        }
        requireApart(blocks);
        return List.copyOf(blocks.keySet());
    }

    private static Floorplan.Block block(Line line) {
        String name = line.cells().get(0);
        List<String> fields = List.of("name", "width", "height", "left-x", "bottom-y");
        for (int cell = 1; cell < fields.size(); cell++) {
            if (!line.isNumber(cell) || (cell < 3 && line.number(cell) <= 0)) {
                throw line.error(
                        "the " + fields.get(cell) + " of block '" + name + "' is '"
                                + line.cells().get(cell) + "', which is not a number" + (cell < 3 ? " above 0" : ""),
                        BLOCK_LINE);
            }
        }
        return new Floorplan.Block(
                name,
                new Span(line.number(3), line.number(3) + line.number(1)),
                new Span(line.number(4), line.number(4) + line.number(2)));
    }

    /** In the order of their left edges, each block need only be compared with those that start before it ends. */
    private static void requireApart(Map<Floorplan.Block, Line> lines) {
        List<Floorplan.Block> blocks = new ArrayList<>(lines.keySet());
        blocks.sort(Comparator.comparingDouble(block -> block.x().min()));
        for (int i = 0; i < blocks.size(); i++) {
            Floorplan.Block left = blocks.get(i);
            for (int j = i + 1;
                    j < blocks.size() && blocks.get(j).x().min() < left.x().max();
                    j++) {
                Floorplan.Block block = blocks.get(j);
                double shared = left.x().overlap(block.x()).length()
                        * left.y().overlap(block.y()).length();
                if (shared > MOST_OVERLAP * Math.min(left.area(), block.area())) {
                    throw Objects.requireNonNull(lines.get(block))
                            .error("block '" + block.name() + "' overlaps block '" + left.name() + "'", BLOCK_LINE);
                }
            }
        }
    }

    private static Span fractions(Span range, Span whole) {
        return new Span((range.min() - whole.min()) / whole.length(), (range.max() - whole.min()) / whole.length());
    }

    private static String size(Span x, Span y) {
        return Text.millimetres(x.length()) + " by " + Text.millimetres(y.length());
    }

    /** The watts of each block that a trace names, in each interval. */
    private static Map<String, double[]> powers(List<Line> lines) {
        Line first = lines.get(0);
        boolean listed = first.cells().size() == 2 && !first.isNumber(0) && first.isNumber(1);
        if (!listed && lines.size() == 1) {
            throw first.error("there are no powers below these names", "Add a row of watts for each interval.");
        }
        lines.forEach(
                line -> line.requireCells(first.cells().size(), "Give each block its watts, with a decimal point."));
        Map<String, double[]> powers = new LinkedHashMap<>();
        for (int block = 0; block < (listed ? lines : first.cells()).size(); block++) {
            Line named = listed ? lines.get(block) : first;
            String name = named.cells().get(listed ? 0 : block);
            int cell = listed ? 1 : block;
            List<Line> rows = listed ? List.of(named) : lines.subList(1, lines.size());
            if (powers.put(name, MapArithmetic.of(rows.size(), row -> watts(rows.get(row), cell, name))) != null) {
                throw named.error("'" + name + "' stands twice among the blocks' names", "Name each block once.");
            }
        }
        return powers;
    }

    private static double watts(Line line, int cell, String block) {
        if (!line.isNumber(cell) || line.number(cell) < 0) {
            throw line.error(
                    "the power of block '" + block + "' is '" + line.cells().get(cell) + "'",
                    "Give 0 or more watts, as a bare number with a decimal point.");
        }
        return line.number(cell);
    }
}

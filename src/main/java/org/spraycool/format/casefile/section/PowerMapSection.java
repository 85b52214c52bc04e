package org.spraycool.format.casefile.section;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.spraycool.base.MapArithmetic;
import org.spraycool.format.casefile.key.Key;
import org.spraycool.format.casefile.key.LinesKind;
import org.spraycool.format.casefile.key.LinesKind.Line;
import org.spraycool.format.casefile.key.SectionValues;
import org.spraycool.format.casefile.key.TextKind;
import org.spraycool.format.casefile.key.Value;
import org.spraycool.format.casefile.yaml.Node;
import org.spraycool.format.matrix.Frame;
import org.spraycool.format.matrix.MatrixFile;
import org.spraycool.format.matrix.Orientation;
import org.spraycool.format.table.CellGrid;
import org.spraycool.format.table.PointHeader;
import org.spraycool.format.table.TableOptions;
import org.spraycool.format.table.TableUsage;
import org.spraycool.format.table.workbook.SheetPath;
import org.spraycool.format.text.FileKind;
import org.spraycool.format.text.Statement;
import org.spraycool.heater.Heater;
import org.spraycool.heater.Part;
import org.spraycool.heater.power.PowerMap;
import org.spraycool.heater.power.WeightMatrix;
import org.spraycool.units.Dimension;
import org.spraycool.units.Quantity;

/**
 * A part's {@code power_map}: a matrix of weights. Rows that are written in a case start at the lowest y, as they always
 * have; a file must say how it runs. What it says goes with its rows, as a line above them.
 */
public final class PowerMapSection {
    private static final int MOST_CELLS = 1024 * 1024;
    private static final String NO_NUMBER = "nan";
    private static final String STATEMENT = "# orientation: ";

    static final Key<List<Line>> KEY = Key.optional(
            "power_map",
            new LinesKind("a CSV file with a matrix of numbers", PowerMapSection::lines),
            "Weights that share a box's `power` over its x and y. Rows that are written here start at the lowest y and the lowest x.");
    static final Key<Orientation> ORIENTATION = Key.optional(
            "power_map_orientation",
            TextKind.FREE.map((text, value) -> Orientation.parse(new Statement(text, value.origin()))),
            "How `power_map` runs: `image` as it is seen with +y upward, `array` with its first row at the lowest y, or any other [orientation](maps.md#orientation). A file needs this or a line `# orientation:`.");

    private PowerMapSection() {}

    private static List<Node> lines(Path file) {
        CellGrid grid = CellGrid.read(file, TableOptions.NONE);
        Frame matrix = onlyFrame(grid, FileKind.of(SheetPath.of(file).file()) == FileKind.WORKBOOK);
        List<Node> lines = new ArrayList<>();
        Orientation.statedBy(grid, matrix)
                .ifPresent(stated -> lines.add(new Node.Scalar(matrix.place(), STATEMENT + stated.label(), false)));
        for (int row = 0; row < matrix.rows(); row++) {
            StringJoiner line = new StringJoiner(" ");
            for (int column = 0; column < matrix.columns(); column++) {
                double weight = matrix.values()[row * matrix.columns() + column];
                line.add(Double.isFinite(weight) ? Quantity.exactText(weight, Dimension.NUMBER) : NO_NUMBER);
            }
            lines.add(new Node.Scalar(matrix.places().get(row), line.toString(), false));
        }
        return lines;
    }

    /** A measured map may be a list of points or have several frames, and a power map may not. */
    private static Frame onlyFrame(CellGrid grid, boolean workbook) {
        PointHeader.line(grid).ifPresent(line -> {
            throw grid.error(
                    line + 1,
                    "these rows are points with their x and y, and a power map is a matrix of weights",
                    "Write one row for each y, with one weight for each x.");
        });
        MatrixFile file = new MatrixFile(grid);
        List<Frame> frames = file.frames();
        Frame frame = frames.get(0);

        if (frames.size() > 1) {
            throw grid.error(
                    frames.get(1).place().line(),
                    "a second map starts here",
                    "Keep one map. If all rows are one map, delete the lines between them.");
        }
        // The map is stretched over its box, so a rim that is dropped moves every weight.
        if (!workbook && frame.labels().isEmpty()) {
            file.requireNoEmptyRim();
        }
        frame.requireEvenLabels();
        return frame;
    }

    private static Optional<Orientation> statedBy(Node line) {
        return line instanceof Node.Scalar text && text.text().startsWith(STATEMENT)
                ? Optional.of(
                        Orientation.parse(new Statement(text.text().substring(STATEMENT.length()), line.origin())))
                : Optional.empty();
    }

    /** A resolved case's text without any statement that a map starts at the lowest y, which release 0.2.0 took for granted. */
    public static String withoutUsualOrientation(String yaml) {
        return yaml.replace("\"" + STATEMENT + Orientation.ARRAY.label() + "\", ", "")
                .replaceAll(" *" + ORIENTATION.name() + ": \"?(array|\\+x\\+y)\"?\n", "");
    }

    static PowerMap read(SectionValues fields) {
        List<Line> lines = fields.get(KEY);
        Value first = lines.get(0).place();
        Optional<Orientation> own = statedBy(first.node());
        Optional<Orientation> key = fields.find(ORIENTATION);
        List<Line> rows = lines.subList(own.isPresent() && lines.size() > 1 ? 1 : 0, lines.size());
        boolean fromFile = fields.isFromFile(KEY);
        if (fromFile && own.isPresent() && key.isPresent() && !own.equals(key)) {
            throw fields.error(
                    ORIENTATION,
                    "this is " + key.get().label() + ", but the map's file says "
                            + own.get().label(),
                    "Remove the one that is wrong.");
        }
        double[] weights = weights(rows);
        int columns = weights.length / rows.size();
        Orientation orientation = Orientation.of(
                key.or(() -> own).or(() -> Optional.of(Orientation.ARRAY).filter(written -> !fromFile)),
                columns,
                Stream.of(weights),
                first.origin(),
                ORIENTATION.name() + ":");
        int[] source = orientation.order(rows.size(), columns);
        return new WeightMatrix(
                orientation.transposed() ? rows.size() : columns,
                Arrays.stream(source).mapToDouble(i -> weights[i]).toArray(),
                block -> "row " + (source[block] / columns + 1) + " column " + (source[block] % columns + 1));
    }

    /** The shape of each map, and where its highest weight lies; of a pattern's copies, the first. */
    public static List<TableUsage> usage(Heater heater) {
        Map<PowerMap, TableUsage> all = new LinkedHashMap<>();
        for (Part part : heater.parts()) {
            if (part.map().orElse(null) instanceof WeightMatrix map && !all.containsKey(map)) {
                int peak = Orientation.highest(MapArithmetic.of(map.blocks(), map::share));
                double[] at = MapArithmetic.of(
                        2,
                        axis -> part.shape()
                                .extent(axis)
                                .portion(map.span(peak, axis))
                                .middle());
                String name = "power map of " + part.name();
                all.put(
                        map,
                        TableUsage.ofMatrix(name, "weights", "", map.rows(), map.blocks() / map.rows(), at[0], at[1]));
            }
        }
        return List.copyOf(all.values());
    }

    private static double[] weights(List<Line> rows) {
        Line first = rows.get(0);
        int columns = first.cells().size();
        if (columns == 0 || (long) columns * rows.size() > MOST_CELLS) {
            throw first.error(
                    "the map has " + rows.size() + " rows of " + columns + " cells",
                    "Give from 1 to " + MOST_CELLS + " cells; average neighbouring cells of a larger map.");
        }
        double[] weights = new double[columns * rows.size()];
        for (int row = 0; row < rows.size(); row++) {
            Line line = rows.get(row);
            line.requireCells(columns, "Give every row as many weights as the first, with 0 where there is no power.");
            for (int column = 0; column < columns; column++) {
                if (!line.isNumber(column) || line.number(column) < 0) {
                    throw line.error(
                            "row " + (row + 1) + ", column " + (column + 1)
                                    + (line.isNumber(column) ? " is negative" : " has no number"),
                            "Give every cell a weight, with 0 where there is no power.");
                }
                weights[row * columns + column] = line.number(column);
            }
        }
        if (StatUtils.max(weights) == 0) {
            throw first.error(
                    "every weight is zero, from row 1, column 1 to row " + rows.size() + ", column " + columns,
                    "Give at least one cell a weight above 0; to switch the part off, set its power to 0 W.");
        }
        return weights;
    }
}

package org.spraycool.heater.power;

import static org.spraycool.base.InvalidCaseException.require;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.spraycool.base.InvalidCaseException;
import org.spraycool.base.MapArithmetic;
import org.spraycool.base.Outline;
import org.spraycool.base.PlaneGrid;
import org.spraycool.heater.Part;
import org.spraycool.heater.geometry.CutCell;
import org.spraycool.heater.geometry.Span;
import org.spraycool.heater.grid.Grid;
import org.spraycool.heater.grid.Network;
import org.spraycool.heater.grid.NodeShares;

/**
 * A part's power map laid on the grid. Each block gives its power to the upright columns of cells that it overlaps, in
 * proportion to the volume that it shares with them, so the power is conserved on any grid. It is immutable.
 */
public final class MappedPart {
    /** A block counts as wholly covered by later parts if less than this fraction of it is left. */
    private static final double NOTHING_LEFT = 1e-9;

    /** The temperatures of a block, in kelvin, and its power in watts. The ranges are in metres. */
    public record BlockHeat(
            String part, String name, Span x, Span y, double power, double meanTemperature, double maxTemperature) {}

    /** The part seen from above: its power per area in W/m², and the highest temperature in each column; NaN in a hole. */
    public record Plan(String part, PlaneGrid grid, double[] flux, double[] temperature) {}

    private final Grid grid;
    private final PlaneGrid plane;
    final int index;
    private final Part part;
    final PowerMap map;

    /** For each cell that holds some of the part: its column, its node and the part's volume in it. */
    private final int[] columns;

    private final int[] nodes;
    private final double[] volumes;
    private final double[] columnVolumes;
    private final double[] blockVolumes;

    /** Each block's share of the mean power, after the volume of later parts is removed. */
    private final double[] shares;

    public MappedPart(Network network, int index) {
        this.index = index;
        grid = network.grid();
        plane = grid.plan();
        part = network.solids().part(index);
        map = part.map().orElseThrow();
        int[] cells = IntStream.range(0, grid.cells())
                .filter(cell -> network.layout().holds(cell, index))
                .toArray();
        columnVolumes = new double[plane.size()];
        columns = new int[cells.length];
        nodes = new int[cells.length];
        volumes = new double[cells.length];
        for (int entry = 0; entry < cells.length; entry++) {
            CutCell cut = network.layout().cut(cells[entry]);
            columns[entry] = cells[entry] % plane.size();
            nodes[entry] = network.nodes().nodeOf(cells[entry], index);
            volumes[entry] = cut == null ? grid.volume(cells[entry]) : cut.volumeOf(index);
            columnVolumes[columns[entry]] += volumes[entry];
        }
        blockVolumes = MapArithmetic.of(map.blocks(), block -> sum(block, columnVolumes));
        shares = findShares();
    }

    /** A matrix gives densities, so that an even one is the same as none. A floorplan gives each block its own watts. */
    private double[] findShares() {
        double[] found = new double[map.blocks()];
        String key = "heater.parts." + index;

        for (int block = 0; block < found.length; block++) {
            double whole = outline(block).area() * part.shape().extent(2).length();
            double left = blockVolumes[block] / whole;
            found[block] = map instanceof WeightMatrix ? map.share(block) * left : map.share(block);
            if (map instanceof Floorplan && found[block] > 0 && left <= NOTHING_LEFT) {
                throw new InvalidCaseException(
                        key,
                        "later parts hide heated block '" + map.name(block) + "' of part '" + part.name() + "'",
                        Part.LATER_WINS);
            }
        }
        double total = Arrays.stream(found).sum();
        require(
                total > NOTHING_LEFT,
                key,
                "later parts hide all that is heated of part '" + part.name() + "'",
                Part.LATER_WINS);
        return Arrays.stream(found).map(share -> share / total).toArray();
    }

    /** Each block's watts in one row of the trace, or their means over time for a negative row. */
    double[] powersIn(int row) {
        return MapArithmetic.times(row < 0 ? shares : part.trace().orElseThrow().shares(row), part.power());
    }

    /** Adds the blocks' watts to the nodes. */
    void heat(double[] powers, NodeShares target) {
        double[] densities = densities(powers);
        for (int entry = 0; entry < nodes.length; entry++) {
            target.add(nodes[entry], index, densities[columns[entry]] * volumes[entry]);
        }
    }

    /** The power per volume in each column. */
    private double[] densities(double[] powers) {
        double[] densities = new double[columnVolumes.length];
        for (int block = 0; block < powers.length; block++) {
            if (powers[block] != 0) {
                double density = powers[block] / blockVolumes[block];
                plane.forEachOverlap(
                        outline(block), (column, area) -> densities[column] += density * area / plane.area(column));
            }
        }
        return densities;
    }

    private double[] hottestInColumns(double[] field) {
        double[] hottest = new double[columnVolumes.length];
        for (int entry = 0; entry < nodes.length; entry++) {
            hottest[columns[entry]] = Math.max(hottest[columns[entry]], field[nodes[entry]]);
        }
        return hottest;
    }

    Plan plan(double[] powers, double loadScale, double[] field) {
        PlaneGrid window = grid.window(part.shape().extent(0).by(part.shape().extent(1)));
        double[] densities = densities(powers);
        double[] hottest = hottestInColumns(field);
        Plan plan = new Plan(part.name(), window, new double[window.size()], new double[window.size()]);
        for (int cell = 0; cell < window.size(); cell++) {
            int column = plane.cellNear(window.centreX(cell), window.centreY(cell));
            double depth = columnVolumes[column] / window.area(cell);
            plan.flux()[cell] = depth > 0 ? loadScale * densities[column] * depth : Double.NaN;
            plan.temperature()[cell] = depth > 0 ? hottest[column] : Double.NaN;
        }
        return plan;
    }

    /** The blocks that later parts leave, with their mean by volume and their hottest point. */
    List<BlockHeat> blocks(double[] powers, double loadScale, double[] field) {
        double[] contents = new double[columnVolumes.length];
        double[] hottest = hottestInColumns(field);
        for (int entry = 0; entry < nodes.length; entry++) {
            contents[columns[entry]] += volumes[entry] * field[nodes[entry]];
        }
        List<BlockHeat> blocks = new ArrayList<>();
        for (int block = 0; block < powers.length; block++) {
            if (blockVolumes[block] > 0) {
                double mean = sum(block, contents) / blockVolumes[block];
                blocks.add(new BlockHeat(
                        part.name(),
                        map.name(block),
                        range(block, 0),
                        range(block, 1),
                        loadScale * powers[block],
                        mean,
                        Math.max(mean, highest(block, hottest))));
            }
        }
        return blocks;
    }

    private double sum(int block, double[] byColumn) {
        double[] sum = {0};
        plane.forEachOverlap(outline(block), (column, area) -> sum[0] += byColumn[column] * area / plane.area(column));
        return sum[0];
    }

    /** A cool block is hottest on its edge, so values are interpolated to there from the columns' centres. */
    private double highest(int block, double[] byColumn) {
        double highest = 0;
        double[] alongY = stations(block, 1);
        for (double x : stations(block, 0)) {
            for (double y : alongY) {
                double sum = 0;
                double weights = 0;
                for (int corner = 0; corner < 4; corner++) {
                    int i = (int) x + corner % 2;
                    int j = (int) y + corner / 2;
                    double weight = (1 - Math.abs(x - i)) * (1 - Math.abs(y - j));
                    if (weight > 0 && columnVolumes[grid.cell(i, j, 0)] > 0) {
                        sum += weight * byColumn[grid.cell(i, j, 0)];
                        weights += weight;
                    }
                }
                highest = weights > 0 ? Math.max(highest, sum / weights) : highest;
            }
        }
        return highest;
    }

    /** A block's two edges and the cells' centres between them, counted in cells from the first centre. */
    private double[] stations(int block, int axis) {
        Span range = range(block, axis);
        Span places = new Span(grid.amongCentres(axis, range.min()), grid.amongCentres(axis, range.max()));
        int first = (int) places.min();
        return MapArithmetic.of((int) places.max() - first + 2, step -> places.clamp(first + step));
    }

    private Span range(int block, int axis) {
        return part.shape().extent(axis).portion(map.span(block, axis));
    }

    private Outline outline(int block) {
        return range(block, 0).by(range(block, 1));
    }
}

package org.spraycool.simulation.array;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.IntStream;
import org.spraycool.base.Outline;
import org.spraycool.base.PlaneGrid;

/**
 * A micro-heater array at one position, or at several whose readings are stitched into one map. Columns run along +x
 * and rows along +y, both from 0.
 *
 * @param corners whether the four corner heaters exist
 * @param temperature at which every heater is held; absent if the array only reads the heater block's surface
 * @param powerLimit the most that one heater can be given, W
 * @param dead the heaters that take no power and read nothing
 * @param positions of the array's centre, whole pitches apart; at least one
 * @param temperatureRange over which a curve holds the array; up to CHF if absent
 */
public record SensorArray(
        int rows,
        int columns,
        double pitch,
        boolean corners,
        OptionalDouble temperature,
        Substrate substrate,
        double powerLimit,
        Set<Site> dead,
        List<Position> positions,
        Optional<Range> temperatureRange) {
    public static final double DEFAULT_POWER_LIMIT = 2;

    private static final int CELLS_ACROSS = 96;

    /** One heater's place in the array. */
    public record Site(int row, int column) {}

    /** Where the array's centre lies in the plane z = 0, m. */
    public record Position(double x, double y) {
        public static final Position CENTRED = new Position(0, 0);
    }

    /** Two temperatures, rising. */
    public record Range(double from, double to) {}

    /** The same array at one of its positions alone. */
    public SensorArray at(int position) {
        return new SensorArray(
                rows,
                columns,
                pitch,
                corners,
                temperature,
                substrate,
                powerLimit,
                dead,
                List.of(positions.get(position)),
                temperatureRange);
    }

    /** The rectangle round all positions. */
    public Outline outline() {
        double x = columns * pitch / 2;
        double y = rows * pitch / 2;
        return Outline.around(positions.stream()
                .map(at -> Outline.rectangle(at.x() - x, at.x() + x, at.y() - y, at.y() + y))
                .toList());
    }

    /** The stitched map: one cell a pitch over {@link #outline()}, missing corners included. */
    public PlaneGrid grid() {
        return grid(1);
    }

    /** The same with each cell cut into {@code parts} by {@code parts}. */
    public PlaneGrid grid(int parts) {
        Outline box = outline();
        int across = parts * (int) Math.round((box.xMax() - box.xMin()) / pitch);
        int along = parts * (int) Math.round((box.yMax() - box.yMin()) / pitch);
        return PlaneGrid.uniform(box.xMin(), box.xMax(), across, box.yMin(), box.yMax(), along);
    }

    /**
     * The cells along each side of a heater on which a wall model is evaluated. A model is not linear in the flux, so
     * cells that blur the edge of a spray give too much heat.
     */
    public static int subdivisions(PlaneGrid heaters) {
        return Math.max(1, CELLS_ACROSS / Math.max(heaters.rows(), heaters.columns()));
    }

    /** Whether the array has this heater, dead or alive. */
    public boolean has(int row, int column) {
        boolean inside = row >= 0 && row < rows && column >= 0 && column < columns;
        return inside && (corners || !((row == 0 || row == rows - 1) && (column == 0 || column == columns - 1)));
    }

    /** Whether the heater {@code column + columns * row} exists and does not work. */
    public boolean isDead(int heater) {
        return !dead.isEmpty() && has(heater) && dead.contains(new Site(heater / columns, heater % columns));
    }

    /** The heater {@code column + columns * row} at a point that is measured from the array's centre, or -1. */
    int heaterAt(double x, double y) {
        int column = (int) Math.floor(x / pitch + columns / 2.0);
        int row = (int) Math.floor(y / pitch + rows / 2.0);
        return has(row, column) ? column + columns * row : -1;
    }

    /** Whether the array has the heater {@code column + columns * row}. */
    public boolean has(int heater) {
        return has(heater / columns, heater % columns);
    }

    /** Whether the heater {@code column + columns * row} exists and works. */
    public boolean isLive(int heater) {
        return has(heater) && !isDead(heater);
    }

    /** Whether a heater cannot be given this power. */
    public boolean exceedsLimit(double power) {
        return power > powerLimit;
    }

    /** For each cell of {@link #grid()}, at how many positions a heater, dead or alive, lies on it. */
    public int[] cover() {
        int[] count = new int[grid().size()];
        for (int position = 0; position < positions.size(); position++) {
            int[] cells = cells(position);
            for (int heater = 0; heater < cells.length; heater++) {
                count[cells[heater]] += has(heater) ? 1 : 0;
            }
        }
        return count;
    }

    /** The cell of {@link #grid()} on which each heater lies at a position, by {@code column + columns * row}. */
    public int[] cells(int position) {
        PlaneGrid map = grid();
        PlaneGrid own = at(position).grid();
        return IntStream.range(0, own.size())
                .map(heater -> map.cellNear(own.centreX(heater), own.centreY(heater)))
                .toArray();
    }

    /**
     * Joins a value for each heater at each position into a map on {@link #grid()}: the mean of the working heaters that
     * have a value there, and NaN where none has.
     */
    public double[] stitch(List<double[]> byPosition) {
        double[] sum = new double[grid().size()];
        int[] count = new int[sum.length];
        for (int position = 0; position < positions.size(); position++) {
            int[] cells = cells(position);
            double[] values = byPosition.get(position);
            for (int heater = 0; heater < cells.length; heater++) {
                if (isLive(heater) && !Double.isNaN(values[heater])) {
                    sum[cells[heater]] += values[heater];
                    count[cells[heater]]++;
                }
            }
        }
        Arrays.setAll(sum, cell -> count[cell] > 0 ? sum[cell] / count[cell] : Double.NaN);
        return sum;
    }
}

package org.spraycool.study.compare;

import org.spraycool.base.MapArithmetic;
import org.spraycool.base.PlaneGrid;

/** A mean value for each cell of a grid; NaN where there is none. Nobody writes to the values. */
public record LocalMap(PlaneGrid grid, double[] values) {
    /** A cell with values on less than this share of its area has no mean. */
    private static final double LEAST_COVER = 0.9;

    public LocalMap moved(Shift shift) {
        return new LocalMap(shift.move(grid), values);
    }

    /** Without the cells that have no area. */
    LocalMap within(double[] area) {
        return new LocalMap(grid, MapArithmetic.where(values, cell -> area[cell] > 0));
    }

    /** The mean over each cell of another grid, weighed by shared area, which keeps the integral. */
    public double[] meansOn(PlaneGrid target) {
        return grid.meansOn(target, values, cell -> 1, LEAST_COVER);
    }

    public double integral() {
        double[] shares = MapArithmetic.of(values.length, cell -> values[cell] * grid.area(cell));
        return MapArithmetic.statistics(shares).getSum();
    }
}

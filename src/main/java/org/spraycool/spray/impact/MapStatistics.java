package org.spraycool.spray.impact;

import java.util.EnumMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.spraycool.base.Outline;
import org.spraycool.base.PlaneGrid;
import org.spraycool.fluid.Liquid;
import org.spraycool.spray.impact.ImpactMap.Quantity;

/** Turns the replicates' tallies on one grid into maps and their standard errors. */
public final class MapStatistics {
    /** The means, each as the two sums that it is the ratio of. */
    private static final int[] NUMERATORS = {GridTally.FLOW, GridTally.SPEED, GridTally.INERTIA, GridTally.NORMAL};

    private static final int[] DENOMINATORS = {GridTally.SURFACE, GridTally.FLOW, GridTally.FLOW, GridTally.SPEED};
    private static final int RATIOS = 4;

    private final PlaneGrid grid;
    private final MapTarget.Region region;
    private final double[] sums;
    private final double[] squares;
    private final double[] products;
    private int replicates;

    /** The sums of the replicate that is being added. */
    private final double[] added;

    private final Map<Quantity, double[]> values = new EnumMap<>(Quantity.class);
    private final Map<Quantity, double[]> errors = new EnumMap<>(Quantity.class);

    public MapStatistics(MapTarget target) {
        grid = target.grid();
        region = target.region();
        sums = new double[GridTally.SUMS * grid.size()];
        squares = new double[sums.length];
        products = new double[RATIOS * grid.size()];
        added = new double[sums.length];
    }

    public void add(Landings replicate) {
        gather(replicate.onSurface);
        if (region != MapTarget.Region.SURFACE) {
            gather(region == MapTarget.Region.PLANE ? replicate.inPlane : replicate.onRig);
        }
        for (int cell = 0; cell < grid.size(); cell++) {
            if (added[GridTally.SUMS * cell] > 0) {
                addCell(cell);
            }
        }
        replicates++;
    }

    /** Adds each cell of a tally to the cell of this grid that holds it. */
    private void gather(@Nullable GridTally tally) {
        Outline bounds = grid.bounds();
        for (int from = 0; tally != null && from < tally.grid.size(); from++) {
            double x = tally.grid.centreX(from);
            double y = tally.grid.centreY(from);
            if (tally.sums[GridTally.SUMS * from] > 0 && bounds.contains(x, y)) {
                int to = tally.grid.xEdges() == grid.xEdges() && tally.grid.yEdges() == grid.yEdges()
                        ? from
                        : grid.cellNear(x, y);
                for (int sum = 0; sum < GridTally.SUMS; sum++) {
                    added[GridTally.SUMS * to + sum] += tally.sums[GridTally.SUMS * from + sum];
                }
            }
        }
    }

    private void addCell(int cell) {
        int first = GridTally.SUMS * cell;
        for (int ratio = 0; ratio < RATIOS; ratio++) {
            products[RATIOS * cell + ratio] += added[first + NUMERATORS[ratio]] * added[first + DENOMINATORS[ratio]];
        }
        for (int at = first; at < first + GridTally.SUMS; at++) {
            sums[at] += added[at];
            squares[at] += added[at] * added[at];
            added[at] = 0;
        }
    }

    public ImpactMap toMap(Liquid liquid) {
        flux(Quantity.VOLUME_FLUX, GridTally.FLOW, 1);
        flux(Quantity.NUMBER_FLUX, GridTally.NUMBER, 6 / Math.PI);
        flux(Quantity.PRESSURE, GridTally.NORMAL, liquid.density());
        flux(Quantity.MOMENTUM_X, GridTally.ALONG_X, liquid.density());
        flux(Quantity.MOMENTUM_Y, GridTally.ALONG_Y, liquid.density());
        mean(Quantity.SAUTER_DIAMETER, 0, 1);
        mean(Quantity.SPEED, 1, 1);
        mean(Quantity.WEBER, 2, liquid.density() / liquid.surfaceTension());
        mean(Quantity.ANGLE, 3, 1);
        return new ImpactMap(grid, values, errors);
    }

    private void flux(Quantity quantity, int sum, double factor) {
        double[] value = new double[grid.size()];
        double[] error = new double[grid.size()];
        for (int cell = 0; cell < grid.size(); cell++) {
            int at = cell * GridTally.SUMS + sum;
            if (squares[at] > 0) {
                double scale = factor / grid.area(cell);
                value[cell] = scale * sums[at] / replicates;
                error[cell] = scale * standardError(squares[at] - sums[at] * sums[at] / replicates);
            }
        }
        values.put(quantity, value);
        errors.put(quantity, error);
    }

    /** The error of a ratio of sums is that of the numerator less the ratio times the denominator. */
    private void mean(Quantity quantity, int ratio, double factor) {
        double[] value = new double[grid.size()];
        double[] error = new double[value.length];
        for (int cell = 0; cell < value.length; cell++) {
            int top = cell * GridTally.SUMS + NUMERATORS[ratio];
            int bottom = cell * GridTally.SUMS + DENOMINATORS[ratio];
            if (sums[bottom] > 0) {
                double mean = sums[top] / sums[bottom];
                double scatter = squares[top] - mean * (2 * products[cell * RATIOS + ratio] - mean * squares[bottom]);
                value[cell] = factor * mean;
                error[cell] = factor * standardError(scatter) * replicates / sums[bottom];
                if (quantity == Quantity.ANGLE) {
                    value[cell] = Math.acos(Math.min(1, mean));
                    error[cell] /= Math.max(Math.sin(value[cell]), Math.sqrt(error[cell] / 2) + Double.MIN_NORMAL);
                }
            }
        }
        values.put(quantity, value);
        errors.put(quantity, error);
    }

    private double standardError(double sumOfSquares) {
        return sumOfSquares > 0 ? Math.sqrt(sumOfSquares / (replicates * (replicates - 1.0))) : 0;
    }
}

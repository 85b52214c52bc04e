package org.spraycool.study.compare;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import org.spraycool.base.MapArithmetic;

/**
 * How a prediction differs from a map: predicted less measured. The first three are in the map's SI unit, over all
 * compared points. The rest are fractions of each point's own value, over the points above the floor.
 */
public record PredictionErrors(
        double meanAbsolute,
        double rms,
        double bias,
        int relativePoints,
        double meanAbsoluteRelative,
        double rmsRelative,
        double relativeBias,
        double withinBand) {
    /** The half-width of the band that {@code withinBand} counts. */
    public static final double BAND = 0.25;

    /**
     * Scores the points that both maps have.
     *
     * @param floor a share of the largest measured value
     */
    public static PredictionErrors of(double[] predicted, double[] measured, double floor) {
        double peak = MapArithmetic.statistics(MapArithmetic.where(measured, cell -> !Double.isNaN(predicted[cell])))
                .getMax();
        return of(predicted, measured, cell -> floor * peak);
    }

    /** The same, with the least value at which each point has a relative error. */
    static PredictionErrors of(double[] predicted, double[] measured, IntToDoubleFunction least) {
        int[] cells = MapArithmetic.indices(measured.length, cell -> !Double.isNaN(predicted[cell] - measured[cell]));
        double[] absolute = MapArithmetic.of(cells.length, i -> predicted[cells[i]] - measured[cells[i]]);
        double[] relative = Arrays.stream(cells)
                .filter(cell -> measured[cell] > 0 && measured[cell] >= least.applyAsDouble(cell))
                .mapToDouble(cell -> predicted[cell] / measured[cell] - 1)
                .toArray();
        return new PredictionErrors(
                mean(absolute, Math::abs),
                Math.sqrt(mean(absolute, error -> error * error)),
                mean(absolute, error -> error),
                relative.length,
                mean(relative, Math::abs),
                Math.sqrt(mean(relative, error -> error * error)),
                mean(relative, error -> error),
                mean(relative, error -> Math.abs(error) <= BAND ? 1 : 0));
    }

    private static double mean(double[] values, DoubleUnaryOperator of) {
        return Arrays.stream(values).map(of).average().orElse(Double.NaN);
    }
}

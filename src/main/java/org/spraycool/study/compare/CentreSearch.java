package org.spraycool.study.compare;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.apache.commons.math3.distribution.FDistribution;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.SingularValueDecomposition;
import org.apache.commons.math3.stat.regression.SimpleRegression;
import org.spraycool.base.MapArithmetic;
import org.spraycool.study.compare.ComparedMap.Centring;

/**
 * Finds the shift at which a predicted pattern, with a free gain and a free background, best fits a measured map. The
 * gain and the background keep a model's level from pulling on the shift. Several patterns are tried, and the best sets
 * the shift for all.
 */
final class CentreSearch {
    /** How far the search goes along each axis, in pitches. */
    static final int REACH = 3;

    /** Two shifts, a gain and a background. */
    private static final int UNKNOWNS = 4;

    private static final double SIGNIFICANCE = 0.01;

    /** In pitches. */
    private static final double FINEST_STEP = 1.0 / 256;

    private static final double NEGLIGIBLE = 0.02;
    private static final double LARGEST_ERROR = 0.5;

    private final LocalMap measured;
    private final double pitch;
    private final int[] cells;

    private record Trial(LocalMap pattern, Shift shift, double misfit, double gain, double background) {}

    CentreSearch(LocalMap measured, double pitch) {
        this.measured = measured;
        this.pitch = pitch;
        cells = MapArithmetic.indices(measured.values().length, cell -> !Double.isNaN(measured.values()[cell]));
    }

    /** The patterns should reach {@link #REACH} pitches beyond the map. */
    Centring find(List<LocalMap> patterns) {
        Trial best = patterns.stream()
                .map(this::search)
                .min(Comparator.comparingDouble(Trial::misfit))
                .orElseThrow();
        int freedom = cells.length - UNKNOWNS;
        double variance = best.misfit / freedom;
        double error = freedom >= UNKNOWNS && Double.isFinite(variance) ? standardError(best, variance) : Double.NaN;
        if (!(error < LARGEST_ERROR * pitch)) {
            return Centring.unmoved(Centring.Outcome.UNDETERMINED);
        }
        double unmoved = patterns.stream()
                .mapToDouble(pattern -> trial(pattern, Shift.NONE).misfit)
                .min()
                .orElseThrow();
        double critical = new FDistribution(2, freedom).inverseCumulativeProbability(1 - SIGNIFICANCE);
        if ((unmoved - best.misfit) / 2 <= critical * variance || best.shift.length() < NEGLIGIBLE * pitch) {
            return Centring.unmoved(Centring.Outcome.CENTRED);
        }
        if (Math.max(Math.abs(best.shift.x()), Math.abs(best.shift.y())) > (REACH - NEGLIGIBLE) * pitch) {
            return Centring.unmoved(Centring.Outcome.OUT_OF_REACH);
        }
        return new Centring(Centring.Outcome.FOUND, best.shift, error);
    }

    /** The misfit has kinks where cell edges cross, so the search uses no derivatives. */
    private Trial search(LocalMap pattern) {
        Trial best = around(trial(pattern, Shift.NONE), 2 * REACH, pitch / 2);
        for (double step = pitch / 4; step >= FINEST_STEP * pitch; step /= 2) {
            best = around(best, 2, step);
        }
        return best;
    }

    private Trial around(Trial start, int steps, double step) {
        Trial best = start;
        for (int j = -steps; j <= steps; j++) {
            for (int i = -steps; i <= steps; i++) {
                Shift shift = start.shift.plus(new Shift(i * step, j * step));
                if (Math.max(Math.abs(shift.x()), Math.abs(shift.y())) <= REACH * pitch * (1 + 1e-9)) {
                    Trial next = trial(start.pattern, shift);
                    best = next.misfit < best.misfit ? next : best;
                }
            }
        }
        return best;
    }

    /** Where a pattern ends with the test surface, the misfit of the points that remain stands for all. */
    private Trial trial(LocalMap pattern, Shift shift) {
        double[] seen = seen(pattern, shift);
        SimpleRegression line = new SimpleRegression();
        for (int cell : cells) {
            if (!Double.isNaN(seen[cell])) {
                line.addData(seen[cell], measured.values()[cell]);
            }
        }
        boolean fits = line.getSlope() > 0 && line.getN() >= 0.75 * cells.length;
        double misfit = fits ? line.getSumSquaredErrors() * cells.length / line.getN() : Double.POSITIVE_INFINITY;
        return new Trial(pattern, shift, misfit, line.getSlope(), line.getIntercept());
    }

    private double[] seen(LocalMap pattern, Shift shift) {
        return pattern.meansOn(shift.reversed().move(measured.grid()));
    }

    /** From the part of the pattern's gradient that neither the gain nor the background can imitate. */
    private double standardError(Trial best, double variance) {
        double[] level = seen(best.pattern, best.shift);
        double[][] slopes = new double[2][];
        for (int axis = 0; axis < 2; axis++) {
            Shift step = axis == 0 ? new Shift(pitch / 4, 0) : new Shift(0, pitch / 4);
            double[] ahead = seen(best.pattern, best.shift.plus(step));
            double[] behind = seen(best.pattern, best.shift.minus(step));
            double[] slope =
                    MapArithmetic.of(level.length, cell -> best.gain * (ahead[cell] - behind[cell]) / (pitch / 2));
            SimpleRegression line = new SimpleRegression();
            Arrays.stream(cells)
                    .filter(cell -> !Double.isNaN(slope[cell] + level[cell]))
                    .forEach(cell -> line.addData(level[cell], slope[cell]));
            slopes[axis] = Arrays.stream(cells)
                    .mapToDouble(cell -> slope[cell] - line.predict(level[cell]))
                    .map(own -> Double.isNaN(own) ? 0 : own)
                    .toArray();
        }
        SingularValueDecomposition gradient =
                new SingularValueDecomposition(new Array2DRowRealMatrix(slopes, false).transpose());
        // A map scatters most where it is high and steep, so each point is weighed by its own residual.
        RealMatrix influence = gradient.getSolver().getInverse();
        for (int point = 0; point < cells.length; point++) {
            double residual = measured.values()[cells[point]] - best.gain * level[cells[point]] - best.background;
            influence.setColumnVector(
                    point, influence.getColumnVector(point).mapMultiply(Double.isNaN(residual) ? 0 : residual));
        }
        return Math.max(
                Math.sqrt(variance) / gradient.getSingularValues()[1],
                new SingularValueDecomposition(influence).getNorm());
    }
}

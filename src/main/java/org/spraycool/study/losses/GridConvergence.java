package org.spraycool.study.losses;

import java.util.List;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.solvers.BrentSolver;

/**
 * How the loss changes with the grid: Richardson's extrapolation and Roache's grid convergence index (GCI), from three
 * grids whose ratios need not be equal. With h = cells^(-1/3), the order p is that for which f = f₀ + C hᵖ fits all three.
 *
 * @param levels coarsest first
 * @param order the observed one; NaN unless the changes have one sign and shrink as a power of h would
 * @param extrapolated the loss on an infinitely fine grid, W; NaN unless {@link Trend#CONVERGING}
 * @param uncertainty of the loss on the case's own grid, W; NaN for {@link Trend#DIVERGING}
 */
public record GridConvergence(List<Level> levels, Trend trend, double order, double extrapolated, double uncertainty) {
    /** Corners and curved interfaces put the scheme between first and second order. */
    private static final double LOWEST_TRUSTED_ORDER = 0.9;

    private static final double HIGHEST_TRUSTED_ORDER = 2.2;

    /** Below this order, three times the spread no longer covers the error that the order implies. */
    private static final double LOWEST_ORDER = 0.5;

    private static final double HIGHEST_ORDER = 20;
    private static final double SAFETY = 1.25;
    private static final double SAFETY_WITHOUT_ORDER = 3;

    /** Grids that agree to this share differ mostly by their rounding to whole cells, which has no order. */
    private static final double AGREEMENT = 5e-4;

    /**
     * One grid's answer.
     *
     * @param refinement the case's cell size over this grid's
     * @param loss W
     */
    public record Level(double refinement, int cells, double loss) {}

    /** What the three losses do as the cells shrink. */
    public enum Trend {
        /** They agree within 0.05%. */
        SETTLED,
        /** They close in from one side, at an order that the scheme can have. */
        CONVERGING,
        /** They close in from one side, at an order too low or too high to extrapolate with. */
        IRREGULAR,
        /** The two changes have opposite signs. */
        OSCILLATING,
        /** The changes do not shrink, or too slowly to bound the error. */
        DIVERGING
    }

    /**
     * Takes three levels of rising cell count, and the loss on the case's own grid, which is one of them.
     *
     * @param unseen an error that finer grids do not show, W. Changes of about that size do not count as diverging.
     */
    static GridConvergence of(List<Level> levels, double caseLoss, double unseen) {
        Level coarse = levels.get(0);
        Level middle = levels.get(1);
        Level fine = levels.get(2);
        double first = middle.loss() - coarse.loss();
        double second = fine.loss() - middle.loss();
        double spread = Math.max(Math.abs(first + second), Math.max(Math.abs(first), Math.abs(second)));
        double coarseRatio = Math.cbrt((double) middle.cells() / coarse.cells());
        double fineRatio = Math.cbrt((double) fine.cells() / middle.cells());
        // The second change over the first falls steadily as the order rises.
        UnivariateFunction misfit =
                p -> (1 - Math.pow(fineRatio, -p)) / (Math.pow(coarseRatio, p) - 1) - Math.abs(second / first);
        Trend trend = Trend.IRREGULAR;
        double order = Double.NaN;
        double limit = Double.NaN;
        double error = SAFETY_WITHOUT_ORDER * spread;
        if (spread <= AGREEMENT * Math.abs(caseLoss)) {
            trend = Trend.SETTLED;
        } else if (first * second < 0) {
            trend = Trend.OSCILLATING;
        } else if (misfit.value(LOWEST_ORDER) < 0) {
            trend = spread > 2 * unseen ? Trend.DIVERGING : trend;
        } else {
            order = misfit.value(HIGHEST_ORDER) > 0
                    ? order
                    : new BrentSolver(1e-9).solve(200, misfit, LOWEST_ORDER, HIGHEST_ORDER);
            if (!(order <= HIGHEST_TRUSTED_ORDER)) {
                // The coarsest grid is far out, and the spread is mostly its error.
                error = SAFETY * spread;
            } else if (order >= LOWEST_TRUSTED_ORDER) {
                trend = Trend.CONVERGING;
                limit = fine.loss() + second / (Math.pow(fineRatio, Math.min(order, 2)) - 1);
                // Curved interfaces are first-order and dominate on fine grids, so the bound assumes order 1 at most.
                error = SAFETY
                        * Math.abs(fine.loss() + second / (Math.pow(fineRatio, Math.min(order, 1)) - 1) - caseLoss);
            }
        }
        return new GridConvergence(
                levels, trend, order, limit, trend == Trend.DIVERGING ? Double.NaN : Math.max(unseen, error));
    }
}

package org.spraycool.study.optimize;

/**
 * One design that was tried.
 *
 * @param values of the variables, in SI
 * @param cost what is minimised: a logarithm, so that a difference is a relative one; NaN if there is none
 * @param violation how far the limits are passed; 0 if all are kept
 * @param message why the design could not be solved; otherwise empty
 */
public record Trial(double[] values, double cost, double violation, Performance performance, String message) {
    private static final double UNSOLVED = 1e3;

    public Trial {
        violation = Double.isFinite(cost + violation) || violation > 0 ? Math.min(violation, UNSOLVED) : UNSOLVED;
    }

    public static Trial unsolved(double[] values, String message) {
        return new Trial(values, Double.NaN, UNSOLVED, Performance.NONE, message);
    }

    public boolean isFeasible() {
        return violation == 0;
    }

    public double get(Performance.Metric metric) {
        return performance.get(metric);
    }
}

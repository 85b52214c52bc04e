package org.spraycool.study.optimize;

import java.util.List;
import org.spraycool.simulation.result.Result;
import org.spraycool.study.optimize.Performance.Metric;

/** What is wanted of a design, and the limits that it must keep. */
public record Goal(Objective objective, List<Limit> limits, Basis basis) {
    /** Above any violation by a surface that still has a temperature. */
    private static final double BURNT_OUT = 10;

    /** Passing the temperature limit by this much, in K, weighs like missing another limit by a factor of e. */
    private static final double TEMPERATURE_SCALE = 50;

    /** Keeps the logarithm of a perfectly even surface finite, and its round-off flat; in K. */
    private static final double EVEN = 1e-3;

    /** What a design is judged on: the best estimates, or the low end of CHF with the high end of temperature. */
    public enum Basis {
        ESTIMATE,
        LOW
    }

    /** The highest CHF, the least spread of temperature, or the least pumping power. */
    public enum Objective {
        CHF,
        UNIFORMITY,
        PUMPING_POWER
    }

    /**
     * A limit in SI and kelvin: the most for a temperature, and otherwise the least.
     *
     * @param name that of its option
     * @param place of a temperature, as {@link HottestPoint#all} names it; otherwise empty
     */
    public record Limit(String name, Metric metric, double value, String place) {
        public double of(Performance found) {
            return place.isEmpty() ? found.get(metric) : found.hottest().getOrDefault(place, Double.NaN);
        }

        public boolean isKept(Performance found) {
            return excess(found) <= 0;
        }

        /** Whether the design stands against the limit: within 0.5 K, or 1%. */
        public boolean isActive(Performance found) {
            return Math.abs(excess(found)) < 0.01;
        }

        private double excess(Performance found) {
            return place.isEmpty() ? Math.log(value / of(found)) : (of(found) - value) / TEMPERATURE_SCALE;
        }
    }

    /** What the objective raises or lowers. */
    public Metric metric() {
        return switch (objective) {
            case CHF -> Metric.CHF;
            case UNIFORMITY -> Metric.TEMPERATURE_SPREAD;
            case PUMPING_POWER -> Metric.PUMPING_POWER;
        };
    }

    /** Burnout at the case's own load rules a design out, unless its CHF is all that is asked of it. */
    public Trial judge(double[] values, Result result) {
        Performance found = Performance.of(result, basis == Basis.LOW);
        double violation = limits.stream()
                .mapToDouble(limit -> limit.excess(found))
                // A limit on a number that the design lacks is not kept.
                .map(excess -> Double.isNaN(excess) && !found.burnout() ? BURNT_OUT : excess)
                .filter(excess -> excess > 0)
                .sum();
        boolean mustHold = objective != Objective.CHF
                || limits.stream().anyMatch(limit -> !limit.place().isEmpty());
        if (found.burnout() && mustHold) {
            double margin = found.get(Metric.CHF_MARGIN);
            violation += BURNT_OUT + (margin > 0 ? -Math.log(margin) : BURNT_OUT);
        }
        double logarithm = Math.log(found.get(metric()) + (objective == Objective.UNIFORMITY ? EVEN : 0));
        return new Trial(values, objective == Objective.CHF ? -logarithm : logarithm, violation, found, "");
    }
}

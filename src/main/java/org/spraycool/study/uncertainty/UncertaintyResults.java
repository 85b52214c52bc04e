package org.spraycool.study.uncertainty;

import static org.spraycool.study.sweep.SweepQuantity.CHF;
import static org.spraycool.study.sweep.SweepQuantity.HEATER_MAX_TEMPERATURE;
import static org.spraycool.study.sweep.SweepQuantity.LOAD_RATIO;
import static org.spraycool.study.sweep.SweepQuantity.LOST;
import static org.spraycool.study.sweep.SweepQuantity.MAX_TEMPERATURE;
import static org.spraycool.study.sweep.SweepQuantity.MEAN_FLUX;
import static org.spraycool.study.sweep.SweepQuantity.MEAN_TEMPERATURE;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.stat.interval.WilsonScoreInterval;
import org.spraycool.base.MapArithmetic;
import org.spraycool.base.ResultWarning;
import org.spraycool.base.Text;
import org.spraycool.base.WarningKind;
import org.spraycool.study.sweep.Point;
import org.spraycool.study.sweep.SweepQuantity;
import org.spraycool.study.sweep.SweepResults;
import org.spraycool.study.sweep.TemperatureLimit;

/** What the points of an uncertainty study say. The sweep must have a point for each row. */
public record UncertaintyResults(Sampling sampling, SweepResults sweep) {
    /** The indices of an event that is rarer, or more nearly certain, would rest on a handful of samples. */
    private static final int FEWEST_EVENTS = 16;

    private static final List<SweepQuantity> TEMPERATURES =
            List.of(MEAN_TEMPERATURE, MAX_TEMPERATURE, HEATER_MAX_TEMPERATURE);

    /** One result: its value in each sample, in SI, with its scatter and its indices. */
    public record Outcome(SweepQuantity output, double[] samples, Scatter scatter, List<Sensitivity> indices) {}

    /** The survivors alone are no fair sample, so a point that burnt out is infinitely hot, and leaves the heats unknown. */
    public List<Outcome> outcomes() {
        double[] burnt = burnt();
        List<SweepQuantity> studied = new ArrayList<>(TEMPERATURES);
        studied.addAll(anyBurnt() ? List.of(CHF, LOAD_RATIO) : List.of(MEAN_FLUX, LOST, CHF, LOAD_RATIO));
        List<Outcome> outcomes = new ArrayList<>();
        for (SweepQuantity output : studied) {
            boolean censored = anyBurnt() && TEMPERATURES.contains(output);
            double[] results = sweep.values(output).clone();
            Arrays.setAll(results, row -> censored && burnt[row] > 0 ? Double.POSITIVE_INFINITY : results[row]);
            double[] samples = sampling.ofSamples(results);
            List<Sensitivity> indices = censored ? List.of() : Sensitivity.of(sampling, results);
            Scatter.of(samples).ifPresent(scatter -> outcomes.add(new Outcome(output, samples, scatter, indices)));
        }
        return outcomes;
    }

    /** For each row 1 if it burnt out, 0 if it did not, and NaN if it was not solved. */
    private double[] burnt() {
        return sweep.statuses().stream()
                .mapToDouble(status -> status == Point.Status.BURNOUT ? 1 : status == Point.Status.OK ? 0 : Double.NaN)
                .toArray();
    }

    private boolean anyBurnt() {
        return sweep.count(Point.Status.BURNOUT) > 0;
    }

    /** Absent if the case has no CHF. */
    public Optional<Probability> burnout() {
        return Probability.of(sampling.ofSamples(burnt()))
                .filter(chance -> sweep.outputs().contains(CHF));
    }

    public List<Sensitivity> burnoutIndices() {
        double[] samples = sampling.ofSamples(burnt());
        boolean common = DoubleStream.of(0, 1)
                .allMatch(side -> MapArithmetic.count(samples, sample -> sample == side) >= FEWEST_EVENTS);
        return common ? Sensitivity.of(sampling, burnt()) : List.of();
    }

    /** That the limited place passes its temperature, or the surface burns out. */
    public Optional<Probability> above(TemperatureLimit limit) {
        double[] reached = sweep.temperatures(limit.place());
        double[] above = burnt();
        Arrays.setAll(above, row -> above[row] > 0 ? 1 : Math.signum(reached[row] - limit.temperature()));
        return Probability.of(sampling.ofSamples(above));
    }

    /** The rows that are invalid or failed. */
    public int unsolved() {
        return sweep.count(Point.Status.INVALID) + sweep.count(Point.Status.FAILED);
    }

    public List<ResultWarning> warnings() {
        List<ResultWarning> warnings = new ArrayList<>();
        for (UncertainInput input : sampling.inputs()) {
            if (input.truncated() > 0.01) {
                String finding = "%.0f%% of %s lies beyond what %s can be, and is cut off. That moves its mean.";
                warnings.add(new ResultWarning(
                        WarningKind.DISTRIBUTION_TRUNCATED,
                        Text.format(finding, 100 * input.truncated(), input.stated(), input.key())));
            }
        }
        if (unsolved() > 0) {
            String finding =
                    "%d of %d points are invalid or failed. The intervals and indices leave them out, and may be biased by that.";
            warnings.add(
                    new ResultWarning(WarningKind.SAMPLES_UNSOLVED, Text.format(finding, unsolved(), sampling.size())));
        }
        if (anyBurnt() && sampling.hasIndices()) {
            warnings.add(new ResultWarning(
                    WarningKind.NO_TEMPERATURE_INDICES,
                    "Some points burn out and have no temperature, so temperatures have no sensitivity indices.",
                    "Lower the load to get them."));
        }
        return warnings;
    }

    /**
     * How a result varies between samples. A sample that burnt out counts as infinitely hot, so a quantile that falls among
     * such samples is infinite, and so is the mean if there is any.
     *
     * @param low the 2.5% quantile
     * @param high the 97.5% quantile
     * @param deviation the standard deviation; NaN if the mean is infinite
     */
    public record Scatter(double low, double median, double high, double mean, double deviation) {
        /** Leaves out NaN; empty if nothing else is there. */
        public static Optional<Scatter> of(double[] samples) {
            double[] sorted = DoubleStream.of(samples)
                    .filter(at -> !Double.isNaN(at))
                    .sorted()
                    .toArray();
            if (sorted.length == 0) {
                return Optional.empty();
            }
            boolean bounded = Double.isFinite(sorted[sorted.length - 1]);
            return Optional.of(new Scatter(
                    quantile(sorted, 0.025),
                    quantile(sorted, 0.5),
                    quantile(sorted, 0.975),
                    bounded ? StatUtils.mean(sorted) : Double.POSITIVE_INFINITY,
                    bounded ? Math.sqrt(StatUtils.variance(sorted)) : Double.NaN));
        }

        /** Each sample stands in the middle of its share of the probability. The library's would give NaN for infinity. */
        private static double quantile(double[] sorted, double probability) {
            double place = Math.max(0, Math.min(sorted.length - 1, probability * sorted.length - 0.5));
            double below = sorted[(int) Math.floor(place)];
            double above = sorted[(int) Math.ceil(place)];
            return Double.isInfinite(above) ? above : below + (place - Math.floor(place)) * (above - below);
        }
    }

    /** The probability of an event, and its 95% confidence interval. */
    public record Probability(double probability, double low, double high) {
        /**
         * From samples that are positive where the event happened, and NaN where nobody knows; empty if none is
         * known. The interval is Wilson's, widened so that it holds however the unknown ones would have fallen.
         */
        public static Optional<Probability> of(double[] samples) {
            int all = samples.length;
            int events =
                    (int) Arrays.stream(samples).filter(sample -> sample > 0).count();
            int unknown = (int) Arrays.stream(samples).filter(Double::isNaN).count();
            if (unknown == all) {
                return Optional.empty();
            }
            WilsonScoreInterval wilson = new WilsonScoreInterval();
            int most = events + unknown;
            double low =
                    events == 0 ? 0 : wilson.createInterval(all, events, 0.95).getLowerBound();
            double high =
                    most == all ? 1 : wilson.createInterval(all, most, 0.95).getUpperBound();
            return Optional.of(new Probability((double) events / (all - unknown), low, high));
        }
    }
}

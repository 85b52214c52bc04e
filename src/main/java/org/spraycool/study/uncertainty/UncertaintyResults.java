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
                .allMatch(side ->
                        Arrays.stream(samples).filter(sample -> sample == side).count() >= FEWEST_EVENTS);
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
}

package org.spraycool.study.leastsquares;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.apache.commons.math3.distribution.TDistribution;
import org.apache.commons.math3.linear.RealVector;
import org.spraycool.base.ResultWarning;
import org.spraycool.base.Text;
import org.spraycool.base.WarningKind;

/** The 95% intervals of a fit, from the readings' scatter and their systematic errors, and a verdict on each key. */
public final class FitIntervals {
    private static final double UPPER_TAIL = 0.975;

    /** An interval that reaches further than this share of the key's size is wide. */
    private static final double WIDE = 0.5;

    /** Within this share of the key's size, the model is taken to be linear. */
    private static final double LINEAR = 0.03;

    /** A wide interval is blamed on the other keys if they inflate its variance by this factor. */
    private static final double CONFOUNDING = 10;

    private final LinearisedFit fit;
    private final RealVector scatter;
    private final List<RealVector> biases;

    /** How well the data determine a key. */
    public enum Verdict {
        DETERMINED,
        /** Its interval is open, or wider than half of itself either way. */
        WEAK,
        /** Another key, or a mix of others, has the same effect on the readings. */
        CONFOUNDED,
        AT_LIMIT,
        /** It has no effect on the readings, and keeps its starting value. */
        UNSEEN,
        /** A CHF that the log does not reach. */
        LOWER_BOUND
    }

    /** An end is the key's own bound, perhaps infinite, if the data set none. */
    public record Interval(double low, double high, Verdict verdict) {}

    /**
     * @param deviations the standard deviation of each reading's independent error
     * @param freedom the degrees of freedom of their estimate, for Student's t; 0 if they were stated, not estimated
     * @param biases what each systematic error does to the readings at the end of its own 95% interval
     */
    public FitIntervals(LinearisedFit fit, RealVector deviations, double freedom, List<RealVector> biases) {
        this.fit = fit;
        this.biases = biases;
        scatter = deviations.mapMultiply((freedom > 0 ? new TDistribution(freedom) : new NormalDistribution())
                .inverseCumulativeProbability(UPPER_TAIL));
    }

    /** The half-width of the interval of a weighted sum of the readings. */
    public double halfWidth(RealVector weights) {
        return Math.sqrt(covariance(weights, weights));
    }

    /** The part of that half-width's square that comes from the scatter. */
    public double scatterVariance(RealVector weights) {
        return Math.pow(weights.ebeMultiply(scatter).getNorm(), 2);
    }

    /** Between the keys' errors; NaN for an unseen key. */
    public double[][] correlations() {
        List<RealVector> keys =
                IntStream.range(0, fit.keys.size()).mapToObj(fit::weights).toList();
        return keys.stream()
                .map(one -> keys.stream()
                        .mapToDouble(other -> covariance(one, other) / (halfWidth(one) * halfWidth(other)))
                        .toArray())
                .toArray(double[][]::new);
    }

    private double covariance(RealVector first, RealVector second) {
        return first.ebeMultiply(scatter).dotProduct(second.ebeMultiply(scatter))
                + biases.stream()
                        .mapToDouble(bias -> first.dotProduct(bias) * second.dotProduct(bias))
                        .sum();
    }

    /** Unless the key's effect is known to be linear, one more solution makes it asymmetric or open where it should be. */
    public Interval interval(int index, boolean linear) {
        FitKey key = fit.keys.get(index);
        if (!fit.isSeen(index) || fit.isInseparable(index)) {
            return new Interval(key.min(), key.max(), fit.isSeen(index) ? Verdict.CONFOUNDED : Verdict.UNSEEN);
        }
        double value = fit.values()[index];
        double half = halfWidth(fit.weights(index));
        double share = Math.min(WIDE, half / key.sizeAt(value));
        // A key that ran up to its limit has no effect left above it, so look below.
        double step = key.logarithmic() && value > key.highest() / 2 ? -share * value : key.step(value, share);
        double skew = linear || share < LINEAR ? 0 : half * fit.saturation(index, step);
        double low = skew > -1 ? Math.max(key.min(), value - half / (1 + skew)) : key.min();
        double high = skew < 1 ? Math.min(key.max(), value + half / (1 - skew)) : key.max();
        Verdict verdict = Verdict.DETERMINED;
        if (key.isAtLimit(value)) {
            verdict = Verdict.AT_LIMIT;
        } else if (Math.max(value - low, high - value) > WIDE * key.sizeAt(value)) {
            verdict = fit.inflation(index) > CONFOUNDING ? Verdict.CONFOUNDED : Verdict.WEAK;
        }
        return new Interval(low, high, verdict);
    }

    /** Both keys of a confounded pair give the same warning, which is then shown once. */
    public Optional<ResultWarning> warning(int key, Verdict verdict) {
        String name = fit.keys.get(key).name();
        int partner = fit.partners(key).stream().findFirst().orElse(key);
        return switch (verdict) {
            case DETERMINED, LOWER_BOUND -> Optional.empty();
            case UNSEEN -> Optional.of(unseen(name));
            case WEAK ->
                Optional.of(new ResultWarning(
                        WarningKind.KEY_WEAK,
                        "The probes hardly fix " + name + ": quote its interval, not its value."));
            case AT_LIMIT ->
                Optional.of(new ResultWarning(
                        WarningKind.KEY_AT_LIMIT,
                        name
                                + " ran to its bound, or a thousandfold from its start. It may be standing in for something"
                                + " else in the case."));
            case CONFOUNDED ->
                Optional.of(new ResultWarning(
                        WarningKind.KEYS_CONFOUNDED,
                        Text.format(
                                "The data cannot tell %s from %s: the values fit together, but neither means much alone.",
                                fit.keys.get(Math.min(key, partner)).name(),
                                fit.keys.get(Math.max(key, partner)).name()),
                        "Fix one of them, or add a probe between them."));
        };
    }

    public static ResultWarning unseen(String key) {
        return new ResultWarning(
                WarningKind.KEY_UNSEEN, "The probes do not see " + key + ": it keeps its starting value.");
    }
}

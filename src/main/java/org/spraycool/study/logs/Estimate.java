package org.spraycool.study.logs;

import java.util.EnumMap;
import java.util.Map;

/**
 * A reduced quantity, in SI.
 *
 * @param uncertainty the half-width of its 95% interval, by linear propagation
 * @param shares of the variance; they sum to 1 unless there is no uncertainty
 * @param low the 2.5% point of the Monte Carlo sample
 * @param high its 97.5% point
 */
public record Estimate(double value, double uncertainty, Map<Source, Double> shares, double low, double high) {

    /** Of a quantity that does not apply. */
    public static final Estimate NONE = new Estimate(Double.NaN, Double.NaN, Map.of(), Double.NaN, Double.NaN);

    /** Where uncertainty comes from. */
    public enum Source {
        POSITION,
        TEMPERATURE,
        /** The standard errors of the plateau's means. */
        SCATTER,
        CONDUCTIVITY,
        POWER,
        LOSS,
        /** The inlet temperature, or the boiling point. */
        LIQUID,
        /** The contact resistances between the probes and the surface. */
        JOINT,
        /** The probes' disagreement with one line. */
        MISFIT,
        /** The model's losses, its pattern of cooling and its grid. */
        CORRECTION,
        /** The heat that the rig was still storing. */
        STORAGE
    }

    /** Each source's share of the sum of some variances, in the order of {@link Source}. */
    public static Map<Source, Double> shares(Map<Source, Double> variances) {
        double total = variances.values().stream().reduce(0.0, Double::sum);
        Map<Source, Double> shares = new EnumMap<>(Source.class);
        for (Source source : Source.values()) {
            shares.put(source, total > 0 ? variances.getOrDefault(source, 0.0) / total : 0);
        }
        return shares;
    }

    public boolean isKnown() {
        return !Double.isNaN(value);
    }

    /** How far an end of the Monte Carlo interval lies from the linear one's, as a share of the uncertainty. */
    public double disagreement() {
        return uncertainty > 0
                ? Math.max(Math.abs(high - value - uncertainty), Math.abs(value - low - uncertainty)) / uncertainty
                : 0;
    }
}

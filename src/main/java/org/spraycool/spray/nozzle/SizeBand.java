package org.spraycool.spray.nozzle;

import java.util.ArrayList;
import java.util.List;

/**
 * A range of drop sizes that fly as one diameter.
 *
 * @param from the share of the volume in finer drops
 * @param share of the volume in this band
 * @param diameter the band's own Sauter diameter, so that the bands together have the spray's exactly
 * @param numberFactor the drops in the band, over those that its volume would make at that diameter
 * @param weberFactor its mean diameter by volume, over that diameter
 */
public record SizeBand(double from, double share, double diameter, double numberFactor, double weberFactor) {
    private static final double LEAST_SHARE = 1e-9;

    /** The bands between cuts, which are shares of the volume in rising order. Empty bands are left out. */
    public static List<SizeBand> between(Quantiles sizes, double[] cuts) {
        List<SizeBand> bands = new ArrayList<>();
        double from = 0;
        for (double to : cuts) {
            if (to - from > LEAST_SHARE && 1 - to > LEAST_SHARE) {
                bands.add(between(sizes, from, to));
                from = to;
            }
        }
        bands.add(between(sizes, from, 1));
        return bands;
    }

    private static SizeBand between(Quantiles sizes, double from, double to) {
        double diameter = sizes.harmonicMean(from, to);
        double inverseCube = sizes.mean(from, to, (a, b) -> (a + b) / (2 * a * a * b * b));
        double mean = sizes.mean(from, to, (a, b) -> (a + b) / 2);
        return new SizeBand(from, to - from, diameter, inverseCube * diameter * diameter * diameter, mean / diameter);
    }
}

package org.spraycool.spray.nozzle;

import org.spraycool.base.MapArithmetic;
import org.spraycool.spray.Droplets;

/**
 * Distributions of diameter by volume. Parcels carry equal volumes, so the Sauter diameter is the harmonic mean of
 * theirs, and each distribution is scaled to make that exact.
 */
public final class DropSizes {
    /** The share of volume cut from each tail; uncut, a spread of 3 or less would hold infinitely many drops. */
    private static final double TAIL = 0.001;

    private static final int SEGMENTS = 1024;

    private DropSizes() {}

    public static Quantiles of(Emitter emitter, Droplets droplets) {
        Quantiles shape = emitter.nozzle()
                .sizeTable()
                .map(SizeTable::byVolume)
                .orElseGet(() -> switch (droplets.sizes()) {
                    case SINGLE -> new Quantiles(new double[] {1, 1}, new double[] {1});
                    case ROSIN_RAMMLER -> rosinRammler(droplets.spread());
                });
        return shape.times(emitter.sauterDiameter() / shape.harmonicMean(0, 1));
    }

    /** The share of volume below d is 1 - exp(-d^spread). */
    private static Quantiles rosinRammler(double spread) {
        double[] nodes = MapArithmetic.of(
                SEGMENTS + 1, k -> Math.pow(-Math.log(1 - TAIL - (1 - 2 * TAIL) * k / SEGMENTS), 1 / spread));
        return new Quantiles(nodes, MapArithmetic.filled(SEGMENTS, 1));
    }
}

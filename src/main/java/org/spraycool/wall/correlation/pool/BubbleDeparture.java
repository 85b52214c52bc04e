package org.spraycool.wall.correlation.pool;

import org.spraycool.base.ModelDescriptor;
import org.spraycool.fluid.Saturation;
import org.spraycool.wall.correlation.ModelHeadings;
import org.spraycool.wall.correlation.Sources;

/**
 * The bubbles that leave a site in a pool.
 *
 * @param diameter m
 * @param frequency 1/s
 */
public record BubbleDeparture(double diameter, double frequency) {
    /** The highest frequency that Thiagarajan saw, 1/s. */
    private static final double FASTEST = 280;

    public static final ModelDescriptor DESCRIPTOR = new ModelDescriptor(
            "bubble-departure",
            ModelHeadings.POOL,
            "D = 0.63 Lc (2 + 3 cos φ - cos³φ)/4; D freq = 1.18 (σ g (ρf - ρg)/ρf²)^0.25, at most 280/s",
            "Phan's diameter and Peebles & Garber's frequency, as given in " + Sources.THIAGARAJAN);

    /** For a contact angle in radians. */
    public static BubbleDeparture of(Saturation state, double contactAngle) {
        double cosine = Math.cos(contactAngle);
        double diameter = 0.63 * state.capillaryLength() * (2 + 3 * cosine - cosine * cosine * cosine) / 4;
        double rise = 1.18 * state.capillarySpeed(state.liquid().density());
        return new BubbleDeparture(diameter, Math.min(FASTEST, rise / diameter));
    }

    /** The wall that one bubble covers, m². */
    public double footprint() {
        return Math.PI / 4 * diameter * diameter;
    }
}

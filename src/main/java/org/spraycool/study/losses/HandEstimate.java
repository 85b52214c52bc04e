package org.spraycool.study.losses;

import java.util.ArrayList;
import java.util.List;
import org.spraycool.base.Text;
import org.spraycool.heater.solver.HeaterState;

/**
 * The loss that a hand formula gives when it is fed with the three-dimensional solution's temperatures. Its error is
 * therefore the formula's own, as perfect thermocouples would leave it.
 *
 * @param part that the formula is applied to; empty if it does not apply to this rig
 * @param loss W; NaN if it does not apply
 * @param basis the figures that went into it, or why it does not apply
 */
public record HandEstimate(Method method, String part, double loss, String basis) {
    /** The formulas. */
    public enum Method {
        /** Loss = 2π k L ΔT / ln(r₂/r₁). */
        RADIAL_JACKET,
        /** Loss = Σ k A ΔT / t over the sides of a box, with the inner areas. */
        FLAT_JACKET,
        /** Loss = supply − k A dT/dz, with the gradient from the probes. */
        NECK_GRADIENT
    }

    /** Each formula's estimates, or the reason why it has none. */
    static List<HandEstimate> all(HeaterState state) {
        Jackets jackets = new Jackets(state);
        List<HandEstimate> all = new ArrayList<>();
        all.addAll(jackets.estimates(
                Method.RADIAL_JACKET, "no insulation forms a ring that is alike along all its radii"));
        all.addAll(jackets.estimates(Method.FLAT_JACKET, "no box of insulation encloses another box"));
        all.add(NeckGradient.estimate(state));
        return all;
    }

    static HandEstimate inapplicable(Method method, String reason) {
        return new HandEstimate(method, "", Double.NaN, reason);
    }

    public boolean applies() {
        return !Double.isNaN(loss);
    }

    /** As in {@code flat jacket (holder)}. */
    public String label() {
        return Text.label(method).replace('-', ' ') + (applies() ? " (" + part + ")" : "");
    }
}

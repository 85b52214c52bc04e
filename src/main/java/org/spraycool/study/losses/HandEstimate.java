package org.spraycool.study.losses;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.apache.commons.math3.stat.StatUtils;
import org.spraycool.base.Text;
import org.spraycool.heater.Heater;
import org.spraycool.heater.Probe;
import org.spraycool.heater.solver.HeaterState;
import org.spraycool.study.logs.Neck;
import org.spraycool.study.losses.HandEstimate.Method;

/**
 * The loss that a hand formula gives when it is fed with the three-dimensional solution's temperatures. Its error is
 * therefore the formula's own, as perfect thermocouples would leave it.
 *
 * @param part that the formula is applied to; empty if it does not apply to this rig
 * @param loss W; NaN if it does not apply
 * @param basis the figures that went into it, or why it does not apply
 */
public record HandEstimate(Method method, String part, double loss, String basis) {
    /** Depths that differ by less than this count as equal, m. */
    private static final double SAME_DEPTH = 1e-9;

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
    public static List<HandEstimate> all(HeaterState state) {
        Jackets jackets = new Jackets(state);
        List<HandEstimate> all = new ArrayList<>(jackets.estimates(
                Method.RADIAL_JACKET, "no insulation forms a ring that is alike along all its radii"));
        all.addAll(jackets.estimates(Method.FLAT_JACKET, "no box of insulation encloses another box"));
        all.add(fromNeck(state));
        return all;
    }

    /** Fourier's law between the probes in the neck's first layer, where alone the profile is a straight line. */
    private static HandEstimate fromNeck(HeaterState state) {
        Heater heater = state.heater();
        if (heater.surfaces().size() != 1) {
            return inapplicable(Method.NECK_GRADIENT, "the heater has no test surface or several, and so no one neck");
        }
        Neck neck = new Neck(heater);
        Neck.End end = neck.plainEnd();
        if (end.depth() == 0) {
            return inapplicable(Method.NECK_GRADIENT, "there is no neck: right under the surface " + end.cause());
        }
        List<Probe> probes = heater.probes().stream()
                .filter(neck::isPlainAt)
                .filter(neck::sharesMetal)
                .toList();
        double[] depths = probes.stream().mapToDouble(probe -> -probe.at().z()).toArray();
        if (!(StatUtils.max(depths) - StatUtils.min(depths) > SAME_DEPTH)) {
            String reason = "it needs probes at two depths in the neck, which is " + Text.millimetres(end.depth())
                    + " long and holds " + (probes.isEmpty() ? "none" : "one depth only");
            return inapplicable(Method.NECK_GRADIENT, reason);
        }
        double[] readings = probes.stream()
                .mapToDouble(probe -> state.temperatureAt(probe.at()))
                .toArray();
        double flux = neck.solid().fromGradient(depths, readings, 1).flux();
        String names = probes.stream().map(Probe::name).collect(Collectors.joining(", "));
        String basis = Text.format("%.4g W/cm² from %s, over %.4g mm²", flux / 1e4, names, 1e6 * neck.area());
        double loss = HeatBalance.of(state).supplied() - flux * neck.area();
        return new HandEstimate(Method.NECK_GRADIENT, heater.surfaces().get(0), loss, basis);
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

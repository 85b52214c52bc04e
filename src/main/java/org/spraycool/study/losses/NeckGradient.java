package org.spraycool.study.losses;

import java.util.List;
import java.util.stream.Collectors;
import org.apache.commons.math3.stat.StatUtils;
import org.spraycool.base.Text;
import org.spraycool.heater.Heater;
import org.spraycool.heater.Probe;
import org.spraycool.heater.solver.HeaterState;
import org.spraycool.study.logs.Neck;
import org.spraycool.study.losses.HandEstimate.Method;

/** Fourier's law between the probes in the neck's first layer, where alone the profile is a straight line. */
final class NeckGradient {
    /** Depths that differ by less than this count as equal, m. */
    private static final double SAME_DEPTH = 1e-9;

    private NeckGradient() {}

    static HandEstimate estimate(HeaterState state) {
        Heater heater = state.heater();
        if (heater.surfaces().size() != 1) {
            return none("the heater has no test surface or several, and so no one neck");
        }
        Neck neck = new Neck(heater);
        Neck.End end = neck.plainEnd();
        if (end.depth() == 0) {
            return none("there is no neck: right under the surface " + end.cause());
        }
        List<Probe> probes = heater.probes().stream()
                .filter(neck::isPlainAt)
                .filter(neck::sharesMetal)
                .toList();
        double[] depths = probes.stream().mapToDouble(probe -> -probe.at().z()).toArray();
        if (!(StatUtils.max(depths) - StatUtils.min(depths) > SAME_DEPTH)) {
            return none("it needs probes at two depths in the neck, which is " + Text.significant(1e3 * end.depth(), 4)
                    + " mm long and holds " + (probes.isEmpty() ? "none" : "one depth only"));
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

    private static HandEstimate none(String reason) {
        return HandEstimate.inapplicable(Method.NECK_GRADIENT, reason);
    }
}

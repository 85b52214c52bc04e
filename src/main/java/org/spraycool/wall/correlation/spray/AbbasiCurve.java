package org.spraycool.wall.correlation.spray;

import java.util.ArrayList;
import java.util.List;
import org.spraycool.base.ModelDescriptor;
import org.spraycool.base.ResultWarning;
import org.spraycool.base.ValidRange;
import org.spraycool.wall.correlation.BoilingState;
import org.spraycool.wall.correlation.LocalSpray;
import org.spraycool.wall.correlation.ModelHeadings;
import org.spraycool.wall.correlation.Sources;

/**
 * Abbasi's whole boiling curve. He blends from 59 to 89 °C, which are 3 K and 33 K above PF-5060's boiling point, and
 * are kept as superheats here.
 */
public final class AbbasiCurve {
    /** K above saturation. */
    public static final double ONSET_SUPERHEAT = 3;

    /** K above saturation. */
    public static final double CHF_SUPERHEAT = 33;

    public static final ModelDescriptor DESCRIPTOR = new ModelDescriptor(
                    "abbasi-curve",
                    ModelHeadings.SPRAY_BOILING,
                    "q = (1 - w) h (T_wall - T_inlet) + w q_CHF, w = max(0, (T_wall - T_sat - 3 K)/30 K), with abbasi-kim and"
                            + " abbasi-pressure; PF-5060 only",
                    Sources.ABBASI,
                    ValidRange.upTo("wall superheat", CHF_SUPERHEAT, "K"),
                    SprayCorrelations.ABBASI_SUBCOOLING,
                    SprayCorrelations.ABBASI_PRESSURE)
            .withError("mean 20%");

    private AbbasiCurve() {}

    /** W/m², with any h and CHF. The curve ends at CHF, so a hotter wall gets CHF itself. */
    public static double flux(double coefficient, double criticalFlux, BoilingState state, double wallTemperature) {
        double superheat = wallTemperature - state.saturation().temperature();
        double weight = Math.min(1, Math.max(0, (superheat - ONSET_SUPERHEAT) / (CHF_SUPERHEAT - ONSET_SUPERHEAT)));
        double singlePhase = coefficient * (wallTemperature - state.coolant().inletTemperature());
        return (1 - weight) * singlePhase + weight * criticalFlux;
    }

    public static List<ResultWarning> check(LocalSpray spray, BoilingState state, double wallTemperature) {
        List<ResultWarning> warnings = new ArrayList<>();
        state.coolant()
                .untested(DESCRIPTOR.name(), SprayCorrelations.PERFLUOROHEXANE)
                .ifPresent(warnings::add);
        double superheat = wallTemperature - state.saturation().temperature();
        warnings.addAll(DESCRIPTOR.check(superheat, state.subcooling(), spray.pressure() / 1e3));
        return warnings;
    }
}

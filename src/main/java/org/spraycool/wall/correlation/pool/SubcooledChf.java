package org.spraycool.wall.correlation.pool;

import java.util.List;
import org.spraycool.base.ModelDescriptor;
import org.spraycool.base.ResultWarning;
import org.spraycool.base.ValidRange;
import org.spraycool.wall.correlation.BoilingState;
import org.spraycool.wall.correlation.ModelHeadings;
import org.spraycool.wall.correlation.Sources;

/** How much a subcooled pool raises CHF. */
public final class SubcooledChf {
    /** The form grows without bound as the pressure falls, so it is held at water's ratio at 30 kPa. */
    private static final ValidRange DENSITY_RATIO = ValidRange.upTo("liquid over vapour density", 5100, "");

    public static final ModelDescriptor DESCRIPTOR = new ModelDescriptor(
                    "ivey-morris",
                    ModelHeadings.POOL_CHF,
                    "q/q_saturated = 1 + C (ρf/ρg)^0.75 cp ΔT_sub/hfg, C = 0.1. For fluorinated dielectrics this program takes"
                            + " C = 0.05, fitted on one measurement",
                    "Ivey & Morris 1962, UKAEA report AEEW-R 137; the measurement is El-Genk and Parker's, as given in "
                            + Sources.THIAGARAJAN,
                    DENSITY_RATIO,
                    new ValidRange("subcooling of a dielectric", 0, 30, "K"))
            .unconfirmed();

    private SubcooledChf() {}

    /** The CHF over that of the saturated pool, less one. */
    static double gain(BoilingState state, LiquidKind kind) {
        double ratio = Math.min(DENSITY_RATIO.high(), state.saturation().densityRatio());
        return (kind == LiquidKind.DIELECTRIC ? 0.05 : 0.1)
                * Math.pow(ratio, 0.75)
                * state.sensibleHeat()
                / state.saturation().latentHeat();
    }

    static List<ResultWarning> check(BoilingState state, LiquidKind kind) {
        return DESCRIPTOR.check(
                state.subcooling() > 0 ? state.saturation().densityRatio() : Double.NaN,
                kind == LiquidKind.DIELECTRIC ? state.subcooling() : Double.NaN);
    }
}

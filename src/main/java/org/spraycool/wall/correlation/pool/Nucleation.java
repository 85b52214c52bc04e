package org.spraycool.wall.correlation.pool;

import org.spraycool.base.ModelDescriptor;
import org.spraycool.fluid.Saturation;
import org.spraycool.wall.correlation.ModelHeadings;
import org.spraycool.wall.correlation.Sources;

/** Which cavities boil at a superheat, and how many of them a wall has. */
public final class Nucleation {
    public static final ModelDescriptor CAVITY = new ModelDescriptor(
            "cavity-size",
            ModelHeadings.POOL,
            "T_onset = T_sat(P + 4σ/D), or to first order D = 4σ T_sat/(ρg hfg ΔT); D is 0.61 µm on a plain surface and"
                    + " 1.4 µm on a microporous one",
            Sources.THIAGARAJAN);
    public static final ModelDescriptor SITES = new ModelDescriptor(
            "hibiki-ishii",
            ModelHeadings.POOL,
            "N = 4.72e5 (1 - exp(-φ²/(8·0.722²))) (exp(2.5e-6 f(ρf/ρg)/Rc) - 1) per m², capped at full packing",
            "Hibiki & Ishii's site density, as given in " + Sources.THIAGARAJAN);

    private Nucleation() {}

    /** The diameter, m, at which T_sat(P + 4σ/D) is the wall's temperature, by Clausius–Clapeyron. */
    public static double cavityDiameter(Saturation state, double superheat) {
        double excessPressure =
                state.pressure() * Math.expm1(volatility(state) * superheat / (state.temperature() + superheat));
        return 4 * state.liquid().surfaceTension() / excessPressure;
    }

    /** The inverse of {@link #cavityDiameter}: the superheat, K, at which a cavity starts to boil. */
    public static double onsetSuperheat(Saturation state, double cavityDiameter) {
        double logRatio = Math.log1p(4 * state.liquid().surfaceTension() / (cavityDiameter * state.pressure()));
        return state.temperature() * logRatio / (volatility(state) - logRatio);
    }

    /**
     * Active sites on each square metre, after Hibiki and Ishii, before any cap.
     *
     * @param contactAngle radians
     */
    public static double siteDensity(Saturation state, double contactAngle, double superheat) {
        if (superheat <= 0) {
            return 0;
        }
        double criticalRadius = cavityDiameter(state, superheat) / 2 * (1 + 1 / state.densityRatio());
        double r = Math.log10(state.densityRatio() - 1);
        // The cubic turns negative near the critical point, where it would give a negative number of sites.
        double f = Math.max(0, -0.01064 + r * (0.48246 + r * (-0.22712 + r * 0.05468)));
        double wetting = -Math.expm1(-contactAngle * contactAngle / (8 * 0.722 * 0.722));
        return 4.72e5 * wetting * Math.expm1(f * 2.5e-6 / criticalRadius);
    }

    /** hfg/(R T_sat), with the gas constant that the vapour's own density gives, so that no molar mass is needed. */
    private static double volatility(Saturation state) {
        return state.latentHeat() * state.vapourDensity() / state.pressure();
    }
}

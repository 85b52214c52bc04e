package org.spraycool.wall.correlation.pool;

import java.util.List;
import org.spraycool.base.ModelDescriptor;
import org.spraycool.fluid.Liquid;
import org.spraycool.fluid.Saturation;
import org.spraycool.wall.correlation.ModelHeadings;
import org.spraycool.wall.correlation.Sources;

/** Rohsenow's nucleate boiling, with the constants of water on polished copper. */
public final class Rohsenow {
    public static final ModelDescriptor DESCRIPTOR = new ModelDescriptor(
            "rohsenow",
            ModelHeadings.POOL,
            "q = μ hfg/Lc (cp ΔT/(0.013 hfg Pr))³, ΔT = T_wall - T_sat; the constants are those of water on polished copper",
            "Rohsenow 1951, A method of correlating heat transfer data for surface boiling of liquids, MIT report, as given in "
                    + Sources.HT);

    private static final double SURFACE_CONSTANT = 0.013;

    private Rohsenow() {}

    static PoolCurve curve(Saturation state) {
        Liquid liquid = state.liquid();
        double perKelvin = liquid.specificHeat() / (SURFACE_CONSTANT * state.latentHeat() * liquid.prandtl());
        double scale = liquid.viscosity() * state.latentHeat() / state.capillaryLength() * Math.pow(perKelvin, 3);
        return new PoolCurve(
                DESCRIPTOR,
                List.of(),
                (superheat, convection) -> PoolFlux.undivided(scale * superheat * superheat * superheat, convection));
    }
}

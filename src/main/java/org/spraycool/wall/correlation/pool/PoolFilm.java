package org.spraycool.wall.correlation.pool;

import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.spraycool.base.ModelDescriptor;
import org.spraycool.fluid.Fluid;
import org.spraycool.fluid.Saturation;
import org.spraycool.fluid.Vapour;
import org.spraycool.wall.correlation.ModelHeadings;

/** Film boiling on a large horizontal surface in a saturated pool, without radiation. */
public record PoolFilm(Fluid fluid, Saturation state) {
    public static final ModelDescriptor DESCRIPTOR = new ModelDescriptor(
                    "berenson",
                    ModelHeadings.BEYOND_CHF,
                    "h = 0.425 (kg³ ρg g (ρf - ρg) (hfg + 0.5 cp_g ΔT)/(μg ΔT Lc))^0.25, ΔT = T_wall - T_sat, with the vapour at"
                            + " T_sat + ΔT/2; q_min = 0.09 ρg hfg (σ g (ρf - ρg)/(ρf + ρg)²)^0.25 at saturation. For pools, and as a"
                            + " lower bound for sprays of fluids other than water",
                    "Berenson 1961, J. Heat Transfer 83, 351")
            .unconfirmed();

    /** W/m². */
    public double minimumFlux() {
        double densities = state.liquid().density() + state.vapourDensity();
        return 0.09 * state.vapourDensity() * state.latentHeat() * state.capillarySpeed(densities);
    }

    /** The superheat, K, at which the film carries the least flux. */
    public double leidenfrostSuperheat() {
        double least = minimumFlux();
        return new BrentSolver(1e-9).solve(200, superheat -> flux(superheat) - least, 0, 1e6, 100);
    }

    /** W/m², at a superheat that is not negative. */
    public double flux(double superheat) {
        Vapour vapour = fluid.vapour(state, state.temperature() + superheat / 2);
        double heat = state.latentHeat() + 0.5 * vapour.specificHeat() * superheat;
        double conduction = vapour.conductivity() * superheat;
        double driving = conduction * conduction * conduction * vapour.density() * state.buoyancy() * heat;
        return 0.425 * Math.sqrt(Math.sqrt(driving / (vapour.viscosity() * state.capillaryLength())));
    }
}

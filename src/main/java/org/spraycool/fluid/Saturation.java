package org.spraycool.fluid;

/**
 * Liquid and vapour in equilibrium.
 *
 * @param temperature K
 * @param pressure Pa
 * @param liquid the saturated liquid
 * @param vapourDensity kg/m³
 * @param latentHeat J/kg
 * @param vapourSpecificHeat J/(kg K)
 * @param vapourViscosity Pa s
 * @param vapourConductivity W/(m K)
 */
public record Saturation(
        double temperature,
        double pressure,
        Liquid liquid,
        double vapourDensity,
        double latentHeat,
        double vapourSpecificHeat,
        double vapourViscosity,
        double vapourConductivity) {

    /** ρf/ρg. */
    public double densityRatio() {
        return liquid.density() / vapourDensity;
    }

    /** g (ρf - ρg), N/m³. */
    public double buoyancy() {
        return Fluid.GRAVITY * (liquid.density() - vapourDensity);
    }

    /** m. */
    public double capillaryLength() {
        return Math.sqrt(liquid.surfaceTension() / buoyancy());
    }

    /** (σ g (ρf - ρg)/ρ²)^0.25 for a density ρ, m/s. */
    public double capillarySpeed(double density) {
        return Math.pow(liquid.surfaceTension() * buoyancy() / (density * density), 0.25);
    }
}

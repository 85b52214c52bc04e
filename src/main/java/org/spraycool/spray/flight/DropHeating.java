package org.spraycool.spray.flight;

import static org.spraycool.base.InvalidCaseException.require;

import org.jspecify.annotations.Nullable;
import org.spraycool.base.Celsius;
import org.spraycool.base.ValidRange;
import org.spraycool.fluid.Coolant;
import org.spraycool.fluid.Fluid;
import org.spraycool.fluid.Liquid;
import org.spraycool.fluid.Saturation;
import org.spraycool.spray.Droplets;

/**
 * The heat and vapour that a drop of uniform temperature exchanges with a gas whose state the spray does not change.
 * With x the vapour's mole fraction and ρv the density that the pure vapour would have in the film:
 *
 * <pre>
 * m' = -π d Sh D ρv ln((1 - x_gas)/(1 - x_surface))
 * m cp T' = π d Nu k (T_gas - T) z/(e^z - 1) + m' hfg,   z = -m' cp_vapour/(π d Nu k)
 * </pre>
 */
public final class DropHeating {
    public static final ValidRange REYNOLDS_RANGE = ValidRange.upTo("drop Reynolds number", 200, "");

    /** Those of air, taken for any gas. */
    private static final double GAS_PRANDTL = 0.71;

    private static final double GAS_SPECIFIC_HEAT = 1007;

    /** Water vapour in air at 25 °C and 1 atm, from which other vapours are scaled by Graham's law. */
    private static final double WATER_DIFFUSIVITY = 2.5e-5;

    private static final double WATER_MOLAR_MASS = 0.018015;

    /** Keeps the logarithm finite for a liquid that enters at its boiling point. */
    private static final double MOST_VAPOUR = 0.999;

    private static final double MOST_VAPOUR_IN_GAS = 0.95;
    private static final double LARGEST_WARMING = 0.5;
    private static final double LARGEST_SHRINKAGE = 0.04;

    /** The tables of the saturated state have so many rows, and each is colder by this share of the boiling point. */
    private static final int ROWS = 500;

    private static final double ROW_STEP = 1e-3;

    private final Medium medium;
    private final double inletTemperature;
    private final double gasTemperature;
    private final double conductivity;
    private final @Nullable Saturation boiling;

    /** The vapour's mole fraction over the liquid, and the latent heat, in steps down from the boiling point. */
    private final double[] moleFraction = new double[ROWS];

    private final double[] latentHeat = new double[ROWS];

    private final double diffusivity;
    private final double gasMoleFraction;

    public DropHeating(Droplets.Evaporation settings, Coolant coolant, Medium medium) {
        this.medium = medium;
        inletTemperature = coolant.inletTemperature();
        gasTemperature = settings.gasTemperature();
        conductivity = medium.gasViscosity() * GAS_SPECIFIC_HEAT / GAS_PRANDTL;
        boiling = coolant.saturation().orElse(null);
        if (boiling == null) {
            diffusivity = 1;
            gasMoleFraction = 0;
            return;
        }
        for (int row = 0; row < ROWS; row++) {
            Saturation colder = coolant.fluid().saturationBelow(boiling, row * ROW_STEP * boiling.temperature());
            moleFraction[row] = colder.pressure() / boiling.pressure();
            latentHeat[row] = colder.latentHeat();
        }
        diffusivity = settings.diffusivity().orElse(estimate(boiling, gasTemperature));
        Saturation inGas = coolant.fluid().saturationBelow(boiling, boiling.temperature() - gasTemperature);
        gasMoleFraction = settings.saturation() * inGas.pressure() / boiling.pressure();
        require(
                gasMoleFraction <= MOST_VAPOUR_IN_GAS,
                "droplets.evaporation.saturation",
                "at this temperature and saturation the gas would be over 95% vapour, and evaporation in flight is"
                        + " diffusion into another gas",
                "Lower the saturation or the gas's temperature.");
    }

    /**
     * The Nusselt or Sherwood number of a sphere, 2 + 0.6 Re^(1/2) Pr^(1/3) (Ranz and Marshall 1952), measured up to
     * Re = 200. At Re = 100 and Pr = 1 it is 8.
     */
    public static double ranzMarshall(double reynolds, double cubeRootOfPrandtl) {
        return 2 + 0.6 * Math.sqrt(reynolds) * cubeRootOfPrandtl;
    }

    private static double estimate(Saturation boiling, double temperature) {
        double molarMass = boiling.vapourDensity() * Fluid.GAS_CONSTANT * boiling.temperature() / boiling.pressure();
        return WATER_DIFFUSIVITY
                * Math.sqrt(WATER_MOLAR_MASS / molarMass)
                * Math.pow(temperature / Celsius.ROOM_TEMPERATURE, 1.75)
                * (Fluid.ATMOSPHERE / boiling.pressure());
    }

    /** One drop's size and temperature, advanced beside its motion. */
    final class State {
        private final double prandtlRoot = Math.cbrt(GAS_PRANDTL);
        private final double schmidtRoot = Math.cbrt(1 / (medium.inverseViscosity() * diffusivity));

        double diameter;
        private double temperature;

        /** The rates of change of d² and of the temperature, as last evaluated. */
        private double growth;

        private double heating;

        /** How fast the temperature relaxes, 1/s. */
        private double relaxation;

        void launch(double launchDiameter) {
            diameter = launchDiameter;
            temperature = inletTemperature;
        }

        double warming() {
            return temperature - inletTemperature;
        }

        double longestStep(double slip) {
            linearise(slip);
            double longest = LARGEST_SHRINKAGE * diameter * diameter / Math.abs(growth);
            boolean nearBalance = Math.abs(heating) < LARGEST_WARMING * relaxation;
            return nearBalance ? longest : Math.min(longest, LARGEST_WARMING / Math.abs(heating));
        }

        /** The temperature relaxes exponentially, and the drop shrinks at the rate for its mean over the step. */
        void advance(double time, double slip) {
            linearise(slip);
            double z = relaxation * time;
            double reached = z < 1e-4 ? 1 - z / 2 : (1 - Math.exp(-z)) / z;
            double mean = z < 1e-4 ? 0.5 : (1 - reached) / z;
            double change = heating * time;
            evaluate(temperature + mean * change, slip);
            temperature += reached * change;
            diameter = Math.sqrt(Math.max(0, diameter * diameter + growth * time));
        }

        private void linearise(double slip) {
            double nudge = 0.01;
            evaluate(temperature - nudge, slip);
            double cooler = heating;
            evaluate(temperature, slip);
            relaxation = Math.max(0, (cooler - heating) / nudge);
        }

        private void evaluate(double at, double slip) {
            double reynolds = medium.inverseViscosity() * diameter * slip;
            // Both for each unit of π d.
            double conductance = conductivity * ranzMarshall(reynolds, prandtlRoot);
            double evaporation = 0;
            double heat = conductance * (gasTemperature - at);
            if (boiling != null) {
                double row = Math.max(0, Math.min(ROWS - 1, (1 - at / boiling.temperature()) / ROW_STEP));
                double density = boiling.vapourDensity() * boiling.temperature() * 3 / (2 * at + gasTemperature);
                double surface = Math.min(MOST_VAPOUR, GasJet.at(moleFraction, row));
                double drive = Math.log((1 - gasMoleFraction) / (1 - surface));
                evaporation = ranzMarshall(reynolds, schmidtRoot) * diffusivity * density * drive;
                double z = evaporation * boiling.vapourSpecificHeat() / conductance;
                heat *= Math.abs(z) < 1e-4 ? 1 - z / 2 : z / (Math.exp(z) - 1);
                heat -= evaporation * GasJet.at(latentHeat, row);
            }
            Liquid liquid = medium.liquid();
            growth = -4 * evaporation / liquid.density();
            heating = 6 * heat / (liquid.density() * liquid.specificHeat() * diameter * diameter);
        }
    }
}

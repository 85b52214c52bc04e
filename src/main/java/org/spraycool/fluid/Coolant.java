package org.spraycool.fluid;

import java.util.List;
import java.util.Optional;
import org.spraycool.base.Celsius;
import org.spraycool.base.InvalidCaseException;
import org.spraycool.base.ResultWarning;
import org.spraycool.base.Text;
import org.spraycool.base.WarningKind;

/**
 * A fluid as it is supplied. It is always a liquid: any other state is an {@link InvalidCaseException}.
 *
 * @param fluid its properties
 * @param pressure absolute, in the chamber, Pa
 * @param inletTemperature at the nozzle, or of the bulk of a pool, K
 */
public record Coolant(Fluid fluid, double pressure, double inletTemperature) {
    /** Boiling points are quoted to a tenth of a kelvin, so water at "100 °C" counts as saturated. */
    private static final double QUOTED_PRECISION = 0.05;

    public Coolant {
        requireNotFrozen(fluid, inletTemperature, "fluid.inlet_temperature");
        Optional<Saturation> saturation = fluid.saturation(pressure);
        if (saturation.isPresent()) {
            double boiling = saturation.get().temperature();
            if (inletTemperature > boiling + QUOTED_PRECISION) {
                throw new InvalidCaseException(
                        "fluid.inlet_temperature",
                        fluid.name() + " boils at " + celsius(boiling) + " at " + Text.significant(pressure / 1e3, 4)
                                + " kPa, so it is not a liquid at " + celsius(inletTemperature),
                        "Lower the inlet temperature, raise fluid.pressure, or give fluid.subcooling instead.");
            }
            inletTemperature = Math.min(inletTemperature, boiling);
        }
    }

    /** The fluid supplied {@code subcooling} kelvin below its saturation temperature. */
    public static Coolant subcooled(Fluid fluid, double pressure, double subcooling) {

        Saturation saturation = fluid.saturation(pressure)
                .orElseThrow(() -> new InvalidCaseException(
                        "fluid.subcooling",
                        fluid.name() + " has no boiling point to be subcooled from",
                        "Give fluid.inlet_temperature instead."));

        double inletTemperature = saturation.temperature() - subcooling;
        requireNotFrozen(fluid, inletTemperature, "fluid.subcooling");
        return new Coolant(fluid, pressure, inletTemperature);
    }

    /** The liquid at the inlet temperature. */
    public Liquid inlet() {
        return fluid.liquid(inletTemperature);
    }

    /** The saturated state at this pressure; empty if the fluid never boils. Keep the result out of hot loops. */
    public Optional<Saturation> saturation() {
        return fluid.saturation(pressure);
    }

    /** The saturated state, for a model that has no meaning without one. */
    public Saturation requireSaturation(String model) {
        return saturation()
                .orElseThrow(() -> new InvalidCaseException(
                        "fluid.name",
                        model + " needs a fluid that boils, and " + fluid.name() + " has no boiling point",
                        "Choose a single-phase wall model, or give saturation_temperature, latent_heat and"
                                + " vapour_density under fluid.properties."));
    }

    public List<ResultWarning> warnings() {
        return fluid.warnings(pressure, inletTemperature);
    }

    /** A warning if a model was tested in some fluids, and this is not among them. */
    public Optional<ResultWarning> untested(String model, List<String> tested) {
        return tested.isEmpty() || tested.contains(fluid.name())
                ? Optional.empty()
                : Optional.of(ResultWarning.outOfRange(model, "fluids " + String.join(", ", tested), fluid.name()));
    }

    /** A warning if a solution that is modelled as a liquid only would boil on a wall this hot. */
    public Optional<ResultWarning> boilingWarning(double wallTemperature) {
        double boiling = fluid.bubblePoint(pressure).orElse(Double.POSITIVE_INFINITY);
        if (wallTemperature <= boiling) {
            return Optional.empty();
        }
        return Optional.of(new ResultWarning(
                WarningKind.LIQUID_BOILS,
                "The wall reaches " + celsius(wallTemperature) + ", and " + fluid.name() + " starts to boil at about "
                        + celsius(boiling) + ". It is modelled as a liquid only, so neither boiling nor burnout is"
                        + " predicted."));
    }

    private static void requireNotFrozen(Fluid fluid, double temperature, String key) {
        InvalidCaseException.require(temperature > 0, key, "the inlet must be above absolute zero", "Check its unit.");
        double freezing = fluid.freezingTemperature().orElse(0);
        if (temperature < freezing) {
            throw new InvalidCaseException(
                    key,
                    fluid.name() + " freezes at " + celsius(freezing) + ", so it is not a liquid at "
                            + celsius(temperature),
                    "Supply it warmer, and check the value's unit.");
        }
    }

    private static String celsius(double kelvin) {
        return Text.format("%.1f °C", Celsius.fromKelvin(kelvin));
    }
}

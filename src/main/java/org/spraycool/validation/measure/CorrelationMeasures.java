package org.spraycool.validation.measure;

import org.spraycool.base.Celsius;
import org.spraycool.fluid.Coolant;
import org.spraycool.fluid.Fluid;
import org.spraycool.format.text.InputException;
import org.spraycool.validation.MeasureArguments;
import org.spraycool.wall.correlation.Correlation;
import org.spraycool.wall.correlation.Correlations;
import org.spraycool.wall.correlation.LocalSpray;
import org.spraycool.wall.correlation.spray.SprayCorrelations;

/** Measures the spray correlations on their own, from a rig's mean flux. Heat fluxes are in W/cm². */
final class CorrelationMeasures {
    private CorrelationMeasures() {}

    /**
     * A correlation's value in SI, from its name, the fluid at 1 atm, its inlet temperature in °C, and the volume flux,
     * Sauter diameter and impact pressure in SI.
     */
    static double value(MeasureArguments given) {
        String name = given.text();
        Correlation correlation = Correlations.named(name)
                .orElseThrow(() -> InputException.of("no correlation is named " + name, "Add it to Correlations."));
        return value(correlation, given, Double.NaN);
    }

    private static double value(Correlation correlation, MeasureArguments given, double wallTemperature) {
        Coolant coolant = new Coolant(given.fluid(), Fluid.ATMOSPHERE, Celsius.toKelvin(given.number()));
        return correlation
                .in(coolant)
                .at(new LocalSpray(given.number(), given.number(), given.number()), wallTemperature);
    }

    /** Rybicki and Mudawar's nucleate boiling, from the wall's °C and then the same conditions. */
    static double nucleate(MeasureArguments given) {
        return value(SprayCorrelations.RYBICKI_MUDAWAR_NUCLEATE, given, Celsius.toKelvin(given.number())) / 1e4;
    }
}

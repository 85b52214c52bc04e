package org.spraycool.cli.terminal;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.spraycool.base.Celsius;
import org.spraycool.base.Text;
import org.spraycool.base.ValidRange;
import org.spraycool.fluid.Coolant;
import org.spraycool.fluid.Fluid;
import org.spraycool.fluid.Liquid;
import org.spraycool.fluid.Property;
import org.spraycool.fluid.Saturation;
import org.spraycool.format.text.TextTable;

/** Lays out what {@code spraycool fluids} prints. */
public final class FluidTables {
    private static final int SOURCE_WIDTH = 76;

    private FluidTables() {}

    public static String overview(List<Coolant> coolants) {
        TextTable values = new TextTable()
                .line("The liquid at T, and its boiling point, latent heat and vapour at 1 atm")
                .line("")
                .row("fluid", "T", "ρ", "cp", "μ", "k", "σ", "T_sat", "hfg", "ρ_vapour")
                .row("", "°C", "kg/m³", "J/kgK", "mPa s", "W/mK", "mN/m", "°C", "kJ/kg", "kg/m³");
        TextTable origins = new TextTable().line("");
        for (Coolant coolant : coolants) {
            Fluid fluid = coolant.fluid();
            Liquid liquid = coolant.inlet();
            Optional<Saturation> boiling = coolant.saturation();
            values.row(
                    fluid.name(),
                    celsius(coolant.inletTemperature()),
                    number(liquid.density()),
                    number(liquid.specificHeat()),
                    number(liquid.viscosity() * 1e3),
                    number(liquid.conductivity()),
                    number(liquid.surfaceTension() * 1e3),
                    boiling.map(state -> celsius(state.temperature())).orElse("-"),
                    boiling.map(state -> number(state.latentHeat() / 1e3)).orElse("-"),
                    boiling.map(state -> number(state.vapourDensity())).orElse("-"));
            String origin = Objects.requireNonNull(fluid.sources().get(Property.DENSITY));
            String sentence = " " + Character.toUpperCase(origin.charAt(0)) + origin.substring(1) + ".";
            origins.item(fluid.name(), description(fluid) + sentence, SOURCE_WIDTH);
        }
        origins.heading("The sources above are those of the density; 'spraycool fluids NAME' gives each property's.");
        return values + origins.toString();
    }

    public static String details(Coolant coolant) {
        Fluid fluid = coolant.fluid();
        TextTable values = new TextTable().line(fluid.name() + ": " + description(fluid));
        values.heading("Liquid at " + celsius(coolant.inletTemperature()) + " °C");
        liquid(coolant.inlet(), values);
        fluid.expansivity(coolant.inletTemperature())
                .ifPresent(value -> values.item("expansivity", number(value) + " 1/K"));
        coolant.saturation().ifPresent(state -> {
            values.heading("Saturated at " + number(state.pressure() / 1e3) + " kPa");
            values.item("saturation_temperature", celsius(state.temperature()) + " °C");
            liquid(state.liquid(), values);
            values.item("latent_heat", number(state.latentHeat() / 1e3) + " kJ/kg");
            values.item("vapour_density", number(state.vapourDensity()) + " kg/m³");
            fluid.molarMass().ifPresent(mass -> values.item("molar_mass", number(mass * 1e3) + " g/mol"));
            fluid.criticalPressure().ifPresent(most -> values.item("critical_pressure", number(most / 1e3) + " kPa"));
            values.item("vapour_specific_heat", number(state.vapourSpecificHeat()) + " J/kgK");
            values.item("vapour_viscosity", number(state.vapourViscosity() * 1e3) + " mPa s");
            values.item("vapour_conductivity", number(state.vapourConductivity()) + " W/mK");
        });
        values.heading("Sources");
        fluid.sources().forEach((property, source) -> values.item(property.key(), source, SOURCE_WIDTH));
        return values.toString();
    }

    private static void liquid(Liquid liquid, TextTable values) {
        values.item("density", number(liquid.density()) + " kg/m³");
        values.item("specific_heat", number(liquid.specificHeat()) + " J/kgK");
        values.item("viscosity", number(liquid.viscosity() * 1e3) + " mPa s");
        values.item("conductivity", number(liquid.conductivity()) + " W/mK");
        values.item("surface_tension", number(liquid.surfaceTension() * 1e3) + " mN/m");
        values.item("Prandtl number", number(liquid.prandtl()));
    }

    private static String description(Fluid fluid) {
        ValidRange range = fluid.temperatureRange();
        return fluid.description() + ". For " + number(range.low()) + " to " + number(range.high()) + " °C.";
    }

    private static String celsius(double kelvin) {
        return number(Celsius.fromKelvin(kelvin));
    }

    private static String number(double value) {
        return Text.significant(value, 4);
    }
}

package org.spraycool.cli.terminal;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.spraycool.base.Celsius;
import org.spraycool.base.Text;
import org.spraycool.fluid.Coolant;
import org.spraycool.fluid.Fluid;
import org.spraycool.fluid.Liquid;
import org.spraycool.fluid.Property;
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
            List<String> row = new ArrayList<>(List.of(fluid.name(), celsius(coolant.inletTemperature())));
            liquid(coolant.inlet()).forEach(reading -> row.add(number(reading.value)));
            row.addAll(coolant.saturation()
                    .map(state -> List.of(
                            celsius(state.temperature()),
                            number(state.latentHeat() / 1e3),
                            number(state.vapourDensity())))
                    .orElse(List.of("-", "-", "-")));
            values.row(row.toArray(String[]::new));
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
        Consumer<Reading> item = each -> values.item(each.property.key(), number(each.value) + " " + each.unit);
        values.heading("Liquid at " + celsius(coolant.inletTemperature()) + " °C");
        liquid(coolant.inlet()).forEach(item);
        values.item("Prandtl number", number(coolant.inlet().prandtl()));
        fluid.expansivity(coolant.inletTemperature())
                .ifPresent(value -> item.accept(new Reading(Property.EXPANSIVITY, value, "1/K")));
        coolant.saturation().ifPresent(state -> {
            values.heading("Saturated at " + number(state.pressure() / 1e3) + " kPa");
            values.item(Property.SATURATION_TEMPERATURE.key(), celsius(state.temperature()) + " °C");
            liquid(state.liquid()).forEach(item);
            values.item("Prandtl number", number(state.liquid().prandtl()));
            Stream.of(
                            new Reading(Property.LATENT_HEAT, state.latentHeat() / 1e3, "kJ/kg"),
                            new Reading(Property.VAPOUR_DENSITY, state.vapourDensity(), "kg/m³"),
                            new Reading(Property.MOLAR_MASS, fluid.molarMass().orElse(0) * 1e3, "g/mol"),
                            new Reading(
                                    Property.CRITICAL_PRESSURE,
                                    fluid.criticalPressure().orElse(0) / 1e3,
                                    "kPa"),
                            new Reading(Property.VAPOUR_SPECIFIC_HEAT, state.vapourSpecificHeat(), "J/kgK"),
                            new Reading(Property.VAPOUR_VISCOSITY, state.vapourViscosity() * 1e3, "mPa s"),
                            new Reading(Property.VAPOUR_CONDUCTIVITY, state.vapourConductivity(), "W/mK"))
                    .filter(reading -> reading.value > 0)
                    .forEach(item);
        });
        values.heading("Sources");
        fluid.sources().forEach((property, source) -> values.item(property.key(), source, SOURCE_WIDTH));
        return values.toString();
    }

    private record Reading(Property property, double value, String unit) {}

    private static List<Reading> liquid(Liquid liquid) {
        return List.of(
                new Reading(Property.DENSITY, liquid.density(), "kg/m³"),
                new Reading(Property.SPECIFIC_HEAT, liquid.specificHeat(), "J/kgK"),
                new Reading(Property.VISCOSITY, liquid.viscosity() * 1e3, "mPa s"),
                new Reading(Property.CONDUCTIVITY, liquid.conductivity(), "W/mK"),
                new Reading(Property.SURFACE_TENSION, liquid.surfaceTension() * 1e3, "mN/m"));
    }

    private static String description(Fluid fluid) {
        return fluid.description() + "."
                + fluid.temperatureRange().stream()
                        .map(range -> " For " + number(range.low()) + " to " + number(range.high()) + " °C.")
                        .collect(Collectors.joining());
    }

    private static String celsius(double kelvin) {
        return number(Celsius.fromKelvin(kelvin));
    }

    private static String number(double value) {
        return Text.significant(value, 4);
    }
}

package org.spraycool.format.casefile.section;

import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.spraycool.fluid.Coolant;
import org.spraycool.fluid.Fluid;
import org.spraycool.fluid.FluidTable;
import org.spraycool.fluid.Fluids;
import org.spraycool.fluid.Property;
import org.spraycool.format.casefile.key.Key;
import org.spraycool.format.casefile.key.KeySection;
import org.spraycool.format.casefile.key.Kind;
import org.spraycool.format.casefile.key.QuantityKind;
import org.spraycool.format.casefile.key.SectionValues;
import org.spraycool.format.casefile.key.TextKind;
import org.spraycool.units.Dimension;

/** The {@code fluid} section. */
final class FluidSection {

    private static final Key<String> NAME = Key.optional(
            "name",
            TextKind.NAME,
            "A fluid that `spraycool fluids` lists, or a name for one's own. Give this or `table`.");
    private static final Key<FluidTable> TABLE = Key.optional(
            "table",
            FluidTableSection.KIND,
            "One's own fluid, as [properties against temperature](../models/fluids.md#your-own-fluid).");
    private static final Key<Double> SUBCOOLING = Key.optional(
            "subcooling",
            QuantityKind.notNegative(Dimension.TEMPERATURE_DIFFERENCE),
            "How far the inlet is below the boiling point. Give this or `inlet_temperature`.");
    private static final Key<Double> INLET_TEMPERATURE = Key.optional(
            "inlet_temperature", QuantityKind.TEMPERATURE, "The liquid's temperature at the nozzle, or in a pool.");
    private static final Key<Double> PRESSURE = Key.withDefault(
            "pressure", QuantityKind.positive(Dimension.PRESSURE), "1 atm", "The absolute pressure in the chamber.");
    private static final Key<Map<Property, Double>> PROPERTIES = Key.optional(
            "properties",
            KeySection.of(
                    FluidSection::constants,
                    Stream.of(Property.values()).map(FluidSection::key).toArray(Key<?>[]::new)),
            "Constant values that replace a named fluid's, or that make a whole new fluid.");

    static final Kind<Coolant> KIND =
            KeySection.of(FluidSection::coolant, NAME, TABLE, SUBCOOLING, INLET_TEMPERATURE, PRESSURE, PROPERTIES);

    private FluidSection() {}

    private static Coolant coolant(SectionValues fields) {
        Map<Property, Double> constants = fields.find(PROPERTIES).orElse(Map.of());
        Optional<FluidTable> table = fields.find(TABLE);
        fields.requireAnyOf(NAME, TABLE);
        Fluid fluid = table.map(own -> own.toFluid(fields.find(NAME).orElse("the table's fluid"), constants))
                .orElseGet(() -> Fluids.resolve(fields.get(NAME), constants));
        double pressure = fields.get(PRESSURE);
        fields.requireOneOf(SUBCOOLING, INLET_TEMPERATURE);
        Coolant coolant = fields.has(SUBCOOLING)
                ? Coolant.subcooled(fluid, pressure, fields.get(SUBCOOLING))
                : new Coolant(fluid, pressure, fields.get(INLET_TEMPERATURE));
        table.ifPresent(own -> own.requireCovers(coolant.inletTemperature()));
        return coolant;
    }

    private static Map<Property, Double> constants(SectionValues fields) {
        return Stream.of(Property.values())
                .filter(property -> fields.has(key(property)))
                .collect(Collectors.toMap(property -> property, property -> fields.get(key(property))));
    }

    private static Key<Double> key(Property property) {
        return switch (property) {
            case DENSITY -> key(property, Dimension.DENSITY, "Of the liquid.");
            case SPECIFIC_HEAT -> key(property, Dimension.SPECIFIC_HEAT, "Of the liquid.");
            case VISCOSITY -> key(property, Dimension.VISCOSITY, "Of the liquid.");
            case CONDUCTIVITY -> key(property, Dimension.CONDUCTIVITY, "Of the liquid.");
            case SURFACE_TENSION -> key(property, Dimension.SURFACE_TENSION, "Of the liquid against its vapour.");
            case EXPANSIVITY -> key(property, Dimension.PER_TEMPERATURE, "The liquid's thermal expansion by volume.");
            case SATURATION_TEMPERATURE -> key(property, Dimension.TEMPERATURE, "At the case's pressure.");
            case LATENT_HEAT -> key(property, Dimension.LATENT_HEAT, "At the case's pressure.");
            case VAPOUR_DENSITY -> key(property, Dimension.DENSITY, "Saturated, at the case's pressure.");
            case MOLAR_MASS -> key(property, Dimension.MOLAR_MASS, "Of the fluid.");
            case CRITICAL_PRESSURE -> key(property, Dimension.PRESSURE, "For Cooper's pool boiling correlation.");
            case VAPOUR_SPECIFIC_HEAT -> key(property, Dimension.SPECIFIC_HEAT, "Of the saturated vapour.");
            case VAPOUR_VISCOSITY -> key(property, Dimension.VISCOSITY, "Of the saturated vapour.");
            case VAPOUR_CONDUCTIVITY -> key(property, Dimension.CONDUCTIVITY, "Of the saturated vapour.");
        };
    }

    private static Key<Double> key(Property property, Dimension dimension, String description) {
        return Key.optional(property.key(), QuantityKind.positive(dimension), description);
    }
}

package org.spraycool.fluid;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.spraycool.base.Celsius;
import org.spraycool.base.InvalidCaseException;
import org.spraycool.base.ResultWarning;
import org.spraycool.base.Text;
import org.spraycool.base.ValidRange;
import org.spraycool.base.WarningKind;

/**
 * A coolant's properties, in SI with temperatures in kelvin. Each is the case's own constant if it gives one, and else
 * comes from the fluid's table. The effect of pressure on the liquid is neglected.
 *
 * @param given the case's constants; those of the saturated state hold at the case's own pressure
 */
public record Fluid(String name, FluidFile data, Map<Property, Double> given) {
    /** One standard atmosphere, Pa. */
    public static final double ATMOSPHERE = 101_325;

    /** Standard gravity, m/s². */
    public static final double GRAVITY = 9.80665;

    /** The molar gas constant, J/(mol K). */
    public static final double GAS_CONSTANT = 8.314462618;

    /** Typical of the built-in fluids' vapours at their boiling points, Pa s. */
    private static final double TYPICAL_VAPOUR_VISCOSITY = 1.1e-5;

    /** Their specific heat over the liquid's. */
    private static final double TYPICAL_SPECIFIC_HEAT_RATIO = 0.65;

    /** Perfluorohexane, the least ideal of the built-in vapours, is 6% denser than the ideal gas at one atmosphere. */
    private static final double MOST_COMPRESSION_PER_ATMOSPHERE = 0.1;

    private static final double LEAST_COMPRESSED = 0.9;

    /** What a built-in fluid is, in a few words. */
    public String description() {
        return data.text("description").orElseThrow();
    }

    private boolean gives(List<Property> properties) {
        return given.keySet().containsAll(properties);
    }

    /** Along the saturation line: the case's value, or else the table's, or else NaN. */
    private double value(Property property, double temperature) {
        return value(property, data.saturated(), temperature, Double.NaN);
    }

    private double value(Property property, Map<String, PropertyCurve> table, double temperature, double estimate) {
        PropertyCurve curve = table.get(property.key());
        return given.getOrDefault(property, curve == null ? estimate : curve.at(temperature));
    }

    /** The liquid at a temperature. Beyond its data, a property keeps the nearest value. */
    public Liquid liquid(double temperature) {
        double density = value(Property.DENSITY, temperature);
        PropertyCurve kinematic = data.saturated().get(FluidTable.KINEMATIC_VISCOSITY);
        double viscosity = kinematic == null ? Double.NaN : density * kinematic.at(temperature);
        return new Liquid(
                density,
                value(Property.SPECIFIC_HEAT, temperature),
                value(Property.VISCOSITY, data.saturated(), temperature, viscosity),
                value(Property.CONDUCTIVITY, temperature),
                value(Property.SURFACE_TENSION, temperature));
    }

    /** The liquid's volumetric expansion coefficient, 1/K; empty if it is not known. */
    public OptionalDouble expansivity(double temperature) {
        return known(value(Property.EXPANSIVITY, temperature));
    }

    /**
     * The saturated state at a pressure; empty for a fluid that is not meant to boil, such as an oil.
     *
     * @throws InvalidCaseException if the pressure is beyond the data
     */
    public Optional<Saturation> saturation(double pressure) {
        if (gives(Property.BOILING)) {
            return Optional.of(saturation(given.getOrDefault(Property.SATURATION_TEMPERATURE, Double.NaN), pressure));
        }
        return data.boils() ? Optional.of(saturation(boilingPoint(pressure), pressure)) : Optional.empty();
    }

    private double boilingPoint(double pressure) {
        double lowest = data.vapourPressure().at(data.nearest(0));
        double highest = data.vapourPressure().at(data.nearest(Double.MAX_VALUE));
        if (!(pressure >= lowest && pressure <= highest)) {
            throw new InvalidCaseException(
                    "fluid.pressure",
                    "the data of " + name + " cover " + kilopascals(lowest) + " to " + kilopascals(highest) + ", not "
                            + kilopascals(pressure),
                    "Give the chamber's absolute pressure, or give saturation_temperature, latent_heat and"
                            + " vapour_density at this pressure under fluid.properties.");
        }
        return data.vapourPressure().temperatureOf(pressure);
    }

    private static String kilopascals(double pressure) {
        return Text.significant(pressure / 1e3, 3) + " kPa";
    }

    /** The state whose vapour is that of the table at one temperature. A vapour's properties that nobody gives are estimated. */
    private Saturation saturation(double tabulated, double pressure) {
        Map<String, PropertyCurve> table = data.saturated();
        double temperature = given.getOrDefault(Property.SATURATION_TEMPERATURE, tabulated);
        Liquid liquid = liquid(temperature);
        double density = value(Property.VAPOUR_DENSITY, tabulated);
        if (density >= liquid.density()) {
            Property own = given.containsKey(Property.VAPOUR_DENSITY) ? Property.VAPOUR_DENSITY : Property.DENSITY;
            throw new InvalidCaseException(
                    "fluid.properties." + own.key(),
                    Text.format(
                            "the vapour (%.4g kg/m³) is no lighter than the liquid (%.4g kg/m³)",
                            density, liquid.density()),
                    "Check both densities and their units.");
        }
        InvalidCaseException.require(
                given.getOrDefault(Property.CRITICAL_PRESSURE, Double.POSITIVE_INFINITY) > pressure,
                "fluid.properties.critical_pressure",
                "the critical pressure is no higher than the chamber's, so the fluid could not boil",
                "Check both pressures and their units.");
        double specificHeat = value(
                Property.VAPOUR_SPECIFIC_HEAT, table, tabulated, TYPICAL_SPECIFIC_HEAT_RATIO * liquid.specificHeat());
        double viscosity = value(Property.VAPOUR_VISCOSITY, table, tabulated, TYPICAL_VAPOUR_VISCOSITY);
        // The modified Eucken relation, k = μ (1.32 cv + 1.77 R/M).
        double gasConstant = GAS_CONSTANT / molarMass().orElse(density * GAS_CONSTANT * temperature / pressure);
        double eucken = viscosity * (1.32 * (specificHeat - gasConstant) + 1.77 * gasConstant);
        double conductivity = value(Property.VAPOUR_CONDUCTIVITY, table, tabulated, eucken);
        double latentHeat = value(Property.LATENT_HEAT, tabulated);
        return new Saturation(
                temperature, pressure, liquid, density, latentHeat, specificHeat, viscosity, conductivity);
    }

    /**
     * The saturated state that is {@code drop} kelvin colder than another. Beyond the table, or from the one state that the
     * case gives, it follows by Clausius–Clapeyron and the gas law.
     */
    public Saturation saturationBelow(Saturation state, double drop) {
        double temperature = state.temperature() - drop;
        double nearest = data.nearest(temperature);
        Saturation known = Collections.disjoint(given.keySet(), Property.BOILING)
                ? saturation(nearest, data.vapourPressure().at(nearest))
                : state;
        double cooling = known.temperature() / temperature;
        double ratio = Math.exp(known.latentHeat() * known.vapourDensity() / known.pressure() * (1 - cooling));
        return new Saturation(
                temperature,
                known.pressure() * ratio,
                liquid(temperature),
                known.vapourDensity() * ratio * cooling,
                known.latentHeat(),
                known.vapourSpecificHeat(),
                known.vapourViscosity(),
                known.vapourConductivity());
    }

    /** The vapour at the pressure of one of this fluid's saturated states, and at a temperature well above it. */
    public Vapour vapour(Saturation state, double temperature) {

        return new Vapour(
                state.vapourDensity() * state.temperature() / temperature,
                value(Property.VAPOUR_SPECIFIC_HEAT, data.gas(), temperature, state.vapourSpecificHeat()),
                value(Property.VAPOUR_VISCOSITY, data.gas(), temperature, state.vapourViscosity()),
                value(Property.VAPOUR_CONDUCTIVITY, data.gas(), temperature, state.vapourConductivity()));
    }

    /** Where a solution that is modelled as a liquid only would start to boil, by Raoult's law; else empty. */
    public OptionalDouble bubblePoint(double pressure) {
        double water = data.number("water_mole_fraction");
        return Double.isNaN(water) || gives(Property.BOILING)
                ? OptionalDouble.empty()
                : OptionalDouble.of(Fluids.data("water").vapourPressure().temperatureOf(pressure / water));
    }

    /** kg/mol; empty if it is not known. */
    public OptionalDouble molarMass() {
        return constant(Property.MOLAR_MASS);
    }

    /** The molar mass, or if it is not known, that of an ideal gas as dense as this saturated vapour; kg/mol. */
    public double molarMass(Saturation state) {
        return molarMass().orElse(state.vapourDensity() * GAS_CONSTANT * state.temperature() / state.pressure());
    }

    /** Empty if it is not known. */
    public OptionalDouble criticalPressure() {
        return constant(Property.CRITICAL_PRESSURE);
    }

    private OptionalDouble constant(Property property) {
        return known(given.getOrDefault(property, data.number(property.key())));
    }

    /** The freezing or pour point; empty if it is not known, or if the case gives the whole liquid. */
    public OptionalDouble freezingTemperature() {
        return gives(Property.LIQUID) ? OptionalDouble.empty() : known(Celsius.toKelvin(data.number("freezing")));
    }

    private static OptionalDouble known(double value) {
        return Double.isNaN(value) ? OptionalDouble.empty() : OptionalDouble.of(value);
    }

    /** The liquid temperatures, in °C, that a built-in fluid's data cover. */
    public ValidRange temperatureRange() {
        return data.trusted("liquid temperature");
    }

    /** For each property that a built-in fluid has, the kind of evidence and the publication. */
    public Map<Property, String> sources() {
        Map<Property, String> sources = new EnumMap<>(Property.class);
        for (Property property : Property.values()) {
            data.text(property.key() + ".source").ifPresent(source -> sources.put(property, source));
        }
        return sources;
    }

    /** Warnings about the properties at this pressure and liquid temperature. */
    List<ResultWarning> warnings(double pressure, double temperature) {
        List<ResultWarning> warnings = new ArrayList<>();
        if (!gives(Property.LIQUID)) {
            String set = "The property set of " + name;
            data.trusted("inlet temperature")
                    .check(set, Celsius.fromKelvin(temperature))
                    .ifPresent(warnings::add);
            if (data.boils() && !gives(Property.BOILING)) {
                data.trusted("saturation temperature")
                        .check(set, Celsius.fromKelvin(boilingPoint(pressure)))
                        .ifPresent(warnings::add);
            }
        }
        if (given.containsKey(Property.VAPOUR_DENSITY) || given.containsKey(Property.MOLAR_MASS)) {
            saturation(pressure).flatMap(this::gasLawWarning).ifPresent(warnings::add);
        }
        return warnings;
    }

    private Optional<ResultWarning> gasLawWarning(Saturation state) {
        double ideal = state.pressure() * molarMass(state) / (GAS_CONSTANT * state.temperature());
        double ratio = state.vapourDensity() / ideal;
        if (ratio >= LEAST_COMPRESSED
                && ratio <= 1.05 + MOST_COMPRESSION_PER_ATMOSPHERE * state.pressure() / ATMOSPHERE) {
            return Optional.empty();
        }
        return Optional.of(new ResultWarning(
                WarningKind.IMPLAUSIBLE_PROPERTY,
                "The vapour density of " + name + ", " + Text.significant(state.vapourDensity(), 3)
                        + " kg/m³, is far from the " + Text.significant(ideal, 3)
                        + " kg/m³ of an ideal gas of its molar mass; CHF depends on it."));
    }

    @Override
    public String toString() {
        return name;
    }
}

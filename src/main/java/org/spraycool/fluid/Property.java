package org.spraycool.fluid;

import java.util.List;
import java.util.Locale;

/** The properties that make up a fluid. */
public enum Property {
    DENSITY,
    SPECIFIC_HEAT,
    VISCOSITY,
    CONDUCTIVITY,
    SURFACE_TENSION,
    EXPANSIVITY,
    SATURATION_TEMPERATURE,
    LATENT_HEAT,
    VAPOUR_DENSITY,
    MOLAR_MASS,
    CRITICAL_PRESSURE,
    VAPOUR_SPECIFIC_HEAT,
    VAPOUR_VISCOSITY,
    VAPOUR_CONDUCTIVITY;

    /** What every fluid needs. */
    static final List<Property> LIQUID = List.of(DENSITY, SPECIFIC_HEAT, VISCOSITY, CONDUCTIVITY, SURFACE_TENSION);

    /** What a fluid also needs in order to boil. */
    static final List<Property> BOILING = List.of(SATURATION_TEMPERATURE, LATENT_HEAT, VAPOUR_DENSITY);

    private final String key = name().toLowerCase(Locale.ROOT);

    /** Its key under {@code fluid.properties} in a case file. */
    public String key() {
        return key;
    }
}

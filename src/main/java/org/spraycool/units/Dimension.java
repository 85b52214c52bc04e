package org.spraycool.units;

import java.util.List;

/** What a quantity measures. A temperature and a temperature difference are different dimensions. */
public enum Dimension {
    NUMBER("a pure number", "", ""),
    LENGTH("a length", "m", "mm, um, cm, m, in"),
    AREA("an area", "m2", "mm2, cm2, m2"),
    VOLUME("a volume", "m3", "mL, L, m3"),
    ANGLE("an angle", "rad", "deg, rad"),
    TIME("a time", "s", "s, ms, min, h"),
    FREQUENCY("a frequency", "Hz", "Hz, 1/min"),
    TEMPERATURE("a temperature", "K", "degC, K, degF"),
    TEMPERATURE_DIFFERENCE("a temperature difference", "K", "K, degC, degF"),
    PER_TEMPERATURE("a change per degree", "1/K", "1/K"),
    TEMPERATURE_RATE("a rate of heating", "K/s", "K/s, K/min"),
    PRESSURE("a pressure", "Pa", "bar, kPa, Pa, atm, psi"),
    PRESSURE_DIFFERENCE("a pressure difference", "Pa", "bar, kPa, Pa, psi"),
    VOLUME_FLOW("a volume flow", "m3/s", "mL/s, mL/min, L/min, gph"),
    MASS_FLOW("a mass flow", "kg/s", "g/s, kg/h"),
    SPEED("a speed", "m/s", "m/s, mm/s, ft/s"),
    VOLUME_FLUX("a volume flux", "m/s", "m/s, mL/(cm2 s), L/(m2 min)"),
    ACCELERATION("an acceleration", "m/s2", "m/s2, g"),
    POWER("a power", "W", "W, kW, mW"),
    HEAT_FLUX("a heat flux", "W/m2", "W/cm2, kW/m2, W/m2"),
    HEAT_TRANSFER_COEFFICIENT("a heat transfer coefficient", "W/m2K", "W/m2K, W/cm2K"),
    CONTACT_RESISTANCE("a thermal resistance of unit area", "m2K/W", "m2K/W, cm2K/W, mm2K/W"),
    CONDUCTIVITY("a thermal conductivity", "W/mK", "W/mK, Btu/(h ft degF)"),
    DENSITY("a density", "kg/m3", "kg/m3, g/cm3"),
    SPECIFIC_HEAT("a specific heat", "J/kgK", "J/kgK, kJ/kgK"),
    LATENT_HEAT("a latent heat", "J/kg", "kJ/kg, J/kg"),
    VISCOSITY("a dynamic viscosity", "Pa s", "mPa s, Pa s, cP"),
    KINEMATIC_VISCOSITY("a kinematic viscosity", "m2/s", "cSt, m2/s"),
    DIFFUSIVITY("a diffusivity", "m2/s", "m2/s, mm2/s, cm2/s"),
    SURFACE_TENSION("a surface tension", "N/m", "mN/m, N/m, dyn/cm"),
    MOLAR_MASS("a molar mass", "kg/mol", "g/mol, kg/mol"),
    VOLTAGE("a voltage", "V", "V, mV"),
    CURRENT("a current", "A", "A, mA"),
    ELECTRICAL_RESISTANCE("an electrical resistance", "ohm", "ohm");

    private final String description;
    private final String siUnit;
    private final String usualUnits;

    Dimension(String description, String siUnit, String usualUnits) {
        this.description = description;
        this.siUnit = siUnit;
        this.usualUnits = usualUnits;
    }

    /** With its article, as in "a heat flux". */
    public String description() {
        return description;
    }

    /** The unit in which the program holds it; empty for a pure number. */
    public String siUnit() {
        return siUnit;
    }

    /** Units to suggest, the commonest first. */
    public List<String> usualUnits() {
        return List.of(usualUnits.split(", ", -1));
    }
}

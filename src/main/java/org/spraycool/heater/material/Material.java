package org.spraycool.heater.material;

import java.util.Optional;
import java.util.OptionalDouble;
import org.spraycool.base.Celsius;
import org.spraycool.heater.geometry.Axis;

/**
 * A solid.
 *
 * @param density in kg/m³; only transients need it
 * @param specificHeat only transients need it
 * @param serviceLimit the highest temperature for lasting use, in kelvin
 * @param source where the figures come from
 */
public record Material(
        String name,
        Conductivity conductivity,
        OptionalDouble density,
        Optional<SolidProperty> specificHeat,
        OptionalDouble serviceLimit,
        String source) {
    /** A user's own isotropic solid with constant properties. */
    public static Material of(double conductivity, double density, double specificHeat) {
        return new Material(
                "custom",
                Conductivity.isotropic(conductivity),
                OptionalDouble.of(density),
                Optional.of(SolidProperty.constant(specificHeat)),
                OptionalDouble.empty(),
                "the case");
    }

    public Material withConductivity(Conductivity changed) {
        return new Material(name, changed, density, specificHeat, serviceLimit, source);
    }

    /** √(k ρ c) along z, at room temperature. Solids differ little in ρ c, so a typical one stands in for an unknown one. */
    public double effusivity() {
        double capacity = density.isPresent() && specificHeat.isPresent()
                ? density.getAsDouble() * specificHeat.get().at(Celsius.ROOM_TEMPERATURE)
                : 2.5e6;
        return Math.sqrt(conductivity.at(Axis.Z, Celsius.ROOM_TEMPERATURE) * capacity);
    }

    /** The service limit, or infinity. */
    public double limit() {
        return serviceLimit.orElse(Double.POSITIVE_INFINITY);
    }
}

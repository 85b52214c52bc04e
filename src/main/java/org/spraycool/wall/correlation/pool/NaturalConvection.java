package org.spraycool.wall.correlation.pool;

import java.util.List;
import org.spraycool.base.InvalidCaseException;
import org.spraycool.base.ModelDescriptor;
import org.spraycool.base.ResultWarning;
import org.spraycool.base.ValidRange;
import org.spraycool.fluid.Coolant;
import org.spraycool.fluid.Fluid;
import org.spraycool.fluid.Liquid;
import org.spraycool.wall.correlation.ModelHeadings;

/** Natural convection on a horizontal plate that faces up. */
public final class NaturalConvection {

    public static final ModelDescriptor DESCRIPTOR = new ModelDescriptor(
                    "mcadams",
                    ModelHeadings.POOL,
                    "Nu = max(0.54 Ra^1/4, 0.14 Ra^1/3) on the side of a heated plate that faces up; 0.27 Ra^1/4 if it is cooled",
                    "McAdams 1954, Heat Transmission, which Thiagarajan 2015 uses",
                    new ValidRange("Rayleigh number", 1e5, 3e10, ""))
            .unconfirmed();

    private NaturalConvection() {}

    /**
     * W/(m² K), on T_wall - T_bulk. The properties are those of the liquid midway between the two.
     *
     * @param length the side of the plate, m
     * @throws org.spraycool.base.InvalidCaseException if the fluid's expansivity is not known
     */
    public static double coefficient(Coolant coolant, double length, double wallTemperature) {
        Liquid liquid = coolant.fluid().liquid(filmTemperature(coolant, wallTemperature));
        return nusselt(rayleigh(coolant, liquid, length, wallTemperature)) * liquid.conductivity() / length;
    }

    /** A negative Rayleigh number means stable layering. Conduction alone keeps Nu above about 1. */
    static double nusselt(double rayleigh) {
        double quarter = Math.pow(Math.abs(rayleigh), 0.25);
        return Math.max(1, rayleigh < 0 ? 0.27 * quarter : Math.max(0.54 * quarter, 0.14 * Math.cbrt(rayleigh)));
    }

    public static List<ResultWarning> check(Coolant coolant, double length, double wallTemperature) {
        Liquid liquid = coolant.fluid().liquid(filmTemperature(coolant, wallTemperature));
        return DESCRIPTOR.check(Math.abs(rayleigh(coolant, liquid, length, wallTemperature)));
    }

    private static double filmTemperature(Coolant coolant, double wallTemperature) {
        return (coolant.inletTemperature() + wallTemperature) / 2;
    }

    private static double rayleigh(Coolant coolant, Liquid liquid, double length, double wallTemperature) {
        double expansivity = coolant.fluid()
                .expansivity(filmTemperature(coolant, wallTemperature))
                .orElseThrow(() -> new InvalidCaseException(
                        "fluid",
                        "natural convection needs the expansivity of "
                                + coolant.fluid().name() + ", which is not known",
                        "Give fluid.properties.expansivity, the volumetric expansion coefficient in 1/K."));
        double buoyancy = Fluid.GRAVITY * expansivity * (wallTemperature - coolant.inletTemperature());
        return buoyancy * length * length * length / (liquid.kinematicViscosity() * liquid.diffusivity());
    }
}

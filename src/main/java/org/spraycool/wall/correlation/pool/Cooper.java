package org.spraycool.wall.correlation.pool;

import java.util.ArrayList;
import java.util.List;
import org.spraycool.base.ModelDescriptor;
import org.spraycool.base.ResultWarning;
import org.spraycool.base.Text;
import org.spraycool.base.ValidRange;
import org.spraycool.base.WarningKind;
import org.spraycool.fluid.Fluid;
import org.spraycool.fluid.Saturation;
import org.spraycool.wall.correlation.ModelHeadings;
import org.spraycool.wall.correlation.Sources;

/** Cooper's nucleate boiling, from the reduced pressure and the molar mass alone. */
public final class Cooper {
    /** The power of the heat flux to which h is proportional. */
    public static final double FLUX_EXPONENT = 0.67;

    public static final ModelDescriptor DESCRIPTOR = new ModelDescriptor(
            "cooper",
            ModelHeadings.POOL,
            "h = 55 pr^0.12 (-log10 pr)^-0.55 M^-0.5 q^0.67 on T_wall - T_sat, pr = P/P_critical, M in g/mol; for a roughness of 1 µm",
            "Cooper 1984, Inst. Chem. Eng. Symp. Ser. 86, 785, as given in " + Sources.HT,
            new ValidRange("reduced pressure", 0.001, 0.9, ""));

    /** Stands in for an unknown one, Pa: the built-in fluids but water and ammonia have 1.6 to 8.2 MPa. */
    private static final double TYPICAL_CRITICAL_PRESSURE = 3.6e6;

    private Cooper() {}

    private static double reducedPressure(Fluid fluid, Saturation state) {
        double typical = Math.max(TYPICAL_CRITICAL_PRESSURE, 2 * state.pressure());
        return Math.min(0.99, state.pressure() / fluid.criticalPressure().orElse(typical));
    }

    /** h over q to the power {@link #FLUX_EXPONENT}, in SI units. */
    public static double coefficient(Fluid fluid, Saturation state) {
        double reduced = reducedPressure(fluid, state);
        return 55
                * Math.pow(reduced, 0.12)
                * Math.pow(-Math.log10(reduced), -0.55)
                / Math.sqrt(1e3 * fluid.molarMass(state));
    }

    static PoolCurve curve(Fluid fluid, Saturation state) {
        double reduced = reducedPressure(fluid, state);
        List<ResultWarning> warnings = new ArrayList<>(DESCRIPTOR.check(reduced));
        if (fluid.criticalPressure().isEmpty()) {
            warnings.add(new ResultWarning(
                    WarningKind.POOL_SUPERHEAT,
                    "The critical pressure of " + fluid.name()
                            + " is not known, so cooper assumes a reduced pressure of "
                            + Text.significant(reduced, 2)
                            + ". That can change the superheat by a third, and does not affect CHF.",
                    "Give fluid.properties.critical_pressure."));
        }
        double scale = coefficient(fluid, state);
        double power = 1 / (1 - FLUX_EXPONENT);
        return new PoolCurve(
                DESCRIPTOR,
                warnings,
                (superheat, convection) -> PoolFlux.undivided(Math.pow(scale * superheat, power), convection));
    }
}

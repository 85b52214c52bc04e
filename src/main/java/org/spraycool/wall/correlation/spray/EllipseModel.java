package org.spraycool.wall.correlation.spray;

import org.spraycool.base.ModelDescriptor;
import org.spraycool.base.ValidRange;
import org.spraycool.fluid.Coolant;
import org.spraycool.wall.correlation.Correlation;
import org.spraycool.wall.correlation.LocalSpray;
import org.spraycool.wall.correlation.ModelHeadings;
import org.spraycool.wall.correlation.Sources;

/**
 * The CHF of a whole surface under one full cone, after Visaria and Mudawar (2007). Dry-out starts at the ends of the
 * footprint's minor axis, and all of the heat is taken to leave through the footprint.
 */
public final class EllipseModel {
    private static final ValidRange INCLINATION = new ValidRange("inclination", 0, 55, "deg");

    public static final ModelDescriptor DESCRIPTOR = new ModelDescriptor(
                    "ellipse",
                    ModelHeadings.SPRAY_CHF,
                    "q = q_local(mean Q'' over the footprint) f1^0.30/f2; f1 = Q'' at the ends of the minor axis over the mean,"
                            + " f2 = surface area over footprint area",
                    Sources.VISARIA_MUDAWAR,
                    INCLINATION)
            .withError("mean 9.56% on PF-5052, with their own f1")
            .departing(
                    "Its f1 is from the exact geometry, and not its authors' approximation. That lowers the CHF of a tilted spray, by 40 to 60% at 55°.");

    private EllipseModel() {}

    /**
     * The CHF as a mean over the surface, W/m².
     *
     * @param mean the spray with its flux averaged over the footprint
     * @param edgeFluxRatio f1, the flux at the ends of the minor axis over that mean
     * @param areaRatio f2, the surface's area over the footprint's
     */
    public static double flux(
            Correlation local, LocalSpray mean, Coolant coolant, double edgeFluxRatio, double areaRatio) {
        return local.value(mean, coolant) * Math.pow(edgeFluxRatio, 0.30) / areaRatio;
    }

    /** Whether an inclination, in radians, is among those tested. */
    public static boolean isTestedAt(double inclination) {
        return INCLINATION.contains(Math.toDegrees(Math.abs(inclination)));
    }
}

package org.spraycool.wall.correlation.pool;

import org.spraycool.base.ModelDescriptor;
import org.spraycool.base.ValidRange;
import org.spraycool.fluid.Saturation;
import org.spraycool.wall.correlation.Finish;
import org.spraycool.wall.correlation.ModelHeadings;
import org.spraycool.wall.correlation.Sources;

/**
 * Nucleate boiling of a dielectric, summed over its bubbles.
 *
 * <p>Thiagarajan refits the number of sites for each coating, and those constants are not at hand. Here a coating has as
 * many sites at its measured onset as the plain surface has at its own. They lie within the layer, so their number has
 * no cap, although the area that their bubbles quench does.
 */
public final class BubblePartition {

    /** Within a factor of two of the one pressure at which it was tested. */
    private static final ValidRange PRESSURE = new ValidRange("pressure", 41, 164, "kPa");

    public static final ModelDescriptor DESCRIPTOR = new ModelDescriptor(
            "pool-partition",
            ModelHeadings.POOL,
            "q = (π/6) ρg hfg N D³ freq + 2.15 k (0.65 ΔT) N D² (freq/(π α))^0.5 + natural convection on the rest; φ = 44.5°."
                    + " On a microporous finish φ = 46°, N is scaled to give the plain surface's at their measured onsets,"
                    + " and only the second term is capped at full packing: the last two are this program's assumptions",
            Sources.THIAGARAJAN + " (HFE-7100 at 82 kPa)",
            new ValidRange("subcooling", 0, 10, "K"),
            PRESSURE);

    private static final double COATED_CONTACT_ANGLE = Math.toRadians(46);

    /** Keeps a coating's flux finite far beyond CHF, in multiples of full packing. */
    private static final double MOST_LAYERS = 1e3;

    private BubblePartition() {}

    static PoolCurve curve(Saturation state, double subcooling, Finish finish) {
        boolean coated = finish == Finish.MICROPOROUS;
        double plainAngle = LiquidKind.DIELECTRIC.contactAngle;
        double angle = coated ? COATED_CONTACT_ANGLE : plainAngle;
        BubbleDeparture bubbles = BubbleDeparture.of(state, angle);
        double siteFactor =
                coated ? sitesAtOnset(state, Finish.PLAIN, plainAngle) / sitesAtOnset(state, finish, angle) : 1;
        double mostSites = (coated ? MOST_LAYERS : 1) / bubbles.footprint();

        double diameter = bubbles.diameter();
        double volume = Math.PI / 6 * diameter * diameter * diameter;
        double bubbleHeat = state.vapourDensity() * state.latentHeat() * volume * bubbles.frequency();
        double penetration = Math.sqrt(Math.PI * state.liquid().diffusivity() / bubbles.frequency());
        double quenchConductance = 2.15 * state.liquid().conductivity() * 0.65 * diameter * diameter / penetration;

        return new PoolCurve(
                DESCRIPTOR, DESCRIPTOR.check(subcooling, state.pressure() / 1e3), (superheat, convection) -> {
                    double sites = Math.min(mostSites, siteFactor * Nucleation.siteDensity(state, angle, superheat));
                    double covered = Math.min(1, sites * bubbles.footprint());
                    double quenching = covered / bubbles.footprint() * quenchConductance * superheat;
                    return new PoolFlux(sites * bubbleHeat, quenching, 0, (1 - covered) * convection);
                });
    }

    private static double sitesAtOnset(Saturation state, Finish finish, double angle) {
        return Nucleation.siteDensity(state, angle, Nucleation.onsetSuperheat(state, finish.cavityDiameter));
    }
}

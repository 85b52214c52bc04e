package org.spraycool.wall.correlation.spray;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.spraycool.base.Celsius;
import org.spraycool.base.ModelDescriptor;
import org.spraycool.base.ResultWarning;
import org.spraycool.base.ValidRange;
import org.spraycool.wall.correlation.BoilingState;
import org.spraycool.wall.correlation.LocalSpray;
import org.spraycool.wall.correlation.ModelHeadings;

/** Film boiling under a water spray. The correlations are dimensional, in SI units. */
public final class WaterSprayFilm {
    /** How far below its boiling point the water was, K. */
    private static final double SUBCOOLING = 77;

    /**
     * The source's sprays reach 9.96 mm/s, but these are its forms for the lighter ones. At the Leidenfrost point of a
     * spray of 15 m/s and 0.5 mm, the least flux over the film's is 0.94 at 0.58 mm/s, 1.27 at 3.5 and 1.52 at 9.96.
     */
    private static final ValidRange FLUX = new ValidRange("volume flux", 0.58, 3.5, "mm/s");

    private static final ValidRange WALL = ValidRange.upTo("wall temperature", 520, "°C");

    /** Where the source's range ends, K. */
    public static final double HOTTEST = Celsius.toKelvin(WALL.high());

    public static final ModelDescriptor DESCRIPTOR = new ModelDescriptor(
                    "mudawar-film",
                    ModelHeadings.BEYOND_CHF,
                    "Leidenfrost point: ΔT = 204.9 Q''^0.066 U^0.138 d32^-0.035, q = 3.324e6 Q''^0.544 U^0.324; film boiling:"
                            + " q = 63.25 ΔT^1.691 Q''^0.264 d32^-0.062; SI units; water sprays; ΔT is the excess over water at 23 °C",
                    "Klinzing, Rozzi & Mudawar 1992, J. Heat Treating 9, 91",
                    FLUX,
                    new ValidRange("drop speed", 10.1, 29.9, "m/s"),
                    new ValidRange("Sauter diameter", 137, 1350, "µm"),
                    WALL,
                    new ValidRange("subcooling", SUBCOOLING - 10, SUBCOOLING + 10, "K"))
            .unconfirmed();

    private WaterSprayFilm() {}

    /** ΔT starts at the temperature that the source's water had, so that warmer water does not wet hotter walls. */
    private static double reference(BoilingState state) {
        return state.saturation().temperature() - SUBCOOLING;
    }

    /** K. */
    public static double leidenfrostTemperature(LocalSpray spray, double speed, BoilingState state) {
        double ofDrops = Math.pow(speed, 0.138) * Math.pow(spray.sauterDiameter(), -0.035);
        return reference(state) + 204.9 * Math.pow(spray.volumeFlux(), 0.066) * ofDrops;
    }

    /** Against the wall's temperature. It is at least the flux at the Leidenfrost point. */
    public static DoubleUnaryOperator flux(LocalSpray spray, double speed, BoilingState state) {
        double least = 3.324e6 * Math.pow(spray.volumeFlux(), 0.544) * Math.pow(speed, 0.324);
        double scale = 63.25 * Math.pow(spray.volumeFlux(), 0.264) * Math.pow(spray.sauterDiameter(), -0.062);
        return wall -> Math.max(least, scale * Math.pow(wall - reference(state), 1.691));
    }

    /** A wall beyond the range is no fault, since {@link HotSteelFilm} takes over there. */
    public static List<ResultWarning> check(LocalSpray spray, double speed, BoilingState state) {
        return DESCRIPTOR.check(
                spray.volumeFlux() * 1e3, speed, spray.sauterDiameter() * 1e6, Double.NaN, state.subcooling());
    }
}

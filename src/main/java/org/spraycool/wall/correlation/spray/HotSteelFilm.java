package org.spraycool.wall.correlation.spray;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.spraycool.base.Celsius;
import org.spraycool.base.ModelDescriptor;
import org.spraycool.base.ResultWarning;
import org.spraycool.base.ValidRange;
import org.spraycool.wall.correlation.LocalSpray;
import org.spraycool.wall.correlation.ModelHeadings;

/** Film boiling under a water spray on hot steel. The source's units are L/(cm² min), °C and kcal/(m² h K). */
public final class HotSteelFilm {
    private static final ValidRange WALL = new ValidRange("wall temperature", 700, 1200, "°C");

    /** Where the source's range starts, K. */
    public static final double COLDEST = Celsius.toKelvin(WALL.low());

    public static final ModelDescriptor DESCRIPTOR = new ModelDescriptor(
                    "hot-steel-film",
                    ModelHeadings.BEYOND_CHF,
                    "h = 2.83e7 W^0.75 T_wall^-1.2 + 100 kcal/m²hK, with W in L/cm²min and T_wall in °C; water sprays. This program"
                            + " takes the 100 as radiation, and leaves it out if the case gives an emissivity",
                    "Tetsu-to-Hagané 65 (1979) 90, from its abstract",
                    new ValidRange("volume flux", 1.67, 41.7, "mm/s"),
                    WALL)
            .unconfirmed();

    private static final double KCAL_PER_HOUR = 1.163;
    private static final double LITRES_PER_CM2_MINUTE = 1.0 / 6;

    private HotSteelFilm() {}

    /** Against the wall's temperature, under water at a temperature in kelvin. */
    public static DoubleUnaryOperator flux(LocalSpray spray, double water, boolean withRadiation) {
        double drops = 2.83e7 * Math.pow(spray.volumeFlux() / LITRES_PER_CM2_MINUTE, 0.75);
        double radiation = withRadiation ? 100 : 0;
        return wall -> KCAL_PER_HOUR * (drops * Math.pow(Celsius.fromKelvin(wall), -1.2) + radiation) * (wall - water);
    }

    /** The range warnings of a wall that has reached this temperature; the join below the range has none. */
    public static List<ResultWarning> check(LocalSpray spray, double wallTemperature) {
        return DESCRIPTOR.check(spray.volumeFlux() * 1e3, Celsius.fromKelvin(Math.max(COLDEST, wallTemperature)));
    }
}

package org.spraycool.wall.correlation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.spraycool.wall.correlation.spray.SprayCorrelationTest.state;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.spraycool.base.Celsius;
import org.spraycool.fluid.Saturation;
import org.spraycool.wall.correlation.pool.PoolFilm;
import org.spraycool.wall.correlation.spray.HotSteelFilm;
import org.spraycool.wall.correlation.spray.WaterSprayFilm;

class QuenchCurveTest {
    private static final LocalSpray SPRAY = new LocalSpray(2e-3, 5e-4, 30);
    private static final BoilingState WATER = state("water", 77);
    private static final BoilingState FC72 = state("FC-72", 30);

    /** Worked in validation/reference/worked_values.py. */
    @Test
    void waterSpray() {
        QuenchCurve curve = new QuenchCurve.UnderSprays(WATER, WallSolid.COPPER).curve(SPRAY, 15, 410);
        double inlet = WATER.coolant().inletTemperature();
        assertThat(curve.leidenfrostTemperature - inlet).isCloseTo(257.8, withinPercentage(0.2));
        assertThat(curve.minimumFlux(3e6)).isCloseTo(2.72e5, withinPercentage(0.2));
        assertThat(curve.flux(inlet + 300, 3e6)).isCloseTo(3.035e5, withinPercentage(0.3));
        assertThat(curve.flux((410 + curve.leidenfrostTemperature) / 2, 3e6)).isCloseTo(1.636e6, withinPercentage(0.1));
        assertThat(QuenchCurve.check(SPRAY, 15, WATER, 700)).isEmpty();
        assertThat(QuenchCurve.check(SPRAY, 5, WATER, 1500)).hasSize(2);
    }

    private static QuenchCurve water(double volumeFlux, WallSolid solid) {
        return new QuenchCurve.UnderSprays(WATER, solid).curve(new LocalSpray(volumeFlux, 5e-4, 30), 15, 410);
    }

    /** The source's formula at 900 °C, worked by hand in its own units. */
    @ParameterizedTest
    @CsvSource({"2.1e-3, 468", "10.5e-3, 1296", "31e-3, 2805"})
    void hotSteelFollowsItsOwnLawAndCountsRadiationOnce(double volumeFlux, double h) {
        double wall = Celsius.toKelvin(900);
        double excess = wall - WATER.coolant().inletTemperature();
        QuenchCurve curve = water(volumeFlux, new WallSolid(8000, 16, false));
        assertThat(curve.flux(wall, 5e6) / excess).isCloseTo(h, withinPercentage(2));
        assertThat(curve.flux(wall, 5e6)
                        - water(volumeFlux, new WallSolid(8000, 16, true)).flux(wall, 5e6))
                .isCloseTo(116.3 * excess, withinPercentage(0.01));
        for (double join : new double[] {WaterSprayFilm.HOTTEST, HotSteelFilm.COLDEST}) {
            assertThat(curve.flux(join + 1e-6, 5e6)).isCloseTo(curve.flux(join - 1e-6, 5e6), within(1.0));
        }
    }

    @ParameterizedTest
    @ValueSource(doubles = {600, 8000, 20_000})
    void everyWallIsWettedAtTheSameContactTemperature(double effusivity) {
        assertThat(contactTemperature(effusivity)).isCloseTo(contactTemperature(37_000), within(1.0));
    }

    /** Of two semi-infinite bodies; water at 23 °C has an effusivity of 1587. */
    private static double contactTemperature(double effusivity) {
        double wall = water(2e-3, new WallSolid(effusivity, 16, false)).leidenfrostTemperature;
        return (effusivity * wall + 1587 * WATER.coolant().inletTemperature()) / (effusivity + 1587);
    }

    /** R-134a is critical at 374.2 K. */
    @Test
    void dropsWetCopperUpToTheirLimitOfSuperheat() {
        QuenchCurve curve = new QuenchCurve.UnderSprays(state("R-134a", 0), WallSolid.COPPER).curve(SPRAY, 15, 270);
        assertThat(curve.leidenfrostTemperature).isCloseTo(374.2 * 27 / 32, within(3.0));
    }

    @Test
    void poolFilmOfWater() {
        Saturation state = WATER.saturation();
        PoolFilm film = new PoolFilm(WATER.coolant().fluid(), state);
        // The textbook minimum is 18.9 kW/m².
        assertThat(film.minimumFlux()).isCloseTo(18.9e3, withinPercentage(1));
        assertThat(film.flux(film.leidenfrostSuperheat())).isCloseTo(film.minimumFlux(), withinPercentage(1e-4));
        assertThat(QuenchCurve.inPool(WATER.coolant(), WallSolid.COPPER, 403).flux(700, 1.26e6))
                .isEqualTo(film.flux(700 - state.temperature()));
    }

    /** The source's forms for the least flux and for the film are separate fits, which meet only within their range. */
    @Test
    void aDenseWaterSprayIsWarnedOf() {
        assertThat(QuenchCurve.check(new LocalSpray(9e-3, 5e-4, 30), 15, WATER, 700))
                .singleElement()
                .satisfies(warning -> assertThat(warning.message()).contains("0.58 to 3.5 mm/s"));
    }

    @Test
    void otherFluidsAreWarnedOf() {
        assertThat(QuenchCurve.check(SPRAY, 15, FC72, 450))
                .singleElement()
                .satisfies(warning -> assertThat(warning.message()).contains("FC-72", "berenson"));
    }

    @Property(seed = "1", tries = 100)
    void isContinuousAndWithinWhatTheLiquidCarries(
            @ForAll boolean water,
            @ForAll @DoubleRange(min = -9, max = -1) double logFlux,
            @ForAll @DoubleRange(min = 0, max = 1) double efficiency,
            @ForAll @DoubleRange(min = 0, max = 60) double superheat) {
        BoilingState state = water ? WATER : FC72;
        LocalSpray spray = new LocalSpray(Math.pow(10, logFlux), 2e-4, 0);
        double capacity = spray.volumeFlux() * state.capacity();
        double critical = state.saturation().temperature() + superheat;
        QuenchCurve curve = new QuenchCurve.UnderSprays(state, WallSolid.COPPER).curve(spray, 12, critical);
        double chf = efficiency * capacity;
        double leidenfrost = curve.leidenfrostTemperature;
        assertThat(curve.flux(critical, chf)).isEqualTo(efficiency * capacity);
        assertThat(curve.flux(leidenfrost + 1e-7, chf))
                .isCloseTo(curve.flux(leidenfrost - 1e-7, chf), within(1e-7 * capacity));
        for (double wall = critical; wall < 1500; wall += 10) {
            assertThat(curve.flux(wall, chf)).isBetween(0.0, capacity);
            if (wall < WaterSprayFilm.HOTTEST) {
                assertThat(curve.flux(wall, chf)).isGreaterThanOrEqualTo(curve.minimumFlux(chf) * (1 - 1e-9));
            }
        }
    }
}

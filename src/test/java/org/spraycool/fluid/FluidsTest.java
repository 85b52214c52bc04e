package org.spraycool.fluid;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.EnumSet;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.spraycool.base.Celsius;
import org.spraycool.base.ValidRange;

class FluidsTest {
    static List<Fluid> boiling() {
        return Fluids.all().stream()
                .filter(fluid -> fluid.saturation(Fluid.ATMOSPHERE).isPresent())
                .toList();
    }

    @ParameterizedTest
    @ValueSource(strings = {"FC-72", "fc72", "Fc 72", "FC\u201172", "fc_72"})
    void namesIgnoreCaseAndHyphens(String name) {
        assertThat(Fluids.named(name).orElseThrow().name()).isEqualTo("FC-72");
    }

    @Test
    void everyListedNameFindsItsFluid() {
        assertThat(Fluids.all()).extracting(Fluid::name).isEqualTo(Fluids.names());
        for (Fluid fluid : Fluids.all()) {
            assertThat(Fluids.namesOf(fluid.name()).orElseThrow())
                    .allMatch(alias -> Fluids.named(alias).orElseThrow().equals(fluid));
        }
        assertThat(Fluids.named("FC-7")).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({
        "PF-5052, 50, 1643, 1092, 517e-6, 0.058, 0.013",
        "FC-72, 25, 1697, 1100, 6.4e-4, 0.057, 0.010",
        "PF-5060, 25, 1680, 1050, 6.4e-4, 0.057, 0.0121",
        "HFE-7100, 30, 1502, 1193, 5.3e-4, 0.068, 0.0128",
        "HFE-7100, 60.4, 1418, 1254, 3.8e-4, 0.062, 0.0093",
        "PSF-3, 25, 898, 1970, 2.69e-3, 0.113, 0.0192",
        "PAO-2, 25, 791.7, 2301.2, 4.61e-3, 0.140, 0.028"
    })
    void liquidsMatchTheirSources(
            String name, double celsius, double density, double heat, double viscosity, double k, double tension) {
        assertThat(Fluids.named(name).orElseThrow().liquid(Celsius.toKelvin(celsius)))
                .usingRecursiveComparison()
                .withEqualsForType((a, b) -> Math.abs(a / b - 1) < 1e-9, Double.class)
                .isEqualTo(new Liquid(density, heat, viscosity, k, tension));
    }

    @ParameterizedTest
    @CsvSource({
        "PF-5052, 50, 104700",
        "PF-5060, 56, 88000",
        "FC-72, 56, 88000",
        "FC-84, 80, 91000",
        "HFE-7100, 60.4, 112000"
    })
    void boilsExactlyWhereListed(String name, double celsius, double latentHeat) {
        Saturation state =
                Fluids.named(name).orElseThrow().saturation(Fluid.ATMOSPHERE).orElseThrow();
        assertThat(state.temperature()).isEqualTo(Celsius.toKelvin(celsius));
        assertThat(state.latentHeat()).isCloseTo(latentHeat, withinPercentage(1e-6));
    }

    @Test
    void theHeavierPerfluorocarbonIsTheMoreViscous() {
        assertThat(List.of("FC-87", "FC-72", "FC-84", "FC-77"))
                .map(name -> Fluids.named(name).orElseThrow().liquid(298.15).viscosity())
                .isSorted();
    }

    /** Ties together tables of different origin. HFE-7100 is the furthest out, as its vapour is taken to be ideal. */
    @ParameterizedTest
    @MethodSource("boiling")
    void saturationLineObeysClapeyron(Fluid fluid) {
        for (double pressure : new double[] {0.5e5, Fluid.ATMOSPHERE, 1.5e5}) {
            Saturation state = fluid.saturation(pressure).orElseThrow();
            double rise = fluid.saturation(pressure + 10).orElseThrow().temperature() - state.temperature();
            double expansion = 1 / state.vapourDensity() - 1 / state.liquid().density();
            assertThat(10 / rise * state.temperature() * expansion).isCloseTo(state.latentHeat(), withinPercentage(12));
        }
    }

    @ParameterizedTest
    @MethodSource("boiling")
    void colderStateLiesOnTheSaturationLine(Fluid fluid) {
        Saturation colder =
                fluid.saturationBelow(fluid.saturation(Fluid.ATMOSPHERE).orElseThrow(), 15);
        assertThat(fluid.saturation(colder.pressure()).orElseThrow().temperature() + 15)
                .isCloseTo(fluid.saturation(Fluid.ATMOSPHERE).orElseThrow().temperature(), withinPercentage(1e-7));
    }

    @ParameterizedTest
    @MethodSource("boiling")
    void propertiesStayPhysicalAtAnyTemperature(Fluid fluid) {
        ValidRange range = fluid.temperatureRange();
        for (double temperature = 1; temperature < 2000; temperature += 7) {
            Liquid liquid = fluid.liquid(temperature);
            assertThat(liquid.prandtl()).isBetween(0.5, 100.0);
            assertThat(liquid.surfaceTension()).isBetween(1e-3, 0.08);
            assertThat(liquid.density()).isBetween(450.0, 2000.0);
            assertThat(fluid.expansivity(temperature).orElseThrow()).isBetween(-1e-4, 0.012);
        }
        assertThat(fluid.liquid(Celsius.toKelvin(range.high())).viscosity())
                .isLessThanOrEqualTo(fluid.liquid(Celsius.toKelvin(range.low())).viscosity());
        assertThat(fluid.sources().keySet()).containsAll(EnumSet.complementOf(EnumSet.of(Property.CRITICAL_PRESSURE)));
    }

    /** Steam at 1 atm and 300 °C, from the IAPWS tables. */
    @Test
    void superheatedSteamMatchesTheSteamTables() {
        Fluid water = Fluids.named("water").orElseThrow();
        assertThat(water.vapour(water.saturation(Fluid.ATMOSPHERE).orElseThrow(), 573.15))
                .usingRecursiveComparison()
                .withEqualsForType((a, b) -> Math.abs(a / b - 1) < 0.02, Double.class)
                .isEqualTo(new Vapour(0.384, 2012, 20.3e-6, 0.0435));
    }

    /** Half ethylene glycol by mass boils at about 107 °C. */
    @Test
    void aGlycolIsALiquidOnlyAndSaysWhenItWouldBoil() {
        Coolant glycol = new Coolant(Fluids.named("water–glycol").orElseThrow(), Fluid.ATMOSPHERE, 300);
        assertThat(glycol.saturation()).isEmpty();
        assertThat(glycol.boilingWarning(Celsius.toKelvin(105))).isEmpty();
        assertThat(glycol.boilingWarning(Celsius.toKelvin(109)).orElseThrow().message())
                .contains("EG-50", "107.");
    }
}

package org.spraycool.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.spraycool.simulation.result.ChfResult;
import org.spraycool.wall.Fins;

class FinsTest {
    private static final String FINS = "wall.fins={type: straight, height: 1 mm, width: 0.3 mm, gap: 0.7 mm}";

    private static Case cube(String... overrides) {
        return Cases.cube(
                Stream.concat(Stream.of("droplets.parcels=10000", "heater.grid.cell=1 mm"), Stream.of(overrides))
                        .toArray(String[]::new));
    }

    private static ChfResult chf(String... overrides) {
        return Cases.run(cube(overrides)).chf().orElseThrow();
    }

    @Test
    void areasFollowFromTheShape() {
        Fins straight = new Fins(Fins.Layout.ALONG_X, 1e-3, 1e-3, 1e-3);
        assertThat(straight.area()).isCloseTo(2, within(1e-12));
        assertThat(new Fins(Fins.Layout.PINS, 3e-3, 1e-3, 2e-3).area()).isCloseTo(1 + 12 / 9.0, within(1e-12));
        assertThat(straight.wettedArea(5, 0)).isCloseTo(2, within(1e-12));
        assertThat(straight.wettedArea(0, -1)).isCloseTo(1.75, within(1e-12));
    }

    @Test
    void aPinGivesOffWhatAChainOfResistancesDoes() {
        double h = 5000;
        double k = 16;
        Fins pins = new Fins(Fins.Layout.PINS, 2e-3, 1e-3, 1e-3);
        double step = pins.height() / 20_000;
        double conductance = h * 1e-6;
        for (int slice = 0; slice < 20_000; slice++) {
            conductance = 1 / (1 / (conductance + h * 4e-3 * step) + step / (k * 1e-6));
        }
        assertThat(pins.effectiveArea(pins.area(), h, k))
                .isCloseTo(0.75 + conductance / (h * 4e-6), withinPercentage(0.01));
    }

    @Test
    void vanishingFinsGiveTheFlatResult() {
        ChfResult flat = chf();
        assertThat(chf(FINS, "wall.fins.height=0 mm").flux()).isEqualTo(flat.flux());
        assertThat(chf(FINS, "wall.fins.height=0.1 um").flux()).isCloseTo(flat.flux(), withinPercentage(0.1));
    }

    @Test
    void finsRaiseTheChfAndWidenItsInterval() {
        ChfResult flat = chf();
        ChfResult finned = chf(FINS);
        assertThat(finned.flux()).isGreaterThan(1.2 * flat.flux());
        assertThat(finned.low() / finned.flux()).isLessThan(0.9 * flat.low() / flat.flux());
    }

    /** Coursey's fins boiled best at 1 to 3 mm. */
    @Test
    void finsAboveThreeMillimetresAddNoChf() {
        ChfResult best = chf(FINS, "wall.fins.height=3 mm");
        ChfResult tall = chf(FINS, "wall.fins.height=8 mm");
        assertThat(tall.flux()).isCloseTo(best.flux(), withinPercentage(0.5));
        assertThat(tall.low()).isLessThan(best.low());
    }

    @Test
    void aSprayTiltedAcrossTheFinsCoolsLessThanOneAlongThem() {
        String tilt = "nozzles.0.inclination=40 deg";
        assertThat(chf(FINS, tilt, "wall.fins.along=y").flux())
                .isLessThan(0.99 * chf(FINS, tilt).flux());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "wall.fins.height=-1 mm | wall.fins.height",
                "wall.fins.width=-1 mm | wall.fins.width",
                "wall.fins.gap=0 mm | wall.fins.gap",
                "wall.fins.gap=1 cm | fewer than two fins",
                "wall.fins.height=5 cm | among the fins",
                "wall.model=shedd | only the default model"
            })
    void finsThatCannotBeAreRefused(String override, String message) {
        assertThatThrownBy(() -> Cases.simulation().check(cube(FINS, override))).hasMessageContaining(message);
    }
}

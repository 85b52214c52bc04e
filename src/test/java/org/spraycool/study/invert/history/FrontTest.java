package org.spraycool.study.invert.history;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.spraycool.heater.Heater;
import org.spraycool.heater.Rig;
import org.spraycool.heater.geometry.Side;
import org.spraycool.heater.material.Material;

/** A flux that steps up as a front of 2 mm/s passes over rows of five probes, 8 mm apart. */
class FrontTest {
    /** From the millimetres that the front has to travel to a point. */
    private static double speed(int rows, DoubleBinaryOperator distance) {
        Rig rig = new Rig().part("plate", Material.of(15, 8000, 500), Rig.block(40, -10, 0));
        IntStream.range(0, 5 * rows).forEach(i -> rig.probe("p" + i, Rig.at(8 * (i % 5 - 2), 8 * (i / 5), -1)));
        Heater own = rig.heater();
        Heater heater = new Heater(
                List.of("plate"),
                Side.PLUS_Z,
                own.parts(),
                own.faces(),
                own.contacts(),
                own.outside(),
                own.probes(),
                own.grid());
        Stations stations = new Stations(heater, heater.probes(), Optional.empty());
        double[] time = SlabSeries.times(0.05, 20);
        double[][] fluxes = stations.places.stream()
                .mapToDouble(at -> 2 + distance.applyAsDouble(1e3 * at[0], 1e3 * at[1]) / 2)
                .mapToObj(arrival -> Arrays.stream(time)
                        .map(t -> 1 + Math.tanh(2 * (t - arrival)))
                        .toArray())
                .toArray(double[][]::new);
        return new Front(stations, time, time.length, fluxes).speed(0.2);
    }

    @Test
    void aFrontThatStartsBetweenTwoProbesOfARowHasItsSpeed() {
        assertThat(speed(1, (x, y) -> Math.abs(x + 5))).isCloseTo(2e-3, withinPercentage(1));
    }

    @Test
    void aGridGivesNoSpeed() {
        assertThat(speed(2, (x, y) -> Math.hypot(x + 5, y - 3))).isNaN();
    }
}

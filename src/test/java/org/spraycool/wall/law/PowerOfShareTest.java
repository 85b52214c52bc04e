package org.spraycool.wall.law;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PowerOfShareTest {
    @ParameterizedTest
    @ValueSource(doubles = {0.3, 0.76})
    void agreesWithTheExactPowerInsideAndOutsideTheTable(double exponent) {
        PowerOfShare power = new PowerOfShare(exponent);
        for (int step = 1; step <= 12_000; step++) {
            double share = step / 10_000.0;
            assertThat(power.of(share) / Math.pow(share, exponent)).isCloseTo(1, within(1e-7));
        }
    }
}

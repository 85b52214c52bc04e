package org.spraycool.study.logs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.spraycool.base.Vector3;
import org.spraycool.heater.Probe;

class LogCleanerTest {
    private static double[] readings(double start, double perRow) {
        Random random = new Random(1);
        return IntStream.range(0, 2000)
                .mapToDouble(row -> start + perRow * row + 0.05 * random.nextGaussian())
                .toArray();
    }

    private static long dropped(double[] readings) {
        return Arrays.stream(readings).filter(Double::isNaN).count();
    }

    private static double[] ofTransient(double[] readings) {
        Log.Channel channel = new Log.Channel(new Probe("tc", Vector3.ZERO, OptionalDouble.empty()), readings);
        return LogCleaner.ofTransient(channel, new double[readings.length], new ArrayList<>());
    }

    @ParameterizedTest
    @CsvSource({"40, 1", "-3 -3, 2", "40 20, 2", "40 -30 25, 3", "1 2 3 2 1, 0"})
    void bothKindsOfLogLoseTheSameSpikes(String errors, int count) {
        double[] readings = readings(400, -0.02);
        int row = 100;
        for (String error : errors.split(" ", -1)) {
            readings[row++] += Double.parseDouble(error);
        }
        assertThat(dropped(LogCleaner.ofSteadyLog(readings))).isEqualTo(count);
        assertThat(dropped(ofTransient(readings))).isEqualTo(count);
    }

    @Test
    void aSlowLoggersShortPlateauAndAVeryHotQuenchAreKept() {
        double[] stepped = readings(400, 0);
        IntStream.range(100, 105).forEach(row -> stepped[row] += 20);
        assertThat(dropped(LogCleaner.ofSteadyLog(stepped))).isZero();
        assertThat(dropped(ofTransient(readings(1550, -0.5)))).isZero();
    }

    @Test
    void noiseAndResolutionAreFoundUnderATrend() {
        double[] readings = readings(400, 0.01);
        assertThat(LogCleaner.noise(readings)).isCloseTo(0.05, within(0.005));
        assertThat(LogCleaner.resolution(readings)).isZero();
        assertThat(LogCleaner.resolution(
                        Arrays.stream(readings).map(t -> Math.rint(4 * t) / 4).toArray()))
                .isEqualTo(0.25);
    }
}

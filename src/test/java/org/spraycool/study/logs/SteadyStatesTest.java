package org.spraycool.study.logs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.spraycool.base.MapArithmetic;
import org.spraycool.base.ResultWarning;
import org.spraycool.format.casefile.CaseDocument;
import org.spraycool.heater.Probe;
import org.spraycool.simulation.Case;

class SteadyStatesTest {
    private static final Case BAR =
            CaseDocument.load(Path.of("validation/cases/layered-bar.yaml")).toCase();
    private static final double LIQUID = 303.15;

    /** A block of 0.5 K/W with a lag of 40 s, whose deep probe is 0.15 K/W hotter. */
    private static final class Rig {
        final List<double[]> rows = new ArrayList<>();
        final Random random;
        final double interval;
        final double noise;
        double resistance = 0.5;
        double resolution = 1e-3;
        double room;
        double time;
        double rise;
        double flow;

        Rig(double interval, double noise, long seed) {
            this.interval = interval;
            this.noise = noise;
            random = new Random(seed);
        }

        Rig hold(double power, double seconds) {
            return ramp(power, power, seconds);
        }

        Rig ramp(double from, double to, double seconds) {
            for (int step = 0; step < seconds / interval; step++) {
                double power = from + (to - from) * step * interval / seconds;
                rise += (resistance * power - rise) * -Math.expm1(-interval / 40);
                flow += (power - flow) * -Math.expm1(-interval / 40);
                time += interval;
                rows.add(new double[] {time, read(rise), read(rise + 0.15 * flow), power + 0.02 * random.nextGaussian()
                });
            }
            return this;
        }

        double read(double excess) {
            return resolution * Math.rint((LIQUID + room * time + excess + noise * random.nextGaussian()) / resolution);
        }

        double[] column(int index) {
            return rows.stream().mapToDouble(row -> row[index]).toArray();
        }

        Log log(boolean withPower) {
            List<Probe> probes = BAR.heater().orElseThrow().probes();
            return new Log(
                    "",
                    row -> row,
                    Optional.of(column(0)),
                    List.of(new Log.Channel(probes.get(0), column(1)), new Log.Channel(probes.get(1), column(2))),
                    withPower ? Map.of(Log.Reading.POWER, column(3)) : Map.of());
        }

        SteadyStates find(boolean withPower) {
            return SteadyStates.find(BAR, log(withPower), Steadiness.DEFAULT);
        }
    }

    private static void assertRises(SteadyStates states, double tolerance, double... rises) {
        assertThat(states.plateaus().stream()
                        .mapToDouble(plateau -> plateau.temperatures()[0] - LIQUID)
                        .toArray())
                .containsExactly(rises, within(tolerance));
    }

    @ParameterizedTest
    @CsvSource({
        "1, 0, 0.001",
        "0.1, 0.3, 0.001",
        "1, 0.05, 0.001",
        "1, 0.3, 0.001",
        "5, 0.1, 0.1",
        "1, 0.01, 0.25",
        "30, 0.03, 0.01"
    })
    void findsEachStepOnce(double interval, double noise, double resolution) {
        for (int seed = 0; seed < 10; seed++) {
            Rig rig = new Rig(interval, noise, seed);
            rig.resolution = resolution;
            rig.hold(20, 720).hold(60, 720).hold(63, 720).hold(20, 720);
            SteadyStates states = rig.find(seed % 2 == 0);
            assertRises(states, 0.05 + noise / 3 + resolution / 2, 10, 30, 31.5, 10);
            assertThat(states.burnouts()).isEmpty();
        }
    }

    @Property(seed = "1", tries = 150)
    void aRampAboveTheLimitIsNeverAPlateau(
            @ForAll @IntRange(min = 21, max = 200) int hundredthsAMinute,
            @ForAll @IntRange(min = 0, max = 60) int hundredthsOfNoise,
            @ForAll boolean withPower,
            @ForAll boolean coarse) {
        Rig rig = new Rig(2, hundredthsOfNoise / 100.0, hundredthsAMinute);
        rig.resolution = coarse ? 0.5 : 1e-3;
        rig.rise = 10;
        rig.flow = 20;
        double watts = hundredthsAMinute / 100.0 / rig.resistance * 60;
        rig.ramp(20, 20 + watts, 3600).rows.subList(0, 100).clear();
        assertThat(rig.find(withPower).plateaus()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void norIsALongRampBelowIt(boolean withPower) {
        assertThat(new Rig(1, 0.03, 1).ramp(100, 112, 3600).find(withPower).plateaus())
                .isEmpty();
    }

    @Test
    void norIsTheTopOfAPeak() {
        assertThat(new Rig(1, 0.03, 1)
                        .ramp(20, 60, 900)
                        .ramp(60, 20, 900)
                        .find(false)
                        .plateaus())
                .isEmpty();
    }

    @Test
    void aDriftingRoomDoesNotHideOrSplitAPlateau() {
        Rig rig = new Rig(1, 0.05, 1);
        rig.room = 0.05 / 60;
        assertThat(rig.hold(20, 1800).hold(60, 1800).find(true).plateaus()).hasSize(2);
    }

    @Test
    void gapsSpikesAndOpenThermocouplesLeaveTheMeansAlone() {
        Rig rig = new Rig(1, 0.03, 1).hold(20, 600).hold(60, 600).hold(100, 600);
        rig.rows.get(560)[1] += 40;
        rig.rows.get(570)[0] = Double.NaN;
        rig.rows.subList(575, 580).forEach(row -> row[1] = 1645.15);
        rig.rows.subList(1250, 1800).forEach(row -> row[2] = 673.15);
        rig.rows.subList(1000, 1100).clear();
        SteadyStates states = rig.find(true);
        assertRises(states, 0.03, 10, 30, 50);
        assertThat(states.plateaus().get(2).probes().get(1).isKnown()).isFalse();
        assertThat(states.warnings())
                .extracting(ResultWarning::code)
                .containsExactly("missing-readings", "missing-readings");
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void marksBurnoutAndThePlateausPastIt(boolean withPower) {
        Rig rig = new Rig(1, 0.03, 1).hold(50, 600).hold(100, 600).hold(110, 60);
        rig.resistance = 2;
        rig.hold(110, 600).resistance = 0.5;
        SteadyStates states = rig.hold(50, 600).find(withPower);
        assertThat(states.burnouts()).singleElement().satisfies(burnout -> {
            assertThat(states.plateaus().get(1).burnout()).contains(burnout);
            assertThat(burnout.time()).isBetween(1260.0, 1285.0);
        });
        assertThat(states.plateaus()).extracting(Plateau::pastBurnout).containsExactly(false, false, true, false);
    }

    @ParameterizedTest
    @CsvSource({"2, 100, 0, 1, 0", "2, 600, 0, 1, 1", "0.5, 600, 150, 0, 0"})
    void aBurnoutInTheNextLogIsMarkedButAHotStartIsNot(
            double resistance, double seconds, double startingRise, int burnouts, int past) {
        Rig next = new Rig(1, 0.03, 2);
        next.resistance = resistance;
        next.rise = startingRise;
        SteadyStates joined = SteadyStates.joined(List.of(
                        new Rig(1, 0.03, 1).hold(100, 600).find(true),
                        next.hold(110, seconds).find(true)))
                .withBurnouts(BAR);
        assertThat(joined.burnouts())
                .hasSize(burnouts)
                .allMatch(burnout -> joined.plateaus().get(0).burnout().isPresent()
                        && burnout.log().equals(joined.logs().get(1).log));
        assertThat(joined.plateaus()).filteredOn(Plateau::pastBurnout).hasSize(past);
    }

    @ParameterizedTest
    @CsvSource({"15, 12, 1", "15, 0, 0", "200, 0, 0"})
    void aRunawayInTheLastRowsIsABurnoutUnlessOneProbeIsAlone(double topRate, double deepRate, int burnouts) {
        for (int rows = 2; rows < 7; rows++) {
            Rig rig = new Rig(1, 0.03, 1).hold(50, 600).hold(100, 600).hold(110, rows);
            // Two rows run away. An open thermocouple is given one, which is too short to be seen as stuck.
            for (int late = 1; late <= 2; late++) {
                double[] row = rig.rows.get(1200 + rows - 3 + late);
                row[1] += topRate * (deepRate > 0 ? late : 2 * (late - 1));
                row[2] += deepRate * late;
            }
            SteadyStates states = rig.find(true);
            assertThat(states.burnouts())
                    .as("%d rows into the step", rows)
                    .hasSize(burnouts)
                    .allMatch(burnout ->
                            states.plateaus().get(1).burnout().isPresent() && Math.abs(burnout.power() - 110) < 0.2);
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 3, 4, 5, 6})
    void oneProbeShowsARunawayInTheLastRows(int rows) {
        Rig rig = new Rig(1, 0.03, 1).hold(50, 600).hold(100, 600).hold(110, rows);
        rig.rows.get(1200 + rows - 2)[1] += 15;
        rig.rows.get(1200 + rows - 1)[1] += 30;
        Log both = rig.log(true);
        Log log = new Log("", row -> row, both.seconds(), both.probes().subList(0, 1), both.readings());
        assertThat(SteadyStates.find(BAR, log, Steadiness.DEFAULT).burnouts()).hasSize(1);
    }

    @Test
    void aLargeLastStepOrALowerFlowIsNoBurnout() {
        assertThat(new Rig(1, 0.03, 1).hold(40, 600).hold(140, 100).find(true).burnouts())
                .isEmpty();
        Rig rig = new Rig(1, 0.03, 1).hold(100, 600);
        rig.resistance = 0.75;
        assertThat(rig.hold(100, 600).find(true).burnouts()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"dead-probe, 0, 0, 2", "wandering-probe, 40, 0, 2", "unsteady-probe, 0, 0.02, 0"})
    void aFaultyProbeIsNamed(String code, double scatter, double drift, int plateaus) {
        Rig rig = new Rig(1, 0.03, 1).hold(20, 600).hold(60, 600);
        rig.rows.forEach(row -> row[2] = LIQUID + scatter * rig.random.nextGaussian() + drift * row[0]);
        SteadyStates states = rig.find(true);
        assertThat(states.plateaus()).hasSize(plateaus);
        assertThat(states.warnings()).singleElement().satisfies(warning -> {
            assertThat(warning.code()).isEqualTo(code);
            assertThat(warning.message()).contains("'tc2'");
        });
    }

    @Test
    void aSlowProbeInTheInsulationCostsNoPlateau() {
        Rig rig = new Rig(1, 0.03, 1).hold(20, 600).hold(60, 600);
        List<Log.Channel> channels = new ArrayList<>(rig.log(true).probes());
        channels.add(new Log.Channel(
                BAR.heater().orElseThrow().probes().get(2), MapArithmetic.of(1200, row -> LIQUID + 0.02 * row)));
        Log log = new Log("", row -> row, Optional.of(rig.column(0)), channels, Map.of());
        assertRises(SteadyStates.find(BAR, log, Steadiness.DEFAULT), 0.05, 10, 30);
    }

    @ParameterizedTest
    @CsvSource({"0.005, 300", "0.015, 700", "0.025, 200"})
    void aWanderingSupplyGivesOnePlateauForEachPower(double share, double period) {
        Rig rig = new Rig(5, 0.03, 1);
        for (int row = 0; row < 900; row++) {
            rig.hold(40 * (1 + row / 300) * (1 + share * Math.sin(2 * Math.PI * 5 * row / period)), 5);
        }
        assertRises(rig.find(true), 60 * share + 0.1, 20, 40, 60);
    }

    @Test
    void theEndOfASettlingStepCountsUnlessTheDriftIsStated() {
        Rig rig = new Rig(1, 0.03, 1).hold(40, 160).hold(80, 160);
        assertThat(rig.find(true).plateaus()).hasSize(2);
        assertThat(SteadyStates.find(BAR, rig.log(true), new Steadiness(60, 0.2 / 60, false))
                        .plateaus())
                .isEmpty();
    }

    @Test
    void tellsNotesFromASlowLogger() {
        Rig withGap = new Rig(600, 0.03, 1).ramp(20, 100, 1800);
        withGap.rows.get(1)[3] = Double.NaN;
        assertThat(RowPattern.looksNoted(withGap.log(true))).isTrue();
        assertThat(RowPattern.looksNoted(
                        new Rig(600, 0.03, 1).ramp(20, 100, 4800).log(true)))
                .isTrue();
        assertThat(RowPattern.looksNoted(
                        new Rig(120, 0.03, 1).hold(20, 1200).hold(60, 1200).log(true)))
                .isFalse();
    }
}

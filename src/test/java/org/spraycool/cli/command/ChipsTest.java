package org.spraycool.cli.command;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.spraycool.cli.Run;

class ChipsTest {
    private static final String TWO_CHIPS = """
            fluid: {name: HFE-7100, inlet_temperature: 30 degC}
            nozzles: [{cone_angle: 60 deg, sauter_diameter: 120 um, speed: 15 m/s, position: [0 mm, 0 mm, 30 mm], flow_rate: 1 L/min}]
            heater:
              surface: [a, b]
              parts:
                - {name: board, material: FR-4, box: {x: [-20 mm, 20 mm], y: [-12 mm, 12 mm], z: [-2.4 mm, -0.8 mm]}}
                - {name: a, material: AlN, box: {x: [-13 mm, -3 mm], y: [-5 mm, 5 mm], z: [-0.8 mm, 0 mm]}, power: 20 W}
                - {name: b, material: AlN, box: {x: [3 mm, 13 mm], y: [-5 mm, 5 mm], z: [-0.8 mm, 0 mm]}, power: 20 W}
              grid: {cell: 1.25 mm}
            """;

    /** An adiabatic die of 0.1 J/K, so good a conductor that it has one temperature. */
    private static final String TRACED = """
            heater:
              parts:
                - name: die
                  material: {conductivity: 1e6 W/mK, density: 1000 kg/m3, specific_heat: 1000 J/kgK}
                  box: {x: [0 mm, 10 mm], y: [0 mm, 10 mm], z: [-1 mm, 0 mm]}
                  floorplan: [left 0.005 0.01 0 0, right 0.005 0.01 0.005 0]
                  power_trace: die.ptrace
                  trace_interval: 0.1 s
              grid: {cell: 2.5 mm, growth: 1}
            time: {end: 0.45 s, initial_temperature: 20 degC}
            """;

    @TempDir
    Path directory;

    private Run run(String verb, String text, String... more) throws IOException {
        Files.writeString(directory.resolve("case.yaml"), text);
        return Run.in(
                directory,
                Stream.concat(Stream.of(verb, "case.yaml", "--threads=1", "--out=out"), Stream.of(more))
                        .toArray(String[]::new));
    }

    private JsonObject summary() {
        return Run.summary(directory.resolve("out"));
    }

    private static double number(JsonObject object, String section, String key) {
        return object.getAsJsonObject(section).get(key).getAsDouble();
    }

    @Test
    void twoLikeChipsAreEquallyWarmAndEachHasItsOwnResistance() throws IOException {
        assertThat(run("run", TWO_CHIPS).status()).isZero();

        JsonObject surfaces = summary().getAsJsonObject("surfaces");
        assertThat(number(surfaces, "a", "mean_temperature_c"))
                .isCloseTo(number(surfaces, "b", "mean_temperature_c"), within(0.05));
        double each = (40 - number(summary(), "heat", "lost_to_liquid_w")) / 2;
        assertThat(number(surfaces, "a", "mean_flux_w_m2")).isCloseTo(each / 1e-4, within(10.0));
        assertThat(number(summary(), "junction", "resistance_k_w"))
                .isCloseTo((number(summary(), "heater", "max_temperature_c") - 30) / 20, within(1e-9));
    }

    @Test
    void theChipThatDriesFirstSetsBurnoutAndALimitOnTheWayIsWarnedOf() throws IOException {
        run("run", TWO_CHIPS);
        double even = number(summary(), "chf", "power_w");

        Run uneven = run(
                "run",
                TWO_CHIPS,
                "--set=heater.parts.a.power=2 W",
                "--set=heater.parts.board.material.service_limit=70 degC");

        // Chip b dries at the same power of its own, which is 20/22 of the whole instead of a half.
        assertThat(number(summary(), "chf", "power_w") * 20 / 22).isCloseTo(even / 2, within(0.015 * even));
        assertThat(summary().getAsJsonObject("chf").get("dry_out_surface").getAsString())
                .isEqualTo("b");
        assertThat(uneven.err()).contains("service-limit-before-chf", "'board'").doesNotContain("[service-limit]");
    }

    @Test
    void aChipThatIsNotListedIsCooledAndBurnsOutAllTheSame() throws IOException {
        run("run", TWO_CHIPS, "--set=heater.parts.a.power=2 W");
        JsonObject listed = summary();

        run("run", TWO_CHIPS, "--set=heater.parts.a.power=2 W", "--set=heater.surface=a");

        assertThat(number(summary(), "heater", "max_temperature_c"))
                .isCloseTo(number(listed, "heater", "max_temperature_c"), within(0.5));
        assertThat(number(summary(), "chf", "power_w"))
                .isCloseTo(number(listed, "chf", "power_w"), within(0.03 * number(listed, "chf", "power_w")));
    }

    @Test
    void aTracesPeaksAreNamedIfItCannotBeFollowedAndIsNotLevel() throws IOException {
        String[] untimed = {
            "--set=time=null",
            "--set=heater.parts.die.trace_interval=null",
            "--set=heater.outside={ambient: 20 degC, h: 100 W/m2K}"
        };
        Files.writeString(directory.resolve("die.ptrace"), "left right\n1 0\n0 5\n1 0\n0 0\n");
        assertThat(run("check", TRACED, untimed).err()).contains("'right'", "4.0 times", "[trace-peaks]");
        assertThat(run("check", TRACED).err()).doesNotContain("trace-peaks");
        assertThat(run("run", TRACED).err()).doesNotContain("trace-peaks");
        Files.writeString(directory.resolve("die.ptrace"), "left right\n1 0\n1.1 0\n");
        assertThat(run("check", TRACED, untimed).err()).doesNotContain("trace-peaks");
    }

    /** The die sheds 1 W/K up to a CHF of 50 W, so its time constant is 0.1 s. */
    @Test
    void aRunWithNoTimeIsJudgedOnItsTrace() throws IOException {
        String cooled = TRACED.replaceFirst("time: .*", """
                  surface: die
                fluid: {name: water, inlet_temperature: 20 degC}
                wall: {model: table, table: [[20 degC, 0 W/cm2], [70 degC, 50 W/cm2], [90 degC, 20 W/cm2], [400 degC, 30 W/cm2]]}""");
        Files.writeString(directory.resolve("die.ptrace"), "left right\n20 20\n0 0\n");
        assertThat(run("run", cooled).status()).isZero();

        // From the mean's 20 K, the first pulse reaches 40 - 20/e.
        double peak = 40 - 20 / Math.E;
        assertThat(number(summary(), "junction", "temperature_c")).isCloseTo(20 + peak, within(0.1));
        assertThat(number(summary(), "junction", "resistance_k_w")).isCloseTo(1, within(0.001));
        assertThat(number(summary(), "chf", "load_ratio")).isCloseTo(peak / 50, within(0.005));

        Run harder = run("run", cooled, "--set=heater.parts.die.power=36 W");
        assertThat(harder.status()).isEqualTo(3);
        assertThat(number(summary(), "chf", "power_w")).isCloseTo(20 * 50 / peak, within(0.3));

        assertThat(run("run", cooled, "--set=heater.parts.die.material={conductivity: 100 W/mK}")
                        .err())
                .contains("follows the power trace", "remove 'trace_interval'");
    }

    /** The curve bends over, so the margin at a light load says little of that near burnout. */
    @Test
    void aTraceBurnsOutAtThePowerThatIsReported() throws IOException {
        String cooled = TRACED.replaceFirst("time: .*", """
                  surface: die
                fluid: {name: water, inlet_temperature: 20 degC}
                wall:
                  model: table
                  table: [[20 degC, 0 W/cm2], [40 degC, 15 W/cm2], [60 degC, 45 W/cm2], [80 degC, 50 W/cm2], [400 degC, 10 W/cm2]]""");
        Files.writeString(directory.resolve("die.ptrace"), "left right\n5 5\n0 0\n");
        assertThat(run("run", cooled).status()).isZero();
        double power = number(summary(), "chf", "power_w");

        assertThat(run("run", cooled, "--set=heater.parts.die.power=" + 0.98 * power + " W")
                        .status())
                .isZero();
        assertThat(run("run", cooled, "--set=heater.parts.die.power=" + 1.04 * power + " W")
                        .status())
                .isEqualTo(3);
    }

    @Test
    void aTraceDeliversItsEnergyOnTimeAndTheResultNeedsNoOtherFile() throws IOException {
        Path trace = Files.writeString(directory.resolve("die.ptrace"), "left right\n1 0\n0 5\n0 0\n");
        assertThat(run("run", TRACED).status()).isZero();

        // 0.1 + 0.5 + 0, and then again 0.1 + 0.25 joules.
        assertThat(number(summary(), "heater", "max_temperature_c")).isCloseTo(29.5, within(1e-3));
        assertThat(number(summary(), "heat", "power_w")).isCloseTo(5, within(1e-9));

        assertThat(directory.resolve("out/history.csv")).content().contains("block_left_c,block_right_c");
        Files.delete(trace);
        assertThat(Run.in(directory, "run", "out/results.h5", "--threads=1", "--out=again")
                        .status())
                .isZero();
        assertThat(directory.resolve("again/history.csv"))
                .hasSameTextualContentAs(directory.resolve("out/history.csv"));
    }
}

package org.spraycool.cli.command;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.spraycool.base.Vector3;
import org.spraycool.cli.Run;
import org.spraycool.cli.SampleCases;
import org.spraycool.format.casefile.CaseDocument;

class OptimizeTest {
    /** Coarse enough to be solved in a moment. */
    private static final String CASE =
            SampleCases.SPRAYED.replace("parcels: 20000", "parcels: 2000").replace("cell: 1 mm", "cell: 2.5 mm");

    private static final String PRESSURE = "--set=nozzles.0.pressure_drop=1 bar";

    @TempDir
    Path directory;

    private Run optimize(int status, String... options) throws IOException {
        Files.writeString(directory.resolve("case.yaml"), CASE);
        Run run = Run.in(
                directory,
                Stream.concat(Stream.of("optimize", "case.yaml", "--out=out", "--threads=1"), Stream.of(options))
                        .toArray(String[]::new));
        assertThat(run.status()).as(run.err()).isEqualTo(status);
        return run;
    }

    private JsonObject section(String out, String name) {
        return Run.summary(directory.resolve(out)).getAsJsonObject(name);
    }

    private JsonObject variable() {
        return section("out", "optimize").getAsJsonArray("variables").get(0).getAsJsonObject();
    }

    @Test
    void theLeastPowerIsAtTheLimitAndPaysForItsFlow() throws IOException {
        optimize(0, PRESSURE, "--for=pumping-power", "--vary=flow=1..10 mL/s", "--max-temperature=40 degC");
        double ratio = variable().get("value").getAsDouble() / 3.5e-6;
        JsonObject best = section("out", "optimize").getAsJsonObject("best");
        assertThat(Math.abs(ratio - 1)).isGreaterThan(0.05);
        assertThat(best.get("pumping_power_w").getAsDouble())
                .isCloseTo(0.35 * Math.pow(ratio, 3), withinPercentage(0.01));
        assertThat(best.get("max_temperature_c").getAsDouble()).isBetween(39.85, 40.0);
        JsonObject nozzle =
                section("out", "spray").getAsJsonArray("nozzles").get(0).getAsJsonObject();
        assertThat(nozzle.get("speed_m_s").getAsDouble()).isCloseTo(12 * ratio, withinPercentage(0.01));
        assertThat(nozzle.get("sauter_diameter_m").getAsDouble())
                .isCloseTo(150e-6 * Math.pow(ratio, -0.518), withinPercentage(0.01));

        assertThat(Run.in(directory, "run", "out/best.yaml", "--out=again").status())
                .isZero();
        assertThat(section("again", "surface")).isEqualTo(section("out", "surface"));
        assertThat(Files.readAllLines(directory.resolve("out/evaluations.csv")))
                .hasSize(1 + section("out", "optimize").get("evaluations").getAsInt());
    }

    @Test
    void aWiderOrificeAtTheSameFlowNeedsLessPressure() throws IOException {
        optimize(
                0,
                PRESSURE,
                "--set=nozzles.0.orifice=1 mm",
                "--for=pumping-power",
                "--vary=orifice=1..2 mm",
                "--max-temperature=200 degC",
                "--design-on=estimate");
        // At one flow the pressure drop goes as the inverse fourth power of the orifice.
        double ratio = variable().get("value").getAsDouble() / 1e-3;
        assertThat(ratio).isGreaterThan(1.1);
        assertThat(section("out", "optimize")
                        .getAsJsonObject("best")
                        .get("pumping_power_w")
                        .getAsDouble())
                .isCloseTo(0.35 / Math.pow(ratio, 4), withinPercentage(0.01));
    }

    @Test
    void aLimitOnTheJunctionIsKeptAtTheHighEndOfItsInterval() throws IOException {
        String[] search = {
            PRESSURE,
            "--for=pumping-power",
            "--vary=flow=1..20 mL/s",
            "--max-temperature=90 degC",
            "--max-temperature=junction=60 degC"
        };
        optimize(0, search);
        JsonObject junction = section("out", "junction");
        assertThat(junction.get("temperature_high_c").getAsDouble()).isBetween(59.8, 60.0);
        assertThat(junction.get("temperature_c").getAsDouble()).isLessThan(55);

        search[4] = "--max-temperature=junktion=60 degC";
        assertThat(optimize(2, search).err()).contains("no part or probe named 'junktion'", "junction");
    }

    @Test
    void aClearanceHoldsAnInclinedNozzleBackAlongItsAxis() throws IOException {
        optimize(
                0,
                "--set=nozzles.0.inclination=30 deg",
                "--vary=standoff=5..40 mm",
                "--aim=1 mm, 0 mm",
                "--min-height=20 mm");
        double standoff = 0.020 / Math.cos(Math.toRadians(30));
        assertThat(variable().get("value").getAsDouble()).isCloseTo(standoff, withinPercentage(1));
        Vector3 at = CaseDocument.load(directory.resolve("out/best.yaml"))
                .toCase()
                .nozzles()
                .get(0)
                .position()
                .orElseThrow();
        assertThat(at.x()).isCloseTo(0.001 - standoff / 2, withinPercentage(1));
    }

    @Test
    void anImpossibleLimitLeavesNoCaseToBuild() throws IOException {
        Run run = optimize(1, PRESSURE, "--for=pumping-power", "--vary=flow=2..4 mL/s", "--max-temperature=26 degC");
        assertThat(run.err()).contains("No design", "optimum-on-bound");
        assertThat(variable().get("on_bound").getAsString()).isEqualTo("high");
        assertThat(directory.resolve("out/best.yaml")).doesNotExist();
    }

    @Test
    void theMostEvenSurfaceIsTheLeastLoaded() throws IOException {
        optimize(0, "--set=wall=rybicki-mudawar", "--for=uniformity", "--vary=heater.parts.block.power=10..20 W");
        assertThat(variable().get("value").getAsDouble()).isEqualTo(10);
    }

    @Test
    void aGapSetsThePitchOfAPattern() throws IOException {
        optimize(
                0,
                "--set=nozzles.0={cone_angle: 60 deg, flow_rate_total: 4 mL/s, sauter_diameter: 150 um, speed: 12 m/s,"
                        + " position: [0 mm, 0 mm, 5 mm], pattern: {grid: {rows: 2, columns: 2, pitch: 5 mm}}}",
                "--vary=pitch=2..12 mm",
                "--min-gap=9 mm");
        assertThat(variable().get("value").getAsDouble()).isBetween(0.009, 0.0091);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            --for=speed                                | Choices: chf
            --for=pumping-power                        | needs a limit
            --for=pumping-power;--chf-margin=2         | pressure_drop
            --vary=flow                                | needs a range
            --vary=flow=4..2 mL/s                      | low end
            --vary=flow=2..4                           | no unit
            --vary=cone_angle=20..200 deg              | below 180
            --vary=droplets.parcels=10..20             | smoothly
            --vary=standoff;--vary=z=1..9 mm           | cannot both
            --vary=standoff;--vary=nozzles.0.standoff  | twice
            --vary=orifice=1..2 mm                     | discharge
            --chf-margin=150%                          | factor of 1 or more
            --min-gap=1 mm                             | two nozzles
            --max-temperature=85 K                     | Check the unit
            --evaluations=3                            | Give 80
            """)
    void refusesWhatItCannotAnswer(String options, String message) throws IOException {
        assertThat(optimize(2, options.split(";", -1)).err()).contains(message);
    }
}

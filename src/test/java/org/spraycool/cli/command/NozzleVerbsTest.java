package org.spraycool.cli.command;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.spraycool.base.Vector3;
import org.spraycool.cli.Run;
import org.spraycool.format.casefile.CaseDocument;
import org.spraycool.simulation.Case;
import org.spraycool.spray.nozzle.Nozzle;

/** Nozzles as they are bought and mounted. */
class NozzleVerbsTest {
    private static final String RATED = "rated: {flow_rate: 0.5 L/min, pressure_drop: 3 bar}";
    private static final String CASE = """
            fluid: {name: water, inlet_temperature: 20 degC}
            nozzles: [{cone_angle: 50 deg, %s}]
            droplets: {parcels: 2048, drag: none}
            heater:
              surface: block
              parts: [{name: block, material: copper, power: 20 W, box: {x: [-5 mm, 5 mm], y: [-5 mm, 5 mm], z: [-2 mm, 0 mm]}}]
              grid: {cell: 2.5 mm}
            """;

    @TempDir
    Path directory;

    private Run run(String verb, String nozzle, String... options) throws IOException {
        Files.writeString(directory.resolve("case.yaml"), CASE.replace("%s", nozzle));
        return Run.in(
                directory,
                Stream.concat(Stream.of(verb, "case.yaml", "--out=out", "--threads=1"), Stream.of(options))
                        .toArray(String[]::new));
    }

    private double reported(String key) {
        JsonObject spray = Run.summary(directory.resolve("out")).getAsJsonObject("spray");
        return spray.getAsJsonArray("nozzles").get(0).getAsJsonObject().get(key).getAsDouble();
    }

    private static CaseDocument document(String nozzle) {
        return CaseDocument.parse("case", CASE.replace("%s", nozzle));
    }

    @Test
    void aRatedNozzleKeepsItsDischargeCoefficientInAnyLiquid() {
        Nozzle half = document(RATED + ", flow_rate: 0.25 L/min, standoff: 9 mm")
                .toCase()
                .nozzles()
                .get(0);
        assertThat(half.pressureDrop().orElseThrow()).isCloseTo(0.75e5, withinPercentage(0.05));
        Case heavy = document(RATED + ", pressure_drop: 12 bar, standoff: 9 mm")
                .with("fluid.name", "FC-72")
                .toCase();
        double gravity = heavy.coolant().orElseThrow().inlet().density() / 998.2;
        assertThat(heavy.nozzles().get(0).flowRate() * 60_000)
                .isCloseTo(1 / Math.sqrt(gravity), withinPercentage(1e-6));
    }

    @Test
    void aRatedNozzlesFlowOrPressureTakesThePlaceOfTheFilesButNotOfAnotherChange() {
        CaseDocument byPressure =
                document(RATED + ", flow_rate: 0.1 L/min, standoff: 9 mm").with("nozzles.0.pressure_drop", "12 bar");
        assertThat(byPressure.toCase().nozzles().get(0).flowRate() * 60_000).isCloseTo(1, withinPercentage(0.05));
        CaseDocument byFlow =
                document(RATED + ", pressure_drop: 1 bar, standoff: 9 mm").with("nozzles[0].flow_rate", "1 L/min");
        assertThat(byFlow.toCase().nozzles().get(0).pressureDrop().orElseThrow())
                .isCloseTo(12e5, withinPercentage(0.05));

        assertThatThrownBy(
                        () -> byPressure.with("nozzles.0.flow_rate", "1 L/min").toCase())
                .hasMessageContaining("either its flow or its pressure drop");
    }

    @Test
    void aStandoffIsMeasuredAlongTheAxisFromTheAimPoint() {
        List<Nozzle> pair = document(RATED + ", flow_rate_total: 1 L/min, standoff: 20 mm, aim: [1 mm, 2 mm],"
                        + " inclination: 30 deg, azimuth: 90 deg, pattern: {row: {count: 2, pitch: 4 mm, along: x}}")
                .toCase()
                .nozzles();
        Vector3 second = pair.get(1).position().orElseThrow();
        assertThat(new double[] {second.x(), second.y(), second.z()})
                .containsExactly(new double[] {0.003, -0.008, 0.01 * Math.sqrt(3)}, within(1e-12));
        assertThat(pair.get(1).pressureDrop().orElseThrow()).isCloseTo(3e5, withinPercentage(0.05));
    }

    @Test
    void aMissingOrificeIsEstimatedAndSaidToBe() throws IOException {
        Run run = run("spray", "flow_rate: 0.5 L/min, pressure_drop: 3 bar, standoff: 9 mm");
        assertThat(run.err()).contains("[orifice-estimated]");
        // 8.33 mL/s at 0.75 of 24.5 m/s needs 0.453 mm².
        assertThat(reported("orifice_m")).isCloseTo(0.7596e-3, withinPercentage(0.1));
    }

    @Test
    void aTiltWarnsOnlyIfItTakesTheAxisOffTheSurface() throws IOException {
        String nozzle = RATED + ", flow_rate: 0.5 L/min, inclination: 30 deg, ";
        assertThat(run("spray", nozzle + "position: [0 mm, 0 mm, 12 mm]").err())
                .contains("(6.93, 0) mm", "[axis-misses]");
        assertThat(run("spray", nozzle + "standoff: 12 mm").err()).doesNotContain("axis-misses");
    }

    @Test
    void twiceTheNozzlesOnOneTotalFlowTakeAQuarterOfThePressure() {
        String row = ", pattern: {row: {count: 2, pitch: 4 mm, along: x}}, standoff: 9 mm";
        CaseDocument file = document("flow_rate_total: 4 mL/s, pressure_drop: 2 bar, speed: 10 m/s" + row);
        String count = "nozzles.0.pattern.row.count";
        String total = "nozzles.0.flow_rate_total";
        String pressure = "nozzles.0.pressure_drop";
        CaseDocument four = file.with(count, "4");
        for (CaseDocument halved : List.of(
                four,
                file.with("nozzles.0.pattern.row", "null")
                        .with("nozzles.0.pattern.grid", "{rows: 2, columns: 2, pitch: 4 mm}"),
                four.with(total, "null").with("nozzles.0.flow_rate_each", "1 mL/s"))) {
            Nozzle nozzle = halved.toCase().nozzles().get(3);
            assertThat(nozzle.flowRate()).isCloseTo(1e-6, withinPercentage(1e-6));
            assertThat(nozzle.pressureDrop().orElseThrow()).isCloseTo(0.5e5, withinPercentage(1e-6));
            assertThat(nozzle.speed().orElseThrow()).isCloseTo(5, withinPercentage(1e-6));
        }
        assertThat(four.with(total, "8 mL/s").valueAt(pressure)).contains("2 bar");
        assertThat(four.with(pressure, "2 bar").valueAt(total)).contains("8 mL/s");
        assertThat(file.with(pressure, "3 bar")
                        .with(total, "5 mL/s")
                        .with(count, "4")
                        .valueAt(pressure))
                .contains("3 bar");
        assertThat(document("flow_rate_each: 2 mL/s, pressure_drop: 2 bar" + row)
                        .with(count, "4")
                        .valueAt(pressure))
                .contains("2 bar");
        Nozzle rated = document(RATED + ", flow_rate_total: 1 L/min, speed: 10 m/s" + row)
                .with(count, "4")
                .toCase()
                .nozzles()
                .get(0);
        assertThat(rated.speed().orElseThrow()).isCloseTo(5, withinPercentage(1e-6));
    }

    @Test
    void aNozzleKeepsItsDischargeCoefficientWhenOnlyItsFlowOrItsPressureChanges() {
        CaseDocument file = document(
                "flow_rate: 2 mL/s, pressure_drop: 1 bar, speed: 10 m/s, sauter_diameter: 100 um, standoff: 9 mm");
        String flow = "nozzles.0.flow_rate";
        String pressure = "nozzles[0].pressure_drop";
        for (CaseDocument doubled : List.of(
                file.with(flow, "4 mL/s"),
                file.with(pressure, "400 kPa"),
                file.with(flow, "9 mL/s").with(flow, "0.24 L/min"))) {
            Nozzle nozzle = doubled.toCase().nozzles().get(0);
            assertThat(nozzle.flowRate()).isCloseTo(4e-6, withinPercentage(1e-6));
            assertThat(nozzle.pressureDrop().orElseThrow()).isCloseTo(4e5, withinPercentage(1e-6));
            assertThat(nozzle.speed().orElseThrow()).isCloseTo(20, withinPercentage(1e-6));
            assertThat(nozzle.sauterDiameter().orElseThrow()).isCloseTo(69.83e-6, withinPercentage(0.01));
        }
        CaseDocument both = file.with(flow, "3 mL/s").with(pressure, "4 bar");
        assertThat(both.resolvedText())
                .isEqualTo(file.with(pressure, "4 bar").with(flow, "3 mL/s").resolvedText());
        assertThat(both.valueAt(flow)).contains("3 mL/s");
        CaseDocument second = file.with(flow, "3 mL/s").with("nozzles.1", "{flow_rate: 1 mL/s}");
        assertThat(second.with(pressure, "4 bar").valueAt(flow)).contains("3 mL/s");
        assertThat(both.with(flow, "6 mL/s").valueAt(pressure)).contains("16 bar");
        assertThat(file.with(flow, "4 mL/s").with("nozzles.0.orifice", "1 mm").valueAt(pressure))
                .contains("1 bar");
        assertThat(document(RATED + ", flow_rate: 0.5 L/min, speed: 10 m/s, standoff: 9 mm")
                        .with(pressure, "12 bar")
                        .toCase()
                        .nozzles()
                        .get(0)
                        .speed()
                        .orElseThrow())
                .isCloseTo(20, withinPercentage(0.1));
    }

    @ParameterizedTest
    @CsvSource({"flow_rate=1 L/min", "pressure_drop=12 bar"})
    void aRatedNozzlesDropsFollowInACaseThatNamesATable(String change) throws IOException {
        Files.writeString(directory.resolve("curve.csv"), "T (degC),q (W/cm2)\n50,10\n80,60\n");
        String text = CASE.replace("%s", RATED + ", flow_rate: 0.5 L/min, speed: 10 m/s, standoff: 9 mm")
                + "wall: {model: table, table: curve.csv}";
        Path file = Files.writeString(directory.resolve("case.yaml"), text);

        Nozzle nozzle = CaseDocument.load(file, List.of("nozzles.0." + change))
                .toCase()
                .nozzles()
                .get(0);

        assertThat(nozzle.speed().orElseThrow()).isCloseTo(20, withinPercentage(0.1));
    }

    @Test
    void aSweepOfThePressureMovesTheFlowUnlessThatWasSet() throws IOException {
        String nozzle = "flow_rate: 4 mL/s, pressure_drop: 1 bar, orifice: 0.76 mm, standoff: 9 mm";
        String swept = "--vary=nozzles.0.pressure_drop=1, 9 bar";
        assertThat(run("sweep", nozzle, swept).err()).doesNotContain("[flow-below-orifice]");
        assertThat(run("sweep", nozzle, swept, "--replace", "--set=nozzles.0.flow_rate=4 mL/s")
                        .err())
                .contains("[flow-below-orifice]");
    }

    @Test
    void theOptimiserVariesThePressureOfANozzleGivenByItsFlow() throws IOException {
        Run run = run(
                "optimize",
                RATED + ", flow_rate: 0.5 L/min, standoff: 9 mm",
                "--vary=pressure_drop=1..12 bar",
                "--evaluations=40");
        assertThat(run.status()).as(run.err()).isZero();
        assertThat(reported("flow_rate_m3_s") * 60_000)
                .isCloseTo(0.5 * Math.sqrt(reported("pressure_drop_pa") / 3e5), withinPercentage(0.05));
        assertThat(reported("pressure_drop_pa")).isGreaterThan(10e5);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            standoff: 9 mm                                                      | either its flow or its pressure drop
            flow_rate: 1 mL/s, pressure_drop: 1 bar, standoff: 9 mm             | either its flow or its pressure drop
            flow_rate: 9 mL/s, standoff: 9 mm, position: [0 mm, 0 mm, 9 mm]     | cannot both be given
            flow_rate: 9 mL/s, aim: [0 mm, 0 mm], placement: inscribe           | needs a standoff
            flow_rate: 9 mL/s, standoff: 9 mm, inclination: 90 deg              | never meets the surface
            flow_rate: 9 mL/s, placement: inscribe, source_width: 11 mm         | does not fit above the surface
            """)
    void refusesKeysThatContradictEachOther(String keys, String message) throws IOException {
        Run run = run("check", RATED + ", " + keys);
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains("case.yaml:2", message);
    }
}

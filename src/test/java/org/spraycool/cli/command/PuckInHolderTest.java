package org.spraycool.cli.command;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.spraycool.cli.Run;

/** Wall models other than the default, on a puck whose spray also lands on its insulation. */
class PuckInHolderTest {
    private static final String CASE = """
            fluid: {name: water, inlet_temperature: 30 degC}
            nozzles: [{cone_angle: 58 deg, flow_rate: 6.5 mL/s, sauter_diameter: 170 um, speed: 20 m/s, standoff: 18 mm}]
            droplets: {parcels: 4000, drag: none}
            heater:
              surface: puck
              parts:
                - {name: holder, material: PEEK, cylinder: {axis: z, centre: [0 mm, 0 mm], radius: 20 mm, span: [-35 mm, 0 mm]}}
                - {name: puck, material: aluminium-6061, power: 150 W, cylinder: {axis: z, centre: [0 mm, 0 mm], radius: 8 mm, span: [-28 mm, 0 mm]}}
                - {name: clamp, material: stainless-304, cylinder: {axis: z, centre: [0 mm, 0 mm], radius: 20 mm, inner_radius: 12 mm, span: [0 mm, 2 mm]}}
              grid: {cell: 0.8 mm}
              outside: {ambient: 22 degC, natural_convection: on, emissivity: 0.9}
            correlations: [{name: mine, gives: h, formula: C, constants: {C: 200}}]
            wall: {model: mine}
            """;

    @TempDir
    Path directory;

    private Run run(String... options) throws IOException {
        Files.writeString(directory.resolve("case.yaml"), CASE);
        return Run.in(
                directory,
                Stream.concat(Stream.of("run", "case.yaml", "--out=out", "--threads=1"), Stream.of(options))
                        .toArray(String[]::new));
    }

    private double surface(String key) {
        return Run.summary(directory.resolve("out"))
                .getAsJsonObject("surface")
                .get(key)
                .getAsDouble();
    }

    /** The liquid warms by 150 W / (6.5 g/s × 4.18 J/(g K)) = 5.5 K, and the wall must be warmer than that. */
    @Test
    void insulationAtTheTemperatureOfItsLiquidSettles() throws IOException {
        Run run = run("--set=wall.model=rybicki-mudawar");
        assertThat(run.status()).as(run.err()).isZero();
        assertThat(surface("mean_temperature_c")).isBetween(35.5, 45.0);
    }

    @Test
    void theReportMapsTheWholeWettedWall() throws IOException {
        run("--set=heater.parts.puck.power=1 W");
        assertThat(directory.resolve("out/report.html"))
                .content()
                .contains("Drops on the whole rig", "Temperature of the wetted wall", "Edge of shadow");
    }

    @Test
    void aWeakCorrelationIsSolvedThoughTheRigWouldGlowAtChf() throws IOException {
        Run run = run("--set=heater.parts.puck.power=1 W", "--set=nozzles.0.standoff=14 mm");
        assertThat(run.status()).as(run.err()).isZero();
        assertThat(run.err()).doesNotContain("liquid-limit", "could not be solved");
        assertThat(surface("mean_h_w_m2k")).isCloseTo(200, withinPercentage(1));
    }

    @Test
    void aCorrelationThatTheLiquidCapsIsWarnedOf() throws IOException {
        assertThat(run("--set=correlations.mine.constants.C=1e6").err())
                .contains("of the heat that the correlation gives", "[liquid-limit]");
    }

    @Test
    void aMapColderThanTheInletIsRefused() throws IOException {
        Files.writeString(directory.resolve("map.csv"), """
                x (mm),y (mm),h (W/m2K),reference_temperature (degC)
                -8,-8,20000,20
                -8,8,20000,20
                8,-8,20000,20
                8,8,20000,20
                """);
        Run cold = run("--set=wall={model: map, map: map.csv}");
        assertThat(cold.status()).isNotZero();
        assertThat(cold.err()).contains("is 20.0 °C, but the fluid enters at 30.0 °C", "wall.ambient");
        Run matched = run("--set=wall={model: map, map: map.csv, ambient: 30 degC}");
        assertThat(matched.status()).as(matched.err()).isZero();
    }
}

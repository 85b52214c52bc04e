package org.spraycool.cli.command;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.google.gson.JsonElement;
import io.jhdf.HdfFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.spraycool.cli.Run;

class LossesTest {
    /** Heat enters half-way down a bar, and leaves at both ends: two resistances in parallel. */
    private static final String BAR = """
            heater:
              surface: neck
              parts:
                - {name: neck, material: {conductivity: 100 W/mK}, box: {x: [-5 mm, 5 mm], y: [-5 mm, 5 mm], z: [-10 mm, 0 mm]}}
                - {name: film, material: {conductivity: 100 W/mK}, box: {x: [-5 mm, 5 mm], y: [-5 mm, 5 mm], z: [-10.01 mm, -10 mm]}, power: 20 W}
                - {name: "=base", material: {name: foam, conductivity: 1 W/mK, service_limit: 50 degC}, box: {x: [-5 mm, 5 mm], y: [-5 mm, 5 mm], z: [-12.01 mm, -10.01 mm]}}
              faces:
                - {part: "=base", side: -z, h: 500 W/m2K, ambient: 20 degC}
              probes:
                - {name: a, at: [0 mm, 0 mm, -2 mm]}
                - {name: b, at: [1 mm, 0 mm, -7 mm]}
              grid: {cell: 1 mm}
            wall: {model: constant, h: 10000 W/m2K, ambient: 20 degC}
            """;

    /** 2 K/W lead to the coolant, and 40 K/W to the room. */
    private static final double SHARE = 2.0 / 42;

    private static final String POOL = """
            fluid: {name: HFE-7100, subcooling: 0 K}
            wall: {model: pool}
            """ + BAR.substring(0, BAR.indexOf("wall:"));

    @TempDir
    Path directory;

    private Run losses(String text, String... more) throws IOException {
        Files.writeString(directory.resolve("case.yaml"), text);
        List<String> command = new ArrayList<>(List.of("losses", "case.yaml", "--out", "out"));
        command.addAll(List.of(more));
        return Run.in(directory, command.toArray(String[]::new));
    }

    private JsonElement at(String path) {
        JsonElement node = Run.summary(directory.resolve("out"));
        for (String step : path.split("\\.", -1)) {
            node = node.isJsonArray()
                    ? node.getAsJsonArray().get(Integer.parseInt(step))
                    : node.getAsJsonObject().get(step);
        }
        return node;
    }

    private double number(String path) {
        return at("losses." + path).getAsDouble();
    }

    @Test
    void aBarSplitsItsPowerLikeTwoResistances() throws IOException {
        Run run = losses(BAR);
        assertThat(run.status()).as(run.err()).isZero();
        assertThat(number("loss_fraction")).isCloseTo(SHARE, withinPercentage(0.1));
        assertThat(number("curve.4.supplied_w")).isCloseTo(10, within(1e-9));
        assertThat(number("curve.4.loss_w")).isCloseTo(10 * SHARE, withinPercentage(0.1));
        assertThat(number("estimates.2.loss_w")).isCloseTo(20 * SHARE, withinPercentage(0.1));
        assertThat(number("planes.1.spread_k")).isLessThan(1e-4);
        assertThat(number("materials.1.margin_k")).isCloseTo(50 - 20 - 40 * 20 * SHARE, within(0.05));
        assertThat(at("losses.grid.trend").getAsString()).isEqualTo("settled");
        assertThat(run.out()).contains("too hot", "4.76%");
        assertThat(Files.readString(directory.resolve("out/losses-faces.csv"))).contains("'=base,minus-z,loss,");
        assertThat(directory.resolve("out/report.html")).content().contains("One-dimensional estimates");
        try (HdfFile file = new HdfFile(directory.resolve("out/results.h5"))) {
            double[] curve =
                    (double[]) file.getDatasetByPath("losses/curve/loss").getData();
            assertThat(curve[9]).isCloseTo(20 * SHARE, withinPercentage(0.1));
        }
    }

    @Test
    void aDryCaseIsScaledToo() throws IOException {
        String dry = BAR.substring(0, BAR.indexOf("wall:"))
                .replace("  faces:\n", "  faces:\n    - {part: neck, side: +z, h: 10000 W/m2K, ambient: 20 degC}\n");
        losses(dry, "--no-grid-study");
        assertThat(number("curve.1.loss_w")).isCloseTo(4 * SHARE, withinPercentage(0.1));
        assertThat(at("losses.grid")).isNull();
    }

    @Test
    void whatEntersAtAHeldFaceIsSupplyAndNoNegativeLoss() throws IOException {
        losses(BAR.replace("h: 500 W/m2K, ambient: 20 degC", "temperature: 42 degC")
                .replace(", power: 20 W", ""));
        assertThat(number("supplied_w")).isCloseTo(1, withinPercentage(0.1));
        assertThat(number("loss_w")).isCloseTo(0, within(1e-9));
    }

    @Test
    void aPoolsCurveEndsAtChfAndAboveItThereAreNoLosses() throws IOException {
        assertThat(losses(POOL, "--set", "heater.parts.1.power=5 W").status()).isZero();
        assertThat(number("curve.9.supplied_w") - number("curve.9.loss_w"))
                .isCloseTo(at("chf.flux_w_m2").getAsDouble() * 1e-4, withinPercentage(0.1));
        Run run = losses(POOL, "--set", "heater.parts.1.power=50 W");
        assertThat(run.status()).isEqualTo(3);
        assertThat(run.err()).contains("CHF");
        assertThat(at("status").getAsString()).isEqualTo("burnout");
        assertThat(at("losses")).isNull();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            heater.probes.1.at=[0 mm, 0 mm, -11 mm]   | two depths in the neck, which is 10 mm long
            heater.probes.1.at=[3 mm, 0 mm, -2 mm]    | one depth only
            heater.parts.0.power=1 W                  | 'neck' is heated
            heater.parts.2={name: "=base", material: copper, box: {x: [4 mm, 9 mm], y: [-5 mm, 5 mm], z: [-12 mm, -5 mm]}} | which is 5 mm long
            heater.parts.0={name: neck, material: copper, cylinder: {axis: z, centre: [0 mm, 0 mm], radius: 5 mm, end_radius: 3 mm, span: [-10 mm, 0 mm]}} | outside the surface's outline
            """)
    void theNeckGradientSaysWhyItDoesNotApply(String change, String reason) throws IOException {
        Run run = losses(BAR, "--no-grid-study", "--set", change);
        assertThat(at("losses.estimates.2.basis").getAsString()).as(run.err()).contains(reason);
        assertThat(at("losses.estimates.2.loss_w")).isNull();
    }

    @Test
    void aJacketOffTheCoresAxisGetsNoRadialEstimate() throws IOException {
        String text = Files.readString(Path.of("validation/cases/eccentric.yaml"));
        losses(text, "--no-grid-study");
        assertThat(at("losses.estimates.0.applies").getAsBoolean()).isFalse();
        losses(text.replace("centre: [8 mm, 6 mm]", "centre: [0 mm, 0 mm]"), "--no-grid-study");
        assertThat(number("estimates.0.loss_w")).isCloseTo(10, withinPercentage(1));
    }

    @Test
    void cementRoundACartridgeIsNoJacket() throws IOException {
        losses("""
                heater:
                  surface: block
                  parts:
                    - {name: block, material: copper, box: {x: [-9 mm, 9 mm], y: [-9 mm, 9 mm], z: [-20 mm, 0 mm]}}
                    - {name: cement, material: epoxy, cylinder: {axis: z, centre: [0 mm, 0 mm], radius: 5 mm, span: [-20 mm, -5 mm]}}
                    - {name: rod, material: steel, cylinder: {axis: z, centre: [0 mm, 0 mm], radius: 3 mm, span: [-20 mm, -5 mm]}, power: 1 W}
                  outside: {h: 10 W/m2K, ambient: 20 degC}
                  grid: {cell: 1 mm}
                wall: {model: constant, h: 10000 W/m2K, ambient: 20 degC}
                """, "--no-grid-study");
        assertThat(at("losses.estimates.0.applies").getAsBoolean()).isFalse();
    }

    /** With walls that conduct only across their thickness, the plane-wall formula is exact. */
    @Test
    void aFlatJacketIsExactWithoutCorners() throws IOException {
        losses("""
                heater:
                  parts:
                    - name: jacket
                      material: {conductivity: {x: 0.2 W/mK, y: 1e-5 W/mK, z: 1e-5 W/mK}}
                      box: {x: [-9 mm, 7 mm], y: [-9 mm, 9 mm], z: [-20 mm, 0 mm]}
                    - {name: block, material: copper, box: {x: [-5 mm, 5 mm], y: [-5 mm, 5 mm], z: [-20 mm, 0 mm]}, power: 1 W}
                  faces:
                    - {part: jacket, side: -x, temperature: 20 degC}
                    - {part: jacket, side: +x, temperature: 20 degC}
                  grid: {cell: 1 mm}
                """, "--no-grid-study");
        assertThat(number("estimates.1.loss_w")).isCloseTo(1, withinPercentage(1));
    }

    /** In a heated disc that is cooled at its rim, the centre is P/(4π k L) above the rim and half that above the mean. */
    @Test
    void aPlaneOfAHeatedDiscHasTheParabolasSpread() throws IOException {
        losses("""
                heater:
                  parts:
                    - {name: disc, material: {conductivity: 2 W/mK}, cylinder: {axis: z, centre: [0 mm, 0 mm], radius: 9 mm, span: [-5 mm, 0 mm]}, power: 1 W}
                  faces:
                    - {part: disc, side: round, h: 1000 W/m2K, ambient: 20 degC}
                  probes:
                    - {name: centre, at: [0 mm, 0 mm, 0 mm]}
                """, "--no-grid-study");
        double rise = 1 / (4 * Math.PI * 2 * 0.005);
        assertThat(number("planes.0.spread_k")).isCloseTo(rise, withinPercentage(2));
        assertThat(number("planes.0.offset_k")).isCloseTo(rise / 2, withinPercentage(2));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            --refine 1                     | at least 1.3 and at most 4
            --refine NaN                   | not a finite number
            --refine 2 --no-grid-study     | exclude
            --set heater=null              | no heater
            """)
    void badInputIsRefused(String options, String word) throws IOException {
        Run run = losses(BAR, options.split(" "));
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains(word).doesNotContain("Exception");
    }
}

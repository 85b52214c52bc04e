package org.spraycool.cli.command;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.spraycool.cli.Run;

/** The logs come from a double cosine series for a plate of 36 by 5 mm with insulated edges and back. */
class InvertLogTest {
    private static final double WIDTH = 0.036;
    private static final double THICKNESS = 0.005;
    private static final double STEP = 0.1;
    private static final int ROWS = 100;

    @TempDir
    Path directory;

    /** Probes 1 mm deep at these x in millimetres, under a flux of x and time, with 0.05 K of noise. */
    private static List<String> log(DoubleBinaryOperator flux, double... places) {
        double[][] amplitudes = new double[40][150];
        Random random = new Random(1);
        List<String> lines = new ArrayList<>(List.of(IntStream.range(0, places.length)
                .mapToObj(probe -> ",p" + probe + " (degC)")
                .collect(Collectors.joining("", "time (s)", ""))));
        for (int row = 0; row <= ROWS; row++) {
            StringBuilder line = new StringBuilder(Double.toString(row * STEP));
            for (double place : places) {
                double temperature = 300 + 0.05 * random.nextGaussian();
                for (int m = 0; m < amplitudes.length; m++) {
                    for (int n = 0; n < amplitudes[m].length; n++) {
                        temperature += amplitudes[m][n]
                                * Math.cos(m * Math.PI * place * 1e-3 / WIDTH)
                                * Math.cos(n * Math.PI / 5);
                    }
                }
                line.append(',').append(temperature);
            }
            lines.add(line.toString());
            for (int part = 0; part < 5; part++) {
                advance(amplitudes, flux, (row + (part + 0.5) / 5) * STEP, STEP / 5);
            }
        }
        return lines;
    }

    private static void advance(double[][] amplitudes, DoubleBinaryOperator flux, double time, double step) {
        for (int m = 0; m < amplitudes.length; m++) {
            double wave = 0;
            for (int i = 0; i < 100; i++) {
                wave += flux.applyAsDouble(0.36 * (i + 0.5), time) * Math.cos(m * Math.PI * (i + 0.5) / 100) / 100;
            }
            for (int n = 0; n < amplitudes[m].length; n++) {
                double rate = 1e-5 * Math.PI * Math.PI * (Math.pow(m / WIDTH, 2) + Math.pow(n / THICKNESS, 2)) + 1e-9;
                double drive = -wave * (m == 0 ? 1 : 2) * (n == 0 ? 1 : 2) / (4e6 * THICKNESS);
                amplitudes[m][n] += (drive - rate * amplitudes[m][n]) * -Math.expm1(-rate * step) / rate;
            }
        }
    }

    private Run invert(int status, List<String> log, String heater, double[] places, String... options)
            throws IOException {
        String probes = IntStream.range(0, places.length)
                .mapToObj(probe -> "{name: p" + probe + ", at: [" + places[probe] + " mm, 0 mm, -1 mm]}")
                .collect(Collectors.joining(", "));
        Path plate = Files.writeString(directory.resolve("plate.yaml"), """
                heater:
                  surface: plate
                  grid: {cell: 6 mm}
                  parts:
                    - name: plate
                      material: {conductivity: 40 W/mK, density: 8000 kg/m3, specific_heat: 500 J/kgK}
                      box: {x: [0 mm, 36 mm], y: [-1 mm, 1 mm], z: [-5 mm, 0 mm]}
                """ + "  probes: [" + probes + "]\n" + heater);
        List<String> words = new ArrayList<>(List.of(
                "invert",
                plate + "",
                Files.write(directory.resolve("log.csv"), log) + "",
                "--out",
                directory.resolve("out") + ""));
        words.addAll(List.of(options));
        Run run = Run.in(Path.of(""), words.toArray(String[]::new));
        assertThat(run.status()).as(run.err()).isEqualTo(status);
        return run;
    }

    private List<String[]> rows(String file) throws IOException {
        return Files.readAllLines(directory.resolve("out").resolve(file)).stream()
                .skip(1)
                .map(line -> line.split(","))
                .toList();
    }

    private JsonObject section(String name) {
        return Run.summary(directory.resolve("out")).getAsJsonObject(name);
    }

    @Test
    void probesThatStandApartGiveTheFluxAboveEachAndTheSpeedOfAFront() throws IOException {
        DoubleBinaryOperator front = (x, time) -> 4e5 * (1 + Math.tanh((4 * (time - 1.5) - x) / 3)) / 2;
        double[] places = {2, 10, 18, 26};
        assertThat(invert(0, log(front, places), "", places).out()).contains("from probe 'p0' to 'p3'");
        assertThat(section("front").get("speed_m_s").getAsDouble()).isCloseTo(4e-3, withinPercentage(8));
        assertThat(directory.resolve("out/probes.csv"))
                .content()
                .startsWith(
                        "time_s,probe,x_m,y_m,heat_flux_w_m2,surface_temperature_c,heat_flux_low_w_m2,heat_flux_high_w_m2,");
        assertFollows(front, 0.03);
    }

    @Test
    void theBandsHoldAFrontThatStartsBetweenTwoProbes() throws IOException {
        DoubleBinaryOperator front = (x, time) -> {
            double behind = 2.5 * (time - 1.5) - Math.abs(x - 13);
            return 4e5 * Math.exp(-Math.max(0, behind) / 12) / (1 + Math.exp(-behind));
        };
        double[] places = {2, 10, 18, 26};
        invert(0, log(front, places), "", places);
        assertFollows(front, 0.08);
    }

    /** A copper plate cools as one lump from 5 s on, under one h on all of its top. Half of that is the test surface. */
    @Test
    void liquidCoolsTheFacesBesideTheSurfaceOnceTheSprayStarts() throws IOException {
        double h = 1000;
        DoubleUnaryOperator excess = time -> 40 * Math.exp(-Math.max(0, time - 5) * h / (8900 * 385 * 0.002));
        Random random = new Random(1);
        List<String> log = new ArrayList<>(List.of("time (s),p (degC)"));
        for (int row = 0; row <= 60; row++) {
            log.add(row / 4.0 + "," + (30 + excess.applyAsDouble(row / 4.0) + 0.002 * random.nextGaussian()));
        }
        Path rig = Files.writeString(directory.resolve("rig.yaml"), """
                fluid: {name: water, inlet_temperature: 30 degC}
                nozzles:
                  - {cone_angle: 60 deg, rated: {flow_rate: 0.6 L/min, pressure_drop: 3 bar}, flow_rate: 7 mL/s, standoff: 20 mm}
                heater:
                  surface: middle
                  grid: {cell: 2.5 mm}
                  parts:
                    - name: rim
                      material: {conductivity: 390 W/mK, density: 8900 kg/m3, specific_heat: 385 J/kgK}
                      box: {x: [-10 mm, 10 mm], y: [-5 mm, 5 mm], z: [-2 mm, 0 mm]}
                    - name: middle
                      material: {conductivity: 390 W/mK, density: 8900 kg/m3, specific_heat: 385 J/kgK}
                      box: {x: [-5 mm, 5 mm], y: [-5 mm, 5 mm], z: [-2 mm, 0 mm]}
                  probes: [{name: p, at: [0 mm, 0 mm, -1 mm]}]
                """);
        Run run = Run.in(
                Path.of(""),
                "invert",
                rig + "",
                Files.write(directory.resolve("log.csv"), log) + "",
                "--out",
                directory.resolve("out") + "");
        assertThat(run.out()).as(run.err()).contains("the liquid also cools rim");
        List<String[]> history = rows("history.csv");
        assertThat(Double.parseDouble(history.get(10)[1])).isCloseTo(0, within(0.02 * 40 * h));
        for (int row = 28; row < 56; row += 4) {
            assertThat(Double.parseDouble(history.get(row)[1]))
                    .isCloseTo(h * excess.applyAsDouble(row / 4.0), withinPercentage(4));
        }
    }

    /** The left probe's peak is in the first pulse and the right one's in the second, which is no front. */
    @Test
    void pulsesThatWanderAreNotShiftedInTime() throws IOException {
        DoubleBinaryOperator pulses =
                (x, time) -> 4e5 * Math.pow(Math.sin(0.2 * Math.PI * time), 2) * (0.8 + (x - 18) * (time - 5) / 450);
        double[] places = {4, 18, 32};
        assertThat(invert(0, log(pulses, places), "", places).out()).containsPattern("front +none");
        assertFollows(pulses, 0.02);
    }

    /** Within a share of 40 W/cm² (RMS), and in the band on nine rows of ten. */
    private void assertFollows(DoubleBinaryOperator flux, double share) throws IOException {
        double squares = 0;
        int held = 0;
        List<String[]> rows = rows("probes.csv");
        for (String[] row : rows) {
            double truth = flux.applyAsDouble(1e3 * Double.parseDouble(row[2]), Double.parseDouble(row[0]));
            squares += Math.pow(Double.parseDouble(row[4]) - truth, 2);
            held += Double.parseDouble(row[6]) < truth && truth < Double.parseDouble(row[7]) ? 1 : 0;
        }
        assertThat(Math.sqrt(squares / rows.size())).isLessThan(share * 4e5);
        assertThat(held).isGreaterThan(rows.size() * 9 / 10);
    }

    /** By superposition on the steady state, in which the back's 10 W/cm² leave the surface. */
    @Test
    void aPoweredHeaterWhoseFirstRowsAreLevelWasSteady() throws IOException {
        double[] places = {18};
        List<String> log = log((x, time) -> 1e5 * Math.max(0, Math.min(1, time - 4)), places);
        assertThat(invert(0, log, "  faces: [{part: plate, side: -z, flux: 10 W/cm2}]\n", places)
                        .err())
                .isEmpty();
        assertThat(section("inversion").get("start").getAsString()).isEqualTo("steady");
        assertThat(Double.parseDouble(rows("history.csv").get(5)[1])).isCloseTo(1e5, withinPercentage(2));
        assertThat(Double.parseDouble(rows("history.csv").get(80)[1])).isCloseTo(2e5, withinPercentage(2));
    }

    /** The readings are the series for a slab that is heated at its back and insulated at its top. */
    @Test
    void aHeaterThatIsSwitchedOnAtTheFirstRowWasNot() throws IOException {
        List<String> log = new ArrayList<>(List.of("time (s),p0 (degC)"));
        for (int row = 0; row < 300; row++) {
            double fourier = 0.4 * row * 0.01;
            double rise = fourier + 1.0 / 3 - 0.8 + 0.32;
            for (int n = 1; n < 300; n++) {
                rise -= 2
                        * Math.cos(0.8 * n * Math.PI)
                        * Math.exp(-Math.pow(n * Math.PI, 2) * fourier)
                        / Math.pow(n * Math.PI, 2);
            }
            log.add(row * 0.01 + "," + (20 + 12.5 * rise + 0.02 * new Random(31L * row * row).nextGaussian()));
        }
        invert(0, log, "  faces: [{part: plate, side: -z, flux: 10 W/cm2}]\n", new double[] {18});
        assertThat(section("inversion").get("start").getAsString()).isEqualTo("uniform");
        assertThat(Double.parseDouble(rows("history.csv").get(20)[1])).isCloseTo(0, within(3e3));
    }

    @Test
    void aPauseThatTheClockDoesNotShowIsRefusedOrBridged() throws IOException {
        double[] places = {18};
        List<String> whole = log((x, time) -> 2e5 * Math.min(1, time), places);
        List<String> log = new ArrayList<>(whole.subList(0, 51));
        log.add(whole.get(0));
        IntStream.range(61, whole.size())
                .forEach(line ->
                        log.add((line - 61) * STEP + "," + whole.get(line).split(",")[1]));
        assertThat(invert(2, log, "", places).err()).contains("log.csv:53", "paused", "'p0' jumps by 10");
        invert(0, log, "", places, "--bridge-gaps");
        assertThat(section("quench").get("peak_flux_w_m2").getAsDouble()).isCloseTo(2e5, withinPercentage(8));
        assertThat(invert(2, whole.subList(0, 7), "", places).err()).contains("too few readings for a transient: 6");
    }
}

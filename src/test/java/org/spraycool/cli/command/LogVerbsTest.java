package org.spraycool.cli.command;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.spraycool.cli.ExitStatus;
import org.spraycool.cli.Run;
import org.spraycool.format.casefile.CaseDocument;
import org.spraycool.format.table.Table;

class LogVerbsTest {
    private static final String BAR = absolute("validation/cases/layered-bar.yaml");
    private static final String BAR_LOG = absolute("validation/data/layered-bar.csv");
    private static final String H = "heater.faces.0.h";
    private static final String CONTACT = "heater.contacts.0.resistance";
    private static final String FLUX = "plateaus.0.heat_flux_w_m2.value";
    private static final String SURFACE = "plateaus.0.surface_temperature_c.value";

    /** A neck on a wider block that radiates, with its deep probe in the block. */
    private static final String STEPPED = """
            heater:
              surface: neck
              parts:
                - {name: block, material: copper, power: 80 W, box: {x: [-10 mm, 10 mm], y: [-10 mm, 10 mm], z: [-20 mm, -5 mm]}}
                - {name: neck, material: copper, box: {x: [-5 mm, 5 mm], y: [-5 mm, 5 mm], z: [-5 mm, 0 mm]}}
              outside: {h: 60 W/m2K, emissivity: 0.9, ambient: 25 degC}
              probes: [{name: tc1, at: [0 mm, 0 mm, -1 mm]}, {name: tc2, at: [0 mm, 0 mm, -12 mm]}]
              grid: {cell: 2.5 mm, growth: 1}
            wall: {model: constant, h: 15000 W/m2K, ambient: 30 degC}
            """;

    @TempDir
    Path directory;

    private static String absolute(String file) {
        return Path.of(file).toAbsolutePath().toString();
    }

    private String file(String name, String text) throws IOException {
        return Files.writeString(directory.resolve(name), text).toString();
    }

    private Run run(String... arguments) {
        return Run.in(
                directory,
                Stream.concat(
                                Stream.of(arguments),
                                Stream.of("--out", directory.resolve("out").toString()))
                        .toArray(String[]::new));
    }

    private JsonObject summary(String... arguments) {
        Run run = run(arguments);
        assertThat(run.status()).as(run.err()).isZero();
        return Run.summary(directory.resolve("out"));
    }

    /** The summary of {@code run}, in a directory of its own. */
    private JsonObject simulated(String... arguments) {
        Run run = Run.in(
                directory,
                Stream.concat(Stream.of("run", "--out=truth"), Stream.of(arguments))
                        .toArray(String[]::new));
        assertThat(run.status()).as(run.err()).isZero();
        return Run.summary(directory.resolve("truth"));
    }

    private static JsonElement at(JsonElement summary, String path) {
        JsonElement node = summary;
        for (String word : path.split("\\.", -1)) {
            node = node.isJsonArray()
                    ? node.getAsJsonArray().get(Integer.parseInt(word))
                    : node.getAsJsonObject().get(word);
        }
        return node;
    }

    private static double number(JsonObject summary, String path) {
        return at(summary, path).getAsDouble();
    }

    private static List<String> codes(JsonObject summary) {
        return summary.getAsJsonArray("warnings").asList().stream()
                .map(warning -> at(warning, "code").getAsString())
                .toList();
    }

    @Test
    void theExampleGivesTheTruthInItsHeaderAndATableForTheWall() {
        String rig = absolute("cases/rigs/thiagarajan-spray.yaml");
        JsonObject summary = summary("reduce", rig, absolute("cases/logs/synthetic-spray.csv"));
        assertThat(summary.getAsJsonArray("plateaus")).hasSize(7);
        assertThat(number(summary, "plateaus.6.h_inlet_w_m2k.value")).isCloseTo(20600, within(200.0));
        assertThat(number(summary, "burnouts.0.after_plateau")).isEqualTo(7);
        assertThat(number(summary, "burnouts.0.time_s")).isBetween(3825.0, 3843.0);
        assertThat(directory.resolve("out/report.html")).isNotEmptyFile();
        String table = "wall={model: table, table: '" + directory.resolve("out/measured.csv") + "'}";
        Run check = Run.in(directory, "check", BAR, "--set", table);
        assertThat(check.status()).isZero();
        assertThat(check.out()).contains("'heat_flux_w_m2', in ", "7 used, 0 dropped");
    }

    @Test
    void columnsAreMappedAndPowerComesFromVoltsAndAmperes() throws IOException {
        // 6 K over 6 mm of copper is 39.3 W/cm², and 1.25 K more to the surface.
        String log = file("log.csv", "CH1;CH2;U [V];I [A];T_in [°C];P [bar]\n81,25;87,25;20;2,5;40;1,5\n");
        JsonObject summary = summary(
                "reduce",
                BAR,
                log,
                "--no-correct",
                "--column",
                "TC1=ch1",
                "--column",
                "tc2=CH2",
                "--temperature-unit",
                "degC",
                "--set",
                "fluid={name: water, inlet_temperature: 20 degC, pressure: 0.19946 bar}");
        assertThat(number(summary, FLUX)).isCloseTo(393e3, within(1e-3));
        assertThat(number(summary, SURFACE)).isCloseTo(80, within(1e-9));
        assertThat(number(summary, "plateaus.0.lost_w.value")).isCloseTo(10.7, within(1e-6));
        assertThat(number(summary, "plateaus.0.h_inlet_w_m2k.value")).isCloseTo(393e3 / 40, within(1e-3));
        assertThat(number(summary, "plateaus.0.h_saturation_w_m2k.value")).isCloseTo(393e3 / 20, within(50.0));
        double position = 2 * Math.pow(0.1 / 6, 2);
        double temperature = 2 * Math.pow(0.2 / 6, 2);
        assertThat(number(summary, "plateaus.0.heat_flux_w_m2.shares.position"))
                .isCloseTo(position / (position + temperature + 4e-4), within(1e-4));
    }

    @Test
    void oneProbeAndThePower() throws IOException {
        String log = file("log.csv", "tc1_c,power_w\n81.25,49.125\n");
        assertThat(codes(summary("reduce", BAR, log, "--no-correct"))).contains("losses-ignored");
        JsonObject summary = summary("reduce", BAR, log, "--loss", "20%");
        assertThat(number(summary, FLUX)).isCloseTo(393e3, within(1e-3));
        assertThat(number(summary, SURFACE)).isCloseTo(80, within(1e-9));
    }

    @Test
    void conductivityMayVaryWithTemperature() throws IOException {
        // With k = 100 + T in °C, 100 T + T²/2 is linear in depth; it is 6250 at a surface of 50 °C.
        DoubleUnaryOperator below = depth -> Math.sqrt(1e4 + 2 * (6250 + 1e6 * depth)) - 100;
        String log = file(
                "log.csv", "tc1_c,tc2_c\n" + below.applyAsDouble(1.25e-3) + "," + below.applyAsDouble(7.25e-3) + "\n");
        JsonObject summary = summary(
                "reduce",
                BAR,
                log,
                "--no-correct",
                "--set",
                "heater.parts.neck.material={conductivity_table: [[0 degC, 100 W/mK], [70 degC, 170 W/mK], [200 degC, 300 W/mK]]}");
        assertThat(number(summary, FLUX)).isCloseTo(1e6, within(1e-2));
        assertThat(number(summary, SURFACE)).isCloseTo(50, within(1e-6));
    }

    @Test
    void aProbeBelowTheNeckIsWarnedOfAndTheModelCorrectsIt() throws IOException {
        String rig = file("rig.yaml", STEPPED);
        JsonObject truth = simulated(rig);
        double flux = number(truth, "surface.mean_flux_w_m2");
        String readings = number(truth, "probes.tc1") + "," + number(truth, "probes.tc2");
        String log = file("log.csv", "tc1_c,tc2_c,power_w\n" + readings + ",80\n");
        JsonObject plain = summary("reduce", rig, log, "--no-correct", "--ignore", "power");
        assertThat(codes(plain)).contains("not-one-dimensional");
        assertThat(number(plain, FLUX)).isLessThan(0.8 * flux);
        for (String ignored : List.of("power", "tc2")) {
            JsonObject corrected = summary("reduce", rig, log, "--ignore", ignored);
            assertThat(number(corrected, FLUX)).isCloseTo(flux, within(0.003 * flux));
            assertThat(number(corrected, SURFACE)).isCloseTo(number(truth, "surface.mean_temperature_c"), within(0.05));
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            [cap, mid]  | 400 W/mK | 68.75
            [mid, base] | 400 W/mK | 68.75
            [mid, base] | 100 W/mK | 80
            """)
    void aJointAnywhereBetweenTheProbesIsAllowedFor(String between, String middle, double deep) throws IOException {
        // 50 W/cm² from a surface at 55 °C: 1.25 K/mm in copper, 5 K across the joint, 5 K/mm at 100 W/mK.
        String box = "box: {x: [-5 mm, 5 mm], y: [-5 mm, 5 mm], z: ";
        String rig = file("rig.yaml", """
                heater:
                  surface: cap
                  parts:
                    - {name: cap, material: {conductivity: 400 W/mK}, BOX[-2 mm, 0 mm]}}
                    - {name: mid, material: {conductivity: %s}, BOX[-5 mm, -2 mm]}}
                    - {name: base, material: {conductivity: 400 W/mK}, BOX[-10 mm, -5 mm]}}
                  contacts: [{between: %s, resistance: 0.1 cm2K/W}]
                  faces: [{part: base, side: -z, flux: 50 W/cm2}]
                  probes: [{name: tc1, at: [0 mm, 0 mm, -1 mm]}, {name: tc2, at: [0 mm, 0 mm, -7 mm]}]
                wall: {model: constant, h: 2 W/cm2K, ambient: 30 degC}
                """.formatted(middle, between).replace("BOX", box));
        JsonObject summary = summary("reduce", rig, file("log.csv", "tc1_c,tc2_c\n56.25," + deep + "\n"));
        assertThat(number(summary, FLUX)).isCloseTo(50e4, within(1.0));
        assertThat(number(summary, SURFACE)).isCloseTo(55, within(1e-4));
        double joint = Math.sqrt(number(summary, "plateaus.0.heat_flux_w_m2.shares.joint"))
                * number(summary, "plateaus.0.heat_flux_w_m2.relative_uncertainty");
        assertThat(joint).isCloseTo(0.2 * 5 / (deep - 56.25), within(1e-4));
    }

    @Test
    void sideLossWidensTheUncertaintyToHoldTheTruthAndCorrectRemovesIt() throws IOException {
        // A fin of 10 mm square with h = 150 W/m²K on its sides has m² = 4h / (k w) = 150 /m².
        double m = Math.sqrt(150);
        List<Integer> depths = List.of(10, 25, 40, 55, 70);
        String rig = file("rig.yaml", """
                heater:
                  surface: rod
                  parts: [{name: rod, material: {conductivity: 400 W/mK}, box: {x: [-5 mm, 5 mm], y: [-5 mm, 5 mm], z: [-80 mm, 0 mm]}}]
                  faces: [{part: rod, side: -z, flux: 50 W/cm2}]
                  outside: {h: 150 W/m2K, ambient: 20 degC}
                  probes: %s
                  grid: {cell: 2.5 mm, growth: 1}
                wall: {model: constant, h: 2500 W/m2K, ambient: 20 degC}
                """.formatted(depths.stream()
                .map(z -> "{name: t" + z + ", at: [0 mm, 0 mm, -" + z + " mm]}")
                .toList()));
        String log = file(
                "log.csv",
                depths.stream().map(z -> "t" + z + " (degC)").collect(Collectors.joining(",")) + "\n"
                        + depths.stream()
                                .map(z -> ""
                                        + (20
                                                + 80 * Math.cosh(m * z / 1e3)
                                                + 20e4 / (400 * m) * Math.sinh(m * z / 1e3)))
                                .collect(Collectors.joining(","))
                        + "\n");
        JsonObject plain = summary("reduce", rig, log, "--no-correct");
        assertThat(100 - number(plain, SURFACE))
                .isBetween(5.0, number(plain, "plateaus.0.surface_temperature_c.uncertainty"));
        assertThat(number(plain, FLUX) - 20e4).isBetween(5e4, number(plain, "plateaus.0.heat_flux_w_m2.uncertainty"));
        assertThat(plain.get("warnings").toString()).contains("probes-disagree", "sideways");
        JsonObject corrected = summary("reduce", rig, log);
        assertThat(number(corrected, SURFACE)).isCloseTo(100, within(0.1));
        assertThat(codes(corrected)).doesNotContain("probes-disagree");
    }

    @Test
    void severalLogsMakeOneCurveThatKeepsAllItCan() throws IOException {
        // The surface is at 70, 74, 75 and 73 °C as the flux rises: only the last point has to go.
        String low = file("low.csv", "tc1_c,tc2_c\n71.25,77.25\n76.5,88.5\n");
        String high = file("high.csv", "Rig 2\ntc2 (K);tc1 (K)\n369,9;351,9\n375,15;351,15\n");
        JsonObject summary = summary("reduce", BAR, high, low, "--no-correct");
        assertThat(number(summary, "plateaus.3.surface_temperature_c.value")).isCloseTo(74, within(1e-9));
        assertThat(at(summary, "plateaus.3.file").getAsString()).isEqualTo(low);
        assertThat(at(summary, "tables.0.columns.0.unit").getAsString()).isEqualTo("K");
        assertThat(Table.read(directory.resolve("out/measured.csv"))
                        .column("surface_temperature")
                        .values())
                .containsExactly(new double[] {70, 74, 75}, within(1e-6));
        assertThat(Table.read(directory.resolve("out/plateaus.csv"))
                        .column("first_line")
                        .values())
                .containsExactly(3, 4, 2, 3);
    }

    @Test
    void aContinuousLogWithoutTimeIsNotTakenRowByRow() throws IOException {
        Run run = run("reduce", BAR, file("log.csv", "tc1_c,tc2_c\n" + "51,53\n".repeat(120)));
        assertThat(run.err()).contains("too alike", "--interval");
        String settling = "tc1_c,tc2_c\n43,45\n47,49\n49,51\n50,52\n50.5,52.5\n" + "51,53\n".repeat(25);
        assertThat(run("reduce", BAR, file("log.csv", settling)).err()).contains("too alike");
    }

    @Test
    void repeatedSteadyStatesAreTakenRowByRowAndTheirCountIsNoTime() throws IOException {
        StringBuilder table = new StringBuilder("Versuch,tc1_c,tc2_c\n");
        for (int row = 1; row <= 24; row++) {
            table.append(row).append(row <= 12 ? ",51,53\n" : ",77,81\n");
        }
        Run run = run("reduce", BAR, file("log.csv", table.toString()));
        assertThat(run.out() + run.err()).contains("--interval");
        assertThat(Table.read(directory.resolve("out/plateaus.csv")).rows()).isEqualTo(24);
    }

    @Test
    void swappedProbesAndImpossibleFluxesAreWarnedOf() throws IOException {
        String log = file("log.csv", "tc1_c,tc2_c,power_w\n60,50,70\n50,60,40\n");
        assertThat(codes(summary("reduce", BAR, log))).contains("negative-flux", "more-than-power");
    }

    @Test
    void fitsAHeaterThatRadiates() throws IOException {
        String rig = file("rig.yaml", STEPPED);
        StringBuilder log = new StringBuilder("tc1_c,tc2_c,power_w\n");
        for (int power = 40; power <= 120; power += 40) {
            JsonObject truth = simulated(
                    rig,
                    "--set",
                    "heater.parts.block.power=" + power + " W",
                    "--set",
                    "wall.h=" + (9000 + 50 * power) + " W/m2K");
            log.append(number(truth, "probes.tc1") + "," + number(truth, "probes.tc2") + "," + power + "\n");
        }
        JsonObject fit = summary(
                "fit",
                rig,
                file("log.csv", log.toString()),
                "--key",
                "heater.outside.h",
                "--set",
                "heater.outside.h=5 W/m2K");
        assertThat(number(fit, "fit.keys.0.value")).isCloseTo(60, within(1.0));
    }

    @Test
    void fitsTheWallAndPrintsWhatToReuse() throws IOException {
        String log = file("log.csv", "tc1_c,power_w\n51.25,39.3\n72.5,78.6\n");
        Run run = run("fit", BAR, log, "--key", "wall.h", "--set", H + "=0 W/m2K");
        assertThat(run.out()).containsPattern("--set 'wall.h=1\\.96(5|49|50)\\d* W/cm2K'");
    }

    @Test
    void aTransientFitStoresItsFittedCaseInAFolderNamedAfterTheLog() throws IOException {
        // A thin plate cools as one lump, with a time constant of 8000 × 500 × 0.001 / h = 40 s for h = 100 W/m²K.
        String rig = file("plate.yaml", """
                heater:
                  surface: plate
                  parts:
                    - name: plate
                      material: {conductivity: 400 W/mK, density: 8000 kg/m3, specific_heat: 500 J/kgK}
                      box: {x: [-5 mm, 5 mm], y: [-5 mm, 5 mm], z: [-1 mm, 0 mm]}
                  probes: [{name: tc, at: [0 mm, 0 mm, -0.5 mm]}]
                  grid: {cell: 5 mm}
                wall: {model: constant, h: 60 W/m2K, ambient: 20 degC}
                """);
        String rows = IntStream.rangeClosed(0, 60)
                .mapToObj(second -> second + "," + (20 + 80 * Math.exp(-second / 40.0)) + "\n")
                .collect(Collectors.joining());
        Run run =
                Run.in(directory, "fit", rig, file("cool.csv", "time_s,tc_c\n" + rows), "--transient", "--key=wall.h");
        assertThat(run.status()).as(run.err()).isZero();
        Path results = directory.resolve("results/plate-fit-cool");
        double h = number(Run.summary(results), "fit.keys.0.value");
        assertThat(h).isCloseTo(100, within(1.0));
        assertThat(CaseDocument.load(results.resolve("results.h5"))
                        .quantityAt("wall.h")
                        .orElseThrow()
                        .si())
                .isCloseTo(h, within(1e-6));
    }

    @Test
    void saysWhichKeysTheDataCannotFix() {
        JsonObject summary = summary(
                "fit",
                BAR,
                BAR_LOG,
                "--ignore",
                "back",
                "--key",
                H,
                "--key",
                CONTACT,
                "--key",
                "heater.parts.neck.material.density",
                "--set",
                "heater.parts.neck.material.density=8900 kg/m3");
        assertThat(IntStream.range(0, 3)
                        .mapToObj(key ->
                                at(summary, "fit.keys." + key + ".verdict").getAsString()))
                .containsExactly("confounded", "confounded", "unseen");
        assertThat(at(summary, "fit.keys.0.high")).isNull();
        assertThat(1 / number(summary, "fit.keys.0.value") + number(summary, "fit.keys.1.value"))
                .isCloseTo(1 / 3000.0 + 2e-4, within(2e-6));
    }

    @Test
    void showsHowTwoKeysAreCorrelated() {
        // The two resistances are in series, so the log fixes little more than their sum.
        Run run = Run.in(directory, "fit", BAR, BAR_LOG, "--key", H, "--key", CONTACT);
        assertThat(run.out()).containsPattern("Correlations\\R +-?0\\.99\\d +" + H + " with " + CONTACT);
    }

    @Test
    void staysWithinBoundsAndOwnsUpToAPoorFit() {
        JsonObject summary =
                summary("fit", BAR, BAR_LOG, "--key", CONTACT, "--ignore", "back", "--set", H + "=100 W/m2K");
        assertThat(number(summary, "fit.keys.0.value")).isBetween(0.0, 1e-6);
        assertThat(codes(summary)).contains("key-at-limit");
        assertThat(codes(summary("fit", BAR, BAR_LOG, "--key", CONTACT, "--set", H + "=100 W/m2K")))
                .contains("poor-fit");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            reduce | a_c,b_c;50,60                  |                               | --column tc1="a_c"
            reduce | tc1,tc2;50,60                  |                               | --temperature-unit degC
            reduce | tc1_c;50                       |                               | readings at two depths
            reduce | tc1_c,tc2_c;50,60              | --column=tc9=x                | no probe named 'tc9'
            reduce | tc1_c,tc2_c;50,60              | --encoding=runes              | Shift_JIS
            reduce | tc1_c,tc2_c;50,60              | --power-uncertainty=0.5       | with its sign
            reduce | tc1_c,tc2_c;50,60              | --position-uncertainty=0.1    | mm
            reduce | time_s,tc1_c;0,50;1,51;2,52    |                               | no plateau
            fit    | time_s,tc1_c;0,90;1,70;2,52    | --key=wall.h                  | spraycool invert
            reduce | tc1_c,tc2_c;50,OPEN            |                               | Probe 'tc2' has no reading
            fit    | tc1_c,tc2_c;50,60              |                               | heater.parts.backing.material.conductivity
            fit    | tc1_c,tc2_c;50,60              | --key=heater.surface          | not a number
            fit    | tc1_c,tc2_c;50,60;60,75        | --key=wall.h                  | no power
            """)
    void badInputIsExplained(String verb, String rows, @Nullable String option, String message) throws IOException {
        String log = file("log.csv", rows.replace(';', '\n') + "\n");
        Run run = option == null ? run(verb, BAR, log) : run(verb, BAR, log, option);
        assertThat(run.status()).isEqualTo(ExitStatus.BAD_INPUT);
        assertThat(run.err()).contains(message);
    }
}

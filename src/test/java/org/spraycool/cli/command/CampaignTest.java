package org.spraycool.cli.command;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.google.gson.JsonElement;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.spraycool.cli.Run;
import org.spraycool.format.table.Column;
import org.spraycool.format.table.Table;

class CampaignTest {
    /** A bar with no losses, in which 1 K between the probes is 10 W/cm² and 10 W. */
    private static final String BAR = """
            fluid: {name: FC-72, subcooling: 31 K}
            nozzles: [{cone_angle: 55 deg, flow_rate: 2 mL/s, orifice: 0.6 mm, pressure_drop: 1 bar, standoff: 9 mm}]
            droplets: {parcels: 2500, drag: none}
            heater:
              surface: bar
              parts: [{name: bar, material: {conductivity: 400 W/mK}, box: {x: [-5 mm, 5 mm], y: [-5 mm, 5 mm], z: [-20 mm, 0 mm]}}]
              faces: [{part: bar, side: -z, flux: 30 W/cm2}]
              probes: [{name: a, at: [0 mm, 0 mm, -2 mm]}, {name: b, at: [0 mm, 0 mm, -6 mm]}]
              grid: {cell: 2 mm}
            """;

    /** Its logs come from an axisymmetric model, which their headers quote. */
    private static final Path EXAMPLE = Path.of("cases/logs").toAbsolutePath();

    private static final String COARSE = "--set=heater.grid={cell: 1.5 mm, growth: 1.25}";
    private static final String NO_NOZZLE = "--set=nozzles=null";
    private static final String CONSTANT = "--set=wall={model: constant, h: 2 W/cm2K, ambient: 30 degC}";
    private static final String WETTED =
            "--set=heater.faces=[{part: holder, side: +z, h: 5000 W/m2K, ambient: 30 degC}]";

    @TempDir
    Path directory;

    @BeforeEach
    void writeCase() throws IOException {
        write("bar.yaml", BAR);
    }

    private void write(String name, String text) throws IOException {
        Files.writeString(directory.resolve(name), text.replace('~', '\n'));
    }

    private Run run(int status, String out, String... words) {
        Run run = Run.in(
                directory,
                Stream.concat(Stream.of(words), Stream.of("--out=" + out)).toArray(String[]::new));
        assertThat(run.status()).as(run.err()).isEqualTo(status);
        return run;
    }

    private Column column(String file, String name) {
        return Table.read(directory.resolve(file)).column(name);
    }

    private double number(String out, String key) {
        JsonElement node = Run.summary(directory.resolve(out));
        for (String step : key.split("\\.", -1)) {
            node = node.isJsonArray()
                    ? node.getAsJsonArray().get(Integer.parseInt(step))
                    : node.getAsJsonObject().get(step);
        }
        return node.getAsDouble();
    }

    @Test
    void zeroedProbesAndStoredHeatGiveTheFluxOfAnIndependentModel() {
        String log = EXAMPLE.resolve("flow-5.csv").toString();
        String truth = "--set=heater.parts.holder.material={name: PEEK, conductivity: 0.35 W/mK}";
        run(
                0,
                "out",
                "reduce",
                EXAMPLE.resolve("rig.yaml").toString(),
                log,
                COARSE,
                NO_NOZZLE,
                CONSTANT,
                WETTED,
                truth);
        assertThat(number("out", "log.offsets.0.offset_k")).isCloseTo(0.25, within(0.04));
        assertThat(number("out", "plateaus.6.heat_flux_w_m2.value")).isCloseTo(114.78e4, withinPercentage(0.7));
        // From the power alone, the 2 W that the rig is storing would be a tenth of the first flux.
        run(
                0,
                "one",
                "reduce",
                EXAMPLE.resolve("rig.yaml").toString(),
                log,
                COARSE,
                NO_NOZZLE,
                CONSTANT,
                WETTED,
                truth,
                "--ignore=tc2",
                "--ignore=tc3");
        assertThat(number("one", "plateaus.1.heat_flux_w_m2.value")).isCloseTo(21.37e4, withinPercentage(2));
    }

    @Test
    void aFitToSeveralUnsettledRunsFindsTheInsulation() {
        run(
                0,
                "out",
                "fit",
                EXAMPLE.resolve("rig.yaml").toString(),
                "--runs=" + EXAMPLE.resolve("runs.csv"),
                COARSE,
                "--set=droplets={parcels: 2500, drag: none}",
                "--key=heater.parts.holder.material.conductivity");
        assertThat(0.35).isBetween(number("out", "fit.keys.0.low"), number("out", "fit.keys.0.high"));
        assertThat(number("out", "fit.keys.0.value")).isCloseTo(0.35, withinPercentage(10));
        // From the axisymmetric model that wrote the logs, held at 100 W until it settles.
        assertThat(number("out", "fit.loss_fraction"))
                .isCloseTo(0.0920, within(number("out", "fit.loss_fraction_uncertainty")));
        assertThat(column("out/residuals.csv", "label").texts()).contains("2 mL/s", "5 mL/s");
    }

    @Test
    void theFittedLossIsThatOfTheSettledRig() {
        double loss = fittedLoss(NO_NOZZLE, CONSTANT, WETTED, "--cooling=case");
        run(0, "steady", "losses", "out/results.h5", "--set=heater.parts.heated.power=100 W");
        assertThat(loss).isCloseTo(number("steady", "losses.loss_fraction"), withinPercentage(0.5));
    }

    @Test
    void theLossUnderASprayDoesNotDependOnTheFirstGuess() {
        String spray = "--set=droplets={parcels: 2500, drag: none}";
        assertThat(fittedLoss(spray, "--set=heater.parts.holder.material={conductivity: 1.5 W/mK}"))
                .isCloseTo(
                        fittedLoss(spray, "--set=heater.parts.holder.material={conductivity: 0.3 W/mK}"),
                        withinPercentage(2));
    }

    private double fittedLoss(String... options) {
        Stream<String> fit = Stream.of(
                "fit",
                EXAMPLE.resolve("rig.yaml").toString(),
                EXAMPLE.resolve("flow-5.csv").toString(),
                "--set=heater.grid={cell: 2.5 mm, growth: 1.4}",
                "--key=heater.parts.holder.material.conductivity");
        run(0, "out", Stream.concat(fit, Stream.of(options)).toArray(String[]::new));
        return number("out", "fit.loss_fraction");
    }

    @Test
    void aPowerInTheWrongUnitIsNotHiddenByWiderIntervals() throws IOException {
        write("log.csv", "a_c,b_c,power_w~30,30,0~50,51,0.01~60,62,0.02~");
        Run run = run(
                0,
                "out",
                "reduce",
                "bar.yaml",
                "log.csv",
                NO_NOZZLE,
                CONSTANT,
                "--set=heater.outside={h: 20 W/m2K, ambient: 25 degC}");
        assertThat(column("out/plateaus.csv", "state").texts()).endsWith("above-power", "above-power");
        assertThat(run.out()).containsIgnoringWhitespaces("more than the power can supply");
    }

    @Test
    void theSpraysPatternIsCorrectedFor() throws IOException {
        String[] jet = {"--set=nozzles.0.standoff=4 mm", "--set=heater.parts.bar.material.conductivity=120 W/mK"};
        run(0, "truth", "run", "bar.yaml", jet[0], jet[1]);
        write("log.csv", "a_c,b_c,power_w~" + number("truth", "probes.a") + "," + number("truth", "probes.b") + ",30~");
        Run plain = run(0, "plain", "reduce", "bar.yaml", "log.csv", jet[0], jet[1], "--no-correct");
        assertThat(plain.err()).contains("more-than-power");
        assertThat(column("plain/plateaus.csv", "state").texts()).containsExactly("above-power");
        run(0, "out", "reduce", "bar.yaml", "log.csv", jet[0], jet[1]);
        assertThat(number("out", "plateaus.0.heat_flux_w_m2.value")).isCloseTo(30e4, withinPercentage(0.3));
        assertThat(number("out", "plateaus.0.heat_flux_w_m2.shares.correction")).isGreaterThan(0.5);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Chamber pressure (kPa) | 19.946 |
            T_sat (degC)           | 60     |
            P2 (bar)               | 0.19946 | --column=pressure=P2
            """)
    void theLogGivesTheBoilingPoint(String header, String value, @Nullable String option) throws IOException {
        // Water boils at 60 °C under 19.946 kPa.
        write("log.csv", "a_c,b_c," + header + "~71.5,74.5," + value + "~");
        run(
                0,
                "out",
                "reduce",
                "bar.yaml",
                "log.csv",
                "--no-correct",
                "--set=fluid={name: water, inlet_temperature: 20 degC}",
                option == null ? "--quiet" : option);
        assertThat(number("out", "plateaus.0.superheat_k")).isCloseTo(10, within(0.03));
        assertThat(column("out/plateaus.csv", "fluid.pressure").values()[0]).isCloseTo(19946, withinPercentage(0.2));
    }

    @Test
    void anOffsetInTheCaseTakesThePlaceOfZeroing() throws IOException {
        write("log.csv", "a_c,b_c,power_w~20.3,19.9,0~41.8,44.4,30~");
        String room = "--set=heater.outside={h: 1 W/m2K, ambient: 20 degC}";
        run(0, "out", "reduce", "bar.yaml", "log.csv", "--no-correct", room);
        assertThat(number("out", "plateaus.1.heat_flux_w_m2.value")).isCloseTo(30e4, within(1.0));
        run(0, "out", "reduce", "bar.yaml", "log.csv", "--no-correct", room, "--set=heater.probes.a.offset=0.3 K");
        assertThat(number("out", "plateaus.1.heat_flux_w_m2.value")).isCloseTo(29e4, within(1.0));
    }

    @Test
    void branchesAreNamedAndTheOvershootIsMeasured() throws IOException {
        // The surface is at 50, 75, 70, 74, 66 and 50 °C under 20, 40, 60, 80, 40 and 20 W/cm².
        write("log.csv", "a_c,b_c~51,53~77,81~73,79~78,86~68,72~51,53~");
        run(0, "out", "reduce", "bar.yaml", "log.csv", "--no-correct");
        assertThat(column("out/plateaus.csv", "branch").texts())
                .containsExactly("rising", "rising", "rising", "rising", "falling", "falling");
        assertThat(number("out", "plateaus.1.overshoot_k")).isCloseTo(9, within(1e-6));
        assertThat(column("out/measured.csv", "surface_temperature").values())
                .containsExactly(new double[] {50, 70, 74}, within(1e-6));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            bar.yaml  | log.csv --set=nozzles.0.flow_rate=4mL/s | note
            bar.yaml  | --runs=runs.csv                         | note
            bar.yaml  | log.csv                                 | Flow (mL/s)
            fast.yaml | log.csv                                 | note
            """)
    void calibrateAndCurveTakeARunAtItsOwnConditions(String reducedWith, String data, String header)
            throws IOException {
        write("fast.yaml", BAR.replace("2 mL/s", "4 mL/s").replace("1 bar", "4 bar"));
        run(0, "truth", "run", "fast.yaml", "--set=fluid={name: FC-72, inlet_temperature: 35 degC}");
        write(
                "log.csv",
                "a_c,b_c,inlet_c," + header + "~" + number("truth", "probes.a") + "," + number("truth", "probes.b")
                        + ",35,4~");
        write("runs.csv", "file,nozzles.0.flow_rate (mL/s)~log.csv,4~");
        run(
                0,
                "reduced",
                Stream.concat(Stream.of("reduce", reducedWith), Stream.of(data.split(" ", -1)))
                        .toArray(String[]::new));
        run(0, "curve", "curve", "bar.yaml", "--measured=reduced/measured.csv");
        assertThat(number("curve", "measured.0.bias_k")).isCloseTo(0, within(0.1));
        for (String points : List.of("reduced", "out/calibration.yaml")) {
            String out = points.equals("reduced") ? "out" : "again";
            run(0, out, "calibrate", "bar.yaml", points);
            assertThat(number(out, "calibration.h_factor")).isCloseTo(1, within(0.02));
        }
    }

    @Test
    void anUnreadableLogCostsOnlyItsOwnRunAndLabelsStayText() throws IOException {
        write("good.csv", "a_c,b_c~51,53~");
        write("bad.csv", "x_c,y_c~51,53~");
        write("runs.csv", "file,label~good.csv,=1+1~bad.csv,broken~good.csv,<img src=x>~");
        Run run = run(1, "out", "reduce", "bar.yaml", "--runs=runs.csv", "--no-correct");
        assertThat(run.err()).contains("Run 'broken' is left out", "bad.csv:1");
        assertThat(Files.readString(directory.resolve("out/plateaus.csv"))).contains(",'=1+1,", ",<img src=x>,");
        assertThat(Files.readString(directory.resolve("out/report.html"))).doesNotContain("<img src=x>");
    }

    @Test
    void aLoggedFlowRefinesTheStatedOneButMayNotContradictIt() throws IOException {
        write("log.csv", "a_c,b_c,Flow (mL/s)~51,53,3.7~");
        run(0, "out", "reduce", "bar.yaml", "log.csv", "--no-correct", "--set=nozzles.0.flow_rate=4mL/s");
        assertThat(column("out/plateaus.csv", "nozzles.0.flow_rate").values()[0])
                .isCloseTo(3.7e-6, within(1e-9));
        assertThat(run(2, "out", "reduce", "bar.yaml", "log.csv", "--set=nozzles.0.flow_rate=7mL/s")
                        .err())
                .contains("log.csv:2", "0.53 times", "--ignore");
    }

    @Test
    void aCaseWithoutPowerIsReducedOnlyIfNothingBendsTheLine() throws IOException {
        write("log.csv", "a_c,b_c~51,53~");
        String unheated = "--set=heater.faces=null";
        assertThat(run(2, "out", "reduce", "bar.yaml", "log.csv", unheated).err())
                .contains("where the power goes in");
        run(0, "out", "reduce", "bar.yaml", "log.csv", unheated, NO_NOZZLE, CONSTANT);
        assertThat(number("out", "plateaus.0.heat_flux_w_m2.value")).isCloseTo(20e4, within(1.0));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            chf (W/cm2),heat_flux (W/cm2),surface_temperature (degC)~92,,~,47,~,25.5,53.8~ | 3 | no surface_temperature
            nozzles.0.flow_rate (mL/s),chf (W/cm2),chf_uncertainty (W/cm2)~2,92,5~3,6~4,120,7~ | 3 | too few cells
            nozzles.0.flow_rate (mL/s),chf (W/cm2),chf_uncertainty (W/cm2)~2,92,5~3,104,6~4,12 | 4 | too few cells
            nozzles.0.flow_rate (mL/s),chf (W/cm2),chf_uncertainty (W/cm2)~2,92,5~104,6~120,7~5,130,8~ | 3 | too few cells
            nozzles.0.flow_rate (mL/s),chf (W/cm2),chf_uncertainty (W/cm2)~92,5~104,6~5,130,8~ | 2 | too few cells
            time_s,a_c,b_c,power_w~1,50,51,10~2,50,51,10~ | 1 | run 'reduce' on it first
            """)
    void calibrateSaysWhyItCannotUseATable(String table, int line, String cause) throws IOException {
        write("points.csv", table);
        assertThat(run(2, "out", "calibrate", "bar.yaml", "points.csv").err()).contains("points.csv:" + line, cause);
    }

    @Test
    void theBestDepthsInAUniformBarAreItsEnds() {
        run(0, "out", "losses", "bar.yaml", "--no-grid-study", NO_NOZZLE, CONSTANT, "--position-uncertainty=0.2mm");
        // 0.75 K/mm, so 0.2 mm and 0.2 K make 0.25 K on each of two probes whose difference is 3 K.
        assertThat(number("out", "losses.depths.0.flux_uncertainty"))
                .isCloseTo(Math.hypot(Math.sqrt(2) * 0.25 / 3, 0.02), within(1e-4));
        assertThat(number("out", "losses.depths.0.surface_temperature_uncertainty_k"))
                .isCloseTo(0.25 * Math.hypot(1.5, 0.5), within(1e-3));
        assertThat(number("out", "losses.depths.1.shallowest_m")).isCloseTo(1e-3, within(1e-9));
        assertThat(number("out", "losses.depths.1.deepest_m")).isGreaterThan(19e-3);
    }
}

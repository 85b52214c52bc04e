package org.spraycool.cli.command;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.google.gson.JsonObject;
import io.jhdf.HdfFile;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.spraycool.base.Progress;
import org.spraycool.base.Workers;
import org.spraycool.cli.Main;
import org.spraycool.cli.Run;
import org.spraycool.cli.SampleCases;
import org.spraycool.cli.terminal.ProgressLine;
import org.spraycool.format.directory.ResultFile;
import org.spraycool.format.result.StudyResult;
import org.spraycool.study.Request;
import org.spraycool.study.Study;
import org.spraycool.study.Workspace;
import org.spraycool.study.sweep.SweepStudy;

class SweepTest {
    private static final String FLUXES = "--vary=heater.faces.0.flux=10..40 W/cm2 count 4";
    private static final String COOLING = "--vary=wall.h=1, 2 W/cm2K";

    private static final List<String> JAVA =
            List.of(Path.of(System.getProperty("java.home"), "bin", "java").toString(), "-XX:-UsePerfData");

    @TempDir
    Path home;

    @BeforeEach
    void writeCases() throws IOException {
        Files.writeString(home.resolve("slab.yaml"), SampleCases.SLAB);
        Files.writeString(home.resolve("sprayed.yaml"), SampleCases.SPRAYED);
    }

    private Run sweep(String name, String out, String... options) {
        List<String> words = new ArrayList<>(List.of("sweep", name + ".yaml", "--out", out));
        words.addAll(List.of(options));
        return Run.in(home, words.toArray(String[]::new));
    }

    private String table(String out) throws IOException {
        return Files.readString(home.resolve(out).resolve("sweep.csv"));
    }

    private List<CSVRecord> rows(String out) throws IOException {
        return CSVParser.parse(
                        table(out), CSVFormat.DEFAULT.builder().setHeader().get())
                .getRecords();
    }

    private static double number(CSVRecord row, String column) {
        return Double.parseDouble(row.get(column));
    }

    private List<Path> journals(String out) throws IOException {
        Path folder = home.resolve(out).resolve("sweep-journal");
        if (!Files.isDirectory(folder)) {
            return List.of();
        }
        try (Stream<Path> files = Files.list(folder)) {
            return files.filter(file -> file.toString().endsWith(".log")).toList();
        }
    }

    private long pointsSolved(String out) throws IOException {
        long lines = 0;
        for (Path file : journals(out)) {
            lines += Files.readString(file).chars().filter(c -> c == '\n').count();
        }
        return lines;
    }

    @Test
    void everyRowOfAGridFollowsTheSlabsClosedForm() throws IOException {
        assertThat(sweep("slab", "a", FLUXES, COOLING).status()).isZero();
        List<CSVRecord> rows = rows("a");
        assertThat(rows).hasSize(8);
        double[] expected = new double[8];
        for (int i = 0; i < 8; i++) {
            int level = i / 2;
            double flux = 1e5 * (level + 1);
            double h = 1e4 * (i % 2 + 1);
            expected[i] = 25 + flux / h;
            CSVRecord row = rows.get(i);
            assertThat(row.get("point")).isEqualTo(Integer.toString(i + 1));
            assertThat(number(row, "heater.faces.0.flux_w_m2")).isEqualTo(flux);
            assertThat(number(row, "wall.h_w_m2k")).isEqualTo(h);
            assertThat(number(row, "mean_temperature_c")).isCloseTo(expected[i], within(1e-5));
            assertThat(number(row, "probe_=Fühler/1_c")).isCloseTo(expected[i] + flux * 0.002 / 400, within(1e-5));
        }
        try (HdfFile file = new HdfFile(home.resolve("a/results.h5"))) {
            assertThat((double[])
                            file.getDatasetByPath("sweep/mean_temperature").getData())
                    .containsExactly(expected, within(1e-5));
            assertThat((double[]) file.getDatasetByPath("sweep/inputs/1").getData())
                    .startsWith(1e4, 2e4, 1e4);
        }
        assertThat(Run.summary(home.resolve("a")).get("name").getAsString()).isEqualTo("Kühlkörper 冷却");
        assertThat(home.resolve("a/report.html")).isNotEmptyFile();
    }

    @Test
    void burnoutAndInvalidPointsAreRowsAndThreadsChangeNothing() throws IOException {
        String flows = "--vary=nozzles.0.flow_rate=3.5, -1, 5 mL/s";
        String powers = "--vary=heater.parts.block.power=30, 2000 W";
        assertThat(sweep("sprayed", "one", powers, flows, "--threads=1").status())
                .isZero();
        assertThat(sweep("sprayed", "many", powers, flows, "--threads=12").status())
                .isZero();
        assertThat(table("many")).isEqualTo(table("one"));
        List<CSVRecord> rows = rows("one");
        assertThat(rows)
                .extracting(row -> row.get("status"))
                .containsExactly("ok", "invalid", "ok", "burnout", "invalid", "burnout");
        assertThat(rows.get(1).get("message")).contains("flow_rate", "negative");
        assertThat(rows.get(3).get("mean_temperature_c")).isEmpty();

        Run.in(home, "run", "sprayed.yaml", "--set=nozzles.0.flow_rate=5 mL/s", "--out=single");
        JsonObject single = Run.summary(home.resolve("single"));
        assertThat(number(rows.get(2), "chf_w_m2"))
                .isEqualTo(single.getAsJsonObject("chf").get("flux_w_m2").getAsDouble());
        assertThat(number(rows.get(2), "max_temperature_c"))
                .isEqualTo(single.getAsJsonObject("surface")
                        .get("max_temperature_c")
                        .getAsDouble());
    }

    @Test
    void aTornOrDamagedLineIsSolvedAgainAndNoOther() throws IOException {
        sweep("slab", "a", FLUXES, COOLING);
        String whole = table("a");
        Path journal = journals("a").get(0);
        byte[] bytes = Files.readAllBytes(journal);
        bytes[30] ^= 1;
        Files.write(journal, Arrays.copyOf(bytes, bytes.length - 40));

        Run resumed = sweep("slab", "a", FLUXES, COOLING);
        assertThat(resumed.err()).contains("6 of 8 points are already finished");
        assertThat(pointsSolved("a")).isEqualTo(7 + 2);
        assertThat(table("a")).isEqualTo(whole);
    }

    @Test
    void aKilledProcessLosesAndRepeatsNothing() throws IOException, InterruptedException {
        String many = "--vary=heater.faces.0.flux=1..400 W/cm2 step 1";
        List<String> command = new ArrayList<>(JAVA);
        command.addAll(List.of("-XX:TieredStopAtLevel=1", "-cp", System.getProperty("java.class.path")));
        command.addAll(List.of(Main.class.getName(), "sweep", "slab.yaml", "--out=a", "--threads=1", many));
        Process process = new ProcessBuilder(command)
                .directory(home.toFile())
                .redirectErrorStream(true)
                .redirectOutput(home.resolve("log").toFile())
                .start();
        try {
            while (process.isAlive()
                    && journals("a").stream().allMatch(file -> file.toFile().length() < 2000)) {
                Thread.sleep(2);
            }
        } finally {
            process.destroyForcibly().waitFor();
        }
        assertThat(journals("a")).hasSize(1);

        assertThat(sweep("slab", "a", many).status()).isZero();
        assertThat(pointsSolved("a")).isEqualTo(400);
        assertThat(rows("a"))
                .hasSize(400)
                .allSatisfy(row -> assertThat(number(row, "mean_temperature_c"))
                        .isCloseTo(25 + number(row, "point"), within(1e-4)));
    }

    @Test
    void anotherSweepIsRefusedAndReplacingKeepsTheEarlierOne() throws IOException {
        sweep("slab", "a", FLUXES);
        String earlier = table("a");
        assertThat(sweep("slab", "a", COOLING).err()).contains("values that vary have changed", "--replace");
        Files.writeString(home.resolve("slab.yaml"), SampleCases.SLAB + "# A remark changes nothing.\n");
        assertThat(sweep("slab", "a", FLUXES).status()).isZero();
        Files.writeString(home.resolve("slab.yaml"), SampleCases.SLAB.replace("25 degC", "30 degC"));
        Run changed = sweep("slab", "a", FLUXES);
        assertThat(changed.status()).isEqualTo(2);
        assertThat(changed.err()).contains("the case has changed");
        assertThat(table("a")).isEqualTo(earlier);

        assertThat(sweep("slab", "a", FLUXES, "--replace").status()).isZero();
        assertThat(number(rows("a").get(0), "mean_temperature_c")).isCloseTo(40, within(1e-5));
        assertThat(table("a/sweep-journal.bak")).isEqualTo(earlier);
    }

    @Test
    void aChangedTableThatAValueNamesIsNoticed() throws IOException {
        String curve = "surface_temperature (degC),heat_flux (W/cm2)\n25,0\n125,100\n";
        Files.writeString(home.resolve("curve.csv"), curve);
        String[] options = {"--set=wall={model: table}", "--vary=wall.table=curve.csv"};
        assertThat(sweep("slab", "a", options).err()).doesNotContain("error");
        Files.writeString(home.resolve("curve.csv"), curve.replace("100", "90"));
        assertThat(sweep("slab", "a", options).err()).contains("holds another sweep");
    }

    @Test
    void shardsFromSeparateDirectoriesGatherIntoTheWholeSweep() throws IOException {
        sweep("slab", "whole", FLUXES, COOLING);
        assertThat(sweep("slab", "a", FLUXES, COOLING, "--shard=1/3").err()).contains("sweep-incomplete");
        assertThat(sweep("slab", "a", FLUXES, COOLING, "--shard=3/3").status()).isZero();
        Run early = sweep("slab", "a", FLUXES, COOLING, "--gather");
        assertThat(early.status()).isEqualTo(1);
        assertThat(early.err()).contains("3 of 8 points are not finished");

        sweep("slab", "b", FLUXES, COOLING, "--shard=2/3");
        Path other = journals("b").get(0);
        Files.copy(other, home.resolve("a/sweep-journal").resolve(other.getFileName()));
        assertThat(sweep("slab", "a", FLUXES, COOLING, "--gather").status()).isZero();
        assertThat(table("a")).isEqualTo(table("whole"));
        assertThat(pointsSolved("a")).isEqualTo(8);

        sweep("slab", "c", FLUXES);
        Files.copy(other, home.resolve("c/sweep-journal").resolve(other.getFileName()));
        assertThat(sweep("slab", "c", FLUXES, "--gather").err()).contains("belong to another sweep");
    }

    @Test
    void aTableOfRowsMixesNumbersAndText() throws IOException {
        Files.writeString(home.resolve("rows.csv"), """
                label;wall.ambient_c;heater.faces.0.flux (W/cm²);name
                cold;10;2,5;=1+1
                warm;30,5;20;<b>x</b>
                """);
        assertThat(sweep("slab", "a", "--rows=rows.csv").err()).isEmpty();
        List<CSVRecord> rows = rows("a");
        assertThat(number(rows.get(0), "mean_temperature_c")).isCloseTo(12.5, within(1e-5));
        assertThat(number(rows.get(1), "mean_temperature_c")).isCloseTo(50.5, within(1e-5));
        assertThat(rows).extracting(row -> row.get("label")).containsExactly("cold", "warm");
        assertThat(rows.get(0).get("name")).isEqualTo("'=1+1");
        assertThat(Files.readString(home.resolve("a/report.html"))).doesNotContain("<b>x</b>");
    }

    @Test
    void labelsFollowTheirRowsAndTextLosesItsQuotes() throws IOException {
        Files.writeString(home.resolve("rows.csv"), "point,wall.ambient (degC)\nA,10\n=B,20\n");
        assertThat(sweep("slab", "a", "--rows=rows.csv", "--vary=name='a, b', \"c: d\"")
                        .status())
                .isZero();
        assertThat(rows("a"))
                .extracting(row -> row.get("point_label") + "|" + row.get("name"))
                .containsExactly("A|a, b", "A|c: d", "'=B|a, b", "'=B|c: d");
    }

    @Test
    void aJournalOfTheFirstReleaseOpensWholeAndIsFinished() throws IOException {
        Path released = Path.of("src/test/resources/format-1").toAbsolutePath();
        Path journal = Files.createDirectories(home.resolve("a/sweep-journal"));
        try (Stream<Path> files = Files.list(released.resolve("sweep-journal"))) {
            for (Path file : files.toList()) {
                Files.copy(file, journal.resolve(file.getFileName()));
            }
        }
        String name = released.resolve("sweep").toString();
        String table = "--rows=" + released.resolve("sweep-rows.csv");
        String fluxes = "--vary=heater.faces.0.flux=10, 20, 400 W/cm2";
        assertThat(sweep(name, "a", table, fluxes, "--gather").err()).contains("3 of 9 points are not finished");
        assertThat(rows("a"))
                .extracting(row -> row.get("status"))
                .containsExactly("ok", "ok", "burnout", "invalid", "invalid", "invalid");
        assertThat(Run.summary(home.resolve("a")).getAsJsonArray("models")).isNotEmpty();

        Run resumed = sweep(name, "a", table, fluxes);
        assertThat(resumed.status()).as(resumed.err()).isZero();
        assertThat(resumed.err()).contains("At 3 of 9 points", "spraycool 0.1.0", "--replace");
        List<CSVRecord> rows = rows("a");
        // As the journal has them.
        assertThat(number(rows.get(0), "mean_temperature_c")).isCloseTo(31.41975178297656, within(1e-10));
        assertThat(number(rows.get(2), "chf_w_m2")).isEqualTo(1423894.2586932902);
        assertThat(rows.get(0).get("warnings")).contains("coarse-surface", "other-version");
        assertThat(rows.get(6).get("status")).isEqualTo("ok");
        assertThat(rows.get(6).get("warnings")).doesNotContain("other-version");

        assertThat(sweep(name, "a", table, fluxes, "--replace").err())
                .contains("sweep-journal.bak")
                .doesNotContain("other-version");
    }

    @Test
    void aPointThatDoesNotFitInMemoryFailsAndIsSolvedOnResuming() throws IOException, InterruptedException {
        String cells = "--vary=heater.grid.cell=2, 0.135 mm";
        List<String> command = new ArrayList<>(JAVA);
        command.addAll(List.of("-Xmx20m", "-XX:TieredStopAtLevel=1", "-cp", System.getProperty("java.class.path")));
        command.addAll(List.of(Main.class.getName(), "sweep", "slab.yaml", "--out=a", "--threads=1", cells));
        new ProcessBuilder(command)
                .directory(home.toFile())
                .redirectErrorStream(true)
                .redirectOutput(home.resolve("log").toFile())
                .start()
                .waitFor();
        assertThat(rows("a")).extracting(row -> row.get("status")).containsExactly("ok", "failed");
        assertThat(rows("a").get(1).get("message")).contains("GB of memory");
        assertThat(sweep("slab", "a", cells).err()).contains("1 had no answer");
        assertThat(number(rows("a").get(1), "mean_temperature_c")).isCloseTo(45, within(1e-4));
        assertThat(sweep("slab", "a", cells, "--gather").status()).isZero();
        assertThat(rows("a")).extracting(row -> row.get("status")).containsExactly("ok", "ok");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            --vary=wall.hh=1 W/m2K                     | --quiet                                | 'h'
            --vary=wall.h=1, 2 bar                     | --quiet                                | a heat transfer coefficient
            --vary=wall.h=-1, -2 W/m2K                 | --quiet                                | 2 points is valid
            --vary=heater.parts.0.power=1 W            | --vary=heater.parts.slab.power=1 W     | the same value
            --vary=heater.probes.0.at.2=-1 mm          | --vary=heater.probes.0=null            | the same value
            --vary=wall.h=1..2 W/m2K count 2000        | --vary=wall.ambient=1..2 C count 2000  | 4,000,000 points
            --vary=wall.h=1 W/m2K                      | --shard=0/2                            | from 1 to N
            --vary=wall.h=1 W/m2K                      | --tasks=2                              | Add --slurm
            --vary=wall.h=1 W/m2K                      | --gather                               | no sweep to gather
            --threads=1                                | --quiet                                | nothing varies
            """)
    void badInputIsRefusedBeforeAnyWork(String first, String second, String message) {
        Run run = sweep("slab", "a", first, second);
        assertThat(run.err()).contains(message);
        assertThat(run.status()).isEqualTo(2);
        assertThat(home.resolve("a")).doesNotExist();
    }

    @Test
    void eachTableOfRowsHasItsOwnDirectory() throws IOException {
        Files.writeString(home.resolve("rows.csv"), "wall.ambient (degC)\n10\n20\n30\n");
        assertThat(Run.in(home, "sweep", "slab.yaml", "--rows=rows.csv").status())
                .isZero();
        assertThat(Run.in(home, "sweep", "slab.yaml", COOLING).status()).isZero();
        assertThat(rows("results/slab-sweep-rows")).hasSize(3);
        assertThat(rows("results/slab-sweep")).hasSize(2);
    }

    private StudyResult withoutDirectory(String... words) {
        Study study = new SweepStudy();
        return Request.of(study, List.of(words), Workspace.silent(Workers.of(1), Progress.NONE, home))
                .solve(study);
    }

    @Test
    void aSweepWithoutADirectoryGivesTheSameTable() throws IOException {
        String cooling = "--vary=wall.h=1, -1, 2 W/cm2K";
        sweep("slab", "a", cooling);
        Path copy = Files.createDirectory(home.resolve("b"));
        for (ResultFile file : withoutDirectory("slab.yaml", cooling).files()) {
            file.content().accept(copy.resolve(file.name()));
        }
        assertThat(table("b")).isEqualTo(table("a"));
        assertThat(rows("b").get(1).get("message")).contains("wall.h");
        assertThatThrownBy(() -> withoutDirectory("slab.yaml", cooling, "--slurm"))
                .hasMessageContaining("directory of results");
    }

    @Test
    void aLogGetsTheTimeThatRemains() {
        StringWriter log = new StringWriter();
        AtomicLong nanos = new AtomicLong();
        ProgressLine progress = new ProgressLine(new PrintWriter(log), false, nanos::get);
        progress.update("sweep", 1, 1000);
        nanos.set(60_000_000_000L);
        progress.update("sweep", 10, 1000);
        progress.update("sweep", 11, 1000);
        assertThat(log.toString().lines()).containsExactly("sweep: 10 of 1,000 done, about 1:39:00 left");
    }
}

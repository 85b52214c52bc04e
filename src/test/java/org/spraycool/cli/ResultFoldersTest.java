package org.spraycool.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** No command removes another's results, or a file that it reads. */
class ResultFoldersTest {
    private static final String RIG = SampleCases.SPRAYED
            .replace("cell: 1 mm", "cell: 2.5 mm")
            .replace("parcels: 20000", "parcels: 2000")
            .replace("  grid:", "  outside: {h: 10 W/m2K, ambient: 25 degC}\n  grid:");
    private static final String LOG = "power (W),tc (degC)\n10,34\n20,42\n";

    @TempDir
    Path directory;

    @BeforeEach
    void writeTheInputs() throws IOException {
        Files.writeString(directory.resolve("rig.yaml"), RIG);
        Files.writeString(directory.resolve("monday.csv"), LOG);
        Files.writeString(directory.resolve("tuesday.csv"), LOG);
        Files.writeString(directory.resolve("boiling.csv"), "heat_flux_w_cm2,surface_temperature_c\n10,40\n20,50\n");
        Files.writeString(directory.resolve("points.csv"), "chf (W/cm2)\n120\n");
        StringBuilder warming = new StringBuilder("time (s),tc (degC)\n");
        for (int row = 0; row < 60; row++) {
            warming.append(row / 10.0)
                    .append(',')
                    .append(45 - 20 * Math.exp(-row / 20.0))
                    .append('\n');
        }
        Files.writeString(directory.resolve("warming.csv"), warming);
    }

    private Run run(int status, String command) {
        Run run = Run.in(directory, command.split(" "));
        assertThat(run.status()).as(command + "\n" + run.err()).isEqualTo(status);
        return run;
    }

    private Map<Path, Integer> files() throws IOException {
        Map<Path, Integer> hashes = new HashMap<>();
        try (Stream<Path> all = Files.walk(directory)) {
            for (Path file : all.filter(Files::isRegularFile).toList()) {
                hashes.put(file, Arrays.hashCode(Files.readAllBytes(file)));
            }
        }
        return hashes;
    }

    @Test
    void everyVerbInTurnLeavesAllEarlierFilesAsTheyWere() throws IOException {
        List<String> commands = new ArrayList<>(List.of(
                "run rig.yaml",
                "spray rig.yaml",
                "check rig.yaml",
                "curve rig.yaml --points 3",
                "curve rig.yaml --points 3 --measured boiling.csv",
                "losses rig.yaml --no-grid-study",
                "reduce rig.yaml monday.csv",
                "reduce rig.yaml tuesday.csv",
                "fit rig.yaml monday.csv --key wall.h_factor",
                "invert rig.yaml warming.csv",
                "calibrate rig.yaml points.csv",
                "compare rig.yaml",
                "sweep rig.yaml --vary nozzles.0.inclination=10deg",
                "optimize rig.yaml --vary inclination=0..10deg"));
        Collections.shuffle(commands, new Random(1));
        for (String command : commands) {
            Map<Path, Integer> before = files();
            run(0, command);
            assertThat(files()).as(command).containsAllEntriesOf(before);
        }
        assertThat(directory.resolve("results").toFile().list())
                .hasSameSizeAs(commands)
                .contains(
                        "rig",
                        "rig-curve",
                        "rig-curve-boiling",
                        "rig-reduce-monday",
                        "rig-reduce-tuesday",
                        "rig-calibrate-points");
    }

    @Test
    void anotherVerbsResultsGiveWayOnlyToOverwriteAndAnInputEvenThenStays() throws IOException {
        run(0, "curve rig.yaml --points 5 --out x");
        Map<Path, Integer> before = files();
        String command = "run rig.yaml --set wall.model=table --set wall.table=x/curve.csv --out x";
        assertThat(run(2, command).err()).contains("the results of 'curve'", "--overwrite");
        assertThat(files()).isEqualTo(before);

        run(0, command + " --overwrite");
        run(0, command);
        Path table = directory.resolve("x/curve.csv");
        assertThat(files()).containsEntry(table, before.get(table));
        assertThat(Run.summary(directory.resolve("x")).get("verb").getAsString())
                .isEqualTo("run");
    }

    @Test
    void twoLogsOfOneNameDoNotShareAFolder() throws IOException {
        Files.writeString(Files.createDirectory(directory.resolve("may")).resolve("monday.csv"), LOG);
        run(0, "reduce rig.yaml monday.csv");
        run(0, "reduce rig.yaml ./monday.csv");
        assertThat(run(2, "reduce rig.yaml may/monday.csv").err()).contains("other data", "--out");
    }

    @Test
    void resultsThatNameNoVerbAreKnownByTheirSections() throws IOException {
        Path summary = Files.createDirectories(directory.resolve("results/rig")).resolve("summary.json");
        Files.writeString(summary, "{\"program\": \"spraycool\", \"log\": {}, \"reduction\": {}, \"files\": []}");
        assertThat(run(2, "run rig.yaml").err()).contains("the results of 'reduce'");
        Files.writeString(summary, "{\"program\": \"spraycool\", \"spray\": {}, \"heat\": {}, \"files\": []}");
        run(0, "run rig.yaml");
    }
}

package org.spraycool.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What the reports say, and where they go. {@code BrowserIT} checks what they draw. */
class ReportsTest {
    @TempDir
    Path directory;

    private Path out;

    @BeforeEach
    void writeTheSlab() throws IOException {
        Files.writeString(directory.resolve("slab.yaml"), SampleCases.SLAB);
        out = directory.resolve("results/slab");
    }

    private Run run(int status, String verb, String... more) {
        Run run = Run.in(
                directory,
                Stream.concat(Stream.of(verb, directory.resolve("slab.yaml") + ""), Stream.of(more))
                        .toArray(String[]::new));
        assertThat(run.status()).as(run.err()).isEqualTo(status);
        return run;
    }

    private String table(String name, String text) throws IOException {
        return Files.writeString(directory.resolve(name), text).toString();
    }

    @Test
    void aRunsReportGivesTheAnswerAndTheResolvedCase() {
        run(0, "run", "--set", "wall.h=20000 W/m2K");
        assertThat(out.resolve("report.html"))
                .content(UTF_8)
                .contains(
                        "<h1>Kühlkörper 冷却</h1>",
                        "The surface is at 35.0 °C on average and gives off 20 W/cm².",
                        "h: 20000 W/m2K",
                        "--set 'wall.h=20000 W/m2K'");
    }

    @Test
    void aCheckGivesWayToARunAndNeverReplacesOne() {
        run(0, "check", "--out", out.toString());
        assertThat(out.toFile().list()).containsExactlyInAnyOrder("report.html", "summary.json");
        assertThat(out.resolve("report.html")).content(UTF_8).contains("Nothing has been solved");
        assertThat(run(0, "run").err()).isEmpty();
        assertThat(run(2, "check", "--out", out.toString()).err()).contains("the results of 'run'");
        assertThat(Run.summary(out).keySet()).contains("surface");
    }

    @Test
    void aCaseIsStillCheckedWhereItCannotBeDrawn() throws IOException {
        Files.writeString(directory.resolve("results"), "a file in the way");
        Run run = run(0, "check");
        assertThat(run.out()).contains("is valid");
        assertThat(run.err()).contains("not-drawn");
    }

    @Test
    void measuredCurvesAreComparedAtTheirOwnFluxes() throws IOException {
        // The slab's surface is 1 K above 25 °C for each W/cm², up to its load of 20.
        String first = table("a.csv", "heat_flux_w_cm2,surface_temperature_c\n5,29\n10,38\n12,\n50,80\n");
        String second = table("b.csv", "Surface temperature [K];Heat flux [kW/m2]\n318,65;200\n");
        out = directory.resolve("results/slab-curve-a-b");
        Run run = run(0, "curve", "--measured", first, "--measured", second, "--points", "10");
        JsonObject a = Run.summary(out).getAsJsonArray("measured").get(0).getAsJsonObject();
        assertThat(a.get("points").getAsInt()).isEqualTo(3);
        assertThat(a.get("compared").getAsInt()).isEqualTo(2);
        assertThat(a.get("mean_absolute_error_k").getAsDouble()).isCloseTo(2, within(1e-4));
        assertThat(a.get("bias_k").getAsDouble()).isCloseTo(-1, within(1e-4));
        assertThat(a.get("max_absolute_error_k").getAsDouble()).isCloseTo(3, within(1e-4));
        JsonObject b = Run.summary(out).getAsJsonArray("measured").get(1).getAsJsonObject();
        assertThat(b.get("bias_k").getAsDouble()).isCloseTo(-0.5, within(1e-4));
        assertThat(run.err()).contains("measured-off-curve");
        assertThat(run.out()).contains("a cell missing: 1");
    }

    @Test
    void aMeasuredCurveNeedsItsColumnsAndTheirUnits() throws IOException {
        assertThat(run(2, "curve", "--measured", table("a.csv", "heat_flux,surface_temperature_c\n5,29\n"))
                        .err())
                .contains("a.csv", "unit");
        assertThat(run(2, "curve", "--measured", table("b.csv", "heat_flux_w_cm2,tc1_c\n5,29\n"))
                        .err())
                .contains("b.csv", "surface_temperature");
        assertThat(directory.resolve("results")).doesNotExist();
    }
}

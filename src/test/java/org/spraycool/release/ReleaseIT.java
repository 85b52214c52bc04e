package org.spraycool.release;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.spraycool.api.Results;
import org.spraycool.api.Solver;
import org.spraycool.api.SprayCase;

/** Installs the program in each way that a user would, outside the checkout, and follows the manual. */
@EnabledOnOs(OS.LINUX)
class ReleaseIT {
    private static final String RELEASE = "spraycool-" + System.getProperty("spraycool.version");
    private static final String MAIN_JOB = "cases/inclined-spray.yaml";
    private static final String GERMAN = """
            export LOCPATH="$PWD/locales" LANG=de_DE.UTF-8 LC_ALL=de_DE.UTF-8
            export SPRAYCOOL_JAVA_OPTS='-Duser.language=de -Duser.country=DE'
            [ "$(locale decimal_point)" = , ]
            """;

    @TempDir
    static Path scratch;

    private static Shell shell;
    private static Results reference;

    @BeforeAll
    static void install() throws IOException, InterruptedException {
        shell = new Shell(scratch);
        // The working tree is committed afresh, so that the clone has the edits under test.
        shell.run("""
                mkdir locales 'from tar' 'from zip'
                localedef -i de_DE -f UTF-8 locales/de_DE.UTF-8
                tar -xzf "$CHECKOUT/target/RELEASE.tar.gz" -C 'from tar'
                unzip -q "$CHECKOUT/target/RELEASE.zip" -d 'from zip'
                git init -q origin
                git -C origin --work-tree="$CHECKOUT" add -A
                git -C origin -c user.name=test -c user.email=test@example.invalid -c commit.gpgsign=false \\
                    commit -q -m Snapshot
                git clone -q "file://$PWD/origin" 'from git/RELEASE'
                """.replace("RELEASE", RELEASE));
        try (Solver solver = Solver.create()) {
            reference = solver.run(SprayCase.load(Path.of(MAIN_JOB)));
        }
    }

    private static Path home(String source) {
        return scratch.resolve(source).resolve(RELEASE);
    }

    private static String enter(String source) {
        return "cd '" + source + "/" + RELEASE + "'\n";
    }

    @ParameterizedTest
    @ValueSource(strings = {"from tar", "from zip", "from git"})
    void theMainJobRunsFromAPathWithSpacesUnderAGermanLocale(String source) throws IOException, InterruptedException {
        String output = shell.run(GERMAN + enter(source) + "cp " + MAIN_JOB + " 'Düse 1.yaml'\n"
                + "./spraycool run 'Düse 1.yaml' --out 'erster Lauf'\n");
        assertThat(output)
                .containsPattern("\\d\\.\\d °C mean")
                .doesNotContainPattern("\\d,\\d\\d? ")
                .doesNotContain("WARNING", "directives");

        Path results = home(source).resolve("erster Lauf");
        JsonObject summary = JsonParser.parseString(Files.readString(results.resolve("summary.json")))
                .getAsJsonObject();
        assertThat(summary.get("version").getAsString()).isEqualTo(System.getProperty("spraycool.version"));
        assertThat(number(summary, "surface.area_m2")).isCloseTo(1e-4, within(1e-12));
        assertThat(number(summary, "heat.to_surface_w") + number(summary, "heat.lost_w"))
                .isCloseTo(50, within(1e-3));
        for (String key : List.of("surface.mean_temperature_c", "probes.tc1", "chf.flux_w_m2", "heat.lost_w")) {
            assertThat(number(summary, key))
                    .as(key)
                    .isCloseTo(reference.number(key), within(1e-6 * reference.number(key)));
        }
        List<String> rows = Files.readAllLines(results.resolve("sensors.csv"));
        int columns = rows.get(0).split(",", -1).length;
        assertThat(rows).hasSize(97).allMatch(row -> row.split(",", -1).length == columns);
        assertThat(results.resolve("report.html")).isNotEmptyFile();
    }

    private static double number(JsonObject summary, String key) {
        String[] path = key.split("\\.", 2);
        return summary.getAsJsonObject(path[0]).get(path[1]).getAsDouble();
    }

    @Test
    void theArchiveFindsItsOwnFilesThroughALinkFromElsewhere() throws IOException, InterruptedException {
        String output = shell.run("""
                mkdir elsewhere && cd elsewhere
                ln -s '../from tar/RELEASE/spraycool' link
                ./link validate slope-pf5060
                ./link init
                ./link check case.yaml
                """.replace("RELEASE", RELEASE));
        assertThat(output).contains("case.yaml is valid").doesNotContain("Building");
        assertThat(scratch.resolve("elsewhere/case.yaml"))
                .content()
                .contains("$schema="
                        + home("from tar")
                                .toRealPath()
                                .resolve("docs/case.schema.json")
                                .toUri());
    }

    @Test
    void theArchiveHasTheLicencesAndTheWindowsLauncher() throws IOException {
        Path home = home("from zip");
        assertThat(home.resolve("LICENSE")).content().contains("Apache License");
        assertThat(home.resolve("CHANGELOG.md")).isNotEmptyFile();
        assertThat(home.resolve("app/kernels.directives")).isNotEmptyFile();
        assertThat(home.resolve("spraycool.cmd")).content().contains("\r\n").doesNotContainPattern("[^\r]\n");
        String notices = Files.readString(home.resolve("THIRD-PARTY.md"));
        try (Stream<Path> jars = Files.list(home.resolve("app/lib"))) {
            assertThat(jars.map(jar -> jar.getFileName().toString().replaceAll("-\\d.*", "")))
                    .isNotEmpty()
                    .allMatch(name -> notices.contains("`" + name + "`"), "is in THIRD-PARTY.md");
        }
    }

    static List<Path> pages() throws IOException {
        return ManualPage.all();
    }

    @ParameterizedTest
    @MethodSource("pages")
    void everyCommandOfThePageRunsInAFreshClone(Path file) throws IOException, InterruptedException {
        ManualPage page = ManualPage.read(file);
        if (file.startsWith("docs/guide") || file.startsWith("README.md")) {
            assertThat(page.commands()).isNotEmpty();
        }
        shell.run(enter("from git") + "git clean -q -f -d -x -e /target\n" + page.script());
    }
}

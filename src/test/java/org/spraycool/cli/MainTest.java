package org.spraycool.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.spraycool.cli.terminal.ProgressLine;

class MainTest {
    private final StringWriter screen = new StringWriter();
    private final Session session = new Session(new PrintWriter(screen), new PrintWriter(screen), false, Path.of(""));

    @TempDir
    Path directory;

    @Test
    void everyVerbIsListedAndHasHelpWithAnExample() {
        String overview = Run.in(directory, "--help").out();
        assertThat(Root.withAllVerbs().getSubcommands().keySet()).isNotEmpty().allSatisfy(verb -> {
            Run help = Run.in(directory, "help", verb);
            assertThat(help.status()).isZero();
            assertThat(help.out()).containsSubsequence("Usage: spraycool " + verb, "Examples:", verb);
            assertThat(overview).contains("  " + verb + " ");
        });
    }

    @Test
    void withoutAVerbItShowsTheUsageAndFails() {
        Run run = Run.in(directory);
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains("Usage:", "validate");
    }

    @ParameterizedTest
    @CsvSource({
        "valdate, Did you mean 'validate'",
        "validate --thread 2, Did you mean '--threads'",
        "validate --threads 0, from 1 to",
        "validate --threads two, 'two'",
        "validate --out=, --out",
        "validate --suite nowhere, no checks"
    })
    void badUsageIsStatusTwoWithAdvice(String command, String advice) {
        Run run = Run.in(directory, command.split(" ", -1));
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).startsWith("error: ").contains(advice).doesNotContain("\tat ");
        assertThat(run.out()).isEmpty();
        assertThat(directory).isEmptyDirectory();
    }

    @Test
    void runningOutOfMemoryAndBugsGiveAMessageAndNoTrace() {
        assertThat(Failures.report(new OutOfMemoryError(), session)).isEqualTo(1);
        assertThat(Failures.report(new IllegalStateException("odd"), session)).isEqualTo(1);
        assertThat(screen.toString()).contains("out of memory", "-Xmx", "odd").doesNotContain("\tat ");
    }

    @Test
    void completionKnowsVerbsAndOptions() {
        assertThat(Run.in(directory, "completion").out()).contains("complete -F", "validate", "--threads");
    }

    @Test
    void progressShowsOnlyOnLongWorkAndIsWipedAfterwards() {
        AtomicLong nanos = new AtomicLong();
        try (ProgressLine progress = new ProgressLine(session.err(), true, nanos::get)) {
            progress.update("Tracking", 1, 4);
            assertThat(screen.toString()).isEmpty();
            nanos.set(2_000_000_000L);
            progress.update("Tracking", 2, 4);
        }
        assertThat(screen.toString())
                .startsWith("Tracking: 2 of 4 done, about 0:00:02 left\r")
                .endsWith(" \r");
    }

    @Test
    void validateShowsMissesAndFailsOnlyOnFailures() throws IOException {
        Files.writeString(
                Files.createDirectories(directory.resolve("suite/manifest")).resolve("a.csv"), """
                id,kind,description,run,key,expected,unit,metric,tolerance,known_miss,source
                good,verification,d,Fluid.boiling FC-72 101325,{temperature} - 273.15,50,°C,relative,0.2,,s
                off,validation,d,Fluid.boiling FC-72 101325,{temperature} - 273.15,80,°C,relative,0.1,56,s
                bad,verification,d,Fluid.boiling FC-72 101325,{temperature} - 273.15,1,°C,absolute,0.5,,s
                typo,verification,d,curve cases/cube.yaml --point 3,curve.points,3,1,absolute,0.5,,s
                """);
        Run some = Run.in(directory, "validate", "good", "off", "--suite", "suite");
        assertThat(some.status()).as(some.err()).isZero();
        assertThat(some.out())
                .containsPattern("a/good +56 +50 +°C +12% +20% +pass")
                .containsPattern("a/off .* 30% +10% +MISS")
                .contains("1 passed, 1 known misses, 0 failed");

        Run all = Run.in(directory, "validate", "--suite", "suite", "--quiet");
        assertThat(all.status()).isEqualTo(1);
        assertThat(all.out()).isEmpty();
        assertThat(all.err())
                .contains("a/bad: 56 against 1", "Did you mean '--points'")
                .doesNotContain("Exception");
        assertThat(Run.summary(directory.resolve("results/validation"))
                        .get("status")
                        .getAsString())
                .isEqualTo("failed");
    }
}

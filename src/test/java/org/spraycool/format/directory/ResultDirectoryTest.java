package org.spraycool.format.directory;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.google.gson.JsonObject;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.spraycool.base.ResultWarning;
import org.spraycool.format.hdf5.Hdf5Writer;
import org.spraycool.format.result.StudyResult;

class ResultDirectoryTest {
    private static final ResultFile DISK_FULL = new ResultFile("big.h5", path -> {
        Files.writeString(path, "half");
        throw new IOException("No space left on device");
    });

    private static final Claim RUN = new Claim("run", List.of(), Claim.Replaces.SAME_VERB);

    @TempDir
    Path out;

    private static ResultFile file(String name, String text) {
        return new ResultFile(name, path -> Files.writeString(path, text));
    }

    private List<ResultWarning> publish(ResultFile... files) {
        return new ResultDirectory(out, RUN).checked().publish(summary(), List.of(files), Set.of(), 2);
    }

    private static JsonObject summary() {
        return new StudyResult("Run", "").toJson();
    }

    private List<String> names() throws IOException {
        try (Stream<Path> entries = Files.list(out)) {
            return entries.map(path -> path.getFileName().toString()).sorted().toList();
        }
    }

    @Test
    void aNewSetReplacesTheWholeLastSetAndNothingElse() throws IOException {
        publish(file("a.csv", "1"), file("b.csv", "1"));
        Files.writeString(out.resolve("curve.csv"), "mine");
        assertThat(publish(file("a.csv", "2"))).isEmpty();
        assertThat(names()).containsExactly("a.csv", "curve.csv", "summary.json");
        assertThat(out.resolve("a.csv")).hasContent("2");
    }

    @Test
    void aFailedWriteLeavesTheLastSetAsItWas() throws IOException {
        publish(file("a.csv", "1"));
        String summary = Files.readString(out.resolve("summary.json"));
        assertThatThrownBy(() -> publish(file("a.csv", "2"), DISK_FULL))
                .isInstanceOf(UncheckedIOException.class)
                .hasMessageContaining("No space left");
        assertThat(names()).containsExactly("a.csv", "summary.json");
        assertThat(out.resolve("a.csv")).hasContent("1");
        assertThat(out.resolve("summary.json")).hasContent(summary);
    }

    @Test
    void aSwapThatFailsHalfWayIsUndone() throws IOException {
        publish(file("a.csv", "1"));
        Files.writeString(out.resolve("b.csv"), "mine");
        try (Staging staging = new Staging(out)) {
            for (String name : List.of("a.csv", "b.csv", "summary.json")) {
                staging.write(file(name, "2"));
            }
            staging.takeTurn();
            assertThatThrownBy(() ->
                            staging.swap(List.of("summary.json", "a.csv"), List.of("a.csv", "b.csv", "summary.json")))
                    .isInstanceOf(IOException.class);
        }
        assertThat(names()).containsExactly("a.csv", "b.csv", "summary.json");
        assertThat(out.resolve("a.csv")).hasContent("1");
        assertThat(out.resolve("b.csv")).hasContent("mine");
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4, 5})
    void aSwapThatIsKilledAfterAnyMoveLeavesNoSummaryAndIsUndoneByTheNextRun(int moves) throws IOException {
        publish(file("a.csv", "1"), file("b.csv", "1"));
        String summary = Files.readString(out.resolve("summary.json"));
        // It is never closed, as in a process that was killed.
        Staging killed = new Staging(out);
        List<String> incoming = List.of("a.csv", "c.csv", "summary.json");
        for (String name : incoming) {
            killed.write(file(name, "2"));
        }
        killed.takeTurn();
        killed.swap(
                List.of("summary.json", "a.csv", "b.csv").subList(0, Math.min(3, moves)),
                incoming.subList(0, Math.max(0, moves - 3)));
        assertThat(names()).doesNotContain("summary.json");
        Files.setLastModifiedTime(
                out.resolve(".spraycool-swapping"), FileTime.from(Instant.now().minusSeconds(120)));

        ResultDirectory other = new ResultDirectory(out, new Claim("losses", List.of(), Claim.Replaces.SAME_VERB));
        assertThatThrownBy(() -> other.publish(summary(), List.of(), Set.of(), 1))
                .hasMessageContaining("results of 'run'");

        assertThat(names()).containsExactly("a.csv", "b.csv", "summary.json");
        assertThat(out.resolve("a.csv")).hasContent("1");
        assertThat(out.resolve("summary.json")).hasContent(summary);
    }

    @Test
    void theRemainsOfKilledRunsAreClearedUpAndALiveRunsAreNot() throws IOException {
        for (String name : List.of(".spraycool-swapping", ".spraycool-staging-1", ".spraycool-staging-2")) {
            Files.writeString(
                    Files.createDirectories(out.resolve(name + "/new")).resolve("summary.json"), "{}");
            Duration age = name.endsWith("1") ? Duration.ofDays(2) : Duration.ofMinutes(2);
            Files.setLastModifiedTime(
                    out.resolve(name), FileTime.from(Instant.now().minus(age)));
        }
        assertThat(publish(file("c.csv", "3"))).isEmpty();
        assertThat(names()).containsExactly(".spraycool-staging-2", "c.csv", "summary.json");
    }

    @Test
    void runsThatEndTogetherTakeTurnsAndLeaveOneWholeSet() throws IOException {
        List<CompletableFuture<List<ResultWarning>>> runs = IntStream.range(0, 8)
                .mapToObj(run -> CompletableFuture.supplyAsync(
                        () -> publish(file("a.csv", "" + run), file("b.csv", "" + run)),
                        work -> new Thread(work).start()))
                .toList();
        assertThat(runs).allSatisfy(run -> assertThat(run.join()).isEmpty());
        assertThat(names()).containsExactly("a.csv", "b.csv", "summary.json");
        assertThat(out.resolve("a.csv")).hasSameTextualContentAs(out.resolve("b.csv"));
    }

    @Test
    void aLinkToADirectoryServesAsOne(@TempDir Path elsewhere) throws IOException {
        Path link = Files.createSymbolicLink(elsewhere.resolve("link"), out);
        new ResultDirectory(link, RUN).checked().publish(summary(), List.of(), Set.of(), 1);
        assertThat(names()).containsExactly("summary.json");
    }

    @Test
    void foreignAndEditedFilesInTheWayAreKept() throws IOException {
        Files.writeString(out.resolve("summary.json"), "{\"files\": [\"notes.txt\"]}");
        Files.writeString(out.resolve("notes.txt"), "mine");
        assertThat(publish(file("a.csv", "1"))).extracting(ResultWarning::code).containsExactly("file-kept");

        Files.writeString(out.resolve("a.csv"), "edited");
        Files.setLastModifiedTime(
                out.resolve("a.csv"), FileTime.from(Instant.now().plusSeconds(60)));
        publish(file("a.csv", "2"));
        assertThat(names()).containsExactly("a.csv", "a.csv.bak", "notes.txt", "summary.json", "summary.json.bak");
        assertThat(out.resolve("a.csv.bak")).hasContent("edited");
    }

    @Test
    void anEarlierResultThatIsNowAnInputStays() throws IOException {
        publish(file("sensors.csv", "1"));
        new ResultDirectory(out, RUN).publish(summary(), List.of(), Set.of(out.resolve("./sensors.csv")), 1);
        assertThat(names()).containsExactly("sensors.csv", "summary.json");
    }

    @Test
    void noFileIsOpenWhenItsFolderIsRenamed() throws IOException {
        // Windows would refuse the renaming.
        assumeTrue(new File("/proc/self/fd").isDirectory());
        try (Staging staging = new Staging(out)) {
            staging.write(new ResultFile("results.h5", path -> Hdf5Writer.write(path, "x", sink -> {})));
            for (File descriptor : new File("/proc/self/fd").listFiles()) {
                assertThat(descriptor.getCanonicalPath())
                        .doesNotStartWith(out.toRealPath().toString());
            }
        }
    }

    @Test
    void checkingLeavesNoTraceAndRefusesAFile() throws IOException {
        new ResultDirectory(out.resolve("deep/er"), RUN).checked();
        assertThat(names()).isEmpty();
        Path file = Files.writeString(out.resolve("file"), "x");
        assertThatThrownBy(() -> new ResultDirectory(file.resolve("below"), RUN).checked())
                .hasMessageContaining("not a directory");
    }
}

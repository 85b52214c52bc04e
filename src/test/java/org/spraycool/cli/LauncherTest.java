package org.spraycool.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.FileTime;
import java.nio.file.attribute.PosixFilePermissions;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Runs the real script in a mock checkout, with stand-ins for Java and Maven. */
@DisabledOnOs(OS.WINDOWS)
class LauncherTest {
    @TempDir
    Path directory;

    private Path home() {
        return directory.resolve("my checkout");
    }

    private void script(String name, String body) throws IOException {
        Path file = Files.createDirectories(directory.resolve("jdk/bin")).resolve(name);
        Files.writeString(file, "#!/bin/sh\n" + body);
        Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rwx------"));
    }

    /** A Java that reports the version in {@code VERSION}, or else 17, and otherwise runs the body. */
    private void java(String body) throws IOException {
        script("java", """
                [ "$1" != -fullversion ] || { echo "openjdk full version \\"${VERSION:-17.0.1+12}\\"" >&2; exit; }
                """ + body);
    }

    @BeforeEach
    void checkOut() throws IOException {
        Files.createDirectories(home().resolve("src/main"));
        Files.writeString(home().resolve("pom.xml"), "");
        Files.createDirectories(home().resolve("src/build"));
        Files.copy(Path.of("src/build/jvm.options"), home().resolve("src/build/jvm.options"));
        Files.copy(Path.of("spraycool"), home().resolve("spraycool"), StandardCopyOption.COPY_ATTRIBUTES);
        Files.createSymbolicLink(directory.resolve("link"), Path.of("my checkout/spraycool"));
        script("mvn", "echo noise; echo built >>builds; sleep 0.2; mkdir -p target/lib; : >target/spraycool.jar");
        java("""
                case "$*" in
                    *-Xwrong*) echo 'Unrecognized option: -Xwrong' >&2; exit 1 ;;
                    *--version) exit ;;
                esac
                printf '%s\\n' "$@"
                echo 'from the program' >&2
                exit 3
                """);
    }

    private Process start(Map<String, String> environment, String... arguments) throws IOException {
        List<String> command = new ArrayList<>(List.of(directory.resolve("link").toString()));
        command.addAll(List.of(arguments));
        ProcessBuilder builder = new ProcessBuilder(command).directory(directory.toFile());
        builder.environment().clear();
        builder.environment().put("PATH", directory.resolve("jdk/bin") + ":" + System.getenv("PATH"));
        builder.environment().putAll(environment);
        return builder.start();
    }

    private static Run finish(Process process) throws IOException, InterruptedException {
        String out = new String(process.getInputStream().readAllBytes(), UTF_8);
        String err = new String(process.getErrorStream().readAllBytes(), UTF_8);
        return new Run(process.waitFor(), out, err);
    }

    private int builds() throws IOException {
        return Files.readAllLines(home().resolve("builds")).size();
    }

    @Test
    void buildsOnceAndPassesEverythingOnUnchanged() throws IOException, InterruptedException {
        Run first = finish(start(Map.of(), "run"));
        assertThat(first.err()).isEqualTo("Building spraycool...\nfrom the program\n");
        assertThat(first.out()).doesNotContain("noise");

        Run second = finish(start(Map.of("SPRAYCOOL_JAVA_OPTS", "-Xmx1g -Da=*"), "--set", "a=1 mm", "*", ""));
        assertThat(second.status()).isEqualTo(3);
        assertThat(second.err()).isEqualTo("from the program\n");
        assertThat(second.out())
                .contains("-Dspraycool.home=" + home().toRealPath() + "\n", "\n-Xmx1g\n-Da=*\n", "-XX:+UseSerialGC")
                .endsWith("spraycool.jar\n--set\na=1 mm\n*\n\n");
        assertThat(builds()).isEqualTo(1);

        Files.setLastModifiedTime(home().resolve("target/spraycool.jar"), FileTime.from(Instant.EPOCH));
        finish(start(Map.of()));
        finish(start(Map.of()));
        assertThat(builds()).isEqualTo(2);
    }

    @Test
    void aShimThatChangesItsJavaGetsTheArchiveOfEach() throws IOException, InterruptedException {
        java("""
                for word; do
                    case $word in -XX:AOTCacheOutput=* | -XX:SharedArchiveFile=*.new) echo classes >"${word#*=}" ;; esac
                done
                printf '%s\\n' "$@"
                """);
        for (int round = 0; round < 2; round++) {
            assertThat(finish(start(Map.of("VERSION", "25.0.1+8-LTS"), "run")).out())
                    .containsPattern("-XX:AOTCache=.*\\.aot\n")
                    .doesNotContain("SharedArchiveFile");
            assertThat(finish(start(Map.of("VERSION", "17.0.1+12"), "run")).out())
                    .containsPattern("-XX:SharedArchiveFile=.*\\.jsa\n")
                    .doesNotContain("AOTCache");
        }
    }

    @Test
    void pipedInputReachesTheOnlyJvmWhateverItsStatus() throws IOException, InterruptedException {
        Files.writeString(directory.resolve("spray.yaml"), "nozzles: []");
        java("case $* in *spray.yaml*) ;; *) exit ;; esac; echo \"read $(cat)\"; exit 75");
        Process launcher = start(Map.of(), "run", "spray.yaml");
        try (var input = launcher.getOutputStream()) {
            input.write("a table".getBytes(UTF_8));
        }
        assertThat(finish(launcher)).isEqualTo(new Run(75, "read a table\n", "Building spraycool...\n"));
    }

    @Test
    void killingTheLauncherKillsTheJvm() throws IOException, InterruptedException {
        Files.writeString(directory.resolve("spray.yaml"), "nozzles: []");
        java("case $* in *spray.yaml*) ;; *) exit ;; esac; echo $$; exec sleep 60");
        Process launcher = start(Map.of(), "run", "spray.yaml");
        long jvm = Long.parseLong(launcher.inputReader(UTF_8).readLine());
        launcher.destroyForcibly().waitFor();
        assertThat(jvm).isEqualTo(launcher.pid());
        assertThat(ProcessHandle.of(jvm)).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"SPRAYCOOL_JAVA_OPTS", "JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "_JAVA_OPTIONS"})
    void theUsersCollectorAndHeapReplaceOurs(String variable) throws IOException, InterruptedException {
        assertThat(finish(start(Map.of(), "run")).out()).contains("-Xmn", "-XX:+UseSerialGC");
        assertThat(finish(start(Map.of(variable, "-XX:+UseZGC"), "run")).out())
                .contains("spraycool.jar")
                .doesNotContain("-Xmn", "#", "-XX:+UseSerialGC");
        // The Windows launcher cannot be run here. It looks for a collector in SC_GIVEN.
        assertThat(Path.of("spraycool.cmd")).content().contains("set \"SC_GIVEN=%SC_GIVEN% %" + variable + ":");
    }

    @ParameterizedTest
    @CsvSource({"run, kernels", "sweep, physics"})
    void aRealJvmTakesTheCompilerDirectivesSilently(String verb, String name) throws IOException, InterruptedException {
        String file = "src/build/" + name + ".directives";
        Path directives = Files.copy(Path.of(file), home().resolve(file));
        List<String> command = new ArrayList<>(finish(start(Map.of(), verb))
                .out()
                .lines()
                .filter(option -> option.startsWith("-XX:") && !option.contains("SharedArchiveFile"))
                .toList());
        assertThat(command).contains("-XX:CompilerDirectivesFile=" + directives.toRealPath());

        command.add(0, Path.of(System.getProperty("java.home"), "bin", "java").toString());
        command.add("-version");
        Run real = finish(new ProcessBuilder(command).start());
        assertThat(real.status()).isZero();
        assertThat(real.out()).isEmpty();
    }

    @Test
    void theJvmIsNotSilencedIfTheUserGivesItOptions() throws IOException, InterruptedException {
        assertThat(finish(start(Map.of("SPRAYCOOL_JAVA_OPTS", "-Xmx1k"), "run")).out())
                .contains("spraycool.jar")
                .doesNotContain("DisplayVMOutput", "CompilerDirectivesFile");
    }

    /** A hot package or method that is renamed would silently lose its optimised code. */
    @ParameterizedTest
    @ValueSource(strings = {"kernels", "physics"})
    void theCompilerDirectivesNameCodeThatExists(String name) throws IOException {
        assertThat(Pattern.compile("(org/[\\w/]+)/(\\w+|\\*)\\.(\\w+|\\*)")
                        .matcher(Files.readString(Path.of("src/build", name + ".directives")))
                        .results())
                .isNotEmpty()
                .allSatisfy(match -> {
                    Path folder = Path.of("src/main/java", match.group(1));
                    assertThat(folder).isNotEmptyDirectory();
                    if (!match.group(2).equals("*")) {
                        assertThat(folder.resolve(match.group(2) + ".java"))
                                .content()
                                .contains(" " + match.group(3) + "(");
                    }
                });
    }

    @Test
    void twoAtOnceBuildOnceEvenAfterAKilledBuild() throws IOException, InterruptedException {
        Process dead = new ProcessBuilder("true").start();
        dead.waitFor();
        Path target = Files.createDirectories(home().resolve("target"));
        Files.createSymbolicLink(target.resolve("launcher.lock"), Path.of(Long.toString(dead.pid())));
        assertThat(finish(start(Map.of())).status()).isEqualTo(3);

        Files.delete(target.resolve("spraycool.jar"));
        for (Process process : List.of(start(Map.of()), start(Map.of()))) {
            assertThat(finish(process).status()).isEqualTo(3);
        }
        assertThat(builds()).isEqualTo(2);
    }

    @Test
    void saysWhatIsWrongWithTheSetUp() throws IOException, InterruptedException {
        assertThat(finish(start(Map.of("JAVA_HOME", directory.toString()))).err())
                .contains("has no bin/java");
        assertThat(finish(start(Map.of("SPRAYCOOL_JAVA_OPTS", "-Xwrong"))).err())
                .contains("Unrecognized option: -Xwrong");

        Files.delete(home().resolve("target/spraycool.jar"));
        script("mvn", "echo 'cannot find symbol'; exit 1");
        Run broken = finish(start(Map.of()));
        assertThat(broken.status()).isEqualTo(1);
        assertThat(broken.err()).contains("cannot find symbol", "the build failed");

        assertThat(finish(start(Map.of("VERSION", "1.8.0_402-b06"))).err()).contains("older than Java 17");
    }
}

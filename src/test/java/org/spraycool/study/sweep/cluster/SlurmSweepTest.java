package org.spraycool.study.sweep.cluster;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.spraycool.base.Progress;
import org.spraycool.base.Workers;
import org.spraycool.cli.SweepTask;
import org.spraycool.format.casefile.CaseDocument;
import org.spraycool.format.option.OptionValues;
import org.spraycool.study.sweep.Shard;
import org.spraycool.study.sweep.SolvingOrder;
import org.spraycool.study.sweep.input.Variation;
import org.spraycool.study.sweep.input.VaryOption;
import org.spraycool.study.sweep.output.Journal;
import org.spraycool.study.sweep.output.JournalFolder;

/** What a real cluster will not do on demand. The script src/test/slurm/run covers the rest. */
class SlurmSweepTest {
    private static final CaseDocument CASE = CaseDocument.parse("bar", """
            heater:
              parts: [{name: bar, material: copper, box: {x: [0 mm, 2 mm], y: [0 mm, 2 mm], z: [-2 mm, 0 mm]}}]
              outside: {h: 100 W/m2K, ambient: 20 degC}
              grid: {cell: 1 mm}
            """);
    private static final int TASKS = 4;

    @TempDir
    Path home;

    private final List<String> arrays = new ArrayList<>();
    private final List<List<String>> commands = new ArrayList<>();
    private int silences;
    private int submitLimit = 100;
    private String refusal = "AssocMaxSubmitJobLimit";
    private final List<String> notices = new ArrayList<>();
    private String queue = "";
    private String clusters = "";
    private List<String> throttle = List.of();
    private String advice = "";

    private Journal run(IntPredicate isLost) {
        Variation variation = new Variation(CASE, VaryOption.read("heater.parts.bar.power=1..8 mW step 1", CASE));
        Journal journal = new JournalFolder(home, variation).open();
        Scheduler cluster = new Scheduler() {
            @Override
            public String run(List<String> command) throws IOException {
                commands.add(command);
                if (command.get(0).equals("scontrol")) {
                    if (command.contains("--clusters=all")) {
                        throw new IOException("Only one cluster can be used at a time with scontrol");
                    }
                    return "MaxArraySize = 1001\nSchedulerParameters = max_array_tasks=" + TASKS;
                } else if (command.get(0).equals("sbatch")) {
                    arrays.add(command.get(command.size() - 2));
                    int tasks = Integer.parseInt(Files.readString(Path.of(command.get(command.size() - 1)))
                            .replaceFirst("(?s).* (\\d+) \".*", "$1"));
                    if (tasks > submitLimit) {
                        throw new IOException("sbatch: error: " + refusal);
                    }
                    for (int task = 0; task < tasks; task++) {
                        if (!isLost.test(task)) {
                            TaskRows.solve(
                                    journal.folder,
                                    journal.id,
                                    new Shard(task + 1, tasks),
                                    Workers.of(1),
                                    Progress.NONE);
                        }
                    }
                    return "17;cluster\n";
                } else if (silences-- > 0) {
                    throw new IOException("Socket timed out");
                }
                return arrays.isEmpty() ? "" : queue;
            }

            @Override
            public String clusters() {
                return clusters;
            }

            @Override
            public void pause(Duration time) {}
        };
        Map<String, List<String>> given = Map.of("tasks", List.of("8"), "throttle", throttle, "retries", List.of("2"));
        OptionValues request = new OptionValues(ClusterOptions.ALL, given, home);
        advice = new SlurmSweep(cluster, request, journal, notices::add)
                .run(variation, SolvingOrder.of(variation.rows()), Progress.NONE);
        return journal;
    }

    @Test
    void onlyLostTasksAreRetriedAndOnlySoOften() {
        assertThat(run(task -> task != 2).finished()).isEqualTo(2);
        assertThat(arrays).containsExactly("--array=0-3", "--array=0-1,3", "--array=0-1,3");
        assertThat(run(task -> false).isComplete()).isTrue();
    }

    @ParameterizedTest
    @ValueSource(strings = {"AssocMaxSubmitJobLimit", "Batch job submission failed: MaxJobCount limit reached"})
    void anArrayOverTheSubmitLimitIsHalvedAndKeepsItsThrottle(String words) {
        refusal = words;
        submitLimit = 1;
        throttle = List.of("2");
        assertThat(run(task -> false).isComplete()).isTrue();
        assertThat(arrays).containsExactly("--array=0-3%2", "--array=0-1%2", "--array=0%2");
    }

    @ParameterizedTest
    @CsvSource({
        "17_[0-3]|PENDING|JobHeldAdmin, scontrol release 17",
        "17_[0-3]|PENDING|PartitionTimeLimit, scancel 17",
        "17_[0-3]|PENDING|launch failed requeued held, scontrol release 17",
        "17_[0-3]|PENDING|MaxMemPerLimit, (MaxMemPerLimit). Cancel",
        "17_[0-3]|PENDING|QOSMaxCpuPerNode, scancel 17",
        "17_[0-3]|PENDING|QOSMaxMemoryPerNode, scancel 17",
        "17_[0-3]|PENDING|QOSMaxWallDurationPerJobLimit, scancel 17",
        "17_0|TIMEOUT|TimeLimit, --time",
        "17_0|OUT_OF_MEMORY|OutOfMemory, --mem"
    })
    void tasksThatCannotFinishAreReportedByReasonAndNotSubmittedAgain(String listing, String fix) {
        queue = listing;
        assertThat(run(task -> true).finished()).isZero();
        assertThat(advice).contains(fix);
        assertThat(arrays).hasSize(1);
    }

    @Test
    void theQueueIsAskedOfTheClusterThatGetsTheJob() {
        clusters = "far";
        queue = "CLUSTER: far\n";
        run(task -> true);
        assertThat(commands.subList(1, commands.size()))
                .isNotEmpty()
                .allMatch(command -> command.contains("--clusters=far"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"cluster", "near,cluster", "all"})
    void adviceNamesTheClusterThatTookTheJob(String named) {
        clusters = named;
        queue = "17_[0-3]|PENDING|JobHeldUser";
        run(task -> true);
        assertThat(notices.get(notices.size() - 2)).contains("'scancel --clusters=cluster 17'");
        assertThat(advice).contains("'scontrol --clusters=cluster release 17'");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"QOSUsageThreshold", "QOSMaxNodePerUserLimit", "ReqNodeNotAvail, UnavailableNodes:sheldon1"})
    void aReasonThatTimeRemovesIsWaitedOut(String reason) {
        assertThat(SlurmQueue.parse("17_[0-3]|PENDING|" + reason).deadlock("")).isEmpty();
    }

    @Test
    void aTaskStartsItsEntryPointWhateverItsFolderIsCalled() {
        assertThat(TaskRows.script(Path.of("it's $here"), "id", 3))
                .contains(SweepTask.class.getName() + " 'it'\\''s $here' id 3 ");
    }

    @Test
    void aSilentControllerIsWaitedFor() {
        silences = 3;
        assertThat(run(task -> false).isComplete()).isTrue();
        assertThat(arrays).hasSize(1);
    }

    @Test
    void nothingIsSubmittedWhileTheQueueIsUnknown() {
        silences = 1000;
        assertThatThrownBy(() -> run(task -> false)).hasMessageContaining("squeue failed: Socket timed out");
        assertThat(arrays).isEmpty();
    }
}

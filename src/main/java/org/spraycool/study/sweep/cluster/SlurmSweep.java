package org.spraycool.study.sweep.cluster;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.codec.digest.DigestUtils;
import org.spraycool.base.Progress;
import org.spraycool.base.Text;
import org.spraycool.format.option.OptionValues;
import org.spraycool.study.sweep.Shard;
import org.spraycool.study.sweep.input.Variation;
import org.spraycool.study.sweep.output.Journal;
import org.spraycool.study.sweep.output.JournalFolder;

/**
 * Runs a sweep as a Slurm job array. It keeps no record of its jobs: they are found by a name that the sweep and its
 * directory decide, and what is left to do is read from the journal. So it can be interrupted at any moment.
 */
public final class SlurmSweep {
    private static final Pattern ARRAY_LIMIT = Pattern.compile("(?:MaxArraySize\\s*=\\s*|max_array_tasks=)(\\d{1,9})");
    private static final Pattern SUBMIT_LIMIT =
            Pattern.compile("(?i)(Max|Grp)Submit|MaxJobCount|Resource temporarily unavailable");
    private static final int USUAL_TASKS = 100;

    /** Fewer points than this do not repay the start of a task. */
    private static final int USUAL_LEAST_POINTS = 10;

    private static final int MOST_SILENCES = 10;
    private static final Duration SHORTEST_PAUSE = Duration.ofSeconds(1);
    private static final Duration LONGEST_PAUSE = Duration.ofSeconds(30);

    private final Scheduler scheduler;
    private final OptionValues options;
    private final Journal journal;
    private final Consumer<String> notices;
    private final Set<String> waitsNoticed = new HashSet<>();
    private final Path folder;

    /** Where the tasks' own messages are. */
    private final Path logs;

    private final String jobName;
    private Duration waited = Duration.ZERO;
    private SlurmQueue queue = SlurmQueue.parse("");
    private int tasks;

    /** The option that sends a command to the user's clusters; none for the local one. */
    private List<String> clusters = List.of();

    /** The option that directs a command to the job. Without it, the job's number means another job on the local cluster. */
    private String where = "";

    public SlurmSweep(Scheduler scheduler, OptionValues options, Journal journal, Consumer<String> notices) {
        this.scheduler = scheduler;
        this.options = options;
        this.journal = journal;
        this.notices = notices;
        try {
            folder = journal.folder.toRealPath();
        } catch (IOException e) {
            throw JournalFolder.failure(journal.folder, e);
        }
        logs = folder.resolve("slurm");
        jobName = "spraycool-" + DigestUtils.sha256Hex(journal.id + folder).substring(0, 12);
    }

    /** Returns when the journal is complete, or else with what kept it from that and what to do. */
    public String run(Variation variation, int[] order, Progress progress) {
        if (journal.isComplete()) {
            return "";
        }
        int usual = Math.min(USUAL_TASKS, (order.length - 1) / USUAL_LEAST_POINTS + 1);
        tasks = Math.min(
                Math.min(order.length, options.find(ClusterOptions.TASKS).orElse(usual)), arrayLimit());
        int before = journal.finished();
        Runnable refresh = () -> {
            journal.refresh();
            progress.update("sweep", journal.finished() - before, order.length - before);
        };
        if (isQueued()) {
            notices.accept("Waiting for the tasks that are already in the queue as " + jobName + ".");
            await(refresh);
        }
        refresh.run();
        String endings = "";
        int retries = options.get(ClusterOptions.RETRIES);
        for (int round = 0; round <= retries && canGoOn(); round++) {
            int finished = journal.finished();
            String lead = round == 0 ? "" : Text.format("%sRetry %d of %d. ", endings, round, retries);
            String job = submit(variation, order, lead);
            List<SlurmQueue.Task> ended = await(refresh).stream()
                    .filter(task -> task.job().equals(job))
                    .toList();
            endings = SlurmQueue.endings(ended);
            boolean hopeless = !ended.isEmpty() && ended.stream().allMatch(SlurmQueue.Task::hitLimit);
            if (hopeless && journal.finished() == finished) {
                break;
            }
        }
        return queue.deadlock(where)
                .orElse(endings + "The tasks' logs are in " + logs + ". The same command tries again.");
    }

    private boolean canGoOn() {
        return !journal.isComplete() && queue.deadlock(where).isEmpty();
    }

    /** The most tasks that an array may have. It also learns whether the clusters must be named. */
    private int arrayLimit() {
        String named = scheduler.clusters();
        String config = config("all");
        // Naming a cluster needs Slurm's database, which a single cluster may not have.
        if (!named.isBlank() && !config.matches("(?s).*ClusterName\\s*=\\s*" + Pattern.quote(named) + "\\s.*")) {
            clusters = List.of("--clusters=" + named);
            where = "--clusters=" + (named.matches("(?i)all|.*,.*") ? "ITS_CLUSTER" : named) + " ";
            config = Arrays.stream(named.split(",", -1)).map(this::config).collect(Collectors.joining());
        }
        Stream<MatchResult> limits = ARRAY_LIMIT.matcher(config).results();
        int limit =
                limits.mapToInt(found -> Integer.parseInt(found.group(1))).min().orElse(0);
        if (limit == 0) {
            throw failure("this cluster allows no job arrays (MaxArraySize)", "Submit jobs that use --shard instead.");
        } else if (options.find(ClusterOptions.TASKS).orElse(0) > limit) {
            notices.accept("The cluster allows " + limit + " tasks in an array, so the sweep is cut into that many.");
        }
        return limit;
    }

    /** scontrol asks one cluster at a time, so for 'all' the local one must stand. */
    private String config(String cluster) {
        try {
            return scheduler.run(
                    cluster.equalsIgnoreCase("all")
                            ? List.of("scontrol", "show", "config")
                            : List.of("scontrol", "--clusters=" + cluster, "show", "config"));
        } catch (IOException e) {
            throw failure("scontrol", e);
        }
    }

    /** Returns the job. Each task counts against MaxSubmitJobs, which users cannot always look up, so a refused array is halved. */
    private String submit(Variation variation, int[] order, String lead) {
        int[] unfinished = IntStream.range(0, tasks)
                .filter(task -> journal.pending(new Shard(task + 1, tasks).of(order)).length > 0)
                .toArray();
        try {
            String answer =
                    scheduler.run(sbatch(prepare(variation, order), unfinished)).strip();
            String[] job = answer.substring(answer.lastIndexOf('\n') + 1).split(";", 2);
            where = job.length > 1 && !clusters.isEmpty() ? "--clusters=" + job[1] + " " : where;
            notices.accept(Text.format(
                    "%sSubmitted job %s with %d of the %d tasks. It goes on if you interrupt this command; give the"
                            + " command again to gather, or stop it with 'scancel %s'.",
                    lead, job[0], unfinished.length, tasks, where + job[0]));
            return job[0];
        } catch (IOException e) {
            if (!SUBMIT_LIMIT.matcher(String.valueOf(e.getMessage())).find()) {
                throw failure("sbatch", e);
            } else if (tasks == 1) {
                throw failure(
                        "the cluster's limit on submitted jobs leaves no room for even one task: " + e.getMessage(),
                        "Give the command again when some of your other jobs have ended.");
            }
            tasks /= 2;
            notices.accept("The cluster's limit on submitted jobs refuses the array, so the sweep is cut as by --tasks "
                    + tasks + ".");
            return submit(variation, order, lead);
        }
    }

    private Path prepare(Variation variation, int[] order) {
        try {
            TaskRows.write(folder, variation, order);
            return Files.writeString(
                    Files.createDirectories(logs).resolve("task.sh"), TaskRows.script(folder, journal.id, tasks));
        } catch (IOException e) {
            throw JournalFolder.failure(folder, e);
        }
    }

    private List<String> sbatch(Path script, int[] unfinished) {
        // Of two options sbatch takes the later, so users can move the logs but not rename the job.
        List<String> command = command("sbatch", "--output=" + logs.toString().replace("%", "%%") + "/%A_%a.log");
        command.addAll(options.all(ClusterOptions.SBATCH));
        String throttle =
                options.find(ClusterOptions.THROTTLE).map(most -> "%" + most).orElse("");
        command.addAll(List.of(
                "--parsable", "--job-name=" + jobName, "--array=" + runs(unfinished) + throttle, script.toString()));
        return command;
    }

    private List<String> command(String... words) {
        List<String> command = new ArrayList<>(List.of(words));
        command.addAll(clusters);
        return command;
    }

    /** Rising numbers as Slurm lists them: 0-3,7. */
    private static String runs(int[] numbers) {
        List<String> runs = new ArrayList<>();
        int first = 0;
        for (int i = 0; i < numbers.length; i++) {
            if (i + 1 == numbers.length || numbers[i + 1] != numbers[i] + 1) {
                runs.add(first == i ? Integer.toString(numbers[i]) : numbers[first] + "-" + numbers[i]);
                first = i + 1;
            }
        }
        return String.join(",", runs);
    }

    /** Waits while any task can still run, and returns those that were seen to end. */
    private Collection<SlurmQueue.Task> await(Runnable refresh) {
        Map<String, SlurmQueue.Task> ended = new HashMap<>();
        boolean queued = true;
        while (queued) {
            pause();
            refresh.run();
            queued = !journal.isComplete() && isQueued() && canGoOn();
            queue.tasks().stream().filter(SlurmQueue.Task::hasEnded).forEach(task -> ended.put(task.id(), task));
            queue.unusualWaits()
                    .filter(waitsNoticed::add)
                    .forEach(reason -> notices.accept("Tasks are pending for the reason " + reason + "."));
        }
        if (!journal.isComplete()) {
            // The last lines of a task may reach a network file system after the task has left the queue.
            pause();
            refresh.run();
        }
        return ended.values();
    }

    /** Asks often at first, and ever more seldom, to spare the controller. */
    private void pause() {
        long millis = Math.max(SHORTEST_PAUSE.toMillis(), Math.min(LONGEST_PAUSE.toMillis(), waited.toMillis() / 20));
        scheduler.pause(Duration.ofMillis(millis));
        waited = waited.plusMillis(millis);
    }

    /** A controller that does not answer has not lost the tasks, so they are not submitted again for that. */
    private boolean isQueued() {
        List<String> command = command(
                "squeue", "--noheader", "--all", "--me", "--states=all", "--name=" + jobName, SlurmQueue.FORMAT);
        for (int silence = 1; ; silence++) {
            try {
                queue = SlurmQueue.parse(scheduler.run(command));
                return !queue.active().isEmpty();
            } catch (IOException e) {
                if (silence == MOST_SILENCES) {
                    throw failure("squeue", e);
                }
                scheduler.pause(LONGEST_PAUSE);
            }
        }
    }

    private static UncheckedIOException failure(String program, IOException cause) {
        return failure(
                program + " failed: " + cause.getMessage(),
                "--slurm needs a machine from which sbatch, squeue and scontrol work, and --tasks and --sbatch options that the"
                        + " cluster accepts. Finished points are kept: give the command again to go on.");
    }

    private static UncheckedIOException failure(String cause, String suggestion) {
        return new UncheckedIOException(cause + "\n  " + suggestion, new IOException(cause));
    }
}

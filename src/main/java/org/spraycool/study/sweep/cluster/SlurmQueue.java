package org.spraycool.study.sweep.cluster;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** One sweep's tasks as {@code squeue} lists them, with those that ended in the last minutes. */
record SlurmQueue(List<Task> tasks) {
    static final String FORMAT = "--format=%i|%T|%r";

    private static final Pattern ENDED = Pattern.compile(
            "BOOT_FAIL|CANCELLED|COMPLETED|DEADLINE|FAILED|NODE_FAIL|OUT_OF_MEMORY|PREEMPTED|REVOKED|TIMEOUT");

    /** The controller also writes sentences, such as "launch failed requeued held". */
    private static final Pattern HELD = Pattern.compile("JobHeld\\w+|JobHoldMaxRequeue|.*[ _]held([ _]state)?");

    /** Reasons for waiting that time does not remove, as Slurm's job_state_reason.c spells them. */
    private static final Pattern LASTING = Pattern.compile(
            "DependencyNeverSatisfied|BadConstraints|Invalid(Account|QOS)|Reservation(Invalid|Deleted)|\\w+NotAllowed"
                    + "|(QOS|Assoc)Max\\w+Per(Job|Node)(Limit)?|MaxMemPerLimit|QOSMin\\w+|Partition(Config|TimeLimit|NodeLimit)");

    private static final Pattern ORDINARY = Pattern.compile("|None|Priority|Resources|JobArrayTaskLimit|Prolog");

    /** A task, or a range of pending ones such as {@code 17_[2-9]}. */
    record Task(String id, String state, String reason) {
        boolean hasEnded() {
            return ENDED.matcher(state).matches();
        }

        boolean isStuck() {
            return isHeld()
                    || (state.equals("PENDING") && LASTING.matcher(reason).matches());
        }

        boolean isHeld() {
            return state.equals("SPECIAL_EXIT")
                    || state.endsWith("_HOLD")
                    || (state.equals("PENDING") && HELD.matcher(reason).matches());
        }

        /** Whether the same request would end the same way, unless the task got further. */
        boolean hitLimit() {
            return state.equals("TIMEOUT") || state.equals("OUT_OF_MEMORY");
        }

        String job() {
            return id.replaceFirst("_.*", "");
        }
    }

    /** With {@code --clusters}, squeue heads each cluster's lines with its name. */
    static SlurmQueue parse(String listing) {
        return new SlurmQueue(listing.lines()
                .filter(line -> !line.isBlank() && !line.startsWith("CLUSTER:"))
                .map(line -> (line.strip() + "||").split("\\|", -1))
                .map(cells -> new Task(cells[0], cells[1], cells[2]))
                .toList());
    }

    List<Task> active() {
        return tasks.stream().filter(task -> !task.hasEnded()).toList();
    }

    /** Why pending tasks wait, if it is not just their turn. */
    Stream<String> unusualWaits() {
        return tasks.stream()
                .filter(task -> task.state.equals("PENDING")
                        && !ORDINARY.matcher(task.reason).matches())
                .map(Task::reason);
    }

    /** What to do, if all that is left in the queue would wait for ever. {@code where} directs a command to its cluster. */
    Optional<String> deadlock(String where) {
        List<Task> active = active();
        if (active.isEmpty() || !active.stream().allMatch(Task::isStuck)) {
            return Optional.empty();
        }
        String jobs = active.stream().map(Task::job).distinct().collect(Collectors.joining(","));
        String reasons = active.stream().map(Task::reason).distinct().collect(Collectors.joining(", "));
        return Optional.of("Job " + jobs + " stays in the queue, but will not start (" + reasons + "). "
                + (active.stream().anyMatch(Task::isHeld)
                        ? "Release it with 'scontrol " + where + "release " + jobs
                                + "', or ask the administrator who held it."
                        : "Cancel it with 'scancel " + where + jobs + "' and correct the --sbatch options.")
                + " Then give the command again.");
    }

    /** How tasks ended, as sentences that say what to do; empty if all completed. */
    static String endings(List<Task> ended) {
        Map<String, Integer> counts = new TreeMap<>();
        ended.forEach(task -> counts.merge(task.state, 1, Integer::sum));
        counts.remove("COMPLETED");
        StringBuilder text = new StringBuilder();
        counts.forEach((state, count) -> {
            String advice =
                    switch (state) {
                        case "TIMEOUT" -> ": allow more with --sbatch=--time=MINUTES, or raise --tasks";
                        case "OUT_OF_MEMORY" -> ": allow more with --sbatch=--mem=SIZE";
                        default -> "";
                    };
            text.append(count + (count == 1 ? " task" : " tasks") + " ended as " + state + advice + ". ");
        });
        return text.toString();
    }
}

package org.spraycool.study.sweep.cluster;

import java.util.Collections;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.spraycool.format.option.Option;
import org.spraycool.format.option.Option.Trait;
import org.spraycool.format.option.OptionValues;
import org.spraycool.format.text.InputException;
import org.spraycool.study.sweep.Shard;

/** How a sweep spreads over machines: as a shard, by gathering shards, or through Slurm. */
public final class ClusterOptions {
    private static final Pattern FRACTION = Pattern.compile("\\s*(\\d{1,7})\\s*/\\s*(\\d{1,7})\\s*");

    /** With these the sweep could not find its tasks again. */
    private static final Pattern RESERVED =
            Pattern.compile("--(array|job-name|clusters?|wrap|wait|test-only)(=.*)?|-[aJMW].*");

    public static final Option<Shard> SHARD =
            Option.of("shard", "I/N", "Solve only part I of N, counted from 1.", ClusterOptions::parseShard);
    public static final Option<Boolean> GATHER =
            Option.flag("gather", "Solve nothing; write results from the finished points.");
    public static final Option<Boolean> SLURM =
            Option.flag("slurm", "Solve in a Slurm job array, wait for it, and gather.");
    static final Option<String> SBATCH = Option.of(
                    "sbatch", "OPTION", "One option for sbatch, as in --sbatch=--time=30.", ClusterOptions::checkSbatch)
            .with(Trait.REPEATED);
    static final Option<Integer> TASKS = Option.count(
            "tasks", "N", 1, Integer.MAX_VALUE, "Tasks in the array. Default: one for ten points, up to 100.");
    static final Option<Integer> RETRIES = Option.count(
                    "retries", "N", 0, 100, "Times that lost tasks are submitted again.")
            .byDefault("3");
    static final Option<Integer> THROTTLE =
            Option.count("throttle", "N", 1, Integer.MAX_VALUE, "The most tasks that run at once. Default: no limit.");

    public static final List<Option<?>> ALL = List.of(SHARD, GATHER, SLURM, SBATCH, TASKS, RETRIES, THROTTLE);

    private ClusterOptions() {}

    /** Refuses options that do not go together. */
    public static void check(OptionValues options) {
        boolean slurm = options.get(SLURM);
        List<Boolean> modes = List.of(options.has(SHARD), options.get(GATHER), slurm);
        boolean one = Collections.frequency(modes, true) <= 1;
        InputException.require(one, "--shard, --gather and --slurm exclude one another", "Give one of them.");
        InputException.require(
                slurm || Stream.of(SBATCH, TASKS, THROTTLE, RETRIES).noneMatch(options::has),
                "--sbatch, --tasks, --throttle and --retries are for a Slurm job",
                "Add --slurm.");
    }

    private static Shard parseShard(String text) {
        Matcher parts = FRACTION.matcher(text);
        int number = parts.matches() ? Integer.parseInt(parts.group(1)) : 0;
        int count = parts.matches() ? Integer.parseInt(parts.group(2)) : 0;
        Option.check(number >= 1 && number <= count, "shard", text, "Give I/N with I from 1 to N, as in 1/4.");
        return new Shard(number, count);
    }

    private static String checkSbatch(String option) {
        InputException.require(
                option.matches("(?s)--[\\w-]+(=.*)?|-\\w\\S*"),
                "--sbatch " + option + " is not one option",
                "Join each option to its value and repeat --sbatch, as in --sbatch=--time=30 --sbatch=--mem=2G.");
        InputException.require(
                !RESERVED.matcher(option).matches(),
                "--sbatch " + option + " would keep the sweep from following its tasks",
                "Leave it out. --tasks and --throttle shape the array, and SBATCH_CLUSTERS names a cluster.");
        return option;
    }
}

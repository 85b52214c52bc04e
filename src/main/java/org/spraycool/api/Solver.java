package org.spraycool.api;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import org.jspecify.annotations.Nullable;
import org.spraycool.base.NotConvergedException;
import org.spraycool.base.Workers;
import org.spraycool.format.option.Option;
import org.spraycool.format.option.OptionValues;
import org.spraycool.format.result.StudyResult;
import org.spraycool.format.text.InputException;
import org.spraycool.simulation.result.BoilingCurve;
import org.spraycool.study.Request;
import org.spraycool.study.Studies;
import org.spraycool.study.Study;
import org.spraycool.study.Workspace;
import org.spraycool.study.run.RunStudy;

/**
 * Solves cases, as the verbs of the same names do. It prints nothing and writes no file. It reuses the last grid and
 * spray where the next case allows, so keep one for a series. Calls from several threads take turns; separate solvers
 * work at the same time. A case that cannot be solved as given is a {@link BadInputException}, and a solve that does
 * not converge a {@link SpraycoolException}.
 */
public final class Solver implements AutoCloseable {
    private final Workspace workspace;
    private volatile boolean closed;
    private volatile @Nullable Stage stage;

    private Solver(int threads) {
        workspace = Workspace.silent(Workers.of(threads), this::reached, Path.of(""));
    }

    private void reached(String name, long done, long total) {
        if (closed) {
            throw new CancellationException("this solver was cancelled");
        }
        stage = new Stage(name, done, total);
    }

    /** How far the present call has come, if it has said. Any thread may ask. */
    public Optional<Stage> stage() {
        return Optional.ofNullable(stage);
    }

    /** From any thread, ends the present call with a {@link CancellationException} at its next step, and closes the solver. */
    public void cancel() {
        closed = true;
        workspace.workers().close();
    }

    /** A solver with one thread for each core. */
    public static Solver create() {
        return create(Runtime.getRuntime().availableProcessors());
    }

    /** A solver with so many threads, the caller's included; at least 1. */
    public static Solver create(int threads) {
        return new Solver(threads);
    }

    /** The temperatures, steady or in time, and the CHF. A load above CHF gives {@link Results#burnedOut()}. */
    public Results run(SprayCase input) {
        return solve("run", input, List.of(), Options.none());
    }

    /** Where the liquid lands, with no conduction. */
    public Results spray(SprayCase input) {
        return solve("spray", input, List.of(), Options.none());
    }

    /** Whether the case is valid, and what a run will cost. Nothing is solved. */
    public Results check(SprayCase input) {
        return solve("check", input, List.of(), Options.none());
    }

    /** The boiling curve up to CHF, with as many points as the verb's default. */
    public Results curve(SprayCase input) {
        return curve(input, BoilingCurve.DEFAULT_POINTS);
    }

    /** The boiling curve in at least 2 points. The summary describes the last of them, not the case's own load. */
    public Results curve(SprayCase input, int points) {
        if (points < 2) {
            throw new IllegalArgumentException("a curve needs at least 2 points, not " + points);
        }
        return solve("curve", input, List.of(), Options.none().with("points", Integer.toString(points)));
    }

    /** How much of the power misses the surface, and where it goes. */
    public Results losses(SprayCase input, Options options) {
        return solve("losses", input, List.of(), options);
    }

    /** Heat flux, surface temperature and h on each plateau of thermocouple logs. */
    public Results reduce(SprayCase input, List<Path> logs, Options options) {
        return solve("reduce", input, logs, options);
    }

    /** The values of the keys that the option {@code key} names, with which the probes read as logged. */
    public Results fit(SprayCase input, List<Path> logs, Options options) {
        return solve("fit", input, logs, options);
    }

    /** The heat flux behind one log, or with no log behind the option {@code temperature-map}. */
    public Results invert(SprayCase input, List<Path> logs, Options options) {
        return solve("invert", input, logs, options);
    }

    /** The wall model's factors from tables of measured points, or from the written results of other verbs. */
    public Results calibrate(SprayCase input, List<Path> points, Options options) {
        return solve("calibrate", input, points, options);
    }

    /** The map that the option {@code measured} names, against every correlation. */
    public Results compare(SprayCase input, Options options) {
        return solve("compare", input, List.of(), options);
    }

    /** Many variations of the case, or a study of its uncertainty. */
    public Results sweep(SprayCase input, Options options) {
        return solve("sweep", input, List.of(), options);
    }

    /** The best nozzle pose, flow or layout. */
    public Results optimize(SprayCase input, Options options) {
        return solve("optimize", input, List.of(), options);
    }

    /** The names of the verbs that {@link #solve} takes. */
    public static List<String> verbs() {
        return Studies.VERBS;
    }

    /**
     * Any verb by its name.
     *
     * @param data the files that follow the case on the command line
     */
    public synchronized Results solve(String verb, SprayCase input, List<Path> data, Options options) {
        if (closed) {
            throw new IllegalStateException("this solver is closed");
        }
        stage = null;
        Study study = Studies.named(verb).orElseThrow(() -> Faults.missing("verb", verb, verbs()));
        return Faults.translated(() -> {
            OptionValues values = new OptionValues(
                    study.options(), withData(study, data, options).values(), workspace.directory());
            Request request = new Request(Optional.of(input.document()), values, workspace);
            StudyResult result = request.solve(study);
            if (study instanceof RunStudy && result.status() == StudyResult.Status.FAILED) {
                // The end of a transient that stopped early could be taken for the end that was asked for.
                throw new NotConvergedException(result.complaint().orElseThrow());
            }
            return new Results(verb, result, request.inputs());
        });
    }

    private static Options withData(Study study, List<Path> data, Options options) {
        Options all = options;
        for (Path file : data) {
            Option<?> positional = study.options().stream()
                    .filter(option -> option.is(Option.Trait.POSITIONAL))
                    .findFirst()
                    .orElseThrow(() -> InputException.of(
                            "'" + study.verb() + "' takes no file after the case",
                            "Give " + file + " through an option."));
            all = all.with(positional.name(), file);
        }
        return all;
    }

    /** Ends the threads. Results that it gave stay valid. */
    @Override
    public synchronized void close() {
        cancel();
    }
}

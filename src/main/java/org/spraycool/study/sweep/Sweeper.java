package org.spraycool.study.sweep;

import java.util.Arrays;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BiConsumer;
import java.util.function.IntFunction;
import org.spraycool.base.InvalidCaseException;
import org.spraycool.base.ModelDescriptor;
import org.spraycool.base.NotConvergedException;
import org.spraycool.base.Progress;
import org.spraycool.base.Workers;
import org.spraycool.simulation.Case;
import org.spraycool.simulation.Simulation;
import org.spraycool.simulation.result.Result;

/**
 * Solves points side by side, with one {@link Simulation} for each thread, and keeps none of them. Neighbouring points form
 * a series, in which each starts from those before it. The series do not depend on the number of threads, and so neither
 * do the results.
 */
public final class Sweeper {
    /** Enough for the threads to share. */
    private static final int FEWEST_SERIES = 10;

    private static final int LONGEST_SERIES = 25;

    private final IntFunction<Case> cases;
    private final BiConsumer<Point, List<ModelDescriptor>> sink;
    private final Progress progress;
    private int total;
    private int finished;

    /**
     * A sweeper for one call of {@link #solve}.
     *
     * @param cases a row's case, or an {@link InvalidCaseException}
     * @param sink takes each point as it finishes, with the models that it used, from one thread at a time
     */
    public Sweeper(IntFunction<Case> cases, BiConsumer<Point, List<ModelDescriptor>> sink, Progress progress) {
        this.cases = cases;
        this.sink = sink;
        this.progress = progress;
    }

    /** Solves the rows, which should be in {@link SolvingOrder}. Only a failure of the sink ends it early. */
    public void solve(int[] indices, Workers workers) {
        if (indices.length == 0) {
            return;
        }
        total = indices.length;
        progress.update("sweep", 0, total);
        int length = Math.max(1, Math.min(LONGEST_SERIES, indices.length / FEWEST_SERIES));
        int series = (indices.length + length - 1) / length;
        int count = Math.min(workers.threads(), series);
        AtomicInteger next = new AtomicInteger();
        Queue<Integer> tooLarge = new ConcurrentLinkedQueue<>();
        workers.forEach(count, (lane, worker) -> {
            try (Workers team = Workers.of(workers.threads() / count)) {
                Simulation simulation = new Simulation(team, Progress.NONE);
                for (int taken = next.getAndIncrement(); taken < series; taken = next.getAndIncrement()) {
                    simulation.startSeries();
                    int start = taken * length;
                    for (int index : Arrays.copyOfRange(indices, start, Math.min(indices.length, start + length))) {
                        try {
                            solve(index, simulation);
                        } catch (OutOfMemoryError e) {
                            simulation = new Simulation(team, Progress.NONE);
                            tooLarge.add(index);
                        }
                    }
                }
            } finally {
                // If the sink has failed, the other threads take no more.
                next.set(series);
            }
        });
        // What did not fit beside other points may fit alone, so the number of threads does not decide its fate.
        for (int index : tooLarge) {
            try {
                solve(index, new Simulation(workers, Progress.NONE));
            } catch (OutOfMemoryError e) {
                String advice = "Out of memory. Make heater.grid.cell larger, or allow more memory.";
                deliver(Point.unsolved(index, Point.Status.FAILED, advice), List.of());
            }
        }
    }

    private void solve(int index, Simulation simulation) {
        Point point;
        List<ModelDescriptor> models = List.of();
        try {
            Case given = cases.apply(index);
            Result result = isSprayAlone(given) ? simulation.spray(given) : simulation.run(given);
            point = Point.of(index, result);
            models = result.models();
        } catch (InvalidCaseException e) {
            String cause = (e.key().isEmpty() ? "" : e.key() + ": ") + e.getMessage() + ". " + e.suggestion();
            point = Point.unsolved(
                    index, e.isOutOfMemory() ? Point.Status.FAILED : Point.Status.INVALID, cause.strip());
        } catch (NotConvergedException e) {
            point = Point.unsolved(index, Point.Status.FAILED, String.valueOf(e.getMessage()));
        } catch (RuntimeException e) {
            point = Point.unsolved(index, Point.Status.FAILED, "A fault in spraycool itself: " + e);
        }
        deliver(point, models);
    }

    /** With nothing to heat, where the liquid lands is all there is to find. */
    private static boolean isSprayAlone(Case given) {
        return given.heater().isEmpty()
                && !given.nozzles().isEmpty()
                && given.sensorArray()
                        .filter(array -> array.temperature().isPresent())
                        .isEmpty();
    }

    private synchronized void deliver(Point point, List<ModelDescriptor> models) {
        sink.accept(point, models);
        progress.update("sweep", ++finished, total);
    }
}

package org.spraycool.base;

import java.util.Arrays;
import java.util.concurrent.ForkJoinTask;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A fixed team of threads for loops that last from microseconds to minutes. A multigrid cycle starts hundreds of such
 * loops, so idle threads spin briefly before they sleep. One thread at a time may call {@link #forEach}.
 */
public final class Workers implements AutoCloseable {
    private static final long SPIN_NANOS = 100_000;

    private final Thread[] helpers;
    private volatile @Nullable Job job;
    private volatile boolean closed;

    /** One share of a loop. */
    @FunctionalInterface
    public interface Task {
        /** Runs share {@code index} on the thread numbered {@code worker}, from 0 to {@code threads() - 1}. */
        void run(int index, int worker);
    }

    private Workers(int threads) {
        helpers = new Thread[threads - 1];
        Arrays.setAll(helpers, i -> start(() -> serve(i + 1), "spraycool-worker-" + (i + 1)));
    }

    /** A team of the given size, the calling thread included. A team of one starts no thread and may be shared. */
    public static Workers of(int threads) {
        if (threads < 1) {
            throw new IllegalArgumentException("threads must be at least 1, not " + threads);
        }
        return new Workers(threads);
    }

    public int threads() {
        return helpers.length + 1;
    }

    /** Runs shares 0 to {@code count - 1} in any order, returns when all are done, and rethrows the first failure. */
    public void forEach(int count, Task task) {
        if (helpers.length == 0 || count <= 1) {
            for (int index = 0; index < count; index++) {
                task.run(index, 0);
            }
            return;
        }
        Job current = new Job(count, task);
        job = current;
        for (Thread helper : helpers) {
            LockSupport.unpark(helper);
        }
        current.work(0);
        long since = System.nanoTime();
        while (current.finished.get() < count) {
            idle(since);
        }
        job = null;
        if (current.failure.get() instanceof RuntimeException exception) {
            throw exception;
        } else if (current.failure.get() instanceof Error error) {
            throw error;
        }
    }

    /**
     * Starts work that goes on beside the caller's own, and returns what waits for its result or rethrows its failure.
     * The work must not use this team. A team of one does it at once.
     */
    public <T> Supplier<T> beside(Supplier<T> work) {
        ForkJoinTask<T> task = ForkJoinTask.adapt(work::get);
        if (helpers.length == 0) {
            task.invoke();
        } else {
            start(task::quietlyInvoke, "spraycool-beside");
        }
        return task::join;
    }

    private static Thread start(Runnable work, String name) {
        Thread thread = new Thread(work, name);
        thread.setDaemon(true);
        thread.start();
        return thread;
    }

    private void serve(int worker) {
        long since = System.nanoTime();
        while (!closed) {
            Job current = job;
            if (current != null && current.next.get() < current.count) {
                current.work(worker);
                since = System.nanoTime();
            } else {
                idle(since);
            }
        }
    }

    private static void idle(long since) {
        if (System.nanoTime() - since < SPIN_NANOS) {
            Thread.onSpinWait();
        } else {
            LockSupport.park();
        }
    }

    @Override
    public void close() {
        closed = true;
        for (Thread helper : helpers) {
            LockSupport.unpark(helper);
        }
    }

    private static final class Job {
        private final int count;
        private final Task task;
        private final Thread caller = Thread.currentThread();
        private final AtomicInteger next = new AtomicInteger();
        private final AtomicInteger finished = new AtomicInteger();
        private final AtomicReference<@Nullable Throwable> failure = new AtomicReference<>();

        Job(int count, Task task) {
            this.count = count;
            this.task = task;
        }

        void work(int worker) {
            for (int index = next.getAndIncrement(); index < count; index = next.getAndIncrement()) {
                try {
                    if (failure.get() == null) {
                        task.run(index, worker);
                    }
                } catch (RuntimeException | Error e) {
                    failure.compareAndSet(null, e);
                }
                if (finished.incrementAndGet() == count && worker != 0) {
                    LockSupport.unpark(caller);
                }
            }
        }
    }
}

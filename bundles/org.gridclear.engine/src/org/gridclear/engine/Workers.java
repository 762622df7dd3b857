package org.gridclear.engine;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.Nullable;
import org.gridclear.solver.Threads;

/**
 * Threads for work that does not depend on other work. Results come in the order asked, whatever their number.
 *
 * <p>A task may itself ask for tasks. The thread that asks works through them, and others join in while fewer than the
 * allowed number are at work. So no task ever waits for a thread, and nesting cannot deadlock.
 */
public final class Workers implements Threads, AutoCloseable {
    /** The tasks of one call. Its fields are guarded by the workers. */
    private final class Batch<T> {
        private final IntFunction<T> task;
        private final List<@Nullable T> results;
        private int next;
        private int working = 1;
        private int firstFailed = Integer.MAX_VALUE;
        private @Nullable Throwable failure;

        Batch(int count, IntFunction<T> task) {
            this.task = task;
            results = new ArrayList<>(Collections.<@Nullable T>nCopies(count, null));
        }

        boolean hasMore() {
            return failure == null && next < results.size();
        }

        void workFrom(int first) {
            for (int k = first; k >= 0; k = claim()) {
                try {
                    T result = task.apply(k);
                    synchronized (Workers.this) {
                        results.set(k, result);
                    }
                } catch (RuntimeException | Error e) {
                    fail(k, e);
                }
            }
        }

        private void fail(int k, Throwable cause) {
            synchronized (Workers.this) {
                if (k < firstFailed) {
                    firstFailed = k;
                    failure = cause;
                }
            }
        }

        /** The next task, or -1 as the thread leaves. The last to leave hands its place back to the one that asked. */
        private int claim() {
            synchronized (Workers.this) {
                if (hasMore()) {
                    return next++;
                }
                if (--working == 0) {
                    open.remove(this);
                    Workers.this.notifyAll();
                } else {
                    spare++;
                    recruit();
                }
                return -1;
            }
        }
    }

    private final int threads;
    private final ExecutorService pool;

    /** The outermost first, since large pieces of work lose the least time in waiting for each other. */
    private final List<Batch<?>> open = new ArrayList<>();

    private int spare;

    /** The number includes the one thread that calls from outside. */
    public Workers(int threads) {
        this.threads = threads;
        spare = threads - 1;
        pool = Executors.newCachedThreadPool(work -> {
            Thread thread = new Thread(work, "gridclear-worker");
            thread.setDaemon(true);
            return thread;
        });
    }

    int threads() {
        return threads;
    }

    /** Starts the tasks in their order, and none after one has failed. Throws what the first of them to fail threw. */
    @Override
    public <T> List<T> map(int count, IntFunction<T> task) {
        if (threads == 1 || count <= 1) {
            return IntStream.range(0, count).mapToObj(task).toList();
        }
        Batch<T> batch = new Batch<>(count, task);
        synchronized (this) {
            batch.next = 1;
            open.add(batch);
            recruit();
        }
        batch.workFrom(0);
        awaitEnd(batch);
        if (batch.failure instanceof RuntimeException cause) {
            throw cause;
        }
        if (batch.failure instanceof Error cause) {
            throw cause;
        }
        return batch.results.stream().<T>map(Objects::requireNonNull).toList();
    }

    /** No batch has more tasks under way than there are threads, which bounds the memory that they hold. */
    private void recruit() {
        for (Batch<?> batch : open) {
            while (spare > 0 && batch.hasMore() && batch.working < threads) {
                int first = batch.next++;
                spare--;
                batch.working++;
                pool.execute(() -> batch.workFrom(first));
            }
        }
    }

    private synchronized void awaitEnd(Batch<?> batch) {
        boolean interrupted = false;
        while (batch.working > 0) {
            try {
                wait();
            } catch (InterruptedException e) {
                interrupted = true;
            }
        }
        if (interrupted) {
            Thread.currentThread().interrupt();
        }
    }

    @Override
    public void close() {
        pool.shutdown();
    }
}

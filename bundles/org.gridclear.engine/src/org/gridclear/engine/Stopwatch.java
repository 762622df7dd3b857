package org.gridclear.engine;

import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.atomic.LongAdder;
import java.util.function.Supplier;
import org.eclipse.jdt.annotation.Nullable;

/** Adds up the wall time of one phase of a run. Safe for use by several threads. */
public final class Stopwatch {
    /** For each thread of the process that is in a shared phase, the innermost one. */
    private static final Map<Thread, Stopwatch> RUNNING = new HashMap<>();

    private static long lastSwitch;

    private final LongAdder nanoseconds = new LongAdder();
    private final boolean shared;

    /** For a phase that counts in full, whatever else goes on within it or beside it. */
    public Stopwatch() {
        this(false);
    }

    private Stopwatch(boolean shared) {
        this.shared = shared;
    }

    /**
     * For a phase in which a thread works and never waits for others. Each moment is divided equally among the threads
     * that are in such phases, and goes to the innermost of each. So all these phases, of all runs, add up to no more
     * than the wall time of the process.
     */
    public static Stopwatch shared() {
        return new Stopwatch(true);
    }

    public <T> T time(Supplier<T> work) {
        long start = System.nanoTime();
        Stopwatch outer = shared ? switchTo(this) : null;
        try {
            return work.get();
        } finally {
            if (shared) {
                switchTo(outer);
            } else {
                nanoseconds.add(System.nanoTime() - start);
            }
        }
    }

    /** Returns the phase that the thread was in. */
    private static synchronized @Nullable Stopwatch switchTo(@Nullable Stopwatch next) {
        long now = System.nanoTime();
        for (Stopwatch each : RUNNING.values()) {
            each.nanoseconds.add((now - lastSwitch) / RUNNING.size());
        }
        lastSwitch = now;
        return next == null ? RUNNING.remove(Thread.currentThread()) : RUNNING.put(Thread.currentThread(), next);
    }

    public void run(Runnable work) {
        time(() -> {
            work.run();
            return work;
        });
    }

    public double seconds() {
        return nanoseconds.sum() / 1e9;
    }
}

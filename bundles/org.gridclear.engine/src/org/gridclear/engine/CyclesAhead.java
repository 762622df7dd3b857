package org.gridclear.engine;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.function.Supplier;

/**
 * Hands out the clearings of cycles in their order. Where those do not depend on each other, it makes several at once.
 * A failure waits for its cycle's turn, so the cycles before it are kept as on one thread.
 */
final class CyclesAhead<T> {
    /** So that no thread idles for long while the last of a batch is cleared. */
    private static final int EACH_THREAD = 4;

    private final Workers workers;
    private final int last;
    private final int batch;
    private final Map<Integer, Supplier<T>> ready = new HashMap<>();

    /** @param last the number of the last cycle that may be asked for */
    CyclesAhead(Workers workers, boolean independent, int last) {
        this.workers = workers;
        this.last = last;
        batch = independent && workers.threads() > 1 ? EACH_THREAD * workers.threads() : 1;
    }

    /** What the function gives for a cycle. It may be called for later ones too, on other threads. */
    T get(int number, IntFunction<T> clear) {
        if (!ready.containsKey(number)) {
            List<Supplier<T>> made = workers.map(Math.min(batch, last - number + 1), k -> outcome(number + k, clear));
            for (int k = 0; k < made.size(); k++) {
                ready.put(number + k, made.get(k));
            }
        }
        return ready.remove(number).get();
    }

    private Supplier<T> outcome(int number, IntFunction<T> clear) {
        try {
            T cleared = clear.apply(number);
            return () -> cleared;
        } catch (RuntimeException e) {
            return () -> {
                throw e;
            };
        }
    }
}

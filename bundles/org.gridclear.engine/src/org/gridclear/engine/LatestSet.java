package org.gridclear.engine;

import java.lang.ref.WeakReference;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicReference;
import org.eclipse.jdt.annotation.Nullable;

/**
 * The sets that were made for whole runs of a study, which its other designs at the same point need not make again. It
 * holds on to the latest alone, and knows the others for as long as a run holds them. Safe for use by several threads.
 */
public final class LatestSet {
    /** The set of one point. */
    private static final class Slot {
        private WeakReference<@Nullable MadeSet> made = new WeakReference<>(null);
    }

    private final Map<Integer, Slot> points = new ConcurrentHashMap<>();
    private final AtomicReference<@Nullable MadeSet> latest = new AtomicReference<>();

    MadeSet of(Job job) {
        Slot slot = points.computeIfAbsent(job.point(), point -> new Slot());
        synchronized (slot) {
            MadeSet known = slot.made.get();
            if (known == null) {
                latest.set(null);
                MadeSet whole = MadeSet.of(job);
                known = new MadeSet(
                        whole.periods(),
                        whole.participants(),
                        whole.names(),
                        whole.scenarios(),
                        Optional.empty(),
                        whole.reduction(),
                        whole.fits());
                slot.made = new WeakReference<>(known);
                latest.set(known);
            }
            return known;
        }
    }
}

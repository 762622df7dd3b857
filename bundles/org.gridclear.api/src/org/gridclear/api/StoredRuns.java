package org.gridclear.api;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.eclipse.emf.common.notify.impl.AdapterImpl;
import org.gridclear.engine.Build;
import org.gridclear.model.market.Cycle;
import org.gridclear.model.market.ModelFile;
import org.gridclear.model.market.Results;
import org.gridclear.model.market.Run;
import org.gridclear.model.market.Status;
import org.gridclear.model.market.Verdict;
import org.gridclear.model.results.RunStore;

/**
 * The runs of an output folder that need not be solved again. New ones wait on the adapters of their results, and take
 * the place of the earlier ones once those results are written. Trouble with the folder costs only their reuse.
 */
final class StoredRuns extends AdapterImpl {
    /** What another build stored is not taken. */
    static final String BUILD = Build.of(StoredRuns.class);

    private static final String EXPLAINED = "explained";

    /** @param explained whether they were asked to explain their most telling results */
    record Found(List<Run> runs, boolean explained) {}

    private final Path folder;
    private final RunStore store;
    private final Consumer<String> progress;
    private final Map<String, byte[]> waiting = new HashMap<>();
    private final Set<String> current = new HashSet<>();
    private boolean warned;

    StoredRuns(Path folder, ModelFile root, Consumer<String> progress) {
        this.folder = folder.toAbsolutePath().normalize();
        store = new RunStore(folder, root);
        this.progress = progress;
    }

    /** Follows the writing of results. It does nothing unless they were made for that folder. */
    static void written(Results results, Path folder) {
        for (Object adapter : results.eAdapters()) {
            if (adapter instanceof StoredRuns stored
                    && stored.folder.equals(folder.toAbsolutePath().normalize())) {
                stored.replaceEarlier();
            }
        }
    }

    boolean isNew() {
        return store.isNew();
    }

    /** Makes the first {@link #keep} quicker. Any thread may call it. */
    void prepare() {
        store.prepare();
    }

    Optional<Found> find(String key) {
        return store.load(key)
                .map(entry -> new Found(entry.runs(), entry.label().equals(EXPLAINED)));
    }

    /**
     * Takes runs as they are now, unless one failed or the clock may have had a say in it.
     *
     * @param limit the seconds that each search had
     */
    void keep(String key, Found found, double limit) {
        if (found.runs().stream()
                .allMatch(run -> run.getAudit() == Verdict.PASSED && isFinal(run, limit) && !cites(run))) {
            try {
                waiting.put(key, store.pack(key, new RunStore.Entry(found.explained() ? EXPLAINED : "", found.runs())));
                current.add(key);
            } catch (IOException e) {
                warn(e);
            }
        }
    }

    /** Holds on to a key's runs as they are stored. */
    void leave(String key) {
        current.add(key);
    }

    /** Stores the span of a split run at once, and until results are written, so that a run that is cut off can resume. */
    void keepSpan(String key, Run span, double limit) {
        if (isFinal(span, limit) && span.getCycles().stream().noneMatch(Cycle::isStopped)) {
            try {
                store.save(key, store.pack(key, new RunStore.Entry("", List.of(span))));
            } catch (IOException e) {
                warn(e);
            }
        }
    }

    /** Gives a run that has just got another key the cycles that it had under its former one. */
    void carryCycles(String formerKey, Run run) {
        try {
            store.copyCycles(formerKey, run);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private void replaceEarlier() {
        try {
            store.keepOnly(current);
            for (Map.Entry<String, byte[]> each : waiting.entrySet()) {
                store.save(each.getKey(), each.getValue());
            }
        } catch (IOException e) {
            warn(e);
        }
    }

    /** The status does not tell whether a limit stopped the work on a score or an explanation. */
    private static boolean isFinal(Run run, double limit) {
        boolean more = Seconds.of(run, "score") > 0 || !run.getExplanations().isEmpty();
        return run.getStatus() == Status.OPTIMAL && (!more || Seconds.of(run, "total") < limit);
    }

    /** Lines in files move while a key stays the same. */
    private static boolean cites(Run run) {
        return run.getExplanations().stream()
                .flatMap(explanation -> explanation.getReasons().stream())
                .anyMatch(reason ->
                        reason.getSource() != null && !reason.getSource().isEmpty());
    }

    private void warn(IOException cause) {
        if (!warned) {
            progress.accept("Runs cannot be stored for reuse, so they will be solved again: " + cause.getMessage());
        }
        warned = true;
    }
}

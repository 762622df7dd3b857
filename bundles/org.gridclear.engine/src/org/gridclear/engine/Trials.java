package org.gridclear.engine;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.ObjIntConsumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.gridclear.model.market.Run;

/** Makes many trials on all threads, holding only a few at a time, and gathers what the auditor objects to in them. */
final class Trials {
    private static final int BATCH = 64;
    private static final int MOST_OBJECTIONS = 20;

    private final Workers workers;
    private final Journal journal;
    private final List<String> objections = new ArrayList<>();
    private int failed;
    private long batches;
    private String basis = "";

    Trials(Workers workers, Journal journal) {
        this.workers = workers;
        this.journal = journal;
    }

    /** The trials from now on may rest on these decisions. */
    void restOn(FixedDecisions decisions) {
        if (journal instanceof SharingJournal) {
            basis = Basis.of(basis, decisions);
        }
    }

    /** The run has no more to make. */
    void finish() {
        if (journal instanceof SharingJournal sharing) {
            sharing.allTried();
        }
    }

    /**
     * The receiver gets the trials in their order, on the calling thread; or none, if this process only assists.
     *
     * @param name what an objection calls each
     * @param prepare is called for each in their order, and gives the work that any thread may do
     */
    void make(int count, IntFunction<String> name, IntFunction<Supplier<Run>> prepare, ObjIntConsumer<Run> receiver) {
        int size = batchSize(count);
        for (int done = 0; done < count; done += size) {
            int first = done;
            List<Supplier<Run>> work = IntStream.range(first, Math.min(count, first + size))
                    .mapToObj(prepare)
                    .toList();
            List<Run> batch = make(first, work);
            for (int k = 0; k < batch.size(); k++) {
                note(name.apply(first + k), batch.get(k));
                receiver.accept(batch.get(k), first + k);
            }
            journal.tried(first + work.size(), count);
        }
    }

    /** Processes share the outcomes evenly only if there are many batches, and all threads need work in each. */
    private int batchSize(int count) {
        return journal instanceof SharingJournal
                ? workers.threads() * Math.max(1, Math.min(BATCH / 2, count / BATCH / workers.threads()))
                : Math.max(BATCH, 8 * workers.threads());
    }

    private List<Run> make(int first, List<Supplier<Run>> work) {
        Supplier<List<Run>> here = () -> workers.map(work.size(), k -> {
            Run trial = work.get(k).get();
            trial.getAccounts().clear();
            return trial;
        });
        return journal instanceof SharingJournal sharing
                ? sharing.share(new SharingJournal.Share(batches++, first, work.size(), basis), here)
                        .orElse(List.of())
                : here.get();
    }

    private void note(String name, Run trial) {
        failed += trial.getObjections().isEmpty() ? 0 : 1;
        trial.getObjections().stream()
                .limit(MOST_OBJECTIONS - objections.size())
                .forEach(objection -> objections.add(name + ": " + objection));
    }

    List<String> objections() {
        List<String> all = new ArrayList<>(objections);
        if (all.size() == MOST_OBJECTIONS) {
            all.add(failed + " tried outcomes fail the audit in all");
        }
        return all;
    }
}

package org.gridclear.engine;

import java.io.Serializable;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.gridclear.model.market.Run;

/**
 * The journal of a run whose outcomes are tried by several processes. Each clears the run for itself, and all come to
 * the same batches in the same order. One of them makes the run, and the others assist it.
 */
public interface SharingJournal extends Journal {
    /**
     * A batch of trials. Equal shares of a run give equal trials.
     *
     * @param number its place among all batches of the run, from 0
     * @param first the place of its first outcome in their series
     * @param basis a digest of the decisions that the outcomes meet, and of all before them
     */
    record Share(long number, int first, int count, String basis) implements Serializable {}

    /** The trials of a batch, from the work given or from another process. An assistant gets none. */
    Optional<List<Run>> share(Share share, Supplier<List<Run>> work);

    /** The run has no more outcomes to try. */
    void allTried();
}

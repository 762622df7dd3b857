package org.gridclear.engine;

import java.util.List;
import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;
import org.gridclear.model.market.Cycle;
import org.gridclear.model.market.Run;

/** Takes each cycle of a run as it finishes, and may know those of an earlier attempt. */
public interface Journal {
    /** Names the run before its first cycle, by setting its key. */
    void begin(Run run, int cycles);

    /** The cycle as an unfinished earlier attempt left it, or null. */
    @Nullable
    Cycle resume(Run run, int number);

    /** The cycle has been audited. It is fresh unless {@link #resume} gave it. */
    void keep(Run run, Cycle cycle, boolean fresh);

    /** So many outcomes of a series have been tried against fixed decisions. */
    void tried(int done, int count);

    /** The cycles that warmed up a span, if one starts with the cycle that {@link #resume} has just given. */
    default List<Cycle> warmUp() {
        return List.of();
    }

    /** How the run was split, if its cycles are those of saved results. */
    default Optional<Splitting> splitting() {
        return Optional.empty();
    }
}

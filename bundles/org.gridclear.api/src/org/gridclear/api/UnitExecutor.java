package org.gridclear.api;

import java.util.List;
import org.gridclear.model.market.Run;
import org.gridclear.model.source.BadInputException;

/** Has the units of a {@link Workload} done, here or elsewhere. The results do not depend on where. */
interface UnitExecutor {
    /**
     * For each unit in their order, what {@link Workload#make} gives, on the elements of the caller's model. Throws what
     * the first of them to fail threw. No two may be the same run under other names, since they would save the same files.
     */
    List<List<Run>> make(List<WorkUnit> units) throws BadInputException;
}

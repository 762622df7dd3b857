package org.gridclear.api;

import java.io.Serializable;

/**
 * A piece of work that depends on no other. It means the same to every {@link Workload} of the same model and options,
 * in any process.
 *
 * @param run the place among the runs that were asked for, from 0. Each is a study under a design at a parameter point
 * @param span which span of the run's cycles it is, from 1; 0 for the whole run
 */
record WorkUnit(int run, int span) implements Serializable {
    static WorkUnit whole(int run) {
        return new WorkUnit(run, 0);
    }
}

package org.gridclear.solver;

/** How a solve ended. */
public enum Ending {
    OPTIMAL,
    /** The time ran out with a solution in hand. */
    FEASIBLE,
    INFEASIBLE,
    UNBOUNDED,
    /** The time ran out without a solution. */
    STOPPED;

    public boolean hasSolution() {
        return this == OPTIMAL || this == FEASIBLE;
    }
}

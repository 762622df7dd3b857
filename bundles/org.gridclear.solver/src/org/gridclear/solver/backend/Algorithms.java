package org.gridclear.solver.backend;

import org.eclipse.jdt.annotation.Nullable;
import org.gridclear.program.Program;

/** What a back end offers. No method reads quadratic costs. */
public interface Algorithms {
    /** The release of OR-Tools that holds every back end. */
    String OR_TOOLS = "9.15.6755";

    /** Loads a program without its whole-number conditions. A back end may ignore the starting basis. */
    Simplex load(Program program, @Nullable Basis start);

    /**
     * Searches over the whole-number columns until the relative gap is proven or the time is up.
     *
     * @param start a solution to begin with, or empty
     */
    Incumbent search(Program program, double[] start, double gap, double seconds);

    /** As {@link #load}, for many trials of other bounds. A later verdict that there is no solution may be wrong. */
    default Simplex loadForTrials(Program program) {
        return load(program, null);
    }

    /**
     * As {@link #search}, but only for a good solution. It may end after an effort that does not depend on the clock.
     *
     * @param gap that of the search which this one serves
     * @param lowEnough an objective at which it may end
     */
    default Incumbent explore(Program program, double[] start, double gap, double lowEnough, double seconds) {
        return search(program, start, gap / 2, seconds);
    }
}

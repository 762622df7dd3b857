package org.gridclear.solver;

import java.util.Locale;

/** Which solvers of OR-Tools do the work. */
public enum BackEnd {
    /** HiGHS where its library loads, and otherwise CLP with SCIP. */
    AUTO,
    /** The HiGHS library, called directly. */
    HIGHS,
    /** Through the Java API of OR-Tools: CLP, with SCIP for whole-number decisions. */
    CLP;

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}

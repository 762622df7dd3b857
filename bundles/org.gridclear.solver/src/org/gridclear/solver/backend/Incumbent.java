package org.gridclear.solver.backend;

import org.gridclear.solver.Ending;

/**
 * The best solution that a search over whole numbers found.
 *
 * @param values empty unless the search ended with a solution
 * @param bound no solution has a lower objective
 */
public record Incumbent(Ending ending, double[] values, double bound) {
    public static Incumbent none(Ending ending) {
        return new Incumbent(ending, new double[0], Double.NEGATIVE_INFINITY);
    }
}

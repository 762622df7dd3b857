package org.gridclear.solver;

/**
 * How to solve.
 *
 * @param plain whether to ignore a program's hints and leave everything to the back end
 * @param gap the relative gap at which a search over whole numbers may stop
 * @param seconds how long each search may take; infinite for no limit. The rules for ties and prices run to their end.
 */
public record SolverSettings(BackEnd backEnd, boolean plain, double gap, double seconds) {
    public static SolverSettings on(BackEnd backEnd) {
        return new SolverSettings(backEnd, false, 0, Double.POSITIVE_INFINITY);
    }
}

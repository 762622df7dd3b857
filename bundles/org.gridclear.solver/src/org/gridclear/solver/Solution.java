package org.gridclear.solver;

/**
 * What a solve gave. The arrays are empty without a solution, and are not to be changed.
 *
 * @param gap how far the objective may lie above the optimum, relative to its size
 * @param duals for each row, the rise of the objective for each unit that its bounds rise; with whole numbers, those
 *     of the program in which they are fixed
 * @param reducedCosts for each column, its marginal cost less what the duals pay for it
 */
public record Solution(
        Ending ending, double objective, double gap, double[] values, double[] duals, double[] reducedCosts) {
    static Solution none(Ending ending) {
        return new Solution(ending, Double.NaN, Double.NaN, new double[0], new double[0], new double[0]);
    }
}

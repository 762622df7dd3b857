package org.gridclear.solver.periods;

/**
 * What one unit can do in one step. The arrays with an entry for each move are in the order of the states moved from.
 *
 * @param binaries the unit's columns that the step decides
 * @param seen its columns, of this step or earlier ones, on which the step's blocks depend
 * @param patterns the values that those can have together, one bit for each
 * @param first for each state, its first move; and last the number of moves
 * @param choice for each move, the values of the binaries, one bit for each
 * @param pattern for each move, the place of its pattern
 * @param to for each move, the state that it leads to
 */
record Moves(
        int[] binaries, int[] seen, int[] patterns, int[] first, int[] choice, int[] pattern, int[] to, double[] cost) {
    int stateCount() {
        return first.length - 1;
    }

    /** Gives columns the values of one bit each. */
    static void write(int[] columns, int bits, double[] values) {
        for (int k = 0; k < columns.length; k++) {
            values[columns[k]] = bits >> k & 1;
        }
    }
}

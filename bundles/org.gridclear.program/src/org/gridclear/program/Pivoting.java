package org.gridclear.program;

import java.util.Arrays;
import java.util.List;
import org.eclipse.jdt.annotation.Nullable;
import org.gridclear.program.SparseLu.Entries;
import org.gridclear.program.SparseLu.Triangle;

/**
 * Gaussian elimination of a sparse square matrix. Pivots are single entries of a row where there are any, and otherwise
 * lie in a column with the fewest entries, which keeps the factors of a power network sparse.
 */
final class Pivoting {
    private static final double PIVOT_SHARE = 0.1;
    private static final double ZERO = 1e-13;

    /** The rows that are left, and for each column those in which it has an entry. */
    private final Entries[] rows;

    private final Entries[] patterns;
    private final Entries singleRows = new Entries();
    private final int[] slot;

    /** The columns that are left, in one ring for each size. The head of a ring comes after all columns. */
    private final int[] next;

    private final int[] previous;
    private int smallest;

    private final int[] pivotRows;
    private final int[] pivotColumns;
    private final double[] pivots;
    private final Entries lower = new Entries();
    private final Entries upper = new Entries();
    private final int[] lowerStart;
    private final int[] upperStart;
    private int steps;

    Pivoting(List<Entries> matrix) {
        int size = matrix.size();
        rows = matrix.toArray(new Entries[size]);
        patterns = new Entries[size];
        slot = new int[size];
        next = new int[2 * size + 1];
        Arrays.setAll(next, k -> k);
        previous = next.clone();
        pivotRows = new int[size];
        pivotColumns = new int[size];
        pivots = new double[size];
        lowerStart = new int[size + 1];
        upperStart = new int[size + 1];
        Arrays.setAll(patterns, j -> new Entries());
        for (int i = 0; i < size; i++) {
            for (int k = 0; k < rows[i].size; k++) {
                patterns[rows[i].index[k]].add(i, 0);
            }
            noteRow(i);
        }
        for (int j = 0; j < size; j++) {
            noteColumn(j);
        }
    }

    /** Null if the matrix is singular. */
    @Nullable
    SparseLu factors() {
        while (steps < rows.length) {
            if (!pivot()) {
                return null;
            }
        }
        return new SparseLu(
                pivotRows,
                pivotColumns,
                pivots,
                inSteps(lowerStart, lower, pivotRows),
                inSteps(upperStart, upper, pivotColumns));
    }

    private static Triangle inSteps(int[] start, Entries entries, int[] order) {
        int[] stepOf = SparseLu.inverse(order);
        int[] targets = entries.indices();
        for (int k = 0; k < targets.length; k++) {
            targets[k] = stepOf[targets[k]];
        }
        return new Triangle(start, targets, entries.values());
    }

    private void noteRow(int row) {
        if (rows[row].size == 1) {
            singleRows.add(row, 0);
        }
    }

    private void noteColumn(int column) {
        unlink(column);
        int head = rows.length + patterns[column].size;
        next[column] = head;
        previous[column] = previous[head];
        next[previous[head]] = column;
        previous[head] = column;
        smallest = Math.min(smallest, patterns[column].size);
    }

    private void unlink(int column) {
        next[previous[column]] = next[column];
        previous[next[column]] = previous[column];
    }

    private boolean pivot() {
        while (singleRows.size > 0) {
            int row = singleRows.index[--singleRows.size];
            if (rows[row].size == 1) {
                return eliminate(row, rows[row].index[0]);
            }
        }
        while (next[rows.length + smallest] >= rows.length) {
            smallest++;
        }
        int column = next[rows.length + smallest];
        Entries pattern = patterns[column];
        double largest = 0;
        for (int k = 0; k < pattern.size; k++) {
            Entries row = rows[pattern.index[k]];
            pattern.value[k] = Math.abs(row.value[row.find(column)]);
            largest = Math.max(largest, pattern.value[k]);
        }
        int best = -1;
        for (int k = 0; k < pattern.size; k++) {
            boolean shorter = best < 0 || rows[pattern.index[k]].size < rows[best].size;
            if (shorter && isStable(pattern.value[k], largest, rows[pattern.index[k]])) {
                best = pattern.index[k];
            }
        }
        return best >= 0 && eliminate(best, column);
    }

    /** Entries cannot grow much if a pivot is large in its column, nor if it is large in its row. */
    private static boolean isStable(double pivot, double largestInColumn, Entries row) {
        if (pivot >= PIVOT_SHARE * largestInColumn) {
            return true;
        }
        for (int k = 0; k < row.size; k++) {
            if (pivot < PIVOT_SHARE * Math.abs(row.value[k])) {
                return false;
            }
        }
        return pivot >= ZERO;
    }

    private boolean eliminate(int row, int column) {
        Entries rest = rows[row];
        double pivot = rest.remove(column);
        if (Math.abs(pivot) < ZERO) {
            return false;
        }
        unlink(column);
        Entries pattern = patterns[column];
        for (int k = 0; k < pattern.size; k++) {
            int other = pattern.index[k];
            if (other != row) {
                double multiple = rows[other].remove(column) / pivot;
                lower.add(other, multiple);
                subtract(other, multiple, rest);
                noteRow(other);
            }
        }
        for (int k = 0; k < rest.size; k++) {
            upper.add(rest.index[k], rest.value[k] / pivot);
            patterns[rest.index[k]].remove(row);
            noteColumn(rest.index[k]);
        }
        rest.size = 0;
        pivotRows[steps] = row;
        pivotColumns[steps] = column;
        pivots[steps++] = pivot;
        lowerStart[steps] = lower.size;
        upperStart[steps] = upper.size;
        return true;
    }

    private void subtract(int target, double multiple, Entries source) {
        Entries row = rows[target];
        for (int k = 0; k < row.size && source.size > 0; k++) {
            slot[row.index[k]] = k;
        }
        for (int k = 0; k < source.size; k++) {
            int column = source.index[k];
            if (slot[column] < row.size && row.index[slot[column]] == column) {
                row.value[slot[column]] -= multiple * source.value[k];
            } else {
                row.add(column, -multiple * source.value[k]);
                patterns[column].add(target, 0);
            }
        }
    }
}

package org.gridclear.program;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.PriorityQueue;
import org.eclipse.jdt.annotation.Nullable;

/**
 * The LU factors of a sparse square matrix. Pivots are single entries of a row where there are any, and otherwise lie
 * in a column with the fewest entries, which keeps the factors of a power network sparse.
 */
public final class SparseLu {
    private static final double PIVOT_SHARE = 0.1;
    private static final double ZERO = 1e-13;

    /** A sparse vector that grows in place. */
    public static final class Entries {
        private int[] index = new int[4];
        private double[] value = new double[4];
        private int size;

        public void add(int at, double number) {
            if (size == index.length) {
                index = Arrays.copyOf(index, 2 * size);
                value = Arrays.copyOf(value, 2 * size);
            }
            index[size] = at;
            value[size++] = number;
        }

        private int find(int at) {
            int k = 0;
            while (index[k] != at) {
                k++;
            }
            return k;
        }

        private double remove(int at) {
            int k = find(at);
            double number = value[k];
            index[k] = index[--size];
            value[k] = value[size];
            return number;
        }

        private double dot(double[] dense) {
            double sum = 0;
            for (int k = 0; k < size; k++) {
                sum += value[k] * dense[index[k]];
            }
            return sum;
        }

        private void subtractFrom(double[] dense, double factor) {
            for (int k = 0; k < size && factor != 0; k++) {
                dense[index[k]] -= factor * value[k];
            }
        }
    }

    /** One elimination: the multiples of the pivot row taken from other rows, and the rest of that row. */
    private record Step(int row, int column, double pivot, Entries multiples, Entries rest) {}

    private final List<Step> steps = new ArrayList<>();
    private final List<Entries> rows;
    private final List<Entries> patterns = new ArrayList<>();
    private final PriorityQueue<Long> columnsBySize = new PriorityQueue<>();
    private final Deque<Integer> singleRows = new ArrayDeque<>();
    private final boolean[] rowDone;
    private final boolean[] columnDone;
    private final int[] slot;

    private SparseLu(List<Entries> rows) {
        this.rows = rows;
        rowDone = new boolean[rows.size()];
        columnDone = new boolean[rows.size()];
        slot = new int[rows.size()];
        rows.forEach(row -> patterns.add(new Entries()));
        for (int i = 0; i < rows.size(); i++) {
            for (int k = 0; k < rows.get(i).size; k++) {
                patterns.get(rows.get(i).index[k]).add(i, 0);
            }
            noteRow(i);
        }
        for (int j = 0; j < rows.size(); j++) {
            noteColumn(j);
        }
    }

    /** Factors the matrix with these rows, which it uses up. Null if the matrix is singular. */
    public static @Nullable SparseLu of(List<Entries> rows) {
        SparseLu factors = new SparseLu(rows);
        while (factors.steps.size() < rows.size()) {
            if (!factors.pivot()) {
                return null;
            }
        }
        return factors;
    }

    private void noteRow(int row) {
        if (rows.get(row).size == 1) {
            singleRows.push(row);
        }
    }

    private void noteColumn(int column) {
        columnsBySize.add((long) patterns.get(column).size << Integer.SIZE | column);
    }

    private boolean pivot() {
        while (!singleRows.isEmpty()) {
            int row = singleRows.pop();
            if (!rowDone[row] && rows.get(row).size == 1) {
                return eliminate(row, rows.get(row).index[0]);
            }
        }
        long next = columnsBySize.remove();
        while (columnDone[(int) next] || patterns.get((int) next).size != next >> Integer.SIZE) {
            next = columnsBySize.remove();
        }
        int column = (int) next;
        Entries pattern = patterns.get(column);
        double largest = 0;
        for (int k = 0; k < pattern.size; k++) {
            Entries row = rows.get(pattern.index[k]);
            pattern.value[k] = Math.abs(row.value[row.find(column)]);
            largest = Math.max(largest, pattern.value[k]);
        }
        int best = -1;
        for (int k = 0; k < pattern.size; k++) {
            boolean shorter = best < 0 || rows.get(pattern.index[k]).size < rows.get(best).size;
            if (shorter && pattern.value[k] >= PIVOT_SHARE * largest) {
                best = pattern.index[k];
            }
        }
        return best >= 0 && eliminate(best, column);
    }

    private boolean eliminate(int row, int column) {
        Entries rest = rows.get(row);
        double pivot = rest.remove(column);
        if (Math.abs(pivot) < ZERO) {
            return false;
        }
        rowDone[row] = true;
        columnDone[column] = true;
        Entries multiples = new Entries();
        Entries pattern = patterns.get(column);
        for (int k = 0; k < pattern.size; k++) {
            int other = pattern.index[k];
            if (other != row) {
                double multiple = rows.get(other).remove(column) / pivot;
                multiples.add(other, multiple);
                subtract(other, multiple, rest);
                noteRow(other);
            }
        }
        for (int k = 0; k < rest.size; k++) {
            patterns.get(rest.index[k]).remove(row);
            noteColumn(rest.index[k]);
        }
        steps.add(new Step(row, column, pivot, multiples, rest));
        return true;
    }

    private void subtract(int target, double multiple, Entries source) {
        Entries row = rows.get(target);
        for (int k = 0; k < row.size && source.size > 0; k++) {
            slot[row.index[k]] = k;
        }
        for (int k = 0; k < source.size; k++) {
            int column = source.index[k];
            if (slot[column] < row.size && row.index[slot[column]] == column) {
                row.value[slot[column]] -= multiple * source.value[k];
            } else {
                row.add(column, -multiple * source.value[k]);
                patterns.get(column).add(target, 0);
            }
        }
    }

    /** The x with {@code A x = right}. Overwrites its argument. */
    public double[] solve(double[] right) {
        for (Step step : steps) {
            step.multiples.subtractFrom(right, right[step.row]);
        }
        double[] x = new double[right.length];
        for (int k = steps.size() - 1; k >= 0; k--) {
            Step step = steps.get(k);
            x[step.column] = (right[step.row] - step.rest.dot(x)) / step.pivot;
        }
        return x;
    }

    /** The y with {@code y A = right}. Overwrites its argument. */
    public double[] solveTransposed(double[] right) {
        double[] y = new double[right.length];
        for (Step step : steps) {
            y[step.row] = right[step.column] / step.pivot;
            step.rest.subtractFrom(right, y[step.row]);
        }
        for (int k = steps.size() - 1; k >= 0; k--) {
            Step step = steps.get(k);
            y[step.row] -= step.multiples.dot(y);
        }
        return y;
    }
}

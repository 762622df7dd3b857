package org.gridclear.program;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.eclipse.jdt.annotation.Nullable;

/** The LU factors of a sparse square matrix. Safe for use by several threads. */
public final class SparseLu {
    /** A sparse vector that grows in place. */
    public static final class Entries {
        int[] index = new int[4];
        double[] value = new double[4];
        int size;

        public void add(int at, double number) {
            if (size == index.length) {
                index = Arrays.copyOf(index, 2 * size);
                value = Arrays.copyOf(value, 2 * size);
            }
            index[size] = at;
            value[size++] = number;
        }

        public int size() {
            return size;
        }

        public int index(int entry) {
            return index[entry];
        }

        public double value(int entry) {
            return value[entry];
        }

        public int[] indices() {
            return Arrays.copyOf(index, size);
        }

        public double[] values() {
            return Arrays.copyOf(value, size);
        }

        int find(int at) {
            int k = 0;
            while (index[k] != at) {
                k++;
            }
            return k;
        }

        double remove(int at) {
            int k = find(at);
            double number = value[k];
            index[k] = index[--size];
            value[k] = value[size];
            return number;
        }
    }

    /** A triangle with ones on its diagonal: for each step, the multiples of its value that other steps lose. */
    record Triangle(int[] start, int[] step, double[] multiple) {
        Triangle transposed() {
            int[] starts = new int[start.length];
            for (int target : step) {
                starts[target + 1]++;
            }
            for (int s = 1; s < starts.length; s++) {
                starts[s] += starts[s - 1];
            }
            int[] next = starts.clone();
            int[] steps = new int[step.length];
            double[] multiples = new double[step.length];
            for (int s = 0; s + 1 < start.length; s++) {
                for (int k = start[s]; k < start[s + 1]; k++) {
                    steps[next[step[k]]] = s;
                    multiples[next[step[k]]++] = multiple[k];
                }
            }
            return new Triangle(starts, steps, multiples);
        }

        private void pass(int from, double[] work) {
            double number = work[from];
            for (int k = start[from], end = start[from + 1]; k < end && number != 0; k++) {
                work[step[k]] -= number * multiple[k];
            }
        }

        private void pass(int from, double[] work, BitSet reached) {
            double number = work[from];
            for (int k = start[from], end = start[from + 1]; k < end && number != 0; k++) {
                double before = work[step[k]];
                if (before == 0) {
                    reached.set(step[k]);
                }
                work[step[k]] = before - number * multiple[k];
            }
        }
    }

    /** The way through the factors for the matrix or its transpose, from the steps of its rows to its columns. */
    private record Route(int[] stepOf, Triangle down, Triangle up, int[] placeOf) {}

    private final double[] pivots;
    private final Route direct;
    private final Route transposed;

    /** The arrays have the row, column and pivot of each step. Lower is given by columns, and upper by rows. */
    SparseLu(int[] rows, int[] columns, double[] pivots, Triangle lower, Triangle upper) {
        this.pivots = pivots;
        direct = new Route(inverse(rows), lower, upper.transposed(), columns);
        transposed = new Route(inverse(columns), upper, lower.transposed(), rows);
    }

    static int[] inverse(int[] order) {
        int[] inverse = new int[order.length];
        for (int s = 0; s < order.length; s++) {
            inverse[order[s]] = s;
        }
        return inverse;
    }

    /** Factors the matrix with these rows, which it uses up. Null if the matrix is singular. */
    public static @Nullable SparseLu of(List<Entries> rows) {
        return new Pivoting(rows).factors();
    }

    /** The x with {@code A x = right}. */
    public double[] solve(double[] right) {
        return solve(direct, right);
    }

    /** The y with {@code y A = right}. */
    public double[] solveTransposed(double[] right) {
        return solve(transposed, right);
    }

    private double[] solve(Route route, double[] right) {
        double[] work = new double[right.length];
        for (int i = 0; i < work.length; i++) {
            work[route.stepOf[i]] = right[i];
        }
        for (int s = 0; s < work.length; s++) {
            route.down.pass(s, work);
            work[s] /= pivots[s];
        }
        double[] result = new double[work.length];
        for (int s = work.length - 1; s >= 0; s--) {
            route.up.pass(s, work);
            result[route.placeOf[s]] = work[s];
        }
        return result;
    }

    /** Solves for sparse vectors, in a time that follows the entries that they reach. For one thread. */
    public final class Sweep {
        private final double[] work = new double[pivots.length];
        private final BitSet reached = new BitSet(pivots.length);

        /** The x with {@code A x = right}. */
        public Entries solve(Entries right) {
            return along(direct, right);
        }

        /** The y with {@code y A = right}. */
        public Entries solveTransposed(Entries right) {
            return along(transposed, right);
        }

        private Entries along(Route route, Entries right) {
            for (int k = 0; k < right.size; k++) {
                work[route.stepOf[right.index[k]]] += right.value[k];
                reached.set(route.stepOf[right.index[k]]);
            }
            for (int s = reached.nextSetBit(0); s >= 0; s = reached.nextSetBit(s + 1)) {
                route.down.pass(s, work, reached);
                work[s] /= pivots[s];
            }
            Entries result = new Entries();
            for (int s = reached.length() - 1; s >= 0; s = reached.previousSetBit(s - 1)) {
                if (work[s] != 0) {
                    route.up.pass(s, work, reached);
                    result.add(route.placeOf[s], work[s]);
                    work[s] = 0;
                }
            }
            reached.clear();
            return result;
        }
    }
}

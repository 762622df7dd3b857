package org.gridclear.solver.condense;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** The upper triangle R of a dense matrix {@code R' R}, kept up to date while that matrix changes. */
final class Cholesky {
    private final List<double[]> rows = new ArrayList<>();
    private int capacity = 16;

    /** The p with {@code R' p = right}. */
    double[] forward(double[] right) {
        double[] p = right.clone();
        for (int i = 0; i < p.length; i++) {
            double[] row = rows.get(i);
            double factor = p[i] / row[i];
            p[i] = factor;
            for (int j = i + 1; j < p.length; j++) {
                p[j] -= factor * row[j];
            }
        }
        return p;
    }

    /** The x with {@code R x = p}. */
    double[] backward(double[] p) {
        double[] x = new double[p.length];
        for (int i = p.length - 1; i >= 0; i--) {
            x[i] = (p[i] - dot(rows.get(i), x, i + 1)) / rows.get(i)[i];
        }
        return x;
    }

    /** Over the entries of b from one on. Four sums run side by side, since each addition waits for the last. */
    static double dot(double[] a, double[] b, int from) {
        double first = 0;
        double second = 0;
        double third = 0;
        double fourth = 0;
        int k = from;
        for (; k + 3 < b.length; k += 4) {
            first += a[k] * b[k];
            second += a[k + 1] * b[k + 1];
            third += a[k + 2] * b[k + 2];
            fourth += a[k + 3] * b[k + 3];
        }
        for (; k < b.length; k++) {
            first += a[k] * b[k];
        }
        return first + second + third + fourth;
    }

    /** Adds a last row and column, given the new column of R. */
    void append(double[] above, double diagonal) {
        if (rows.size() == capacity) {
            capacity *= 2;
            rows.replaceAll(row -> Arrays.copyOf(row, capacity));
        }
        for (int i = 0; i < above.length; i++) {
            rows.get(i)[above.length] = above[i];
        }
        double[] last = new double[capacity];
        last[above.length] = diagonal;
        rows.add(last);
    }

    /** Takes out a row and its column. */
    void remove(int index) {
        int size = rows.size();
        for (double[] row : rows) {
            System.arraycopy(row, index + 1, row, index, size - index - 1);
        }
        absorb(rows.remove(index), index);
    }

    /** Adds {@code v v'} to the matrix, and uses up v. */
    void add(double[] v) {
        absorb(v, 0);
    }

    private void absorb(double[] v, int from) {
        for (int i = from; i < rows.size(); i++) {
            rotate(rows.get(i), v, rows.get(i)[i], v[i], i);
        }
    }

    /**
     * Takes {@code v v'} from the matrix.
     *
     * @param p what {@link #forward} gives for v
     * @param rest the root of {@code 1 - p' p}
     */
    void subtract(double[] p, double rest) {
        double[] taken = new double[p.length];
        double length = rest;
        for (int i = p.length - 1; i >= 0; i--) {
            length = rotate(taken, rows.get(i), length, p[i], i);
        }
    }

    /** Turns two rows by the angle that brings (x, y) onto the first axis, and returns that point's length. */
    private double rotate(double[] first, double[] second, double x, double y, int from) {
        double length = Math.sqrt(x * x + y * y);
        double cosine = x / length;
        double sine = y / length;
        for (int j = from, size = rows.size(); j < size; j++) {
            double a = first[j];
            double b = second[j];
            first[j] = cosine * a + sine * b;
            second[j] = cosine * b - sine * a;
        }
        return length;
    }
}

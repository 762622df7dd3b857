package org.gridclear.program;

import java.util.Arrays;

/** A linear expression over the columns of a program, with a constant. It grows in place. */
public final class Sum {
    private static final int[] NO_COLUMNS = {};
    private static final double[] NO_COEFFICIENTS = {};

    /** Most sums stay constant or have few terms, so room is made only as it is needed. */
    private int[] columns = NO_COLUMNS;

    private double[] coefficients = NO_COEFFICIENTS;
    private int size;
    private double constant;

    public static Sum of(int column) {
        return new Sum().plus(1, column);
    }

    /** What a row sums. */
    public static Sum of(Constraint row) {
        Sum sum = new Sum();
        for (int k = 0; k < row.columns().length; k++) {
            sum.plus(row.coefficients()[k], row.columns()[k]);
        }
        return sum;
    }

    public static Sum constant(double value) {
        return new Sum().plusConstant(value);
    }

    public Sum plus(double coefficient, int column) {
        makeRoom(1);
        columns[size] = column;
        coefficients[size++] = coefficient;
        return this;
    }

    private void makeRoom(int terms) {
        if (size + terms > columns.length) {
            columns = Arrays.copyOf(columns, 2 * size + terms + 1);
            coefficients = Arrays.copyOf(coefficients, columns.length);
        }
    }

    public Sum plus(double factor, Sum other) {
        makeRoom(other.size);
        for (int k = 0, count = other.size; k < count; k++) {
            columns[size] = other.columns[k];
            coefficients[size++] = factor * other.coefficients[k];
        }
        return plusConstant(factor * other.constant);
    }

    public Sum plus(Sum other) {
        return plus(1, other);
    }

    public Sum minus(Sum other) {
        return plus(-1, other);
    }

    public Sum plusConstant(double value) {
        constant += value;
        return this;
    }

    public Sum copy() {
        return new Sum().plus(this);
    }

    public boolean isConstant() {
        return size == 0;
    }

    public double constantPart() {
        return constant;
    }

    public int termCount() {
        return size;
    }

    public int column(int term) {
        return columns[term];
    }

    public double coefficient(int term) {
        return coefficients[term];
    }

    public double valueAt(double[] values) {
        double sum = constant;
        for (int k = 0; k < size; k++) {
            sum += coefficients[k] * values[columns[k]];
        }
        return sum;
    }

    public Constraint equalTo(double value, Label label) {
        return between(value, value, label);
    }

    public Constraint atMost(double value, Label label) {
        return between(Double.NEGATIVE_INFINITY, value, label);
    }

    public Constraint atLeast(double value, Label label) {
        return between(value, Double.POSITIVE_INFINITY, label);
    }

    /** The row that keeps this sum between two values. Its terms are merged and put in the order of their columns. */
    public Constraint between(double lower, double upper, Label label) {
        long[] order = new long[size];
        for (int k = 0; k < size; k++) {
            order[k] = (long) columns[k] << Integer.SIZE | k;
        }
        Arrays.sort(order);
        int[] merged = new int[size];
        double[] totals = new double[size];
        int count = 0;
        for (int k = 0; k < size; ) {
            int column = columns[(int) order[k]];
            double total = 0;
            for (; k < size && columns[(int) order[k]] == column; k++) {
                total += coefficients[(int) order[k]];
            }
            if (total != 0) {
                merged[count] = column;
                totals[count++] = total;
            }
        }
        return new Constraint(
                label,
                count == size ? merged : Arrays.copyOf(merged, count),
                count == size ? totals : Arrays.copyOf(totals, count),
                lower - constant,
                upper - constant,
                0,
                0,
                false);
    }
}

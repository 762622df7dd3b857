package org.gridclear.program;

import java.util.List;

/**
 * The matrix of a program by columns. The entries of column j are those from {@code start[j]} up to
 * {@code start[j + 1]}, in the order of their rows. The arrays are not to be changed.
 */
public record Transpose(int[] start, int[] row, double[] coefficient) {
    public static Transpose of(Program program) {
        List<Constraint> rows = program.rows();
        int[] start = new int[program.columns().size() + 1];
        for (Constraint constraint : rows) {
            for (int column : constraint.columns()) {
                start[column + 1]++;
            }
        }
        for (int j = 1; j < start.length; j++) {
            start[j] += start[j - 1];
        }
        int[] next = start.clone();
        int[] row = new int[start[start.length - 1]];
        double[] coefficient = new double[row.length];
        for (int i = 0; i < rows.size(); i++) {
            Constraint constraint = rows.get(i);
            for (int k = 0; k < constraint.columns().length; k++) {
                int entry = next[constraint.columns()[k]]++;
                row[entry] = i;
                coefficient[entry] = constraint.coefficients()[k];
            }
        }
        return new Transpose(start, row, coefficient);
    }

    /** The sum over a column's entries of the coefficient times the row's weight. */
    public double dot(int column, double[] rowWeights) {
        double sum = 0;
        for (int k = start[column]; k < start[column + 1]; k++) {
            sum += coefficient[k] * rowWeights[row[k]];
        }
        return sum;
    }
}

package org.gridclear.solver.search;

import java.util.Arrays;
import org.gridclear.program.Constraint;
import org.gridclear.program.Variable;

/** What the transformations of this package ask of rows and columns. */
final class Rows {
    static final double WHOLE = 1e-7;

    private Rows() {}

    static boolean isWhole(double value) {
        return Math.abs(value - Math.rint(value)) < WHOLE;
    }

    /** A row with the first so many of other entries, and with a constant taken out of its sum. */
    static Constraint with(Constraint row, int[] columns, double[] coefficients, int count, double constant) {
        return new Constraint(
                row.label(),
                Arrays.copyOf(columns, count),
                Arrays.copyOf(coefficients, count),
                row.lower() - constant,
                row.upper() - constant,
                row.priceWeight(),
                row.priceOrigin(),
                row.defining());
    }

    /** 1 for a row with an upper bound alone, -1 for one with a lower bound alone, and otherwise 0. */
    static int side(Constraint row) {
        return (Double.isFinite(row.upper()) ? 1 : 0) - (Double.isFinite(row.lower()) ? 1 : 0);
    }

    /** What the sum of a row with one bound is at most, once multiplied by its side. */
    static double limit(Constraint row) {
        return side(row) > 0 ? row.upper() : -row.lower();
    }

    static boolean isBinary(Variable column) {
        return column.integer() && column.lower() >= 0 && column.upper() <= 1;
    }

    /** A whole number that does not follow from the others. */
    static boolean isDecision(Variable column) {
        return column.integer() && !column.dependent();
    }
}

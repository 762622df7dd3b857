package org.gridclear.solver;

import java.util.Arrays;
import org.eclipse.jdt.annotation.Nullable;
import org.gridclear.program.Constraint;
import org.gridclear.program.Label;
import org.gridclear.program.Program;
import org.gridclear.program.Transpose;
import org.gridclear.program.Variable;
import org.gridclear.solver.backend.Point;

/** The conditions that prove a point optimal for a program without whole numbers. */
final class Optimality {
    /** A value this near to a bound is at it. */
    static final double AT_BOUND = 1e-6;
    /** A reduced cost or dual this small is zero, so offers this close are tied. */
    static final double NO_COST = 1e-7;

    /** The share of the terms of a sum that rounding may cost. */
    private static final double ROUNDING = 1e-5;

    /** A value or dual near zero is the difference of numbers of this size, and as inexact. */
    private static final double TYPICAL = 100;

    private Optimality() {}

    static double[] reducedCosts(Program program, Transpose matrix, double[] values, double[] duals) {
        double[] reduced = new double[values.length];
        Arrays.setAll(reduced, j -> program.columns().get(j).marginalCostAt(values[j]) - matrix.dot(j, duals));
        return reduced;
    }

    /** The first row or column at which the point is infeasible or could be improved, or null if it is optimal. */
    static @Nullable Label firstFault(Program program, Transpose matrix, Point point, double tolerance) {
        double[] values = point.values();
        double[] duals = point.duals();
        for (int j = 0; j < values.length; j++) {
            Variable column = program.columns().get(j);
            double terms = 0;
            for (int k = matrix.start()[j]; k < matrix.start()[j + 1]; k++) {
                terms += Math.abs(matrix.coefficient()[k]) * (TYPICAL + Math.abs(duals[matrix.row()[k]]));
            }
            double reduced = column.marginalCostAt(values[j]) - matrix.dot(j, duals);
            double slack = tolerance * (1 + ROUNDING * Math.abs(values[j]));
            if (!holds(
                    values[j] - column.lower(),
                    column.upper() - values[j],
                    slack,
                    reduced,
                    tolerance * (1 + ROUNDING * terms))) {

                return column.label();
            }
        }
        for (int i = 0; i < duals.length; i++) {
            Constraint row = program.rows().get(i);
            double terms = 0;
            for (int k = 0; k < row.columns().length; k++) {
                terms += Math.abs(row.coefficients()[k]) * (TYPICAL + Math.abs(values[row.columns()[k]]));
            }
            double sum = row.activity(values);
            if (!holds(sum - row.lower(), row.upper() - sum, tolerance * (1 + ROUNDING * terms), duals[i], tolerance)) {

                return row.label();
            }
        }
        return null;
    }

    /** Written so that a NaN does not hold. */
    private static boolean holds(double roomBelow, double roomAbove, double slack, double cost, double noCost) {
        return roomBelow >= -slack
                && roomAbove >= -slack
                && (cost <= noCost || roomBelow <= slack)
                && (cost >= -noCost || roomAbove <= slack);
    }
}

package org.gridclear.solver.search;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import org.eclipse.jdt.annotation.Nullable;
import org.gridclear.program.Constraint;
import org.gridclear.program.Program;
import org.gridclear.program.Variable;

/** What is left of a program with some whole numbers held: without all that they fix, and without idle local rows. */
final class Restriction {
    private static final double ROUNDING = 1e-9;

    private final Program program;
    private final int[] places;
    private final double[] fixed;

    private Restriction(Program whole, Propagation bounds) {
        places = new int[whole.columns().size()];
        fixed = new double[places.length];
        List<Variable> columns = new ArrayList<>();
        double constant = whole.constant();
        for (int j = 0; j < places.length; j++) {
            Variable column = whole.columns().get(j);
            if (bounds.upper(j) - bounds.lower(j) <= ROUNDING) {
                places[j] = -1;
                fixed[j] = bounds.lower(j);
                constant += column.cost() * fixed[j];
            } else {
                places[j] = columns.size();
                columns.add(column.within(bounds.lower(j), bounds.upper(j)));
            }
        }
        List<Constraint> rows = new ArrayList<>();
        for (Constraint row : whole.rows()) {
            if (!Blocks.isLocal(row)
                    || bounds.most(row, 1) > row.upper() + ROUNDING
                    || -bounds.most(row, -1) < row.lower() - ROUNDING) {
                rows.add(withoutFixed(row));
            }
        }
        program = new Program(whole.name(), columns, rows, constant);
    }

    /**
     * Null if the local rows already show that it has no solution.
     *
     * @param bounds those of the whole program, which are left as they were
     * @param held which decisions keep these values
     */
    static @Nullable Restriction of(Program whole, Propagation bounds, double[] values, IntPredicate held) {
        int mark = bounds.mark();
        boolean possible = true;
        for (int j = 0; j < values.length && possible; j++) {
            if (Rows.isDecision(whole.columns().get(j)) && held.test(j)) {
                possible = bounds.hold(j, Math.rint(values[j]));
            }
        }
        Restriction restriction = possible ? new Restriction(whole, bounds) : null;
        bounds.undo(mark);
        return restriction;
    }

    /** As {@link #of}, for any columns. The values keep the local rows and the columns' bounds. */
    static @Nullable Restriction pinning(Program whole, Propagation bounds, double[] values, IntPredicate held) {
        int mark = bounds.mark();
        for (int j = 0; j < values.length; j++) {
            if (held.test(j)) {
                bounds.pin(j, whole.columns().get(j).integer() ? Math.rint(values[j]) : values[j]);
            }
        }
        Restriction restriction = bounds.settle() ? new Restriction(whole, bounds) : null;
        bounds.undo(mark);
        return restriction;
    }

    private Constraint withoutFixed(Constraint row) {
        int[] columns = new int[row.columns().length];
        double[] coefficients = new double[columns.length];
        int count = 0;
        double constant = 0;
        for (int k = 0; k < columns.length; k++) {
            int j = row.columns()[k];
            if (places[j] < 0) {
                constant += row.coefficients()[k] * fixed[j];
            } else {
                columns[count] = places[j];
                coefficients[count++] = row.coefficients()[k];
            }
        }
        return Rows.with(row, columns, coefficients, count, constant);
    }

    Program program() {
        return program;
    }

    /** The values of all columns, given those that are left. */
    double[] all(double[] left) {
        double[] values = fixed.clone();
        for (int j = 0; j < values.length; j++) {
            if (places[j] >= 0) {
                values[j] = left[places[j]];
            }
        }
        return values;
    }

    /** The values of the columns that are left, given those of all. */
    double[] left(double[] all) {
        double[] values = new double[program.columns().size()];
        for (int j = 0; j < all.length; j++) {
            if (places[j] >= 0) {
                values[places[j]] = all[j];
            }
        }
        return values;
    }
}

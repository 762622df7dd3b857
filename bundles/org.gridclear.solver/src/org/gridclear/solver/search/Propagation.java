package org.gridclear.solver.search;

import java.util.Arrays;
import org.gridclear.program.Constraint;
import org.gridclear.program.Program;
import org.gridclear.program.Transpose;
import org.gridclear.program.Variable;

/** The bounds of columns that follow from a program's local rows, one row at a time, with a way back. */
final class Propagation {
    private static final double SLACK = 1e-6;

    /** A continuous bound must gain this share of its range, or two rows could trade tiny gains without end. */
    private static final double LEAST_GAIN = 0.01;

    private final Constraint[] rows;
    private final Transpose matrix;
    private final double[] lower;
    private final double[] upper;
    private final boolean[] integer;

    /** A row that is not local counts as waiting for ever, so it is never queued. */
    private final boolean[] waiting;

    private final int[] queue;
    private int head;
    private int queued;
    private int[] trail = new int[64];
    private double[] earlier = new double[128];
    private int changes;

    Propagation(Program program) {
        rows = program.rows().toArray(Constraint[]::new);
        matrix = Transpose.of(program);
        lower = new double[program.columns().size()];
        upper = new double[lower.length];
        integer = new boolean[lower.length];
        for (int j = 0; j < lower.length; j++) {
            Variable column = program.columns().get(j);
            integer[j] = column.integer() && Math.ceil(column.lower() - SLACK) <= column.upper() + SLACK;
            lower[j] = integer[j] ? Math.ceil(column.lower() - SLACK) + 0.0 : column.lower();
            upper[j] = integer[j] ? Math.floor(column.upper() + SLACK) : column.upper();
        }
        waiting = new boolean[rows.length];
        queue = new int[rows.length + 1];
        for (int i = 0; i < rows.length; i++) {
            waiting[i] = !Blocks.isLocal(rows[i]);
            enqueue(i);
        }
    }

    Transpose matrix() {
        return matrix;
    }

    double lower(int column) {
        return lower[column];
    }

    double upper(int column) {
        return upper[column];
    }

    /** How many changes of bounds there have been. */
    int mark() {
        return changes;
    }

    /** The column of one of those changes. */
    int changed(int change) {
        return trail[change];
    }

    void undo(int mark) {
        while (changes > mark) {
            changes--;
            lower[trail[changes]] = earlier[2 * changes];
            upper[trail[changes]] = earlier[2 * changes + 1];
        }
    }

    /** Holds a column and draws the consequences. False if no solution is left; the caller then has to undo. */
    boolean hold(int column, double value) {
        if (value < lower[column] || value > upper[column]) {
            return false;
        }
        if (lower[column] < upper[column]) {
            set(column, value, value);
        }
        return settle();
    }

    /** Holds a column, whatever its bounds, and leaves the consequences to {@link #settle}. */
    void pin(int column, double value) {
        set(column, value, value);
    }

    /** Draws the consequences of all rows that wait, which at first are all. False if no solution is left. */
    boolean settle() {
        boolean possible = true;
        for (long visits = 0; queued > 0; visits++) {
            int row = queue[head];
            head = (head + 1) % queue.length;
            queued--;
            possible = possible && (visits > 50L * rows.length || narrow(rows[row]));
            waiting[row] = false;
        }
        return possible;
    }

    /** The most that a multiple of a row's sum can be. */
    double most(Constraint row, double sign) {
        int[] columns = row.columns();
        double[] coefficients = row.coefficients();
        double most = 0;
        for (int k = 0; k < columns.length; k++) {
            most += most(sign * coefficients[k], columns[k]);
        }
        return most;
    }

    double most(double coefficient, int column) {
        return coefficient == 0 ? 0 : coefficient * (coefficient > 0 ? upper[column] : lower[column]);
    }

    private boolean narrow(Constraint row) {
        return narrow(row, 1, row.upper()) && narrow(row, -1, -row.lower());
    }

    /** For the side on which {@code sign} times the sum is at most the limit. */
    private boolean narrow(Constraint row, double sign, double limit) {
        if (limit == Double.POSITIVE_INFINITY) {
            return true;
        }
        double room = limit + most(row, -sign);
        if (room < -SLACK) {
            return false;
        }
        room = Math.max(0, room);
        int[] columns = row.columns();
        for (int k = 0; k < columns.length; k++) {
            int j = columns[k];
            double coefficient = sign * row.coefficients()[k];
            double range = upper[j] - lower[j];
            if (Math.abs(coefficient) * range > room) {
                double reach = integer[j]
                        ? Math.floor((room + SLACK) / Math.abs(coefficient) + SLACK)
                        : room / Math.abs(coefficient);
                if (reach < (1 - LEAST_GAIN) * range && range > SLACK) {
                    set(
                            j,
                            coefficient > 0 ? lower[j] : upper[j] - reach,
                            coefficient > 0 ? lower[j] + reach : upper[j]);
                }
            }
        }
        return true;
    }

    private void set(int column, double least, double most) {
        if (changes == trail.length) {
            trail = Arrays.copyOf(trail, 2 * changes);
            earlier = Arrays.copyOf(earlier, 4 * changes);
        }
        earlier[2 * changes] = lower[column];
        earlier[2 * changes + 1] = upper[column];
        trail[changes++] = column;
        lower[column] = least;
        upper[column] = most;
        for (int k = matrix.start()[column]; k < matrix.start()[column + 1]; k++) {
            enqueue(matrix.row()[k]);
        }
    }

    private void enqueue(int row) {
        if (!waiting[row]) {
            waiting[row] = true;
            queue[(head + queued++) % queue.length] = row;
        }
    }
}

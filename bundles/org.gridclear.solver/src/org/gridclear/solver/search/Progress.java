package org.gridclear.solver.search;

import org.gridclear.program.Program;
import org.gridclear.program.Variable;
import org.gridclear.solver.Ending;
import org.gridclear.solver.backend.Deadline;
import org.gridclear.solver.backend.Incumbent;

/** The best solution and the best bound that the stages of one search have found, and what they have to reach. */
final class Progress {
    private static final double NO_GAP = 1e-10;
    private static final double TOLERANCE = 2e-6;

    private final Program program;
    private final double gap;
    private final Deadline deadline;
    private double[] best = {};
    private double objective = Double.POSITIVE_INFINITY;
    private double bound = Double.NEGATIVE_INFINITY;

    Progress(Program program, double gap, double seconds) {
        this.program = program;
        this.gap = gap;
        deadline = Deadline.after(seconds);
    }

    /** Takes values if they are the best solution so far of the program as it was stated. They may be empty. */
    void offer(double[] values) {
        if (values.length == program.columns().size() && isSolution(values)) {
            take(values);
        }
    }

    /** As {@link #offer}, for what a back end has found to be a solution within its own tolerances. */
    void take(double[] values) {
        if (program.objectiveAt(values) < objective) {
            best = values;
            objective = program.objectiveAt(values);
        }
    }

    private boolean isSolution(double[] values) {
        for (int j = 0; j < values.length; j++) {
            Variable column = program.columns().get(j);
            if (!isBetween(column.lower(), values[j], column.upper())
                    || column.integer() && Math.abs(values[j] - Math.rint(values[j])) > TOLERANCE) {
                return false;
            }
        }
        return program.rows().stream().allMatch(row -> isBetween(row.lower(), row.activity(values), row.upper()));
    }

    private static boolean isBetween(double lower, double value, double upper) {
        return value >= lower - TOLERANCE && value <= upper + TOLERANCE;
    }

    void prove(double lowest) {
        bound = Math.max(bound, lowest);
    }

    boolean hasSolution() {
        return objective < Double.POSITIVE_INFINITY;
    }

    /** Empty without a solution. */
    double[] best() {
        return best;
    }

    double objective() {
        return objective;
    }

    double bound() {
        return bound;
    }

    /** The gap that was asked for. */
    double gap() {
        return gap;
    }

    /** The gap that the quick stages try for: they are cheap enough not to stop at the edge of what is allowed. */
    double aim() {
        return gap / 2;
    }

    /** The gap between the best solution and some bound. */
    double gapTo(double lowest) {
        return hasSolution() ? (objective - lowest) / Math.max(1, Math.abs(objective)) : Double.POSITIVE_INFINITY;
    }

    boolean isWithin(double share) {
        return gapTo(bound) <= Math.max(NO_GAP, share);
    }

    /** The objective that lies a share above the bound. */
    double above(double share) {
        return bound + share * Math.max(1, Math.abs(bound));
    }

    double secondsLeft() {
        return deadline.secondsLeft();
    }

    boolean isLate() {
        return deadline.hasPassed();
    }

    Incumbent outcome() {
        return hasSolution()
                ? new Incumbent(isWithin(gap) ? Ending.OPTIMAL : Ending.FEASIBLE, best, Math.min(bound, objective))
                : Incumbent.none(Ending.STOPPED);
    }
}

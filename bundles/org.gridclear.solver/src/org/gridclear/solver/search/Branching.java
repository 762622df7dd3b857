package org.gridclear.solver.search;

import java.util.List;
import org.gridclear.program.Program;
import org.gridclear.program.Variable;
import org.gridclear.solver.Ending;
import org.gridclear.solver.backend.ColumnChange;
import org.gridclear.solver.backend.Simplex;

/**
 * Depth-first branch and bound on one warm simplex, for a few nodes. It ends a small search in less time than a back end
 * needs to begin one.
 */
final class Branching {
    /** For so many nodes it seeks the very best, whatever the gap allows. */
    private static final int THOROUGH_NODES = 30;

    private static final int MOST_NODES = 120;
    private static final double EXACT = 1e-10;

    private final Program program;
    private final Simplex simplex;
    private final Progress progress;
    private final double[] lower;
    private final double[] upper;
    private int nodes;

    private Branching(Program program, Simplex simplex, Progress progress) {
        this.program = program;
        this.simplex = simplex;
        this.progress = progress;
        lower = program.columns().stream().mapToDouble(Variable::lower).toArray();
        upper = program.columns().stream().mapToDouble(Variable::upper).toArray();
    }

    /** The simplex holds the program, and the values are the optimum of its relaxation. */
    static void search(Program program, Simplex simplex, double[] relaxed, Progress progress) {
        progress.prove(new Branching(program, simplex, progress).below(relaxed));
    }

    /** Returns a bound for all that lies below a node. */
    private double below(double[] values) {
        double objective = program.objectiveAt(values);
        int column = choose(values);
        if (column < 0) {
            progress.offer(values);
        }
        if (column < 0 || isDone(objective)) {
            return objective;
        }
        double value = values[column];
        double least = lower[column];
        double most = upper[column];
        double bound = Double.POSITIVE_INFINITY;
        boolean nearerUp = Math.rint(value) > value;
        for (boolean up : new boolean[] {nearerUp, !nearerUp}) {
            double from = up ? Math.ceil(value) : least;
            double to = up ? most : Math.floor(value);
            if (from <= to) {
                bound = Math.min(bound, isDone(objective) ? objective : child(column, from, to, objective));
            }
        }
        limit(column, least, most);
        return bound;
    }

    private double child(int column, double least, double most, double parent) {
        nodes++;
        limit(column, least, most);
        Ending ending = simplex.solve(progress.secondsLeft());
        if (ending == Ending.OPTIMAL) {
            return below(simplex.point().values());
        }
        return ending == Ending.INFEASIBLE ? Double.POSITIVE_INFINITY : parent;
    }

    private boolean isDone(double objective) {
        return nodes >= MOST_NODES
                || progress.isLate()
                || progress.gapTo(objective) <= (nodes < THOROUGH_NODES ? EXACT : Math.max(EXACT, progress.aim()));
    }

    private void limit(int column, double least, double most) {
        lower[column] = least;
        upper[column] = most;
        simplex.changeBounds(List.of(new ColumnChange(column, least, most, 0)));
    }

    /** The decision that is furthest from whole, or else another whole number that is not; -1 if all are whole. */
    private int choose(double[] values) {
        int chosen = -1;
        double greatest = 0;
        for (int j = 0; j < values.length; j++) {
            Variable column = program.columns().get(j);
            if (column.integer() && !Rows.isWhole(values[j])) {
                double score = Math.abs(values[j] - Math.rint(values[j])) + (column.dependent() ? 0 : 1);
                if (score > greatest) {
                    greatest = score;
                    chosen = j;
                }
            }
        }
        return chosen;
    }
}

package org.gridclear.solver.backend;

import java.util.List;
import org.gridclear.solver.Ending;

/** The linear part of a program, held by a back end. Each solve starts from where the last one ended. */
public interface Simplex extends AutoCloseable {
    /** Appends columns. */
    void addCopies(List<ColumnChange> copies);

    /** Each column may be named once, in rising order. */
    void changeBounds(List<ColumnChange> changes);

    /** The columns are in rising order. */
    void changeCosts(int[] columns, double[] costs);

    /** The rows are in rising order. */
    void changeRows(int[] rows, double[] lower, double[] upper);

    /** Not for a column that is copied afterwards. */
    void changeCoefficient(int row, int column, double coefficient);

    /** A solve may end as {@code STOPPED} once it has shown that the objective lies above this. A back end may ignore it. */
    void giveUpAbove(double objective);

    /** Says that the rows are few, dense and already well scaled. A back end may ignore it. */
    default void expectDenseRows() {
        // Most methods are the same for any rows.
    }

    /** Returns what makes a later solve start from where the last one ended. A back end may ignore it. */
    Runnable bookmark();

    /** Never {@code FEASIBLE}. {@code UNBOUNDED} means that no dual solution exists, so it may be infeasible too. */
    Ending solve(double seconds);

    /** The solution of the last solve, which was optimal. */
    Point point();

    @Override
    void close();
}

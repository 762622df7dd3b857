package org.gridclear.solver.backend;

import java.util.List;
import org.gridclear.solver.Ending;

/** The linear part of a program, held by a back end. Each solve starts from where the last one ended. */
public interface Simplex extends AutoCloseable {
    /** Appends columns. */
    void addCopies(List<ColumnChange> copies);

    /** Each column may be named once, in rising order. */
    void changeBounds(List<ColumnChange> changes);

    /** Never {@code FEASIBLE}. {@code UNBOUNDED} means that no dual solution exists, so it may be infeasible too. */
    Ending solve(double seconds);

    /** The solution of the last solve, which was optimal. */
    Point point();

    @Override
    void close();
}

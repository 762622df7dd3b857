package org.gridclear.solver;

import org.eclipse.jdt.annotation.Nullable;
import org.gridclear.program.Program;
import org.gridclear.solver.backend.Algorithms;
import org.gridclear.solver.backend.Incumbent;
import org.gridclear.solver.backend.Point;

/** A method for programs of a certain structure. It answers null where it does not apply or cannot go on. */
public interface Shortcut {
    /**
     * An optimum of a reduced program without whole numbers, with a basis of it. If the point fails the conditions of
     * optimality, the whole program is solved from that basis.
     */
    @Nullable
    Point optimum(Program program, Algorithms algorithms, double seconds);

    /** The outcome of a search over whole numbers. */
    @Nullable
    Incumbent incumbent(Program program, Algorithms algorithms, SolverSettings settings);
}

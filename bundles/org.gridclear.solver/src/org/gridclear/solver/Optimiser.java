package org.gridclear.solver;

import java.util.List;
import org.eclipse.jdt.annotation.Nullable;
import org.gridclear.program.Program;
import org.gridclear.program.Transpose;
import org.gridclear.solver.ContinuousSolve.Answer;
import org.gridclear.solver.backend.Algorithms;
import org.gridclear.solver.backend.Basis;
import org.gridclear.solver.backend.Deadline;
import org.gridclear.solver.backend.Point;

/**
 * Finds any optimum of a program without whole numbers, with a basis. What a quicker method finds stands only if it
 * meets the conditions of optimality of the whole program. Otherwise the back end goes on from its basis.
 *
 * @param plain whether to hand every program to the back end as it is
 * @param fewRows below this size of a linear program, the back end is as quick as lazy limits
 */
record Optimiser(Algorithms algorithms, boolean plain, int fewRows) {
    private static final int FEW_ROWS = 5000;

    /** Tangents take many solves, so lazy limits pay on programs that are so many times smaller. */
    private static final int CURVED = 5;

    /** The same for a face, of which little can move. */
    private static final int FACE = 25;

    Optimiser(Algorithms algorithms, boolean plain) {
        this(algorithms, plain, FEW_ROWS);
    }

    List<Shortcut> shortcuts() {
        return plain ? List.of() : Shortcuts.IN_ORDER;
    }

    Answer optimum(Program program, Transpose matrix, Deadline deadline) {
        if (plain) {
            return ContinuousSolve.of(program, algorithms, null, deadline.secondsLeft());
        }
        for (Shortcut shortcut : shortcuts()) {
            Point found = shortcut.optimum(program, algorithms, deadline.secondsLeft());
            if (found != null) {
                return finish(program, matrix, found, found.basis(), deadline);
            }
        }
        boolean small = program.rows().size() * (program.hasQuadraticCosts() ? CURVED : 1) < fewRows;
        Point found = small ? null : new LazyLimits(program, matrix, algorithms, deadline).withoutNetwork();
        return finish(program, matrix, found, found == null ? Basis.hintedBy(program) : found.basis(), deadline);
    }

    /** The optimum of a face, which has one. */
    Point bestChange(Program face, Transpose matrix, Basis start) {
        Deadline never = Deadline.after(Double.POSITIVE_INFINITY);
        Point found = plain || face.rows().size() * FACE < fewRows
                ? null
                : new LazyLimits(face, matrix, algorithms, never).around(start);
        Point best = finish(face, matrix, found, start, never).point();
        if (best == null) {
            throw new SolverException("the solver found no answer for " + face.name());
        }
        return best;
    }

    private Answer finish(
            Program program, Transpose matrix, @Nullable Point found, @Nullable Basis start, Deadline deadline) {
        return found != null && Optimality.firstFault(program, matrix, found, Optimality.NO_COST) == null
                ? new Answer(Ending.OPTIMAL, found)
                : ContinuousSolve.of(program, algorithms, start, deadline.secondsLeft());
    }
}

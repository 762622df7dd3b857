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
 */
record Optimiser(Algorithms algorithms, boolean plain) {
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
        Point found = new LazyLimits(program, matrix, algorithms, deadline).withoutNetwork();
        return finish(program, matrix, found, found == null ? Basis.hintedBy(program) : found.basis(), deadline);
    }

    /** The optimum of a face, which has one. */
    Point bestChange(Program face, Transpose matrix, Basis start) {
        Deadline never = Deadline.after(Double.POSITIVE_INFINITY);
        Point found = plain ? null : new LazyLimits(face, matrix, algorithms, never).around(start);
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

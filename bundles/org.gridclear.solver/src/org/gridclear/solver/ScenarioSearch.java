package org.gridclear.solver;

import org.eclipse.jdt.annotation.Nullable;
import org.gridclear.program.Program;
import org.gridclear.solver.backend.Algorithms;
import org.gridclear.solver.backend.Deadline;
import org.gridclear.solver.backend.Incumbent;
import org.gridclear.solver.backend.Point;
import org.gridclear.solver.twostage.FoldedSearch;

/** A {@link FoldedSearch} with the rule for ties, followed by a search of the whole program if it misses the gap. */
final class ScenarioSearch implements Shortcut {
    @Override
    public @Nullable Point optimum(Program program, Algorithms algorithms, double seconds) {
        return null;
    }

    @Override
    public @Nullable Incumbent incumbent(Program program, Algorithms algorithms, SolverSettings settings) {
        if (!FoldedSearch.suits(program, settings.gap())) {
            return null;
        }
        // Its time limit runs from here.
        IntegerSearch whole = new IntegerSearch(algorithms, settings);
        Deadline deadline = Deadline.after(settings.seconds());
        Incumbent folded = FoldedSearch.of(program, new Solver(settings));
        if (folded == null || !folded.ending().hasSolution()) {
            return folded;
        }
        if (folded.ending() == Ending.OPTIMAL || deadline.hasPassed()) {
            return whole.lowest(program, folded);
        }
        Incumbent found = whole.best(program);
        if (found.ending() == Ending.OPTIMAL) {
            return found;
        }
        boolean better = found.ending().hasSolution()
                && program.objectiveAt(found.values()) < program.objectiveAt(folded.values());
        double[] values = (better ? found : folded).values();
        double bound = Math.max(found.bound(), folded.bound());
        boolean proven = IntegerSearch.gap(program.objectiveAt(values), bound) <= settings.gap();
        return new Incumbent(proven ? Ending.OPTIMAL : Ending.FEASIBLE, values, bound);
    }
}

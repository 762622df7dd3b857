package org.gridclear.solver.search;

import java.util.BitSet;
import org.gridclear.program.Program;
import org.gridclear.program.Variable;
import org.gridclear.solver.Ending;
import org.gridclear.solver.SolverException;
import org.gridclear.solver.backend.Algorithms;
import org.gridclear.solver.backend.Highs;
import org.gridclear.solver.backend.Incumbent;
import org.gridclear.solver.backend.Point;
import org.gridclear.solver.backend.Simplex;
import org.gridclear.solver.backend.SmallFirst;

/**
 * A search over the whole numbers of a linear program, by ever dearer means until the gap is met. A tightened
 * relaxation gives the bound. Solutions come from rounding it, and then from short searches near it. What is still
 * open goes to the back end's own search, which starts from the best of them.
 */
public final class StagedSearch {
    /** With fewer whole numbers than this, a few nodes may end the search, and the back end's own is quick. */
    private static final int FEW = 600;

    /** With more rows than this, a long rounding is quicker on the part of the program that is in doubt. */
    private static final int MANY_ROWS = 12_000;

    /** The dearer short searches are made while more than this share of the gap is used. */
    private static final double NEAR_EDGE = 2.0 / 3;

    /** Beyond so many times the gap it takes a better bound, which no short search gives. */
    private static final double OUT_OF_REACH = 3;

    private final Algorithms algorithms;
    private final Progress progress;

    private StagedSearch(Algorithms algorithms, Progress progress) {
        this.algorithms = algorithms;
        this.progress = progress;
    }

    /** As {@link Algorithms#search}, without a start. */
    public static Incumbent of(Program program, Algorithms algorithms, double gap, double seconds) {
        StagedSearch search = new StagedSearch(algorithms, new Progress(program, gap, seconds));
        return isSmall(program) ? search.small(program) : search.large(program);
    }

    /** A search for the very best, from a solution. */
    public static Incumbent from(Program program, double[] start, Algorithms algorithms, double seconds) {
        Progress progress = new Progress(program, 0, seconds);
        progress.take(start);
        StagedSearch search = new StagedSearch(algorithms, progress);
        return isSmall(program) ? search.small(program) : search.finish(program);
    }

    private static boolean isSmall(Program program) {
        return program.columns().stream().filter(Variable::integer).count() < FEW;
    }

    private Incumbent small(Program program) {
        Algorithms quickest = algorithms instanceof Highs ? new SmallFirst(algorithms) : algorithms;
        try (Simplex simplex = quickest.load(program, null)) {
            Ending ending = simplex.solve(progress.secondsLeft());
            if (ending != Ending.OPTIMAL) {
                return progress.hasSolution() ? progress.outcome() : Incumbent.none(ending);
            }
            double[] relaxed = simplex.point().values();
            progress.prove(program.objectiveAt(relaxed));
            Branching.search(program, simplex, relaxed, progress);
        } catch (SolverException e) {
            // The back end's own search may get past a linear program on which its simplex method fails.
            return finish(program);
        }
        return finish(program);
    }

    private Incumbent large(Program program) {
        Program tight = Lifting.of(program);
        try {
            // The verdict that there is no optimum is left to the program as it was stated.
            return finish(fromCore(tight) || fromRelaxation(tight) ? tight : program);
        } catch (SolverException e) {
            return finish(program);
        }
    }

    /** Whether the core came near the bound. */
    private boolean fromCore(Program program) {
        Core.Estimate estimate = Core.search(program, algorithms, progress);
        if (estimate != null && !progress.isWithin(progress.aim())) {
            Neighbourhoods near =
                    new Neighbourhoods(program, algorithms, estimate.values(), estimate.duals(), progress);
            near.round(near.inDoubt());
            // At this size a short search of the back end takes longer than all before it.
            if (!progress.isWithin(progress.gap())) {
                improve(near);
            }
        }
        return estimate != null;
    }

    /** Whether the relaxation has an optimum. */
    private boolean fromRelaxation(Program program) {
        boolean many = program.rows().size() > MANY_ROWS;
        Point relaxed;
        try (Simplex simplex = algorithms.loadForTrials(program)) {
            if (simplex.solve(progress.secondsLeft()) != Ending.OPTIMAL) {
                return false;
            }
            relaxed = simplex.point();
            progress.prove(program.objectiveAt(relaxed.values()));
            progress.offer(
                    many
                            ? Rounding.briefly(program, simplex, relaxed.values(), progress)
                            : Rounding.of(program, simplex, relaxed.values(), progress));
        }
        if (!progress.isWithin(progress.aim())) {
            Neighbourhoods near = new Neighbourhoods(program, algorithms, relaxed.values(), relaxed.duals(), progress);
            if (many) {
                near.round(near.inDoubt());
            }
            improve(near);
        }
        return true;
    }

    private void improve(Neighbourhoods near) {
        for (BitSet window : near.windows(2)) {
            if (progress.hasSolution() && !progress.isWithin(progress.aim())) {
                window.and(near.inDoubt());
                near.explore(window);
            }
        }
        if (!progress.isWithin(NEAR_EDGE * progress.gap())) {
            near.explore(near.inDoubt());
        }
        for (BitSet window : near.windows(3)) {
            if (!progress.isWithin(NEAR_EDGE * progress.gap()) && progress.isWithin(OUT_OF_REACH * progress.gap())) {
                near.explore(window);
            }
        }
    }

    private Incumbent finish(Program program) {
        if (progress.isWithin(progress.gap()) || progress.isLate()) {
            return progress.outcome();
        }
        Incumbent full = algorithms.search(program, progress.best(), progress.gap(), progress.secondsLeft());
        if (!full.ending().hasSolution()) {
            return progress.hasSolution() ? progress.outcome() : full;
        }
        progress.take(full.values());
        progress.prove(full.bound());
        return full.ending() == Ending.OPTIMAL
                ? new Incumbent(Ending.OPTIMAL, progress.best(), progress.bound())
                : progress.outcome();
    }
}

package org.gridclear.solver.twostage;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.eclipse.jdt.annotation.Nullable;
import org.gridclear.program.Program;
import org.gridclear.program.Variable;
import org.gridclear.solver.Ending;
import org.gridclear.solver.Solution;
import org.gridclear.solver.Solver;
import org.gridclear.solver.backend.Deadline;
import org.gridclear.solver.backend.Incumbent;
import org.gridclear.solver.backend.Simplex;

/**
 * Searches over the whole numbers of a program with scenarios, without ever solving it whole. A {@link PeriodFold} gives
 * the first stage and the bound, and each scenario then makes the best of that first stage.
 */
public final class FoldedSearch {
    private static final int FIRST_GROUPS = 5;

    /** With fewer rows than this, the whole program is as quick. */
    private static final int FEW = 10_000;

    /** The fold misses about so much by leaving out the whole numbers of the scenarios. */
    private static final double LEAST_GAP = 1e-4;

    /** More groups are not tried where the gap is this many times too wide. */
    private static final double HOPELESS = 5;

    /** The factor on the gap for a first search of a block, and the divisor for a second. */
    private static final double LOOSE = 4;

    /** The share of the gap that the search of a fold may use. */
    private static final double FOLD_SHARE = 0.6;

    private static final double WHOLE = 1e-7;

    private final Stages stages;
    private final Program program;
    private final List<Shape> shapes;
    private final Solver solver;
    private final Deadline deadline;
    private double[] best = {};
    private double cost = Double.POSITIVE_INFINITY;
    private double bound = Double.NEGATIVE_INFINITY;

    private FoldedSearch(Stages stages, Solver solver) {
        this.stages = stages;
        this.solver = solver;
        deadline = Deadline.after(solver.settings().seconds());
        program = stages.program();
        shapes = Blocks.shapes(stages);
    }

    /** Whether it is worth trying. */
    public static boolean suits(Program program, double gap) {
        return program.rows().size() >= FEW && gap >= LEAST_GAP;
    }

    /** Null where it does not apply or finds nothing. A solution that misses the gap comes back as {@code FEASIBLE}. */
    public static @Nullable Incumbent of(Program program, Solver solver) {
        Stages stages = Stages.of(program, 2 * FIRST_GROUPS);
        return stages == null || program.hasQuadraticCosts() ? null : new FoldedSearch(stages, solver).run();
    }

    private @Nullable Incumbent run() {
        double wanted = solver.settings().gap();
        for (int groups = FIRST_GROUPS; isSmall(groups) && !deadline.hasPassed(); groups *= 2) {
            Program fold = PeriodFold.of(stages, shapes, groups);
            Incumbent decided = search(fold);
            if (decided.ending() == Ending.INFEASIBLE) {
                return decided;
            }
            if (!decided.ending().hasSolution()) {
                break;
            }
            bound = Math.max(bound, decided.bound());
            complete(decided.values());
            if (gap() <= wanted) {
                return new Incumbent(Ending.OPTIMAL, best, bound);
            }
            if (gap() > HOPELESS * wanted) {
                break;
            }
        }
        return best.length == 0 ? null : new Incumbent(Ending.FEASIBLE, best, bound);
    }

    /**
     * Leaves a part of the gap to the scenarios. A fold has few whole numbers for its size, and its relaxation is mostly
     * tight, so it is first searched with all held that came out whole there.
     */
    private Incumbent search(Program fold) {
        double allowed = FOLD_SHARE * solver.settings().gap();
        double[] relaxed;
        try (Simplex simplex = solver.algorithms().load(fold, null)) {
            Ending ending = simplex.solve(deadline.secondsLeft() / 2);
            if (ending != Ending.OPTIMAL) {
                return Incumbent.none(ending);
            }
            relaxed = simplex.point().values();
        }
        bound = Math.max(bound, fold.objectiveAt(relaxed));
        if (!fold.hasIntegers()) {
            return new Incumbent(Ending.OPTIMAL, relaxed, bound);
        }
        Program near = fold.withColumns(j -> {
            Variable column = fold.columns().get(j);
            double whole = Math.rint(relaxed[j]) + 0.0;
            return column.integer() && !column.dependent() && Math.abs(relaxed[j] - whole) < WHOLE
                    ? column.within(whole, whole)
                    : column;
        });
        Incumbent found = solver.algorithms().search(near, new double[0], allowed / 2, deadline.secondsLeft() / 4);
        if (found.ending().hasSolution() && gapOf(fold.objectiveAt(found.values())) <= allowed) {
            return new Incumbent(Ending.OPTIMAL, found.values(), bound);
        }
        Incumbent full = solver.algorithms().search(fold, found.values(), allowed, deadline.secondsLeft() / 2);
        return full.ending().hasSolution() || !found.ending().hasSolution()
                ? full
                : new Incumbent(Ending.FEASIBLE, found.values(), bound);
    }

    /** Whether a fold has at most half the rows of the scenarios. */
    private boolean isSmall(int groups) {
        long saved = 0;
        for (Shape shape : shapes) {
            int blocks = shape.blocks().size();
            saved += (long) shape.own().rows().size() * (blocks - 2 * Math.min(groups, blocks));
        }
        return saved >= 0;
    }

    private double gap() {
        return best.length == 0 ? Double.POSITIVE_INFINITY : gapOf(cost);
    }

    private double gapOf(double objective) {
        return (objective - bound) / Math.max(1, Math.abs(objective));
    }

    /** What was found for a block, and by how much a better solution could cost less. */
    private record Outcome(Block block, Program program, Solution solution) {
        double doubt() {
            return solution.objective() - boundOf(solution);
        }
    }

    private static double boundOf(Solution solution) {
        return solution.objective() - solution.gap() * Math.max(1, Math.abs(solution.objective()));
    }

    /**
     * Solves each block for the first stage of a fold. Most need no search and leave no doubt, so the others may first
     * leave more than their share. They are searched again only if that can meet the gap.
     */
    private void complete(double[] folded) {
        double wanted = solver.settings().gap();
        int[] firstColumns = stages.firstColumns();
        double[] first = Arrays.copyOf(folded, firstColumns.length);
        double[] values = new double[program.columns().size()];
        for (int k = 0; k < first.length; k++) {
            values[firstColumns[k]] = first[k];
        }
        List<Outcome> doubtful = new ArrayList<>();
        for (Shape shape : shapes) {
            double[] taken = shape.taken(first);
            for (Block block : shape.blocks()) {
                Program own = Aftermath.of(shape, block, taken);
                Outcome outcome = new Outcome(block, own, decide(own, LOOSE * wanted));
                if (!outcome.solution().ending().hasSolution()) {
                    return;
                }
                block.write(outcome.solution().values(), values);
                if (outcome.doubt() > 0) {
                    doubtful.add(outcome);
                }
            }
        }
        offer(values);
        doubtful.sort(Comparator.comparingDouble(outcome -> -outcome.doubt()));
        double doubt = doubtful.stream().mapToDouble(Outcome::doubt).sum();
        for (Outcome outcome : doubtful) {
            if (gap() <= wanted || gapOf(program.objectiveAt(values) - doubt) > wanted || deadline.hasPassed()) {
                return;
            }
            Solution closer = decide(outcome.program(), wanted / LOOSE);
            if (closer.objective() < outcome.solution().objective()) {
                outcome.block().write(closer.values(), values);
                offer(values);
            }
            doubt -= outcome.doubt();
        }
    }

    private Solution decide(Program part, double gap) {
        return solver.limitedTo(gap, deadline.secondsLeft()).decide(part);
    }

    private void offer(double[] values) {
        stages.measure(values);
        if (program.objectiveAt(values) < cost) {
            best = values.clone();
            cost = program.objectiveAt(best);
        }
    }
}

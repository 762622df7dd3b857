package org.gridclear.solver;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.gridclear.program.Constraint;
import org.gridclear.program.Family;
import org.gridclear.program.Label;
import org.gridclear.program.Program;
import org.gridclear.program.Sum;
import org.gridclear.program.Variable;
import org.gridclear.solver.backend.Algorithms;
import org.gridclear.solver.backend.Incumbent;
import org.gridclear.solver.backend.Point;
import org.gridclear.solver.search.StagedSearch;

/** One search over the whole numbers of a program, with its quadratic costs and its rule for whole numbers that tie. */
final class IntegerSearch {
    private static final int MOST_REFINEMENTS = 30;
    private static final double[] NO_START = {};
    private static final Label NO_DEARER = Label.of(new Family("noDearer", "The objective does not rise."), "");

    private final Algorithms algorithms;
    private final SolverSettings settings;
    private final long start = System.nanoTime();

    IntegerSearch(Algorithms algorithms, SolverSettings settings) {
        this.algorithms = algorithms;
        this.settings = settings;
    }

    static double gap(double objective, double bound) {
        double gap = (objective - bound) / Math.max(1, Math.abs(objective));
        return gap < 1e-10 ? 0 : gap;
    }

    /** The program with some of its whole numbers held at the nearest to these values. */
    static Program fixing(Program program, double[] values, IntPredicate which) {
        return program.withColumns(j -> {
            Variable column = program.columns().get(j);
            double whole = Math.rint(values[j]) + 0.0;
            return column.integer() && which.test(j)
                    ? Variable.between(column.label(), whole, whole).costing(column.cost(), 0)
                    : column;
        });
    }

    private double secondsLeft() {
        return Math.max(1e-9, settings.seconds() - (System.nanoTime() - start) / 1e9);
    }

    Incumbent best(Program program) {
        return program.hasQuadraticCosts() ? quadratic(program) : lowest(program, linear(program));
    }

    private Incumbent linear(Program program) {
        return settings.plain()
                ? algorithms.search(program, NO_START, settings.gap(), secondsLeft())
                : StagedSearch.of(program, algorithms, settings.gap(), secondsLeft());
    }

    /** A search for the very best, on the program without what is fixed. */
    private Incumbent exact(Program program, double[] first) {
        Reduction reduction = Reduction.of(program);
        Incumbent found = settings.plain()
                ? algorithms.search(reduction.program(), reduction.kept(first), 0, secondsLeft())
                : StagedSearch.from(reduction.program(), reduction.kept(first), algorithms, secondsLeft());
        return found.ending().hasSolution()
                ? new Incumbent(found.ending(), reduction.values(found.values()), found.bound())
                : found;
    }

    /** Lowers the whole numbers that have a tie weight as far as that costs nothing. */
    Incumbent lowest(Program program, Incumbent found) {
        double[] values = found.values();
        IntPredicate weighed = j ->
                program.columns().get(j).integer() && program.columns().get(j).tieWeight() > 0;
        if (IntStream.range(0, values.length).noneMatch(j -> weighed.test(j) && values[j] > 0.5)) {
            return found;
        }
        Program held = fixing(
                program,
                values,
                j -> !weighed.test(j) && !program.columns().get(j).dependent());
        Sum cost = Sum.constant(program.constant());
        IntStream.range(0, values.length)
                .forEach(j -> cost.plus(program.columns().get(j).cost(), j));
        double objective = program.objectiveAt(values);
        List<Constraint> rows = new ArrayList<>(program.rows());
        rows.add(cost.atMost(objective + 1e-6 + 1e-10 * Math.abs(objective), NO_DEARER));
        Program counted = held.withColumns(j -> held.columns()
                .get(j)
                .costing(weighed.test(j) ? held.columns().get(j).tieWeight() : 0, 0));
        Incumbent lower = exact(new Program(program.name(), counted.columns(), rows, 0), values);
        return lower.ending().hasSolution() ? new Incumbent(found.ending(), lower.values(), found.bound()) : found;
    }

    /** Tangents lie below the costs, so the bound that they give holds. More are added where each solution lies. */
    private Incumbent quadratic(Program program) {
        Underestimate model = new Underestimate(program);
        Incumbent best = Incumbent.none(Ending.STOPPED);
        for (int round = 0; round < MOST_REFINEMENTS; round++) {
            Program linear = model.program();
            Incumbent found = lowest(linear, linear(linear));
            if (!found.ending().hasSolution()) {
                return best.values().length == 0 ? found : best;
            }
            Point exact = ContinuousSolve.of(
                            fixing(program, found.values(), j -> true), algorithms, null, Double.POSITIVE_INFINITY)
                    .point();
            double[] values = exact == null
                    ? Arrays.copyOf(found.values(), program.columns().size())
                    : exact.values();
            boolean better =
                    best.values().length == 0 || program.objectiveAt(values) < program.objectiveAt(best.values());
            double[] kept = better ? values : best.values();
            double bound = Math.max(best.bound(), found.bound());
            if (gap(program.objectiveAt(kept), bound) <= Math.max(settings.gap(), 1e-9)) {
                return new Incumbent(Ending.OPTIMAL, kept, bound);
            }
            best = new Incumbent(Ending.FEASIBLE, kept, bound);
            model.touchAt(values);
            model.touchAt(found.values());
        }
        return best;
    }
}

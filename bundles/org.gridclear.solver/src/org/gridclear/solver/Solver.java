package org.gridclear.solver;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.gridclear.program.Constraint;
import org.gridclear.program.Label;
import org.gridclear.program.Program;
import org.gridclear.program.Transpose;
import org.gridclear.program.Variable;
import org.gridclear.solver.backend.Algorithms;
import org.gridclear.solver.backend.Basis;
import org.gridclear.solver.backend.ClpAndScip;
import org.gridclear.solver.backend.Highs;
import org.gridclear.solver.backend.Incumbent;
import org.gridclear.solver.backend.Point;

/**
 * Solves programs. A solution is checked against the conditions of optimality, and follows the program's rules for
 * ties and prices, so it does not depend on the back end or on earlier solves. Safe for use by several threads.
 */
public final class Solver {
    private static final double CHECKED = 1e-4;
    private static final double GREATEST_SCALE = 1024;

    private final SolverSettings settings;
    private final Algorithms algorithms;

    /** Loads the back end, which takes a moment the first time. Throws {@link SolverException} if it does not load. */
    public Solver(SolverSettings settings) {
        this.settings = settings;
        algorithms = load(settings.backEnd());
    }

    private static Algorithms load(BackEnd backEnd) {
        try {
            return backEnd == BackEnd.CLP ? new ClpAndScip() : new Highs();
        } catch (SolverException e) {
            if (backEnd != BackEnd.AUTO) {
                throw e;
            }
            return new ClpAndScip();
        }
    }

    /** The back end in use; never {@code AUTO}. */
    public BackEnd backEnd() {
        return algorithms instanceof Highs ? BackEnd.HIGHS : BackEnd.CLP;
    }

    public Solution solve(Program program) {
        if (!program.hasIntegers()) {
            return continuous(program, settings.seconds());
        }
        if (program.hasQuadraticCosts()) {
            throw new IllegalArgumentException(program.name() + " has both whole numbers and quadratic costs");
        }
        Incumbent best = algorithms.search(program, settings.gap(), settings.seconds());
        if (!best.ending().hasSolution()) {
            return Solution.none(best.ending() == Ending.UNBOUNDED ? unboundedOrInfeasible(program) : best.ending());
        }
        Solution fixed = continuous(withIntegersAt(program, best.values()), Double.POSITIVE_INFINITY);
        if (fixed.ending() != Ending.OPTIMAL) {
            throw new SolverException("the whole numbers found for " + program.name() + " do not give a solution");
        }
        double gap = Math.max(0, fixed.objective() - best.bound()) / Math.max(1, Math.abs(fixed.objective()));
        return new Solution(best.ending(), fixed.objective(), gap, fixed.values(), fixed.duals(), fixed.reducedCosts());
    }

    private static Program withIntegersAt(Program program, double[] values) {
        List<Variable> columns = new ArrayList<>(program.columns());
        for (int j = 0; j < values.length; j++) {
            if (columns.get(j).integer()) {
                double whole = Math.round(values[j]);
                columns.set(j, columns.get(j).within(whole, whole).asInteger(false));
            }
        }
        return new Program(program.name(), columns, program.rows(), program.constant());
    }

    private Solution continuous(Program original, double seconds) {
        double scale = scaleOf(original);
        Program program = scale == 1 ? original : scaled(original, scale);
        Basis start = settings.plain() ? null : Basis.hintedBy(program);
        ContinuousSolve.Answer answer = ContinuousSolve.of(program, algorithms, start, seconds);
        Point optimum = answer.point();
        if (optimum == null) {
            return Solution.none(
                    answer.ending() == Ending.UNBOUNDED ? unboundedOrInfeasible(program) : answer.ending());
        }
        Transpose matrix = Transpose.of(program);

        double[] values = Ties.settle(program, matrix, optimum, algorithms);
        double[] duals = Prices.settle(program, matrix, optimum, algorithms);
        Label fault = Optimality.firstFault(program, matrix, new Point(values, duals, optimum.basis()), CHECKED);
        if (fault != null) {
            throw new SolverException("the solution of " + program.name() + " is not optimal at " + fault);
        }
        Arrays.setAll(duals, i -> duals[i] / scale);
        double[] reducedCosts = Optimality.reducedCosts(original, matrix, values, duals);
        return new Solution(Ending.OPTIMAL, original.objectiveAt(values), 0, values, duals, reducedCosts);
    }

    /**
     * The costs of an unlikely scenario or a short period are small, and would drown in the back end's tolerance.
     * Their prices weigh as much more, which gives the factor. It is a power of two, so nothing is rounded.
     */
    private static double scaleOf(Program program) {
        double heaviest = 1;
        for (Constraint row : program.rows()) {
            heaviest = Math.max(heaviest, row.priceWeight());
        }
        return Math.min(GREATEST_SCALE, Math.scalb(1.0, Math.getExponent(heaviest)));
    }

    private static Program scaled(Program program, double scale) {
        return new Program(
                program.name(),
                program.columns().stream()
                        .map(column -> column.costing(scale * column.cost(), scale * column.quadratic()))
                        .toList(),
                program.rows().stream()
                        .map(row -> row.priced(row.priceWeight() / scale, scale * row.priceOrigin()))
                        .toList(),
                scale * program.constant());
    }

    private Ending unboundedOrInfeasible(Program program) {
        List<Variable> free =
                program.columns().stream().map(column -> column.costing(0, 0)).toList();
        Program feasibility = new Program(program.name(), free, program.rows(), 0);
        Ending ending = program.hasIntegers()
                ? algorithms.search(feasibility, 0, settings.seconds()).ending()
                : ContinuousSolve.of(feasibility, algorithms, null, settings.seconds())
                        .ending();
        return ending.hasSolution() ? Ending.UNBOUNDED : ending;
    }
}

package org.gridclear.solver;

import java.util.SplittableRandom;
import org.eclipse.jdt.annotation.Nullable;
import org.gridclear.program.Program;
import org.gridclear.program.Transpose;
import org.gridclear.program.Variable;
import org.gridclear.solver.backend.Point;

/**
 * A back end that starts from nothing lands on another of the tied optima each time that rows are added, and so breaks
 * other limits. Costs that differ a little, always in the same way, keep it at one.
 */
final class SteadyVertex {
    private static final double NUDGE = 1e-4;

    private SteadyVertex() {}

    static Program nudged(Program program) {
        return program.withColumns(j -> {
            Variable column = program.columns().get(j);
            double share = new SplittableRandom(column.label().toString().hashCode()).nextDouble();
            return column.costing(column.cost() + NUDGE * share, column.quadratic());
        });
    }

    /** The optimum of the nudged program with the duals of the true costs. Null if it is not optimal for those. */
    static @Nullable Point atTrueCosts(Program program, Point nudged) {
        Transpose matrix = Transpose.of(program);
        FactoredBasis basis = FactoredBasis.of(matrix, nudged.basis());
        if (basis == null) {
            return null;
        }
        double[] duals = basis.preciseDuals(j -> program.columns().get(j).marginalCostAt(nudged.values()[j]));
        Point point = new Point(nudged.values(), duals, nudged.basis());
        return Optimality.firstFault(program, matrix, point, Optimality.NO_COST) == null ? point : null;
    }
}

package org.gridclear.solver;

import org.gridclear.program.Constraint;
import org.gridclear.program.Program;
import org.gridclear.program.Transpose;
import org.gridclear.program.Variable;
import org.gridclear.solver.backend.Point;

/** The rule for prices: of all optimal dual solutions, the one with the least weighted squares. */
final class Prices {
    private Prices() {}

    /** The duals that the rule picks, given any optimum. */
    static double[] settle(Program program, Transpose matrix, Point optimum, Optimiser optimiser) {
        double[] duals = optimum.duals();
        double[] reducedCosts = Optimality.reducedCosts(program, matrix, optimum.values(), duals);
        Face.Builder face = new Face.Builder(duals.length);
        for (int i = 0; i < duals.length; i++) {
            Constraint row = program.rows().get(i);
            Face.Room room = room(row.lower(), row.upper(), row.activity(optimum.values()), duals[i]);
            Variable change = Variable.between(row.label(), room.below(), room.above())
                    .costing(2 * row.priceWeight() * (duals[i] - row.priceOrigin()), row.priceWeight());
            face.change(i, change, !optimum.basis().rows()[i]);
        }
        for (int j = 0; j < reducedCosts.length; j++) {
            Variable column = program.columns().get(j);
            Face.Room room = room(column.lower(), column.upper(), optimum.values()[j], reducedCosts[j]);
            // A reduced cost falls by as much as the duals pay more.
            Face.Room paid = new Face.Room(0 - room.above(), 0 - room.below());
            face.limit(column.label(), matrix, j, paid, !optimum.basis().columns()[j]);
        }
        Face open = face.build("the prices of " + program.name());
        return open == null ? duals : open.move(duals, optimiser);
    }

    /** A multiplier may be positive only at a lower bound, and negative only at an upper bound. */
    private static Face.Room room(double lower, double upper, double value, double multiplier) {
        boolean atLower = lower == upper || value - lower <= Optimality.AT_BOUND;
        boolean atUpper = lower == upper || upper - value <= Optimality.AT_BOUND;
        return new Face.Room(
                atUpper ? Double.NEGATIVE_INFINITY : atLower ? Math.min(0, -multiplier) : 0,
                atLower ? Double.POSITIVE_INFINITY : atUpper ? Math.max(0, -multiplier) : 0);
    }
}

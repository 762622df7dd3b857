package org.gridclear.solver;

import java.util.ArrayList;
import java.util.List;
import org.gridclear.program.Constraint;
import org.gridclear.program.Program;
import org.gridclear.program.Transpose;
import org.gridclear.program.Variable;
import org.gridclear.solver.backend.Point;

/** The rule for ties: of all optimal solutions, the one with the least weighted squares, rank by rank. */
final class Ties {
    /** Weights are about one over a size. This brings their slopes to the size of prices, which back ends expect. */
    private static final double SCALE = 100;

    private Ties() {}

    /** The values that the rule picks, given any optimum. */
    static double[] settle(Program program, Transpose matrix, Point optimum, Optimiser optimiser) {
        double[] values = optimum.values();
        double[] reducedCosts = Optimality.reducedCosts(program, matrix, values, optimum.duals());
        List<Face.Room> rooms = new ArrayList<>();
        int rank = Integer.MAX_VALUE;
        for (int j = 0; j < values.length; j++) {
            Variable column = program.columns().get(j);
            Face.Room room = column.quadratic() > 0
                    ? Face.Room.NONE
                    : room(
                            column.lower(),
                            column.upper(),
                            values[j],
                            reducedCosts[j],
                            optimum.basis().columns()[j]);
            rooms.add(room);
            if (column.tieWeight() > 0 && room.below() < room.above()) {
                rank = Math.min(rank, column.tieRank());
            }
        }
        if (rank == Integer.MAX_VALUE) {
            return values;
        }
        Face.Builder face = new Face.Builder(values.length);
        for (int j = 0; j < values.length; j++) {
            face.change(
                    j,
                    change(program.columns().get(j), values[j], rooms.get(j), rank),
                    optimum.basis().columns()[j]);
        }
        for (int i = 0; i < program.rows().size(); i++) {
            Constraint row = program.rows().get(i);
            boolean basic = optimum.basis().rows()[i];
            Face.Room room = room(row.lower(), row.upper(), row.activity(values), optimum.duals()[i], basic);
            face.limit(row, room, basic);
        }
        Face tied = face.build("the ties of " + program.name());
        return tied == null ? values : tied.move(values, optimiser);
    }

    private static Variable change(Variable column, double value, Face.Room room, int rank) {
        Variable change = Variable.between(column.label(), room.below(), room.above());
        change = column.dependent() ? change.asDependent() : change;
        double weight = SCALE * column.tieWeight();
        return column.tieRank() == rank
                ? change.costing(2 * weight * (value - column.tieOrigin()), weight)
                : change.sharingTies(column.tieWeight(), column.tieOrigin() - value, column.tieRank());
    }

    private static Face.Room room(double lower, double upper, double value, double cost, boolean basic) {
        if (lower == upper || !basic && Math.abs(cost) > Optimality.NO_COST) {
            return Face.Room.NONE;
        }
        return new Face.Room(Math.min(0, lower - value), Math.max(0, upper - value));
    }
}

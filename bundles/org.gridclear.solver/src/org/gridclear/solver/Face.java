package org.gridclear.solver;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.Nullable;
import org.gridclear.program.Constraint;
import org.gridclear.program.Label;
import org.gridclear.program.Program;
import org.gridclear.program.Sum;
import org.gridclear.program.Transpose;
import org.gridclear.program.Variable;
import org.gridclear.solver.backend.Algorithms;
import org.gridclear.solver.backend.Basis;
import org.gridclear.solver.backend.Point;

/**
 * A program over the changes that keep a solution optimal, whose own optimum is the change that a rule asks for. No
 * change is always feasible, exactly, whatever rounding the solution holds.
 *
 * @param origins for each column, the index of the value that it changes
 */
record Face(Program program, Basis start, int[] origins) {
    /** Collects a face. */
    static final class Builder {
        private final List<Variable> columns = new ArrayList<>();
        private final List<Constraint> rows = new ArrayList<>();
        private final BitSet basicColumns = new BitSet();
        private final BitSet basicRows = new BitSet();
        private final int[] places;
        private boolean open;

        Builder(int valueCount) {
            places = new int[valueCount];
            Arrays.fill(places, -1);
        }

        /** Adds the change of one value, unless it is fixed and the basis can do without it. */
        void change(int origin, Variable column, boolean basic) {
            boolean fixed = column.lower() == column.upper();
            if (basic || !fixed) {
                open |= !basic;
                basicColumns.set(columns.size(), basic);
                places[origin] = columns.size();
                columns.add(fixed ? column.costing(0, 0) : column);
            }
        }

        /** Bounds a sum of changes, given as a stretch of two arrays. Comes after all changes. */
        void limit(Label label, int[] origins, double[] coefficients, int from, int to, Room room, boolean basic) {
            Sum sum = new Sum();
            for (int k = from; k < to; k++) {
                if (places[origins[k]] >= 0) {
                    sum.plus(coefficients[k], places[origins[k]]);
                }
            }
            if (!basic || !sum.isConstant() && !room.isUnlimited()) {
                open |= !basic && room.below() < room.above();
                basicRows.set(rows.size(), basic);
                rows.add(sum.between(room.below(), room.above(), label));
            }
        }

        /** Null if nothing can change, or nothing that the rule weighs. */
        @Nullable
        Face build(String name) {
            if (!open || columns.stream().allMatch(column -> column.quadratic() == 0)) {
                return null;
            }
            int[] origins = IntStream.range(0, places.length)
                    .filter(k -> places[k] >= 0)
                    .toArray();
            Basis start = new Basis(flags(basicColumns, columns.size()), flags(basicRows, rows.size()));
            return new Face(new Program(name, columns, rows, 0), start, origins);
        }

        private static boolean[] flags(BitSet set, int size) {
            boolean[] flags = new boolean[size];
            set.stream().forEach(k -> flags[k] = true);
            return flags;
        }
    }

    /** How far something may change, down and up. */
    record Room(double below, double above) {
        static final Room NONE = new Room(0, 0);

        boolean isUnlimited() {
            return Double.isInfinite(below) && Double.isInfinite(above);
        }
    }

    /** The values after the change that is best by the rule, and by the face's own rule for ties. */
    double[] move(double[] values, Algorithms algorithms) {
        Point best = ContinuousSolve.of(program, algorithms, start, Double.POSITIVE_INFINITY)
                .point();
        if (best == null) {
            throw new SolverException("the solver found no answer for " + program.name());
        }
        double[] changes = Ties.settle(program, Transpose.of(program), best, algorithms);
        double[] moved = values.clone();
        for (int k = 0; k < origins.length; k++) {
            moved[origins[k]] += changes[k];
        }
        return moved;
    }
}

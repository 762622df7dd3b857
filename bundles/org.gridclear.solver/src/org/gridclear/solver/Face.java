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
import org.gridclear.solver.backend.Basis;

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

        /** Adds the change of one value, unless it is fixed and neither the basis nor the hints need it. */
        void change(int origin, Variable column, boolean basic) {
            boolean fixed = column.lower() == column.upper();
            if (basic || !fixed || column.dependent()) {
                open |= !basic && !fixed;
                basicColumns.set(columns.size(), basic);
                places[origin] = columns.size();
                columns.add(fixed ? column.costing(0, 0) : column);
            }
        }

        /** Bounds the change of a row's sum. Comes after all changes. */
        void limit(Constraint row, Room room, boolean basic) {
            Sum sum = sum(row.columns(), row.coefficients(), 0, row.columns().length);
            if (row.defining()) {
                add(sum.between(room.below(), room.above(), row.label()).asDefining(), basic);
            } else {
                limit(row.label(), sum, room, basic);
            }
        }

        /** Bounds the change of what the duals pay for a column. Comes after all changes. */
        void limit(Label label, Transpose matrix, int column, Room room, boolean basic) {
            int[] start = matrix.start();
            limit(label, sum(matrix.row(), matrix.coefficient(), start[column], start[column + 1]), room, basic);
        }

        private Sum sum(int[] origins, double[] coefficients, int from, int to) {
            Sum sum = new Sum();
            for (int k = from; k < to; k++) {
                if (places[origins[k]] >= 0) {
                    sum.plus(coefficients[k], places[origins[k]]);
                }
            }
            return sum;
        }

        private void limit(Label label, Sum sum, Room room, boolean basic) {
            if (!basic || !sum.isConstant() && !room.isUnlimited()) {
                add(sum.between(room.below(), room.above(), label), basic);
            }
        }

        private void add(Constraint row, boolean basic) {
            open |= !basic && row.lower() < row.upper();
            basicRows.set(rows.size(), basic);
            rows.add(row);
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
    double[] move(double[] values, Optimiser optimiser) {
        Transpose matrix = Transpose.of(program);
        double[] changes = Ties.settle(program, matrix, optimiser.bestChange(program, matrix, start), optimiser);
        double[] moved = values.clone();
        for (int k = 0; k < origins.length; k++) {
            moved[origins[k]] += changes[k];
        }
        return moved;
    }
}

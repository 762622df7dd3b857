package org.gridclear.solver;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.stream.IntStream;
import org.gridclear.program.Constraint;
import org.gridclear.program.Program;
import org.gridclear.program.Transpose;
import org.gridclear.program.Variable;

/**
 * A program without its fixed columns, and with rows of one column turned into bounds. Rows that have prices, or that
 * define columns, all stay.
 */
final class Reduction {
    private static final double ROUNDING = 1e-9;

    /** A row that became a bound of a column, and which of its bounds it tightened. */
    private record Bound(int row, int column, double coefficient, boolean lower, boolean upper) {}

    private final Program original;
    private final double[] lower;
    private final double[] upper;
    private final BitSet dropped = new BitSet();
    private final int[] places;
    private final Deque<Bound> latestFirst = new ArrayDeque<>();

    private Reduction(Program original) {
        this.original = original;
        lower = original.columns().stream().mapToDouble(Variable::lower).toArray();
        upper = original.columns().stream().mapToDouble(Variable::upper).toArray();
        places = new int[lower.length];
    }

    static Reduction of(Program program) {
        Reduction reduction = new Reduction(program);
        boolean fixedMore = true;
        while (fixedMore) {
            fixedMore = false;
            for (int i = reduction.dropped.nextClearBit(0);
                    i < program.rows().size();
                    i = reduction.dropped.nextClearBit(i + 1)) {
                fixedMore |= reduction.absorb(i);
            }
        }
        int count = 0;
        for (int j = 0; j < reduction.places.length; j++) {
            reduction.places[j] = reduction.isFixed(j) ? -1 : count++;
        }
        return reduction;
    }

    private boolean isFixed(int column) {
        Variable stated = original.columns().get(column);
        return lower[column] == upper[column] && (stated.integer() || !stated.dependent());
    }

    /** Drops a row if it has at most one free column and can be kept. Returns whether that fixed the column. */
    private boolean absorb(int index) {
        Constraint row = original.rows().get(index);
        if (row.priceWeight() > 0 || row.defining()) {
            return false;
        }
        int free = -1;
        double fixed = 0;
        for (int k = 0; k < row.columns().length; k++) {
            if (isFixed(row.columns()[k])) {
                fixed += row.coefficients()[k] * lower[row.columns()[k]];
            } else if (free >= 0) {
                return false;
            } else {
                free = k;
            }
        }
        if (free < 0) {
            dropped.set(
                    index, fixed >= row.lower() - Optimality.AT_BOUND && fixed <= row.upper() + Optimality.AT_BOUND);
            return false;
        }
        int column = row.columns()[free];
        double one = (row.lower() - fixed) / row.coefficients()[free];
        double other = (row.upper() - fixed) / row.coefficients()[free];
        double least = Math.max(lower[column], Math.min(one, other));
        double most = Math.min(upper[column], Math.max(one, other));
        if (least > most + Optimality.AT_BOUND || original.columns().get(column).integer()) {
            return false;
        }
        dropped.set(index);
        latestFirst.push(
                new Bound(index, column, row.coefficients()[free], least > lower[column], most < upper[column]));
        upper[column] = Math.max(most, lower[column]);
        lower[column] = least >= most - ROUNDING ? upper[column] : least;
        return isFixed(column);
    }

    Program program() {
        List<Variable> columns = new ArrayList<>();
        double constant = original.constant();
        for (int j = 0; j < places.length; j++) {
            Variable column = original.columns().get(j);
            if (places[j] < 0) {
                constant += column.costAt(lower[j]);
            } else {
                columns.add(
                        column.lower() == lower[j] && column.upper() == upper[j]
                                ? column
                                : column.within(lower[j], upper[j]));
            }
        }
        List<Constraint> rows = new ArrayList<>();
        for (int i = dropped.nextClearBit(0); i < original.rows().size(); i = dropped.nextClearBit(i + 1)) {
            rows.add(
                    columns.size() == places.length
                            ? original.rows().get(i)
                            : withoutFixed(original.rows().get(i)));
        }
        return new Program(original.name(), columns, rows, constant);
    }

    private Constraint withoutFixed(Constraint row) {
        int[] columns = new int[row.columns().length];
        double[] coefficients = new double[columns.length];
        int count = 0;
        double fixed = 0;
        for (int k = 0; k < columns.length; k++) {
            int column = row.columns()[k];
            if (places[column] < 0) {
                fixed += row.coefficients()[k] * lower[column];
            } else {
                columns[count] = places[column];
                coefficients[count++] = row.coefficients()[k];
            }
        }
        return new Constraint(
                row.label(),
                Arrays.copyOf(columns, count),
                Arrays.copyOf(coefficients, count),
                row.lower() - fixed,
                row.upper() - fixed,
                row.priceWeight(),
                row.priceOrigin(),
                row.defining());
    }

    /** The values of all columns, given those of the reduced program. */
    double[] values(double[] reduced) {
        return IntStream.range(0, places.length)
                .mapToDouble(j -> places[j] < 0 ? lower[j] : reduced[places[j]])
                .toArray();
    }

    /** The values of the reduced program's columns, given those of all. */
    double[] kept(double[] values) {
        return IntStream.range(0, values.length)
                .filter(j -> places[j] >= 0)
                .mapToDouble(j -> values[j])
                .toArray();
    }

    /** The duals of all rows. One that became a bound takes over its column's reduced cost, where that bound binds. */
    double[] duals(double[] reduced, double[] values, Transpose matrix) {
        double[] duals = new double[original.rows().size()];
        int next = 0;
        for (int i = dropped.nextClearBit(0); i < duals.length; i = dropped.nextClearBit(i + 1)) {
            duals[i] = reduced[next++];
        }
        for (Bound bound : latestFirst) {
            double cost = original.columns().get(bound.column).marginalCostAt(values[bound.column])
                    - matrix.dot(bound.column, duals);
            if (cost > Optimality.NO_COST && bound.lower || cost < -Optimality.NO_COST && bound.upper) {
                duals[bound.row] = cost / bound.coefficient;
            }
        }
        return duals;
    }
}

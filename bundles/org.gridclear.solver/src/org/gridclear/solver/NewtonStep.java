package org.gridclear.solver;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.gridclear.program.Constraint;
import org.gridclear.program.Program;
import org.gridclear.program.Transpose;
import org.gridclear.program.Variable;
import org.gridclear.solver.backend.Point;

/**
 * Finishes what tangents begin. Their linear program tells which limits bind; with those held, the quadratic costs
 * have an exact minimum, which this finds. It is the optimum if no other limit is in the way.
 */
final class NewtonStep {
    private static final int MOST_PASSES = 12;
    private static final int MOST_ITERATIONS = 200;
    private static final double SETTLED = 1e-11;

    private final List<Variable> columns;
    private final List<Constraint> rows;
    private final Transpose matrix;
    private final FactoredBasis basis;

    private NewtonStep(Program program, Transpose matrix, FactoredBasis basis) {
        columns = program.columns();
        rows = program.rows();
        this.matrix = matrix;
        this.basis = basis;
    }

    /** The result may break limits. It is the start itself if the basis cannot be factored. */
    static Point from(Point start, Program program, Transpose matrix) {
        FactoredBasis basis = FactoredBasis.of(matrix, start.basis());
        return basis == null ? start : new NewtonStep(program, matrix, basis).minimise(start);
    }

    private Point minimise(Point start) {
        double[] values = start.values().clone();
        for (int j = 0; j < values.length; j++) {
            double bound = values[j] - columns.get(j).lower() <= columns.get(j).upper() - values[j]
                    ? columns.get(j).lower()
                    : columns.get(j).upper();
            values[j] = !start.basis().columns()[j] && Math.abs(bound - values[j]) < Optimality.AT_BOUND
                    ? bound
                    : values[j];
        }
        int[] movable = IntStream.range(0, values.length)
                .filter(j -> columns.get(j).quadratic() > 0 && !start.basis().columns()[j])
                .toArray();
        BitSet held = new BitSet();
        for (int pass = 0; ; pass++) {
            basis.putOnBounds(rows, values);
            double[] duals = basis.preciseDuals(j -> columns.get(j).marginalCostAt(values[j]));
            IntToDoubleFunction gain =
                    j -> matrix.dot(j, duals) - columns.get(j).marginalCostAt(values[j]);
            IntPredicate hasRoom = j -> gain.applyAsDouble(j) > 0
                    ? values[j] < columns.get(j).upper()
                    : values[j] > columns.get(j).lower();
            int[] unsettled = Arrays.stream(movable).filter(hasRoom).toArray();
            double size = 1
                    + largest(Arrays.stream(unsettled)
                            .mapToDouble(j -> matrix.dot(j, duals))
                            .toArray());
            double left = largest(Arrays.stream(unsettled).mapToDouble(gain).toArray());

            if (pass == MOST_PASSES || left <= SETTLED * size) {
                return new Point(values, duals, start.basis());
            }
            int[] free = Arrays.stream(unsettled).filter(j -> !held.get(j)).toArray();
            double[] steps = conjugateGradients(
                    free, Arrays.stream(free).mapToDouble(gain).toArray(), SETTLED * size / 100);
            // Columns that have run into a bound stay there until the others have settled, or the passes go in circles.
            if (!move(free, steps, values, held)) {
                held.clear();
            }
        }
    }

    /** Takes the steps as far as the bounds allow, and marks the columns that they stop. Returns whether any did. */
    private boolean move(int[] free, double[] steps, double[] values, BitSet stopped) {
        int before = stopped.cardinality();
        double[] targets = new double[free.length];
        for (int k = 0; k < free.length; k++) {
            Variable column = columns.get(free[k]);
            double wanted = values[free[k]] + steps[k];
            targets[k] = Math.max(column.lower(), Math.min(column.upper(), wanted));
            stopped.set(free[k], targets[k] != wanted);
            steps[k] = targets[k] - values[free[k]];
        }
        double[] change = basis.follow(free, steps);
        Arrays.setAll(values, j -> values[j] + change[j]);
        for (int k = 0; k < free.length; k++) {
            values[free[k]] = targets[k];
        }
        return stopped.cardinality() > before;
    }

    /** The steps after which no free column gains by moving. Takes an iteration for each binding limit at most. */
    private double[] conjugateGradients(int[] free, double[] gains, double tolerance) {
        double[] steps = new double[free.length];
        double[] direction = new double[free.length];
        double previous = 1;
        for (int iteration = 0; iteration < MOST_ITERATIONS && largest(gains) > tolerance; iteration++) {
            double[] alone = new double[free.length];
            Arrays.setAll(alone, k -> gains[k] / (2 * columns.get(free[k]).quadratic()));
            double current = dot(gains, alone);
            for (int k = 0; k < free.length; k++) {
                direction[k] = alone[k] + current / previous * direction[k];
            }
            double[] change = basis.follow(free, direction);
            IntToDoubleFunction rise = j -> 2 * columns.get(j).quadratic() * change[j];
            double[] duals = basis.duals(rise);
            double[] curvature = new double[free.length];
            Arrays.setAll(curvature, k -> rise.applyAsDouble(free[k]) - matrix.dot(free[k], duals));
            double length = current / dot(direction, curvature);
            if (!(length > 0) || Double.isInfinite(length)) {
                break;
            }
            for (int k = 0; k < free.length; k++) {
                steps[k] += length * direction[k];
                gains[k] -= length * curvature[k];
            }
            previous = current;
        }
        return steps;
    }

    private static double dot(double[] a, double[] b) {
        double sum = 0;
        for (int k = 0; k < a.length; k++) {
            sum += a[k] * b[k];
        }
        return sum;
    }

    private static double largest(double[] numbers) {
        double largest = 0;
        for (double number : numbers) {
            largest = Math.max(largest, Math.abs(number));
        }
        return largest;
    }
}

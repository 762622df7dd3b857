package org.gridclear.solver;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.eclipse.jdt.annotation.Nullable;
import org.gridclear.program.Program;
import org.gridclear.program.Transpose;
import org.gridclear.program.Variable;
import org.gridclear.solver.backend.Algorithms;
import org.gridclear.solver.backend.Basis;
import org.gridclear.solver.backend.ColumnChange;
import org.gridclear.solver.backend.Point;
import org.gridclear.solver.backend.Simplex;

/**
 * One solve of a program without whole numbers. Quadratic costs are met on every back end alike: by adding tangents
 * until prices settle, and taking the exact minimum as soon as the binding limits are known.
 */
final class ContinuousSolve {
    private static final int MOST_ROUNDS = 300;
    private static final double EXACT = 1e-8;
    private static final double FIRST_SLOPE = 1e3;
    private static final double STEEPEST_SLOPE = 1e12;

    /** How it ended, and the optimum if there is one. */
    record Answer(Ending ending, @Nullable Point point) {}

    private final Program program;
    private final List<Tangents> curves = new ArrayList<>();
    private final long start = System.nanoTime();
    private final double seconds;
    private int columnCount;

    private ContinuousSolve(Program program, double seconds) {
        this.program = program;
        this.seconds = seconds;
        columnCount = program.columns().size();
    }

    static Answer of(Program program, Algorithms algorithms, @Nullable Basis basis, double seconds) {
        return of(program, algorithms, basis, seconds, false);
    }

    /** @param dense see {@link Simplex#expectDenseRows} */
    static Answer of(Program program, Algorithms algorithms, @Nullable Basis basis, double seconds, boolean dense) {
        if (program.columns().isEmpty()) {
            return withoutColumns(program);
        }
        ContinuousSolve solve = new ContinuousSolve(program, seconds);
        try (Simplex simplex = algorithms.load(solve.linearised(), basis)) {
            if (dense) {
                simplex.expectDenseRows();
            }
            if (!solve.curves.isEmpty()) {
                return solve.refine(simplex);
            }
            Ending ending = simplex.solve(seconds);
            return new Answer(ending, ending == Ending.OPTIMAL ? simplex.point() : null);
        }
    }

    private static Answer withoutColumns(Program program) {
        if (program.rows().stream()
                .anyMatch(row -> row.lower() > Optimality.AT_BOUND || row.upper() < -Optimality.AT_BOUND)) {
            return new Answer(Ending.INFEASIBLE, null);
        }
        boolean[] slacks = new boolean[program.rows().size()];
        Arrays.fill(slacks, true);
        return new Answer(
                Ending.OPTIMAL, new Point(new double[0], new double[slacks.length], new Basis(new boolean[0], slacks)));
    }

    private Program linearised() {
        List<Variable> columns = new ArrayList<>(program.columns());
        double constant = program.constant();
        for (int j = 0; j < columns.size(); j++) {
            if (columns.get(j).quadratic() > 0) {
                Tangents curve = new Tangents(j, columns.get(j));
                curves.add(curve);
                columns.set(j, curve.linear());
                constant += curve.constant();
            }
        }
        return new Program(program.name(), columns, program.rows(), constant);
    }

    private Answer refine(Simplex simplex) {
        Transpose matrix = Transpose.of(program);
        double slope = FIRST_SLOPE;
        curves.forEach(curve -> curve.addAtEnds(FIRST_SLOPE));
        flush(simplex);
        for (int round = 0; round < MOST_ROUNDS; round++) {
            double left = seconds - (System.nanoTime() - start) / 1e9;
            Ending ending = left > 0 ? simplex.solve(left) : Ending.STOPPED;
            if (ending == Ending.UNBOUNDED && slope < STEEPEST_SLOPE) {
                slope *= FIRST_SLOPE;
                for (Tangents curve : curves) {
                    curve.addAtEnds(slope);
                }
                flush(simplex);
                continue;
            }
            if (ending != Ending.OPTIMAL) {
                return new Answer(ending, null);
            }
            Point point = collapse(simplex.point());

            Point exact = NewtonStep.from(point, program, matrix);

            if (Optimality.firstFault(program, matrix, exact, EXACT) == null) {
                return new Answer(ending, exact);
            }
            for (Tangents curve : curves) {
                addTangents(curve, point, exact, matrix);
            }
            if (!flush(simplex)) {
                return new Answer(ending, point);
            }
        }
        throw new SolverException("the quadratic costs of " + program.name() + " did not settle");
    }

    /** Adds them where the linear program went, where its price would send the column, and where the step went. */
    private static void addTangents(Tangents curve, Point point, Point exact, Transpose matrix) {
        double value = point.values()[curve.index()];
        double guess = exact.values()[curve.index()];
        curve.add(value);
        curve.add(curve.responseTo(matrix.dot(curve.index(), point.duals())));
        curve.add(guess);
    }

    /** Whether there was anything new. */
    private boolean flush(Simplex simplex) {
        List<ColumnChange> added = new ArrayList<>();
        List<ColumnChange> changed = new ArrayList<>();
        curves.forEach(curve -> curve.flush(columnCount, added, changed));
        if (added.isEmpty()) {
            return false;
        }
        changed.sort(Comparator.comparingInt(ColumnChange::column));
        simplex.changeBounds(changed);
        simplex.addCopies(added);
        columnCount += added.size();
        return true;
    }

    /** A point of the linear program in the columns of the quadratic one. */
    private Point collapse(Point linear) {
        double[] values = Arrays.copyOf(linear.values(), program.columns().size());
        boolean[] basic = Arrays.copyOf(linear.basis().columns(), values.length);
        for (Tangents curve : curves) {
            values[curve.index()] = curve.valueAt(linear);
            basic[curve.index()] = curve.isBasicAt(linear);
        }
        return new Point(values, linear.duals(), new Basis(basic, linear.basis().rows()));
    }
}

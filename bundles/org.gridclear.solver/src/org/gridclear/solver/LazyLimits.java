package org.gridclear.solver;

import java.util.BitSet;
import java.util.List;
import org.eclipse.jdt.annotation.Nullable;
import org.gridclear.program.Constraint;
import org.gridclear.program.Program;
import org.gridclear.program.Transpose;
import org.gridclear.program.Variable;
import org.gridclear.solver.backend.Algorithms;
import org.gridclear.solver.backend.Basis;
import org.gridclear.solver.backend.ClpAndScip;
import org.gridclear.solver.backend.Deadline;
import org.gridclear.solver.backend.Point;
import org.gridclear.solver.condense.ActiveSet;
import org.gridclear.solver.condense.Condensed;
import org.gridclear.solver.condense.Elimination;
import org.gridclear.solver.condense.Sifted;

/**
 * Solves a program without the columns that follow from others, and adds their limits as solutions break them. It gives
 * up where so many bind that the whole program is the quicker, and where there is no optimum. The point that it gives
 * is then not optimal, but its basis is a good start.
 */
final class LazyLimits {
    /** The entries that the rows may have for each entry of the whole program. One round adds about one. */
    private static final int DENSITY = 10;

    /** The entries that all rounds together may hand to the back end, for each entry of the whole program. */
    private static final int EFFORT = 100;

    /** About so many of the limits that a solution breaks bind in the end. */
    private static final double BINDING_SHARE = 0.25;

    /** A round that adds no more than this share to the entries leaves most columns where they are. */
    private static final double FEW_NEW = 0.1;

    /** Tangents copy the entries of a column about so often. */
    private static final int TANGENTS = 5;

    /** The active-set method holds rows as dense arrays, and its steps take time in proportion. */
    private static final long MOST_DENSE_ENTRIES = 8_000_000;

    private static final long DENSE_ROW = 20;
    private static final int MOST_FIRST_DENSE_ROWS = 200;

    private final Program program;
    private final Transpose matrix;
    private final Algorithms algorithms;
    private final Deadline deadline;
    private final long size;

    /** CLP cannot start from a basis. It gets nudged costs until those once lead it astray. */
    private boolean nudging;

    LazyLimits(Program program, Transpose matrix, Algorithms algorithms, Deadline deadline) {
        this.program = program;
        this.matrix = matrix;
        this.algorithms = algorithms;
        this.deadline = deadline;
        size = matrix.row().length;
        nudging = algorithms instanceof ClpAndScip && !program.hasQuadraticCosts();
    }

    /** Takes out the columns that are hinted to be dependent. Null if they are a small part of the program. */
    @Nullable
    Point withoutNetwork() {
        Basis hinted = Basis.hintedBy(program);
        if (hinted == null) {
            return null;
        }
        BitSet first = new BitSet();
        int count = program.columns().size();
        for (int i = 0; i < program.rows().size(); i++) {
            Constraint row = program.rows().get(i);
            first.set(count + i, !row.defining() && (row.lower() == row.upper() || !involves(row, hinted.columns())));
        }
        int others = first.cardinality();
        return program.rows().size() - others < 2 * others ? null : solve(hinted, first);
    }

    private static boolean involves(Constraint row, boolean[] columns) {
        for (int column : row.columns()) {
            if (columns[column]) {
                return true;
            }
        }
        return false;
    }

    /**
     * For a program of changes, in which no change is feasible and has this basis. Usually few columns are free to leave
     * it and few follow them, so all basic columns are taken out. Where many are free, only the network is.
     */
    @Nullable
    Point around(Basis basis) {
        BitSet first = new BitSet();
        int free = 0;
        int marginal = 0;
        boolean curved = true;
        int count = program.columns().size();
        for (int j = 0; j < count; j++) {
            Variable column = program.columns().get(j);
            first.set(j, column.lower() == 0 || column.upper() == 0);
            if (column.lower() < column.upper() && !column.dependent()) {
                free += basis.columns()[j] ? 0 : 1;
                marginal += basis.columns()[j] ? 1 : 0;
                curved &= column.quadratic() > 0;
            }
        }
        for (int i = 0; i < program.rows().size(); i++) {
            first.set(
                    count + i,
                    program.rows().get(i).lower() == 0 || program.rows().get(i).upper() == 0);
        }
        Point found = curved && free > marginal ? withoutNetwork() : null;
        return found == null ? solve(basis, first) : found;
    }

    private @Nullable Point solve(Basis eliminated, BitSet first) {
        Elimination elimination = Elimination.of(program, matrix, eliminated);
        Condensed condensed = elimination == null ? null : Condensed.of(elimination, first, DENSITY * size);
        if (condensed == null) {
            return null;
        }
        Program relaxation = condensed.program();
        boolean curved = relaxation.columns().stream().allMatch(column -> column.quadratic() > 0);
        return curved && relaxation.rows().size() <= MOST_FIRST_DENSE_ROWS && isSmallWhenDense(relaxation)
                ? byActiveSet(condensed, relaxation)
                : byBackEnd(condensed, relaxation);
    }

    private static boolean isSmallWhenDense(Program relaxation) {
        return (long) relaxation.rows().size() * relaxation.columns().size() <= MOST_DENSE_ENTRIES;
    }

    private @Nullable Point byActiveSet(Condensed condensed, Program first) {
        ActiveSet method = new ActiveSet(first);
        boolean polished = false;
        for (Program relaxation = first; isSmallWhenDense(relaxation); relaxation = condensed.program()) {
            Point change = method.solve(relaxation, deadline);
            if (change == null) {
                return null;
            }
            condensed.move(change);
            List<Integer> broken = condensed.broken();
            if (broken.isEmpty() && (polished || !condensed.hasDrifted())) {
                Basis basis = new Basis(method.basicColumns(), change.basis().rows());
                condensed.move(new Point(new double[change.values().length], change.duals(), basis));
                return condensed.whole();
            }
            polished = broken.isEmpty();
            condensed.watch(broken, size);
        }
        return null;
    }

    private @Nullable Point byBackEnd(Condensed condensed, Program first) {
        long curved = first.columns().stream()
                .filter(column -> column.quadratic() > 0)
                .count();
        double copies =
                1 + (double) TANGENTS * curved / Math.max(1, first.columns().size());
        double effort = 0;
        boolean polished = false;
        boolean sifting = false;
        for (Program relaxation = first; ; relaxation = condensed.program()) {
            Sifted sifted = sifting ? Sifted.of(relaxation, condensed.basis(), condensed.duals()) : null;
            Point part = sifted == null ? null : optimum(sifted.program(), sifted.start());
            Point change =
                    sifted == null || part == null ? optimum(relaxation, condensed.basis()) : sifted.inWhole(part);
            if (change == null) {
                return relaxation == first ? null : condensed.whole();
            }
            boolean optimal = sifted == null || part == null || !sifted.leavesGain(relaxation, change.duals());
            effort += size + copies * condensed.entries();
            condensed.move(change);
            List<Integer> broken = condensed.broken();
            condensed.release();
            if (optimal && broken.isEmpty() && (polished || !condensed.hasDrifted()) || effort > EFFORT * size) {
                return condensed.whole();
            }
            polished = broken.isEmpty();
            long kept = condensed.entries();
            if (!watchUnlessTooDense(condensed, broken, copies)) {
                return condensed.whole();
            }
            sifting = kept > size && condensed.entries() - kept <= FEW_NEW * kept && optimal;
        }
    }

    /** A few rows are made first, since they may already show that those which bind would be too many. */
    private boolean watchUnlessTooDense(Condensed condensed, List<Integer> broken, double copies) {
        long kept = condensed.entries();
        int taken = 0;
        for (long allowed : new long[] {size / 8, size}) {
            taken += condensed.watch(broken.subList(taken, broken.size()), kept + allowed - condensed.entries());
            double each = (double) (condensed.entries() - kept) / Math.max(1, taken);
            if (copies * (kept + BINDING_SHARE * broken.size() * each) > DENSITY * size) {
                return false;
            }
        }
        return true;
    }

    private @Nullable Point optimum(Program relaxation, Basis start) {
        if (nudging) {
            Point nudged = anyOptimum(SteadyVertex.nudged(relaxation), start);
            Point steady = nudged == null ? null : SteadyVertex.atTrueCosts(relaxation, nudged);
            if (steady != null) {
                return steady;
            }
            nudging = nudged == null;
        }
        return anyOptimum(relaxation, start);
    }

    private @Nullable Point anyOptimum(Program relaxation, Basis start) {
        long entries = relaxation.rows().stream()
                .mapToLong(row -> row.columns().length)
                .sum();
        boolean dense = entries > DENSE_ROW * relaxation.rows().size();
        try {
            return ContinuousSolve.of(relaxation, algorithms, start, deadline.secondsLeft(), dense)
                    .point();
        } catch (SolverException e) {
            // Dense rows that are nearly alike can defeat a back end that copes with the whole program.
            return null;
        }
    }
}

package org.gridclear.solver.condense;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.eclipse.jdt.annotation.Nullable;
import org.gridclear.program.Constraint;
import org.gridclear.program.Program;
import org.gridclear.program.SparseLu;
import org.gridclear.program.SparseLu.Entries;
import org.gridclear.program.Transpose;
import org.gridclear.program.Variable;
import org.gridclear.solver.backend.Basis;

/**
 * A program seen from a basis. Its quantities are its columns and, after them, the sums of its rows. Basic quantities
 * are followers, and the others are drivers unless they are fixed. Where flows and angles follow, the row of a flow
 * holds its power transfer distribution factors.
 */
public final class Elimination {
    /** A smaller factor is rounding. */
    private static final double NEGLIGIBLE = 1e-11;

    private final Program program;
    private final Transpose matrix;
    private final int columnCount;
    private final double[] lower;
    private final double[] upper;
    private final int[] followers;
    private final int[] drivers;
    private final SparseLu factors;
    private final SparseLu.Sweep sweep;

    /** For each row of the program, its entries by driver. */
    private final List<Entries> driven;

    private final double[] sums;
    private final BitSet summed = new BitSet();

    private Elimination(Program program, Transpose matrix, boolean[] basic, int[] followers, SparseLu factors) {
        this.program = program;
        this.matrix = matrix;
        this.followers = followers;
        this.factors = factors;
        sweep = factors.new Sweep();
        columnCount = program.columns().size();
        lower = new double[basic.length];
        upper = new double[basic.length];
        int[] free = new int[basic.length];
        int count = 0;
        for (int q = 0; q < basic.length; q++) {
            lower[q] = q < columnCount ? program.columns().get(q).lower() : row(q).lower();
            upper[q] = q < columnCount ? program.columns().get(q).upper() : row(q).upper();
            if (!basic[q] && lower[q] < upper[q]) {
                free[count++] = q;
            }
        }
        drivers = Arrays.copyOf(free, count);
        driven = byRows(matrix, drivers, followers.length);
        sums = new double[count];
    }

    /** Null if the basis is not square, or is singular. */
    public static @Nullable Elimination of(Program program, Transpose matrix, Basis basis) {
        boolean[] basic = Arrays.copyOf(basis.columns(), basis.columns().length + basis.rows().length);
        System.arraycopy(basis.rows(), 0, basic, basis.columns().length, basis.rows().length);
        int[] followers = new int[basic.length];
        int count = 0;
        for (int q = 0; q < basic.length; q++) {
            if (basic[q]) {
                followers[count++] = q;
            }
        }
        if (count != basis.rows().length) {
            return null;
        }
        followers = Arrays.copyOf(followers, count);
        SparseLu factors = SparseLu.of(byRows(matrix, followers, count));
        return factors == null ? null : new Elimination(program, matrix, basic, followers, factors);
    }

    /** Each row, less its sum, is zero. These are the entries of some quantities in those equations. */
    private static List<Entries> byRows(Transpose matrix, int[] quantities, int rowCount) {
        List<Entries> rows = new ArrayList<>(rowCount);
        for (int i = 0; i < rowCount; i++) {
            rows.add(new Entries());
        }
        for (int place = 0; place < quantities.length; place++) {
            Entries column = column(matrix, quantities[place]);
            for (int k = 0; k < column.size(); k++) {
                rows.get(column.index(k)).add(place, column.value(k));
            }
        }
        return rows;
    }

    private static Entries column(Transpose matrix, int quantity) {
        Entries column = new Entries();
        int columnCount = matrix.start().length - 1;
        if (quantity >= columnCount) {
            column.add(quantity - columnCount, -1);
        } else {
            for (int k = matrix.start()[quantity]; k < matrix.start()[quantity + 1]; k++) {
                column.add(matrix.row()[k], matrix.coefficient()[k]);
            }
        }
        return column;
    }

    private Constraint row(int quantity) {
        return program.rows().get(quantity - columnCount);
    }

    Program program() {
        return program;
    }

    int[] followers() {
        return followers;
    }

    int[] drivers() {
        return drivers;
    }

    double lower(int quantity) {
        return lower[quantity];
    }

    double upper(int quantity) {
        return upper[quantity];
    }

    Variable asColumn(int quantity) {
        return quantity < columnCount
                ? program.columns().get(quantity)
                : Variable.between(row(quantity).label(), lower[quantity], upper[quantity]);
    }

    /** What some duals pay for a quantity. */
    double pay(int quantity, double[] duals) {
        return quantity < columnCount ? matrix.dot(quantity, duals) : -duals[quantity - columnCount];
    }

    /** Corrects the followers among the values of all quantities. A second call takes out most of the rounding. */
    void follow(double[] values) {
        double[] missed = new double[followers.length];
        for (int i = 0; i < missed.length; i++) {
            missed[i] = values[columnCount + i] - program.rows().get(i).activity(values);
        }
        double[] correction = factors.solve(missed);
        for (int f = 0; f < followers.length; f++) {
            values[followers[f]] += correction[f];
        }
    }

    /** The duals that pay each follower so much. */
    double[] duals(double[] paid) {
        double[] duals = factors.solveTransposed(paid);
        double[] missed = new double[paid.length];
        for (int f = 0; f < missed.length; f++) {
            missed[f] = paid[f] - pay(followers[f], duals);
        }
        double[] correction = factors.solveTransposed(missed);
        for (int i = 0; i < duals.length; i++) {
            duals[i] += correction[i];
        }
        return duals;
    }

    /** By how much a follower rises with each driver, in their order. */
    Entries rowOf(int follower) {
        Entries into = new Entries();
        Entries unit = new Entries();
        unit.add(follower, -1);
        Entries weights = sweep.solveTransposed(unit);
        for (int w = 0; w < weights.size(); w++) {
            Entries row = driven.get(weights.index(w));
            for (int k = 0; k < row.size(); k++) {
                sums[row.index(k)] += weights.value(w) * row.value(k);
                summed.set(row.index(k));
            }
        }
        for (int d = summed.nextSetBit(0); d >= 0; d = summed.nextSetBit(d + 1)) {
            if (Math.abs(sums[d]) > NEGLIGIBLE) {
                into.add(d, sums[d]);
            }
            sums[d] = 0;
        }
        summed.clear();
        return into;
    }

    /** The rows of some followers, by the fewest solves. Null if they have more entries than are allowed. */
    @Nullable
    List<Entries> rows(int[] wanted, long mostEntries) {
        List<Entries> rows = new ArrayList<>(wanted.length);
        long entries = 0;
        if (wanted.length <= drivers.length) {
            for (int k = 0; k < wanted.length && entries <= mostEntries; k++) {
                rows.add(rowOf(wanted[k]));
                entries += rows.get(k).size();
            }
            return entries <= mostEntries ? rows : null;
        }
        int[] places = new int[followers.length];
        Arrays.fill(places, -1);
        for (int follower : wanted) {
            places[follower] = rows.size();
            rows.add(new Entries());
        }
        for (int d = 0; d < drivers.length && entries <= mostEntries; d++) {
            Entries falls = sweep.solve(column(matrix, drivers[d]));
            for (int k = 0; k < falls.size(); k++) {
                if (places[falls.index(k)] >= 0 && Math.abs(falls.value(k)) > NEGLIGIBLE) {
                    rows.get(places[falls.index(k)]).add(d, -falls.value(k));
                    entries++;
                }
            }
        }
        return entries <= mostEntries ? rows : null;
    }

    /** By how much each follower rises when the drivers take these steps. */
    double[] response(double[] steps) {
        double[] right = new double[followers.length];
        for (int i = 0; i < right.length; i++) {
            Entries row = driven.get(i);
            for (int k = 0; k < row.size(); k++) {
                right[i] -= row.value(k) * steps[row.index(k)];
            }
        }
        return factors.solve(right);
    }
}

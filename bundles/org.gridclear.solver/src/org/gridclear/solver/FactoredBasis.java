package org.gridclear.solver;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.Nullable;
import org.gridclear.program.Constraint;
import org.gridclear.program.SparseLu;
import org.gridclear.program.Transpose;
import org.gridclear.solver.backend.Basis;

/** Tells how the basic columns of a program follow when others move, and which duals price them. */
final class FactoredBasis {
    private final Transpose matrix;
    private final int[] columns;
    /** For each row of the program its place among those that bind, or -1. */
    private final int[] places;

    private final SparseLu factors;

    private FactoredBasis(Transpose matrix, int[] columns, int[] places, SparseLu factors) {
        this.matrix = matrix;
        this.columns = columns;
        this.places = places;
        this.factors = factors;
    }

    /** Null if the basis is not square, or is singular. */
    static @Nullable FactoredBasis of(Transpose matrix, Basis basis) {
        int[] columns = IntStream.range(0, basis.columns().length)
                .filter(j -> basis.columns()[j])
                .toArray();
        int[] places = new int[basis.rows().length];
        List<SparseLu.Entries> rows = new ArrayList<>();
        for (int i = 0; i < places.length; i++) {
            places[i] = basis.rows()[i] ? -1 : rows.size();
            if (!basis.rows()[i]) {
                rows.add(new SparseLu.Entries());
            }
        }
        if (rows.size() != columns.length) {
            return null;
        }
        for (int b = 0; b < columns.length; b++) {
            for (int k = matrix.start()[columns[b]]; k < matrix.start()[columns[b] + 1]; k++) {
                if (places[matrix.row()[k]] >= 0) {
                    rows.get(places[matrix.row()[k]]).add(b, matrix.coefficient()[k]);
                }
            }
        }
        SparseLu factors = SparseLu.of(rows);
        return factors == null ? null : new FactoredBasis(matrix, columns, places, factors);
    }

    /** The change of every column when some that are not basic move, and the binding rows keep their sums. */
    double[] follow(int[] moved, double[] steps) {
        double[] change = new double[matrix.start().length - 1];
        double[] right = new double[columns.length];
        for (int m = 0; m < moved.length; m++) {
            change[moved[m]] = steps[m];
            for (int k = matrix.start()[moved[m]]; k < matrix.start()[moved[m] + 1]; k++) {
                if (places[matrix.row()[k]] >= 0) {
                    right[places[matrix.row()[k]]] -= matrix.coefficient()[k] * steps[m];
                }
            }
        }
        double[] basic = factors.solve(right);
        for (int b = 0; b < columns.length; b++) {
            change[columns[b]] = basic[b];
        }
        return change;
    }

    /** The duals of all rows that pay each basic column exactly its marginal cost. */
    double[] duals(IntToDoubleFunction marginalCost) {
        double[] right = new double[columns.length];
        for (int b = 0; b < columns.length; b++) {
            right[b] = marginalCost.applyAsDouble(columns[b]);
        }
        double[] binding = factors.solveTransposed(right);
        double[] duals = new double[places.length];
        for (int i = 0; i < duals.length; i++) {
            duals[i] = places[i] < 0 ? 0 : binding[places[i]];
        }
        return duals;
    }

    /** Moves the basic columns so that each binding row is at its nearest bound, which takes out rounding. */
    void putOnBounds(List<Constraint> rows, double[] values) {
        double[] missed = new double[columns.length];
        for (int i = 0; i < places.length; i++) {
            if (places[i] >= 0) {
                Constraint row = rows.get(i);
                double sum = row.activity(values);
                double bound = sum - row.lower() <= row.upper() - sum ? row.lower() : row.upper();
                missed[places[i]] = Double.isFinite(bound) ? bound - sum : 0;
            }
        }
        double[] correction = factors.solve(missed);
        for (int b = 0; b < columns.length; b++) {
            values[columns[b]] += correction[b];
        }
    }

    /** As {@link #duals}, corrected once for the rounding of the factors. */
    double[] preciseDuals(IntToDoubleFunction marginalCost) {
        double[] duals = duals(marginalCost);
        double[] correction = duals(j -> marginalCost.applyAsDouble(j) - matrix.dot(j, duals));
        Arrays.setAll(duals, i -> duals[i] + correction[i]);
        return duals;
    }
}

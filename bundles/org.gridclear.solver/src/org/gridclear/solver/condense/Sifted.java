package org.gridclear.solver.condense;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.gridclear.program.Constraint;
import org.gridclear.program.Program;
import org.gridclear.program.Variable;
import org.gridclear.solver.backend.Basis;
import org.gridclear.solver.backend.Point;

/**
 * A program of changes without the columns that are dearest to move, which stay at zero. After a few new rows its
 * optimum is mostly that of the whole, at a fraction of the cost.
 *
 * @param places for each column of the whole its place here, or -1
 */
public record Sifted(Program program, Basis start, int[] places) {
    private static final double KEPT_SHARE = 0.2;
    private static final double NO_COST = 1e-7;

    /** @param duals of the last solution, which has this basis */
    public static Sifted of(Program whole, Basis basis, double[] duals) {
        double[] costs = costsOfMoving(whole, duals);
        double[] sorted = costs.clone();
        Arrays.sort(sorted);
        double dearest = Math.max(NO_COST, sorted[(int) (KEPT_SHARE * sorted.length)]);
        List<Variable> columns = new ArrayList<>();
        int[] places = new int[costs.length];
        boolean[] basic = new boolean[costs.length];
        for (int j = 0; j < costs.length; j++) {
            places[j] = costs[j] <= dearest || basis.columns()[j] ? columns.size() : -1;
            if (places[j] >= 0) {
                basic[columns.size()] = basis.columns()[j];
                columns.add(whole.columns().get(j));
            }
        }
        List<Constraint> rows =
                whole.rows().stream().map(row -> within(row, places)).toList();
        return new Sifted(
                new Program(whole.name(), columns, rows, 0),
                new Basis(Arrays.copyOf(basic, columns.size()), basis.rows()),
                places);
    }

    /** For each column, what a step from zero costs in the cheaper of the directions that its bounds allow. */
    private static double[] costsOfMoving(Program whole, double[] duals) {
        double[] costs = new double[whole.columns().size()];
        for (int i = 0; i < duals.length; i++) {
            Constraint row = whole.rows().get(i);
            int[] columns = row.columns();
            double[] coefficients = row.coefficients();
            for (int k = 0; k < columns.length; k++) {
                costs[columns[k]] -= duals[i] * coefficients[k];
            }
        }
        for (int j = 0; j < costs.length; j++) {
            Variable column = whole.columns().get(j);
            double reduced = costs[j] + column.cost();
            costs[j] = Math.min(
                    column.upper() > 0 ? reduced : Double.POSITIVE_INFINITY,
                    column.lower() < 0 ? -reduced : Double.POSITIVE_INFINITY);
        }
        return costs;
    }

    private static Constraint within(Constraint row, int[] places) {
        int[] stated = row.columns();
        int[] columns = new int[stated.length];
        double[] coefficients = new double[stated.length];
        int count = 0;
        for (int k = 0; k < stated.length; k++) {
            if (places[stated[k]] >= 0) {
                columns[count] = places[stated[k]];
                coefficients[count++] = row.coefficients()[k];
            }
        }
        return new Constraint(
                row.label(),
                Arrays.copyOf(columns, count),
                Arrays.copyOf(coefficients, count),
                row.lower(),
                row.upper(),
                0,
                0,
                false);
    }

    /** Its solution in the columns of the whole. */
    public Point inWhole(Point part) {
        double[] values = new double[places.length];
        boolean[] basic = new boolean[places.length];
        for (int j = 0; j < places.length; j++) {
            if (places[j] >= 0) {
                values[j] = part.values()[places[j]];
                basic[j] = part.basis().columns()[places[j]];
            }
        }
        return new Point(values, part.duals(), new Basis(basic, part.basis().rows()));
    }

    /** Whether a column that was left out would gain by moving at these duals. */
    public boolean leavesGain(Program whole, double[] duals) {
        double[] costs = costsOfMoving(whole, duals);
        for (int j = 0; j < places.length; j++) {
            if (places[j] < 0 && costs[j] < -NO_COST / 2) {
                return true;
            }
        }
        return false;
    }
}

package org.gridclear.solver;

import java.util.ArrayList;
import java.util.List;
import org.gridclear.program.Constraint;
import org.gridclear.program.Program;
import org.gridclear.program.Variable;

/** Keeps the first columns of a program to values that are optimal for a smaller one. */
public final class OptimalSet {
    private OptimalSet() {}

    /**
     * Restricts {@code larger}, which starts with the columns and rows of {@code solved}.
     *
     * @param optimum a solution of {@code solved}
     */
    public static Program restrict(Program larger, Program solved, Solution optimum) {
        List<Variable> columns = new ArrayList<>(larger.columns());
        List<Constraint> rows = new ArrayList<>(larger.rows());
        for (int j = 0; j < solved.columns().size(); j++) {
            Variable column = solved.columns().get(j);
            boolean bounded = Double.isFinite(column.lower()) || Double.isFinite(column.upper());
            if (column.quadratic() > 0
                    || column.integer()
                    || bounded && Math.abs(optimum.reducedCosts()[j]) > Optimality.NO_COST) {
                columns.set(j, columns.get(j).within(optimum.values()[j], optimum.values()[j]));
            }
        }
        for (int i = 0; i < solved.rows().size(); i++) {
            Constraint row = solved.rows().get(i);
            if (row.lower() < row.upper() && Math.abs(optimum.duals()[i]) > Optimality.NO_COST) {
                double sum = row.activity(optimum.values());
                rows.set(i, rows.get(i).within(sum, sum));
            }
        }
        return new Program(larger.name(), columns, rows, larger.constant());
    }
}

package org.gridclear.solver;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.gridclear.program.Constraint;
import org.gridclear.program.Family;
import org.gridclear.program.Label;
import org.gridclear.program.Program;
import org.gridclear.program.Sum;
import org.gridclear.program.Variable;

/** A program in which each quadratic cost is a further column that lies above some of its tangents. */
final class Underestimate {
    private static final Family SQUARE = new Family("square", "A quadratic cost.");
    private static final int FIRST_TANGENTS = 5;
    private static final double REACH = 1e5;

    private final Program original;
    private final List<Variable> columns;
    private final List<Constraint> rows;
    private final Map<Integer, Integer> squares = new LinkedHashMap<>();

    Underestimate(Program original) {
        this.original = original;
        columns = new ArrayList<>(original.columns());
        rows = new ArrayList<>(original.rows());
        for (int j = 0; j < original.columns().size(); j++) {
            Variable column = original.columns().get(j);
            if (column.quadratic() > 0) {
                columns.set(j, column.costing(column.cost(), 0));
                squares.put(j, columns.size());
                columns.add(Variable.between(Label.of(SQUARE, column.label().toString()), 0, Double.POSITIVE_INFINITY)
                        .costing(1, 0));
                double from = Math.max(-REACH, column.lower());
                for (int k = 0; k < FIRST_TANGENTS; k++) {
                    touch(j, from + (Math.min(REACH, column.upper()) - from) * k / (FIRST_TANGENTS - 1));
                }
            }
        }
    }

    private void touch(int column, double at) {
        double curvature = original.columns().get(column).quadratic();
        rows.add(Sum.of(squares.get(column))
                .plus(-2 * curvature * at, column)
                .atLeast(-curvature * at * at, Label.of(SQUARE, Integer.toString(rows.size()))));
    }

    void touchAt(double[] values) {
        squares.keySet().forEach(column -> touch(column, values[column]));
    }

    Program program() {
        return new Program(original.name(), columns, rows, original.constant());
    }
}

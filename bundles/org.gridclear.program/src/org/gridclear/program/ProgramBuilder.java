package org.gridclear.program;

import java.util.ArrayList;
import java.util.List;

/** Collects the columns, rows and costs of a program. */
public final class ProgramBuilder {
    private final List<Variable> columns = new ArrayList<>();
    private final List<Constraint> rows = new ArrayList<>();
    private double constant;

    /** Returns the index of the new column. */
    public int add(Variable column) {
        columns.add(column);
        return columns.size() - 1;
    }

    /** Returns the index of the new row. */
    public int add(Constraint row) {
        rows.add(row);
        return rows.size() - 1;
    }

    /** Adds a multiple of a sum to the objective. */
    public void addCost(double factor, Sum sum) {
        constant += factor * sum.constantPart();
        for (int k = 0; k < sum.termCount(); k++) {
            Variable column = columns.get(sum.column(k));
            columns.set(sum.column(k), column.costing(column.cost() + factor * sum.coefficient(k), column.quadratic()));
        }
    }

    public Program build(String name) {
        return new Program(name, columns, rows, constant);
    }
}

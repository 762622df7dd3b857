package org.gridclear.program.format;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.gridclear.program.Constraint;
import org.gridclear.program.Family;
import org.gridclear.program.Label;
import org.gridclear.program.Program;
import org.gridclear.program.Sum;
import org.gridclear.program.Variable;

/**
 * A program restated in the terms on which all readers of LP and MPS files agree. It has the same optimum, no constant,
 * no row without a bound, at least one column and one row, and unique names.
 *
 * @param notes what the head of the file tells its reader, a line each
 */
record PortableProgram(Program program, List<String> columnNames, List<String> rowNames, List<String> notes) {
    /** No label is spelt like this, as each has a bracket. */
    static final String OBJECTIVE = "cost";

    private static final String CONSTANT = "constant";
    private static final Label CONSTANT_LABEL = Label.of(new Family(CONSTANT, "Fixed at 1."), "");
    private static final double WHOLE_TOLERANCE = 1e-9;

    /** A row with two different bounds becomes two rows, unless the format can state it as one. */
    static PortableProgram of(Program source, Predicate<Constraint> fitsOneRow) {
        SolverNames names = new SolverNames(source);
        List<String> notes = new ArrayList<>(List.of("Gridclear: " + source.name()));
        notes.addAll(names.legend());

        List<Variable> columns = new ArrayList<>();
        List<String> columnNames = new ArrayList<>();
        DistinctNames distinctColumns = new DistinctNames();
        for (Variable column : source.columns()) {
            columns.add(column.integer() ? withWholeBounds(column) : column);
            columnNames.add(distinctColumns.claim(names.of(column.label())));
        }

        List<Constraint> rows = new ArrayList<>();
        List<String> rowNames = new ArrayList<>();
        DistinctNames distinctRows = new DistinctNames();
        for (Constraint row : source.rows()) {
            String name = distinctRows.claim(names.of(row.label()));
            if (Double.isInfinite(row.lower()) && Double.isInfinite(row.upper())) {
                notes.add(name + " has no bound and is left out");
            } else if (isRanged(row) && !fitsOneRow.test(row)) {
                rows.add(row.within(row.lower(), Double.POSITIVE_INFINITY));
                rows.add(row.within(Double.NEGATIVE_INFINITY, row.upper()));
                rowNames.addAll(List.of(name + ".min", name + ".max"));
            } else {
                rows.add(row);
                rowNames.add(name);
            }
        }

        // Readers differ on the sign of a constant in the objective, and some drop it.
        if (source.constant() != 0 || columns.isEmpty() || rows.isEmpty()) {
            notes.add("The column " + CONSTANT + " is fixed at 1 and carries the constant part of the cost");
            columns.add(Variable.between(CONSTANT_LABEL, 1, 1).costing(source.constant(), 0));
            columnNames.add(CONSTANT);
        }
        if (rows.isEmpty()) {
            rows.add(Sum.of(columns.size() - 1).equalTo(1, CONSTANT_LABEL));
            rowNames.add(CONSTANT);
        }
        return new PortableProgram(
                new Program(source.name(), columns, rows, 0),
                columnNames,
                rowNames,
                notes.stream().map(Ascii::comment).toList());
    }

    static boolean isRanged(Constraint row) {
        return Double.isFinite(row.lower()) && Double.isFinite(row.upper()) && row.lower() < row.upper();
    }

    /** GLPK refuses an integer column with a fractional bound. */
    private static Variable withWholeBounds(Variable column) {
        double lower = Math.ceil(column.lower() - WHOLE_TOLERANCE);
        double upper = Math.floor(column.upper() + WHOLE_TOLERANCE);
        return lower <= upper ? column.within(lower, upper) : column;
    }
}

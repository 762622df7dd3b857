package org.gridclear.solver.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.gridclear.program.Constraint;
import org.gridclear.program.Program;
import org.gridclear.program.Transpose;
import org.gridclear.program.Variable;

/**
 * Runs of columns that are the pieces of one convex cost. They have the same entries in all rows, but for a gate each:
 * a row that opens the whole piece while a binary, the same for all, is 1. Filling them in order never costs more and
 * breaks no row, so a limit on their sum is a limit on each.
 */
final class Pieces {
    private final Program program;
    private final Transpose matrix;
    private final int[] gates;
    private final int[] first;
    private final double[] from;

    Pieces(Program program) {
        this.program = program;
        matrix = Transpose.of(program);
        gates = new int[program.columns().size()];
        first = new int[gates.length];
        from = new double[gates.length];
        Arrays.setAll(gates, this::findGate);
        for (int j = 0; j < gates.length; j++) {
            boolean follows = j > 0 && follows(j);
            first[j] = follows ? first[j - 1] : j;
            from[j] = follows ? from[j - 1] + size(j - 1) : 0;
        }
    }

    /** The row of a piece's gate, which reads {@code piece - size * binary <= 0}; or -1. */
    int gate(int column) {
        return gates[column];
    }

    int binary(int column) {
        return program.rows().get(gates[column]).columns()[0];
    }

    /** The column after the last piece of the run that starts here. */
    int end(int start) {
        int end = start + 1;
        while (end < first.length && first[end] == start) {
            end++;
        }
        return end;
    }

    double size(int column) {
        return program.columns().get(column).upper();
    }

    /** The most that a piece holds if the sum of its run is at most this. */
    double within(int column, double sum) {
        return Math.max(0, Math.min(size(column), sum - from[column]));
    }

    /** The program in which the first piece of each run stands for its sum. The gates of runs are empty rows. */
    Program merged() {
        List<Constraint> rows = new ArrayList<>(program.rows().size());
        for (Constraint row : program.rows()) {
            int[] columns = new int[row.columns().length];
            double[] coefficients = new double[columns.length];
            int count = 0;
            for (int k = 0; k < columns.length; k++) {
                int j = row.columns()[k];
                if (gates[j] == rows.size() && (first[j] < j || end(j) > j + 1)) {
                    count = 0;
                } else if (first[j] == j) {
                    columns[count] = j;
                    coefficients[count++] = row.coefficients()[k];
                }
            }
            rows.add(count == columns.length ? row : Rows.with(row, columns, coefficients, count, 0));
        }
        return new Program(program.name(), program.withColumns(this::sum).columns(), rows, 0);
    }

    private Variable sum(int column) {
        int last = end(column) - 1;
        Variable stated = program.columns().get(column);
        return last == column ? stated : stated.within(0, from[last] + size(last));
    }

    private int findGate(int j) {
        Variable piece = program.columns().get(j);
        for (int k = matrix.start()[j]; k < matrix.start()[j + 1] && !piece.integer() && piece.lower() == 0; k++) {
            Constraint row = program.rows().get(matrix.row()[k]);
            if (row.columns().length == 2
                    && row.columns()[1] == j
                    && Blocks.isLocal(row)
                    && row.upper() == 0
                    && row.lower() == Double.NEGATIVE_INFINITY
                    && row.coefficients()[1] == 1
                    && row.coefficients()[0] == -piece.upper()
                    && Rows.isBinary(program.columns().get(row.columns()[0]))) {
                return matrix.row()[k];
            }
        }
        return -1;
    }

    private boolean follows(int j) {
        int[] start = matrix.start();
        if (gates[j] < 0
                || gates[j - 1] < 0
                || binary(j) != binary(j - 1)
                || program.columns().get(j).cost()
                        < program.columns().get(j - 1).cost()
                || start[j + 1] - start[j] != start[j] - start[j - 1]) {
            return false;
        }
        int other = start[j - 1];
        for (int k = start[j]; k < start[j + 1]; k++) {
            if (matrix.row()[k] != gates[j]) {
                other += matrix.row()[other] == gates[j - 1] ? 1 : 0;
                if (matrix.row()[k] != matrix.row()[other] || matrix.coefficient()[k] != matrix.coefficient()[other]) {
                    return false;
                }
                other++;
            }
        }
        return true;
    }
}

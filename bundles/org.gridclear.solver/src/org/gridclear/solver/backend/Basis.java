package org.gridclear.solver.backend;

import org.eclipse.jdt.annotation.Nullable;
import org.gridclear.program.Program;

/** Which columns, and the slacks of which rows, are basic. Together they are as many as the rows. */
public record Basis(boolean[] columns, boolean[] rows) {
    /** The basis that a program's hints describe, or null if they describe none. */
    public static @Nullable Basis hintedBy(Program program) {
        boolean[] columns = new boolean[program.columns().size()];
        boolean[] rows = new boolean[program.rows().size()];
        int dependent = 0;
        int defining = 0;
        for (int j = 0; j < columns.length; j++) {
            columns[j] = program.columns().get(j).dependent()
                    && !program.columns().get(j).integer();
            dependent += columns[j] ? 1 : 0;
        }
        for (int i = 0; i < rows.length; i++) {
            rows[i] = !program.rows().get(i).defining();
            defining += rows[i] ? 0 : 1;
        }
        return dependent > 0 && dependent == defining ? new Basis(columns, rows) : null;
    }
}

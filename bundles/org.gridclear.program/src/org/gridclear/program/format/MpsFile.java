package org.gridclear.program.format;

import java.io.IOException;
import java.io.Writer;
import java.util.List;
import org.gridclear.program.Constraint;
import org.gridclear.program.Program;
import org.gridclear.program.Transpose;
import org.gridclear.program.Variable;

/** Writes free MPS, with quadratic costs in a QUADOBJ section. */
final class MpsFile {
    private final PortableProgram portable;
    private final List<Variable> columns;
    private final List<Constraint> rows;
    private final Writer out;

    private MpsFile(PortableProgram portable, Writer out) {
        this.portable = portable;
        this.columns = portable.program().columns();
        this.rows = portable.program().rows();
        this.out = out;
    }

    static void write(Program program, Writer out) throws IOException {
        PortableProgram portable = PortableProgram.of(program, row -> reachesUpper(row) || reachesLower(row));
        for (String note : portable.notes()) {
            out.write("* " + note + "\n");
        }
        // Without the last word, CBC reads some lines by the fixed format's columns.
        out.write("NAME " + FileNames.stem(program.name()) + " FREE\n");
        MpsFile file = new MpsFile(portable, out);
        file.rows();
        file.columns();
        file.rightHandSides();
        file.ranges();
        file.bounds();
        file.quadraticCosts();
        out.write("ENDATA\n");
    }

    /** A range is stated as one bound and a width, from which rounding may not give back the other bound. */
    private static boolean reachesUpper(Constraint row) {
        return row.lower() + (row.upper() - row.lower()) == row.upper();
    }

    private static boolean reachesLower(Constraint row) {
        return row.upper() - (row.upper() - row.lower()) == row.lower();
    }

    private static boolean statesLower(Constraint row) {
        return Double.isFinite(row.lower()) && reachesUpper(row);
    }

    private void rows() throws IOException {
        out.write("ROWS\n");
        line("N", PortableProgram.OBJECTIVE);
        for (int i = 0; i < rows.size(); i++) {
            Constraint row = rows.get(i);
            line(
                    row.lower() == row.upper() ? "E" : statesLower(row) ? "G" : "L",
                    portable.rowNames().get(i));
        }
    }

    private void columns() throws IOException {
        out.write("COLUMNS\n");
        Transpose matrix = Transpose.of(portable.program());
        for (int j = 0; j < columns.size(); j++) {
            Variable column = columns.get(j);
            String name = portable.columnNames().get(j);
            if (column.integer() && (j == 0 || !columns.get(j - 1).integer())) {
                line("MARKER", "'MARKER'", "'INTORG'");
            }
            // A column exists only if it has an entry.
            if (column.cost() != 0 || matrix.start()[j] == matrix.start()[j + 1]) {
                line(name, PortableProgram.OBJECTIVE, Numerals.exact(column.cost()));
            }
            for (int k = matrix.start()[j]; k < matrix.start()[j + 1]; k++) {
                line(name, portable.rowNames().get(matrix.row()[k]), Numerals.exact(matrix.coefficient()[k]));
            }
            if (column.integer()
                    && (j + 1 == columns.size() || !columns.get(j + 1).integer())) {
                line("MARKER", "'MARKER'", "'INTEND'");
            }
        }
    }

    private void rightHandSides() throws IOException {
        out.write("RHS\n");
        for (int i = 0; i < rows.size(); i++) {
            Constraint row = rows.get(i);
            double bound = statesLower(row) ? row.lower() : row.upper();
            if (bound != 0) {
                line("RHS", portable.rowNames().get(i), Numerals.exact(bound));
            }
        }
    }

    private void ranges() throws IOException {
        if (rows.stream().anyMatch(PortableProgram::isRanged)) {
            out.write("RANGES\n");
            for (int i = 0; i < rows.size(); i++) {
                Constraint row = rows.get(i);
                if (PortableProgram.isRanged(row)) {
                    line("RANGE", portable.rowNames().get(i), Numerals.exact(row.upper() - row.lower()));
                }
            }
        }
    }

    /** Both bounds are always stated, as readers differ on the defaults of integer columns. */
    private void bounds() throws IOException {
        out.write("BOUNDS\n");
        for (int j = 0; j < columns.size(); j++) {
            Variable column = columns.get(j);
            String name = portable.columnNames().get(j);
            if (column.lower() == column.upper()) {
                line("FX", "BOUND", name, Numerals.exact(column.lower()));
            } else if (Double.isInfinite(column.lower()) && Double.isInfinite(column.upper())) {
                line("FR", "BOUND", name);
            } else {
                bound(name, column.lower(), "LO", "MI");
                bound(name, column.upper(), "UP", "PL");
            }
        }
    }

    private void bound(String name, double value, String finiteKind, String infiniteKind) throws IOException {
        if (Double.isFinite(value)) {
            line(finiteKind, "BOUND", name, Numerals.exact(value));
        } else {
            line(infiniteKind, "BOUND", name);
        }
    }

    /** The section holds Q of {@code x'Qx / 2}. */
    private void quadraticCosts() throws IOException {
        if (portable.program().hasQuadraticCosts()) {
            out.write("QUADOBJ\n");
            for (int j = 0; j < columns.size(); j++) {
                if (columns.get(j).quadratic() > 0) {
                    String name = portable.columnNames().get(j);
                    line(name, name, Numerals.exact(2 * columns.get(j).quadratic()));
                }
            }
        }
    }

    private void line(String... fields) throws IOException {
        for (String field : fields) {
            out.write(' ');
            out.write(field);
        }
        out.write('\n');
    }
}

package org.gridclear.program.format;

import java.io.IOException;
import java.io.Writer;
import java.util.List;
import org.gridclear.program.Constraint;
import org.gridclear.program.Program;
import org.gridclear.program.Transpose;
import org.gridclear.program.Variable;

/** Writes the CPLEX LP format, in the part of it that GLPK and CBC share, and quadratic costs as CPLEX has them. */
final class LpFile {
    private static final int LINE_WIDTH = 110;

    private final PortableProgram portable;
    private final List<Variable> columns;
    private final List<String> names;
    private final Writer out;
    private int width;
    private boolean firstTerm;

    private LpFile(PortableProgram portable, Writer out) {
        this.portable = portable;
        this.columns = portable.program().columns();
        this.names = portable.columnNames();
        this.out = out;
    }

    static void write(Program program, Writer out) throws IOException {
        PortableProgram portable = PortableProgram.of(program, row -> false);
        for (String note : portable.notes()) {
            out.write("\\ " + note + "\n");
        }
        LpFile file = new LpFile(portable, out);
        file.objective();
        file.rows();
        file.bounds();
        file.integers();
        out.write("End\n");
    }

    private void objective() throws IOException {
        out.write("Minimize\n");
        begin(PortableProgram.OBJECTIVE);
        int[] start = Transpose.of(portable.program()).start();
        for (int j = 0; j < columns.size(); j++) {
            // A column exists only if the objective or a row names it.
            if (columns.get(j).cost() != 0 || start[j] == start[j + 1]) {
                term(columns.get(j).cost(), names.get(j));
            }
        }
        fillIfEmpty();
        if (portable.program().hasQuadraticCosts()) {
            put("+ [");
            firstTerm = true;
            for (int j = 0; j < columns.size(); j++) {
                if (columns.get(j).quadratic() > 0) {
                    term(2 * columns.get(j).quadratic(), names.get(j) + " ^ 2");
                }
            }
            put("] / 2");
        }
        out.write('\n');
    }

    private void rows() throws IOException {
        out.write("Subject To\n");
        List<Constraint> rows = portable.program().rows();
        for (int i = 0; i < rows.size(); i++) {
            Constraint row = rows.get(i);
            begin(portable.rowNames().get(i));
            for (int k = 0; k < row.columns().length; k++) {
                term(row.coefficients()[k], names.get(row.columns()[k]));
            }
            fillIfEmpty();
            if (Double.isInfinite(row.lower())) {
                put("<= " + Numerals.exact(row.upper()));
            } else {
                put((row.lower() == row.upper() ? "= " : ">= ") + Numerals.exact(row.lower()));
            }
            out.write('\n');
        }
    }

    private void bounds() throws IOException {
        out.write("Bounds\n");
        for (int j = 0; j < columns.size(); j++) {
            out.write(" " + bounds(columns.get(j), names.get(j)) + "\n");
        }
    }

    private static String bounds(Variable column, String name) {
        boolean below = Double.isFinite(column.lower());
        if (column.lower() == column.upper()) {
            return name + " = " + Numerals.exact(column.lower());
        }
        if (Double.isFinite(column.upper())) {
            return (below ? Numerals.exact(column.lower()) : "-inf") + " <= " + name + " <= "
                    + Numerals.exact(column.upper());
        }
        return below ? name + " >= " + Numerals.exact(column.lower()) : name + " free";
    }

    private void integers() throws IOException {
        if (portable.program().hasIntegers()) {
            out.write("Generals\n");
            for (int j = 0; j < columns.size(); j++) {
                if (columns.get(j).integer()) {
                    out.write(" " + names.get(j) + "\n");
                }
            }
        }
    }

    private void begin(String name) throws IOException {
        out.write(" " + name + ":");
        width = name.length() + 2;
        firstTerm = true;
    }

    /** The format has no empty sum. */
    private void fillIfEmpty() throws IOException {
        if (firstTerm) {
            term(0, names.get(0));
        }
    }

    private void term(double coefficient, String name) throws IOException {
        String sign = coefficient < 0 ? "- " : firstTerm ? "" : "+ ";
        double size = Math.abs(coefficient);
        put(size == 1 ? sign + name : sign + Numerals.exact(size) + " " + name);
        firstTerm = false;
    }

    private void put(String text) throws IOException {
        if (!firstTerm && width + text.length() >= LINE_WIDTH) {
            out.write("\n  ");
            width = 2;
        }
        out.write(' ');
        out.write(text);
        width += text.length() + 1;
    }
}

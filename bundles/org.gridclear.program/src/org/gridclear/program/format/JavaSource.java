package org.gridclear.program.format;

import com.samskivert.mustache.Mustache;
import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.gridclear.program.Constraint;
import org.gridclear.program.Family;
import org.gridclear.program.Label;
import org.gridclear.program.Program;
import org.gridclear.program.Variable;

/** Writes a Java class that states a program, a statement for each column and row, and solves it with OR-Tools. */
final class JavaSource {
    /**
     * Columns, rows and terms in one nested class. Each takes at most 25 bytes of code and 10 constants, so the class
     * stays within Java's 64 KB for a method and 65,535 constants.
     */
    private static final int ITEMS_IN_A_PART = 2000;

    /** The compiler recurses over a chain of calls. */
    private static final int TERMS_IN_A_STATEMENT = 50;

    private static final int LONGEST_NAME = 1000;

    /** A nested class, whose one method has these lines. */
    record Part(int number, List<String> lines) {}

    private final List<Part> parts = new ArrayList<>();
    private final Set<Family> explained = new HashSet<>();
    private int room;

    private JavaSource() {}

    static void write(Program program, Writer out) throws IOException {
        JavaSource source = new JavaSource();
        List<String> columnNames = new ArrayList<>();
        DistinctNames distinctColumns = new DistinctNames();
        for (Variable column : program.columns()) {
            String name = quoted(distinctColumns.claim(name(column.label())));
            columnNames.add(name);
            source.column(column, name);
        }
        DistinctNames distinctRows = new DistinctNames();
        for (Constraint row : program.rows()) {
            source.row(row, quoted(distinctRows.claim(name(row.label()))), columnNames);
        }
        Map<String, Object> content = Map.of(
                "title", Ascii.comment(program.name()),
                "className", FileNames.className(program.name()),
                "constant", number(program.constant()),
                "parts", source.parts);
        Templates.fill(Mustache.compiler().escapeHTML(false), "standalone.mustache", content, out);
    }

    private void column(Variable column, String name) {
        StringBuilder statement = new StringBuilder(
                "column(" + name + ", " + number(column.lower()) + ", " + number(column.upper()) + ")");
        if (column.cost() != 0) {
            statement.append(".cost(").append(number(column.cost())).append(')');
        }
        if (column.quadratic() > 0) {
            statement.append(".quadratic(").append(number(column.quadratic())).append(')');
        }
        if (column.integer()) {
            statement.append(".integer()");
        }
        linesWithRoomFor(2, column.label().family()).add(statement + ";");
    }

    private void row(Constraint row, String name, List<String> columnNames) {
        String start = "row(" + name + ", " + number(row.lower()) + ", " + number(row.upper()) + ")"
                + (row.priceWeight() > 0 ? ".priced()" : "");
        int next = 0;
        do {
            int end = Math.min(row.columns().length, next + TERMS_IN_A_STATEMENT);
            List<String> lines = linesWithRoomFor(1 + end - next, row.label().family());
            String line = next == 0 ? start : "lastRow()";
            for (; next < end; next++) {
                lines.add(line);
                line = "        .plus(" + number(row.coefficients()[next]) + ", " + columnNames.get(row.columns()[next])
                        + ")";
            }
            lines.add(line + ";");
        } while (next < row.columns().length);
    }

    /** Explains a family before its first member. */
    private List<String> linesWithRoomFor(int items, Family family) {
        if (room < items) {
            parts.add(new Part(parts.size() + 1, new ArrayList<>()));
            room = ITEMS_IN_A_PART;
        }
        room -= items;
        List<String> lines = parts.get(parts.size() - 1).lines();
        if (explained.add(family)) {
            lines.add("// " + Ascii.comment(family.name() + ": " + family.meaning()));
        }
        return lines;
    }

    private static String name(Label label) {
        String text = label.toString();
        StringBuilder name = new StringBuilder();
        text.chars().limit(LONGEST_NAME).forEach(c -> name.append(Character.isISOControl(c) ? ' ' : (char) c));
        return name.toString();
    }

    private static String quoted(String name) {
        StringBuilder literal = new StringBuilder("\"");
        for (char c : name.toCharArray()) {
            if (c > '~') {
                literal.append('\\').append(Ascii.code(c));
            } else {
                literal.append(c == '"' || c == '\\' ? "\\" : "").append(c);
            }
        }
        return literal.append('"').toString();
    }

    private static String number(double value) {
        if (Double.isInfinite(value)) {
            return value > 0 ? "INFINITY" : "-INFINITY";
        }
        String text = Numerals.exact(value);
        boolean beyondInt = Math.abs(value) > Integer.MAX_VALUE && text.indexOf('.') < 0 && text.indexOf('e') < 0;
        return beyondInt ? text + ".0" : text;
    }
}

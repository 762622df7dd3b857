package org.gridclear.program.format;

import com.samskivert.mustache.Mustache;
import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.gridclear.program.Constraint;
import org.gridclear.program.Family;
import org.gridclear.program.Program;
import org.gridclear.program.Variable;

/** Writes a program as a page for people: the objective, then the rows and the columns, family by family. */
final class EquationPage {
    /** A longer list starts folded, so that the page opens at once and its families can be taken in. */
    private static final int LONGEST_OPEN_LIST = 40;

    /** A term of a sum. The factor has its sign; the name is empty for a constant. */
    record Term(String factor, String name, boolean squared) {}

    /** A named sum, with the bounds that stand before and after it. */
    record Relation(String name, String before, List<Term> terms, String after, String remark) {}

    /** The rows or the columns of one family. */
    record Section(String name, String meaning, int count, boolean open, List<Relation> relations) {}

    /** All families of rows, or of columns. */
    record Group(String heading, List<Section> sections) {}

    private EquationPage() {}

    static void write(Program program, Writer out) throws IOException {
        List<String> names = program.columns().stream()
                .map(column -> column.label().toString())
                .toList();
        Map<Family, List<Relation>> rows = new LinkedHashMap<>();
        for (Constraint row : program.rows()) {
            List<Term> terms = new ArrayList<>();
            for (int k = 0; k < row.columns().length; k++) {
                add(terms, row.coefficients()[k], names.get(row.columns()[k]), false);
            }
            String remark = row.priceWeight() > 0 ? "its dual gives a price" : "";
            rows.computeIfAbsent(row.label().family(), family -> new ArrayList<>())
                    .add(relation(row.label().toString(), row.lower(), orZero(terms), row.upper(), remark));
        }
        Map<Family, List<Relation>> columns = new LinkedHashMap<>();
        for (int j = 0; j < names.size(); j++) {
            Variable column = program.columns().get(j);
            List<Term> alone = List.of(new Term("", names.get(j), false));
            columns.computeIfAbsent(column.label().family(), family -> new ArrayList<>())
                    .add(relation("", column.lower(), alone, column.upper(), column.integer() ? "whole number" : ""));
        }
        List<Term> objective = objective(program, names);
        Map<String, Object> content = Map.of(
                "title", program.name(),
                "rowCount", program.rows().size(),
                "columnCount", names.size(),
                "objective", objective,
                "objectiveOpen", objective.size() <= 5 * LONGEST_OPEN_LIST,
                "groups", List.of(new Group("Constraints", sections(rows)), new Group("Variables", sections(columns))));
        Templates.fill(Mustache.compiler().emptyStringIsFalse(true), "equations.mustache", content, out);
    }

    private static List<Term> objective(Program program, List<String> names) {
        List<Term> terms = new ArrayList<>();
        for (int j = 0; j < names.size(); j++) {
            add(terms, program.columns().get(j).cost(), names.get(j), false);
            add(terms, program.columns().get(j).quadratic(), names.get(j), true);
        }
        add(terms, program.constant(), "", false);
        return orZero(terms);
    }

    private static void add(List<Term> terms, double coefficient, String name, boolean squared) {
        if (coefficient != 0) {
            String sign = coefficient < 0 ? "− " : terms.isEmpty() ? "" : "+ ";
            double size = Math.abs(coefficient);
            terms.add(new Term(size == 1 && !name.isEmpty() ? sign : sign + Numerals.exact(size) + " ", name, squared));
        }
    }

    private static List<Term> orZero(List<Term> terms) {
        return terms.isEmpty() ? List.of(new Term("0", "", false)) : terms;
    }

    private static Relation relation(String name, double lower, List<Term> terms, double upper, String remark) {
        if (lower == upper) {
            return new Relation(name, "", terms, "= " + number(lower), remark);
        }
        if (Double.isFinite(upper)) {
            return new Relation(
                    name, Double.isFinite(lower) ? number(lower) + " ≤ " : "", terms, "≤ " + number(upper), remark);
        }
        return new Relation(name, "", terms, Double.isFinite(lower) ? "≥ " + number(lower) : "is free", remark);
    }

    private static String number(double value) {
        return value < 0 ? "−" + Numerals.exact(-value) : Numerals.exact(value);
    }

    private static List<Section> sections(Map<Family, List<Relation>> families) {
        List<Section> sections = new ArrayList<>();
        families.forEach((family, members) -> sections.add(new Section(
                family.name(), family.meaning(), members.size(), members.size() <= LONGEST_OPEN_LIST, members)));
        return sections;
    }
}

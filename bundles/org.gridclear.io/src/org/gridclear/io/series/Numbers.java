package org.gridclear.io.series;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** How a file writes numbers: with a decimal point or comma, and perhaps with marks between thousands. */
enum Numbers {
    POINT('.', ','),
    COMMA(',', '.'),
    /** Nothing shows whether a mark before three digits is a decimal one. */
    UNCLEAR('?', '?');

    private static final Pattern ANY = Pattern.compile("[-+\u2212]?[.,]?\\d[\\d.,' \u2019]*([eE][-+]?\\d+)?");
    private static final Pattern GROUPED =
            Pattern.compile("[-+\u2212]?[1-9]\\d{0,2}([.,' \u2019])\\d{3}(?:\\1\\d{3})*+(?:(?!\\1)[.,]\\d*)?");
    private static final Pattern ABSENT =
            Pattern.compile("(?i)|-+|[-+]?(nan|inf|infinity|\u221E)|#?n[/.]?a\\.?|n/e|null|none|#[a-z/0]+[!?]");

    private final char decimal;
    private final char thousands;

    Numbers(char decimal, char thousands) {
        this.decimal = decimal;
        this.thousands = thousands;
    }

    static boolean looksLikeOne(String cell) {
        return ANY.matcher(cell).matches();
    }

    /** Whether a cell is empty, or says that there is no finite value, as a spreadsheet does with #VALUE!. */
    static boolean isAbsent(String cell) {
        return cell.isEmpty()
                || !Character.isDigit(cell.charAt(0)) && ABSENT.matcher(cell).matches();
    }

    static Numbers shownBy(String cell) {
        if (cell.indexOf('.') >= 0 || cell.indexOf(',') >= 0) {
            boolean point = !Double.isNaN(POINT.parse(cell));
            if (point == Double.isNaN(COMMA.parse(cell))) {
                return point ? POINT : COMMA;
            }
        }
        return UNCLEAR;
    }

    /** NaN if the cell has no finite value. One that is neither a number nor absent is also a problem. */
    double read(String cell, String heading, int line, Problems problems) {
        double value = parse(cell);
        if (Double.isNaN(value) && !isAbsent(cell)) {
            problems.add(
                    line,
                    Problems.quote(cell) + " in column " + Problems.quote(heading) + " " + objection(cell),
                    "series-number");
        }
        return Double.isFinite(value) ? value : Double.NaN;
    }

    /** NaN unless the cell is a number in this style. */
    double parse(String cell) {
        boolean plain = true;
        for (int k = 0; plain && k < cell.length(); k++) {
            char c = cell.charAt(k);
            plain = c >= '0' && c <= '9' || c == decimal || c == '-' || c == '+' || c == 'e' || c == 'E';
        }
        String text = plain ? cell : cell.replace('\u2212', '-');
        if (!plain) {
            Matcher grouped = GROUPED.matcher(text);
            if (grouped.matches() && grouped.group(1).charAt(0) != decimal) {
                String mark = grouped.group(1);
                if (this == UNCLEAR && ".,".contains(mark)) {
                    return Double.NaN;
                }
                text = text.replace(mark, "");
            }
            if (!looksLikeOne(text) || text.indexOf(thousands) >= 0 || this == UNCLEAR && text.contains(".")) {
                return Double.NaN;
            }
        }
        try {
            return Double.parseDouble(this == COMMA ? text.replace(',', '.') : text);
        } catch (NumberFormatException e) {
            return Double.NaN;
        }
    }

    /** Why {@link #parse} refused a cell that is not absent. */
    private String objection(String cell) {
        if (!looksLikeOne(cell)) {
            return "is not a number; write the number alone, or empty the cell and set fill";
        }
        return "is not a number with a decimal " + (this == POINT ? "point" : "comma") + ", as the others are";
    }
}

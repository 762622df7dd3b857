package org.gridclear.report;

import java.util.Arrays;
import java.util.regex.Pattern;

/**
 * Keeps a spreadsheet from taking a cell of text for a formula. A cell that starts with =, +, - or @ and is no number
 * gets an apostrophe in front. So does one that would but for apostrophes, which lets a reader undo it.
 */
final class InertText {
    private static final Pattern LIVE = Pattern.compile("'*\\s*[=+@-]");

    private InertText() {}

    static String of(String cell) {
        return isLive(cell) ? "'" + cell : cell;
    }

    static String[] of(String[] cells) {
        String[] inert = new String[cells.length];
        Arrays.setAll(inert, k -> of(cells[k]));
        return inert;
    }

    static String original(String cell) {
        return cell.startsWith("'") && isLive(cell.substring(1)) ? cell.substring(1) : cell;
    }

    private static boolean isLive(String cell) {
        return !cell.isEmpty()
                && cell.charAt(0) <= '@'
                && !Character.isDigit(cell.charAt(0))
                && !isNumber(cell)
                && LIVE.matcher(cell).lookingAt();
    }

    /** Perhaps a sign, then digits with at most one point among them. A pattern is too slow for every negative figure. */
    private static boolean isNumber(String cell) {
        int start = cell.charAt(0) == '-' || cell.charAt(0) == '+' ? 1 : 0;
        int point = cell.indexOf('.');
        for (int k = start; k < cell.length(); k++) {
            if (k != point && (cell.charAt(k) < '0' || cell.charAt(k) > '9')) {
                return false;
            }
        }
        return cell.length() > start && point != start && point != cell.length() - 1;
    }
}

package org.gridclear.io.matlab;

import java.util.Locale;
import org.gridclear.model.source.BadInputException;
import org.gridclear.model.source.Position;
import org.gridclear.model.source.SourceText;

/** A place in MATLAB text, and the reading of its smallest parts: blanks, comments, names, numbers and quoted text. */
final class Cursor {
    private static final int EXACT_DIGITS = 15;
    private static final double[] POWERS_OF_TEN = {
        1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15
    };

    /** A place to come back to. */
    record Mark(int offset, int line, int lineStart) {}

    private final String file;
    private final char[] text;
    private final int length;
    private int at;
    private int line = 1;
    private int lineStart;

    Cursor(SourceText source) {
        file = source.name();
        length = source.text().length();
        // The padding lets every look ahead go without a check of bounds.
        text = new char[length + 4];
        source.text().getChars(0, length, text, 0);
    }

    char peek() {
        return text[at];
    }

    char peek(int ahead) {
        return text[at + ahead];
    }

    boolean atEnd() {
        return at >= length;
    }

    void advance() {
        if (text[at++] == '\n') {
            line++;
            lineStart = at;
        }
    }

    boolean take(char expected) {
        boolean found = text[at] == expected;
        if (found) {
            advance();
        }
        return found;
    }

    boolean take(String symbol) {
        for (int i = 0; i < symbol.length(); i++) {
            if (text[at + i] != symbol.charAt(i)) {
                return false;
            }
        }
        at += symbol.length();
        return true;
    }

    Mark mark() {
        return new Mark(at, line, lineStart);
    }

    void reset(Mark mark) {
        at = mark.offset();
        line = mark.line();
        lineStart = mark.lineStart();
    }

    Position position() {
        return new Position(file, line, at - lineStart + 1);
    }

    /** Passes blanks, continuations and comments, but not the end of a line. Tells whether there were any. */
    boolean skipBlanks() throws BadInputException {
        int start = at;
        while (true) {
            char c = text[at];
            if (isBlank(c)) {
                at++;
            } else if (c == '%' || c == '#') {
                skipComment();
            } else if (c == '.' && atContinuation()) {
                skipLine();
                take('\n');
            } else {
                return at > start;
            }
        }
    }

    /** Whether another argument follows the one that starts here. */
    boolean commaBeforeClose() throws BadInputException {
        Mark mark = mark();
        int depth = 0;
        while (!atEnd() && depth >= 0 && (depth > 0 || peek() != ',')) {
            depth += "([{".indexOf(peek()) >= 0 ? 1 : ")]}".indexOf(peek()) >= 0 ? -1 : 0;
            advance();
            skipBlanks();
        }
        boolean comma = depth == 0 && peek() == ',';
        reset(mark);
        return comma;
    }

    /** Moves to the end of the line. */
    void skipLine() {
        while (at < length && text[at] != '\n') {
            at++;
        }
    }

    private void skipComment() throws BadInputException {
        if (text[at + 1] != '{' || !lineIsFence('{')) {
            skipLine();
            return;
        }
        Position start = position();
        int depth = 1;
        while (depth > 0) {
            skipLine();
            if (!take('\n')) {
                throw syntaxError(start, "this block comment is never closed; end it with %} on a line of its own");
            }
            depth += lineIsFence('{') ? 1 : lineIsFence('}') ? -1 : 0;
        }
        skipLine();
    }

    private boolean lineIsFence(char brace) {
        int i = pastBlanks(lineStart);
        if (text[i] != '%' && text[i] != '#' || text[i + 1] != brace) {
            return false;
        }
        i = pastBlanks(i + 2);
        return text[i] == '\n' || i >= length;
    }

    private int pastBlanks(int from) {
        int i = from;
        while (isBlank(text[i])) {
            i++;
        }
        return i;
    }

    private boolean atContinuation() {
        return text[at] == '.' && text[at + 1] == '.' && text[at + 2] == '.';
    }

    /** Blanks include the no-break space of pasted text, and the mark that ends a DOS file. */
    static boolean isBlank(char c) {
        return c == ' ' || c == '\t' || c == '\r' || c == '\f' || c == '\u00A0' || c == 0x1A;
    }

    static boolean isLetter(char c) {
        return c >= 'a' && c <= 'z' || c >= 'A' && c <= 'Z' || c == '_';
    }

    private static boolean isDigit(char c) {
        return c >= '0' && c <= '9';
    }

    /** The name that starts here; empty if none does. */
    String name() {
        int start = at;
        while (isLetter(text[at]) || at > start && isDigit(text[at])) {
            at++;
        }
        return new String(text, start, at - start);
    }

    /** All up to a blank, a comment, a bracket or the end of the statement. */
    String word() {
        int start = at;
        while (at < length && !isBlank(text[at]) && "\n(;,%#".indexOf(text[at]) < 0) {
            at++;
        }
        return new String(text, start, at - start);
    }

    boolean atNumber() {
        return startsNumber(at);
    }

    private boolean startsNumber(int i) {
        return isDigit(text[i]) || text[i] == '.' && isDigit(text[i + 1]);
    }

    /** The unsigned number that starts here, correctly rounded. */
    double number() {
        int start = at;
        long digits = 0;
        int count = 0;
        int decimals = 0;
        for (; isDigit(text[at]); at++, count++) {
            digits = digits * 10 + text[at] - '0';
        }
        if (text[at] == '.' && !atContinuation() && "*/^'".indexOf(text[at + 1]) < 0) {
            for (at++; isDigit(text[at]); at++, count++, decimals++) {
                digits = digits * 10 + text[at] - '0';
            }
        }
        if (!skipExponent() && count <= EXACT_DIGITS) {
            // Both are exact as doubles, so the quotient is rounded once.
            return digits / POWERS_OF_TEN[decimals];
        }
        return Double.parseDouble(
                new String(text, start, at - start).replace('d', 'e').replace('D', 'e'));
    }

    private boolean skipExponent() {
        char c = text[at];
        if (c != 'e' && c != 'E' && c != 'd' && c != 'D') {
            return false;
        }
        int i = text[at + 1] == '+' || text[at + 1] == '-' ? at + 2 : at + 1;
        if (!isDigit(text[i])) {
            return false;
        }
        at = i;
        while (isDigit(text[at])) {
            at++;
        }
        return true;
    }

    /**
     * The entry of a matrix that starts here if it is plainly a lone number, as nearly all are. Otherwise NaN, and
     * the cursor stays.
     */
    double plainEntry() {
        int start = at;
        boolean negative = text[at] == '-';
        at += negative ? 1 : 0;
        if (startsNumber(at)) {
            double value = number();
            int next = pastBlanks(at);
            char c = text[next];
            if (c == ';'
                    || c == ','
                    || c == '\n'
                    || c == ']'
                    || next > at && startsNumber(c == '-' ? next + 1 : next)) {
                at = next;
                return negative ? -value : value;
            }
        }
        at = start;
        return Double.NaN;
    }

    /** The text between the quote here and its partner. A doubled quote stands for one. */
    String quoted() throws BadInputException {
        Position start = position();
        char quote = text[at++];
        StringBuilder content = new StringBuilder();
        while (!take(quote) || text[at] == quote) {
            if (atEnd() || text[at] == '\n') {
                throw syntaxError(start, "this text has no closing quote on its line");
            }
            content.append(text[at++]);
        }
        return content.toString();
    }

    BadInputException expected(String what) {
        int c = Character.codePointAt(text, at);
        String found;
        if (atEnd()) {
            found = "the end of the file, which may have been cut short";
        } else if (c == '\n') {
            found = "the end of the line";
        } else if (c > ' ' && c < 0x7F) {
            found = "'" + (char) c + "'";
        } else {
            found = String.format(Locale.ROOT, "the character U+%04X", c);
        }
        return syntaxError(position(), "expected " + what + ", but found " + found);
    }

    static BadInputException syntaxError(Position position, String message) {
        return new BadInputException(position, message, "matlab-syntax");
    }
}

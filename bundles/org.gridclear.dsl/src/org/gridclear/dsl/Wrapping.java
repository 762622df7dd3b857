package org.gridclear.dsl;

import java.util.List;
import org.gridclear.dsl.syntax.Layout;

/**
 * Breaks the text of one item into lines, as the formatter would leave them. The text marks its lists and blocks by
 * control characters, which cannot occur otherwise, since a string escapes them.
 */
final class Wrapping {
    private static final char BREAK = 1;
    private static final char FIRST_ITEM = 2;
    private static final char NEXT_ITEM = 3;
    private static final char END = 4;

    private final String text;
    private final StringBuilder out;
    private String indent;
    private int lineStart;

    private Wrapping(String text, String indent, StringBuilder out) {
        this.text = text;
        this.indent = indent;
        this.out = out;
    }

    /** Values with commas between them, after any of which a line may end. */
    static String list(List<String> values) {
        return String.join("," + BREAK, values);
    }

    /** Items between braces: on one line if they fit, and else one on each. */
    static String block(List<String> items) {
        return "{" + FIRST_ITEM + String.join(String.valueOf(NEXT_ITEM), items) + END + "}";
    }

    /** The text on one line. */
    static String flat(String text) {
        return text.replace(BREAK, ' ')
                .replace(FIRST_ITEM, ' ')
                .replace(END, ' ')
                .replace(String.valueOf(NEXT_ITEM), Layout.ITEM_GAP);
    }

    /** Writes the text from the start of a line, without ending its last line. */
    static void write(String text, String indent, StringBuilder out) {
        new Wrapping(text, indent, out).write();
    }

    private void write() {
        lineStart = out.length();
        out.append(indent);
        for (int i = 0; i < text.length(); i++) {
            switch (text.charAt(i)) {
                case BREAK -> {
                    if (fits(nextMark(i) - i)) {
                        out.append(' ');
                    } else {
                        startLine(indent + Layout.INDENT.repeat(Layout.CONTINUATION));
                    }
                }
                case FIRST_ITEM -> i = openBlock(i);
                case NEXT_ITEM -> startLine(indent);
                case END -> {
                    indent = indent.substring(Layout.INDENT.length());
                    startLine(indent);
                }
                default -> out.append(text.charAt(i));
            }
        }
    }

    /** Writes the whole block if it fits on the line, and gives the last index written. */
    private int openBlock(int first) {
        int end = first;
        for (int open = 1; open > 0; ) {
            end = nextMark(end);
            open += text.charAt(end) == FIRST_ITEM ? 1 : text.charAt(end) == END ? -1 : 0;
        }
        String whole = flat(text.substring(first, end + 2));
        if (fits(whole.length())) {
            out.append(whole);
            return end + 1;
        }
        indent += Layout.INDENT;
        startLine(indent);
        return first;
    }

    private int nextMark(int after) {
        int i = after + 1;
        while (i < text.length() && text.charAt(i) > END) {
            i++;
        }
        return i;
    }

    private boolean fits(int length) {
        return out.length() - lineStart + length <= Layout.WIDTH;
    }

    private void startLine(String space) {
        lineStart = out.append('\n').length();
        out.append(space);
    }
}

package org.gridclear.dsl;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.jdt.annotation.Nullable;
import org.gridclear.dsl.syntax.Layout;
import org.gridclear.dsl.syntax.Lexemes;
import org.gridclear.model.market.Expression;

/** Something to print: a head, and the items between its braces if it has any. */
final class Outline {
    private final String head;
    private final Form form;
    private final List<Outline> items = new ArrayList<>();
    private boolean spaced;

    /** How the items are laid out. */
    enum Form {
        /** On one line if they fit, and without braces if there are none. */
        OPTIONAL,
        /** On one line if they fit. */
        COMPACT,
        /** As COMPACT, for items that end in their own commas. */
        LIST,
        /** One on each line. */
        TALL
    }

    Outline(String head, Form form) {
        this.head = head;
        this.form = form;
    }

    static Outline line(String text) {
        return new Outline(text, Form.OPTIONAL);
    }

    Outline add(Outline item) {
        items.add(item);
        return this;
    }

    Outline add(String line) {
        return add(line(line));
    }

    Outline addIf(boolean stated, String line) {
        return stated ? add(line) : this;
    }

    /** Adds an attribute, unless it is absent. */
    Outline add(String keyword, @Nullable Expression value) {
        return value == null ? this : add(keyword + " " + ExpressionText.of(value));
    }

    /** Adds an attribute whose value stands in quotes, unless it is absent. */
    Outline addString(String keyword, @Nullable String value) {
        return value == null ? this : add(keyword + " " + Lexemes.string(value));
    }

    /** Asks for an empty line before this item, unless it is the first. */
    Outline spaced(boolean wanted) {
        spaced = wanted;
        return this;
    }

    boolean isEmpty() {
        return items.isEmpty();
    }

    /** The items alone, as a file holds them. */
    String content() {
        StringBuilder out = new StringBuilder();
        writeItems(out, "");
        return out.toString();
    }

    private void writeItems(StringBuilder out, String indent) {
        for (int i = 0; i < items.size(); i++) {
            out.append(i > 0 && items.get(i).spaced ? "\n" : "");
            items.get(i).write(out, indent);
        }
    }

    private void write(StringBuilder out, String indent) {
        int start = out.length();
        if (form != Form.TALL || items.isEmpty()) {
            writeFlat(out.append(indent));
            if (out.length() - start <= Layout.WIDTH) {
                out.append('\n');
                return;
            }
            out.setLength(start);
        }
        if (form == Form.OPTIONAL && items.isEmpty()) {
            Wrapping.write(head, indent, out);
        } else {
            Wrapping.write(head + " {", indent, out);
            writeItems(out.append('\n'), indent + Layout.INDENT);
            out.append(indent).append('}');
        }
        out.append('\n');
    }

    private void writeFlat(StringBuilder out) {
        out.append(Wrapping.flat(head));
        for (int i = 0; i < items.size(); i++) {
            items.get(i).writeFlat(out.append(i == 0 ? " { " : form == Form.LIST ? " " : Layout.ITEM_GAP));
        }
        out.append(!items.isEmpty() ? " }" : form == Form.OPTIONAL ? "" : " {}");
    }
}

package org.gridclear.dsl.syntax;

import java.util.Objects;
import org.eclipse.jdt.annotation.Nullable;

/**
 * A token or a comment, between two offsets of its text.
 *
 * @param meaning null for a comment, and for a token that the grammar does not allow where it stands
 */
public record Lexeme(
        int start,
        int end,
        String text,
        boolean comment,
        @Nullable Meaning meaning) {
    /** The name that the token spells, without quotes. */
    public String name() {
        return isString() ? Objects.requireNonNullElse(Lexemes.unquote(text), text) : text;
    }

    public boolean isString() {
        return text.length() > 1 && text.startsWith("\"") && text.endsWith("\"");
    }

    public boolean is(Meaning.Kind kind) {
        Meaning known = meaning;
        return known != null && known.kind() == kind;
    }

    public boolean inQuantity() {
        Meaning known = meaning;
        return known != null && known.inQuantity();
    }
}

package org.gridclear.dsl.ide;

import org.gridclear.dsl.syntax.Lexeme;

/** The text between two offsets of a document. */
public record Extent(int start, int end) {
    static Extent of(Lexeme lexeme) {
        return new Extent(lexeme.start(), lexeme.end());
    }

    /** Ends count too, since a cursor stands between characters. */
    public boolean touches(Extent other) {
        return start <= other.end && other.start <= end;
    }
}

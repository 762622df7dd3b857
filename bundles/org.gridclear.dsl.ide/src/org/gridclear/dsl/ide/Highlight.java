package org.gridclear.dsl.ide;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.jdt.annotation.Nullable;
import org.gridclear.dsl.syntax.Lexeme;
import org.gridclear.dsl.syntax.Lexemes;
import org.gridclear.dsl.syntax.Meaning;
import org.gridclear.model.market.MarketPackage;

/** A piece of one line, and how to show it. */
public record Highlight(Extent extent, Style style, boolean declaration) {
    /** What an editor can give a colour of its own. */
    public enum Style {
        KEYWORD,
        ENUM_WORD,
        UNIT,
        OPERATOR,
        NUMBER,
        STRING,
        COMMENT,
        NAME,
        PARAMETER
    }

    /** In the order of the text. */
    public static List<Highlight> in(Document document) {
        List<Highlight> highlights = new ArrayList<>();
        for (Lexeme lexeme : document.lexemes()) {
            Style style = styleOf(lexeme);
            if (style == null) {
                continue;
            }
            int start = lexeme.start();
            for (String line : lexeme.text().split("\n")) {
                if (!line.isEmpty()) {
                    highlights.add(new Highlight(
                            new Extent(start, start + line.length()), style, lexeme.is(Meaning.Kind.DECLARATION)));
                }
                start += line.length() + 1;
            }
        }
        return highlights;
    }

    private static @Nullable Style styleOf(Lexeme lexeme) {
        Meaning meaning = lexeme.meaning();
        if (lexeme.comment()) {
            return Style.COMMENT;
        }
        if (meaning == null) {
            return lexeme.text().startsWith("\"")
                    ? Style.STRING
                    : Lexemes.isNumber(lexeme.text()) ? Style.NUMBER : null;
        }
        return switch (meaning.kind()) {
            case KEYWORD -> Style.KEYWORD;
            case ENUM_WORD -> Style.ENUM_WORD;
            case UNIT -> Style.UNIT;
            case OPERATOR -> Style.OPERATOR;
            case PUNCTUATION -> null;
            case NUMBER -> Style.NUMBER;
            case TEXT -> Style.STRING;
            case DECLARATION, REFERENCE ->
                meaning.subject() == MarketPackage.Literals.PARAMETER ? Style.PARAMETER : Style.NAME;
        };
    }
}

package org.gridclear.dsl.syntax;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.antlr.runtime.ANTLRStringStream;
import org.antlr.runtime.CharStream;
import org.antlr.runtime.CommonToken;
import org.antlr.runtime.CommonTokenStream;
import org.antlr.runtime.Token;
import org.antlr.runtime.TokenStream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jdt.annotation.Nullable;
import org.gridclear.model.source.Position;
import org.gridclear.model.source.SourceText;

/** The tokens of a text, numbered from 0 without the comments. Any index past the last stands for the end. */
final class Tokens {
    private static final int RECENT = 1 << 10;

    private final SourceText source;
    private final List<CommonToken> code = new ArrayList<>();
    private final List<CommonToken> comments = new ArrayList<>();
    private final @Nullable EObject[] readings;

    Tokens(SourceText source) {
        this.source = source;
        MarketLexer lexer = new MarketLexer();
        CharStream text = new ANTLRStringStream(source.text());
        lexer.setCharStream(text);
        String[] recent = new String[RECENT];
        Arrays.fill(recent, "");
        for (Token token = next(lexer, text); token.getType() != Token.EOF; token = next(lexer, text)) {
            if (isComment(token)) {
                comments.add((CommonToken) token);
            } else if (token.getType() != MarketLexer.RULE_WS) {
                // The lexer hides what it cannot read, such as an unclosed string, and the parser would pass over it.
                token.setChannel(Token.DEFAULT_CHANNEL);
                token.setTokenIndex(code.size());
                token.setText(shared(token.getText(), recent));
                code.add((CommonToken) token);
            }
        }
        readings = new @Nullable EObject[code.size()];
    }

    /** Keywords, units and many numbers recur, and one string for each saves memory. */
    private static String shared(String text, String[] recent) {
        int place = Math.floorMod(text.hashCode(), RECENT);
        if (!recent[place].equals(text)) {
            recent[place] = text;
        }
        return recent[place];
    }

    /** Half of all tokens would be blanks and line ends, so these are passed over without making one. */
    private static Token next(MarketLexer lexer, CharStream text) {
        while (text.LA(1) == ' ' || text.LA(1) == '\n') {
            text.consume();
        }
        return lexer.nextToken();
    }

    /** Notes the keyword or the call of the grammar that the parser took a token for. */
    void readAs(int index, EObject terminal) {
        readings[index] = terminal;
    }

    /** Null where the parser has not been. */
    @Nullable
    EObject reading(int index) {
        return exists(index) ? readings[index] : null;
    }

    static boolean isComment(Token token) {
        return token.getType() == MarketLexer.RULE_SL_COMMENT || token.getType() == MarketLexer.RULE_ML_COMMENT;
    }

    /** The tokens as a parser takes them. */
    TokenStream stream() {
        return new CommonTokenStream() {
            {
                tokens = code;
                p = 0;
            }
        };
    }

    SourceText source() {
        return source;
    }

    List<CommonToken> code() {
        return code;
    }

    List<CommonToken> comments() {
        return comments;
    }

    int size() {
        return code.size();
    }

    /** Empty before the first token and after the last. */
    String text(int index) {
        return exists(index) ? code.get(index).getText() : "";
    }

    boolean isNumber(int index) {
        return exists(index) && code.get(index).getType() == MarketLexer.RULE_NUMBER;
    }

    /** Whether a token is a string with both its quotes. */
    boolean isString(int index) {
        return exists(index) && code.get(index).getType() == MarketLexer.RULE_STRING;
    }

    /** Whether a token follows the one before it with nothing in between. */
    boolean touches(int index) {
        return exists(index - 1)
                && exists(index)
                && code.get(index - 1).getStopIndex() + 1 == code.get(index).getStartIndex();
    }

    boolean startsLine(int index) {
        return !exists(index - 1) || !exists(index) || line(index - 1) != line(index);
    }

    int line(int index) {
        return position(index).line();
    }

    /** The end lies just after the last token. */
    Position position(int index) {
        if (code.isEmpty()) {
            return Position.startOf(source.name());
        }
        Token token = code.get(Math.min(index, size() - 1));
        int beyond = exists(index) ? 0 : token.getText().length();
        return new Position(source.name(), token.getLine(), token.getCharPositionInLine() + 1 + beyond);
    }

    private boolean exists(int index) {
        return index >= 0 && index < code.size();
    }
}

package org.gridclear.dsl.syntax;

import org.antlr.runtime.RecognitionException;
import org.gridclear.dsl.parser.antlr.internal.InternalMarketLexer;

/** The generated lexer, made to look ahead in numbers: by itself it takes the E of 35EUR/MWh for an exponent. */
public final class MarketLexer extends InternalMarketLexer {
    @Override
    public void mTokens() throws RecognitionException {
        if (!isDigit(1)) {
            super.mTokens();
            return;
        }
        consumeWithDigits(0);
        if (input.LA(1) == '.') {
            consumeWithDigits(1);
        }
        if (input.LA(1) == 'e' || input.LA(1) == 'E') {
            consumeWithDigits(input.LA(2) == '+' || input.LA(2) == '-' ? 2 : 1);
        }
        state.type = RULE_NUMBER;
    }

    /** Consumes so many characters and the digits after them, or nothing if no digit follows. */
    private void consumeWithDigits(int characters) {
        if (isDigit(characters + 1)) {
            for (int i = 0; i < characters || isDigit(1); i++) {
                input.consume();
            }
        }
    }

    private boolean isDigit(int ahead) {
        return input.LA(ahead) >= '0' && input.LA(ahead) <= '9';
    }
}

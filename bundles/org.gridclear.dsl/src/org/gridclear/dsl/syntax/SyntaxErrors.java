package org.gridclear.dsl.syntax;

import java.util.List;
import org.gridclear.model.source.Finding;

/** Finds the syntax errors of a text that the parser has refused. */
final class SyntaxErrors {
    private SyntaxErrors() {}

    static List<Finding> in(Tokens tokens, int refused) {
        return List.of(Finding.error(
                tokens.position(refused), "did not expect " + Wording.quoted(tokens.text(refused)), "syntax-error"));
    }
}

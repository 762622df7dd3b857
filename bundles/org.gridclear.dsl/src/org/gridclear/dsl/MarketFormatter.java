package org.gridclear.dsl;

import org.gridclear.dsl.syntax.Layout;
import org.gridclear.model.source.BadInputException;
import org.gridclear.model.source.SourceText;

/** Gives .market text the standard layout. */
public final class MarketFormatter {
    private MarketFormatter() {}

    /**
     * Changes only the space between tokens and comments, and changes nothing in text that it has formatted.
     *
     * @throws BadInputException if the text has a syntax error
     */
    public static String format(SourceText source) throws BadInputException {
        return Layout.of(source);
    }
}

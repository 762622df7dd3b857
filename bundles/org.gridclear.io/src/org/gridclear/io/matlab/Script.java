package org.gridclear.io.matlab;

import java.util.List;
import org.gridclear.model.source.BadInputException;
import org.gridclear.model.source.SourceText;

/**
 * What running a file leaves behind.
 *
 * @param function the name of its function; empty for a plain script
 * @param outputs the variables that the function returns
 */
public record Script(String function, List<String> outputs, Struct variables) {
    /** Throws for text that is not MATLAB, and for a statement whose effect cannot be confined to some variables. */
    public static Script run(SourceText source, Toolbox toolbox) throws BadInputException {
        return new Statements(new Cursor(source), toolbox).run();
    }
}

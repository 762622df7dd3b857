package org.gridclear.io.matlab;

import org.gridclear.model.source.BadInputException;
import org.gridclear.model.source.Position;

/** What an expression gives. Values never change. */
public sealed interface Value permits Matrix, Struct, Value.Text, Value.Cells, Value.Unknown {
    /** Quoted characters. */
    record Text(String text) implements Value {}

    /** A cell array with at least one cell. Its content is not kept. */
    record Cells() implements Value {}

    /**
     * What could not be evaluated. It spreads to all that is computed from it, and so is an error only for a reader
     * that needs such a result.
     */
    record Unknown(Position position, String cause, String code) implements Value {
        static final String UNSUPPORTED = "matlab-not-evaluated";

        static Unknown at(Position position, String cause) {
            return new Unknown(position, cause, UNSUPPORTED);
        }

        /** The error for a reader that needs this value as the thing named. */
        public BadInputException neededAs(String thing) {
            return new BadInputException(position, thing + " cannot be read: " + cause, code);
        }
    }
}

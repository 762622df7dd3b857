package org.gridclear.io.matlab;

import org.gridclear.model.source.Position;

/** An operation has no result, because MATLAB refuses it too or because it is beyond this package. */
final class NotEvaluable extends Exception {
    static final String ADVICE = "write the numbers out, or load the file in MATLAB or Octave and save the result";
    private static final long serialVersionUID = 1L;

    NotEvaluable(String cause) {
        super(cause, null, false, false);
    }

    static NotEvaluable unsupported(String what) {
        return new NotEvaluable(what + " is not supported; " + ADVICE);
    }

    Value.Unknown at(Position position) {
        return Value.Unknown.at(position, String.valueOf(getMessage()));
    }
}

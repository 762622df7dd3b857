package org.gridclear.dsl.ide;

/** What the user asked for cannot be done. The message says why. */
public final class RefusedException extends Exception {
    private static final long serialVersionUID = 1L;

    RefusedException(String message) {
        super(message);
    }
}

package org.gridclear.benchmark;

/** A case that did not run, or whose answers do not agree. */
final class Failure extends Exception {
    private static final long serialVersionUID = 1;

    Failure(String message) {
        super(message);
    }
}

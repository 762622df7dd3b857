package org.gridclear.solver.twostage;

/** A method by scenarios cannot go on, so the program is to be solved whole. */
final class Stalled extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private Stalled() {}

    static void unless(boolean goingOn) {
        if (!goingOn) {
            throw new Stalled();
        }
    }
}

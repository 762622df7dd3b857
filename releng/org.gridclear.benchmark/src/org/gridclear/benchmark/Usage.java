package org.gridclear.benchmark;

/**
 * What a process took from start to exit.
 *
 * @param megabytes the peak of its resident memory
 */
record Usage(int status, double seconds, double megabytes) {
    private static final int STOPPED = 4;

    /** Whether a time limit ended it before it had a solution. */
    boolean foundNothing() {
        return status == STOPPED;
    }
}

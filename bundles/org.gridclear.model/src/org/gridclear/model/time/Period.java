package org.gridclear.model.time;

/** A stretch of time over which nothing changes. */
public record Period(long start, int minutes) {
    public long end() {
        return start + minutes;
    }

    public double hours() {
        return minutes / 60.0;
    }
}

package org.gridclear.api;

import java.util.List;

/** Tells the listener of progress about units that run side by side: a line at a time, and their starts in order. */
final class Headings {
    private final Workload workload;
    private final List<WorkUnit> units;
    private final boolean together;
    private int started;

    /** @param together whether several units run at once, so that each line must name its own */
    Headings(Workload workload, List<WorkUnit> units, boolean together) {
        this.workload = workload;
        this.units = units;
        this.together = together;
    }

    synchronized void start(int unit) {
        while (started <= unit) {
            workload.options().progress().accept(workload.heading(units.get(started++)));
        }
    }

    synchronized void report(int unit, String line) {
        workload.options().progress().accept(together ? line + " (" + workload.name(units.get(unit)) + ")" : line);
    }
}

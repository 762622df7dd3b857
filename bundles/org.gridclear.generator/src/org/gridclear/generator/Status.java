package org.gridclear.generator;

import java.util.ArrayList;
import java.util.List;
import org.gridclear.program.Sum;

/**
 * Whether one unit is on, starts and stops in each period: columns where that is decided, and constants where not.
 * The sums are not to be changed.
 *
 * @param startHeat what its start burns
 */
record Status(boolean decided, List<Sum> on, List<Sum> start, List<Sum> stop, List<Sum> startHeat) {
    static Status empty(boolean decided) {
        return new Status(decided, new ArrayList<>(), new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
    }

    boolean isSurelyOff(int period) {
        return on.get(period).isConstant() && on.get(period).constantPart() == 0;
    }

    boolean[] at(double[] values) {
        boolean[] running = new boolean[on.size()];
        for (int t = 0; t < running.length; t++) {
            running[t] = on.get(t).valueAt(values) > 0.5;
        }
        return running;
    }
}

package org.gridclear.engine;

import java.util.List;
import org.gridclear.generator.view.Grid;
import org.gridclear.generator.view.Roster;
import org.gridclear.generator.view.State;
import org.gridclear.model.market.Generator;
import org.gridclear.model.quantity.Evaluator;

/** Whether the program of a clearing can depend on how the time before it was cleared. */
enum Memory {
    /** No store, no unit that is ever off, and no ramp. Clearings of different times can be made side by side. */
    NONE,
    SOME;

    static Memory of(Grid grid, List<Roster> rosters, Evaluator values) {
        boolean none = grid.stores().isEmpty()
                && rosters.stream()
                        .allMatch(unit -> !unit.switchable() && unit.outages().isEmpty())
                && grid.units().stream().noneMatch(unit -> unit.element() instanceof Generator each && isSlow(each))
                && State.initial(grid, values).units().stream().allMatch(State.Standing::on);
        return none ? NONE : SOME;
    }

    private static boolean isSlow(Generator unit) {
        return unit.getRampUp() != null
                || unit.getRampDown() != null
                || unit.getStartLimit() != null
                || unit.getStopLimit() != null;
    }
}

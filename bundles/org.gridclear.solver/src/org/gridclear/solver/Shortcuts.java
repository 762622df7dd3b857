package org.gridclear.solver;

import java.util.List;
import org.gridclear.solver.periods.PeriodSearch;
import org.gridclear.solver.twostage.Decomposition;

/** The methods that are tried before a program is solved whole, unless the method is plain. */
final class Shortcuts {
    static final List<Shortcut> IN_ORDER = List.of(new PeriodSearch(), new ScenarioSearch(), new Decomposition());

    private Shortcuts() {}
}

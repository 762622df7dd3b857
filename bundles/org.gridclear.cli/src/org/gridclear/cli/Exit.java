package org.gridclear.cli;

import java.util.List;
import org.gridclear.model.market.Run;
import org.gridclear.model.market.Status;
import org.gridclear.model.market.Verdict;

/** The exit statuses. Scripts rely on them. */
final class Exit {
    static final int SOLVED = 0;
    static final int BAD_INPUT = 1;
    static final int BAD_USAGE = 2;
    static final int INFEASIBLE = 3;
    static final int STOPPED = 4;
    static final int FAULT = 5;

    private Exit() {}

    /** The gravest that any of the runs calls for. */
    static int after(List<Run> runs) {
        if (runs.stream().anyMatch(run -> run.getAudit() == Verdict.FAILED)) {
            return FAULT;
        }
        if (runs.stream()
                .anyMatch(run -> run.getStatus() == Status.INFEASIBLE || run.getStatus() == Status.UNBOUNDED)) {
            return INFEASIBLE;
        }
        return runs.stream().anyMatch(run -> run.getStatus() == Status.STOPPED) ? STOPPED : SOLVED;
    }
}

package org.gridclear.engine;

import org.eclipse.jdt.annotation.Nullable;
import org.gridclear.model.market.Information;
import org.gridclear.model.market.Status;
import org.gridclear.model.market.TieRule;
import org.gridclear.model.structure.StageRules;
import org.gridclear.solver.Ending;

/** A clearing ended without a solution, which ends its run. */
final class NoSolution extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final Status status;

    /** The time is null in a run of one period. */
    NoSolution(Ending ending, StageRules stage, @Nullable String scenario, @Nullable String time) {
        super(
                "stage " + stage.name() + (scenario == null ? "" : ", scenario " + scenario)
                        + (time == null ? "" : ", from " + time) + ": " + cause(ending, stage),
                null,
                false,
                false);
        status = ending == Ending.INFEASIBLE
                ? Status.INFEASIBLE
                : ending == Ending.UNBOUNDED ? Status.UNBOUNDED : Status.STOPPED;
    }

    private static String cause(Ending ending, StageRules stage) {
        if (ending == Ending.UNBOUNDED) {
            return "the cost can fall without end; give a limit to the generators or links that have none";
        }
        if (ending != Ending.INFEASIBLE) {
            return "the time limit was reached before a solution was found";
        }
        return "no schedule "
                + (stage.sees() == Information.SCENARIOS || stage.ties() == TieRule.EXPECTED_COST
                        ? "that can be balanced in every scenario "
                        : "")
                + "serves the load within the limits of the generators and the network";
    }

    Status status() {
        return status;
    }
}

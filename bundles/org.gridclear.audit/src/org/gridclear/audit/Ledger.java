package org.gridclear.audit;

import java.util.List;
import org.gridclear.model.market.Account;

/**
 * The results of a complete run, in the order of its {@link SystemView}.
 *
 * @param stages for each stage, its one clearing or its clearing in each scenario
 */
record Ledger(List<List<Clearing>> stages, List<Account> accounts) {

    /** The clearing of a stage that holds in a scenario. */
    static Clearing in(List<Clearing> stage, int scenario) {
        return stage.get(stage.size() == 1 ? 0 : scenario);
    }

    List<Clearing> lastStage() {
        return stages.get(stages.size() - 1);
    }
}

package org.gridclear.model.structure;

import java.util.Set;
import org.eclipse.jdt.annotation.Nullable;
import org.gridclear.model.market.Decision;
import org.gridclear.model.market.Information;
import org.gridclear.model.market.PriceRule;
import org.gridclear.model.market.RenewableCap;
import org.gridclear.model.market.Stage;
import org.gridclear.model.market.TieRule;

/**
 * The rules of one stage, with those of the designs it extends and the defaults filled in.
 *
 * @param stage the stage as the design last states it
 * @param inherits the name of the stage that it says it inherits from, or null if it does not say
 */
public record StageRules(
        Stage stage,
        Information sees,
        Set<Decision> decides,
        @Nullable String inherits,
        RenewableCap renewables,
        TieRule ties,
        PriceRule prices) {

    public String name() {
        return stage.getName();
    }

    /** Whether it clears once in each scenario. */
    public boolean isPerScenario() {
        return sees == Information.ACTUAL;
    }

    /** Whether it reads the scenarios of a study. */
    public boolean needsScenarios() {
        return sees != Information.EXPECTED || ties == TieRule.EXPECTED_COST;
    }
}

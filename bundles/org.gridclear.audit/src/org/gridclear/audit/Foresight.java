package org.gridclear.audit;

import java.util.List;
import org.gridclear.model.market.Decision;
import org.gridclear.model.market.DirectionRule;
import org.gridclear.model.market.Information;
import org.gridclear.model.market.PriceRule;
import org.gridclear.model.market.Store;
import org.gridclear.model.market.UserConstraint;
import org.gridclear.model.structure.StageRules;

/**
 * Finds a stage that sees scenarios and whose recourse is exactly the stage after it. Only then do the results hold a
 * cheapest solution of its program, against which its prices and anticipated prices can be checked.
 */
final class Foresight {
    private Foresight() {}

    static void link(SystemView system, Ledger ledger) {
        for (int stage = 0; stage + 1 < ledger.stages().size(); stage++) {
            List<Slice> row = ledger.row(stage, 0);
            if (isExact(
                    system,
                    stage,
                    row.get(0).sheet(),
                    ledger.row(stage + 1, 0).get(0).sheet())) {
                for (List<Slice> next : ledger.stages().get(stage + 1)) {
                    for (int t = 0; t < row.size(); t++) {
                        row.get(t).foresee(next.get(t));
                    }
                }
            }
        }
    }

    private static boolean isExact(SystemView system, int stage, Sheet sheet, Sheet next) {
        StageRules rules = sheet.rules();
        List<StageRules> stages = system.design().stages();
        long minutes = (long) sheet.periods() * sheet.timing().step();
        boolean endsRun = sheet.start() + minutes == system.span().end();
        return rules.sees() == Information.SCENARIOS
                && rules.dispatches()
                && rules.prices() != PriceRule.RELAXED_COMMITMENT
                && rules.times().response() == null
                && sheet.shared()
                && system.realisesScenarios()
                && next.rules().isPerScenario()
                && next.rules().dispatches()
                && next.rules().directions() == DirectionRule.BOTH
                && next.products().isEmpty()
                && next.periods() == sheet.periods()
                && next.timing().every() >= minutes
                && (endsRun || sheet.timing().lookAhead() + next.timing().lookAhead() == 0)
                && !next.rules().decides().contains(Decision.COMMITMENT)
                && stages.subList(stage + 1, stages.size()).stream()
                        .allMatch(later -> next.rules().decides().containsAll(later.decides()))
                && system.participants().stream().noneMatch(Store.class::isInstance)
                && system.all(UserConstraint.class).stream().noneMatch(UserConstraint::isTotal);
    }
}

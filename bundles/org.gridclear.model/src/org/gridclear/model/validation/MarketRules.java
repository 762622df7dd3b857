package org.gridclear.model.validation;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.gridclear.model.market.Decision;
import org.gridclear.model.market.Direction;
import org.gridclear.model.market.Market;
import org.gridclear.model.market.MarketPackage;
import org.gridclear.model.market.Stage;
import org.gridclear.model.structure.Design;
import org.gridclear.model.structure.StageRules;

/** The rules for a market design. A fault that it takes over from its base is reported for the base alone. */
final class MarketRules {

    private MarketRules() {}

    /** Returns whether the design, with the markets it extends, is without errors. */
    static boolean check(Market market, Findings findings) {
        int faults = findings.faults();
        List<Market> lineage = Design.lineage(market);
        for (Market ancestor : lineage) {
            checkStatements(ancestor, findings);
        }
        Market beyond = lineage.get(0).getBase();
        if (beyond == market) {
            checkCircle(market, lineage, findings);
        }
        if (beyond != null || findings.faults() > faults) {
            return false;
        }
        List<StageRules> stages = Design.of(market).stages();
        if (stages.isEmpty()) {
            findings.add(
                    Rule.NO_STAGES,
                    lineage.get(0),
                    Phrases.of(lineage.get(0)) + " has no stages; add one, as in stage dayAhead { sees expected }");
            return false;
        }
        List<StageOrderRules.Breach> breaches = StageOrderRules.breaches(stages);
        List<StageOrderRules.Breach> inherited = market.getBase() == null
                ? List.of()
                : StageOrderRules.breaches(Design.of(market.getBase()).stages());
        for (StageOrderRules.Breach breach : breaches) {
            if (!inherited.contains(breach)) {
                report(breach, market, stages, findings);
            }
        }
        return breaches.isEmpty();
    }

    private static void checkStatements(Market market, Findings findings) {
        References.isSound(market, MarketPackage.Literals.MARKET__BASE, market.getBase(), findings);
        Names.check(market.getStages(), findings);
        for (Stage stage : market.getStages()) {
            References.isSound(stage, MarketPackage.Literals.STAGE__INHERITS, stage.getInherits(), findings);
            if (stage.isAdds() && stage.getDecides().contains(Decision.COMMITMENT)) {
                findings.add(
                        Rule.WRONG_ADDS,
                        stage,
                        MarketPackage.Literals.STAGE__ADDS,
                        Phrases.of(stage) + " both decides commitment and only adds to it; keep one");
            }
        }
    }

    /** Checks the quantities that the market itself states. */
    static List<Recheck> checkValues(Market market, Values values) {
        List<Recheck> rechecks = new ArrayList<>();
        for (Stage stage : market.getStages()) {
            Recheck.check(values, rechecks, at -> {
                at.checkQuantities(stage, true);
                TimingRules.checkTimes(
                        new StageRules.Times(
                                stage.getEvery(), stage.getStep(), stage.getLookAhead(), stage.getResponse()),
                        at);
                for (Direction direction : Direction.values()) {
                    RampDemandRules.check(stage, direction, at);
                }
            });
        }
        return rechecks;
    }

    /** Only the member with the first name reports a circle, so that it is reported once. */
    private static void checkCircle(Market market, List<Market> circle, Findings findings) {
        if (circle.stream().allMatch(other -> Phrases.name(other).compareTo(Phrases.name(market)) >= 0)) {
            List<Market> between = new ArrayList<>(circle.subList(0, circle.size() - 1));
            Collections.reverse(between);
            findings.add(
                    Rule.CIRCULAR_MARKET,
                    market,
                    MarketPackage.Literals.MARKET__BASE,
                    Phrases.of(market) + " extends itself"
                            + (between.isEmpty() ? "" : " through " + Phrases.names("market", "markets", between))
                            + "; extend another market, or none");
        }
    }

    private static void report(
            StageOrderRules.Breach breach, Market market, List<StageRules> stages, Findings findings) {
        for (StageRules rules : stages) {
            Stage stage = rules.stage();
            if (!rules.name().equals(breach.stage())) {
                continue;
            }
            String message = "stage " + Phrases.name(stage) + " of " + Phrases.of(market) + " " + breach.text();
            if (stage.eContainer() != market) {
                findings.add(breach.rule(), market, message);
            } else if (stage.eIsSet(breach.feature())) {
                findings.add(breach.rule(), stage, breach.feature(), message);
            } else {
                findings.add(breach.rule(), stage, message);
            }
        }
    }
}

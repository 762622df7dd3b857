package org.gridclear.model.validation;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.gridclear.model.market.Decision;
import org.gridclear.model.market.Information;
import org.gridclear.model.market.Market;
import org.gridclear.model.market.MarketPackage;
import org.gridclear.model.market.PriceRule;
import org.gridclear.model.market.Stage;
import org.gridclear.model.market.TieRule;
import org.gridclear.model.structure.Design;
import org.gridclear.model.structure.StageRules;

/** The rules for a market design. A fault that it takes over from its base is reported for the base alone. */
final class MarketRules {
    /** A stage's breach of a rule, the feature that states it, and what follows the stage's name in the message. */
    private record Breach(Rule rule, String stage, EStructuralFeature feature, String text) {}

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
        List<Breach> breaches = breaches(stages);
        List<Breach> inherited = market.getBase() == null
                ? List.of()
                : breaches(Design.of(market.getBase()).stages());
        for (Breach breach : breaches) {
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
        }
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

    private static void report(Breach breach, Market market, List<StageRules> stages, Findings findings) {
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

    private static List<Breach> breaches(List<StageRules> stages) {
        List<Breach> breaches = new ArrayList<>();
        for (int i = 0; i < stages.size(); i++) {
            StageRules stage = stages.get(i);
            if (stage.name().equals("shedding")) {
                breaches.add(new Breach(
                        Rule.RESERVED_NAME,
                        stage.name(),
                        MarketPackage.Literals.NAMED__NAME,
                        "would report its cost as sheddingCost, which is the cost of lost load; rename it"));
            }
            if (!stage.dispatches()
                    && (i == 0 || i == stages.size() - 1 || !stage.decides().contains(Decision.COMMITMENT))) {
                breaches.add(new Breach(
                        Rule.NO_DISPATCH,
                        stage.name(),
                        MarketPackage.Literals.STAGE__DECIDES,
                        "does not decide dispatch, which every stage must; write decides dispatch, shedding"));
            }
            checkInheritance(stages, i, breaches);
            checkInformation(stages, i, breaches);
        }
        return breaches;
    }

    private static void checkInheritance(List<StageRules> stages, int i, List<Breach> breaches) {
        String inherits = stages.get(i).inherits();
        if (inherits == null || i > 0 && stages.get(i - 1).name().equals(inherits)) {
            return;
        }
        int source = stages.stream().map(StageRules::name).toList().indexOf(inherits);
        String from;
        if (source == i) {
            from = "itself";
        } else if (source < 0) {
            from = inherits + ", which is not a stage of that market";
        } else {
            from = Phrases.name(stages.get(source).stage())
                    + (source > i ? ", which clears later" : ", which is not the stage just before");
        }
        String mend = i == 0
                ? "remove inherits, or reorder the stages"
                : "write inherits " + Phrases.name(stages.get(i - 1).stage());
        breaches.add(new Breach(
                Rule.INHERITS_WRONG_STAGE,
                stages.get(i).name(),
                MarketPackage.Literals.STAGE__INHERITS,
                "inherits from " + from + "; " + mend));
    }

    private static void checkInformation(List<StageRules> stages, int i, List<Breach> breaches) {
        StageRules stage = stages.get(i);
        if (i > 0 && stages.get(i - 1).isPerScenario() && !stage.isPerScenario()) {
            breaches.add(new Breach(
                    Rule.STAGE_ORDER,
                    stage.name(),
                    MarketPackage.Literals.STAGE__SEES,
                    "sees " + stage.sees() + " after stage "
                            + Phrases.name(stages.get(i - 1).stage())
                            + " has seen the actual outcome; write sees actual, or move it earlier"));
            return;
        }
        boolean balanced = stages.subList(i + 1, stages.size()).stream().anyMatch(StageRules::isPerScenario);
        String unbalanced = ", which needs a stage that sees actual directly after it; add one, or ";
        if (stage.sees() == Information.SCENARIOS && !balanced) {
            breaches.add(new Breach(
                    Rule.MISSING_ACTUAL_STAGE,
                    stage.name(),
                    MarketPackage.Literals.STAGE__SEES,
                    "sees scenarios" + unbalanced + "write sees expected"));
        } else if (stage.ties() == TieRule.EXPECTED_COST && (stage.isPerScenario() || !balanced)) {
            breaches.add(new Breach(
                    Rule.MISSING_ACTUAL_STAGE,
                    stage.name(),
                    MarketPackage.Literals.STAGE__TIES,
                    "has ties expectedCost"
                            + (stage.isPerScenario() ? ", but already sees the actual outcome; " : unbalanced)
                            + "write ties proRata"));
        }
        boolean anticipated =
                stage.isPerScenario() && i > 0 && stages.get(i - 1).sees() == Information.SCENARIOS;
        if (stage.prices() == PriceRule.ANTICIPATED && !anticipated) {
            breaches.add(
                    new Breach(
                            Rule.NOTHING_ANTICIPATED,
                            stage.name(),
                            MarketPackage.Literals.STAGE__PRICES,
                            "has prices anticipated, which needs it to see actual directly after a stage that sees scenarios; write prices marginal"));
        }
    }
}

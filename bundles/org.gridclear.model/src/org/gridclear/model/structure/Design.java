package org.gridclear.model.structure;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.gridclear.model.market.Decision;
import org.gridclear.model.market.Information;
import org.gridclear.model.market.Market;
import org.gridclear.model.market.MarketPackage;
import org.gridclear.model.market.RenewableCap;
import org.gridclear.model.market.Stage;

/** A market together with the markets it extends: its complete stages, in the order they clear. */
public record Design(Market market, List<StageRules> stages) {

    public static Design of(Market market) {
        Map<String, List<Stage>> statements = new LinkedHashMap<>();
        for (Market ancestor : lineage(market)) {
            for (Stage stage : ancestor.getStages()) {
                statements
                        .computeIfAbsent(stage.getName(), name -> new ArrayList<>())
                        .add(0, stage);
            }
        }
        return new Design(
                market, statements.values().stream().map(Design::merge).toList());
    }

    /** The markets that one extends, furthest first, and then itself. A circle is followed once. */
    public static List<Market> lineage(Market market) {
        List<Market> lineage = new ArrayList<>();
        Market next = market;
        do {
            lineage.add(0, next);
            next = next.getBase();
        } while (next != null && !next.eIsProxy() && !lineage.contains(next));
        return lineage;
    }

    /** Takes each rule from the first of the statements, which are latest first, that gives it. */
    private static StageRules merge(List<Stage> statements) {
        Information sees =
                stating(statements, MarketPackage.Literals.STAGE__SEES).getSees();
        List<Decision> decides =
                stating(statements, MarketPackage.Literals.STAGE__DECIDES).getDecides();
        Stage inherits =
                stating(statements, MarketPackage.Literals.STAGE__INHERITS).getInherits();
        Stage capping = stating(statements, MarketPackage.Literals.STAGE__RENEWABLES);
        RenewableCap usualCap = sees == Information.SCENARIOS ? RenewableCap.CAPACITY : RenewableCap.FORECAST;
        return new StageRules(
                statements.get(0),
                sees,
                decides.isEmpty() ? Set.of(Decision.DISPATCH) : EnumSet.copyOf(decides),
                inherits == null || inherits.eIsProxy() ? null : inherits.getName(),
                capping.isSetRenewables() ? capping.getRenewables() : usualCap,
                stating(statements, MarketPackage.Literals.STAGE__TIES).getTies(),
                stating(statements, MarketPackage.Literals.STAGE__PRICES).getPrices());
    }

    private static Stage stating(List<Stage> statements, EStructuralFeature rule) {
        return statements.stream()
                .filter(stage -> stage.eIsSet(rule))
                .findFirst()
                .orElse(statements.get(0));
    }
}

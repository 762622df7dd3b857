package org.gridclear.dsl;

import static org.gridclear.dsl.MarketPrinter.name;
import static org.gridclear.dsl.MarketPrinter.require;

import java.util.ArrayList;
import java.util.List;
import org.gridclear.dsl.Outline.Form;
import org.gridclear.model.market.Decision;
import org.gridclear.model.market.Direction;
import org.gridclear.model.market.Market;
import org.gridclear.model.market.RampDemand;
import org.gridclear.model.market.Stage;

/** What is printed for a market design. */
final class MarketOutline {
    private MarketOutline() {}

    static Outline of(Market market) {
        String base = market.getBase() == null ? "" : " extends " + name(market.getBase());
        Outline outline = new Outline("market " + name(market) + base, Form.TALL);
        market.getStages().forEach(stage -> outline.add(stage(stage)));
        return outline.addIf(market.isSetSettlement(), "settle " + market.getSettlement())
                .addIf(market.isSetMakeWhole(), "makeWhole " + market.getMakeWhole());
    }

    private static Outline stage(Stage stage) {
        require(
                stage.isSetAdds() == stage.isAdds()
                        && stage.isSetSecure() == stage.isSecure()
                        && stage.isSetReserves() == stage.isReserves(),
                "a stage that switches 'adds', 'secure' or 'reserves' off");
        Outline outline = new Outline("stage " + name(stage), Form.COMPACT)
                .add("every", stage.getEvery())
                .add("step", stage.getStep())
                .add("lookAhead", stage.getLookAhead())
                .addIf(stage.isSetSees(), "sees " + stage.getSees());
        if (stage.getInherits() != null) {
            outline.add("inherits " + name(stage.getInherits()));
        }
        addDecisions(outline, stage);
        List<String> products = new ArrayList<>(stage.isReserves() ? List.of("reserves") : List.of());
        stage.getRamps().forEach(ramp -> products.add(ramp(ramp)));
        return outline.addIf(stage.isSetNetwork(), "network " + stage.getNetwork())
                .addIf(stage.isSecure(), "secure")
                .addIf(stage.isSetRedispatch(), "redispatch " + stage.getRedispatch())
                .addIf(stage.isSetDirections(), "directions " + stage.getDirections())
                .addIf(!products.isEmpty(), "buys " + Wrapping.list(products))
                .add("response", stage.getResponse())
                .addIf(stage.isSetRenewables(), "renewables upTo " + stage.getRenewables())
                .addIf(stage.isSetTies(), "ties " + stage.getTies())
                .addIf(stage.isSetPrices(), "prices " + stage.getPrices());
    }

    /** The fleet is written once, after the first mention of commitment. */
    private static void addDecisions(Outline outline, Stage stage) {
        String fleet = stage.isSetFleet() ? " of " + stage.getFleet() : "";
        List<String> decisions = new ArrayList<>();
        stage.getDecides().forEach(decision -> decisions.add(decision.getLiteral()));
        int commitment = stage.getDecides().indexOf(Decision.COMMITMENT);
        require(fleet.isEmpty() || commitment >= 0 || stage.isAdds(), "the fleet of a stage that commits no units");
        if (commitment >= 0) {
            decisions.set(commitment, "commitment" + fleet);
        }
        outline.addIf(!decisions.isEmpty(), "decides " + Wrapping.list(decisions))
                .addIf(stage.isAdds(), "adds commitment" + (commitment >= 0 ? "" : fleet));
    }

    private static String ramp(RampDemand ramp) {
        require(
                (ramp.getQuantile() == null) != (ramp.getSize() == null),
                "a demand for ramp with both a quantile and a size, or with neither");
        return (ramp.getDirection() == Direction.UP ? "rampUp" : "rampDown")
                + ExpressionText.clause("quantile", ramp.getQuantile())
                + ExpressionText.clause("upTo", ramp.getSize()) + " at " + ExpressionText.of(ramp.getPrice());
    }
}

package org.gridclear.model.validation;

import org.gridclear.model.market.Direction;
import org.gridclear.model.market.MarketPackage.Literals;
import org.gridclear.model.market.RampDemand;
import org.gridclear.model.market.Stage;

/** The rules for the ramp that a stage asks for. */
final class RampDemandRules {
    private RampDemandRules() {}

    static void check(Stage stage, Direction direction, Values values) {
        // Upward ramp covers the low quantiles of the surplus.
        int sign = direction == Direction.UP ? -1 : 1;
        double lastPrice = Double.NaN;
        double lastQuantile = Double.NaN;
        for (RampDemand step : stage.getRamps()) {
            if (step.getDirection() != direction) {
                continue;
            }
            if (step.getQuantile() == null) {
                values.notNegative(values.required(step, Literals.RAMP_DEMAND__SIZE), 0);
            } else if (step.getSize() != null) {
                values.reportAlways(
                        Rule.SIZE_AND_QUANTILE, step, Phrases.of(step) + " has both a size and a quantile; keep one");
            }
            double price = values.notNegative(values.required(step, Literals.RAMP_DEMAND__PRICE), Double.NaN);
            double quantile = values.share(step.getQuantile(), lastQuantile, true);
            if (Values.exceeds(price, lastPrice)) {
                values.report(
                        Rule.OFFER_ORDER,
                        step.getPrice(),
                        Phrases.of(step) + " pays " + Phrases.number(price) + ", more than the "
                                + Phrases.number(lastPrice)
                                + " of the step before; list the steps of each direction by falling price");
            } else if (sign * quantile < sign * lastQuantile) {
                values.report(
                        Rule.QUANTILE_ORDER,
                        step.getQuantile(),
                        Phrases.of(step.getQuantile()) + ", " + Phrases.number(quantile) + ", asks for less than the "
                                + Phrases.number(lastQuantile) + " of the step before; list "
                                + (sign < 0 ? "rampUp by falling" : "rampDown by rising") + " quantile");
            }
            lastPrice = price;
            lastQuantile = quantile;
        }
    }
}

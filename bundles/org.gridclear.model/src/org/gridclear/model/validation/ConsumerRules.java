package org.gridclear.model.validation;

import org.gridclear.model.market.Consumer;
import org.gridclear.model.market.MarketPackage.Literals;
import org.gridclear.model.market.Offer;

/** The rules for a consumer in service. */
final class ConsumerRules {
    private ConsumerRules() {}

    static void check(Consumer consumer, Values values) {
        if (consumer.getBids().isEmpty()) {
            values.reportAlways(
                    Rule.MISSING_ATTRIBUTE,
                    consumer,
                    Phrases.of(consumer) + " has no bids; add one, as in bid 50 MW at 30");
            return;
        }
        double before = Double.NaN;
        for (Offer bid : consumer.getBids()) {
            double price = values.of(values.required(bid, Literals.OFFER__PRICE), Double.NaN);
            if (Values.exceeds(price, before)) {
                values.report(
                        Rule.OFFER_ORDER,
                        bid.getPrice(),
                        Phrases.of(bid) + " pays " + Phrases.number(price) + ", more than the " + Phrases.number(before)
                                + " of the bid before; list the bids from dearest to cheapest");
            }
            before = price;
        }
        double minimum = values.notNegative(consumer.getMinimum(), 0);
        double most = most(consumer, values);
        if (Values.exceeds(minimum, most)) {
            values.report(
                    Rule.MINIMUM_ABOVE_MAXIMUM,
                    consumer.getMinimum(),
                    Phrases.of(consumer.getMinimum()) + ", " + Phrases.megawatts(minimum)
                            + ", is above its bids, which sum to " + Phrases.megawatts(most)
                            + "; lower the one or raise the other");
        }
        BalancingRules.check(consumer, values);
    }

    /** The MW that it bids for. */
    static double most(Consumer consumer, Values values) {
        double sum = 0;
        for (Offer bid : consumer.getBids()) {
            sum += values.notNegative(values.required(bid, Literals.OFFER__SIZE), Double.NaN);
        }
        return sum;
    }
}

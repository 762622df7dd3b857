package org.gridclear.model.validation;

import org.gridclear.model.market.CostCurve;
import org.gridclear.model.market.Generator;
import org.gridclear.model.market.MarketPackage;
import org.gridclear.model.market.Offer;
import org.gridclear.model.market.PiecewiseCost;
import org.gridclear.model.market.PolynomialCost;

/** The rules for the range and the energy offers of a generator in service. */
final class GeneratorRules {
    private GeneratorRules() {}

    static void check(Generator generator, Values values) {
        CostCurve curve = generator.getCost();
        boolean hasOffers = !generator.getOffers().isEmpty();
        if (curve != null && hasOffers) {
            values.reportAlways(
                    Rule.OFFERS_AND_CURVE,
                    generator,
                    Phrases.of(generator) + " has both offers and a cost curve; remove one or the other");
            return;
        }
        if (curve != null) {
            CurveRules.check(curve, values);
        }
        if (curve instanceof PolynomialCost || offersHeatRate(generator)) {
            values.required(generator, MarketPackage.Literals.GENERATOR__CAPACITY);
        }
        double[] prices = offersHeatRate(generator) ? new double[1] : checkOffers(generator, values);
        checkRange(generator, values);
        BalancingRules.check(generator, prices, values);
        CommitmentRules.check(generator, values);
        HeatRules.check(generator, values);
    }

    /** Whether its heat rate and capacity count as its one offer. */
    static boolean offersHeatRate(Generator generator) {
        return generator.getHeatRate() != null
                && generator.getCost() == null
                && generator.getOffers().isEmpty();
    }

    static double minimum(Generator generator, Values values) {
        return values.bound(generator.getMinimum(), 0, Double.NEGATIVE_INFINITY);
    }

    /** The greatest output in MW, stated or implied; NaN if there is none. */
    static double capacity(Generator generator, Values values) {
        if (generator.getCapacity() != null) {
            // A unit that must consume has a range that lies wholly below 0.
            return generator.getMinimum() != null && !(minimum(generator, values) >= 0)
                    ? values.bound(generator.getCapacity(), Double.NaN, Double.POSITIVE_INFINITY)
                    : values.notNegative(generator.getCapacity(), Double.NaN);
        }
        if (generator.getCost() instanceof PiecewiseCost curve
                && curve.getPoints().size() > 1) {
            return values.of(curve.getPoints().get(curve.getPoints().size() - 1).getPower(), Double.NaN);
        }
        return generator.getOffers().isEmpty() ? Double.NaN : offered(generator, values);
    }

    private static double offered(Generator generator, Values values) {
        double sum = 0;
        for (Offer offer : generator.getOffers()) {
            sum += values.notNegative(values.required(offer, MarketPackage.Literals.OFFER__SIZE), Double.NaN);
        }
        return sum;
    }

    /** Returns their prices. */
    private static double[] checkOffers(Generator generator, Values values) {
        double[] prices = new double[generator.getOffers().size()];
        for (int i = 0; i < prices.length; i++) {
            Offer offer = generator.getOffers().get(i);
            prices[i] = values.of(values.required(offer, MarketPackage.Literals.OFFER__PRICE), Double.NaN);
            if (i > 0 && Values.exceeds(prices[i - 1], prices[i])) {
                values.report(
                        Rule.OFFER_ORDER,
                        offer.getPrice(),
                        Phrases.of(offer) + " asks " + Phrases.number(prices[i]) + ", less than the "
                                + Phrases.number(prices[i - 1])
                                + " of the offer before; list the offers from cheapest to dearest");
            }
        }
        return prices;
    }

    private static void checkRange(Generator generator, Values values) {
        double minimum = minimum(generator, values);
        double capacity = capacity(generator, values);
        boolean stated = generator.getCapacity() != null;
        boolean summed = !stated && !generator.getOffers().isEmpty();
        if (summed ? Values.exceeds(minimum, capacity) : minimum > capacity) {
            values.report(
                    Rule.MINIMUM_ABOVE_MAXIMUM,
                    generator.getMinimum() == null ? generator : generator.getMinimum(),
                    "the minimum of " + Phrases.of(generator) + ", " + Phrases.megawatts(minimum) + ", is above "
                            + (stated
                                    ? "its capacity of "
                                    : summed ? "its offers, which sum to " : "the end of its curve at ")
                            + Phrases.megawatts(capacity) + "; lower the one or raise the other");
        } else if (offersHeatRate(generator)) {
            if (capacity == Double.POSITIVE_INFINITY) {
                values.report(
                        Rule.NOT_FINITE,
                        generator.getCapacity(),
                        Phrases.of(generator.getCapacity())
                                + " is unlimited, but with a heat rate alone it is the size of an offer; state a power, or add cost { }");
            }
        } else if (generator.getCost() == null && generator.getOffers().isEmpty() && (!stated || minimum < capacity)) {
            values.report(
                    Rule.MISSING_COST,
                    generator,
                    Phrases.of(generator) + " has neither offers nor a cost curve; add one, as in offer 50 MW at 30,"
                            + " state a heatRate, or fix its output with a minimum equal to its capacity");
        }
        if (generator.getOffers().isEmpty()) {
            return;
        }
        if (minimum < 0) {
            values.report(
                    Rule.OFFERS_BELOW_ZERO,
                    generator.getMinimum(),
                    Phrases.of(generator.getMinimum()) + " is " + Phrases.megawatts(minimum)
                            + ", but offers fill from 0 MW up; raise it to 0, or state a cost curve instead");
        }
        double offered = offered(generator, values);
        if (Values.exceeds(capacity, offered)) {
            values.report(
                    Rule.CAPACITY_ABOVE_OFFERS,
                    generator.getCapacity(),
                    Phrases.of(generator.getCapacity()) + ", " + Phrases.megawatts(capacity) + ", is above the "
                            + Phrases.megawatts(offered) + " that it offers; offer the rest, or lower the capacity");
        }
    }
}

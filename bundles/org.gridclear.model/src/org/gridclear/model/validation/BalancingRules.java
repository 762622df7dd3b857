package org.gridclear.model.validation;

import java.util.ArrayList;
import java.util.List;
import org.gridclear.model.market.BalancingOffer;
import org.gridclear.model.market.Consumer;
import org.gridclear.model.market.Expression;
import org.gridclear.model.market.Generator;
import org.gridclear.model.market.MarketPackage;
import org.gridclear.model.market.Participant;

/** The rules for the up and down offers of a generator or consumer in service. */
final class BalancingRules {
    private BalancingRules() {}

    /** The block prices are those of its energy offers, without fuel. */
    static void check(Generator generator, double[] blockPrices, Values values) {
        check(generator, generator.getUp(), generator.getDown(), blockPrices, values);
    }

    static void check(Consumer consumer, Values values) {
        check(consumer, consumer.getUp(), consumer.getDown(), new double[0], values);
    }

    private static void check(
            Participant participant,
            List<BalancingOffer> up,
            List<BalancingOffer> down,
            double[] blockPrices,
            Values values) {
        if (up.isEmpty() && down.isEmpty()) {
            return;
        }
        List<BalancingOffer> all = new ArrayList<>(up);
        all.addAll(down);
        for (BalancingOffer offer : all) {
            values.notNegative(values.required(offer, MarketPackage.Literals.BALANCING_OFFER__SIZE), 0);
            price(offer, values);
        }
        for (BalancingOffer offer : all) {
            if (offer.isRelative()) {
                if (participant instanceof Generator generator) {
                    checkRelative(generator, offer, all, blockPrices, values);
                } else {
                    values.reportAlways(
                            Rule.RELATIVE_WITHOUT_OFFERS,
                            offer,
                            Phrases.of(offer)
                                    + " is priced 'of offer', which only a generator's can be; give it a price of its own");
                }
                return;
            }
        }
        boolean upInOrder = checkOrder(up, 1, values);
        if (!checkOrder(down, -1, values) || !upInOrder || up.isEmpty() || down.isEmpty()) {
            return;
        }
        checkSpread(up.get(0), price(up.get(0), values), price(down.get(0), values), 0, values);
    }

    private static double price(BalancingOffer offer, Values values) {
        Expression price = values.required(offer, MarketPackage.Literals.BALANCING_OFFER__PRICE);
        return offer.isRelative() ? values.notNegative(price, Double.NaN) : values.of(price, Double.NaN);
    }

    /** The sign is 1 for prices that must not fall, and -1 for prices that must not rise. */
    private static boolean checkOrder(List<BalancingOffer> offers, int sign, Values values) {
        for (int i = 1; i < offers.size(); i++) {
            double before = price(offers.get(i - 1), values);
            double price = price(offers.get(i), values);
            if (Values.exceeds(sign * before, sign * price)) {
                values.report(
                        Rule.OFFER_ORDER,
                        offers.get(i).getPrice(),
                        Phrases.of(offers.get(i)) + " is at " + Phrases.number(price)
                                + (sign > 0 ? ", below" : ", above") + " the "
                                + Phrases.number(before) + " of the one before; list "
                                + (sign > 0 ? "up offers by rising" : "down offers by falling") + " price");
                return false;
            }
        }
        return true;
    }

    private static void checkRelative(
            Generator generator, BalancingOffer first, List<BalancingOffer> all, double[] blockPrices, Values values) {
        if (blockPrices.length == 0) {
            values.reportAlways(
                    Rule.RELATIVE_WITHOUT_OFFERS,
                    first,
                    Phrases.of(first)
                            + " is priced 'of offer', but the generator has no block offers; give it a price of its own");
            return;
        }
        List<BalancingOffer> up = generator.getUp();
        List<BalancingOffer> down = generator.getDown();
        if (up.size() > 1
                || down.size() > 1
                || !all.get(0).isRelative()
                || !all.get(all.size() - 1).isRelative()) {
            values.reportAlways(
                    Rule.RELATIVE_NOT_ALONE,
                    first,
                    Phrases.of(first)
                            + " is priced 'of offer', so the generator can have only one up and one down offer,"
                            + " both priced that way; remove the others, or give each a price of its own");
            return;
        }
        double fuel = generator.getHeatRate() == null
                ? 0
                : HeatRules.heatRate(generator, values) * HeatRules.price(generator, values);
        for (BalancingOffer offer : all) {
            double share = price(offer, values);
            for (double ownPrice : blockPrices) {
                double blockPrice = ownPrice + fuel;
                if (Math.abs(share * blockPrice) > Measure.PRICE.largest()) {
                    values.report(
                            Rule.TOO_LARGE,
                            offer.getPrice(),
                            Phrases.of(offer.getPrice()) + " comes to " + Phrases.number(share * blockPrice)
                                    + Values.tooLarge(Measure.PRICE));
                }
            }
        }
        if (all.size() == 2) {
            double upShare = price(up.get(0), values);
            double downShare = price(down.get(0), values);
            for (int i = 0; i < blockPrices.length; i++) {
                double price = blockPrices[i] + fuel;
                checkSpread(up.get(0), upShare * price, downShare * price, i + 1, values);
            }
        }
    }

    /** Blocks count from 1; 0 stands for the whole unit. */
    private static void checkSpread(BalancingOffer up, double upPrice, double downPrice, int block, Values values) {
        if (Values.exceeds(downPrice, upPrice)) {
            values.report(
                    Rule.UP_BELOW_DOWN,
                    up.getPrice(),
                    Phrases.of(up.eContainer()) + " asks " + Phrases.number(upPrice) + " to go up and pays "
                            + Phrases.number(downPrice) + " to go down" + (block == 0 ? "" : " for offer " + block)
                            + ", so doing both at once would make money; make the up price at least the down price");
        }
    }
}

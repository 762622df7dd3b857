package org.gridclear.model.validation;

import java.util.ArrayList;
import java.util.List;
import org.gridclear.model.market.BalancingOffer;
import org.gridclear.model.market.Expression;
import org.gridclear.model.market.Generator;
import org.gridclear.model.market.MarketPackage;

/** The rules for the up and down offers of a generator in service. */
final class BalancingRules {
    private BalancingRules() {}

    /** The block prices are those of its energy offers. */
    static void check(Generator generator, double[] blockPrices, Values values) {
        List<BalancingOffer> up = generator.getUp();
        List<BalancingOffer> down = generator.getDown();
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
                checkRelative(generator, offer, all, blockPrices, values);
                return;
            }
        }
        boolean upInOrder = checkOrder(up, 1, values);
        if (!checkOrder(down, -1, values) || !upInOrder || up.isEmpty() || down.isEmpty()) {
            return;
        }
        checkSpread(up.get(0), price(up.get(0), values), price(down.get(0), values), "", values);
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
        if (blockPrices.length == 0 && (generator.getCost() != null || generator.getHeatRate() == null)) {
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
        for (BalancingOffer offer : all) {
            double share = price(offer, values);
            for (double blockPrice : blockPrices) {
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
                String block = " for offer " + (i + 1);
                checkSpread(up.get(0), upShare * blockPrices[i], downShare * blockPrices[i], block, values);
            }
        }
    }

    private static void checkSpread(BalancingOffer up, double upPrice, double downPrice, String block, Values values) {
        if (Values.exceeds(downPrice, upPrice)) {
            values.report(
                    Rule.UP_BELOW_DOWN,
                    up.getPrice(),
                    Phrases.of(up.eContainer()) + " asks " + Phrases.number(upPrice) + " to go up and pays "
                            + Phrases.number(downPrice) + " to go down" + block
                            + ", so doing both at once would make money; make the up price at least the down price");
        }
    }
}

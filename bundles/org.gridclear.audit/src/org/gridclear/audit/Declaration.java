package org.gridclear.audit;

import java.util.List;
import org.eclipse.jdt.annotation.Nullable;
import org.gridclear.model.market.ChosenOffer;
import org.gridclear.model.market.Cycle;
import org.gridclear.model.market.Strategy;

/**
 * What a leader has stated for one participant in one period of the first stage, in place of the truth.
 *
 * @param offTie whether the offers just off the tie were made
 */
record Declaration(List<ChosenOffer> offers, boolean offTie) {
    private static final Declaration TRUTHFUL = new Declaration(List.of(), false);

    static Declaration of(Party party, Slice slice, int period, @Nullable Strategy strategy) {
        if (!slice.isFirst()
                || !(slice.sheet().result().eContainer() instanceof Cycle cycle)
                || cycle.getLead() == null) {
            return TRUTHFUL;
        }
        return new Declaration(
                cycle.getLead().getOffers().stream()
                        .filter(offer -> offer.getParticipant() == party.element() && offer.getPeriod() == period)
                        .toList(),
                strategy != null && strategy.isOffTie());
    }

    /** The value that was cleared. */
    double made(ChosenOffer offer) {
        return offTie ? offer.getSecured() : offer.getChosen();
    }

    /** The most that it may sell or, as a consumer, buy. */
    double cap() {
        for (ChosenOffer offer : offers) {
            if (offer.getBlock() == 0) {
                return made(offer);
            }
        }
        return Double.POSITIVE_INFINITY;
    }

    /** The price of a block, counted from 1. */
    double priceOf(int block, double truth) {
        for (ChosenOffer offer : offers) {
            if (offer.getBlock() == block) {
                return made(offer);
            }
        }
        return truth;
    }

    /** The price just above an injection, or just below it if the direction is -1. */
    double priceBeside(double power, int direction, double truth) {
        double at = power + direction * Measure.POWER.tolerance(power);
        double price = truth;
        for (ChosenOffer offer : offers) {
            if (offer.getBlock() > 0 && (offer == offers.get(0) || offer.getFrom() < at)) {
                price = made(offer);
            }
        }
        return price;
    }
}

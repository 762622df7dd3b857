package org.gridclear.audit;

import org.eclipse.jdt.annotation.Nullable;
import org.gridclear.model.market.Award;
import org.gridclear.model.market.Direction;
import org.gridclear.model.market.ProductResult;
import org.gridclear.model.market.Reserve;
import org.gridclear.model.market.ReserveOffer;

/**
 * A reserve or a direction of ramp, as one stage bought it.
 *
 * @param response in hours; infinite if the reserve states none
 * @param awards by participant, with null for one that has none
 * @param offers by participant, with null for one that does not name the reserve
 */
record Product(ProductResult result, double response, Award[] awards, ReserveOffer[] offers) {
    @Nullable
    Reserve reserve() {
        return result.getReserve();
    }

    boolean isUp() {
        return result.getDirection() == Direction.UP;
    }

    boolean isSameAs(Product other) {
        return reserve() == other.reserve() && isUp() == other.isUp();
    }

    String name() {
        return name(result);
    }

    static String name(ProductResult result) {
        return result.getReserve() != null
                ? "reserve " + result.getReserve().getName()
                : result.getDirection() == Direction.UP ? "upward ramp" : "downward ramp";
    }

    /** The MW of a generator's ramp over a period that each MW awarded takes up. */
    double rampTaken(double hours) {
        Reserve reserve = reserve();
        if ((reserve == null || reserve.isRamping()) && response > 0 && Double.isFinite(response)) {
            return hours / response;
        }
        return isUp() ? 1 : 0;
    }

    double award(int party, Slice slice) {
        return awards[party] == null ? 0 : slice.read(awards[party].getAmount());
    }

    double payment(int party, Slice slice) {
        return awards[party] == null ? 0 : slice.read(awards[party].getPayment());
    }

    double offerPrice(int party, Slice slice) {
        return offers[party] == null ? 0 : slice.values().value(offers[party].getPrice(), 0);
    }

    /** The hourly cost of what the stage leaves short. */
    double shortfallCost(Slice slice) {
        Reserve reserve = reserve();
        double missing = slice.read(result.getRequirement()) - slice.read(result.getBought());
        return reserve == null ? 0 : slice.values().value(reserve.getShortfall(), 0) * Math.max(0, missing);
    }
}

package org.gridclear.model.validation;

import org.eclipse.jdt.annotation.Nullable;
import org.gridclear.model.market.Branch;
import org.gridclear.model.market.Bus;
import org.gridclear.model.market.Connection;
import org.gridclear.model.market.DcLink;
import org.gridclear.model.market.Element;
import org.gridclear.model.market.Expression;
import org.gridclear.model.market.Generator;
import org.gridclear.model.market.Load;
import org.gridclear.model.market.MarketPackage;
import org.gridclear.model.market.Participant;
import org.gridclear.model.market.PowerSystem;
import org.gridclear.model.market.Renewable;
import org.gridclear.model.quantity.Amount;

/** The rules for the values of one element of a system. */
final class ElementRules {
    private ElementRules() {}

    /** An element at a bus that is out of service is so too. */
    static boolean inService(Element element) {
        if (element.isOutOfService()) {
            return false;
        }
        if (element instanceof Connection connection) {
            return !isOff(connection.getFrom()) && !isOff(connection.getTo());
        }
        return !(element instanceof Participant participant && isOff(participant.getBus()));
    }

    private static boolean isOff(@Nullable Bus bus) {
        return bus != null && bus.isOutOfService();
    }

    static void check(Element element, PowerSystem system, Values values) {
        values.checkUnits(element);
        if (!inService(element)) {
            return;
        }
        if (element instanceof Branch branch) {
            ConnectionRules.check(branch, system, values);
        } else if (element instanceof DcLink link) {
            ConnectionRules.check(link, values);
        } else if (element instanceof Generator generator) {
            GeneratorRules.check(generator, values);
        } else if (element instanceof Renewable plant) {
            values.of(plant.getPrice(), 0);
            forecast(plant, values);
        } else if (element instanceof Load load) {
            demand(load, values);
            values.notNegative(load.getLostLoad(), 0);
        }
    }

    static double demand(Load load, Values values) {
        return values.of(values.required(load, MarketPackage.Literals.LOAD__DEMAND), Double.NaN);
    }

    static double capacity(Renewable plant, Values values) {
        return values.notNegative(values.required(plant, MarketPackage.Literals.RENEWABLE__CAPACITY), Double.NaN);
    }

    /** The stated forecast in MW, or the capacity if it states none. */
    static double forecast(Renewable plant, Values values) {
        return plant.getForecast() == null ? capacity(plant, values) : available(plant, plant.getForecast(), values);
    }

    /** The MW of a forecast or outcome, which must lie between 0 and the plant's capacity. */
    static double available(Renewable plant, Expression quantity, Values values) {
        double capacity = capacity(plant, values);
        if (Double.isNaN(values.notNegative(quantity, 0))) {
            return Double.NaN;
        }
        Amount amount = values.amount(quantity);
        if (Values.exceeds(amount.value(), amount.isShare() ? 1 : capacity)) {
            values.report(
                    Rule.ABOVE_CAPACITY,
                    quantity,
                    Phrases.of(quantity) + " is "
                            + (amount.isShare()
                                    ? Phrases.number(100 * amount.value()) + " % of its capacity; make it 100 % at most"
                                    : Phrases.amount(amount) + ", above its capacity of " + Phrases.megawatts(capacity)
                                            + "; lower it, or raise the capacity"));
            return Double.NaN;
        }
        return amount.isShare() ? amount.value() * capacity : amount.value();
    }
}

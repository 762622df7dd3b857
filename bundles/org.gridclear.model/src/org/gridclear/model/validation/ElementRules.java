package org.gridclear.model.validation;

import org.eclipse.jdt.annotation.Nullable;
import org.gridclear.model.market.Branch;
import org.gridclear.model.market.Bus;
import org.gridclear.model.market.Connection;
import org.gridclear.model.market.Consumer;
import org.gridclear.model.market.DcLink;
import org.gridclear.model.market.Element;
import org.gridclear.model.market.Expression;
import org.gridclear.model.market.Fuel;
import org.gridclear.model.market.Generator;
import org.gridclear.model.market.Load;
import org.gridclear.model.market.MarketPackage;
import org.gridclear.model.market.Participant;
import org.gridclear.model.market.PowerSystem;
import org.gridclear.model.market.Renewable;
import org.gridclear.model.market.Reserve;
import org.gridclear.model.market.Store;
import org.gridclear.model.market.Transfer;
import org.gridclear.model.market.UserConstraint;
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
        boolean inService = inService(element);
        values.checkQuantities(element, inService);
        if (!inService) {
            return;
        }
        if (element instanceof Participant participant) {
            ReserveRules.checkOffers(participant, values);
        }
        if (element instanceof Branch branch) {
            ConnectionRules.check(branch, system, values);
        } else if (element instanceof DcLink link) {
            ConnectionRules.check(link, values);
        } else if (element instanceof Generator generator) {
            GeneratorRules.check(generator, values);
        } else if (element instanceof Renewable plant) {
            check(plant, values);
        } else if (element instanceof Load load) {
            demand(load, values);
            values.notNegative(load.getLostLoad(), 0);
            if (load.getActual() != null) {
                outcome(load, load.getActual(), values);
            }
        } else if (element instanceof Consumer consumer) {
            ConsumerRules.check(consumer, values);
        } else if (element instanceof Store store) {
            StoreRules.check(store, values);
        } else if (element instanceof Fuel fuel) {
            HeatRules.check(fuel, values);
        } else if (element instanceof Reserve reserve) {
            ReserveRules.check(reserve, values);
        } else if (element instanceof UserConstraint constraint) {
            ConstraintRules.checkBounds(constraint, values);
        } else if (element instanceof Transfer transfer) {
            values.notNegative(values.required(transfer, MarketPackage.Literals.TRANSFER__LIMIT), 0);
            values.notNegative(transfer.getReverseLimit(), 0);
        }
    }

    private static void check(Renewable plant, Values values) {
        forecast(plant, values);
        if (plant.getActual() != null) {
            available(plant, plant.getActual(), values);
        }
        Expression minimum = plant.getMinimum();
        if (minimum != null && values.amount(minimum).isShare()) {
            values.share(minimum, 0, true);
        } else {
            values.notNegative(minimum, 0);
        }
    }

    static boolean statesActual(Element element) {
        return element instanceof Renewable plant && plant.getActual() != null
                || element instanceof Load load && load.getActual() != null;
    }

    /** The MW that a load turns out to need. */
    static double outcome(Load load, Expression quantity, Values values) {
        double demand = demand(load, values);
        Amount amount = values.amount(quantity);
        // A load that is stated as an injection may turn out as one, and so may a net load that follows a series.
        if (amount.isShare()
                || amount.value() < 0
                        && demand >= 0
                        && values.seriesIn(load.getDemand()).isEmpty()) {
            values.notNegative(quantity, 0);
        }
        double power = amount.isShare() ? amount.value() * demand : amount.value();
        if (Math.abs(power) > Measure.POWER.largest()) {
            values.report(
                    Rule.TOO_LARGE,
                    quantity,
                    Phrases.of(quantity) + " comes to " + Phrases.megawatts(power) + Values.tooLarge(Measure.POWER));
        }
        return power;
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

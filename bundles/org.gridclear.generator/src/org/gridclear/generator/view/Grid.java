package org.gridclear.generator.view;

import java.util.List;
import org.gridclear.model.market.Branch;
import org.gridclear.model.market.Consumer;
import org.gridclear.model.market.DcLink;
import org.gridclear.model.market.Load;
import org.gridclear.model.market.Measured;
import org.gridclear.model.market.Participant;
import org.gridclear.model.market.Redispatch;
import org.gridclear.model.market.Renewable;
import org.gridclear.model.market.Store;
import org.gridclear.model.market.UserConstraint;

/**
 * The elements of a system that are in service, as they are in one period. Elements name each other by their places
 * in the lists. Participants are also numbered together: units, then plants, stores and loads.
 *
 * @param spill the price of dumping surplus; infinite if none can be dumped
 */
public record Grid(
        Topology topology,
        List<AcBranch> branches,
        List<Link> links,
        List<TransferLimit> transfers,
        List<Dispatchable> units,
        List<Plant> plants,
        List<Storage> stores,
        List<Demand> loads,
        List<Product> reserves,
        List<Rule> rules,
        double spill) {
    /**
     * A line or transformer, whose flow is {@code susceptance * (angle difference - shift)}.
     *
     * @param susceptance in MW per radian; infinite for a tie without reactance
     * @param overload the price of exceeding a limit; infinite if the limits are hard
     */
    public record AcBranch(
            Branch element,
            String name,
            int from,
            int to,
            double susceptance,
            double shift,
            double limit,
            double emergencyLimit,
            double overload,
            double minimumAngle,
            double maximumAngle) {
        public boolean isTie() {
            return Double.isInfinite(susceptance);
        }
    }

    /** A DC link. Its bounds are on the flow at its first bus. */
    public record Link(
            DcLink element,
            String name,
            int from,
            int to,
            double minimum,
            double maximum,
            double fixedLoss,
            double loss,
            Curve cost) {
        public double delivered(double flow) {
            return (1 - loss) * flow - fixedLoss;
        }
    }

    /** Bounds on the flow between two zones, each given by its first bus, or by -1 if it has none. */
    public record TransferLimit(String name, int from, int to, double minimum, double maximum) {}

    /** An offer of up to {@code size} MW. The price of a relative balancing offer is a share. */
    public record Block(double size, double price) {}

    /** Any participant. */
    public sealed interface Party permits Dispatchable, Plant, Storage, Demand {
        Participant element();

        String name();

        int bus();
    }

    /**
     * A generator, or a consumer as one of negative output.
     *
     * @param offers its energy offers with fuel, cut off at its capacity; empty if it has a cost curve or bids
     * @param cost the cost of its output while on, with all that is paid by the hour
     * @param relative whether its balancing offers, one each way at most, move each block at a share of its price
     */
    public record Dispatchable(
            Participant element,
            String name,
            int bus,
            double minimum,
            double maximum,
            List<Block> offers,
            Curve cost,
            List<Block> up,
            List<Block> down,
            boolean relative,
            Thermal thermal)
            implements Party {
        public boolean isConsumer() {
            return element instanceof Consumer;
        }

        /** Whether it moves freely at its energy offers in a later stage with this rule. */
        public boolean movesAtCost(Redispatch rule) {
            List<Block> free = List.of(new Block(Double.POSITIVE_INFINITY, 1));
            return relative
                    ? up.equals(free) && down.equals(free)
                    : rule == Redispatch.AT_COST && up.isEmpty() && down.isEmpty();
        }
    }

    /**
     * A plant whose available power is given. Forecast and actual are NaN where it states none.
     *
     * @param minimum in MW
     * @param minimumShare of what is available
     */
    public record Plant(
            Renewable element,
            String name,
            int bus,
            double capacity,
            double price,
            double forecast,
            double actual,
            double minimum,
            double minimumShare)
            implements Party {}

    /** One direction of a store. */
    public record Way(double limit, double efficiency, double cost) {}

    /** A store. Its value is NaN, and its target zero, where it states none. */
    public record Storage(
            Store element,
            String name,
            int bus,
            Way charging,
            Way discharging,
            double minimum,
            double capacity,
            double target,
            double value,
            double leakage,
            double inflow,
            boolean exclusive)
            implements Party {}

    /** A load. Its value of lost load is infinite if it must be served. */
    public record Demand(Load element, String name, int bus, double demand, double actual, double lostLoad)
            implements Party {}

    /**
     * A part of the sum of a user's constraint.
     *
     * @param index of the participant, or of the connection among branches and then links
     */
    public record Summand(Measured quantity, int index, double factor) {}

    /** A user's constraint. */
    public record Rule(
            UserConstraint element, String name, List<Summand> terms, double minimum, double maximum, boolean total) {}

    public int firstPlant() {
        return units.size();
    }

    public int firstStore() {
        return firstPlant() + plants.size();
    }

    public int firstLoad() {
        return firstStore() + stores.size();
    }

    public int partyCount() {
        return firstLoad() + loads.size();
    }

    public Party party(int index) {
        if (index < firstStore()) {
            return index < firstPlant() ? units.get(index) : plants.get(index - firstPlant());
        }
        return index < firstLoad() ? stores.get(index - firstStore()) : loads.get(index - firstLoad());
    }

    /** The highest price at which a generator or plant offers energy; zero without any. */
    public double dearestOffer() {
        double dearest = Double.NEGATIVE_INFINITY;
        for (Dispatchable unit : units) {
            if (!unit.isConsumer()) {
                dearest = Math.max(dearest, unit.cost().steepestBetween(unit.minimum(), unit.maximum()));
            }
        }
        for (Plant plant : plants) {
            dearest = Math.max(dearest, plant.price());
        }
        return dearest == Double.NEGATIVE_INFINITY ? 0 : dearest;
    }
}

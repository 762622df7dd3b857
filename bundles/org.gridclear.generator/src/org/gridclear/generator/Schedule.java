package org.gridclear.generator;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.gridclear.generator.view.Grid;
import org.gridclear.generator.view.Product;
import org.gridclear.model.time.Period;

/**
 * Where a clearing leaves each element of the grid in one period. The arrays are not to be changed.
 *
 * @param quantities NaN where an element does not have the quantity
 * @param blocks for each unit with relative balancing offers, the output of each of its offers
 * @param startCosts for each unit
 */
public record Schedule(
        Period period,
        Grid grid,
        Map<Quantity, double[]> quantities,
        double[][] blocks,
        double[] startCosts,
        List<Purchase> purchases) {
    /** What was bought of a product, and the award of each of its providers. */
    public record Purchase(Product product, double bought, double[] awards) {}

    public double get(Quantity quantity, int index) {
        return quantities.get(quantity)[index];
    }

    /** Zero where an element does not have the quantity. */
    public double orZero(Quantity quantity, int index) {
        double value = get(quantity, index);
        return Double.isNaN(value) ? 0 : value;
    }

    /** A participant's output valued at its energy offers, by the hour. */
    public double costRate(int party) {
        double power = get(Quantity.POWER, party);
        Grid.Party who = grid.party(party);
        if (who instanceof Grid.Dispatchable unit) {
            double cost = unit.relative() || get(Quantity.ON, party) == 0
                    ? idleRate(party)
                    : unit.cost().at(power);
            for (int b = 0; b < blocks[party].length; b++) {
                cost += unit.offers().get(b).price() * blocks[party][b];
            }
            return cost;
        }
        if (who instanceof Grid.Storage store) {
            double charge = get(Quantity.CHARGE, party);
            return store.charging().cost() * charge + store.discharging().cost() * (power + charge);
        }
        return who instanceof Grid.Plant plant ? plant.price() * power : 0;
    }

    /** What a unit costs by the hour for being on. */
    public double idleRate(int unit) {
        return get(Quantity.ON, unit) * grid.units().get(unit).cost().at(0);
    }

    /** The cost of link flows, by the hour. */
    public double linkRate() {
        return IntStream.range(0, grid.links().size())
                .mapToDouble(k -> grid.links().get(k).cost().at(get(Quantity.LINK_FLOW, k)))
                .sum();
    }

    /** The value of the load shed, by the hour. */
    public double sheddingRate() {
        double rate = 0;
        for (int l = 0; l < grid.loads().size(); l++) {
            rate += worth(grid.loads().get(l).lostLoad(), get(Quantity.CURTAILED, grid.firstLoad() + l));
        }
        return rate;
    }

    /** The cost of spill and overloads, by the hour. */
    public double penaltyRate() {
        double rate = 0;
        for (double spill : quantities.get(Quantity.SPILL)) {
            rate += worth(grid.spill(), spill);
        }
        for (int b = 0; b < grid.branches().size(); b++) {
            rate += worth(grid.branches().get(b).overload(), get(Quantity.OVERLOAD, b));
        }
        return rate;
    }

    /** The cost of reserves that fell short, by the hour. */
    public double shortfallRate() {
        return purchases.stream()
                .filter(purchase -> purchase.product().reserve() != null)
                .mapToDouble(purchase -> worth(
                        purchase.product().steps().get(0).price(),
                        purchase.product().requirement() - purchase.bought()))
                .sum();
    }

    /** The cost of the reserve offers taken, by the hour. */
    public double reserveRate() {
        double rate = 0;
        for (Purchase purchase : purchases) {
            for (int k = 0; k < purchase.awards().length; k++) {
                rate += purchase.product().providers().get(k).price() * purchase.awards()[k];
            }
        }
        return rate;
    }

    /** What has no finite price cannot happen. */
    private static double worth(double price, double amount) {
        return Double.isFinite(price) && !Double.isNaN(amount) ? price * amount : 0;
    }
}

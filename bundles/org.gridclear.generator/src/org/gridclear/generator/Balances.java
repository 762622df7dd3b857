package org.gridclear.generator;

import java.util.Arrays;
import java.util.BitSet;
import org.eclipse.jdt.annotation.Nullable;
import org.gridclear.generator.view.Components;
import org.gridclear.program.Constraint;
import org.gridclear.program.Family;

/** What is put into a bus equals what is taken out. The duals of these rows are the prices. */
final class Balances {
    private static final Family BALANCE =
            new Family("balance", "What is put into a bus equals what is taken out, in MW. The dual is the price.");
    private static final Family REBALANCE = new Family(
            "rebalance",
            "The changes at a bus in one scenario add up to zero, in MW. The dual is the price times the probability.");

    private final Layer layer;
    private final int[] rows;

    /**
     * Adds the family to the layer, after all others.
     *
     * @param leading the layer of the same program that this one changes, or null
     * @param origins for each bus, the price to stay nearest to where several are valid
     */
    Balances(Layer layer, @Nullable Layer leading, double[] origins) {
        this.layer = layer;
        rows = new int[layer.grid().buses().size()];
        for (int bus = 0; bus < rows.length; bus++) {
            String name = layer.grid().buses().get(bus).name();
            // On total injections, the leading stage's price would be spread over the duals of all layers.
            Constraint row = leading == null
                    ? layer.surplusAt(bus).equalTo(0, layer.label(BALANCE, name))
                    : layer.surplusAt(bus)
                            .copy()
                            .minus(leading.surplusAt(bus))
                            .equalTo(0, layer.label(REBALANCE, name));
            row = row.priced(1 / layer.weight(), layer.weight() * origins[bus]);
            rows[bus] = layer.add(layer.grid().references()[bus] == bus ? row : row.asDefining());
        }
    }

    /** The duals in currency per MWh, whether or not they mean anything. */
    double[] marginalCosts(double[] duals) {
        return Arrays.stream(rows)
                .mapToDouble(row -> duals[row] / layer.weight())
                .toArray();
    }

    /** NaN at a bus that nothing movable is connected to: every number is a valid dual there, and none a price. */
    double[] prices(double[] duals) {
        Components reach = new Components(rows.length);
        layer.grid().branches().forEach(branch -> reach.join(branch.from(), branch.to()));
        layer.grid().links().forEach(link -> reach.join(link.from(), link.to()));
        BitSet priced = new BitSet();
        layer.movable().stream().forEach(bus -> priced.set(reach.first(bus)));
        double[] prices = marginalCosts(duals);
        Arrays.setAll(prices, bus -> priced.get(reach.first(bus)) ? prices[bus] : Double.NaN);
        return prices;
    }
}

package org.gridclear.generator.view;

import java.util.List;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.Nullable;
import org.gridclear.model.market.Reserve;

/**
 * Capacity that a stage buys in one period.
 *
 * @param reserve null for ramp
 * @param response the hours of ramp that an award may amount to; infinite for no such limit
 * @param ramping whether an award takes up ramp for the whole period
 * @param steps what is asked for, each with the price of going without; infinite if it must be met
 */
public record Product(
        @Nullable Reserve reserve,
        String name,
        boolean up,
        double response,
        boolean ramping,
        List<Grid.Block> steps,
        List<Provider> providers) {
    /** A participant, by its number, and its offer. */
    public record Provider(int party, double size, double price) {}

    /** Ramp, which all generators offer for nothing. */
    public static Product ramp(Grid grid, String name, boolean up, double response, List<Grid.Block> steps) {
        List<Provider> generators = IntStream.range(0, grid.units().size())
                .filter(u -> !grid.units().get(u).isConsumer())
                .mapToObj(u -> new Provider(u, Double.POSITIVE_INFINITY, 0))
                .toList();
        return new Product(null, name, up, response, true, steps, generators);
    }

    public double requirement() {
        return steps.stream().mapToDouble(Grid.Block::size).sum();
    }
}

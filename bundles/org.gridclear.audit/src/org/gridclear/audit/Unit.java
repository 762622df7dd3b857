package org.gridclear.audit;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.gridclear.model.market.BalancingOffer;
import org.gridclear.model.market.Expression;
import org.gridclear.model.market.Generator;
import org.gridclear.model.market.Offer;
import org.gridclear.model.quantity.Evaluator;

/**
 * A generator in service.
 *
 * @param hasBlocks whether its balancing offers are relative, so that results report each block
 * @param parts what moves on its own: each block if it has blocks, and otherwise the whole unit
 * @param upLimit the most that one stage may raise its parts, in all
 * @param downLimit the most that one stage may lower its parts, in all
 */
record Unit(
        Generator element,
        int index,
        int bus,
        double minimum,
        double capacity,
        boolean hasBlocks,
        List<Part> parts,
        double upLimit,
        double downLimit)
        implements Party {

    /** Output between two bounds, with its cost at energy offers and the cost of a move from what was inherited. */
    record Part(double least, double most, Curve energy, Curve balancing) {}

    static Unit of(Generator generator, int index, int bus, Evaluator values) {
        Ladder offers = Ladder.of(generator.getOffers(), Offer::getSize, Offer::getPrice, values);
        Ladder up = Ladder.of(generator.getUp(), BalancingOffer::getSize, BalancingOffer::getPrice, values);
        Ladder down = Ladder.of(generator.getDown(), BalancingOffer::getSize, BalancingOffer::getPrice, values);
        Curve energy = offers.count() > 0 ? offers.curve() : Curve.of(generator.getCost(), values);
        double minimum = SystemView.lowerBound(values.value(generator.getMinimum(), 0));
        double reach = energy instanceof Curve.Lines lines ? lines.powers()[lines.powers().length - 1] : offers.total();
        double capacity = values.value(generator.getCapacity(), reach);
        boolean hasBlocks = isRelative(generator.getUp()) || isRelative(generator.getDown());
        List<Part> parts = new ArrayList<>();
        if (hasBlocks) {
            for (int block = 0; block < offers.count(); block++) {
                double size = Math.max(0, Math.min(offers.ends()[block], capacity) - offers.start(block));
                double price = offers.prices()[block];
                parts.add(new Part(0, size, new Curve.Quadratic(0, price, 0), balancing(down, up, price)));
            }
        } else {
            parts.add(new Part(minimum, capacity, energy, balancing(down, up, 1)));
        }
        return new Unit(generator, index, bus, minimum, capacity, hasBlocks, parts, up.total(), down.total());
    }

    private static boolean isRelative(List<BalancingOffer> offers) {
        return !offers.isEmpty() && offers.get(0).isRelative();
    }

    /** The cost of a signed move, with every price multiplied by a factor. */
    private static Curve balancing(Ladder down, Ladder up, double factor) {
        double[] ends = new double[down.count() + up.count()];
        double[] prices = new double[ends.length];
        for (int step = 0; step < down.count(); step++) {
            ends[down.count() - 1 - step] = -down.start(step);
            prices[down.count() - 1 - step] = factor * down.prices()[step];
        }
        for (int step = 0; step < up.count(); step++) {
            ends[down.count() + step] = up.ends()[step];
            prices[down.count() + step] = factor * up.prices()[step];
        }
        return ends.length == 0 ? Curve.FREE : new Curve.Steps(ends, prices);
    }

    /** Offers laid end to end from 0 MW. */
    private record Ladder(double[] ends, double[] prices) {
        static <T> Ladder of(
                List<T> offers, Function<T, Expression> size, Function<T, Expression> price, Evaluator values) {
            Ladder ladder = new Ladder(new double[offers.size()], new double[offers.size()]);
            for (int step = 0; step < offers.size(); step++) {
                ladder.ends[step] = ladder.start(step) + values.value(size.apply(offers.get(step)));
                ladder.prices[step] = values.value(price.apply(offers.get(step)));
            }
            return ladder;
        }

        int count() {
            return ends.length;
        }

        double start(int step) {
            return step == 0 ? 0 : ends[step - 1];
        }

        double total() {
            return start(count());
        }

        Curve curve() {
            return new Curve.Steps(ends, prices);
        }
    }
}

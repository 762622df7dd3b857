package org.gridclear.audit;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.gridclear.model.market.BalancingOffer;
import org.gridclear.model.market.Consumer;
import org.gridclear.model.market.Expression;
import org.gridclear.model.market.Generator;
import org.gridclear.model.market.Offer;
import org.gridclear.model.market.Participant;
import org.gridclear.model.quantity.Evaluator;

/**
 * A generator in service, or a consumer as a generator of negative output, in one period.
 *
 * @param parts what moves on its own: each block if its balancing offers are relative, and otherwise the whole unit
 * @param idleCost the hourly cost of being on at no output, which the parts leave out
 */
record Unit(
        Participant element,
        int index,
        int bus,
        double minimum,
        double capacity,
        List<Part> parts,
        double idleCost,
        Balancing balancing,
        Pace pace,
        Switching switching,
        Burner burner)
        implements Party {

    /** Output between two bounds, with its cost at energy offers and the cost of a move from what was inherited. */
    record Part(double least, double most, Curve energy, Curve balancing) {}

    /**
     * Its balancing offers.
     *
     * @param relative whether they are shares of its blocks' prices, so that results report each block
     * @param atCost whether they come to the same as moving freely at its energy offers
     * @param up the most that one stage may raise its parts, in all
     * @param down the most that one stage may lower its parts, in all
     */
    record Balancing(boolean offered, boolean relative, boolean atCost, double up, double down) {}

    /** Its ramps in MW an hour, and its start-up and shut-down limits. */
    record Pace(double up, double down, double start, double stop) {
        private static final double NONE = Double.POSITIVE_INFINITY;
        static final Pace FREE = new Pace(NONE, NONE, NONE, NONE);

        static Pace of(Generator unit, double minimum, Evaluator values) {
            double up = values.value(unit.getRampUp(), NONE);
            double down = values.value(unit.getRampDown(), NONE);
            return new Pace(
                    up,
                    down,
                    Math.max(minimum, values.value(unit.getStartLimit(), up)),
                    Math.max(minimum, values.value(unit.getStopLimit(), down)));
        }
    }

    static Unit of(Generator generator, int index, int bus, Switching switching, Burner burner, Evaluator values) {
        Ladder offers = Ladder.of(generator.getOffers(), Offer::getSize, Offer::getPrice, values);
        Ladder up = Ladder.balancing(generator.getUp(), values);
        Ladder down = Ladder.balancing(generator.getDown(), values);
        Curve own = offers.count() > 0 ? offers.curve() : Curve.of(generator.getCost(), values);
        double fuel = burner.heatRate() * burner.heatPrice();
        double minimum = SystemView.lowerBound(values.value(generator.getMinimum(), 0));
        double reach = own instanceof Curve.Lines lines ? lines.powers()[lines.powers().length - 1] : offers.total();
        double capacity = values.value(generator.getCapacity(), reach);
        boolean relative = isRelative(generator.getUp()) || isRelative(generator.getDown());
        List<Part> parts = new ArrayList<>();
        if (relative) {
            Ladder blocks = offers.count() > 0 ? offers : new Ladder(new double[] {capacity}, new double[1]);
            for (int block = 0; block < blocks.count(); block++) {
                double size = Math.max(0, Math.min(blocks.ends()[block], capacity) - blocks.start(block));
                double price = blocks.prices()[block] + fuel;
                parts.add(new Part(0, size, new Curve.Quadratic(0, price, 0), signed(down, up, price)));
            }
        } else {
            parts.add(new Part(minimum, capacity, new Curve.Tilted(own, fuel, -own.cost(0)), signed(down, up, 1)));
        }
        double idleCost =
                values.value(generator.getNoLoad(), 0) + burner.noLoadHeat() * burner.heatPrice() + own.cost(0);
        Pace pace = Pace.of(generator, minimum, values);
        return new Unit(
                generator,
                index,
                bus,
                minimum,
                capacity,
                parts,
                idleCost,
                balancing(up, down, relative),
                pace,
                switching,
                burner);
    }

    static Unit of(Consumer consumer, int index, int bus, Switching switching, Evaluator values) {
        Ladder bids = Ladder.of(consumer.getBids(), Offer::getSize, Offer::getPrice, values);
        Ladder up = Ladder.balancing(consumer.getUp(), values);
        Ladder down = Ladder.balancing(consumer.getDown(), values);
        double least = 0 - bids.total();
        double most = 0 - values.value(consumer.getMinimum(), 0);
        Curve worth = signed(bids, new Ladder(new double[0], new double[0]), 1);
        return new Unit(
                consumer,
                index,
                bus,
                least,
                most,
                List.of(new Part(least, most, worth, signed(down, up, 1))),
                0,
                balancing(up, down, false),
                Pace.FREE,
                switching,
                Burner.NONE);
    }

    boolean hasBlocks() {
        return balancing.relative();
    }

    boolean isGenerator() {
        return element instanceof Generator;
    }

    private static Balancing balancing(Ladder up, Ladder down, boolean relative) {
        boolean atCost = relative && up.isAllAtPar() && down.isAllAtPar();
        return new Balancing(up.count() + down.count() > 0, relative, atCost, up.total(), down.total());
    }

    private static boolean isRelative(List<BalancingOffer> offers) {
        return !offers.isEmpty() && offers.get(0).isRelative();
    }

    /** The cost of a signed move, with every price multiplied by a factor. */
    private static Curve signed(Ladder down, Ladder up, double factor) {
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

        static Ladder balancing(List<BalancingOffer> offers, Evaluator values) {
            return of(offers, BalancingOffer::getSize, BalancingOffer::getPrice, values);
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

        boolean isAllAtPar() {
            return Double.isInfinite(total()) && prices[0] == 1;
        }

        Curve curve() {
            return new Curve.Steps(ends, prices);
        }
    }
}

package org.gridclear.generator;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.gridclear.generator.view.Grid;
import org.gridclear.model.market.DirectionRule;
import org.gridclear.program.Family;
import org.gridclear.program.Sum;
import org.gridclear.program.Variable;

/** A unit that is not cleared at cost leaves its inherited schedule only by its balancing offers. */
final class BalancingOffers {
    private static final Family UP =
            new Family("up", "What a unit adds to its inherited injection under one offer, in MW.");
    private static final Family DOWN =
            new Family("down", "What a unit takes from its inherited injection under one offer, in MW.");
    private static final Family BLOCK_RANGE =
            new Family("blockRange", "After its moves a block is between zero and its size, in MW.");
    private static final Family UP_LIMIT =
            new Family("upLimit", "A generator's blocks together rise by no more than it offers, in MW.");
    private static final Family DOWN_LIMIT =
            new Family("downLimit", "A generator's blocks together fall by no more than it offers, in MW.");
    private static final Family UPWARD =
            new Family("upward", "1 if balancing goes up in the period, and 0 if it goes down.");
    private static final Family ONE_WAY =
            new Family("oneWay", "An offer is taken only if balancing goes its way, in MW.");
    private static final Grid.Block NO_OFFER = new Grid.Block(0, 0);

    private final Slice slice;
    private final Inherited inherited;
    private final Map<String, Sum> directions = new HashMap<>();

    BalancingOffers(Slice slice, Inherited inherited) {
        this.slice = slice;
        this.inherited = inherited;
    }

    void add(int index) {
        Grid.Dispatchable unit = slice.grid().units().get(index);
        Sum cost = new Sum();
        Sum move = unit.relative() ? moveBlocks(index, unit, cost) : moveUnit(unit, cost);
        slice.set(Quantity.MOVE_COST, index, cost);
        slice.inject(index, move.plus(inherited.get(Quantity.POWER, index)));
        if (unit.minimum() < unit.maximum()
                && Stream.concat(unit.up().stream(), unit.down().stream()).anyMatch(offer -> offer.size() > 0)) {
            slice.markMovable(unit.bus(), slice.get(Quantity.ON, index));
        }
    }

    /** The change of injection under one offer. */
    private Sum move(Grid.Dispatchable unit, boolean up, int part, Grid.Block offer, double room, Sum cost) {
        double sign = up ? 1 : -1;
        Sum taken = slice.offer(
                slice.label(up ? UP : DOWN, unit.name(), part),
                offer.size(),
                room,
                slice.weight() * sign * offer.price());
        cost.plus(sign * offer.price(), taken);
        DirectionRule rule = slice.layer().rules().directions();
        if (rule != DirectionRule.BOTH && !taken.isConstant()) {
            String side = rule == DirectionRule.ONE ? "all" : unit.isConsumer() ? "consumers" : "generators";
            Sum upward = directions.computeIfAbsent(
                    side,
                    name -> slice.layer()
                            .add(Variable.between(slice.label(UPWARD, name), 0, 1)
                                    .asInteger(true)
                                    .sharingTies(1, 0)));
            double most = Math.min(
                    Math.min(room, Slice.UNLIMITED_SIZE), Math.max(0, unit.maximum()) - Math.min(0, unit.minimum()));
            slice.layer()
                    .add(taken.copy()
                            .plus(-sign * most, upward)
                            .atMost(up ? 0 : most, slice.label(ONE_WAY, unit.name(), 2 * part - (up ? 1 : 0))));
        }
        return new Sum().plus(sign, taken);
    }

    private Sum moveUnit(Grid.Dispatchable unit, Sum cost) {
        Sum move = new Sum();
        for (int k = 0; k < unit.up().size(); k++) {
            move.plus(move(unit, true, k + 1, unit.up().get(k), unit.up().get(k).size(), cost));
        }
        for (int k = 0; k < unit.down().size(); k++) {
            move.plus(move(
                    unit, false, k + 1, unit.down().get(k), unit.down().get(k).size(), cost));
        }
        return move;
    }

    private Sum moveBlocks(int index, Grid.Dispatchable unit, Sum cost) {
        Grid.Block upOffer = unit.up().isEmpty() ? NO_OFFER : unit.up().get(0);
        Grid.Block downOffer = unit.down().isEmpty() ? NO_OFFER : unit.down().get(0);
        Sum allUp = new Sum();
        Sum allDown = new Sum();
        List<Sum> after = new ArrayList<>();
        for (Sum before : inherited.blocks(index)) {
            Grid.Block block = unit.offers().get(after.size());
            int part = after.size() + 1;
            double roomUp = before.isConstant() ? block.size() - before.constantPart() : block.size();
            double roomDown = before.isConstant() ? before.constantPart() : block.size();
            Sum up = move(
                    unit,
                    true,
                    part,
                    new Grid.Block(block.size(), upOffer.price() * block.price()),
                    upOffer.size() > 0 ? roomUp : 0,
                    cost);
            Sum down = move(
                    unit,
                    false,
                    part,
                    new Grid.Block(block.size(), downOffer.price() * block.price()),
                    downOffer.size() > 0 ? roomDown : 0,
                    cost);
            Sum moved = before.copy().plus(up).plus(down);
            slice.layer().limit(moved.between(0, block.size(), slice.label(BLOCK_RANGE, unit.name(), part)));
            after.add(moved);
            allUp.plus(up);
            allDown.minus(down);
        }
        slice.setBlocks(index, after);
        slice.layer().limit(allUp.atMost(upOffer.size(), slice.label(UP_LIMIT, unit.name())));
        slice.layer().limit(allDown.atMost(downOffer.size(), slice.label(DOWN_LIMIT, unit.name())));
        return allUp.minus(allDown);
    }
}

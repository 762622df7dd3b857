package org.gridclear.generator;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.gridclear.generator.view.Grid;
import org.gridclear.program.Family;
import org.gridclear.program.Sum;

/** In a later stage a generator leaves its inherited schedule only by its balancing offers. */
final class BalancingOffers {
    private static final Family UP =
            new Family("up", "What a generator adds to its inherited schedule under one offer, in MW.");
    private static final Family DOWN =
            new Family("down", "What a generator buys back of its inherited schedule under one offer, in MW.");
    private static final Family RANGE =
            new Family("outputRange", "After its moves a generator is between its minimum and its capacity, in MW.");
    private static final Family BLOCK_RANGE =
            new Family("blockRange", "After its moves a block is between zero and its size, in MW.");
    private static final Family UP_LIMIT =
            new Family("upLimit", "A generator's blocks together rise by no more than it offers, in MW.");
    private static final Family DOWN_LIMIT =
            new Family("downLimit", "A generator's blocks together fall by no more than it offers, in MW.");
    private static final Grid.Block NO_OFFER = new Grid.Block(0, 0);

    private BalancingOffers() {}

    static void addTo(Layer layer, Decisions inherited) {
        for (int u = 0; u < layer.grid().units().size(); u++) {
            Grid.Dispatchable unit = layer.grid().units().get(u);
            List<Sum> blocks = new ArrayList<>();
            Sum move = unit.relative()
                    ? moveBlocks(layer, unit, inherited.blocks().get(u), blocks)
                    : moveUnit(layer, unit);
            Sum output = inherited.output().get(u).copy().plus(move);
            if (!move.isConstant() && (!unit.relative() || unit.minimum() > 0)) {
                layer.add(output.between(unit.minimum(), unit.maximum(), layer.label(RANGE, unit.name())));
            }
            layer.decisions().output().add(output);
            layer.decisions().blocks().add(blocks);
            layer.inject(unit.bus(), 1, output);
            if (unit.minimum() < unit.maximum()
                    && Stream.concat(unit.up().stream(), unit.down().stream()).anyMatch(offer -> offer.size() > 0)) {
                layer.markMovable(unit.bus());
            }
        }
    }

    private static Sum moveUnit(Layer layer, Grid.Dispatchable unit) {
        Sum move = new Sum();
        for (int k = 0; k < unit.up().size(); k++) {
            Grid.Block offer = unit.up().get(k);
            move.plus(layer.offer(layer.label(UP, unit.name(), k + 1), offer.size(), offer.size(), offer.price()));
        }
        for (int k = 0; k < unit.down().size(); k++) {
            Grid.Block offer = unit.down().get(k);
            move.minus(layer.offer(layer.label(DOWN, unit.name(), k + 1), offer.size(), offer.size(), -offer.price()));
        }
        return move;
    }

    private static Sum moveBlocks(Layer layer, Grid.Dispatchable unit, List<Sum> before, List<Sum> after) {
        Grid.Block upOffer = unit.up().isEmpty() ? NO_OFFER : unit.up().get(0);
        Grid.Block downOffer = unit.down().isEmpty() ? NO_OFFER : unit.down().get(0);
        Sum allUp = new Sum();
        Sum allDown = new Sum();
        for (int b = 0; b < before.size(); b++) {
            Grid.Block block = unit.offers().get(b);
            Sum inherited = before.get(b);
            double roomUp = inherited.isConstant() ? block.size() - inherited.constantPart() : block.size();
            double roomDown = inherited.isConstant() ? inherited.constantPart() : block.size();
            Sum up = layer.offer(
                    layer.label(UP, unit.name(), b + 1),
                    block.size(),
                    upOffer.size() > 0 ? roomUp : 0,
                    upOffer.price() * block.price());
            Sum down = layer.offer(
                    layer.label(DOWN, unit.name(), b + 1),
                    block.size(),
                    downOffer.size() > 0 ? roomDown : 0,
                    -downOffer.price() * block.price());
            after.add(inherited.copy().plus(up).minus(down));
            if (!inherited.isConstant()) {
                layer.add(after.get(b).between(0, block.size(), layer.label(BLOCK_RANGE, unit.name(), b + 1)));
            }
            allUp.plus(up);
            allDown.plus(down);
        }
        if (!allUp.isConstant()) {
            layer.add(allUp.atMost(upOffer.size(), layer.label(UP_LIMIT, unit.name())));
        }
        if (!allDown.isConstant()) {
            layer.add(allDown.atMost(downOffer.size(), layer.label(DOWN_LIMIT, unit.name())));
        }
        return allUp.minus(allDown);
    }
}

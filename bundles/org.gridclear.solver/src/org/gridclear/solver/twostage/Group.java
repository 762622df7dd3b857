package org.gridclear.solver.twostage;

import java.util.List;
import java.util.function.ToDoubleFunction;

/**
 * Blocks of one shape that are made one, with their mean bounds.
 *
 * @param weight the total, on the scale of {@link Block#dearest}
 */
record Group(List<Block> blocks, double weight) {
    static Group of(List<Block> blocks) {
        return new Group(blocks, Block.weightOf(blocks));
    }

    /** Weighted. Where all blocks agree, it is free of rounding. */
    double mean(ToDoubleFunction<Block> figure) {
        double first = figure.applyAsDouble(model());
        double mean = first;
        for (int b = 1; b < blocks.size(); b++) {
            double own = figure.applyAsDouble(blocks.get(b));
            mean += own == first ? 0 : (own - first) * blocks.get(b).dearest() / weight;
        }
        return mean;
    }

    double lower(int position) {
        return mean(block -> block.lower()[position]);
    }

    double upper(int position) {
        return Math.max(lower(position), mean(block -> block.upper()[position]));
    }

    /** The block whose matrix and labels the group has. */
    Block model() {
        return blocks.get(0);
    }

    /** Its weight over that of its model. */
    double factor() {
        return weight / model().dearest();
    }
}

package org.gridclear.solver.twostage;

import java.util.List;
import java.util.function.Function;

/**
 * Blocks of one shape that a {@link Fold} makes one.
 *
 * @param weight on the scale of {@link Block#dearest}
 * @param lower for each position
 * @param upper likewise
 */
record Group(List<Block> blocks, double weight, double[] lower, double[] upper) {
    /** With their mean bounds and their total weight. */
    static Group of(List<Block> blocks) {
        return new Group(blocks, Block.weightOf(blocks), means(blocks, Block::lower), means(blocks, Block::upper));
    }

    /** Weighted. Where all blocks agree, the mean is free of rounding. */
    static double[] means(List<Block> blocks, Function<Block, double[]> figures) {
        double total = Block.weightOf(blocks);
        double[] first = figures.apply(blocks.get(0));
        double[] means = first.clone();
        for (Block block : blocks) {
            double[] own = figures.apply(block);
            for (int p = 0; p < means.length; p++) {
                means[p] += own[p] == first[p] ? 0 : (own[p] - first[p]) * block.dearest() / total;
            }
        }
        return means;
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

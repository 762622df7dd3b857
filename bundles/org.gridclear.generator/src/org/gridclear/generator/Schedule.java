package org.gridclear.generator;

import org.gridclear.generator.view.Situation;

/**
 * Where a clearing leaves each element of the grid, in the grid's order. The arrays are not to be changed.
 *
 * @param blocks for each unit with relative balancing offers, the output of each of its offers
 * @param cost of the offers accepted and of link flows, beyond the inherited schedule
 * @param sheddingCost the value of the load shed, beyond the inherited schedule
 */
public record Schedule(
        Situation situation,
        double[] output,
        double[][] blocks,
        double[] renewable,
        double[] shed,
        double[] angles,
        double[] flows,
        double[] linkFlows,
        double cost,
        double sheddingCost) {}

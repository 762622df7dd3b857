package org.gridclear.generator.view;

import java.util.Arrays;

/**
 * What a clearing takes as given in one period.
 *
 * @param available the most that each plant of the grid may be scheduled for
 * @param demand of each load of the grid
 * @param nominal whether the plants are at their capacities, so that their minima do not apply
 */
public record Conditions(double[] available, double[] demand, boolean nominal) {
    /** The least that a plant must be scheduled for. */
    public double least(Grid grid, int plant) {
        Grid.Plant stated = grid.plants().get(plant);
        return nominal ? 0 : Math.min(available[plant], stated.minimum() + stated.minimumShare() * available[plant]);
    }

    /** Available power less demand. */
    public double surplus() {
        return Arrays.stream(available).sum() - Arrays.stream(demand).sum();
    }
}

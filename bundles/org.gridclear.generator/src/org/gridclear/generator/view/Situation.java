package org.gridclear.generator.view;

import org.eclipse.jdt.annotation.Nullable;

/**
 * What one clearing takes as given.
 *
 * @param scenario its name, or null before the outcome is known
 * @param probability 1 before the outcome is known
 * @param available the most that each plant of the grid may be scheduled for
 * @param demand of each load of the grid
 */
public record Situation(@Nullable String scenario, double probability, double[] available, double[] demand) {}

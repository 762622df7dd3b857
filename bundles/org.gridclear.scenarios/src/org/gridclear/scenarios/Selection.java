package org.gridclear.scenarios;

/**
 * The paths that a reduction keeps.
 *
 * @param kept their indices, in the order chosen
 * @param probabilities for each, its own and that of the dropped paths to which it is the nearest
 * @param distances after each pick, the expected distance from a path to the nearest one kept so far
 */
public record Selection(int[] kept, double[] probabilities, double[] distances) {}

package org.gridclear.generator;

/**
 * The prices of one period, in currency per MWh or per MW and hour.
 *
 * @param buses NaN where there is no price
 * @param branches what one more MW allowed over each would save
 * @param products in the order of the schedule's purchases
 * @param rules the rise in cost with the bounds of each user's constraint that holds
 */
public record Pricing(double[] buses, double[] branches, double[] products, double[] rules) {}

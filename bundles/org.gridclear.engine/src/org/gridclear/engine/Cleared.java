package org.gridclear.engine;

import java.util.List;
import org.gridclear.generator.Schedule;

/**
 * What one stage came to in one situation.
 *
 * @param prices for each bus; NaN where there is none
 * @param shadowPrices for each branch
 * @param anticipated for each scenario, the prices that it foresees for the next stage; empty unless it sees them
 */
record Cleared(Schedule schedule, double[] prices, double[] shadowPrices, List<double[]> anticipated) {}

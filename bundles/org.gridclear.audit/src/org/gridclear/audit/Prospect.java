package org.gridclear.audit;

/**
 * The available power of a plant or the demand of a load in one period.
 *
 * @param listed for each scenario that the study lists
 * @param realised for each outcome of the run
 */
record Prospect(double expected, double[] listed, double[] realised) {
    double seenBy(Slice slice) {
        return slice.rules().isPerScenario() ? realised[slice.scenario()] : expected;
    }

    double error(int scenario) {
        return listed[scenario] - expected;
    }
}

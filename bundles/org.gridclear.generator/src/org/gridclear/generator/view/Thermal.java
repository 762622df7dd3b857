package org.gridclear.generator.view;

import java.util.List;

/**
 * What ties a unit's periods together, and what it burns. Limits that it does not state are infinite.
 *
 * @param starts from hottest to coldest
 * @param minimumUp in minutes, as is the minimum down time
 * @param emissions of CO2, SO2 and NOx for each MWh of heat
 */
public record Thermal(
        List<Start> starts,
        long minimumUp,
        long minimumDown,
        double rampUp,
        double rampDown,
        double startLimit,
        double stopLimit,
        double heatRate,
        double noLoadHeat,
        double[] emissions) {
    private static final double FREE = Double.POSITIVE_INFINITY;
    private static final Start FREE_START = new Start(0, 0, 0);
    static final Thermal NONE = new Thermal(List.of(), 0, 0, FREE, FREE, FREE, FREE, 0, 0, new double[3]);

    /** A start after at least so many minutes off. Its cost includes that of its heat. */
    public record Start(long after, double cost, double heat) {}

    public Start startAfter(long minutesOff) {
        Start start = starts.isEmpty() ? FREE_START : starts.get(0);
        for (Start colder : starts) {
            start = colder.after() <= minutesOff ? colder : start;
        }
        return start;
    }
}

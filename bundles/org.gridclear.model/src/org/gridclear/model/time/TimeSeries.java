package org.gridclear.model.time;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;

/** Numbers for equal, successive periods. Immutable. */
public final class TimeSeries {
    private final long start;
    private final int step;
    private final double[] values;
    private final double greatest;

    /** Takes at least one value, all finite, and a step of at least a minute. */
    public TimeSeries(long start, int step, double[] values) {
        if (values.length == 0 || step < 1 || !Arrays.stream(values).allMatch(Double::isFinite)) {
            throw new IllegalArgumentException("a series needs a step and finite values");
        }
        this.start = start;
        this.step = step;
        this.values = values.clone();
        greatest = Arrays.stream(values).max().orElseThrow();
    }

    public long start() {
        return start;
    }

    public long end() {
        return start + (long) step * values.length;
    }

    public int step() {
        return step;
    }

    public int size() {
        return values.length;
    }

    public double get(int index) {
        return values[index];
    }

    public double greatest() {
        return greatest;
    }

    /** The mean over a period, weighted by time. NaN unless the series covers all of it. */
    public double mean(Period period) {
        return mean(index -> values[index], values.length, step, period.start() - start, period.minutes());
    }

    /** The same for any {@code size} values of {@code step} minutes each, over a stretch that counts from the first. */
    public static double mean(IntToDoubleFunction values, int size, int step, long from, int minutes) {
        long to = from + minutes;
        if (from < 0 || to > (long) step * size) {
            return Double.NaN;
        }
        // Summing differences from the first keeps the mean of equal values exact.
        double first = values.applyAsDouble((int) (from / step));
        double sum = 0;
        for (long k = from / step + 1; k * step < to; k++) {
            sum += (values.applyAsDouble((int) k) - first) * (Math.min(to, (k + 1) * step) - k * step);
        }
        return first + sum / minutes;
    }
}

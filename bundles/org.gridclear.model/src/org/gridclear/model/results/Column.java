package org.gridclear.model.results;

import java.util.Arrays;
import java.util.Objects;
import java.util.stream.Collectors;
import org.eclipse.jdt.annotation.Nullable;

/**
 * A figure of a result: for each period, one value or one for each scenario of the run. NaN stands for no value.
 * Immutable.
 */
public final class Column {
    private final int periods;
    private final double[] values;

    private Column(int periods, double[] values) {
        if (periods < 1 || values.length == 0 || values.length % periods != 0) {
            throw new IllegalArgumentException(values.length + " values do not fill " + periods + " periods");
        }
        this.periods = periods;
        this.values = values;
    }

    /** One period, with a value for each scenario. */
    public static Column of(double... values) {
        return new Column(1, values.clone());
    }

    /** All periods of the first scenario, then of the next. */
    public static Column over(int periods, double... values) {
        return new Column(periods, values.clone());
    }

    /** Reads what {@link #toString} wrote. EMF calls this when it loads results. */
    public static Column valueOf(String text) {
        int colon = text.indexOf(':');
        double[] values = Arrays.stream(text.substring(colon + 1).split(" "))
                .mapToDouble(Double::parseDouble)
                .toArray();
        return new Column(colon < 0 ? 1 : Integer.parseInt(text.substring(0, colon)), values);
    }

    /** How many scenarios it tells apart. */
    public int size() {
        return values.length / periods;
    }

    public int periods() {
        return periods;
    }

    /** The value in the first period of a scenario. */
    public double get(int scenario) {
        return get(scenario, 0);
    }

    /** Both count from 0. A column of one scenario holds in every scenario. */
    public double get(int scenario, int period) {
        return values[(values.length == periods ? 0 : scenario * periods) + Objects.checkIndex(period, periods)];
    }

    /** The sum over the periods of a scenario. */
    public double sum(int scenario) {
        double sum = 0;
        for (int period = 0; period < periods; period++) {
            sum += get(scenario, period);
        }
        return sum;
    }

    /** In the order that {@link #over} takes. */
    public double[] toArray() {
        return values.clone();
    }

    /** As {@link #toArray} without the copy, so it must not be changed. */
    double[] shared() {
        return values;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Column column && periods == column.periods && Arrays.equals(values, column.values);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(values);
    }

    @Override
    public String toString() {
        return Arrays.stream(values)
                .mapToObj(Double::toString)
                .collect(Collectors.joining(" ", periods == 1 ? "" : periods + ":", ""));
    }
}

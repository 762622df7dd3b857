package org.gridclear.model.results;

import java.util.Arrays;
import java.util.stream.Collectors;
import org.eclipse.jdt.annotation.Nullable;

/** A figure of a result: one value, or one for each scenario of the run. NaN stands for no value. Immutable. */
public final class Column {
    private final double[] values;

    private Column(double[] values) {
        this.values = values;
    }

    public static Column of(double... values) {
        return new Column(values.clone());
    }

    /** Reads what {@link #toString} wrote. EMF calls this when it loads results. */
    public static Column valueOf(String text) {
        return new Column(
                Arrays.stream(text.split(" ")).mapToDouble(Double::parseDouble).toArray());
    }

    public int size() {
        return values.length;
    }

    /** The value in a scenario. A single value holds in every scenario. */
    public double get(int scenario) {
        return values[values.length == 1 ? 0 : scenario];
    }

    public double[] toArray() {
        return values.clone();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Column column && Arrays.equals(values, column.values);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(values);
    }

    @Override
    public String toString() {
        return Arrays.stream(values).mapToObj(Double::toString).collect(Collectors.joining(" "));
    }
}

package org.gridclear.solver;

import java.util.List;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.gridclear.program.Variable;
import org.gridclear.solver.backend.ColumnChange;
import org.gridclear.solver.backend.Point;

/**
 * Tangents that stand in for the quadratic cost of one column. Each is a column of the linear program, with the
 * tangent's slope as its cost and the stretch over which it is highest as its bounds. The value is their sum.
 */
final class Tangents {
    /** Back ends cannot tell slopes apart that are closer than this. */
    private static final double LEAST_SLOPE_GAP = 1e-7;

    private final int index;
    private final Variable column;
    /** The tangent here keeps the column's own place in the linear program. The others count from zero. */
    private final double centre;

    private final NavigableMap<Double, Integer> columnsByPoint = new TreeMap<>();
    private final Set<Double> reshaped = new TreeSet<>();

    Tangents(int index, Variable column) {
        this.index = index;
        this.column = column;
        centre = within(0);
        columnsByPoint.put(centre, index);
    }

    int index() {
        return index;
    }

    /** The column as it is before any tangent is added. */
    Variable linear() {
        return column.costing(column.marginalCostAt(centre), 0);
    }

    /** The cost that the first tangent has at zero. */
    double constant() {
        return -column.quadratic() * centre * centre;
    }

    private double within(double value) {
        return Math.max(column.lower(), Math.min(column.upper(), value)) + 0.0;
    }

    /** The value at which the marginal cost is the price, bounds apart. */
    double responseTo(double price) {
        return (price - column.cost()) / (2 * column.quadratic());
    }

    /** Adds tangents at both bounds. Where there is none, they go to where the slope is as steep as given. */
    void addAtEnds(double slope) {
        double reach = (slope + Math.abs(column.cost())) / column.quadratic();
        add(Double.isFinite(column.lower()) ? column.lower() : centre - reach);
        add(Double.isFinite(column.upper()) ? column.upper() : centre + reach);
    }

    void add(double value) {
        double point = within(value);
        double below = neighbourBelow(point);
        double above = neighbourAbove(point);
        double least = LEAST_SLOPE_GAP / (2 * column.quadratic());
        if (!Double.isFinite(point)
                || columnsByPoint.containsKey(point)
                || point - below < least
                || above - point < least) {
            return;
        }
        columnsByPoint.put(point, -1);
        reshaped.add(point);
        if (Double.isFinite(below)) {
            reshaped.add(below);
        }
        if (Double.isFinite(above)) {
            reshaped.add(above);
        }
    }

    private double neighbourBelow(double point) {
        return Objects.requireNonNullElse(columnsByPoint.lowerKey(point), Double.NEGATIVE_INFINITY);
    }

    private double neighbourAbove(double point) {
        return Objects.requireNonNullElse(columnsByPoint.higherKey(point), Double.POSITIVE_INFINITY);
    }

    /** Hands over what was added since the last call. The linear program has {@code columnCount} columns so far. */
    void flush(int columnCount, List<ColumnChange> added, List<ColumnChange> changed) {
        for (double point : reshaped) {
            double from = Math.max(column.lower(), (neighbourBelow(point) + point) / 2);
            double to = Math.min(column.upper(), (neighbourAbove(point) + point) / 2);
            double origin = point == centre ? 0 : point > centre ? from : to;
            int place = columnsByPoint.getOrDefault(point, -1);
            if (place < 0) {
                columnsByPoint.put(point, columnCount + added.size());
                added.add(new ColumnChange(index, from - origin, to - origin, column.marginalCostAt(point)));
            } else {
                changed.add(new ColumnChange(place, from - origin, to - origin, 0));
            }
        }
        reshaped.clear();
    }

    double valueAt(Point linear) {
        double sum = 0;
        for (int place : columnsByPoint.values()) {
            sum += linear.values()[place];
        }
        double rounding = 1e-13 * (1 + Math.abs(sum));
        return sum - column.lower() <= rounding
                ? column.lower()
                : column.upper() - sum <= rounding ? column.upper() : sum;
    }

    boolean isBasicAt(Point linear) {
        for (int place : columnsByPoint.values()) {
            if (linear.basis().columns()[place]) {
                return true;
            }
        }
        return false;
    }
}

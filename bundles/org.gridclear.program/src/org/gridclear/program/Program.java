package org.gridclear.program;

import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/**
 * A sparse linear or mixed-integer model with separable convex quadratic costs, to be minimised. Immutable.
 *
 * @param name says what it clears; any text
 * @param constant the part of the objective that no column affects
 */
public record Program(String name, List<Variable> columns, List<Constraint> rows, double constant) {
    public Program {
        columns = List.copyOf(columns);
        rows = List.copyOf(rows);
        if (!Double.isFinite(constant)) {
            throw new IllegalArgumentException("the constant cost of " + name + " is not finite");
        }
    }

    public boolean hasIntegers() {
        return columns.stream().anyMatch(Variable::integer);
    }

    public boolean hasQuadraticCosts() {
        return columns.stream().anyMatch(column -> column.quadratic() > 0);
    }

    public double objectiveAt(double[] values) {
        double total = constant;
        for (int j = 0; j < values.length; j++) {
            total += columns.get(j).costAt(values[j]);
        }
        return total;
    }

    /** The same with each column replaced. */
    public Program withColumns(IntFunction<Variable> column) {
        return new Program(
                name, IntStream.range(0, columns.size()).mapToObj(column).toList(), rows, constant);
    }

    /** The same with fractions allowed for whole numbers. */
    public Program relaxed() {
        return withColumns(j -> columns.get(j).integer()
                ? Variable.between(
                                columns.get(j).label(),
                                columns.get(j).lower(),
                                columns.get(j).upper())
                        .costing(columns.get(j).cost(), columns.get(j).quadratic())
                : columns.get(j));
    }
}

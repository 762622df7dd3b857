package org.gridclear.program;

/**
 * A row of a program: {@code lower <= sum of coefficients[k] * columns[k] <= upper}. Its dual is the rise of the
 * objective for each unit that both bounds rise.
 *
 * @param columns each at most once; not to be changed
 * @param coefficients none of them zero; not to be changed
 * @param priceWeight of several optimal dual solutions, the one with the least sum of
 *     {@code priceWeight * (dual - priceOrigin)^2} is taken; 0 for a row whose dual is no price
 * @param defining a hint that this equation is one of those that fix the dependent columns, which are as many
 */
public record Constraint(
        Label label,
        int[] columns,
        double[] coefficients,
        double lower,
        double upper,
        double priceWeight,
        double priceOrigin,
        boolean defining) {

    public Constraint {
        boolean valid = lower <= upper && lower < Double.POSITIVE_INFINITY && upper > Double.NEGATIVE_INFINITY;
        for (double coefficient : coefficients) {
            valid &= Double.isFinite(coefficient);
        }
        if (!valid || !Double.isFinite(priceWeight + priceOrigin) || priceWeight < 0) {
            throw new IllegalArgumentException("row " + label + " has a bound or coefficient that no solver can take");
        }
    }

    public Constraint within(double newLower, double newUpper) {
        return new Constraint(label, columns, coefficients, newLower, newUpper, priceWeight, priceOrigin, defining);
    }

    public Constraint priced(double weight) {
        return priced(weight, 0);
    }

    public Constraint priced(double weight, double origin) {
        return new Constraint(label, columns, coefficients, lower, upper, weight, origin, defining);
    }

    public Constraint asDefining() {
        return new Constraint(label, columns, coefficients, lower, upper, priceWeight, priceOrigin, true);
    }

    /** The row's sum at the given values of all columns. */
    public double activity(double[] values) {
        double sum = 0;
        for (int k = 0; k < columns.length; k++) {
            sum += coefficients[k] * values[columns[k]];
        }
        return sum;
    }
}

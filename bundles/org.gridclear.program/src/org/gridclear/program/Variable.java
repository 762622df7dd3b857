package org.gridclear.program;

/**
 * A column of a program. At value x it adds {@code cost * x + quadratic * x * x} to the objective.
 *
 * @param lower may be minus infinity
 * @param upper may be infinity
 * @param quadratic not negative
 * @param tieWeight of several optimal solutions, the one with the least sum of {@code tieWeight * (x - tieOrigin)^2}
 *     is taken; 0 for a column whose value follows from the others, or does not matter
 *     A whole number with a weight is kept as low as it can be, with all other whole numbers held.
 * @param tieRank columns of a higher rank only settle the ties that those of lower ranks leave
 * @param dependent a hint that the column follows from the others: through the defining rows or, if it is a whole
 *     number, from the other whole numbers
 */
public record Variable(
        Label label,
        double lower,
        double upper,
        double cost,
        double quadratic,
        boolean integer,
        double tieWeight,
        double tieOrigin,
        int tieRank,
        boolean dependent) {

    /** Solvers take NaN without complaint and return false optima, so no such number gets this far. */
    public Variable {
        boolean bounds = lower <= upper && lower < Double.POSITIVE_INFINITY && upper > Double.NEGATIVE_INFINITY;
        if (!bounds || !Double.isFinite(cost + quadratic + tieWeight + tieOrigin) || quadratic < 0 || tieWeight < 0) {
            throw new IllegalArgumentException("column " + label + " has a bound or cost that no solver can take");
        }
    }

    /** A continuous column without cost. */
    public static Variable between(Label label, double lower, double upper) {
        return new Variable(label, lower, upper, 0, 0, false, 0, 0, 0, false);
    }

    public Variable within(double newLower, double newUpper) {
        return new Variable(
                label, newLower, newUpper, cost, quadratic, integer, tieWeight, tieOrigin, tieRank, dependent);
    }

    public Variable costing(double linear, double square) {
        return new Variable(label, lower, upper, linear, square, integer, tieWeight, tieOrigin, tieRank, dependent);
    }

    public Variable asInteger(boolean whole) {
        return new Variable(label, lower, upper, cost, quadratic, whole, tieWeight, tieOrigin, tieRank, dependent);
    }

    public Variable sharingTies(double weight, double origin) {
        return sharingTies(weight, origin, 0);
    }

    public Variable sharingTies(double weight, double origin, int rank) {
        return new Variable(label, lower, upper, cost, quadratic, integer, weight, origin, rank, dependent);
    }

    public Variable asDependent() {
        return new Variable(label, lower, upper, cost, quadratic, integer, tieWeight, tieOrigin, tieRank, true);
    }

    public double costAt(double value) {
        return (cost + quadratic * value) * value;
    }

    public double marginalCostAt(double value) {
        return cost + 2 * quadratic * value;
    }
}

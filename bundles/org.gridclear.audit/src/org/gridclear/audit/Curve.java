package org.gridclear.audit;

import java.util.List;
import org.eclipse.jdt.annotation.Nullable;
import org.gridclear.model.market.CostCurve;
import org.gridclear.model.market.CostPoint;
import org.gridclear.model.market.PiecewiseCost;
import org.gridclear.model.market.PolynomialCost;
import org.gridclear.model.quantity.Evaluator;

/**
 * A convex hourly cost of power. Slopes are taken a tolerance away from the power, so that a schedule that a solver
 * left next to a kink counts as on it.
 */
sealed interface Curve {
    Curve FREE = new Quadratic(0, 0, 0);

    double cost(double power);

    /** What the next MW costs. */
    double slopeAbove(double power);

    /** What giving up the last MW saves. */
    double slopeBelow(double power);

    static Curve of(@Nullable CostCurve curve, Evaluator values) {
        if (curve instanceof PolynomialCost polynomial) {
            return new Quadratic(
                    values.value(polynomial.getQuadratic(), 0),
                    values.value(polynomial.getLinear(), 0),
                    values.value(polynomial.getConstant(), 0));
        }
        if (curve instanceof PiecewiseCost piecewise) {
            List<CostPoint> points = piecewise.getPoints();
            double[] powers = new double[points.size()];
            double[] costs = new double[points.size()];
            for (int i = 0; i < powers.length; i++) {
                powers[i] = values.value(points.get(i).getPower());
                costs[i] = values.value(points.get(i).getCost());
            }
            return new Lines(powers, costs);
        }
        return FREE;
    }

    /** Another curve with a straight line added. */
    record Tilted(Curve base, double slope, double constant) implements Curve {
        @Override
        public double cost(double power) {
            return base.cost(power) + slope * power + constant;
        }

        @Override
        public double slopeAbove(double power) {
            return base.slopeAbove(power) + slope;
        }

        @Override
        public double slopeBelow(double power) {
            return base.slopeBelow(power) + slope;
        }
    }

    /** A polynomial of at most the second degree. */
    record Quadratic(double quadratic, double linear, double constant) implements Curve {
        @Override
        public double cost(double power) {
            return (quadratic * power + linear) * power + constant;
        }

        @Override
        public double slopeAbove(double power) {
            return 2 * quadratic * (power + Measure.POWER.tolerance(power)) + linear;
        }

        @Override
        public double slopeBelow(double power) {
            return 2 * quadratic * (power - Measure.POWER.tolerance(power)) + linear;
        }
    }

    /** The maximum over the lines through neighbouring points, which is convex even if rounding dents the points. */
    record Lines(double[] powers, double[] costs) implements Curve {
        /** A solver cannot tell which is the higher of two lines that are this close, in currency per hour. */
        private static final double TOUCHING = 1e-6;

        @Override
        public double cost(double power) {
            double highest = Double.NEGATIVE_INFINITY;
            for (int line = 1; line < powers.length; line++) {
                highest = Math.max(highest, height(line, power));
            }
            return highest;
        }

        @Override
        public double slopeAbove(double power) {
            return steepest(power + Measure.POWER.tolerance(power), 1);
        }

        @Override
        public double slopeBelow(double power) {
            return -steepest(power - Measure.POWER.tolerance(power), -1);
        }

        private double steepest(double power, int direction) {
            double top = cost(power) - TOUCHING;
            double steepest = Double.NEGATIVE_INFINITY;
            for (int line = 1; line < powers.length; line++) {
                if (height(line, power) >= top) {
                    steepest = Math.max(steepest, direction * slope(line));
                }
            }
            return steepest;
        }

        private double height(int line, double power) {
            return costs[line] + slope(line) * (power - powers[line]);
        }

        private double slope(int line) {
            return (costs[line] - costs[line - 1]) / (powers[line] - powers[line - 1]);
        }
    }

    /** Prices that each hold up to the end of their step, counted from 0 MW. The outer two steps extend. */
    record Steps(double[] ends, double[] prices) implements Curve {
        @Override
        public double cost(double power) {
            double cost = 0;
            double start = Double.NEGATIVE_INFINITY;
            for (int step = 0; step < prices.length; step++) {
                double end = step == prices.length - 1 ? Double.POSITIVE_INFINITY : ends[step];
                cost += prices[step] * (Math.max(start, Math.min(power, end)) - Math.max(start, Math.min(0, end)));
                start = end;
            }
            return cost;
        }

        @Override
        public double slopeAbove(double power) {
            return priceAt(power + Measure.POWER.tolerance(power));
        }

        @Override
        public double slopeBelow(double power) {
            return priceAt(power - Measure.POWER.tolerance(power));
        }

        private double priceAt(double power) {
            int step = 0;
            while (step < prices.length - 1 && power > ends[step]) {
                step++;
            }
            return prices[step];
        }
    }
}

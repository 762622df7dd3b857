package org.gridclear.model.validation;

import org.gridclear.model.market.CostCurve;
import org.gridclear.model.market.CostPoint;
import org.gridclear.model.market.MarketPackage;
import org.gridclear.model.market.PiecewiseCost;
import org.gridclear.model.market.PolynomialCost;

/** The rules for the cost curve of a generator or link in service. */
final class CurveRules {
    /** A slope that falls by less than this share is put down to rounding in the data. */
    private static final double ROUNDING = 1e-4;

    private CurveRules() {}

    static void check(CostCurve curve, Values values) {
        if (curve instanceof PiecewiseCost piecewise) {
            checkPoints(piecewise, values);
        } else if (curve instanceof PolynomialCost polynomial) {
            values.of(polynomial.getLinear(), 0);
            values.of(polynomial.getConstant(), 0);
            double quadratic = values.of(polynomial.getQuadratic(), 0);
            if (quadratic < 0) {
                values.report(
                        Rule.NOT_CONVEX,
                        polynomial.getQuadratic(),
                        Phrases.of(polynomial.getQuadratic()) + " is " + Phrases.number(quadratic)
                                + ", so the curve is not convex; make it 0 or more");
            }
        }
    }

    private static void checkPoints(PiecewiseCost curve, Values values) {
        if (curve.getPoints().size() < 2) {
            values.reportAlways(
                    Rule.CURVE_POINTS,
                    curve,
                    Phrases.of(curve)
                            + " has fewer than two points; write at least two, as in curve { 0 MW costs 0, 50 MW costs 900 }");
        }
        double lastPower = Double.NaN;
        double lastCost = Double.NaN;
        double steepest = Double.NaN;
        for (CostPoint point : curve.getPoints()) {
            double power = values.of(values.required(point, MarketPackage.Literals.COST_POINT__POWER), Double.NaN);
            double cost = values.of(values.required(point, MarketPackage.Literals.COST_POINT__COST), Double.NaN);
            double slope = (cost - lastCost) / (power - lastPower);
            if (power <= lastPower) {
                values.report(
                        Rule.CURVE_POINTS,
                        point,
                        Phrases.of(point) + " is at " + Phrases.megawatts(power) + ", not above the "
                                + Phrases.megawatts(lastPower)
                                + " of the point before; list the points by rising power");
                return;
            }
            if (Math.abs(slope) > Measure.PRICE.largest()) {
                values.report(
                        Rule.TOO_LARGE,
                        point,
                        "the slope up to " + Phrases.of(point) + " is " + Phrases.number(slope)
                                + Values.tooLarge(Measure.PRICE));
                return;
            }
            if (steepest - slope
                    > Math.max(ROUNDING * Math.max(Math.abs(steepest), Math.abs(slope)), Values.SMALLEST)) {
                values.report(
                        Rule.NOT_CONVEX,
                        point,
                        "the slope falls from " + Phrases.number(steepest) + " to " + Phrases.number(slope)
                                + " per MWh before " + Phrases.of(point)
                                + ", so the curve is not convex; change the points so that it never falls");
                return;
            }
            steepest = steepest > slope ? steepest : slope;
            lastPower = power;
            lastCost = cost;
        }
    }
}

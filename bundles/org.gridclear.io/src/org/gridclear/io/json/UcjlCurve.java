package org.gridclear.io.json;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.gridclear.io.Costs;
import org.gridclear.io.Quantities;
import org.gridclear.model.market.Expression;
import org.gridclear.model.market.Generator;
import org.gridclear.model.market.MarketFactory;
import org.gridclear.model.market.Offer;
import org.gridclear.model.source.BadInputException;

/**
 * The production cost of a thermal unit of UnitCommitment.jl, whose ends are also the limits of its output.
 *
 * @param powers in MW, for each point and step
 * @param costs in dollars an hour, for each point and step
 */
record UcjlCurve(List<double[]> powers, List<double[]> costs, Steps steps) {
    private static final double ROUNDING = 1e-9;

    static UcjlCurve of(Node unit, Steps steps) throws BadInputException {
        Node powerField = unit.get("Production cost curve (MW)");
        List<Node> powerItems = powerField.items();
        List<Node> costItems = unit.get("Production cost curve ($)").items();
        if (powerItems.isEmpty() || powerItems.size() != costItems.size()) {
            throw powerField.fault(
                    "has " + powerItems.size() + " points and their costs are " + costItems.size()
                            + "; give as many of each, and at least one",
                    "ucjl-curve");
        }
        UcjlCurve curve = new UcjlCurve(new ArrayList<>(), new ArrayList<>(), steps);
        for (int k = 0; k < powerItems.size(); k++) {
            curve.powers.add(powerItems.get(k).series(steps.count()));
            curve.costs.add(steps.hourly(costItems.get(k).series(steps.count())));
            for (int t = 0; k > 0 && t < steps.count(); t++) {
                double width = curve.width(k, t);
                if (width < -ROUNDING || width <= ROUNDING && Math.abs(curve.rise(k, t)) > ROUNDING) {
                    throw powerField.fault(
                            "must rise from point to point, but point " + (k + 1) + " does not in step " + (t + 1),
                            "ucjl-curve");
                }
            }
        }
        return curve;
    }

    double[] minimum() {
        return powers.get(0);
    }

    double[] capacity() {
        return powers.get(powers.size() - 1);
    }

    void setOn(Generator unit) {
        unit.setMinimum(steps.unlessZero(minimum(), "MW"));
        unit.setCapacity(steps.series(capacity(), "MW"));
        List<Expression> pointPowers = new ArrayList<>();
        List<Expression> pointCosts = new ArrayList<>();
        for (int k = 0; k < powers.size(); k++) {
            int empty = k == 0 ? 0 : emptySteps(k);
            if (empty == 0) {
                pointPowers.add(steps.series(powers.get(k), "MW"));
                pointCosts.add(steps.series(costs.get(k), "USD/h"));
            } else if (empty < steps.count()) {
                setOffers(unit);
                return;
            }
        }
        Costs.setCurve(unit, pointPowers, pointCosts);
    }

    /** A curve cannot have points that meet in some steps, as those of a solar plant do at night. Blocks can be empty. */
    private void setOffers(Generator unit) {
        double[] prices = new double[steps.count()];
        double[] noLoad = new double[steps.count()];
        for (int t = 0; t < prices.length; t++) {
            for (int k = powers.size() - 1; k > 0; k--) {
                prices[t] = slope(k, t, prices[t]);
            }
            noLoad[t] = Quantities.tidy(costs.get(0)[t] - prices[t] * minimum()[t]);
        }
        unit.setNoLoad(steps.unlessZero(noLoad, "USD/h"));
        for (int k = 1; k < powers.size(); k++) {
            double[] sizes = new double[steps.count()];
            for (int t = 0; t < sizes.length; t++) {
                sizes[t] = k == 1 ? powers.get(1)[t] : Quantities.tidy(Math.max(0, width(k, t)));
                prices[t] = slope(k, t, prices[t]);
            }
            Offer offer = MarketFactory.eINSTANCE.createOffer();
            offer.setSize(steps.series(sizes, "MW"));
            offer.setPrice(steps.series(prices, "USD/MWh"));
            unit.getOffers().add(offer);
        }
    }

    private int emptySteps(int point) {
        return (int) IntStream.range(0, steps.count())
                .filter(t -> width(point, t) <= ROUNDING)
                .count();
    }

    private double slope(int point, int t, double ifEmpty) {
        return width(point, t) > ROUNDING ? Quantities.tidy(rise(point, t) / width(point, t)) : ifEmpty;
    }

    private double width(int point, int t) {
        return powers.get(point)[t] - powers.get(point - 1)[t];
    }

    private double rise(int point, int t) {
        return costs.get(point)[t] - costs.get(point - 1)[t];
    }
}

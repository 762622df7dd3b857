package org.gridclear.io;

import java.util.List;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.gridclear.model.market.CostPoint;
import org.gridclear.model.market.Expression;
import org.gridclear.model.market.Generator;
import org.gridclear.model.market.Literal;
import org.gridclear.model.market.MarketFactory;
import org.gridclear.model.market.PiecewiseCost;
import org.gridclear.model.market.Startup;

/** Costs of generators, built from numbers in dollars. */
public final class Costs {
    private Costs() {}

    /** Sets a curve through points of output and hourly cost. A single point is a cost of being on. */
    public static void setCurve(Generator unit, List<Expression> powers, List<Expression> costs) {
        if (powers.size() == 1) {
            Expression cost = costs.get(0);
            unit.setNoLoad(cost instanceof Literal number && number.getValue() == 0 ? null : cost);
            return;
        }
        PiecewiseCost curve = MarketFactory.eINSTANCE.createPiecewiseCost();
        for (int i = 0; i < powers.size(); i++) {
            CostPoint point = MarketFactory.eINSTANCE.createCostPoint();
            point.setPower(powers.get(i));
            point.setCost(costs.get(i));
            curve.getPoints().add(point);
        }
        unit.setCost(curve);
    }

    /** Adds a start-up that is colder than those that the unit has, unless it would change nothing. */
    public static void addStartup(Generator unit, long minutesOff, double cost, double heatInMmbtu) {
        List<Startup> startups = unit.getStartups();
        Startup startup = MarketFactory.eINSTANCE.createStartup();
        startup.setAfter(startups.isEmpty() ? null : Quantities.duration(minutesOff));
        startup.setCost(Quantities.unlessZero(cost, "USD"));
        startup.setHeat(Quantities.unlessZero(heatInMmbtu, "MMBtu"));
        Startup last = startups.isEmpty() ? null : startups.get(startups.size() - 1);
        if (last == null
                || !EcoreUtil.equals(last.getCost(), startup.getCost())
                || !EcoreUtil.equals(last.getHeat(), startup.getHeat())) {
            startups.add(startup);
        }
    }

    /** Leaves out a unit's only start-up if it is free. */
    public static void dropFreeStartup(Generator unit) {
        List<Startup> startups = unit.getStartups();
        if (startups.size() == 1 && startups.get(0).eContents().isEmpty()) {
            startups.clear();
        }
    }
}

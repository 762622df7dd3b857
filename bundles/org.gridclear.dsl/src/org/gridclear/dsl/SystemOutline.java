package org.gridclear.dsl;

import static org.gridclear.dsl.MarketPrinter.name;

import org.eclipse.jdt.annotation.Nullable;
import org.gridclear.dsl.Outline.Form;
import org.gridclear.model.market.BalancingOffer;
import org.gridclear.model.market.Branch;
import org.gridclear.model.market.Bus;
import org.gridclear.model.market.Connection;
import org.gridclear.model.market.CostCurve;
import org.gridclear.model.market.CostPoint;
import org.gridclear.model.market.DcLink;
import org.gridclear.model.market.Element;
import org.gridclear.model.market.Generator;
import org.gridclear.model.market.Load;
import org.gridclear.model.market.Offer;
import org.gridclear.model.market.Participant;
import org.gridclear.model.market.PiecewiseCost;
import org.gridclear.model.market.PolynomialCost;
import org.gridclear.model.market.PowerSystem;
import org.gridclear.model.market.Renewable;
import org.gridclear.model.market.Transformer;
import org.gridclear.model.market.Wind;

/** What is printed for a power system. */
final class SystemOutline {
    private SystemOutline() {}

    static Outline of(PowerSystem system) {
        Outline outline = new Outline("system " + name(system), Form.TALL)
                .add("basePower", system.getBasePower())
                .addIf(system.isSetDcModel(), "dcModel " + system.getDcModel());
        int groupBefore = -1;
        for (Element element : system.getElements()) {
            int group =
                    element instanceof Bus ? 0 : element instanceof Connection ? 1 : element instanceof Load ? 2 : 3;
            outline.add(element(element)
                    .addIf(element.isOutOfService(), "outOfService")
                    .spaced(group != groupBefore));
            groupBefore = group;
        }
        return outline;
    }

    private static Outline element(Element element) {
        if (element instanceof Bus bus) {
            return Outline.line("bus " + name(bus)).addIf(bus.isReference(), "reference");
        }
        if (element instanceof Branch branch) {
            return branch(branch);
        }
        if (element instanceof DcLink link) {
            Outline outline = head("link", link)
                    .add("limit", link.getLimit())
                    .add("minimum", link.getMinimum())
                    .add("maximum", link.getMaximum())
                    .add("fixedLoss", link.getFixedLoss())
                    .add("loss", link.getLoss());
            return withCost(outline, link.getCost());
        }
        if (element instanceof Generator generator) {
            return generator(generator);
        }
        if (element instanceof Renewable plant) {
            return head(plant instanceof Wind ? "wind" : "solar", plant)
                    .add("capacity", plant.getCapacity())
                    .add("forecast", plant.getForecast())
                    .add("price", plant.getPrice());
        }
        Load load = (Load) element;
        return head("load", load).add("demand", load.getDemand()).add("lostLoad", load.getLostLoad());
    }

    private static Outline head(String keyword, Connection connection) {
        return Outline.line(keyword + " " + name(connection) + " from " + name(connection.getFrom()) + " to "
                + name(connection.getTo()));
    }

    private static Outline head(String keyword, Participant participant) {
        return Outline.line(keyword + " " + name(participant) + " at " + name(participant.getBus()));
    }

    private static Outline branch(Branch branch) {
        Outline outline = head(branch instanceof Transformer ? "transformer" : "line", branch)
                .add("reactance", branch.getReactance())
                .add("resistance", branch.getResistance())
                .add("limit", branch.getLimit());
        if (branch instanceof Transformer transformer) {
            outline.add("ratio", transformer.getRatio()).add("shift", transformer.getShift());
        }
        return outline.add("minimumAngle", branch.getMinimumAngle()).add("maximumAngle", branch.getMaximumAngle());
    }

    private static Outline generator(Generator generator) {
        Outline outline = head("generator", generator)
                .add("minimum", generator.getMinimum())
                .add("capacity", generator.getCapacity());
        for (Offer offer : generator.getOffers()) {
            outline.add("offer " + ExpressionText.of(offer.getSize()) + " at " + ExpressionText.of(offer.getPrice()));
        }
        withCost(outline, generator.getCost());
        generator.getUp().forEach(offer -> outline.add("up " + balancing(offer)));
        generator.getDown().forEach(offer -> outline.add("down " + balancing(offer)));
        return outline;
    }

    private static String balancing(BalancingOffer offer) {
        return ExpressionText.of(offer.getSize()) + " at " + ExpressionText.of(offer.getPrice())
                + (offer.isRelative() ? " of offer" : "");
    }

    private static Outline withCost(Outline outline, @Nullable CostCurve cost) {
        if (cost instanceof PolynomialCost polynomial) {
            outline.add(new Outline("cost", Form.COMPACT)
                    .add("quadratic", polynomial.getQuadratic())
                    .add("linear", polynomial.getLinear())
                    .add("constant", polynomial.getConstant()));
        } else if (cost instanceof PiecewiseCost piecewise) {
            Outline curve = new Outline("curve", Form.LIST);
            int left = piecewise.getPoints().size();
            for (CostPoint point : piecewise.getPoints()) {
                curve.add(ExpressionText.of(point.getPower()) + " costs " + ExpressionText.of(point.getCost())
                        + (--left > 0 ? "," : ""));
            }
            outline.add(curve);
        }
        return outline;
    }
}

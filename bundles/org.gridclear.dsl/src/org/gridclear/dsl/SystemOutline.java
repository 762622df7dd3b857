package org.gridclear.dsl;

import static org.gridclear.dsl.MarketPrinter.name;
import static org.gridclear.dsl.MarketPrinter.names;
import static org.gridclear.dsl.MarketPrinter.require;

import org.eclipse.jdt.annotation.Nullable;
import org.gridclear.dsl.Outline.Form;
import org.gridclear.model.market.Branch;
import org.gridclear.model.market.Bus;
import org.gridclear.model.market.Connection;
import org.gridclear.model.market.Consumer;
import org.gridclear.model.market.Contingency;
import org.gridclear.model.market.CostCurve;
import org.gridclear.model.market.CostPoint;
import org.gridclear.model.market.DcLink;
import org.gridclear.model.market.Direction;
import org.gridclear.model.market.Element;
import org.gridclear.model.market.Fuel;
import org.gridclear.model.market.Load;
import org.gridclear.model.market.Measured;
import org.gridclear.model.market.Named;
import org.gridclear.model.market.Participant;
import org.gridclear.model.market.PiecewiseCost;
import org.gridclear.model.market.PolynomialCost;
import org.gridclear.model.market.PowerSystem;
import org.gridclear.model.market.Reserve;
import org.gridclear.model.market.Term;
import org.gridclear.model.market.Transfer;
import org.gridclear.model.market.Transformer;
import org.gridclear.model.market.UserConstraint;

/** What is printed for a power system. */
final class SystemOutline {
    private SystemOutline() {}

    static Outline of(PowerSystem system) {
        Outline outline = new Outline("system " + name(system), Form.TALL)
                .add("basePower", system.getBasePower())
                .addIf(system.isSetDcModel(), "dcModel " + system.getDcModel())
                .add("lostLoad", system.getLostLoad())
                .add("spill", system.getSpill())
                .add("overload", system.getOverload())
                .add("co2Price", system.getCo2Price());
        Class<?> groupBefore = PowerSystem.class;
        for (Element element : system.getElements()) {
            outline.add(element(element)
                    .addIf(element.isOutOfService(), "outOfService")
                    .spaced(group(element) != groupBefore));
            groupBefore = group(element);
        }
        return outline;
    }

    /** An empty line stands between elements of different groups. */
    private static Class<?> group(Element element) {
        if (element instanceof Load || element instanceof Consumer) {
            return Load.class;
        }
        if (element instanceof Participant) {
            return Participant.class;
        }
        return element instanceof Connection ? Connection.class : element.getClass();
    }

    private static Outline element(Element element) {
        if (element instanceof Bus bus) {
            Outline outline = Outline.line("bus " + name(bus)).addIf(bus.isReference(), "reference");
            return bus.getZone() == null ? outline : outline.add("zone " + name(bus.getZone()));
        }
        if (element instanceof Participant participant) {
            return ParticipantOutline.of(participant);
        }
        if (element instanceof Branch branch) {
            return branch(branch);
        }
        if (element instanceof DcLink link) {
            Outline outline = head("link", link, link.getFrom(), link.getTo())
                    .add("limit", link.getLimit())
                    .add("minimum", link.getMinimum())
                    .add("maximum", link.getMaximum())
                    .add("fixedLoss", link.getFixedLoss())
                    .add("loss", link.getLoss());
            return withCost(outline, link.getCost());
        }
        if (element instanceof Transfer transfer) {
            return head("transfer", transfer, transfer.getFrom(), transfer.getTo())
                    .add("limit", transfer.getLimit())
                    .add("reverseLimit", transfer.getReverseLimit());
        }
        if (element instanceof Contingency contingency) {
            require(!contingency.getBranches().isEmpty(), "a contingency without branches");
            return Outline.line("contingency " + name(contingency) + " of " + names(contingency.getBranches()));
        }
        if (element instanceof Reserve reserve) {
            return reserve(reserve);
        }
        if (element instanceof UserConstraint constraint) {
            return constraint(constraint);
        }
        require(!element.isOutOfService(), "a zone or a fuel that is out of service");
        return element instanceof Fuel fuel ? fuel(fuel) : Outline.line("zone " + name(element));
    }

    private static Outline head(String keyword, Element element, @Nullable Named from, @Nullable Named to) {
        return Outline.line(keyword + " " + name(element) + " from " + name(from) + " to " + name(to));
    }

    private static Outline branch(Branch branch) {
        Outline outline = head(
                        branch instanceof Transformer ? "transformer" : "line",
                        branch,
                        branch.getFrom(),
                        branch.getTo())
                .add("reactance", branch.getReactance())
                .add("resistance", branch.getResistance())
                .add("limit", branch.getLimit())
                .add("emergencyLimit", branch.getEmergencyLimit())
                .add("overload", branch.getOverload());
        if (branch instanceof Transformer transformer) {
            outline.add("ratio", transformer.getRatio()).add("shift", transformer.getShift());
        }
        return outline.add("minimumAngle", branch.getMinimumAngle()).add("maximumAngle", branch.getMaximumAngle());
    }

    private static Outline fuel(Fuel fuel) {
        return Outline.line("fuel " + name(fuel))
                .add("price", fuel.getPrice())
                .add("co2", fuel.getCo2())
                .add("so2", fuel.getSo2())
                .add("nox", fuel.getNox());
    }

    private static Outline reserve(Reserve reserve) {
        return Outline.line("reserve " + name(reserve))
                .addIf(reserve.getDirection() == Direction.DOWN, "direction down")
                .addIf(!reserve.getZones().isEmpty(), "in " + names(reserve.getZones()))
                .add("requirement", reserve.getRequirement())
                .add("response", reserve.getResponse())
                .addIf(reserve.isRamping(), "ramping")
                .add("shortfall", reserve.getShortfall());
    }

    private static Outline constraint(UserConstraint constraint) {
        Outline outline = Outline.line("constraint " + name(constraint));
        for (Term term : constraint.getTerms()) {
            boolean flow = term.getQuantity() == Measured.FLOW;
            require(
                    flow ? term.getParticipant() == null : term.getConnection() == null,
                    "the flow of a participant, or any other quantity of a connection");
            Named whose = flow ? term.getConnection() : term.getParticipant();
            outline.add(term.getQuantity()
                    + (flow || whose != null ? " of " + name(whose) : "")
                    + ExpressionText.clause("times", term.getFactor()));
        }
        return outline.add("atLeast", constraint.getAtLeast())
                .add("atMost", constraint.getAtMost())
                .addIf(constraint.isTotal(), "total");
    }

    static Outline withCost(Outline outline, @Nullable CostCurve cost) {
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

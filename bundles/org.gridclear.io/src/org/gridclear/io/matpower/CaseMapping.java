package org.gridclear.io.matpower;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.gridclear.io.Findings;
import org.gridclear.io.Places;
import org.gridclear.io.Quantities;
import org.gridclear.model.market.Branch;
import org.gridclear.model.market.Bus;
import org.gridclear.model.market.Connection;
import org.gridclear.model.market.DcLink;
import org.gridclear.model.market.Element;
import org.gridclear.model.market.Expression;
import org.gridclear.model.market.Generator;
import org.gridclear.model.market.Load;
import org.gridclear.model.market.MarketFactory;
import org.gridclear.model.market.PowerSystem;
import org.gridclear.model.market.Transformer;
import org.gridclear.model.quantity.Decimals;
import org.gridclear.model.source.BadInputException;
import org.gridclear.model.source.Finding;
import org.gridclear.model.source.Severity;

/** Turns a case into the power system that MATPOWER's DC optimal power flow sees in it. */
final class CaseMapping {
    private static final MarketFactory FACTORY = MarketFactory.eINSTANCE;
    private static final double INFINITY = Double.POSITIVE_INFINITY;
    private static final int REFERENCE = 3;
    private static final int ISOLATED = 4;
    private static final double RATING_WITHOUT_LIMIT = 1e10;
    private static final double FULL_TURN = 360;

    /** The mapping of one row. */
    private interface Step {
        void map(Row row) throws BadInputException;
    }

    private record Node(Bus bus, Row row) {}

    private final CaseFile file;
    private final Places locator;
    private final Findings findings;
    private final CostMapping costs;
    private final Map<Long, Node> nodes = new HashMap<>();
    private final List<Element> elements = new ArrayList<>();

    CaseMapping(CaseFile file, Places locator, Findings findings) {
        this.file = file;
        this.locator = locator;
        this.findings = findings;
        this.costs = new CostMapping(locator, findings);
    }

    /** Faults of single rows go to the findings, and leave the system incomplete. */
    PowerSystem system() throws BadInputException {
        Table basePower = file.basePower();
        Table buses = file.buses();
        Table generators = file.generators();
        Table branches = file.branches();
        Table dcLines = file.dcLines();
        Table generatorCosts = generatorCosts(generators);
        Table dcLineCosts = dcLineCosts(dcLines);

        if (!each(buses, this::bus)) {
            // A bus that is missing would be reported again wherever it is used.
            findings.throwIfErrors();
        }
        each(branches, this::branch);
        each(dcLines, row -> dcLine(row, dcLineCosts));
        each(generators, row -> generator(row, generatorCosts));
        each(buses, this::loads);

        PowerSystem system = FACTORY.createPowerSystem();
        Expression base = Quantities.of(basePower.matrix().get(0, 0), "MVA");
        locator.place(base, basePower.position());
        system.setBasePower(base);
        system.getElements().addAll(elements);
        return system;
    }

    private boolean each(Table table, Step step) {
        boolean sound = true;
        for (int i = 0; i < table.size(); i++) {
            try {
                step.map(table.row(i));
            } catch (BadInputException e) {
                findings.add(e);
                sound = false;
            }
        }
        return sound;
    }

    private Table generatorCosts(Table generators) throws BadInputException {
        Table table = file.generatorCosts();
        int count = generators.size();
        if (table.size() == 0 && count > 0) {
            findings.add(new Finding(
                    generators.position(),
                    Severity.WARNING,
                    "the case has no gencost, so its generators have no cost; add one to clear it",
                    "matpower-no-cost"));
        } else if (table.size() < count) {
            throw costRows(table, generators);
        }
        for (int i = count; i < table.size(); i++) {
            CaseRemark remark = table.size() == 2 * count ? CaseRemark.REACTIVE_COST : CaseRemark.EXTRA_COST_ROWS;
            remark.count(table.row(i), findings);
        }
        return table;
    }

    private Table dcLineCosts(Table dcLines) throws BadInputException {
        Table table = file.dcLineCosts();
        if (table.size() > 0 && dcLines.size() > 0 && table.size() != dcLines.size()) {
            throw costRows(table, dcLines);
        }
        return table;
    }

    private static BadInputException costRows(Table costs, Table owners) {
        return new BadInputException(
                costs.position(),
                costs.name() + " needs one row for each row of " + owners.name() + ", but has " + costs.size() + " for "
                        + owners.size(),
                "matpower-cost-rows");
    }

    private void bus(Row row) throws BadInputException {
        double number = row.finite(Column.BUS_NUMBER);
        // MATPOWER counts from 1, but PowerModels and files converted from other tools also use 0.
        if (number < 0 || number != Math.rint(number) || number > 1e15) {
            throw row.error(
                    "the bus number is " + Decimals.plain(number) + "; it must be a whole number from 0 to 1e15",
                    "matpower-bad-value");
        }
        double type = row.finite(Column.BUS_TYPE);
        if (type < 1 || type > ISOLATED || type != Math.rint(type)) {
            throw row.error(
                    "the bus type is " + Decimals.plain(type) + "; it must be 1, 2, 3 or 4", "matpower-bad-value");
        }
        Bus bus = FACTORY.createBus();
        Node earlier = nodes.computeIfAbsent((long) number, key -> new Node(bus, row));
        if (earlier.bus() != bus) {
            throw row.error(
                    "bus " + (long) number + " is already on line "
                            + earlier.row().position().line() + "; give each bus its own number",
                    "matpower-duplicate-bus");
        }
        bus.setReference(type == REFERENCE);
        add(bus, Long.toString((long) number), row);
        switchOn(bus, type != ISOLATED, true, row);
    }

    private Bus busAt(Row row, Column column) throws BadInputException {
        double number = row.finite(column);
        Node node = number == Math.rint(number) ? nodes.get((long) number) : null;
        if (node == null) {
            throw row.error(
                    column.label() + " is " + Decimals.plain(number) + ", but the bus matrix has no such bus",
                    "matpower-unknown-bus");
        }
        return node.bus();
    }

    private void add(Element element, String name, Row row) {
        element.setName(name);
        locator.place(element, row.position());
        elements.add(element);
    }

    private static String name(String prefix, Row row) {
        return prefix.concat(Integer.toString(row.index() + 1));
    }

    /** Sets the element's own status, and tells whether it takes part in clearing. */
    private boolean switchOn(Element element, boolean on, boolean busesOn, Row row) {
        element.setOutOfService(!on);
        if (!on || !busesOn) {
            CaseRemark.OUT_OF_SERVICE.count(row, findings);
        }
        return on && busesOn;
    }

    private boolean connect(Connection connection, Row row, Column status) throws BadInputException {
        Bus from = busAt(row, Column.FROM_BUS);
        Bus to = busAt(row, Column.TO_BUS);
        connection.setFrom(from);
        connection.setTo(to);
        return switchOn(connection, row.finite(status) > 0, !from.isOutOfService() && !to.isOutOfService(), row);
    }

    /** Reads values that only matter for an element in service. */
    private void values(Row row, boolean inService, Step step) throws BadInputException {
        try {
            step.map(row);
        } catch (BadInputException e) {
            if (inService) {
                throw e;
            }
            CaseRemark.UNUSED_DATA.count(row, findings);
        }
    }

    private void loads(Row row) throws BadInputException {
        Bus bus = busAt(row, Column.BUS_NUMBER);
        values(row, !bus.isOutOfService(), same -> {
            load("L", bus, row.finite(Column.BUS_DEMAND), row);
            load("Shunt", bus, row.finite(Column.BUS_CONDUCTANCE), row);
            if (row.raw(Column.BUS_CONDUCTANCE) != 0) {
                CaseRemark.SHUNT.count(row, findings);
            }
        });
    }

    private void load(String prefix, Bus bus, double demand, Row row) {
        if (demand != 0) {
            Load load = FACTORY.createLoad();
            load.setBus(bus);
            load.setDemand(Quantities.of(demand, "MW"));
            add(load, prefix.concat(bus.getName()), row);
        }
    }

    private void generator(Row row, Table costRows) throws BadInputException {
        Generator generator = FACTORY.createGenerator();
        Bus bus = busAt(row, Column.GEN_BUS);
        generator.setBus(bus);
        add(generator, name("G", row), row);
        boolean inService = switchOn(generator, row.finite(Column.GEN_STATUS) > 0, !bus.isOutOfService(), row);
        values(row, inService, same -> {
            generator.setCapacity(Quantities.limit(row.bound(Column.GEN_MAXIMUM, INFINITY)));
            double minimum = row.bound(Column.GEN_MINIMUM, -INFINITY);
            generator.setMinimum(minimum == 0 ? null : Quantities.limit(minimum));
            if (inService && minimum < 0) {
                CaseRemark.DISPATCHABLE_LOAD.count(row, findings);
            }
        });
        if (costRows.size() > 0) {
            generator.setCost(costs.curve(costRows.row(row.index()), generator.getName(), inService));
        }
    }

    private void branch(Row row) throws BadInputException {
        boolean plain = row.raw(Column.BRANCH_RATIO) == 0 && row.raw(Column.BRANCH_SHIFT) == 0;
        Branch branch = plain ? FACTORY.createLine() : FACTORY.createTransformer();
        add(branch, name("B", row), row);
        boolean inService = connect(branch, row, Column.BRANCH_STATUS);
        if (row.raw(Column.BRANCH_STATUS) != 0 && row.raw(Column.BRANCH_STATUS) != 1) {
            CaseRemark.BRANCH_STATUS.count(row, findings);
        }
        values(row, inService, same -> {
            branch.setReactance(Quantities.of(row.finite(Column.BRANCH_REACTANCE), "pu"));
            branch.setResistance(Quantities.unlessZero(row.finite(Column.BRANCH_RESISTANCE), "pu"));
            if (branch instanceof Transformer transformer) {
                transformer.setRatio(Quantities.unlessZero(row.finite(Column.BRANCH_RATIO), "pu"));
                transformer.setShift(Quantities.unlessZero(row.finite(Column.BRANCH_SHIFT), "deg"));
            }
            double rating = row.bound(Column.BRANCH_RATING, INFINITY);
            if (rating != 0 && rating < RATING_WITHOUT_LIMIT) {
                branch.setLimit(Quantities.of(rating, "MW"));
            } else {
                CaseRemark.NO_RATING.count(row, findings);
            }
            if (row.table().has(Column.BRANCH_MAXIMUM_ANGLE)) {
                angleLimits(branch, row);
            }
        });
    }

    private void angleLimits(Branch branch, Row row) throws BadInputException {
        double lower = row.raw(Column.BRANCH_MINIMUM_ANGLE);
        double upper = row.raw(Column.BRANCH_MAXIMUM_ANGLE);
        if (lower == 0 && upper == 0 || lower <= -FULL_TURN && upper >= FULL_TURN) {
            return;
        }
        if (file.version() == 1) {
            CaseRemark.ANGLES_OF_VERSION_1.count(row, findings);
            return;
        }
        if (row.bound(Column.BRANCH_MINIMUM_ANGLE, -INFINITY) > -FULL_TURN) {
            branch.setMinimumAngle(Quantities.of(lower, "deg"));
        }
        if (row.bound(Column.BRANCH_MAXIMUM_ANGLE, INFINITY) < FULL_TURN) {
            branch.setMaximumAngle(Quantities.of(upper, "deg"));
        }
    }

    private void dcLine(Row row, Table costRows) throws BadInputException {
        DcLink link = FACTORY.createDcLink();
        add(link, name("DC", row), row);
        boolean inService = connect(link, row, Column.DC_STATUS);
        CaseRemark.DC_LINES.count(row, findings);
        values(row, inService, same -> {
            link.setMinimum(Quantities.limit(row.bound(Column.DC_MINIMUM, -INFINITY)));
            link.setMaximum(Quantities.limit(row.bound(Column.DC_MAXIMUM, INFINITY)));
            link.setFixedLoss(Quantities.unlessZero(row.finite(Column.DC_FIXED_LOSS), "MW"));
            link.setLoss(Quantities.unlessZero(row.finite(Column.DC_LOSS), "pu"));
        });
        if (costRows.size() > 0) {
            link.setCost(costs.curve(costRows.row(row.index()), link.getName(), inService));
        }
    }
}

package org.gridclear.io.json;

import java.util.ArrayList;
import java.util.List;
import org.gridclear.io.Costs;
import org.gridclear.io.Draft;
import org.gridclear.io.Quantities;
import org.gridclear.io.Remark;
import org.gridclear.io.UnitLimits;
import org.gridclear.io.UnitLimits.Initial;
import org.gridclear.io.UnitLimits.Ramp;
import org.gridclear.model.market.Bus;
import org.gridclear.model.market.Expression;
import org.gridclear.model.market.Generator;
import org.gridclear.model.market.Load;
import org.gridclear.model.market.MarketFactory;
import org.gridclear.model.market.Renewable;
import org.gridclear.model.market.Study;
import org.gridclear.model.quantity.Decimals;
import org.gridclear.model.source.BadInputException;

/** Maps an instance of PGLib-UC: one bus, hourly periods, demand that must be served and a spinning reserve. */
final class PglibMapping {
    private static final MarketFactory FACTORY = MarketFactory.eINSTANCE;
    private static final int HOUR = 60;
    private static final int MOST_PERIODS = 1_000_000;
    private static final double ROUNDING = 1e-6;
    private static final Remark STOP_RESERVE = Remark.note(
            "pglib-stop-reserve",
            "where the ramp down is tighter than the shut-down limit, it also bounds the reserve in the hour before a stop, which it does not in PGLib-UC");

    private final Node file;
    private final Draft draft;
    private final int periods;
    private final Bus bus;
    private boolean reserves;

    PglibMapping(Node file, Draft draft) throws BadInputException {
        this.file = file;
        this.draft = draft;
        periods = file.get("time_periods").whole(1);
        if (periods > MOST_PERIODS) {
            throw file.get("time_periods").fault("is above the limit of " + MOST_PERIODS, "json-value");
        }
        bus = draft.add(FACTORY.createBus(), "System", file.position());
    }

    void map() throws BadInputException {
        draft.findings().attempt(this::reserve);
        file.get("thermal_generators");
        for (Node unit : file.section("thermal_generators")) {
            draft.findings().attempt(() -> thermal(unit));
        }
        for (Node plant : file.section("renewable_generators")) {
            draft.findings().attempt(() -> renewable(plant));
        }
        Node demand = file.get("demand");
        Load load = draft.add(FACTORY.createLoad(), "Demand", demand.position());
        load.setBus(bus);
        load.setDemand(Quantities.series(demand.series(periods), "MW", HOUR));
        Study study = draft.study("Benchmark", draft.design("Commitment"), (long) periods * HOUR, HOUR, 0.5);
        study.setTimeLimit(Quantities.duration(10));
    }

    private void reserve() throws BadInputException {
        Expression requirement = Quantities.seriesUnlessZero(file.series("reserves", periods, 0), "MW", HOUR);
        if (requirement != null) {
            reserves = true;
            draft.add(FACTORY.createReserve(), "Spinning", file.get("reserves").position())
                    .setRequirement(requirement);
        }
    }

    private void thermal(Node node) throws BadInputException {
        node.find("name");
        Generator unit = draft.add(FACTORY.createGenerator(), node.key(), node.position());
        unit.setBus(bus);
        double minimum = node.get("power_output_minimum").number();
        double capacity = node.get("power_output_maximum").number();
        unit.setMinimum(Quantities.unlessZero(minimum, "MW"));
        unit.setCapacity(Quantities.of(capacity, "MW"));
        curve(unit, node.get("piecewise_production"), minimum, capacity);
        startups(unit, node.get("startup"), node.get("time_down_minimum").whole(0));
        if (node.get("must_run").flag()) {
            unit.getMustRun().add(FACTORY.createSpell());
        }

        boolean on = node.get("unit_on_t0").flag();
        long hoursOn = node.get("time_up_t0").whole(0);
        long hoursOff = node.get("time_down_t0").whole(0);
        double output = node.get("power_output_t0").number();
        Initial initial = new Initial(on, HOUR * (on ? hoursOn : hoursOff), output);
        UnitLimits limits = new UnitLimits(minimum, capacity, HOUR).including(initial);
        Ramp down = ramp(node.get("ramp_down_limit"), node.get("ramp_shutdown_limit"), minimum);
        limits.setRamps(unit, ramp(node.get("ramp_up_limit"), node.get("ramp_startup_limit"), minimum), down);
        limits.setTimes(
                unit,
                (long) HOUR * node.get("time_up_minimum").whole(0),
                (long) HOUR * node.get("time_down_minimum").whole(0),
                initial);
        if (reserves
                && down.switching()
                        < Math.min(capacity, node.get("ramp_shutdown_limit").number()) - ROUNDING) {
            draft.findings().count(STOP_RESERVE, node.position(), "unit");
        }
    }

    /** The format's ramps apply to output above the minimum, so they bind in a start and a stop too. */
    private static Ramp ramp(Node hourly, Node switching, double minimum) throws BadInputException {
        if (switching.number() < minimum - ROUNDING) {
            throw switching.fault(
                    "is below the minimum output, so the unit could never switch; raise it to the minimum",
                    "pglib-unsupported");
        }
        return new Ramp(hourly.number(), Math.min(switching.number(), Quantities.tidy(minimum + hourly.number())));
    }

    private void curve(Generator unit, Node curve, double minimum, double capacity) throws BadInputException {
        List<Node> points = curve.items();
        if (points.isEmpty()
                || Math.abs(points.get(0).get("mw").number() - minimum) > ROUNDING
                || points.get(points.size() - 1).get("mw").number() < capacity - ROUNDING) {
            throw curve.fault(
                    "must run from the minimum output of " + Decimals.plain(minimum) + " MW to the maximum of "
                            + Decimals.plain(capacity) + " MW",
                    "pglib-curve");
        }
        List<Expression> powers = new ArrayList<>();
        List<Expression> costs = new ArrayList<>();
        for (Node point : points) {
            powers.add(draft.place(Quantities.of(point.get("mw").number(), "MW"), point.position()));
            costs.add(draft.place(Quantities.of(point.get("cost").number(), "USD/h"), point.position()));
        }
        Costs.setCurve(unit, powers, costs);
        if (unit.getCost() != null) {
            draft.place(unit.getCost(), curve.position());
        }
    }

    private static void startups(Generator unit, Node list, int minimumDown) throws BadInputException {
        for (Node startup : list.items()) {
            Costs.addStartup(
                    unit,
                    (long) HOUR * startup.get("lag").whole(0),
                    startup.get("cost").number(),
                    0);
        }
        if (unit.getStartups().size() > 1 && list.items().get(0).get("lag").number() > Math.max(1, minimumDown)) {
            throw list.items()
                    .get(0)
                    .fault(
                            "has a lag above the minimum down time, so an earlier start would cost as much as the coldest; make the two equal",
                            "pglib-unsupported");
        }
        Costs.dropFreeStartup(unit);
    }

    private void renewable(Node node) throws BadInputException {
        node.find("name");
        Renewable plant = draft.add(FACTORY.createProfiled(), node.key(), node.position());
        plant.setBus(bus);
        Profiles.set(
                plant,
                node,
                node.get("power_output_minimum").series(periods),
                node.get("power_output_maximum").series(periods),
                HOUR);
    }
}

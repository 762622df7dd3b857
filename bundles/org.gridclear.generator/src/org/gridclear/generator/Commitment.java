package org.gridclear.generator;

import java.util.List;
import org.gridclear.generator.view.Grid;
import org.gridclear.generator.view.Roster;
import org.gridclear.generator.view.State;
import org.gridclear.generator.view.Thermal;
import org.gridclear.model.time.Period;
import org.gridclear.program.Family;
import org.gridclear.program.Sum;
import org.gridclear.program.Variable;

/** When one unit is on, its minimum times, and what its starts and its hours on cost. */
final class Commitment {
    private static final Family ON = new Family("on", "1 while a unit is on.");
    private static final Family START = new Family("start", "1 in the period in which a unit starts.");
    private static final Family STOP = new Family("stop", "1 in the first period that a unit is off.");
    private static final Family WARM =
            new Family("warmStart", "1 if a start is of a kind that costs less than the coldest.");
    private static final Family SWITCHING =
            new Family("switching", "A unit's status changes by its start less its stop.");
    private static final Family MINIMUM_UP =
            new Family("minimumUp", "A unit that has started stays on for its minimum up time.");
    private static final Family MINIMUM_DOWN =
            new Family("minimumDown", "A unit that has stopped stays off for its minimum down time.");
    private static final Family ONE_KIND = new Family("startKind", "A start is of one kind at most.");
    private static final Family STILL_WARM =
            new Family("stillWarm", "A warmer start needs a stop that is recent enough.");

    private static final Family NEEDED_LATER = new Family(
            "neededLater", "A unit does not stop if it could then not be on when it must be, after this clearing.");

    private final Layer layer;
    private final int unit;
    private final Roster roster;
    private final State.Standing before;
    private final List<Period> periods;
    private final String name;
    private final double weight;

    /** The weight is the factor on its costs in the objective. */
    Commitment(Layer layer, int unit, double weight) {
        this.layer = layer;
        this.unit = unit;
        this.weight = weight;
        roster = layer.task().rosters().get(unit);
        before = layer.task().state().units().get(unit);
        periods = layer.task().window().periods();
        name = in(0).name();
    }

    private Grid.Dispatchable in(int period) {
        return layer.task().grids().at(periods.get(period)).units().get(unit);
    }

    private boolean isPlanned(int period) {
        return layer.task().plan().isOn(unit, periods.get(period).start());
    }

    /** The status that the inherited plan gives. */
    Status inherited() {
        Status status = Status.empty(false);
        State.Standing standing = before;
        for (int t = 0; t < periods.size(); t++) {
            boolean on = isPlanned(t) && !roster.isOut(periods.get(t));
            Thermal.Start start =
                    standing.starts(on) ? in(t).thermal().startAfter(standing.minutes()) : new Thermal.Start(0, 0, 0);
            status.on().add(Sum.constant(on ? 1 : 0));
            status.start().add(Sum.constant(standing.starts(on) ? 1 : 0));
            status.stop().add(Sum.constant(standing.known() && standing.on() && !on ? 1 : 0));
            status.startHeat().add(Sum.constant(start.heat()));
            layer.program()
                    .addCost(
                            weight,
                            Sum.constant(start.cost()
                                    + (on
                                            ? periods.get(t).hours()
                                                    * in(t).cost().at(0)
                                            : 0)));
            standing = standing.after(periods.get(t).minutes(), on, 0);
        }
        return status;
    }

    /**
     * A status to be chosen.
     *
     * @param adding whether the unit stays on wherever the inherited plan has it on
     * @param reluctant whether, at equal cost, it is rather left off
     */
    Status decided(boolean adding, boolean reluctant) {
        Status status = Status.empty(true);
        int lastOutage = -1;
        long end = periods.get(periods.size() - 1).end();
        long needed =
                Math.min(roster.nextMustRun(end), adding ? layer.task().plan().next(true, unit, end) : Long.MAX_VALUE);
        for (int t = 0; t < periods.size(); t++) {
            lastOutage = roster.isOut(periods.get(t)) ? t : lastOutage;
            status.on().add(on(t, lastOutage, adding, reluctant));
            layer.program()
                    .addCost(
                            weight * periods.get(t).hours() * in(t).cost().at(0),
                            status.on().get(t));
            switching(status, t);
            minimumTimes(status, t, lastOutage);
            startCost(status, t);
            long now = periods.get(t).start();
            boolean inTime = needed >= layer.task().grids().span().end()
                    || now + in(t).thermal().minimumDown() <= needed;
            if (!inTime
                    && roster.nextOutage(now) > needed
                    && !status.stop().get(t).isConstant()) {
                layer.add(status.stop().get(t).atMost(0, layer.label(NEEDED_LATER, name, 0, t)));
            }
        }
        return status;
    }

    private Sum on(int t, int lastOutage, boolean adding, boolean reluctant) {
        Thermal thermal = in(t).thermal();
        long held = before.minutes() + periods.get(t).start() - periods.get(0).start();
        if (lastOutage == t || !before.on() && held < thermal.minimumDown()) {
            return Sum.constant(0);
        }
        Period sinceStop = new Period(periods.get(t).start() - thermal.minimumDown(), (int) thermal.minimumDown() + 1);
        boolean resting = lastOutage >= 0 && roster.nextOutage(sinceStop.start() + 1) < sinceStop.end();
        if (before.on() && held < thermal.minimumUp() && lastOutage < 0
                || adding && isPlanned(t)
                || roster.mustRun(periods.get(t)) && !resting) {
            return Sum.constant(1);
        }
        return layer.add(binary(ON, 0, t).sharingTies(reluctant ? 1 : 0, 0));
    }

    private Variable binary(Family family, int part, int t) {
        return Variable.between(layer.label(family, name, part, t), 0, 1).asInteger(true);
    }

    private void switching(Status status, int t) {
        Sum now = status.on().get(t);
        Sum earlier = t > 0 ? status.on().get(t - 1) : before.known() ? Sum.constant(before.on() ? 1 : 0) : now;
        Sum change = now.copy().minus(earlier);
        if (change.isConstant() || t == 0 && !before.known()) {
            status.start().add(Sum.constant(Math.max(0, change.constantPart())));
            status.stop().add(Sum.constant(Math.max(0, -change.constantPart())));
            return;
        }
        status.start().add(layer.add(binary(START, 0, t).asDependent()));
        status.stop().add(layer.add(binary(STOP, 0, t).asDependent()));
        layer.add(change.minus(status.start().get(t))
                .plus(status.stop().get(t))
                .equalTo(0, layer.label(SWITCHING, name, 0, t)));
    }

    private void minimumTimes(Status status, int t, int lastOutage) {
        Thermal thermal = in(t).thermal();
        Sum starts = recent(
                status.start(), Math.max(Math.min(t, lastOutage + 1), t + 1 - periodsIn(thermal.minimumUp())), t);
        Sum stops = recent(status.stop(), t + 1 - periodsIn(thermal.minimumDown()), t);
        layer.limit(starts.minus(status.on().get(t)).atMost(0, layer.label(MINIMUM_UP, name, 0, t)));
        layer.limit(stops.plus(status.on().get(t)).atMost(1, layer.label(MINIMUM_DOWN, name, 0, t)));
    }

    /** At least one. */
    private int periodsIn(long minutes) {
        return (int) Math.max(
                1,
                Math.min(
                        periods.size() + 1,
                        -Math.floorDiv(-minutes, periods.get(0).minutes())));
    }

    private static Sum recent(List<Sum> events, int from, int to) {
        Sum sum = new Sum();
        for (int t = Math.max(0, from); t <= to; t++) {
            sum.plus(events.get(t));
        }
        return sum;
    }

    /** Every start pays for the coldest kind, and a warmer kind gives back the difference. */
    private void startCost(Status status, int t) {
        List<Thermal.Start> kinds = in(t).thermal().starts();
        Sum start = status.start().get(t);
        Sum heat = new Sum();
        status.startHeat().add(heat);
        if (kinds.isEmpty() || start.isConstant() && start.constantPart() == 0) {
            return;
        }
        Thermal.Start coldest = kinds.get(kinds.size() - 1);
        layer.program().addCost(weight * coldest.cost(), start);
        heat.plus(coldest.heat(), start);
        Sum warmer = new Sum();
        for (int k = 0; k + 1 < kinds.size(); k++) {
            Sum stops = stopsBefore(
                    status,
                    t,
                    k == 0 ? 0 : kinds.get(k).after(),
                    kinds.get(k + 1).after());
            if (!stops.isConstant() || stops.constantPart() > 0) {
                Sum warm = layer.add(binary(WARM, k + 1, t)
                        .asDependent()
                        .costing(weight * (kinds.get(k).cost() - coldest.cost()), 0));
                layer.limit(warm.copy().minus(stops).atMost(0, layer.label(STILL_WARM, name, k + 1, t)));
                heat.plus(kinds.get(k).heat() - coldest.heat(), warm);
                warmer.plus(warm);
            }
        }
        layer.limit(warmer.minus(start).atMost(0, layer.label(ONE_KIND, name, 0, t)));
    }

    /** The stops that lie at least {@code least} and less than {@code most} minutes before a period. */
    private Sum stopsBefore(Status status, int t, long least, long most) {
        long step = periods.get(0).minutes();
        long sinceInitial = before.minutes() + t * step;
        Sum stops = Sum.constant(!before.on() && sinceInitial >= least && sinceInitial < most ? 1 : 0);
        for (int back = 1; back <= t && back * step < most; back++) {
            if (back * step >= Math.max(least, in(t).thermal().minimumDown())) {
                stops.plus(status.stop().get(t - back));
            }
        }
        return stops;
    }
}

package org.gridclear.generator;

import java.util.List;
import org.gridclear.generator.view.Grid;
import org.gridclear.generator.view.Thermal;
import org.gridclear.program.Family;
import org.gridclear.program.Label;
import org.gridclear.program.Sum;

/** One unit keeps to its range, its ramps, and its limits when it starts and stops, with its awards counted. */
final class UnitLimits {
    private static final Family CAPACITY = new Family(
            "capacity",
            "A unit's output and upward awards fit its capacity while it is on, and its limits when it starts and stops, in MW.");
    private static final Family MINIMUM = new Family(
            "minimumOutput", "A unit's output less its downward awards is at least its minimum while it is on, in MW.");
    private static final Family STARTING =
            new Family("startLimit", "In the period of a start a unit keeps to its start-up limit, in MW.");
    private static final Family STOPPING =
            new Family("stopLimit", "In the period before a stop a unit keeps to its shut-down limit, in MW.");
    private static final Family RAMP_UP =
            new Family("rampUp", "A unit's rise, with the ramp that its awards take up, fits its ramp, in MW.");
    private static final Family RAMP_DOWN =
            new Family("rampDown", "A unit's fall, with the ramp that its awards take up, fits its ramp, in MW.");
    private static final Family LANDING = new Family(
            "reachesStop", "A unit ends low enough to ramp down to a stop that is planned for later, in MW.");

    private final Layer layer;
    private final int index;
    private final Status status;
    private final List<Awards> awards;
    private final String name;

    private UnitLimits(Layer layer, int index, List<Awards> awards) {
        this.layer = layer;
        this.index = index;
        this.awards = awards;
        status = layer.statuses().get(index);
        name = in(0).name();
    }

    /** The awards are those of each period. */
    static void addTo(Layer layer, int index, List<Awards> awards) {
        UnitLimits limits = new UnitLimits(layer, index, awards);
        for (Slice slice : layer.slices()) {
            slice.set(Quantity.RAMP_EXCESS, index, layer.slack(limits.name, 0, slice.index()));
        }
        for (int t = 0; t < layer.slices().size(); t++) {
            limits.range(t);
            limits.ramps(t);
        }
        limits.landing();
    }

    private Grid.Dispatchable in(int t) {
        return layer.slices().get(t).grid().units().get(index);
    }

    private Sum output(int t) {
        return layer.slices().get(t).get(Quantity.POWER, index).copy();
    }

    private Sum excess(int t) {
        return layer.slices().get(t).get(Quantity.RAMP_EXCESS, index);
    }

    private Label label(Family family, int t) {
        return layer.label(family, name, 0, t);
    }

    private void range(int t) {
        Grid.Dispatchable unit = in(t);
        Sum on = status.on().get(t);
        Sum low = output(t).minus(awards.get(t).held(index, false));
        Sum high = output(t).plus(awards.get(t).held(index, true));
        // Only a unit that is never switched can lack a bound, so its status is a constant.
        double minimum = status.isSurelyOff(t) ? 0 : unit.minimum();
        double maximum = status.isSurelyOff(t) ? 0 : unit.maximum();
        if (Double.isFinite(minimum)) {
            layer.limit(low.plus(-minimum, on).atLeast(0, label(MINIMUM, t)));
        }
        if (Double.isInfinite(maximum)) {
            return;
        }
        high.plus(-maximum, on);
        Sum starting =
                lowered(maximum - unit.thermal().startLimit(), status.start().get(t));
        boolean last = t + 1 == layer.slices().size();
        Sum stopping = last
                ? new Sum()
                : lowered(maximum - unit.thermal().stopLimit(), status.stop().get(t + 1));
        // A unit that stays on for two periods cannot do both in one, so one tight row serves.
        boolean apart = status.decided()
                && unit.thermal().minimumUp() > layer.slices().get(t).period().minutes()
                && layer.task().rosters().get(index).outages().isEmpty();
        if (!layer.options().elastic() && (apart || isZero(starting) || isZero(stopping))) {
            layer.limit(high.plus(starting).plus(stopping).atMost(0, label(CAPACITY, t)));
            return;
        }
        if (layer.options().elastic()) {
            layer.limit(high.atMost(0, label(CAPACITY, t)));
        }
        layer.limit(high.copy().plus(starting).minus(excess(t)).atMost(0, label(STARTING, t)));
        if (!last) {
            layer.limit(high.plus(stopping).minus(excess(t + 1)).atMost(0, label(STOPPING, t)));
        }
    }

    private static Sum lowered(double by, Sum event) {
        return by > 0 ? new Sum().plus(by, event) : new Sum();
    }

    private static boolean isZero(Sum sum) {
        return sum.isConstant() && sum.constantPart() == 0;
    }

    private void ramps(int t) {
        double initial = layer.task().state().units().get(index).output();
        if (t == 0 && Double.isNaN(initial)) {
            return;
        }
        Grid.Dispatchable unit = in(t);
        Thermal thermal = unit.thermal();
        Sum rise = output(t).minus(t == 0 ? Sum.constant(initial) : output(t - 1));
        double lowest = t == 0
                ? Math.min(
                        unit.minimum(), layer.task().state().units().get(index).on() ? initial : unit.minimum())
                : in(t - 1).minimum();
        double highest = t == 0 ? Math.max(unit.maximum(), initial) : in(t - 1).maximum();
        double factor = awards.get(t).greatestRampFactor();
        double reach = factor * (Math.max(highest, unit.maximum()) - Math.min(lowest, unit.minimum()));
        double hours = layer.slices().get(t).period().hours();
        Sum start = status.start().get(t);
        Sum stop = status.stop().get(t);
        Sum staying = status.on().get(t).copy().minus(start);
        if (thermal.rampUp() * hours < reach) {
            Sum row = rise.copy()
                    .plus(awards.get(t).ramp(index, true))
                    .plus(-thermal.rampUp() * hours, staying)
                    .plus(-finite(Math.min(thermal.startLimit(), factor * unit.maximum())), start)
                    .plus(finite(lowest), stop);
            layer.limit(row.minus(excess(t)).atMost(0, label(RAMP_UP, t)));
        }
        double stopLimit = Math.min(highest, in(Math.max(0, t - 1)).thermal().stopLimit());
        if (thermal.rampDown() * hours < reach || t == 0 && stopLimit < initial) {
            Sum taken = awards.get(t).ramp(index, false);
            double fall = finite(Math.min(thermal.rampDown() * hours, reach));
            Sum row = taken.copy()
                    .minus(rise)
                    .plus(-fall, staying)
                    .plus(-finite(stopLimit), stop)
                    .plus(
                            taken.isConstant()
                                    ? finite(unit.minimum())
                                    : -fall - factor * Math.max(0, -finite(unit.minimum())),
                            start);
            layer.limit(row.minus(excess(t)).atMost(0, label(RAMP_DOWN, t)));
        }
    }

    private static double finite(double power) {
        return Double.isFinite(power) ? power : Math.copySign(Slice.UNLIMITED_SIZE, power);
    }

    private void landing() {
        int last = layer.slices().size() - 1;
        long end = layer.slices().get(last).period().end();
        long stop = layer.task().rosters().get(index).nextOutage(end);
        if (!status.decided()) {
            stop = Math.min(stop, layer.task().plan().next(false, index, end));
        }
        if (stop < layer.task().grids().span().end()) {
            Thermal thermal = in(last).thermal();
            double most = thermal.stopLimit() + (stop == end ? 0 : thermal.rampDown() * (stop - end) / 60);
            if (most < in(last).maximum()) {
                layer.limit(output(last).minus(layer.slack(name, 1, last)).atMost(most, label(LANDING, last)));
            }
        }
    }
}

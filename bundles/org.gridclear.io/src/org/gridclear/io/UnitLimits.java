package org.gridclear.io;

import org.eclipse.jdt.annotation.Nullable;
import org.gridclear.model.market.Expression;
import org.gridclear.model.market.Generator;

/**
 * What restricts how a thermal unit moves and switches, in MW and minutes. An infinite value is no limit.
 *
 * @param minimum its lowest output while on, in any period
 * @param capacity its highest output in any period
 * @param step the shortest period that the unit is cleared for
 */
public record UnitLimits(double minimum, double capacity, int step) {
    private static final double ROUNDING = 1e-9;

    /** The most that output changes in an hour, and the most output in the period of a start or before a stop. */
    public record Ramp(double hourly, double switching) {}

    /**
     * The state before the run.
     *
     * @param minutes for how long the unit has had its status
     */
    public record Initial(boolean on, long minutes, double output) {}

    /** Widened to an initial output that lies outside, because a ramp can bind on the way back. */
    public UnitLimits including(@Nullable Initial initial) {
        return initial == null || !initial.on()
                ? this
                : new UnitLimits(Math.min(minimum, initial.output()), Math.max(capacity, initial.output()), step);
    }

    /** Sets those that can bind. */
    public void setRamps(Generator unit, Ramp up, Ramp down) {
        unit.setRampUp(rate(up));
        unit.setRampDown(rate(down));
        unit.setStartLimit(switching(up));
        unit.setStopLimit(switching(down));
    }

    /** Sets the initial state, and those minimum times that can bind. */
    public void setTimes(Generator unit, long minimumUp, long minimumDown, @Nullable Initial initial) {
        if (minimumUp > step || initial != null && initial.on() && initial.minutes() < minimumUp) {
            unit.setMinimumUp(Quantities.duration(minimumUp));
        }
        if (minimumDown > step || initial != null && !initial.on() && initial.minutes() < minimumDown) {
            unit.setMinimumDown(Quantities.duration(minimumDown));
        }
        if (initial != null && initial.on()) {
            unit.setInitiallyOn(Quantities.duration(initial.minutes()));
            unit.setInitialOutput(Quantities.of(initial.output(), "MW"));
        } else if (initial != null) {
            unit.setInitiallyOff(Quantities.duration(initial.minutes()));
        }
    }

    private @Nullable Expression rate(Ramp ramp) {
        return binds(ramp) ? Quantities.of(ramp.hourly(), "MW/h") : null;
    }

    // An absent limit stands for an hour's ramp, so it is stated wherever the ramp is.
    private @Nullable Expression switching(Ramp ramp) {
        return binds(ramp) || ramp.switching() < capacity - ROUNDING
                ? Quantities.of(Math.min(capacity, ramp.switching()), "MW")
                : null;
    }

    private boolean binds(Ramp ramp) {
        return ramp.hourly() * step / 60 < capacity - minimum - ROUNDING;
    }
}

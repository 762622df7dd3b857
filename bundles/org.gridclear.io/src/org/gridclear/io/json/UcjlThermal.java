package org.gridclear.io.json;

import java.util.Arrays;
import java.util.List;
import org.eclipse.jdt.annotation.Nullable;
import org.gridclear.io.Costs;
import org.gridclear.io.Draft;
import org.gridclear.io.Quantities;
import org.gridclear.io.Remark;
import org.gridclear.io.UnitLimits;
import org.gridclear.io.UnitLimits.Initial;
import org.gridclear.io.UnitLimits.Ramp;
import org.gridclear.model.market.Generator;
import org.gridclear.model.source.BadInputException;

/** Maps a thermal unit of UnitCommitment.jl. */
final class UcjlThermal {
    private static final double NO_LIMIT = Double.POSITIVE_INFINITY;
    private static final double ROUNDING = 1e-6;
    private static final double IDLE_MW = 1e-3;
    private static final String STATUS = "Initial status (h)";
    private static final String POWER = "Initial power (MW)";
    private static final Remark NO_INITIAL_STATE = Remark.note(
            "ucjl-no-initial-state", "a unit without initial status and power starts in any status, at no cost");
    private static final Remark START_LIMIT = Remark.warning(
            "ucjl-repaired", "a start-up limit below the minimum output is raised to it, as in UnitCommitment.jl");
    private static final Remark START_ORDER = Remark.warning(
            "ucjl-repaired",
            "a start-up delay that does not rise, or a start-up cost that falls, is raised, as in UnitCommitment.jl");
    private static final Remark FIRST_DELAY = Remark.warning(
            "ucjl-first-delay",
            "the first start-up delay is above the minimum downtime, which the format forbids; an earlier start has the first cost here, and the last in UnitCommitment.jl");
    private static final Remark CANNOT_STOP = Remark.warning(
            "ucjl-cannot-stop",
            "a unit whose shut-down limit is below its minimum output cannot stop, so its minimum uptime is made to last to the end");

    private final Node node;
    private final Generator unit;
    private final Draft draft;
    private final Steps steps;
    private final UcjlCurve curve;
    private final double minimum;
    private final double highestMinimum;

    UcjlThermal(Node node, Generator unit, Draft draft, Steps steps) throws BadInputException {
        this.node = node;
        this.unit = unit;
        this.draft = draft;
        this.steps = steps;
        curve = UcjlCurve.of(node, steps);
        minimum = Arrays.stream(curve.minimum()).min().orElseThrow();
        highestMinimum = Arrays.stream(curve.minimum()).max().orElseThrow();
    }

    /**
     * @param rampsFromMinimum whether ramps also bind in a start and a stop, counted from the minimum output, as in
     *     the default formulation of UnitCommitment.jl
     */
    void map(boolean rampsFromMinimum) throws BadInputException {
        for (String field : List.of("Maximum daily energy (MWh)", "Maximum daily starts")) {
            if (node.has(field)) {
                throw node.get(field)
                        .fault("is no part of the format, and would not hold; remove it", "ucjl-unsupported");
            }
        }
        curve.setOn(unit);
        if (unit.getCost() != null) {
            draft.place(unit.getCost(), node.get("Production cost curve ($)").position());
        }
        long minimumUp = minutes("Minimum uptime (h)");
        long minimumDown = minutes("Minimum downtime (h)");
        startups(minimumDown);
        status();

        Initial initial = initial();
        double capacity = Arrays.stream(curve.capacity()).max().orElseThrow();
        UnitLimits limits = new UnitLimits(minimum, capacity, steps.minutes()).including(initial);
        double start = node.number("Startup limit (MW)", NO_LIMIT);
        double stop = node.number("Shutdown limit (MW)", NO_LIMIT);
        if (start < highestMinimum - ROUNDING) {
            start = highestMinimum;
            count(START_LIMIT);
        }
        if (stop < minimum - ROUNDING) {
            stop = minimum;
            minimumUp = steps.horizon() + (initial != null && initial.on() ? initial.minutes() : 0);
            count(CANNOT_STOP);
        }
        boolean fromMinimum = rampsFromMinimum && minimum == highestMinimum;
        Ramp up = ramp("Ramp up limit (MW)", start, fromMinimum);
        limits.setRamps(unit, up, ramp("Ramp down limit (MW)", stop, fromMinimum));
        limits.setTimes(unit, minimumUp, minimumDown, initial);
        if (initial != null && !initial.on() && up.switching() < Math.min(start, capacity) - ROUNDING) {
            // That formulation has no ramp into the first step for a unit that was off.
            double[] startLimits = new double[steps.count()];
            Arrays.fill(startLimits, up.switching());
            startLimits[0] = Math.min(start, capacity);
            unit.setStartLimit(steps.series(startLimits, "MW"));
        }
    }

    private Ramp ramp(String field, double switching, boolean fromMinimum) throws BadInputException {
        double perStep = node.number(field, NO_LIMIT);
        return new Ramp(
                steps.hourly(perStep),
                fromMinimum ? Math.min(switching, Quantities.tidy(minimum + perStep)) : switching);
    }

    private @Nullable Initial initial() throws BadInputException {
        if (!node.has(STATUS) && !node.has(POWER)) {
            count(NO_INITIAL_STATE);
            return null;
        }
        double hours = node.get(STATUS).number();
        double output = node.get(POWER).number();
        if (hours == 0) {
            throw node.get(STATUS)
                    .fault("must be above 0 for a unit that is on, or below 0 for one that is off", "json-value");
        }
        if (hours < 0 && output > IDLE_MW) {
            throw node.get(POWER).fault("must be 0, because the initial status is off", "json-value");
        }
        return new Initial(hours > 0, Math.round(60 * Math.abs(hours)), output);
    }

    private void startups(long minimumDown) throws BadInputException {
        if (!node.has("Startup costs ($)")) {
            node.find("Startup delays (h)");
            return;
        }
        List<Node> costs = node.get("Startup costs ($)").items();
        List<Node> delays = node.list("Startup delays (h)");
        int count = node.has("Startup delays (h)") ? delays.size() : 1;
        if (costs.size() != count) {
            throw node.get("Startup costs ($)")
                    .fault("has " + costs.size() + " values, but needs one for each delay: " + count, "json-value");
        }
        long delay = -steps.minutes();
        double cost = Double.NEGATIVE_INFINITY;
        boolean repaired = false;
        for (int i = 0; i < count; i++) {
            long stated = delays.isEmpty() ? 60 : minutes(delays.get(i));
            repaired |= stated <= delay || costs.get(i).number() < cost;
            delay = stated <= delay ? delay + steps.minutes() : stated;
            cost = Math.max(cost, costs.get(i).number());
            Costs.addStartup(unit, delay, cost, 0);
        }
        if (repaired) {
            count(START_ORDER);
        }
        if (unit.getStartups().size() > 1 && minutes(delays.get(0)) > Math.max(minimumDown, steps.minutes())) {
            count(FIRST_DELAY);
        }
        Costs.dropFreeStartup(unit);
    }

    private void status() throws BadInputException {
        boolean[] on = new boolean[steps.count()];
        boolean[] off = new boolean[steps.count()];
        if (node.has("Must run?")) {
            List<Node> flags = node.get("Must run?").periods(steps.count());
            for (int t = 0; t < on.length; t++) {
                on[t] = flags.get(t).flag();
            }
        }
        if (node.has("Commitment status")) {
            List<Node> flags = node.get("Commitment status").periods(steps.count());
            for (int t = 0; t < on.length; t++) {
                Node flag = flags.get(t);
                off[t] = !flag.isNull() && !flag.flag();
                if (on[t] && off[t]) {
                    throw flag.fault("is false, but \"Must run?\" is true; change one of the two", "json-value");
                }
                on[t] |= !flag.isNull() && flag.flag();
            }
        }
        unit.getMustRun().addAll(steps.spells(on));
        unit.getOutages().addAll(steps.spells(off));
    }

    private long minutes(String field) throws BadInputException {
        return node.has(field) ? minutes(node.get(field)) : 60;
    }

    private static long minutes(Node hours) throws BadInputException {
        if (hours.number() < 0) {
            throw hours.fault("must not be negative", "json-value");
        }
        return Math.round(60 * hours.number());
    }

    private void count(Remark remark) {
        draft.findings().count(remark, node.position(), "unit");
    }
}

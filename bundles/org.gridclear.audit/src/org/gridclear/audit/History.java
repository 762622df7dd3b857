package org.gridclear.audit;

import java.util.Arrays;
import org.gridclear.model.market.Generator;
import org.gridclear.model.quantity.Evaluator;

/**
 * The state from which a period starts, for each participant.
 *
 * @param held the minutes for which a unit has been on or off; NaN where its first status is free
 * @param output NaN where it is not known
 * @param stopLimit that of the period just ended
 * @param level that of a store
 */
record History(boolean[] on, double[] held, double[] output, double[] stopLimit, double[] level) {
    private static final double LONG = Double.POSITIVE_INFINITY;

    private static History blank(int size) {
        return new History(new boolean[size], new double[size], new double[size], new double[size], new double[size]);
    }

    static History initial(Snapshot first) {
        History history = blank(first.parties().size());
        Arrays.fill(history.held, Double.NaN);
        Arrays.fill(history.output, Double.NaN);
        for (Party party : first.parties()) {
            if (party instanceof Party.Storage store) {
                history.level[party.index()] =
                        first.values().value(store.element().getInitial(), store.minimum());
            } else if (party.element() instanceof Generator generator) {
                history.begin(party.index(), generator, first.values());
            }
        }
        return history;
    }

    /** The same levels, and no unit's past. */
    History unknown() {
        History history = blank(on.length);
        Arrays.fill(history.held, Double.NaN);
        Arrays.fill(history.output, Double.NaN);
        System.arraycopy(level, 0, history.level, 0, level.length);
        return history;
    }

    private void begin(int unit, Generator generator, Evaluator values) {
        output[unit] = values.value(generator.getInitialOutput(), Double.NaN);
        if (generator.getInitiallyOn() != null) {
            on[unit] = true;
            held[unit] = values.minutes(generator.getInitiallyOn(), 0);
        } else if (generator.getInitiallyOff() != null) {
            held[unit] = values.minutes(generator.getInitiallyOff(), 0);
        } else if (generator.getInitialOutput() != null) {
            on[unit] = output[unit] != 0;
            held[unit] = LONG;
        }
    }

    /** The same, with each cyclic store at the level that it has in the last slice of the run. */
    History closedBy(Slice last) {
        double[] levels = level.clone();
        for (Party party : last.parties()) {
            if (party instanceof Party.Storage store && store.element().isCyclic()) {
                levels[party.index()] = last.level(store);
            }
        }
        return new History(on, held, output, stopLimit, levels);
    }

    /** The state at the end of a slice that starts from this one. */
    History after(Slice slice) {
        History next = blank(on.length);
        boolean dispatches = slice.rules().dispatches();
        for (Party party : slice.parties()) {
            int i = party.index();
            if (party instanceof Unit unit) {
                next.on[i] = slice.isOn(unit);
                double before = Double.isNaN(held[i]) ? LONG : next.on[i] == on[i] ? held[i] : 0;
                next.held[i] = before + slice.period().minutes();
                next.output[i] = dispatches ? slice.power(unit) : Double.NaN;
                next.stopLimit[i] = unit.pace().stop();
            } else if (dispatches && party instanceof Party.Storage store) {
                next.level[i] = slice.level(store);
            }
        }
        return next;
    }

    boolean wasOn(Unit unit) {
        return on[unit.index()];
    }

    boolean wasOff(Unit unit) {
        return !on[unit.index()] && !Double.isNaN(held[unit.index()]);
    }

    double held(Unit unit) {
        return held[unit.index()];
    }
}

package org.gridclear.generator.view;

import java.util.Collections;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.gridclear.model.market.Generator;
import org.gridclear.model.market.Participant;
import org.gridclear.model.quantity.Evaluator;

/** Where the system stands at one time: all that ties a clearing to the past. */
public record State(List<Standing> units, double[] levels) {
    /**
     * Where one unit stands.
     *
     * @param known false before the first period of a unit without an initial state
     * @param minutes how long it has been on, or off
     * @param output NaN if it is not known
     */
    public record Standing(boolean known, boolean on, long minutes, double output) {
        public Standing after(int elapsed, boolean nowOn, double nowOutput) {
            return new Standing(
                    true, nowOn, !known ? Roster.LONG : nowOn == on ? minutes + elapsed : elapsed, nowOutput);
        }

        public boolean starts(boolean nowOn) {
            return known && !on && nowOn;
        }
    }

    public static State initial(Grid grid, Evaluator values) {
        return new State(
                grid.units().stream()
                        .map(unit -> initial(unit.element(), values))
                        .toList(),
                grid.stores().stream()
                        .mapToDouble(store -> values.value(store.element().getInitial(), store.minimum()))
                        .toArray());
    }

    private static Standing initial(Participant unit, Evaluator values) {
        if (unit instanceof Generator generator) {
            double output = values.value(generator.getInitialOutput(), Double.NaN);
            if (generator.getInitiallyOff() != null || generator.getInitiallyOn() == null && output == 0) {
                return new Standing(
                        true,
                        false,
                        Math.min(Roster.LONG, values.minutes(generator.getInitiallyOff(), Roster.LONG)),
                        0);
            }
            if (generator.getInitiallyOn() != null || !Double.isNaN(output)) {
                return new Standing(
                        true,
                        true,
                        Math.min(Roster.LONG, values.minutes(generator.getInitiallyOn(), Roster.LONG)),
                        output);
            }
        }
        return new Standing(false, true, Roster.LONG, Double.NaN);
    }

    /** The same levels, with units that may start in any status and at any output. */
    public State withoutPast() {
        return new State(Collections.nCopies(units.size(), new Standing(false, true, Roster.LONG, Double.NaN)), levels);
    }

    /** The state one period on. The functions take the number of a participant. */
    public State after(
            Grid grid, int minutes, IntToDoubleFunction on, IntToDoubleFunction power, IntToDoubleFunction level) {
        return new State(
                IntStream.range(0, units.size())
                        .mapToObj(u -> units.get(u).after(minutes, on.applyAsDouble(u) > 0.5, power.applyAsDouble(u)))
                        .toList(),
                IntStream.range(grid.firstStore(), grid.firstLoad())
                        .mapToDouble(level)
                        .toArray());
    }
}

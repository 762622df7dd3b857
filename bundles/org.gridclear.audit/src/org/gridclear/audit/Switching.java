package org.gridclear.audit;

import java.util.List;
import org.eclipse.jdt.annotation.Nullable;
import org.gridclear.model.market.Consumer;
import org.gridclear.model.market.Expression;
import org.gridclear.model.market.Generator;
import org.gridclear.model.market.Participant;
import org.gridclear.model.market.PiecewiseCost;
import org.gridclear.model.market.Spell;
import org.gridclear.model.quantity.Evaluator;
import org.gridclear.model.structure.StageRules;
import org.gridclear.model.time.Period;
import org.gridclear.model.time.Span;

/**
 * The rules for switching a generator or consumer, which hold for the whole run. Times are in minutes.
 *
 * @param varies whether a series enters any of its quantities
 */
record Switching(
        Ability ability,
        boolean fast,
        boolean varies,
        long minimumUp,
        long minimumDown,
        Spells mustRun,
        Spells outages) {

    /** Whether it can be switched. That is in doubt where it turns on a series or on a quantity stated as zero. */
    enum Ability {
        NONE,
        DOUBTFUL,
        CERTAIN
    }

    /** Stretches of time, widened to whole periods of the study's step. */
    record Spells(long[] from, long[] to, int step) {
        /** Far beyond any run, and safe to calculate with. */
        private static final long FAR = Long.MAX_VALUE / 4;

        static Spells of(List<Spell> spells, SystemView system) {
            Span span = system.span();
            long shift = span.calendar().origin() - span.start();
            long[] from = new long[spells.size()];
            long[] to = new long[spells.size()];
            for (int i = 0; i < from.length; i++) {
                long first = minutes(spells.get(i).getFrom(), -FAR, system) + shift;
                long last = minutes(spells.get(i).getTo(), FAR, system) + shift;
                from[i] = span.start() + Math.floorDiv(first, span.step()) * span.step();
                to[i] = span.start() - Math.floorDiv(-last, span.step()) * span.step();
            }
            return new Spells(from, to, span.step());
        }

        private static long minutes(@Nullable Expression time, long ifAbsent, SystemView system) {
            return Math.max(-FAR, Math.min(FAR, system.values().minutes(time, ifAbsent)));
        }

        boolean touch(Period period) {
            return overlap(period.start(), period.end());
        }

        boolean cover(Period period) {
            for (long time = period.start(); time < period.end(); time += step) {
                if (!overlap(time, time + 1)) {
                    return false;
                }
            }
            return overlap(period.end() - 1, period.end());
        }

        private boolean overlap(long start, long end) {
            for (int i = 0; i < from.length; i++) {
                if (from[i] < end && to[i] > start) {
                    return true;
                }
            }
            return false;
        }
    }

    static Switching of(Participant participant, boolean varies, SystemView system) {
        Evaluator values = system.values();
        if (participant instanceof Generator unit) {
            return new Switching(
                    ability(unit, varies, system),
                    unit.isFast(),
                    varies,
                    values.minutes(unit.getMinimumUp(), 0),
                    values.minutes(unit.getMinimumDown(), 0),
                    Spells.of(unit.getMustRun(), system),
                    Spells.of(unit.getOutages(), system));
        }
        Expression minimum = ((Consumer) participant).getMinimum();
        Ability ability = varies && minimum != null
                ? Ability.DOUBTFUL
                : values.value(minimum, 0) > 0 ? Ability.CERTAIN : Ability.NONE;
        Spells none = Spells.of(List.of(), system);
        return new Switching(ability, false, varies, 0, 0, none, none);
    }

    private static Ability ability(Generator unit, boolean varies, SystemView system) {
        Evaluator values = system.values();
        double minimum = values.value(unit.getMinimum(), 0);
        if (Double.isInfinite(minimum) || Double.isInfinite(values.value(unit.getCapacity(), 0))) {
            return Ability.NONE;
        }
        Burner burner = Burner.of(unit, system.element(), values);
        double idle = values.value(unit.getNoLoad(), 0)
                + burner.noLoadHeat() * burner.heatPrice()
                + Curve.of(unit.getCost(), values).cost(0);
        if (!unit.getStartups().isEmpty()
                || values.minutes(unit.getMinimumUp(), 0) > 0
                || values.minutes(unit.getMinimumDown(), 0) > 0
                || Double.isFinite(values.value(unit.getStartLimit(), Double.POSITIVE_INFINITY))
                || Double.isFinite(values.value(unit.getStopLimit(), Double.POSITIVE_INFINITY))
                || (!varies && (minimum > 0 || Math.abs(idle) > Measure.MONEY.tolerance(0)))) {
            return Ability.CERTAIN;
        }
        boolean stated = unit.getMinimumUp() != null
                || unit.getMinimumDown() != null
                || unit.getStartLimit() != null
                || unit.getStopLimit() != null
                || unit.getNoLoad() != null
                || unit.getNoLoadHeat() != null
                || unit.getCost() instanceof PiecewiseCost
                || (varies && (unit.getMinimum() != null || unit.getCost() != null));
        return stated || idle != 0 ? Ability.DOUBTFUL : Ability.NONE;
    }

    boolean isDecidedBy(StageRules stage) {
        return ability != Ability.NONE && stage.commits(fast);
    }
}

package org.gridclear.generator.view;

import java.util.ArrayList;
import java.util.List;
import org.gridclear.model.market.Generator;
import org.gridclear.model.market.Spell;
import org.gridclear.model.quantity.Evaluator;
import org.gridclear.model.time.Period;
import org.gridclear.model.time.Span;

/**
 * Whether one unit can be switched in a run, and when it must be on or off.
 *
 * @param mustRun the stretches in which it must be on
 */
public record Roster(boolean switchable, boolean fast, List<Stretch> mustRun, List<Stretch> outages) {
    /** So long that no minimum time or start-up category reaches it, and short enough to add to. */
    static final long LONG = 1L << 40;

    /** From one time up to another. */
    public record Stretch(long from, long to) {
        private boolean overlaps(Period period) {
            return from < period.end() && to > period.start();
        }
    }

    /** For each unit of the grid. */
    public static List<Roster> of(Grids grids, Evaluator values) {
        Evaluator dated = values.on(grids.span().calendar());
        List<Roster> rosters = new ArrayList<>();
        for (Grid.Dispatchable unit : grids.first().units()) {
            boolean switchable = isEverSwitchable(grids, rosters.size());
            rosters.add(
                    unit.element() instanceof Generator generator
                            ? new Roster(
                                    switchable,
                                    generator.isFast(),
                                    stretches(generator.getMustRun(), grids.span(), dated),
                                    stretches(generator.getOutages(), grids.span(), dated))
                            : new Roster(switchable, false, List.of(), List.of()));
        }
        return rosters;
    }

    private static boolean isEverSwitchable(Grids grids, int u) {
        Span span = grids.span();
        Grid.Dispatchable first = grids.first().units().get(u);
        boolean switchable = isSwitchable(first);
        for (long time = span.start();
                !switchable && grids.varies(first.element()) && time + span.step() <= span.end();
                time += span.step()) {
            switchable =
                    isSwitchable(grids.at(new Period(time, span.step())).units().get(u));
            grids.forget();
        }
        return switchable;
    }

    private static boolean isSwitchable(Grid.Dispatchable unit) {
        if (!(unit.element() instanceof Generator generator)) {
            return unit.maximum() < 0;
        }
        Thermal thermal = unit.thermal();
        return Double.isFinite(unit.maximum() - unit.minimum())
                && (unit.minimum() > 0
                        || unit.cost().at(0) != 0
                        || !thermal.starts().isEmpty()
                        || thermal.minimumUp() > 0
                        || thermal.minimumDown() > 0
                        || generator.getStartLimit() != null
                        || generator.getStopLimit() != null);
    }

    /** Widened to whole periods of the study's step. */
    private static List<Stretch> stretches(List<Spell> spells, Span span, Evaluator values) {
        long offset = span.calendar().origin() - span.start();
        List<Stretch> stretches = new ArrayList<>();
        for (Spell spell : spells) {
            long from = Math.max(-LONG, values.minutes(spell.getFrom(), -LONG)) + offset;
            long to = Math.min(LONG, values.minutes(spell.getTo(), LONG)) + offset;
            stretches.add(new Stretch(
                    span.start() + Math.floorDiv(from, span.step()) * span.step(),
                    span.start() - Math.floorDiv(-to, span.step()) * span.step()));
        }
        return stretches;
    }

    public boolean isOut(Period period) {
        return !outages.isEmpty() && outages.stream().anyMatch(outage -> outage.overlaps(period));
    }

    public boolean mustRun(Period period) {
        return !mustRun.isEmpty() && mustRun.stream().anyMatch(stretch -> stretch.overlaps(period));
    }

    /** The start of the first outage at or after a time, or the greatest long. */
    public long nextOutage(long time) {
        long next = Long.MAX_VALUE;
        for (Stretch outage : outages) {
            next = outage.from() >= time ? Math.min(next, outage.from()) : next;
        }
        return next;
    }

    /** The first time, at or after the one given, at which it must run; or the greatest long. */
    public long nextMustRun(long time) {
        return mustRun.stream()
                .filter(stretch -> stretch.to() > time)
                .mapToLong(stretch -> Math.max(time, stretch.from()))
                .min()
                .orElse(Long.MAX_VALUE);
    }
}

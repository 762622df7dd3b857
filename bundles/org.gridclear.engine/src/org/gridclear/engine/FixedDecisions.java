package org.gridclear.engine;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.gridclear.audit.Auditor;
import org.gridclear.audit.Trial;
import org.gridclear.generator.view.Conditions;
import org.gridclear.generator.view.Grid;
import org.gridclear.generator.view.Situation;
import org.gridclear.generator.view.State;
import org.gridclear.model.market.Cycle;
import org.gridclear.model.market.MarketFactory;
import org.gridclear.model.market.Participant;
import org.gridclear.model.market.Run;
import org.gridclear.model.time.Period;

/**
 * What was cleared at the start of a stretch before any outcome was known, held fixed so that outcomes can be tried
 * against it. Safe for use by several threads.
 *
 * @param seen the scenarios that the clearings were made for, and that later ones see too
 */
record FixedDecisions(Stretch stretch, Clearer clearer, List<Situation> seen, List<Cleared> clearings) {
    /** Beyond so many cycles, the grids of a stretch are not kept from one outcome to the next. */
    private static final int FEW_CYCLES = 31;

    /** Those that the design takes if it sees other scenarios. Throws {@link NoSolution} if there are none. */
    static FixedDecisions seeing(List<Situation> scenarios, Stretch stretch, Clearer clearer) {
        Setup setup = stretch.setup();
        CycleClearing clearing = new CycleClearing(setup, clearer, setup.cycle(stretch.first()), scenarios, null);
        return new FixedDecisions(stretch, clearer, scenarios, clearing.ahead(stretch.state()));
    }

    /**
     * Clears, settles and audits the rest of the stretch in one outcome.
     *
     * @return a run with the cost, metrics, accounts and objections of the stretch, or with the reason why it has none
     */
    Run meet(Situation outcome) {
        return clearer.phases().settling().time(() -> tried(outcome));
    }

    private Run tried(Situation outcome) {
        Map<Period, Conditions> known = new HashMap<>();
        Function<Period, Conditions> course = period -> known.computeIfAbsent(period, outcome::in);
        Setup setup = stretch.setup().meeting(new Situation(null, 1, course));
        Run trial = MarketFactory.eINSTANCE.createRun();
        Period whole = stretch.period();
        Auditor auditor = stretch.auditor()
                .branch(
                        trial,
                        new Trial(
                                (who, period) -> period.start() < whole.start()
                                        ? Double.NaN
                                        : powerOf(who, course.apply(period)),
                                seen.equals(stretch.scenarios()),
                                whole.end() - setup.span().start()));
        try (Workers inOrder = new Workers(1)) {
            int last = stretch.last();
            Totals totals = new Totals(setup);
            List<State> states = List.of(stretch.state());
            for (int number = stretch.first(); number <= last; number++) {
                List<Cleared> fixed = number == stretch.first() ? clearings : List.of();
                Cycle cycle = Cycles.settle(
                        setup,
                        number,
                        stretch.forecasts(),
                        new CycleClearing(setup, clearer, setup.cycle(number), seen, null)
                                .clear(states, fixed, inOrder));
                trial.getObjections().addAll(clearer.phases().auditing().time(() -> auditor.check(cycle)));
                trial.setGap(Math.max(trial.getGap(), cycle.getGap()));
                totals.add(cycle, states);
                states = Cycles.statesAfter(setup, cycle, states);
                if (last - stretch.first() >= FEW_CYCLES) {
                    setup.grids().forget();
                }
            }
            totals.writeTo(trial);
            trial.getObjections().addAll(auditor.finish());
        } catch (NoSolution e) {
            trial.setStatus(e.status());
            trial.setMessage(e.getMessage());
        }
        return trial;
    }

    private double powerOf(Participant participant, Conditions conditions) {
        Grid grid = stretch.setup().grids().first();
        int party = stretch.setup().grids().numberOf(participant);
        return party < grid.firstLoad()
                ? conditions.available()[party - grid.firstPlant()]
                : conditions.demand()[party - grid.firstLoad()];
    }
}

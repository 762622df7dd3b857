package org.gridclear.engine;

import java.util.List;
import java.util.Optional;
import org.gridclear.generator.view.Grid;
import org.gridclear.model.market.Information;
import org.gridclear.model.market.Run;
import org.gridclear.model.market.Study;
import org.gridclear.model.market.Valuation;
import org.gridclear.model.structure.StageRules;

/** What a study asks of a run beyond its own outcomes: a score, and the value of information. */
final class Appraisal {
    /** Unasked, information is valued up to this product of scenarios, periods, and buses and participants. */
    private static final long SMALL = 50_000;

    private final Setup setup;
    private final Clearer clearer;
    private final Trials trials;
    private final Optional<Scoring> scoring;
    private final Optional<InformationValue> information;
    private final Stopwatch stopwatch = new Stopwatch();

    Appraisal(Setup setup, Clearer clearer, Trials trials) {
        this.setup = setup;
        this.clearer = clearer;
        this.trials = trials;
        boolean meetsOutcomes = setup.stages().stream().anyMatch(StageRules::isPerScenario);
        scoring = asksForScore() && meetsOutcomes ? Optional.of(new Scoring(setup, trials)) : Optional.empty();
        information = valuesInformation() ? Optional.of(new InformationValue(trials)) : Optional.empty();
    }

    private boolean asksForScore() {
        Study study = setup.job().study();
        return study.getSamples() != null || study.getHeldBack() != null;
    }

    private boolean valuesInformation() {
        Valuation asked = setup.job().study().getValuation();
        if (asked == Valuation.NEVER
                || setup.job().study().getStrategy() != null
                || setup.stages().stream().noneMatch(stage -> stage.sees() == Information.SCENARIOS)) {
            return false;
        }
        Grid grid = setup.grids().first();
        long size = setup.span().minutes()
                / setup.timings().get(setup.timings().size() - 1).step()
                * setup.outlook().listed().size()
                * (grid.partyCount() + grid.topology().buses().size());
        return asked == Valuation.ALWAYS
                || setup.outlook().realisesScenarios() && setup.cycleCount() == 1 && size <= SMALL;
    }

    /** Whether a stretch that is to be appraised starts with a cycle. */
    boolean startsAt(int cycle) {
        return (scoring.isPresent() || information.isPresent())
                && (cycle == 1 || !setup.outlook().realisesScenarios());
    }

    /** The clearings are those that the run made at the start of the stretch, before any outcome was known. */
    void add(Stretch stretch, List<Cleared> clearings) {
        FixedDecisions own = new FixedDecisions(stretch, clearer, stretch.scenarios(), clearings);
        trials.restOn(own);
        stopwatch.time(() -> {
            scoring.ifPresent(each -> each.add(own));
            information.ifPresent(each -> each.add(own));
            return own;
        });
        if (stretch.last() == setup.cycleCount()) {
            trials.finish();
        }
    }

    /** Completes a run that has its totals, and returns what the auditor objects to in the outcomes tried. */
    List<String> writeTo(Run run) {
        scoring.ifPresent(each -> each.writeTo(run));
        information.ifPresent(each -> each.writeTo(run));
        if (asksForScore() && scoring.isEmpty()) {
            run.getNotes().add("it is not scored, because none of its stages sees what turns out");
        }
        if (startsAt(1)) {
            run.getSeconds().add(Totals.figure("score", stopwatch.seconds()));
        }
        return trials.objections();
    }
}

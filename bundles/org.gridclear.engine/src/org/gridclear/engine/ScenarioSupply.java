package org.gridclear.engine;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;
import org.gridclear.model.market.Centre;
import org.gridclear.model.market.Course;
import org.gridclear.model.market.Participant;
import org.gridclear.model.market.ScenarioSet;
import org.gridclear.model.market.ScenarioSource;
import org.gridclear.model.structure.SetParts;
import org.gridclear.model.structure.StageRules;
import org.gridclear.model.time.Period;
import org.gridclear.model.time.SourceHistory.Window;
import org.gridclear.scenarios.PathSet;

/** The scenarios that the stages of each cycle see: those of the whole run, or a set made for the cycle. */
final class ScenarioSupply {
    private final Setup setup;
    private final @Nullable SetMaker maker;

    private @Nullable MadeSet latest;

    ScenarioSupply(Setup setup) {
        this.setup = setup;
        ScenarioSet set = setup.job().study().getScenarios();
        if (set == null || !isMadeForEachCycle(set)) {
            maker = null;
            return;
        }
        maker = new SetMaker(set, setup.span(), setup.job().values());
    }

    private boolean isMadeForEachCycle(ScenarioSet set) {
        return SetParts.isMade(set)
                && SetParts.hasActuals(set.getSystem())
                && (setup.stages().stream().anyMatch(StageRules::weighsScenarios)
                        || SetParts.participants(set).stream().anyMatch(each -> SetParts.expected(each) == null));
    }

    /** Whether no cycle depends on those before it, and several threads may ask for the setups of different ones. */
    boolean leavesCyclesIndependent() {
        return maker == null && setup.memory() == Memory.NONE;
    }

    /** The set that is made for a cycle, or for the whole run. */
    Optional<MadeSet> made(Period cycle) {
        SetMaker each = maker;
        if (each == null) {
            return setup.made();
        }
        Window periods =
                SetParts.horizon(setup.job().study().getScenarios(), setup.span(), setup.timings(), cycle.start());
        MadeSet made = latest;
        if (made == null || !made.periods().equals(periods)) {
            made = each.make(periods);
            latest = made;
        }
        return Optional.of(made);
    }

    /** The setup whose outlook lists the scenarios of a cycle. */
    Setup in(Period cycle) {
        if (maker == null) {
            return setup;
        }
        return under(setup, setup.job().study().getScenarios(), made(cycle).orElseThrow());
    }

    /** The setup whose outlook lists what was made of a set. */
    static Setup under(Setup setup, ScenarioSet set, MadeSet made) {
        if (!SetParts.hasActuals(set.getSystem())) {
            return setup.under(made);
        }
        Map<Participant, Centre> centres = new HashMap<>();
        for (ScenarioSource source : SetParts.sources(set)) {
            if (SetParts.drawsErrors(source)) {
                centres.putIfAbsent(source.getParticipant(), ((ScenarioSet) source.eContainer()).getCentre());
            }
        }
        return setup.under(
                made,
                (scenario, place, period) ->
                        made.power(scenario, place, period) + detail(setup, centres, made, place, period));
    }

    /** Errors are drawn at the study's step. A stage with a shorter one still sees their centre move within it. */
    private static double detail(
            Setup setup, Map<Participant, Centre> centres, MadeSet made, int place, Period period) {
        Participant participant = made.participants().get(place);
        Window periods = made.periods();
        if (period.minutes() >= periods.step() || !centres.containsKey(participant)) {
            return 0;
        }
        Profile profile = new Profile(participant, setup.span(), setup.job().values());
        Period whole = periods.period((int) ((period.start() - periods.from()) / periods.step()));
        return profile.centre(centres.get(participant), period) - profile.centre(centres.get(participant), whole);
    }

    /** The mean of a cycle's own set, for each plant that has no forecast but that. */
    List<Course> forecasts(Period cycle) {
        if (maker == null) {
            return List.of();
        }
        MadeSet made = made(cycle).orElseThrow();
        return made.participants().stream()
                .filter(participant -> SetParts.expected(participant) == null)
                .map(plant -> SetRecord.course(
                        plant, PathSet.of(made.part(made.scenarios(), plant).mean())))
                .toList();
    }
}

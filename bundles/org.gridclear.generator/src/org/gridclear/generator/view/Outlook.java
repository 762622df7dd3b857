package org.gridclear.generator.view;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.eclipse.jdt.annotation.Nullable;
import org.gridclear.model.market.Expression;
import org.gridclear.model.market.Participant;
import org.gridclear.model.market.RenewableCap;
import org.gridclear.model.market.Scenario;
import org.gridclear.model.market.ScenarioSet;
import org.gridclear.model.quantity.Evaluator;
import org.gridclear.model.structure.StageRules;
import org.gridclear.model.time.Period;

/** What a grid is expected to meet, what it may meet, and what it does meet. Safe for use by several threads. */
public final class Outlook {
    /** The values of scenarios that were made, not listed. */
    public interface Paths {
        /** The MW of the participant with this place among those named, before they are cut to a plant's limits. */
        double power(int scenario, int place, Period period);
    }

    /** The MW of a named participant in a scenario. The whole is its capacity or demand. */
    private interface Outcomes {
        double power(int scenario, Participant participant, Period period, double whole);
    }

    private final Grids grids;
    private final Set<Participant> named;
    private final Outcomes outcomes;
    private final boolean made;
    private final boolean hasActuals;
    private List<Situation> listed = new ArrayList<>();
    private List<Situation> tried = List.of();

    public Outlook(Grids grids, @Nullable ScenarioSet set, Evaluator values) {
        this.grids = grids;
        named = new HashSet<>();
        made = false;
        hasActuals = hasActuals(grids.first());
        List<Map<Participant, Expression>> stated = new ArrayList<>();
        for (Scenario scenario : set == null ? List.<Scenario>of() : set.getScenarios()) {
            Map<Participant, Expression> each = new HashMap<>();
            scenario.getOutcomes().forEach(outcome -> each.put(outcome.getParticipant(), outcome.getValue()));
            stated.add(each);
            named.addAll(each.keySet());
            list(scenario.getName(), values.value(scenario.getProbability()));
        }
        outcomes = (scenario, participant, period, whole) ->
                grids.during(period).power(stated.get(scenario).get(participant), whole);
    }

    /** Lists scenarios that were made for some participants. */
    public Outlook(
            Grids grids, List<Participant> participants, List<String> names, double[] probabilities, Paths paths) {
        this.grids = grids;
        Map<Participant, Integer> places = new HashMap<>();
        participants.forEach(participant -> places.put(participant, places.size()));
        named = places.keySet();
        made = true;
        hasActuals = hasActuals(grids.first());
        outcomes = (scenario, participant, period, whole) -> paths.power(scenario, places.get(participant), period);
        for (int s = 0; s < probabilities.length; s++) {
            list(names.get(s), probabilities[s]);
        }
    }

    private Outlook(Outlook outlook, Situation outcome) {
        grids = outlook.grids;
        named = outlook.named;
        outcomes = outlook.outcomes;
        made = outlook.made;
        hasActuals = outlook.hasActuals;
        listed = outlook.listed;
        tried = List.of(outcome);
    }

    /** The same forecasts and scenarios, with another outcome as the only one that is realised. */
    public Outlook meeting(Situation outcome) {
        return new Outlook(this, outcome);
    }

    private void list(String name, double probability) {
        int scenario = listed.size();
        listed.add(new Situation(name, probability, period -> outcome(scenario, period)));
    }

    /** The scenarios that the study lists, or that were made for it. */
    public List<Situation> listed() {
        return listed;
    }

    /** Whether the listed scenarios are realised in turn. Otherwise there is one outcome. */
    public boolean realisesScenarios() {
        return tried.isEmpty() && !listed.isEmpty() && !hasActuals;
    }

    private static boolean hasActuals(Grid grid) {
        return grid.plants().stream().anyMatch(plant -> plant.element().getActual() != null)
                || grid.loads().stream().anyMatch(load -> load.element().getActual() != null);
    }

    /** The outcomes that are realised. */
    public List<Situation> realities() {
        if (!tried.isEmpty()) {
            return tried;
        }
        return realisesScenarios() ? listed : List.of(new Situation(null, 1, this::actual));
    }

    /** What a stage clears on before the outcome is known. */
    public Situation expectedBy(StageRules stage) {
        return new Situation(null, 1, stage.renewables() != RenewableCap.FORECAST ? this::installed : this::forecast);
    }

    public Conditions forecast(Period period) {
        Grid grid = grids.at(period);
        return new Conditions(
                grid.plants().stream()
                        .mapToDouble(plant -> forecast(plant, period))
                        .toArray(),
                demand(grid),
                false);
    }

    public Conditions actual(Period period) {
        Grid grid = grids.at(period);
        return new Conditions(
                grid.plants().stream()
                        .mapToDouble(plant -> Double.isNaN(plant.actual()) ? forecast(plant, period) : plant.actual())
                        .toArray(),
                grid.loads().stream().mapToDouble(Grid.Demand::actual).toArray(),
                false);
    }

    private Conditions installed(Period period) {
        Grid grid = grids.at(period);
        return new Conditions(
                grid.plants().stream().mapToDouble(Grid.Plant::capacity).toArray(), demand(grid), true);
    }

    private static double[] demand(Grid grid) {
        return grid.loads().stream().mapToDouble(Grid.Demand::demand).toArray();
    }

    private double forecast(Grid.Plant plant, Period period) {
        if (!Double.isNaN(plant.forecast())) {
            return plant.forecast();
        }
        double mean = 0;
        for (int s = 0; s < listed.size(); s++) {
            mean += listed.get(s).probability() * outcomes.power(s, plant.element(), period, plant.capacity());
        }
        return cut(mean, plant);
    }

    /** A capacity may change within a period of a made scenario. */
    private double cut(double power, Grid.Plant plant) {
        return made ? Math.max(0, Math.min(plant.capacity(), power)) : power;
    }

    private Conditions outcome(int scenario, Period period) {
        Grid grid = grids.at(period);
        return new Conditions(
                grid.plants().stream()
                        .mapToDouble(plant -> named.contains(plant.element())
                                ? cut(outcomes.power(scenario, plant.element(), period, plant.capacity()), plant)
                                : plant.forecast())
                        .toArray(),
                grid.loads().stream()
                        .mapToDouble(load -> named.contains(load.element())
                                ? outcomes.power(scenario, load.element(), period, load.demand())
                                : load.demand())
                        .toArray(),
                false);
    }
}

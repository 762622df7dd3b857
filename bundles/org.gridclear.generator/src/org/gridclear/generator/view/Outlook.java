package org.gridclear.generator.view;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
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
    private final Grids grids;
    private final List<Map<Participant, Expression>> stated = new ArrayList<>();
    private final List<Situation> listed = new ArrayList<>();

    public Outlook(Grids grids, @Nullable ScenarioSet set, Evaluator values) {
        this.grids = grids;
        for (Scenario scenario : set == null ? List.<Scenario>of() : set.getScenarios()) {
            Map<Participant, Expression> outcomes = new HashMap<>();
            scenario.getOutcomes().forEach(outcome -> outcomes.put(outcome.getParticipant(), outcome.getValue()));
            stated.add(outcomes);
            listed.add(new Situation(
                    scenario.getName(), values.value(scenario.getProbability()), period -> outcome(outcomes, period)));
        }
    }

    /** The scenarios that the study lists. */
    public List<Situation> listed() {
        return listed;
    }

    /** Whether the listed scenarios are realised in turn. Otherwise there is one outcome. */
    public boolean realisesScenarios() {
        Grid grid = grids.first();
        return !listed.isEmpty()
                && grid.plants().stream().allMatch(plant -> plant.element().getActual() == null)
                && grid.loads().stream().allMatch(load -> load.element().getActual() == null);
    }

    /** The outcomes that are realised. */
    public List<Situation> realities() {
        return realisesScenarios() ? listed : List.of(new Situation(null, 1, this::actual));
    }

    /** What a stage clears on before the outcome is known. */
    public Situation expectedBy(StageRules stage) {
        return new Situation(null, 1, stage.renewables() == RenewableCap.CAPACITY ? this::installed : this::forecast);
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
        Evaluator values = grids.during(period);
        double mean = 0;
        for (int s = 0; s < listed.size(); s++) {
            mean += listed.get(s).probability() * values.power(stated.get(s).get(plant.element()), plant.capacity());
        }
        return mean;
    }

    private Conditions outcome(Map<Participant, Expression> named, Period period) {
        Grid grid = grids.at(period);
        Evaluator values = grids.during(period);
        return new Conditions(
                grid.plants().stream()
                        .mapToDouble(plant -> named.containsKey(plant.element())
                                ? values.power(named.get(plant.element()), plant.capacity())
                                : plant.forecast())
                        .toArray(),
                grid.loads().stream()
                        .mapToDouble(load -> named.containsKey(load.element())
                                ? values.power(named.get(load.element()), load.demand())
                                : load.demand())
                        .toArray(),
                false);
    }
}

package org.gridclear.generator.view;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.jdt.annotation.Nullable;
import org.gridclear.model.market.Expression;
import org.gridclear.model.market.Participant;
import org.gridclear.model.market.Renewable;
import org.gridclear.model.market.RenewableCap;
import org.gridclear.model.market.Scenario;
import org.gridclear.model.market.ScenarioSet;
import org.gridclear.model.quantity.Evaluator;
import org.gridclear.model.structure.StageRules;

/**
 * What a grid is expected to meet, and what it may meet.
 *
 * @param forecast forecasts and stated demands
 * @param installed capacities and stated demands
 * @param outcomes one for each scenario; empty for a study without any
 */
public record Outlook(Situation forecast, Situation installed, List<Situation> outcomes) {
    public static Outlook of(Grid grid, @Nullable ScenarioSet set, Evaluator values) {
        List<Scenario> scenarios = set == null ? List.of() : set.getScenarios();
        List<Map<Participant, Expression>> stated =
                scenarios.stream().map(Outlook::byParticipant).toList();
        double[] probabilities = scenarios.stream()
                .mapToDouble(scenario -> values.value(scenario.getProbability()))
                .toArray();
        double[] demand = grid.loads().stream().mapToDouble(Grid.Demand::demand).toArray();
        double[] capacity =
                grid.plants().stream().mapToDouble(Grid.Plant::capacity).toArray();
        double[] forecast = new double[capacity.length];
        for (int p = 0; p < forecast.length; p++) {
            Renewable plant = grid.plants().get(p).element();
            if (plant.getForecast() != null) {
                forecast[p] = values.power(plant.getForecast(), capacity[p]);
                continue;
            }
            for (int s = 0; s < probabilities.length; s++) {
                forecast[p] += probabilities[s] * values.power(stated.get(s).get(plant), capacity[p]);
            }
        }
        List<Situation> outcomes = new ArrayList<>();
        for (int s = 0; s < probabilities.length; s++) {
            Map<Participant, Expression> named = stated.get(s);
            double[] available = new double[forecast.length];
            double[] needed = new double[demand.length];
            Arrays.setAll(
                    available,
                    p -> outcome(named.get(grid.plants().get(p).element()), capacity[p], forecast[p], values));
            Arrays.setAll(needed, l -> outcome(named.get(grid.loads().get(l).element()), demand[l], demand[l], values));
            outcomes.add(new Situation(scenarios.get(s).getName(), probabilities[s], available, needed));
        }
        return new Outlook(
                new Situation(null, 1, forecast, demand), new Situation(null, 1, capacity, demand), outcomes);
    }

    private static Map<Participant, Expression> byParticipant(Scenario scenario) {
        Map<Participant, Expression> stated = new HashMap<>();
        scenario.getOutcomes().forEach(outcome -> stated.put(outcome.getParticipant(), outcome.getValue()));
        return stated;
    }

    private static double outcome(@Nullable Expression stated, double whole, double ifAbsent, Evaluator values) {
        return stated == null ? ifAbsent : values.power(stated, whole);
    }

    /** The situations in which a stage clears: one, or one for each scenario. */
    public List<Situation> seenBy(StageRules stage) {
        if (stage.isPerScenario()) {
            return outcomes;
        }
        return List.of(stage.renewables() == RenewableCap.CAPACITY ? installed : forecast);
    }
}

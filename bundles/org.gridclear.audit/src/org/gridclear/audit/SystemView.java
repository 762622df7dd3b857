package org.gridclear.audit;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.gridclear.model.market.Branch;
import org.gridclear.model.market.Bus;
import org.gridclear.model.market.Connection;
import org.gridclear.model.market.DcLink;
import org.gridclear.model.market.Element;
import org.gridclear.model.market.Expression;
import org.gridclear.model.market.Generator;
import org.gridclear.model.market.Load;
import org.gridclear.model.market.Outcome;
import org.gridclear.model.market.Participant;
import org.gridclear.model.market.PowerSystem;
import org.gridclear.model.market.Renewable;
import org.gridclear.model.market.Scenario;
import org.gridclear.model.quantity.Evaluator;

/**
 * The elements in service, numbered, and the scenarios of a run.
 *
 * @param probabilities one for each scenario; a study without scenarios has a single certain one
 */
record SystemView(
        List<Bus> buses,
        List<Corridor> corridors,
        List<Party> parties,
        List<Scenario> scenarios,
        double[] probabilities) {

    static SystemView of(PowerSystem system, List<Scenario> scenarios, Evaluator values) {
        double[] probabilities = new double[Math.max(1, scenarios.size())];
        probabilities[0] = 1;
        Map<Participant, Map<Integer, Expression>> outcomes = new HashMap<>();
        for (int s = 0; s < scenarios.size(); s++) {
            probabilities[s] = values.value(scenarios.get(s).getProbability());
            for (Outcome outcome : scenarios.get(s).getOutcomes()) {
                outcomes.computeIfAbsent(outcome.getParticipant(), key -> new HashMap<>())
                        .put(s, outcome.getValue());
            }
        }
        SystemView view =
                new SystemView(new ArrayList<>(), new ArrayList<>(), new ArrayList<>(), scenarios, probabilities);
        Map<Bus, Integer> numbers = new HashMap<>();
        for (Element element : system.getElements()) {
            if (element instanceof Bus bus && !bus.isOutOfService()) {
                numbers.put(bus, view.buses.size());
                view.buses.add(bus);
            }
        }
        for (Element element : system.getElements()) {
            if (element instanceof Connection connection && !element.isOutOfService()) {
                int from = numbers.getOrDefault(connection.getFrom(), -1);
                int to = numbers.getOrDefault(connection.getTo(), -1);
                if (from >= 0 && to >= 0) {
                    view.add(connection, from, to, system, values);
                }
            } else if (element instanceof Participant participant && !element.isOutOfService()) {
                int bus = numbers.getOrDefault(participant.getBus(), -1);
                if (bus >= 0) {
                    view.add(participant, bus, outcomes.getOrDefault(participant, Map.of()), values);
                }
            }
        }
        return view;
    }

    /** A minimum that is {@code unlimited} is no bound, whichever its sign. */
    static double lowerBound(double minimum) {
        return Double.isInfinite(minimum) ? Double.NEGATIVE_INFINITY : minimum;
    }

    /** For each bus, the first of the buses that the chosen connections join it to. */
    int[] groups(Predicate<Corridor> joins) {
        int[] first = new int[buses.size()];
        for (int bus = 0; bus < first.length; bus++) {
            first[bus] = bus;
        }
        for (Corridor corridor : corridors) {
            if (joins.test(corridor)) {
                int one = root(first, corridor.from());
                int other = root(first, corridor.to());
                first[Math.max(one, other)] = Math.min(one, other);
            }
        }
        for (int bus = 0; bus < first.length; bus++) {
            first[bus] = first[first[bus]];
        }
        return first;
    }

    /** Names a scenario after a place, if the study has scenarios. */
    String place(String place, int scenario) {
        return scenarios.isEmpty()
                ? place
                : place + ", scenario " + scenarios.get(scenario).getName();
    }

    private static int root(int[] parents, int start) {
        int bus = start;
        while (parents[bus] != bus) {
            parents[bus] = parents[parents[bus]];
            bus = parents[bus];
        }
        return bus;
    }

    private void add(Connection connection, int from, int to, PowerSystem system, Evaluator values) {
        corridors.add(
                connection instanceof Branch branch
                        ? Corridor.Ac.of(branch, corridors.size(), from, to, system, values)
                        : Corridor.Dc.of((DcLink) connection, corridors.size(), from, to, values));
    }

    private void add(Participant participant, int bus, Map<Integer, Expression> named, Evaluator values) {
        int index = parties.size();
        if (participant instanceof Renewable plant) {
            double capacity = values.value(plant.getCapacity(), Double.POSITIVE_INFINITY);
            Expression stated = plant.getForecast();
            double forecast = stated == null ? 0 : values.power(stated, capacity);
            double[] outcomes = outcomes(named, capacity, forecast, values);
            if (stated == null) {
                for (int s = 0; s < outcomes.length; s++) {
                    forecast += probabilities[s] * outcomes[s];
                }
            }
            double price = values.value(plant.getPrice(), 0);
            parties.add(new Party.Plant(plant, index, bus, capacity, forecast, outcomes, price));
        } else if (participant instanceof Load load) {
            double demand = values.value(load.getDemand());
            double[] outcomes = outcomes(named, demand, demand, values);
            parties.add(new Party.Demand(load, index, bus, demand, outcomes, values.value(load.getLostLoad(), 0)));
        } else {
            parties.add(Unit.of((Generator) participant, index, bus, values));
        }
    }

    private double[] outcomes(Map<Integer, Expression> named, double whole, double otherwise, Evaluator values) {
        double[] outcomes = new double[probabilities.length];
        for (int s = 0; s < outcomes.length; s++) {
            outcomes[s] = named.containsKey(s) ? values.power(named.get(s), whole) : otherwise;
        }
        return outcomes;
    }
}

package org.gridclear.engine;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.gridclear.model.market.MarketFactory;
import org.gridclear.model.market.Statistic;

/** Named sums for each member of a group, in the order they first appear. */
final class Tally {
    private final Map<String, Map<String, Double>> members = new LinkedHashMap<>();

    void add(String member, String name, double value) {
        members.computeIfAbsent(member, key -> new LinkedHashMap<>()).merge(name, value, Double::sum);
    }

    double get(String member, String name) {
        return members.getOrDefault(member, Map.of()).getOrDefault(name, 0.0);
    }

    double total(String name) {
        double total = 0;
        for (Map<String, Double> figures : members.values()) {
            total += figures.getOrDefault(name, 0.0);
        }
        return total;
    }

    Map<String, Map<String, Double>> members() {
        return members;
    }

    List<Statistic> statistics(String group) {
        List<Statistic> statistics = new ArrayList<>();
        members.forEach((member, figures) -> figures.forEach((name, value) -> {
            Statistic statistic = MarketFactory.eINSTANCE.createStatistic();
            statistic.setGroup(group);
            statistic.setMember(member);
            statistic.setName(name);
            statistic.setValue(value + 0.0);
            statistics.add(statistic);
        }));
        return statistics;
    }
}

package org.gridclear.model.validation;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.gridclear.model.market.Branch;
import org.gridclear.model.market.Bus;
import org.gridclear.model.market.Connection;
import org.gridclear.model.market.Element;
import org.gridclear.model.market.Participant;
import org.gridclear.model.market.PowerSystem;

/** The rules for how the buses of a system without errors hang together. */
final class IslandRules {
    private final List<Bus> buses = new ArrayList<>();
    private final Map<Bus, Integer> numbers = new IdentityHashMap<>();

    /** A forest over the bus numbers, with one tree for each island and the island's first bus as its root. */
    private final int[] parents;

    private IslandRules(PowerSystem system) {
        parents = new int[system.getElements().size()];
        for (Element element : system.getElements()) {
            if (element instanceof Bus bus && !bus.isOutOfService()) {
                parents[buses.size()] = buses.size();
                numbers.put(bus, buses.size());
                buses.add(bus);
            }
        }
    }

    /** Returns the islands that remain when links count as joining them. */
    static List<Adequacy> check(PowerSystem system, Values values) {
        IslandRules rules = new IslandRules(system);
        List<Connection> links = new ArrayList<>();
        List<Participant> participants = new ArrayList<>();
        for (Element element : system.getElements()) {
            if (!ElementRules.inService(element)) {
                continue;
            }
            if (element instanceof Branch branch) {
                rules.join(branch);
            } else if (element instanceof Connection link) {
                links.add(link);
            } else if (element instanceof Participant participant) {
                participants.add(participant);
            }
        }
        rules.checkReferences(values);
        for (Connection link : links) {
            rules.join(link);
        }
        return rules.checkIslands(system, participants, values);
    }

    private void join(Connection connection) {
        int from = root(numbers.get(connection.getFrom()));
        int to = root(numbers.get(connection.getTo()));
        parents[Math.max(from, to)] = Math.min(from, to);
    }

    private int root(int bus) {
        int at = bus;
        while (parents[at] != at) {
            parents[at] = parents[parents[at]];
            at = parents[at];
        }
        return at;
    }

    private void checkReferences(Values values) {
        Map<Integer, Bus> firsts = new HashMap<>();
        for (int i = 0; i < buses.size(); i++) {
            Bus bus = buses.get(i);
            if (bus.isReference() && firsts.containsKey(root(i))) {
                values.reportAlways(
                        Rule.SEVERAL_REFERENCES,
                        bus,
                        Phrases.of(bus) + " is marked as reference, but angles in its island are measured from "
                                + Phrases.of(firsts.get(root(i))) + "; remove one of the marks");
            } else if (bus.isReference()) {
                firsts.put(root(i), bus);
            }
        }
    }

    private List<Adequacy> checkIslands(PowerSystem system, List<Participant> participants, Values values) {
        List<Adequacy> islands = new ArrayList<>();
        int[] islandOf = new int[buses.size()];
        for (int i = 0; i < buses.size(); i++) {
            islandOf[i] = root(i) == i ? islands.size() : islandOf[root(i)];
            if (islandOf[i] == islands.size()) {
                islands.add(new Adequacy(system, buses.size()));
            }
            islands.get(islandOf[i]).buses().add(buses.get(i));
        }
        for (Participant participant : participants) {
            islands.get(islandOf[numbers.get(participant.getBus())]).add(participant, values);
        }
        Adequacy largest = islands.get(0);
        for (Adequacy island : islands) {
            largest = island.buses().size() > largest.buses().size() ? island : largest;
        }
        for (Adequacy island : islands) {
            values.forgetUses();
            if (island.checkAlone(values) && island != largest) {
                values.reportAlways(
                        Rule.ISLAND,
                        island.buses().get(0),
                        "no branch or link in service joins " + Phrases.names("bus", "buses", island.buses())
                                + " to the rest of " + Phrases.of(system)
                                + ", so this island clears by itself; if that is not meant, connect it or mark it outOfService");
            }
        }
        return islands;
    }
}

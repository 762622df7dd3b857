package org.gridclear.diagram;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.gridclear.model.market.Bus;
import org.gridclear.model.market.Connection;

/** An order of buses from top to bottom in which neighbours are close, so that connections span few rows. */
final class Ranks {
    private final Map<Bus, List<Bus>> neighbours = new LinkedHashMap<>();
    private final Map<Bus, Integer> depths = new HashMap<>();
    private final Map<Bus, Integer> tiers = new HashMap<>();

    Ranks(List<Bus> buses, Iterable<Connection> connections) {
        buses.forEach(bus -> neighbours.put(bus, new ArrayList<>()));
        for (Connection each : connections) {
            around(each.getFrom()).add(each.getTo());
            around(each.getTo()).add(each.getFrom());
        }
        for (Bus bus : buses) {
            if (!depths.containsKey(bus)) {
                rankIsland(bus);
            }
        }
    }

    /** Whether a connection's first bus lies above its second. */
    boolean descends(Connection connection) {
        return isAbove(connection.getFrom(), connection.getTo());
    }

    /** How many connections end on the upper or the lower side of a bus, whichever has more. */
    int endsOnBusierSide(Bus bus) {
        int lower =
                (int) around(bus).stream().filter(other -> isAbove(bus, other)).count();
        return Math.max(lower, around(bus).size() - lower);
    }

    private boolean isAbove(Bus one, Bus other) {
        return Comparator.<Bus>comparingInt(bus -> depths.getOrDefault(bus, 0))
                        .thenComparingInt(bus -> tiers.getOrDefault(bus, 0))
                        .compare(one, other)
                < 0;
    }

    /** Neighbours at one depth cannot share a row, and get as few tiers as a greedy colouring finds. */
    private void rankIsland(Bus top) {
        Deque<Bus> queue = new ArrayDeque<>(List.of(top));
        depths.put(top, 0);
        while (!queue.isEmpty()) {
            Bus bus = queue.remove();
            int depth = depths.getOrDefault(bus, 0);
            BitSet taken = new BitSet();
            for (Bus other : around(bus)) {
                if (!depths.containsKey(other)) {
                    depths.put(other, depth + 1);
                    queue.add(other);
                } else if (depths.getOrDefault(other, 0) == depth && tiers.containsKey(other)) {
                    taken.set(tiers.getOrDefault(other, 0));
                }
            }
            tiers.put(bus, taken.nextClearBit(0));
        }
    }

    private List<Bus> around(Bus bus) {
        return Objects.requireNonNull(neighbours.get(bus));
    }
}

package org.gridclear.model.validation;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.gridclear.model.market.Branch;
import org.gridclear.model.market.Bus;
import org.gridclear.model.market.Contingency;
import org.gridclear.model.market.Element;
import org.gridclear.model.market.PowerSystem;

/** The rules for the contingencies of a system whose references are sound. */
final class ContingencyRules {
    private final Map<Bus, List<Branch>> branchesAt = new HashMap<>();

    private ContingencyRules(PowerSystem system) {
        for (Element element : system.getElements()) {
            if (element instanceof Branch branch && ElementRules.inService(branch)) {
                branchesAt
                        .computeIfAbsent(branch.getFrom(), bus -> new ArrayList<>())
                        .add(branch);
                branchesAt
                        .computeIfAbsent(branch.getTo(), bus -> new ArrayList<>())
                        .add(branch);
            }
        }
    }

    static void check(PowerSystem system, List<Contingency> contingencies, Findings findings) {
        if (contingencies.isEmpty()) {
            return;
        }
        ContingencyRules network = new ContingencyRules(system);
        List<Contingency> splitting = new ArrayList<>();
        for (Contingency contingency : contingencies) {
            if (contingency.isOutOfService()) {
                continue;
            }
            Set<Branch> lost = new HashSet<>(contingency.getBranches());
            if (lost.size() < contingency.getBranches().size()) {
                findings.add(
                        Rule.DUPLICATE_NAME,
                        contingency,
                        Phrases.of(contingency) + " names a branch twice; name each once");
            }
            lost.removeIf(branch -> !ElementRules.inService(branch));
            if (lost.isEmpty()) {
                findings.add(
                        Rule.EMPTY_CONTINGENCY,
                        contingency,
                        Phrases.of(contingency)
                                + " loses no branch that is in service; name one, or mark it outOfService");
            } else if (!lost.stream().allMatch(branch -> network.isBypassed(branch, lost))) {
                splitting.add(contingency);
            }
        }
        if (!splitting.isEmpty()) {
            boolean one = splitting.size() == 1;
            findings.add(
                    Rule.CONTINGENCY_SPLITS,
                    splitting.get(0),
                    Phrases.names("contingency", "contingencies", splitting) + " would split an island, and "
                            + (one ? "is" : "are") + " left out; remove " + (one ? "it" : "them")
                            + ", or add a branch that keeps the buses joined");
        }
    }

    /** Searches from both ends in turn, so that it ends at the nearest loop, or with the smaller part. */
    private boolean isBypassed(Branch branch, Set<Branch> lost) {
        List<Set<Bus>> reached =
                List.of(new HashSet<>(Set.of(branch.getFrom())), new HashSet<>(Set.of(branch.getTo())));
        List<Deque<Bus>> open = List.of(new ArrayDeque<>(reached.get(0)), new ArrayDeque<>(reached.get(1)));
        for (int side = 0; !open.get(side).isEmpty(); side = 1 - side) {
            Bus bus = open.get(side).remove();
            for (Branch next : branchesAt.get(bus)) {
                Bus other = next.getFrom() == bus ? next.getTo() : next.getFrom();
                if (lost.contains(next)) {
                    continue;
                }
                if (reached.get(1 - side).contains(other)) {
                    return true;
                }
                if (reached.get(side).add(other)) {
                    open.get(side).add(other);
                }
            }
        }
        return branch.getFrom() == branch.getTo();
    }
}

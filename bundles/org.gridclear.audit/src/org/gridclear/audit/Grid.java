package org.gridclear.audit;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.gridclear.model.market.NetworkView;

/** The AC branches of one topology, solved for how power sent from one bus to another divides among them. */
final class Grid {
    /** A tie, and the end of it whose surplus it must carry away once the ties before it are known. */
    private record Leaf(int tie, int bus) {}

    private final SystemView system;
    private final double[] susceptances;
    private final int[] nodes;
    private final Elimination matrix;
    private final List<Leaf> leaves = new ArrayList<>();

    /** @param susceptances by connection: infinite for a tie, and zero for a link or a branch that is lost */
    Grid(SystemView system, double[] susceptances) {
        this.system = system;
        this.susceptances = susceptances;
        this.nodes = system.groups(NetworkView.NODAL, branch -> Double.isInfinite(susceptances[branch]));
        int[] islands = system.groups(NetworkView.NODAL, branch -> susceptances[branch] != 0);
        BitSet live = new BitSet();
        List<Map<Integer, Double>> entries = new ArrayList<>();
        for (int bus = 0; bus < nodes.length; bus++) {
            live.set(bus, nodes[bus] == bus && islands[bus] != bus);
            entries.add(new HashMap<>());
        }
        double[] diagonal = new double[nodes.length];
        for (int branch = 0; branch < susceptances.length; branch++) {
            int from = nodes[system.from(branch)];
            int to = nodes[system.to(branch)];
            if (from != to && susceptances[branch] != 0) {
                diagonal[from] += susceptances[branch];
                diagonal[to] += susceptances[branch];
                if (live.get(from) && live.get(to)) {
                    entries.get(from).merge(to, -susceptances[branch], Double::sum);
                    entries.get(to).merge(from, -susceptances[branch], Double::sum);
                }
            }
        }
        this.matrix = new Elimination(diagonal, entries, live);
        orderTies();
    }

    /** Peels the ties from the outside in. Those on or between loops of ties remain, and their flows are not known. */
    private void orderTies() {
        int[] degree = new int[nodes.length];

        // Once a bus has a single tie left, the exclusive or of its ties is that one.
        int[] ties = new int[nodes.length];
        for (int tie = 0; tie < susceptances.length; tie++) {
            if (Double.isInfinite(susceptances[tie])) {
                for (int end : new int[] {system.from(tie), system.to(tie)}) {
                    degree[end]++;
                    ties[end] ^= tie;
                }
            }
        }
        for (int start = 0; start < degree.length; start++) {
            int bus = start;
            while (degree[bus] == 1) {
                int tie = ties[bus];
                leaves.add(new Leaf(tie, bus));
                degree[bus] = 0;
                bus = system.from(tie) + system.to(tie) - bus;
                degree[bus]--;
                ties[bus] ^= tie;
            }
        }
    }

    /** By connection, the flow that one MW causes on its way between two buses of an island; NaN where not known. */
    double[] flows(int source, int sink) {
        double[] injection = new double[nodes.length];
        injection[nodes[source]] += 1;
        injection[nodes[sink]] -= 1;
        double[] angles = matrix.solve(injection);
        double[] surplus = new double[nodes.length];
        surplus[source] += 1;
        surplus[sink] -= 1;
        double[] flows = new double[susceptances.length];
        for (int branch = 0; branch < flows.length; branch++) {
            int from = system.from(branch);
            int to = system.to(branch);
            if (Double.isInfinite(susceptances[branch])) {
                flows[branch] = Double.NaN;
            } else if (susceptances[branch] != 0) {
                flows[branch] = susceptances[branch] * (angles[nodes[from]] - angles[nodes[to]]);
                surplus[from] -= flows[branch];
                surplus[to] += flows[branch];
            }
        }
        for (Leaf leaf : leaves) {
            int from = system.from(leaf.tie());
            flows[leaf.tie()] = leaf.bus() == from ? surplus[leaf.bus()] : -surplus[leaf.bus()];
            surplus[from + system.to(leaf.tie()) - leaf.bus()] += surplus[leaf.bus()];
        }
        return flows;
    }
}

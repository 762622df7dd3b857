package org.gridclear.generator.view;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.gridclear.program.SparseLu;

/** How the flow of lost branches spreads over the others. Safe for use by several threads. */
public final class OutageFactors {
    /** Factors are kept while they number fewer than this, and otherwise worked out each time. */
    private static final long MOST_KEPT = 20_000_000;
    /** A tie counts as this many times stiffer than the stiffest other branch. */
    private static final double TIE = 1e7;

    private final Grid grid;
    private final double[] susceptances;
    private final SparseLu network;
    private final Map<Topology.Loss, double[][]> kept = new ConcurrentHashMap<>();

    public OutageFactors(Grid grid) {
        this.grid = grid;
        double stiffest = grid.branches().stream()
                .filter(branch -> !branch.isTie())
                .mapToDouble(branch -> Math.abs(branch.susceptance()))
                .max()
                .orElse(1);
        susceptances = grid.branches().stream()
                .mapToDouble(branch -> branch.isTie() ? TIE * stiffest : branch.susceptance())
                .toArray();
        List<Map<Integer, Double>> rows = new ArrayList<>();
        for (int bus = 0; bus < grid.topology().buses().size(); bus++) {
            rows.add(new TreeMap<>(grid.topology().isReference(bus) ? Map.of(bus, 1.0) : Map.of()));
        }
        for (int b = 0; b < susceptances.length; b++) {
            int[] ends = {grid.branches().get(b).from(), grid.branches().get(b).to()};
            for (int side = 0; side < 2; side++) {
                if (!grid.topology().isReference(ends[side])) {
                    rows.get(ends[side]).merge(ends[side], susceptances[b], Double::sum);
                    rows.get(ends[side]).merge(ends[1 - side], -susceptances[b], Double::sum);
                }
            }
        }
        network = factor(rows, "the network");
    }

    private static SparseLu factor(List<Map<Integer, Double>> rows, String subject) {
        List<SparseLu.Entries> entries = new ArrayList<>();
        for (Map<Integer, Double> row : rows) {
            SparseLu.Entries next = new SparseLu.Entries();
            row.entrySet().stream()
                    .filter(entry -> entry.getValue() != 0)
                    .forEach(entry -> next.add(entry.getKey(), entry.getValue()));
            entries.add(next);
        }
        SparseLu factors = SparseLu.of(entries);
        if (factors == null) {
            throw new IllegalStateException(
                    "the reactances of " + subject + " cancel out, so its flows are not determined");
        }
        return factors;
    }

    /** Whether these factors hold for another period's grid. */
    public boolean fit(Grid other) {
        return IntStream.range(0, susceptances.length)
                .allMatch(b -> other.branches().get(b).susceptance()
                        == grid.branches().get(b).susceptance());
    }

    /** For each branch and each lost one, the share of the lost one's flow that it takes on. */
    public double[][] of(Topology.Loss loss) {
        boolean keep = (long) grid.topology().losses().size() * susceptances.length < MOST_KEPT;
        return keep ? kept.computeIfAbsent(loss, this::compute) : compute(loss);
    }

    /** A branch is as good as lost when a transfer between its ends equals all that it carries. */
    private double[][] compute(Topology.Loss loss) {
        int[] lost = loss.branches();
        double[][] transfers =
                Arrays.stream(lost).mapToObj(this::transferAcross).toArray(double[][]::new);
        List<Map<Integer, Double>> rows = new ArrayList<>();
        for (int i = 0; i < lost.length; i++) {
            rows.add(new TreeMap<>());
            for (int k = 0; k < lost.length; k++) {
                rows.get(i).put(k, (i == k ? 1 : 0) - transfers[k][lost[i]]);
            }
        }
        SparseLu among = factor(rows, "the network without " + loss.name());
        double[][] shares = new double[susceptances.length][];
        Arrays.setAll(
                shares,
                b -> among.solveTransposed(
                        Arrays.stream(transfers).mapToDouble(flows -> flows[b]).toArray()));
        for (int k = 0; k < lost.length; k++) {
            shares[lost[k]] = new double[lost.length];
            shares[lost[k]][k] = -1;
        }
        return shares;
    }

    /** The flows that one MW from a branch's first bus to its second causes. */
    private double[] transferAcross(int branch) {
        double[] injections = new double[grid.topology().buses().size()];
        injections[grid.branches().get(branch).from()] += 1;
        injections[grid.branches().get(branch).to()] -= 1;
        Arrays.setAll(injections, bus -> grid.topology().isReference(bus) ? 0 : injections[bus]);
        double[] angles = network.solve(injections);
        double[] flows = new double[susceptances.length];
        Arrays.setAll(
                flows,
                b -> susceptances[b]
                        * (angles[grid.branches().get(b).from()]
                                - angles[grid.branches().get(b).to()]));
        return flows;
    }
}

package org.gridclear.audit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.gridclear.model.market.Contingency;
import org.gridclear.model.market.Element;
import org.gridclear.model.market.NetworkView;

/** The contingencies of one topology, and where the flows of lost branches go. */
final class Losses {
    /** How many shares are kept from one cycle to the next. Beyond that, each is solved for when it is needed. */
    private static final long KEPT = 4_000_000;

    /** A branch whose own path takes all but this of its flow is solved without it, to keep rounding small. */
    private static final double NEARLY_RADIAL = 1e-6;

    /** A contingency, or one branch if the system states none, with the branches in service that it loses. */
    record Loss(Element element, int[] branches) {}

    private final SystemView system;
    private final double[] susceptances;
    private final Grid intact;
    private final List<Loss> losses = new ArrayList<>();
    private final Map<Loss, double[][]> kept = new IdentityHashMap<>();

    /** @param susceptances by connection: infinite for a tie, and zero for a link */
    Losses(SystemView system, double[] susceptances) {
        this.system = system;
        this.susceptances = susceptances;
        this.intact = new Grid(system, susceptances);
        for (Contingency contingency : system.all(Contingency.class)) {
            IntStream lost = contingency.getBranches().stream().mapToInt(system::number);
            losses.add(new Loss(
                    contingency, lost.filter(branch -> branch >= 0).distinct().toArray()));
        }
        if (losses.isEmpty()) {
            for (int branch = 0; branch < susceptances.length; branch++) {
                if (susceptances[branch] != 0) {
                    losses.add(new Loss(system.connections().get(branch), new int[] {branch}));
                }
            }
        }
        losses.removeIf(loss -> loss.branches().length == 0 || splitsAnIsland(loss));
    }

    private boolean splitsAnIsland(Loss loss) {
        double[] left = without(loss);
        int[] islands = system.groups(NetworkView.NODAL, branch -> left[branch] != 0);
        return Arrays.stream(loss.branches()).anyMatch(lost -> islands[system.from(lost)] != islands[system.to(lost)]);
    }

    private double[] without(Loss loss) {
        double[] left = susceptances.clone();
        for (int lost : loss.branches()) {
            left[lost] = 0;
        }
        return left;
    }

    boolean isFor(double[] topology) {
        return Arrays.equals(susceptances, topology);
    }

    List<Loss> all() {
        return losses;
    }

    /** For each branch lost and each other connection, the share of the first's flow that the second takes on. */
    double[][] shares(Loss loss) {
        return (long) losses.size() * susceptances.length <= KEPT
                ? kept.computeIfAbsent(loss, this::solve)
                : solve(loss);
    }

    private double[][] solve(Loss loss) {
        int first = loss.branches()[0];
        if (loss.branches().length == 1) {
            double[] flows = intact.flows(system.from(first), system.to(first));
            double elsewhere = 1 - flows[first];
            if (Math.abs(elsewhere) > NEARLY_RADIAL) {
                Arrays.setAll(flows, branch -> flows[branch] / elsewhere);
                return new double[][] {flows};
            }
        }
        Grid damaged = new Grid(system, without(loss));
        return Arrays.stream(loss.branches())
                .mapToObj(lost -> damaged.flows(system.from(lost), system.to(lost)))
                .toArray(double[][]::new);
    }
}

package org.gridclear.audit;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.eclipse.jdt.annotation.Nullable;
import org.gridclear.model.market.Element;
import org.gridclear.model.market.NetworkView;

/** Works out the flows after each contingency of a secure stage, and notes those near or past an emergency limit. */
final class Security {
    /** A flow after a contingency sums many flows, each with its own error. */
    static final double TOLERANCE = 1e-3;

    /** The flow over a branch after the loss of an element. */
    record Strain(Element lost, double flow) {}

    private final SystemView system;
    private @Nullable Losses latest;

    Security(SystemView system) {
        this.system = system;
    }

    /** Solves all periods of one stage and outcome, those of one topology together. */
    void solve(List<Slice> row) {
        if (!row.get(0).rules().secure() || row.get(0).rules().network() != NetworkView.NODAL) {
            return;
        }
        int start = 0;
        while (start < row.size()) {
            Losses losses = losses(row.get(start));
            int end = start + 1;
            while (end < row.size() && losses.isFor(susceptances(row.get(end)))) {
                end++;
            }
            solve(losses, row.subList(start, end));
            start = end;
        }
    }

    private Losses losses(Slice slice) {
        double[] topology = susceptances(slice);
        Losses losses = latest;
        if (losses == null || !losses.isFor(topology)) {
            losses = new Losses(system, topology);
            latest = losses;
        }
        return losses;
    }

    private static double[] susceptances(Slice slice) {
        return figures(slice, Corridor.Ac::susceptance, 0);
    }

    private static double[] figures(Slice slice, ToDoubleFunction<Corridor.Ac> figure, double forLinks) {
        double[] figures = new double[slice.corridors().size()];
        for (Corridor corridor : slice.corridors()) {
            figures[corridor.index()] =
                    corridor instanceof Corridor.Ac branch ? figure.applyAsDouble(branch) : forLinks;
        }
        return figures;
    }

    private static void solve(Losses losses, List<Slice> slices) {
        double[][] flows = new double[slices.size()][];
        double[][] limits = new double[slices.size()][];
        for (int t = 0; t < flows.length; t++) {
            flows[t] = figures(slices.get(t), slices.get(t)::flow, 0);
            limits[t] = figures(slices.get(t), Corridor.Ac::emergencyLimit, Double.POSITIVE_INFINITY);
        }
        double[] after = new double[flows[0].length];
        for (Losses.Loss loss : losses.all()) {
            double[][] shares = losses.shares(loss);
            for (int t = 0; t < flows.length; t++) {
                redirect(flows[t], loss.branches(), shares, after);
                note(loss, after, limits[t], slices.get(t).bindings());
            }
        }
    }

    private static void redirect(double[] before, int[] lost, double[][] shares, double[] after) {
        System.arraycopy(before, 0, after, 0, after.length);
        for (int k = 0; k < lost.length; k++) {
            double flow = before[lost[k]];
            double[] share = shares[k];
            for (int branch = 0; branch < after.length; branch++) {
                after[branch] += share[branch] * flow;
            }
        }
        for (int branch : lost) {
            after[branch] = 0;
        }
    }

    private static void note(Losses.Loss loss, double[] after, double[] limits, Bindings bindings) {
        for (int branch = 0; branch < after.length; branch++) {
            if (Math.abs(after[branch]) < limits[branch] - TOLERANCE || Double.isInfinite(limits[branch])) {
                continue;
            }
            if (Double.isNaN(after[branch])) {
                bindings.unsolved = true;
            } else {
                bindings.strains.merge(
                        branch,
                        new Strain(loss.element(), after[branch]),
                        (one, other) -> Math.abs(other.flow()) > Math.abs(one.flow()) ? other : one);
            }
        }
    }
}

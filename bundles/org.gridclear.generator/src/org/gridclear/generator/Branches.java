package org.gridclear.generator;

import org.gridclear.generator.view.Grid;
import org.gridclear.program.Constraint;
import org.gridclear.program.Family;
import org.gridclear.program.Label;
import org.gridclear.program.Sum;
import org.gridclear.program.Variable;

/** The flow over a line or transformer follows from the angles at its ends, and keeps to its limits. */
final class Branches {
    private static final Family ANGLE =
            new Family("angle", "The voltage angle at a bus against the reference of its island, in radians.");
    private static final Family FLOW =
            new Family("flow", "The power that a branch carries from its first bus to its second, in MW.");
    private static final Family LAW = new Family(
            "flowLaw", "A branch's flow is its susceptance times the angle across it, less its phase shift, in MW.");
    private static final Family TIE =
            new Family("tie", "The angle across a branch without reactance is its phase shift, in milliradians.");
    private static final Family ANGLE_LIMIT = new Family(
            "angleLimit", "The angle across a branch keeps to its limits, given as the flows that they allow, in MW.");
    private static final double MILLI = 1000;

    private final Layer layer;
    private final int[] angleRows;

    /** Adds the family to the layer. */
    Branches(Layer layer) {
        this.layer = layer;
        Grid grid = layer.grid();
        for (int bus = 0; bus < grid.buses().size(); bus++) {
            Label label = layer.label(ANGLE, grid.buses().get(bus).name());
            layer.decisions()
                    .angles()
                    .add(
                            grid.references()[bus] == bus
                                    ? new Sum()
                                    : layer.add(
                                            Variable.between(label, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY)
                                                    .asDependent()));
        }
        angleRows = new int[grid.branches().size()];
        for (int b = 0; b < angleRows.length; b++) {
            Grid.AcBranch branch = grid.branches().get(b);
            angleRows[b] = limitAngle(branch, flow(branch));
        }
    }

    private Sum flow(Grid.AcBranch branch) {
        Variable column = Variable.between(layer.label(FLOW, branch.name()), 0 - branch.limit(), branch.limit())
                .asDependent();
        Sum across = Sum.constant(-branch.shift())
                .plus(layer.decisions().angles().get(branch.from()))
                .minus(layer.decisions().angles().get(branch.to()));
        Sum flow = layer.add(branch.isTie() ? column.sharingTies(1e-3, 0, 1) : column);
        Constraint law = branch.isTie()
                ? new Sum().plus(MILLI, across).equalTo(0, layer.label(TIE, branch.name()))
                : flow.copy().plus(-branch.susceptance(), across).equalTo(0, layer.label(LAW, branch.name()));
        layer.add(law.asDefining());
        layer.decisions().flows().add(flow);
        layer.inject(branch.from(), -1, flow);
        layer.inject(branch.to(), 1, flow);
        return flow;
    }

    /** The index of the row, or -1 if the limits can never bind. */
    private int limitAngle(Grid.AcBranch branch, Sum flow) {
        double least = branch.minimumAngle() - branch.shift();
        double most = branch.maximumAngle() - branch.shift();
        Label label = layer.label(ANGLE_LIMIT, branch.name());
        if (branch.isTie()) {
            return least <= 0 && most >= 0 ? -1 : layer.add(new Sum().between(MILLI * least, MILLI * most, label));
        }
        double lower = Math.min(branch.susceptance() * least, branch.susceptance() * most);
        double upper = Math.max(branch.susceptance() * least, branch.susceptance() * most);
        return lower <= -branch.limit() && upper >= branch.limit() ? -1 : layer.add(flow.between(lower, upper, label));
    }

    /** For each branch, what one more MW allowed over it would save, whichever of its limits binds. */
    double[] shadowPrices(double[] duals, double[] reducedCosts) {
        double[] prices = new double[angleRows.length];
        for (int b = 0; b < prices.length; b++) {
            prices[b] = 0
                    - reducedCosts[layer.decisions().flows().get(b).column(0)]
                    - (angleRows[b] < 0 ? 0 : duals[angleRows[b]]);
        }
        return prices;
    }
}

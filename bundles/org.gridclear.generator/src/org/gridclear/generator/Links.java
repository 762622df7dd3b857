package org.gridclear.generator;

import java.util.List;
import org.eclipse.jdt.annotation.Nullable;
import org.gridclear.generator.view.Curve;
import org.gridclear.generator.view.Grid;
import org.gridclear.program.Family;
import org.gridclear.program.Sum;
import org.gridclear.program.Variable;

/** A DC link carries what it is told to, less its losses. Only its last flow is a cost in the end. */
final class Links {
    private static final Family FLOW = new Family("linkFlow", "The power that leaves a DC link's first bus, in MW.");
    private static final Family COST = new Family("linkCost", "The cost of a DC link's flow, in currency per hour.");
    private static final Family PIECE = new Family(
            "linkCostPiece", "A DC link costs at least what one piece of its curve says, in currency per hour.");

    private Links() {}

    static void addTo(Layer layer, @Nullable Decisions inherited) {
        // Each scenario's flow takes the place of the leading one, cost and all.
        double weight = layer.role() == Layer.Role.LEADING ? 0 : layer.weight();
        for (int k = 0; k < layer.grid().links().size(); k++) {
            Grid.Link link = layer.grid().links().get(k);
            boolean fixedBefore = inherited != null && layer.role() != Layer.Role.RECOURSE;
            double before = inherited == null ? 0 : inherited.linkFlows().get(k).constantPart();
            double paid = fixedBefore ? link.cost().at(before) : 0;
            Variable column = Variable.between(layer.label(FLOW, link.name()), link.minimum(), link.maximum())
                    .sharingTies(Layer.proRata(link.maximum() - link.minimum()), before, 1);
            Sum flow = charged(layer, link, column, weight);
            layer.chargeConstant(-paid);
            layer.report(values -> link.cost().at(flow.valueAt(values)) - paid);
            layer.decisions().linkFlows().add(flow);
            layer.inject(link.from(), -1, flow);
            layer.inject(link.to(), 1, Sum.constant(-link.fixedLoss()).plus(1 - link.loss(), flow));
        }
    }

    private static Sum charged(Layer layer, Grid.Link link, Variable column, double weight) {
        List<Curve.Piece> pieces = link.cost().between(link.minimum(), link.maximum());
        if (pieces.size() == 1) {
            layer.chargeConstant(weight * pieces.get(0).intercept());
            return layer.add(column.costing(
                    weight * pieces.get(0).slope(), weight * link.cost().quadratic()));
        }
        Sum flow = layer.add(column);
        Sum cost = layer.add(
                Variable.between(layer.label(COST, link.name()), Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY)
                        .costing(weight, 0));
        for (int k = 0; k < pieces.size(); k++) {
            layer.add(cost.copy()
                    .plus(-pieces.get(k).slope(), flow)
                    .atLeast(pieces.get(k).intercept(), layer.label(PIECE, link.name(), k + 1)));
        }
        return flow;
    }
}

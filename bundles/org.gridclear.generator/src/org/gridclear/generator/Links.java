package org.gridclear.generator;

import java.util.List;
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

    static void addTo(Slice slice) {
        Inherited inherited = slice.inherited();
        for (int k = 0; k < slice.grid().links().size(); k++) {
            Grid.Link link = slice.grid().links().get(k);
            double before =
                    inherited == null ? 0 : inherited.get(Quantity.LINK_FLOW, k).constantPart();
            Sum flow = charged(
                    slice,
                    link,
                    Variable.between(slice.label(FLOW, link.name()), link.minimum(), link.maximum())
                            .sharingTies(Slice.proRata(link.maximum() - link.minimum()), before, Ranks.FLOWS));
            slice.set(Quantity.LINK_FLOW, k, flow);
            slice.surplusAt(link.from()).minus(flow);
            slice.surplusAt(link.to()).plus(1 - link.loss(), flow).plusConstant(-link.fixedLoss());
        }
    }

    private static Sum charged(Slice slice, Grid.Link link, Variable column) {
        Layer layer = slice.layer();
        double weight = slice.finalWeight();
        List<Curve.Piece> pieces = link.cost().between(link.minimum(), link.maximum());
        if (pieces.size() == 1) {
            layer.program().addCost(weight, Sum.constant(pieces.get(0).intercept()));
            return layer.add(column.costing(
                    weight * pieces.get(0).slope(), weight * link.cost().quadratic()));
        }
        Sum flow = layer.add(column);
        Sum cost = layer.add(
                Variable.between(slice.label(COST, link.name()), Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY)
                        .costing(weight, 0));
        for (int k = 0; k < pieces.size(); k++) {
            layer.add(cost.copy()
                    .plus(-pieces.get(k).slope(), flow)
                    .atLeast(pieces.get(k).intercept(), slice.label(PIECE, link.name(), k + 1)));
        }
        return flow;
    }
}

package org.gridclear.generator;

import java.util.ArrayList;
import java.util.List;
import org.gridclear.generator.view.Curve;
import org.gridclear.generator.view.Grid;
import org.gridclear.program.Family;
import org.gridclear.program.Label;
import org.gridclear.program.Sum;
import org.gridclear.program.Variable;

/** In the first stage a generator produces what is taken of its offers, or a power on its cost curve. */
final class EnergyOffers {
    private static final Family BLOCK = new Family("block", "What is taken of one of a generator's offers, in MW.");
    private static final Family OUTPUT =
            new Family("output", "A generator's output along one piece of its cost curve, in MW.");
    private static final Family MINIMUM =
            new Family("minimumOutput", "A generator produces at least its minimum, in MW.");

    private EnergyOffers() {}

    static void addTo(Layer layer) {
        for (Grid.Dispatchable unit : layer.grid().units()) {
            List<Sum> blocks = new ArrayList<>();
            Sum output = unit.offers().isEmpty() ? alongCurve(layer, unit) : fromOffers(layer, unit, blocks);
            layer.decisions().output().add(output);
            layer.decisions().blocks().add(unit.relative() ? blocks : List.of());
            layer.inject(unit.bus(), 1, output);
            if (unit.minimum() < unit.maximum()) {
                layer.markMovable(unit.bus());
            }
        }
    }

    private static Sum fromOffers(Layer layer, Grid.Dispatchable unit, List<Sum> blocks) {
        Sum output = new Sum();
        for (Grid.Block offer : unit.offers()) {
            Sum block = layer.offer(
                    layer.label(BLOCK, unit.name(), blocks.size() + 1), offer.size(), offer.size(), offer.price());
            blocks.add(block);
            output.plus(block);
        }
        if (unit.minimum() > 0) {
            layer.add(output.atLeast(unit.minimum(), layer.label(MINIMUM, unit.name())));
        }
        return output;
    }

    private static Sum alongCurve(Layer layer, Grid.Dispatchable unit) {
        List<Curve.Piece> pieces = unit.cost().between(unit.minimum(), unit.maximum());
        Sum output = new Sum();
        for (int k = 0; k < pieces.size(); k++) {
            Curve.Piece piece = pieces.get(k);
            // The first piece carries the output up to its end, and each later one what it adds.
            double start = k == 0 ? 0 : piece.from();
            double origin = Double.isFinite(piece.from()) ? piece.from() - start : 0;
            Label label = layer.label(OUTPUT, unit.name(), pieces.size() == 1 ? 0 : k + 1);
            output.plus(layer.add(Variable.between(label, piece.from() - start, piece.to() - start)
                    .costing(piece.slope(), unit.cost().quadratic())
                    .sharingTies(Layer.proRata(piece.to() - piece.from()), origin)));
        }
        layer.chargeConstant(pieces.get(0).intercept());
        layer.report(values -> unit.cost().at(output.valueAt(values)));
        return output;
    }
}

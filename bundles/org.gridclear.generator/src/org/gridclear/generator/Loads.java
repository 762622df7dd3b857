package org.gridclear.generator;

import org.eclipse.jdt.annotation.Nullable;
import org.gridclear.generator.view.Grid;
import org.gridclear.program.Family;
import org.gridclear.program.Sum;
import org.gridclear.program.Variable;

/** A load takes its demand, less what is shed at its value of lost load. */
final class Loads {
    private static final Family SHED = new Family("shed", "The part of a load that is not served, in MW.");
    private static final Family KEPT =
            new Family("keptShed", "Shedding that a later stage cannot undo fits the demand it will meet, in MW.");

    private Loads() {}

    static void addTo(Layer layer, @Nullable Decisions inherited, boolean decidesShedding) {
        for (int l = 0; l < layer.grid().loads().size(); l++) {
            Grid.Demand load = layer.grid().loads().get(l);
            double demand = layer.situation().demand()[l];
            Sum shed = new Sum();
            if (Double.isFinite(load.lostLoad())) {
                Sum before = inherited == null ? new Sum() : inherited.shed().get(l);
                shed = decidesShedding ? chosen(layer, load, demand) : kept(layer, load, demand, before);
                layer.chargeShedding(load.lostLoad(), shed.copy().minus(before));
            }
            layer.decisions().shed().add(shed);
            layer.inject(load.bus(), 1, shed.copy().plusConstant(-demand));
        }
    }

    private static Sum chosen(Layer layer, Grid.Demand load, double demand) {
        if (demand <= 0) {
            return new Sum();
        }
        layer.markMovable(load.bus());
        return layer.add(
                Variable.between(layer.label(SHED, load.name()), 0, demand).sharingTies(Layer.proRata(demand), 0));
    }

    private static Sum kept(Layer layer, Grid.Demand load, double demand, Sum before) {
        if (before.isConstant()) {
            return Sum.constant(Math.min(before.constantPart(), Math.max(0, demand)));
        }
        if (demand < load.demand()) {
            layer.add(before.atMost(Math.max(0, demand), layer.label(KEPT, load.name())));
        }
        return before;
    }
}

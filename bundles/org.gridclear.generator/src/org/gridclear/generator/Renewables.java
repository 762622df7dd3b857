package org.gridclear.generator;

import org.eclipse.jdt.annotation.Nullable;
import org.gridclear.generator.view.Grid;
import org.gridclear.program.Family;
import org.gridclear.program.Sum;
import org.gridclear.program.Variable;

/** A wind or solar plant delivers any part of what is available, and is paid its price for the change. */
final class Renewables {
    private static final Family POWER = new Family("renewable", "What a wind or solar plant delivers, in MW.");

    private Renewables() {}

    static void addTo(Layer layer, @Nullable Decisions inherited) {
        for (int p = 0; p < layer.grid().plants().size(); p++) {
            Grid.Plant plant = layer.grid().plants().get(p);
            double available = layer.situation().available()[p];
            // In a later stage the offer that shares ties is the one to spill.
            Sum power = layer.add(Variable.between(layer.label(POWER, plant.name()), 0, available)
                    .sharingTies(Layer.proRata(available), inherited == null ? 0 : available));
            layer.charge(
                    plant.price(),
                    inherited == null
                            ? power
                            : power.copy().minus(inherited.renewable().get(p)));
            layer.decisions().renewable().add(power);
            layer.inject(plant.bus(), 1, power);
            if (available > 0) {
                layer.markMovable(plant.bus());
            }
        }
    }
}

package org.gridclear.generator;

import org.gridclear.generator.view.Grid;
import org.gridclear.program.Family;
import org.gridclear.program.Sum;
import org.gridclear.program.Variable;

/** A plant delivers any part of what is available above its minimum. */
final class Renewables {
    private static final Family POWER =
            new Family("renewable", "What a wind, solar or other given plant delivers, in MW.");
    private static final Family HEADROOM =
            new Family("plantHeadroom", "A plant's power and upward awards fit what is available, in MW.");
    private static final Family FOOTROOM =
            new Family("plantFootroom", "A plant's power less its downward awards is at least its minimum, in MW.");

    private Renewables() {}

    static void addTo(Slice slice, Awards awards) {
        Grid grid = slice.grid();
        for (int p = 0; p < grid.plants().size(); p++) {
            Grid.Plant plant = grid.plants().get(p);
            int party = grid.firstPlant() + p;
            double available = slice.conditions().available()[p];
            double least = slice.conditions().least(grid, p);
            // In a later stage the offer that shares ties is the one to spill.
            Sum power = slice.layer()
                    .add(Variable.between(slice.label(POWER, plant.name()), least, available)
                            .costing(slice.finalWeight() * plant.price(), 0)
                            .sharingTies(
                                    Slice.proRata(available - least), slice.inherited() == null ? least : available));
            slice.inject(party, power);
            slice.noteOffer(party, new Holdings.Offer(power.column(0), 1, least, available, plant.price(), true));
            slice.set(Quantity.CURTAILED, party, Sum.constant(available).minus(power));
            Sum up = awards.held(party, true);
            if (!up.isConstant()) {
                slice.layer().limit(power.copy().plus(up).atMost(available, slice.label(HEADROOM, plant.name())));
            }
            Sum down = awards.held(party, false);
            if (!down.isConstant()) {
                slice.layer().limit(power.copy().minus(down).atLeast(least, slice.label(FOOTROOM, plant.name())));
            }
            if (available > least) {
                slice.markMovable(plant.bus());
            }
        }
    }
}

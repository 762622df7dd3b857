package org.gridclear.generator;

import org.gridclear.generator.view.Grid;
import org.gridclear.program.Family;
import org.gridclear.program.Sum;

/** A load takes its demand, less what is shed at its value of lost load. A bus may dump surplus at a price. */
final class Loads {
    private static final Family SHED = new Family("shed", "The part of a load that is not served, in MW.");
    private static final Family SPILL = new Family("spill", "Surplus that is dumped at a bus, in MW.");
    private static final Family KEPT =
            new Family("keptShed", "Shedding that a later stage cannot undo fits the demand it will meet, in MW.");

    private Loads() {}

    static void addTo(Slice slice, boolean sheds) {
        Grid grid = slice.grid();
        for (int l = 0; l < grid.loads().size(); l++) {
            Grid.Demand load = grid.loads().get(l);
            int party = grid.firstLoad() + l;
            double demand = slice.conditions().demand()[l];
            Sum shed = new Sum();
            if (Double.isFinite(load.lostLoad())) {
                Inherited inherited = slice.inherited();
                shed = sheds
                        ? chosen(slice, load, demand)
                        : inherited == null
                                ? shed
                                : kept(slice, load, demand, inherited.get(Quantity.CURTAILED, party));
                slice.layer().program().addCost(slice.finalWeight() * load.lostLoad(), shed);
            }
            slice.set(Quantity.CURTAILED, party, shed);
            slice.inject(party, shed.copy().plusConstant(-demand));
        }
        for (int bus = 0;
                sheds
                        && Double.isFinite(grid.spill())
                        && bus < grid.topology().buses().size();
                bus++) {
            Sum spill = new Sum();
            if (slice.node(bus) == bus) {
                spill = slice.lastResort(
                        slice.label(SPILL, grid.topology().buses().get(bus).getName()),
                        1,
                        Double.POSITIVE_INFINITY,
                        grid.spill());
                slice.surplusAt(bus).minus(spill);
            }
            slice.set(Quantity.SPILL, bus, spill);
        }
    }

    private static Sum chosen(Slice slice, Grid.Demand load, double demand) {
        if (demand > 0) {
            slice.markMovable(load.bus());
        }
        return slice.lastResort(slice.label(SHED, load.name()), demand, demand, 0);
    }

    private static Sum kept(Slice slice, Grid.Demand load, double demand, Sum before) {
        if (before.isConstant()) {
            return Sum.constant(Math.min(before.constantPart(), Math.max(0, demand)));
        }
        slice.layer().limit(before.atMost(Math.max(0, demand), slice.label(KEPT, load.name())));
        return before;
    }
}

package org.gridclear.audit;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.Map;
import org.gridclear.model.market.NetworkView;

/** A bus has a price if something that the stage may move is connected to it, and buses seen as one share theirs. */
final class PricePresence {
    private final SystemView system;
    private final Objections objections;
    private final Map<NetworkView, int[]> regionsByView = new EnumMap<>(NetworkView.class);

    PricePresence(SystemView system, Objections objections) {
        this.system = system;
        this.objections = objections;
    }

    void check(Slice slice) {
        int[] regions =
                regionsByView.computeIfAbsent(slice.rules().network(), view -> system.groups(view, index -> true));

        // Between the two lie offers that happen to have no room, such as a wind farm in a calm. With only those,
        // a region may have prices or not, but its buses must agree.
        boolean[] needsPrice = new boolean[regions.length];
        boolean[] mayHavePrice = new boolean[regions.length];
        Arrays.fill(mayHavePrice, slice.maySpill());
        for (Party party : slice.parties()) {
            int region = regions[party.bus()];
            if (!needsPrice[region] && offersToMove(party, slice)) {
                mayHavePrice[region] = true;
                needsPrice[region] = Leeway.of(party, slice).hasRoom();
            }
        }
        for (int bus = 0; bus < regions.length; bus++) {
            bus(slice, bus, needsPrice[regions[bus]], mayHavePrice[regions[bus]]);
        }
        for (Corridor corridor : slice.corridors()) {
            int region = regions[corridor.from()];
            boolean priced = !Double.isNaN(slice.price(corridor.from()));
            Subject subject = objections.about(slice, corridor.element());
            if (mayHavePrice[region] && !needsPrice[region] && priced == Double.isNaN(slice.price(corridor.to()))) {
                subject.object(() -> "only one of its buses has a price");
            }
            if (priced && corridor instanceof Corridor.Ac branch && Double.isNaN(slice.shadowPrice(branch))) {
                subject.object(() -> "has no shadow price, but its buses have prices");
            }
        }
    }

    private void bus(Slice slice, int bus, boolean needsPrice, boolean mayHavePrice) {
        double price = slice.price(bus);
        Subject subject = objections.about(slice, system.buses().get(bus));
        if (Double.isNaN(price)) {
            if (needsPrice) {
                subject.object(() -> "has no price, but something that the stage may move is connected");
            }
        } else if (!mayHavePrice) {
            subject.object(() -> "price is " + Measure.PRICE.text(price)
                    + ", but should have no value: nothing that the stage may move is connected");
        }
        int node = system.nodes(slice.rules().network())[bus];
        double shared = slice.price(node);
        if (Double.isNaN(price) != Double.isNaN(shared) || Math.abs(price - shared) > Measure.PRICE.tolerance(shared)) {
            subject.object(() -> "price is " + Measure.PRICE.text(price) + ", but the stage sees it as one with "
                    + Subject.name(system.buses().get(node)) + ", at " + Measure.PRICE.text(shared));
        }
    }

    private static boolean offersToMove(Party party, Slice slice) {
        if (party instanceof Unit unit) {
            Switching switching = unit.switching();
            return switching.isDecidedBy(slice.rules())
                    || (slice.movesFreely(unit)
                            ? unit.minimum() < unit.capacity() || switching.varies()
                            : unit.balancing().offered());
        }
        return !(party instanceof Party.Demand load) || (load.hasValue() && slice.decidesShedding());
    }
}

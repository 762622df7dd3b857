package org.gridclear.audit;

/** A bus has a price exactly if something that the stage may move is connected to it. */
final class PricePresence {
    private final SystemView system;
    private final Objections objections;
    private final int[] regions;

    PricePresence(SystemView system, Objections objections) {
        this.system = system;
        this.objections = objections;
        this.regions = system.groups(corridor -> true);
    }

    void check(Clearing clearing) {
        // Between the two lie offers that happen to have no room, such as a wind farm in a calm. With only those,
        // a region may have prices or not, but its buses must agree.
        boolean[] needsPrice = new boolean[regions.length];
        boolean[] mayHavePrice = new boolean[regions.length];
        for (Party party : system.parties()) {
            int region = regions[party.bus()];
            if (!needsPrice[region] && offersToMove(party, clearing)) {
                mayHavePrice[region] = true;
                needsPrice[region] = Leeway.of(party, clearing).hasRoom();
            }
        }
        for (int bus = 0; bus < regions.length; bus++) {
            int region = regions[bus];
            double price = clearing.price(bus);
            Subject subject = objections.about(clearing.place(), system.buses().get(bus));
            if (!Double.isNaN(price)) {
                if (!mayHavePrice[region]) {
                    subject.object(() -> "price is " + Measure.PRICE.text(price)
                            + ", but should have no value: nothing that the stage may move is connected");
                }
            } else if (needsPrice[region]) {
                subject.object(() -> "has no price, but something that the stage may move is connected");
            }
        }
        for (Corridor corridor : system.corridors()) {
            int region = regions[corridor.from()];
            boolean priced = !Double.isNaN(clearing.price(corridor.from()));
            Subject subject = objections.about(clearing.place(), corridor.element());
            if (mayHavePrice[region] && !needsPrice[region] && priced == Double.isNaN(clearing.price(corridor.to()))) {
                subject.object(() -> "only one of its buses has a price");
            }
            if (priced && corridor instanceof Corridor.Ac branch && Double.isNaN(clearing.shadowPrice(branch))) {
                subject.object(() -> "has no shadow price, but its buses have prices");
            }
        }
    }

    private static boolean offersToMove(Party party, Clearing clearing) {
        if (party instanceof Unit unit) {
            return clearing.isFirst()
                    ? unit.minimum() < unit.capacity()
                    : !unit.element().getUp().isEmpty()
                            || !unit.element().getDown().isEmpty();
        }
        return !(party instanceof Party.Demand load) || load.mayBeShed(clearing);
    }
}

package org.gridclear.audit;

/**
 * No participant would gain from another schedule at its price. In a stage that sees scenarios, the gain includes
 * what the change is expected to cost it in the next stage.
 */
final class BestResponses {
    private final SystemView system;
    private final Objections objections;

    BestResponses(SystemView system, Objections objections) {
        this.system = system;
        this.objections = objections;
    }

    void check(Slice slice) {
        if (!slice.pricesFitSchedule()) {
            return;
        }
        for (Party party : slice.parties()) {
            if (isTested(party, slice)) {
                check(party, slice);
            }
        }
        if (slice.maySpill() && slice.anticipated().isEmpty()) {
            spill(slice);
        }
    }

    private static boolean isTested(Party party, Slice slice) {
        if (party instanceof Unit unit) {
            // The cost of a later move at energy offers depends on where the unit ends up, not on how far it moves.
            return slice.isOn(unit)
                    && (slice.anticipated().isEmpty()
                            || !slice.anticipated().get(0).movesFreely(unit));
        }
        return party instanceof Party.Plant || (party instanceof Party.Demand load && load.mayBeShed(slice));
    }

    private void spill(Slice slice) {
        double floor = -slice.snapshot().spill();
        for (int bus = 0; bus < system.buses().size(); bus++) {
            if (!Double.isNaN(slice.price(bus))) {
                Subject.Claim price = objections
                        .about(slice, system.buses().get(bus))
                        .claim("price", Measure.PRICE, slice.price(bus));
                price.isAtLeast("dumping a MW more fetches", floor, slice.priceTolerance(floor));
                if (Measure.POWER.isBelow(0, slice.spill(bus))) {
                    price.isAtMost("dumping a MW less costs", floor, slice.priceTolerance(floor));
                }
            }
        }
    }

    private void check(Party party, Slice slice) {
        Leeway leeway = Leeway.of(party, slice);
        double[][] costs = costs(party, leeway, slice);
        Subject subject = objections.about(slice, party.element());
        boolean looksAhead = !slice.anticipated().isEmpty();
        double next = Double.POSITIVE_INFINITY;
        double last = Double.NEGATIVE_INFINITY;
        for (int part = 1; part < costs.length; part++) {
            next = Math.min(next, costs[Leeway.BUS][part]);
            last = Math.max(last, -costs[part][Leeway.BUS]);
        }
        double price = slice.price(party.bus());
        double tolerance = slice.priceTolerance(price);
        if (!Double.isNaN(price)) {
            Subject.Claim claim = subject.claim("price", Measure.PRICE, price);
            claim.isAtMost(
                    looksAhead ? "one more MW from it is expected to cost" : "one more MW from it costs",
                    next,
                    tolerance);
            claim.isAtLeast(
                    looksAhead ? "one MW less from it is expected to save" : "one MW less from it saves",
                    last,
                    tolerance);
        }
        for (int from = 1; from < costs.length; from++) {
            for (int to = 1; to < costs.length; to++) {
                if (costs[from][to] < -tolerance) {
                    String name = "the cost of shifting output from block " + from + " to block " + to;
                    subject.claim(name, Measure.PRICE, costs[from][to])
                            .isAtLeast("in a cheapest schedule it is at least", 0, tolerance);
                }
            }
        }
    }

    /** What passing one MW from each slot to each other costs, before this stage's price; infinite if it cannot be. */
    private static double[][] costs(Party party, Leeway leeway, Slice slice) {
        int size = leeway.size();
        double[][] costs = new double[size][size];
        for (int from = 0; from < size; from++) {
            for (int to = 0; to < size; to++) {
                costs[from][to] = leeway.isOpen(from, to) ? leeway.cost(from, to) : Double.POSITIVE_INFINITY;
            }
        }
        for (Slice next : slice.anticipated()) {
            double[][] recourse = Leeway.of(party, next).recourse(next.anticipatedPrice(party.bus()));
            for (int from = 0; from < size; from++) {
                for (int to = 0; to < size; to++) {
                    costs[from][to] += next.probability() * recourse[from][to];
                }
            }
        }
        return costs;
    }
}

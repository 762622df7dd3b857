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

    void check(Clearing clearing) {
        for (Party party : system.parties()) {
            if (!(party instanceof Party.Demand load) || load.mayBeShed(clearing)) {
                check(party, clearing);
            }
        }
    }

    private void check(Party party, Clearing clearing) {
        Leeway leeway = Leeway.of(party, clearing);
        double[][] costs = costs(party, leeway, clearing);
        Subject subject = objections.about(clearing.place(), party.element());
        boolean looksAhead = !clearing.anticipated().isEmpty();
        double next = Double.POSITIVE_INFINITY;
        double last = Double.NEGATIVE_INFINITY;
        for (int part = 1; part < costs.length; part++) {
            next = Math.min(next, costs[Leeway.BUS][part]);
            last = Math.max(last, -costs[part][Leeway.BUS]);
        }
        double price = clearing.price(party.bus());
        double tolerance = clearing.priceTolerance(price);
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
    private static double[][] costs(Party party, Leeway leeway, Clearing clearing) {
        int size = leeway.size();
        double[][] costs = new double[size][size];
        for (int from = 0; from < size; from++) {
            for (int to = 0; to < size; to++) {
                costs[from][to] = leeway.isOpen(from, to) ? leeway.cost(from, to) : Double.POSITIVE_INFINITY;
            }
        }
        for (Clearing next : clearing.anticipated()) {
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

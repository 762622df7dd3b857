package org.gridclear.audit;

/**
 * No other flows would earn more at the prices: each link's flow is its best, and shadow prices on binding limits
 * explain every difference of price across the branches.
 *
 * <p>The next stage trades only its change of flow. So in a stage that sees scenarios, the network answers to the price
 * less the expected next price, and a link's cost falls on its final flow alone.
 */
final class NetworkPrices {
    private final SystemView system;
    private final Objections objections;
    private final int[] nodes;

    NetworkPrices(SystemView system, Objections objections) {
        this.system = system;
        this.objections = objections;
        this.nodes = system.groups(corridor -> corridor instanceof Corridor.Ac branch && branch.isTie());
    }

    void check(Clearing clearing) {
        Sum[] prices = Sum.zeros(nodes.length);
        for (int bus = 0; bus < nodes.length; bus++) {
            prices[bus].add(clearing.price(bus));
            for (Clearing next : clearing.anticipated()) {
                prices[bus].add(-next.probability() * next.anticipatedPrice(bus));
            }
        }
        for (Corridor corridor : system.corridors()) {
            Subject subject = objections.about(clearing.place(), corridor.element());
            if (corridor instanceof Corridor.Ac branch) {
                branch(subject, branch, clearing, prices);
            } else {
                link(subject, (Corridor.Dc) corridor, clearing, prices);
            }
        }
        angles(clearing, prices);
    }

    private static void link(Subject subject, Corridor.Dc link, Clearing clearing, Sum[] prices) {
        double margin = (1 - link.loss()) * prices[link.to()].value() - prices[link.from()].value();
        if (Double.isNaN(margin)) {
            return;
        }
        boolean looksAhead = !clearing.anticipated().isEmpty();
        Curve curve = looksAhead ? Curve.FREE : link.curve();
        double flow = clearing.flow(link);
        double tolerance = tolerance(link, clearing, prices);
        Subject.Claim claim = subject.claim(
                looksAhead ? "the worth of its flow, beyond that expected in the next stage," : "the worth of its flow",
                Measure.PRICE,
                margin);
        if (Measure.POWER.isBelow(flow, link.most())) {
            claim.isAtMost("one more MW costs", curve.slopeAbove(flow), tolerance);
        }
        if (Measure.POWER.isBelow(link.least(), flow)) {
            claim.isAtLeast("one MW less saves", curve.slopeBelow(flow), tolerance);
        }
    }

    private static void branch(Subject subject, Corridor.Ac branch, Clearing clearing, Sum[] prices) {
        double shadowPrice = clearing.shadowPrice(branch);
        double flow = clearing.flow(branch);
        int direction = shadowPrice > 0 ? 1 : -1;
        double reach = branch.reach(direction);
        double tolerance = tolerance(branch, clearing, prices);
        if (Math.abs(shadowPrice) > tolerance && Measure.POWER.isBelow(direction * flow, reach)) {
            subject.object(() -> "shadow price is " + Measure.PRICE.text(shadowPrice) + ", but its flow of "
                    + Measure.POWER.text(flow) + (direction > 0 ? " could rise" : " could fall")
                    + (Double.isFinite(reach) ? " to " + Measure.POWER.text(direction * reach) : " without limit"));
        }
        // A tie's flow is bound by no angle, so nothing but its limit can keep its two prices apart.
        double spread = spread(branch, prices);
        if (branch.isTie() && !Double.isNaN(spread - shadowPrice)) {
            subject.claim("shadow price", Measure.PRICE, shadowPrice).is("its prices differ by", spread, tolerance);
        }
    }

    /** Turning the angle of a bus, together with the buses tied to it, gains nothing. */
    private void angles(Clearing clearing, Sum[] prices) {
        double[] gain = new double[nodes.length];
        double[] weight = new double[nodes.length];
        double[] allowed = new double[nodes.length];
        for (Corridor corridor : system.corridors()) {
            int from = nodes[corridor.from()];
            int to = nodes[corridor.to()];
            if (from != to && corridor instanceof Corridor.Ac branch) {
                double term = branch.susceptance() * (spread(branch, prices) - clearing.shadowPrice(branch));
                double size = Math.abs(branch.susceptance());
                double error = size * tolerance(branch, clearing, prices);
                gain[from] += term;
                gain[to] -= term;
                weight[from] += size;
                weight[to] += size;
                allowed[from] += error;
                allowed[to] += error;
            }
        }
        for (int bus = 0; bus < nodes.length; bus++) {
            if (Math.abs(gain[bus]) > allowed[bus]) {
                double price = clearing.price(bus);
                objections
                        .about(clearing.place(), system.buses().get(bus))
                        .claim("price", Measure.PRICE, price)
                        .is("its neighbours and the shadow prices call for", price + gain[bus] / weight[bus], 0);
            }
        }
    }

    private static double spread(Corridor corridor, Sum[] prices) {
        return prices[corridor.to()].value() - prices[corridor.from()].value();
    }

    private static double tolerance(Corridor corridor, Clearing clearing, Sum[] prices) {
        return clearing.priceTolerance(prices[corridor.from()].scale() + prices[corridor.to()].scale());
    }
}

package org.gridclear.audit;

import java.util.List;
import org.gridclear.model.market.NetworkView;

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
    private List<Corridor> grouped = List.of();
    private int[] tied;

    NetworkPrices(SystemView system, Objections objections) {
        this.system = system;
        this.objections = objections;
        this.tied = system.nodes(NetworkView.NODAL);
    }

    void check(Slice slice) {
        if (!slice.pricesFitSchedule()) {
            return;
        }
        Sum[] prices = Sum.zeros(system.buses().size());
        for (int bus = 0; bus < prices.length; bus++) {
            prices[bus].add(slice.price(bus));
            for (Slice next : slice.anticipated()) {
                prices[bus].add(-next.probability() * next.anticipatedPrice(bus));
            }
        }
        for (Corridor corridor : slice.corridors()) {
            if (!slice.sees(corridor)) {
                continue;
            }
            Subject subject = objections.about(slice, corridor.element());
            if (corridor instanceof Corridor.Ac branch) {
                branch(subject, branch, slice, prices);
            } else if (!slice.bindings().corridors.get(corridor.index())) {
                link(subject, (Corridor.Dc) corridor, slice, prices);
            }
        }
        if (slice.rules().network() == NetworkView.NODAL) {
            angles(slice, prices);
        }
    }

    /** For each bus, the first of those that zero reactance ties it to. */
    private int[] tied(List<Corridor> corridors) {
        if (corridors != grouped) {
            grouped = corridors;
            tied = system.groups(
                    NetworkView.NODAL, index -> corridors.get(index) instanceof Corridor.Ac branch && branch.isTie());
        }
        return tied;
    }

    private static void link(Subject subject, Corridor.Dc link, Slice slice, Sum[] prices) {
        double margin = (1 - link.loss()) * prices[link.to()].value() - prices[link.from()].value();
        if (Double.isNaN(margin)) {
            return;
        }
        boolean looksAhead = !slice.anticipated().isEmpty();
        Curve curve = looksAhead ? Curve.FREE : link.curve();
        double flow = slice.flow(link);
        double tolerance = tolerance(link, slice, prices);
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

    private static void branch(Subject subject, Corridor.Ac branch, Slice slice, Sum[] prices) {
        double shadowPrice = slice.shadowPrice(branch);
        double tolerance = tolerance(branch, slice, prices);
        if (Double.isNaN(shadowPrice)) {
            return;
        }
        if (!slice.bindings().contingencyMayBind()
                && !slice.bindings().corridors.get(branch.index())) {
            ownLimits(subject, branch, slice, tolerance);
        }

        // Where no angle binds the flow, nothing but its limits can keep its two prices apart.
        double spread = spread(branch, prices);
        if ((branch.isTie() || slice.rules().network() != NetworkView.NODAL) && !Double.isNaN(spread)) {
            subject.claim("shadow price", Measure.PRICE, shadowPrice).is("its prices differ by", spread, tolerance);
        }
    }

    private static void ownLimits(Subject subject, Corridor.Ac branch, Slice slice, double tolerance) {
        double shadowPrice = slice.shadowPrice(branch);
        double flow = slice.flow(branch);
        int direction = shadowPrice > 0 ? 1 : -1;
        boolean nodal = slice.rules().network() == NetworkView.NODAL;
        double reach = Math.min(branch.limit(), nodal ? branch.reach(direction) : Double.POSITIVE_INFINITY);
        if (Math.abs(shadowPrice) > tolerance && Measure.POWER.isBelow(direction * flow, reach)) {
            subject.object(() -> "shadow price is " + Measure.PRICE.text(shadowPrice) + ", but its flow of "
                    + Measure.POWER.text(flow) + (direction > 0 ? " could rise" : " could fall")
                    + (Double.isFinite(reach) ? " to " + Measure.POWER.text(direction * reach) : " without limit"));
        }
        boolean anglesFree = !nodal
                || (Measure.POWER.isBelow(flow, branch.reach(1)) && Measure.POWER.isBelow(-flow, branch.reach(-1)));
        if (branch.mayBeOverloaded() && anglesFree && slice.anticipated().isEmpty()) {
            Subject.Claim claim = subject.claim("shadow price", Measure.PRICE, shadowPrice);
            if (Measure.POWER.isBelow(branch.limit(), Math.abs(flow))) {
                claim.is("its overload costs", Math.signum(flow) * branch.overloadCost(), tolerance);
            } else {
                claim.isAtMost("an overload costs", branch.overloadCost(), tolerance);
                claim.isAtLeast("an overload costs", -branch.overloadCost(), tolerance);
            }
        }
    }

    /** Turning the angle of a bus, together with the buses tied to it, gains nothing. */
    private void angles(Slice slice, Sum[] prices) {
        int[] nodes = tied(slice.corridors());
        double[] gain = new double[nodes.length];
        double[] weight = new double[nodes.length];
        double[] allowed = new double[nodes.length];
        for (Corridor corridor : slice.corridors()) {
            int from = nodes[corridor.from()];
            int to = nodes[corridor.to()];
            if (from != to && corridor instanceof Corridor.Ac branch) {
                double term = branch.susceptance() * (spread(branch, prices) - slice.shadowPrice(branch));
                double size = Math.abs(branch.susceptance());
                double error = size * tolerance(branch, slice, prices);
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
                double price = slice.price(bus);
                objections
                        .about(slice, system.buses().get(bus))
                        .claim("price", Measure.PRICE, price)
                        .is("its neighbours and the shadow prices call for", price + gain[bus] / weight[bus], 0);
            }
        }
    }

    private static double spread(Corridor corridor, Sum[] prices) {
        return prices[corridor.to()].value() - prices[corridor.from()].value();
    }

    private static double tolerance(Corridor corridor, Slice slice, Sum[] prices) {
        return slice.priceTolerance(prices[corridor.from()].scale() + prices[corridor.to()].scale());
    }
}

package org.gridclear.generator.view;

import java.util.List;
import org.gridclear.model.market.Branch;
import org.gridclear.model.market.Bus;
import org.gridclear.model.market.DcLink;
import org.gridclear.model.market.Generator;
import org.gridclear.model.market.Load;
import org.gridclear.model.market.PowerSystem;
import org.gridclear.model.market.Renewable;
import org.gridclear.model.quantity.Evaluator;

/**
 * The elements of a system that are in service, in the order written. Elements name a bus by its place in the list.
 *
 * @param references for each bus, the reference bus of its island
 */
public record Grid(
        List<Node> buses,
        List<AcBranch> branches,
        List<Link> links,
        List<Dispatchable> units,
        List<Plant> plants,
        List<Demand> loads,
        int[] references) {
    /** A bus. */
    public record Node(Bus element, String name) {}

    /**
     * A line or transformer, whose flow is {@code susceptance * (angle difference - shift)}.
     *
     * @param susceptance in MW per radian; infinite for a tie without reactance
     */
    public record AcBranch(
            Branch element,
            String name,
            int from,
            int to,
            double susceptance,
            double shift,
            double limit,
            double minimumAngle,
            double maximumAngle) {
        public boolean isTie() {
            return Double.isInfinite(susceptance);
        }
    }

    /** A DC link. Its bounds are on the flow at its first bus. */
    public record Link(
            DcLink element,
            String name,
            int from,
            int to,
            double minimum,
            double maximum,
            double fixedLoss,
            double loss,
            Curve cost) {
        public double delivered(double flow) {
            return (1 - loss) * flow - fixedLoss;
        }
    }

    /** An offer of up to {@code size} MW. The price of a relative balancing offer is a share. */
    public record Block(double size, double price) {}

    /**
     * A generator.
     *
     * @param offers its energy offers, cut off at its capacity; empty if it has a cost curve
     * @param cost the cost of its output, from its offers if it has any
     * @param relative whether its balancing offers, one each way at most, move each block at a share of its price
     */
    public record Dispatchable(
            Generator element,
            String name,
            int bus,
            double minimum,
            double maximum,
            List<Block> offers,
            Curve cost,
            List<Block> up,
            List<Block> down,
            boolean relative) {}

    /** A wind or solar plant. */
    public record Plant(Renewable element, String name, int bus, double capacity, double price) {}

    /** A load. Its value of lost load is infinite if it must be served. */
    public record Demand(Load element, String name, int bus, double demand, double lostLoad) {}

    public static Grid of(PowerSystem system, Evaluator values) {
        return new GridBuilder(system, values).build();
    }
}

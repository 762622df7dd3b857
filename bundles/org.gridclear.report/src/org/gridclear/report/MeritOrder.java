package org.gridclear.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.gridclear.model.market.CostPoint;
import org.gridclear.model.market.DispatchResult;
import org.gridclear.model.market.Fuel;
import org.gridclear.model.market.Generator;
import org.gridclear.model.market.Offer;
import org.gridclear.model.market.Participant;
import org.gridclear.model.market.PiecewiseCost;
import org.gridclear.model.market.PolynomialCost;
import org.gridclear.model.market.Renewable;
import org.gridclear.model.market.Store;
import org.gridclear.model.quantity.Evaluator;
import org.gridclear.model.time.Span;
import org.gridclear.report.Chart.Shape;

/** The offers of generators and plants in one period, from cheapest to dearest, and how much of each was taken. */
final class MeritOrder {
    /** The steps in which a quadratic cost is drawn. */
    private static final int SLICES = 6;

    /** So many MW at one price, of which some were scheduled. */
    record Block(Participant owner, double size, double price, double taken) {}

    private final Snapshot at;
    private final Evaluator values;
    private final Span span;

    /** The values are those of the run's parameter point. */
    MeritOrder(Snapshot at, Evaluator values) {
        this.at = at;
        span = at.span(values);
        this.values = at.during(span, values);
    }

    /** Ties keep the model's order. */
    List<Block> blocks() {
        List<Block> blocks = new ArrayList<>();
        for (DispatchResult position : at.clearing().stage().getDispatch()) {
            double left = Math.max(0, at.of(position.getPower()));
            if (position.getParticipant() instanceof Renewable plant) {
                blocks.add(new Block(
                        plant, left + at.of(position.getCurtailed()), values.value(plant.getPrice(), 0), left));
            } else if (position.getParticipant() instanceof Generator unit && !isOut(unit)) {
                for (Block block : offers(unit)) {
                    double taken = Math.min(left, block.size());
                    blocks.add(new Block(unit, block.size(), block.price(), taken));
                    left -= taken;
                }
            }
        }
        blocks.removeIf(block -> !(block.size() > 1e-6));
        blocks.sort(Comparator.comparingDouble(Block::price));
        return blocks;
    }

    private boolean isOut(Generator unit) {
        long time = span.start() + at.clearing().start(at.period());
        return unit.getOutages().stream().anyMatch(spell -> span.covers(spell, time, values));
    }

    /** From no output up. An offer without a limit ends at the demand. */
    private List<Block> offers(Generator unit) {
        List<Block> blocks = new ArrayList<>();
        double burnt = values.value(unit.getHeatRate(), 0) * heatPrice(unit);
        double capacity = values.value(unit.getCapacity(), Double.POSITIVE_INFINITY);
        double drawn = Double.isFinite(capacity) ? capacity : at.demand();
        double from = 0;
        if (!unit.getOffers().isEmpty()) {
            for (Offer offer : unit.getOffers()) {
                double size = Math.max(0, Math.min(values.value(offer.getSize()), capacity - from));
                blocks.add(new Block(
                        unit, Double.isFinite(size) ? size : drawn, values.value(offer.getPrice()) + burnt, 0));
                from += size;
            }
        } else if (unit.getCost() instanceof PiecewiseCost curve) {
            List<CostPoint> points = curve.getPoints();
            for (int k = 1; k < points.size(); k++) {
                double power = values.value(points.get(k).getPower());
                double slope = (values.value(points.get(k).getCost())
                                - values.value(points.get(k - 1).getCost()))
                        / (power - values.value(points.get(k - 1).getPower()));
                double to = Math.max(
                        from, k + 1 == points.size() && unit.getCapacity() != null ? drawn : Math.min(power, capacity));
                blocks.add(new Block(unit, to - from, slope + burnt, 0));
                from = to;
            }
        } else if (unit.getCost() instanceof PolynomialCost cost) {
            double quadratic = values.value(cost.getQuadratic(), 0);
            int slices = quadratic == 0 ? 1 : SLICES;
            for (int k = 0; k < slices; k++) {
                double price = values.value(cost.getLinear(), 0) + quadratic * (2 * k + 1) * drawn / slices;
                blocks.add(new Block(unit, drawn / slices, price + burnt, 0));
            }
        } else {
            blocks.add(new Block(unit, drawn, burnt, 0));
        }
        return blocks;
    }

    private double heatPrice(Generator unit) {
        Fuel fuel = unit.getFuel();
        double co2 = values.value(unit.getCo2(), fuel == null ? 0 : values.value(fuel.getCo2(), 0));
        return (fuel == null ? 0 : values.value(fuel.getPrice(), 0))
                + co2 * values.value(at.run().getStudy().getSystem().getCo2Price(), 0);
    }

    Optional<Chart> chart(Technologies technologies) {
        List<Block> blocks = blocks();
        if (blocks.isEmpty()) {
            return Optional.empty();
        }
        DoubleSummaryStatistics prices = at.prices();
        double offered = blocks.stream().mapToDouble(Block::size).sum();
        double needed = Math.max(
                prices.getMax(),
                blocks.stream()
                        .filter(each -> each.taken() > 1e-6)
                        .mapToDouble(Block::price)
                        .max()
                        .orElse(0));
        double dearest = blocks.get(blocks.size() - 1).price();
        boolean cut = needed > 0 && dearest > 4 * needed;
        Axis down = Axis.fromZero(
                DoubleStream.of(blocks.get(0).price(), prices.getMin(), needed, cut ? 3 * needed : dearest));
        Graph graph = new Graph(Axis.fromZero(DoubleStream.of(offered, at.demand())), down);
        draw(blocks, technologies, graph);
        double[] whole = {0, Math.max(offered, at.demand())};
        if (prices.getCount() > 0) {
            String name = (at.spread() < 0.005 ? "price " : "prices ") + Runs.range(prices, " to ");
            graph.line(name, "line ink", new double[] {0, whole[1], 0, 0, whole[1]}, new double[] {
                prices.getMin(), prices.getMin(), Double.NaN, prices.getMax(), prices.getMax()
            });
        }
        graph.line(
                "demand " + Numbers.money(at.demand()) + " MW",
                "line ink dashed",
                new double[] {at.demand(), at.demand()},
                new double[] {down.lowest() * down.unit(), down.highest() * down.unit()});
        return Optional.of(graph.chart("Merit order", subtitle(), note(cut)).withAxes("offered, MW", "offer, ¤/MWh"));
    }

    private static void draw(List<Block> blocks, Technologies technologies, Graph graph) {
        Map<String, StringBuilder> taken = new HashMap<>();
        Map<String, StringBuilder> left = new HashMap<>();
        double from = 0;
        for (Block block : blocks) {
            String name = technologies.of(block.owner());
            taken.computeIfAbsent(name, first -> new StringBuilder())
                    .append(graph.column(from, from + block.taken(), block.price()));
            left.computeIfAbsent(name, first -> new StringBuilder())
                    .append(graph.column(from + block.taken(), from + block.size(), block.price()));
            from += block.size();
        }
        for (String name : technologies.names()) {
            if (taken.containsKey(name)) {
                graph.add(
                        new Shape(
                                name,
                                "area " + technologies.colour(name),
                                taken.get(name).toString()),
                        true);
                graph.add(
                        new Shape(
                                name + ", not scheduled",
                                "area idle " + technologies.colour(name),
                                left.get(name).toString()),
                        false);
            }
        }
    }

    private String subtitle() {
        return at.description() + (at.run().getMinutes() > at.clearing().step() ? ", the peak of demand" : "");
    }

    private String note(boolean cut) {
        boolean stores =
                at.clearing().stage().getDispatch().stream().anyMatch(each -> each.getParticipant() instanceof Store);
        return "Pale offers were not scheduled."
                + (at.run().getStudy().getStrategy() == null ? "" : " The leader's prices are its true ones.")
                + (stores ? " Stores are left out." : "")
                + (cut ? " The dearest are cut off at the top." : "");
    }
}

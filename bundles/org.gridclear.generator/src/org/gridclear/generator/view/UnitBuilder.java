package org.gridclear.generator.view;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.gridclear.model.market.BalancingOffer;
import org.gridclear.model.market.Consumer;
import org.gridclear.model.market.CostCurve;
import org.gridclear.model.market.Expression;
import org.gridclear.model.market.Fuel;
import org.gridclear.model.market.Generator;
import org.gridclear.model.market.MarketFactory;
import org.gridclear.model.market.Offer;
import org.gridclear.model.market.Participant;
import org.gridclear.model.market.PiecewiseCost;
import org.gridclear.model.market.PolynomialCost;
import org.gridclear.model.market.Startup;
import org.gridclear.model.quantity.Evaluator;

/** Reads generators and consumers in one period. */
final class UnitBuilder {
    private static final double UNLIMITED = Double.POSITIVE_INFINITY;

    private final Topology topology;
    private final Evaluator values;
    private final double co2Price;

    UnitBuilder(Topology topology, Evaluator values, double co2Price) {
        this.topology = topology;
        this.values = values;
        this.co2Price = co2Price;
    }

    Grid.Dispatchable unit(Participant unit) {
        return unit instanceof Generator generator ? generator(generator) : consumer((Consumer) unit);
    }

    Curve curve(@Nullable CostCurve cost) {
        if (cost instanceof PolynomialCost polynomial) {
            return Curve.polynomial(
                    values.value(polynomial.getQuadratic(), 0),
                    values.value(polynomial.getLinear(), 0),
                    values.value(polynomial.getConstant(), 0));
        }
        if (cost instanceof PiecewiseCost piecewise) {
            return Curve.through(
                    piecewise.getPoints().stream()
                            .mapToDouble(point -> values.value(point.getPower()))
                            .toArray(),
                    piecewise.getPoints().stream()
                            .mapToDouble(point -> values.value(point.getCost()))
                            .toArray());
        }
        return Curve.FREE;
    }

    private Grid.Dispatchable consumer(Consumer consumer) {
        List<Grid.Block> bids = consumer.getBids().stream()
                .map(bid -> block(bid.getSize(), bid.getPrice()))
                .toList();
        double most = bids.stream().mapToDouble(Grid.Block::size).sum();
        return new Grid.Dispatchable(
                consumer,
                consumer.getName(),
                topology.placeOf(consumer.getBus()),
                0 - most,
                0 - Math.min(most, values.value(consumer.getMinimum(), 0)),
                List.of(),
                Curve.ofBids(bids),
                moves(consumer.getUp()),
                moves(consumer.getDown()),
                false,
                Thermal.NONE);
    }

    private Grid.Dispatchable generator(Generator generator) {
        double maximum = values.value(generator.getCapacity(), UNLIMITED);
        Fuel fuel = Objects.requireNonNullElseGet(generator.getFuel(), MarketFactory.eINSTANCE::createFuel);
        double[] emissions = {
            values.value(generator.getCo2(), values.value(fuel.getCo2(), 0)),
            values.value(generator.getSo2(), values.value(fuel.getSo2(), 0)),
            values.value(generator.getNox(), values.value(fuel.getNox(), 0))
        };
        double heatPrice = values.value(fuel.getPrice(), 0) + emissions[0] * co2Price;
        double burnt = heatPrice * values.value(generator.getHeatRate(), 0);
        List<Grid.Block> offers = new ArrayList<>();
        double offered = 0;
        for (Offer offer : generator.getOffers()) {
            double size = Math.max(0, Math.min(values.value(offer.getSize()), maximum - offered));
            offers.add(new Grid.Block(size, values.value(offer.getPrice()) + burnt));
            offered += size;
        }
        if (!offers.isEmpty()) {
            maximum = offered;
        } else if (generator.getCapacity() == null && generator.getCost() instanceof PiecewiseCost curve) {
            maximum = values.value(
                    curve.getPoints().get(curve.getPoints().size() - 1).getPower());
        } else if (generator.getCost() == null && generator.getHeatRate() != null) {
            offers.add(new Grid.Block(maximum, burnt));
        }
        // Sizes that add up to the minimum can miss it by a rounding.
        double minimum = Math.min(maximum, values.value(generator.getMinimum(), 0));
        double noLoad = values.value(generator.getNoLoad(), 0) + heatPrice * values.value(generator.getNoLoadHeat(), 0);
        Curve cost = offers.isEmpty()
                ? curve(generator.getCost()).plus(burnt, noLoad)
                : Curve.of(offers).plus(0, noLoad);
        boolean relative = Stream.concat(generator.getUp().stream(), generator.getDown().stream())
                .anyMatch(BalancingOffer::isRelative);
        return new Grid.Dispatchable(
                generator,
                generator.getName(),
                topology.placeOf(generator.getBus()),
                minimum,
                maximum,
                offers,
                cost,
                moves(generator.getUp()),
                moves(generator.getDown()),
                relative,
                thermal(generator, minimum, heatPrice, emissions));
    }

    private Thermal thermal(Generator generator, double minimum, double heatPrice, double[] emissions) {
        List<Thermal.Start> starts = new ArrayList<>();
        for (Startup startup : generator.getStartups()) {
            double heat = values.value(startup.getHeat(), 0);
            starts.add(new Thermal.Start(
                    values.minutes(startup.getAfter(), 0),
                    values.value(startup.getCost(), 0) + heatPrice * heat,
                    heat));
        }
        double rampUp = values.value(generator.getRampUp(), UNLIMITED);
        double rampDown = values.value(generator.getRampDown(), UNLIMITED);
        return new Thermal(
                starts,
                values.minutes(generator.getMinimumUp(), 0),
                values.minutes(generator.getMinimumDown(), 0),
                rampUp,
                rampDown,
                Math.max(minimum, values.value(generator.getStartLimit(), rampUp)),
                Math.max(minimum, values.value(generator.getStopLimit(), rampDown)),
                values.value(generator.getHeatRate(), 0),
                values.value(generator.getNoLoadHeat(), 0),
                emissions);
    }

    private Grid.Block block(Expression size, Expression price) {
        return new Grid.Block(values.value(size), values.value(price));
    }

    private List<Grid.Block> moves(List<BalancingOffer> offers) {
        return offers.stream()
                .map(offer -> block(offer.getSize(), offer.getPrice()))
                .toList();
    }
}

package org.gridclear.generator.view;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.gridclear.model.market.BalancingOffer;
import org.gridclear.model.market.Branch;
import org.gridclear.model.market.Bus;
import org.gridclear.model.market.Connection;
import org.gridclear.model.market.CostCurve;
import org.gridclear.model.market.DcLink;
import org.gridclear.model.market.DcModel;
import org.gridclear.model.market.Element;
import org.gridclear.model.market.Generator;
import org.gridclear.model.market.Load;
import org.gridclear.model.market.Offer;
import org.gridclear.model.market.Participant;
import org.gridclear.model.market.PiecewiseCost;
import org.gridclear.model.market.PolynomialCost;
import org.gridclear.model.market.PowerSystem;
import org.gridclear.model.market.Renewable;
import org.gridclear.model.market.Transformer;
import org.gridclear.model.quantity.Evaluator;

/** Reads a valid system into a {@link Grid}, filling in what is absent. */
final class GridBuilder {
    private static final double UNLIMITED = Double.POSITIVE_INFINITY;

    private final PowerSystem system;
    private final Evaluator values;
    private final Map<Bus, Integer> places = new HashMap<>();

    GridBuilder(PowerSystem system, Evaluator values) {
        this.system = system;
        this.values = values;
    }

    Grid build() {
        List<Grid.Node> buses = inService(Bus.class, bus -> new Grid.Node(bus, bus.getName()));
        buses.forEach(bus -> places.put(bus.element(), places.size()));
        List<Grid.AcBranch> branches = inService(Branch.class, this::branch);
        return new Grid(
                buses,
                branches,
                inService(DcLink.class, this::link),
                inService(Generator.class, this::unit),
                inService(Renewable.class, this::plant),
                inService(Load.class, this::load),
                references(buses, branches));
    }

    private <E extends Element, V> List<V> inService(Class<E> kind, Function<E, V> view) {
        List<V> views = new ArrayList<>();
        for (Element element : system.getElements()) {
            if (kind.isInstance(element) && isInService(element)) {
                views.add(view.apply(kind.cast(element)));
            }
        }
        return views;
    }

    private static boolean isInService(Element element) {
        if (element.isOutOfService()) {
            return false;
        }
        if (element instanceof Connection connection) {
            return isInService(connection.getFrom()) && isInService(connection.getTo());
        }
        return !(element instanceof Participant participant) || isInService(participant.getBus());
    }

    private static int[] references(List<Grid.Node> buses, List<Grid.AcBranch> branches) {
        Components islands = new Components(buses.size());
        branches.forEach(branch -> islands.join(branch.from(), branch.to()));
        int[] chosen = IntStream.range(0, buses.size()).toArray();
        for (int bus = buses.size() - 1; bus >= 0; bus--) {
            if (buses.get(bus).element().isReference()) {
                chosen[islands.first(bus)] = bus;
            }
        }
        return IntStream.range(0, buses.size())
                .map(bus -> chosen[islands.first(bus)])
                .toArray();
    }

    private Grid.AcBranch branch(Branch branch) {
        double x = values.value(branch.getReactance());
        double r = values.value(branch.getResistance(), 0);
        double perUnit = 1 / x;
        double shift = 0;
        if (system.getDcModel() == DcModel.POWERMODELS) {
            perUnit = x == 0 ? UNLIMITED : x / (r * r + x * x);
        } else if (branch instanceof Transformer transformer) {
            perUnit /= values.value(transformer.getRatio(), 1);
            shift = values.value(transformer.getShift(), 0);
        }
        return new Grid.AcBranch(
                branch,
                branch.getName(),
                places.get(branch.getFrom()),
                places.get(branch.getTo()),
                values.value(system.getBasePower(), 100) * perUnit,
                shift,
                values.value(branch.getLimit(), UNLIMITED),
                values.value(branch.getMinimumAngle(), -UNLIMITED),
                values.value(branch.getMaximumAngle(), UNLIMITED));
    }

    private Grid.Link link(DcLink link) {
        double limit = values.value(link.getLimit(), UNLIMITED);
        double fixedLoss = values.value(link.getFixedLoss(), 0);
        double loss = values.value(link.getLoss(), 0);
        DoubleUnaryOperator atFirstBus = bound -> bound >= 0 ? bound : (bound + fixedLoss) / (1 - loss);
        return new Grid.Link(
                link,
                link.getName(),
                places.get(link.getFrom()),
                places.get(link.getTo()),
                atFirstBus.applyAsDouble(Math.max(0 - limit, values.value(link.getMinimum(), -UNLIMITED))),
                atFirstBus.applyAsDouble(Math.min(limit, values.value(link.getMaximum(), UNLIMITED))),
                fixedLoss,
                loss,
                curve(link.getCost()));
    }

    private Curve curve(@Nullable CostCurve cost) {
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

    private Grid.Dispatchable unit(Generator generator) {
        double maximum = values.value(generator.getCapacity(), UNLIMITED);
        List<Grid.Block> offers = new ArrayList<>();
        double offered = 0;
        for (Offer offer : generator.getOffers()) {
            double size = Math.max(0, Math.min(values.value(offer.getSize()), maximum - offered));
            offers.add(new Grid.Block(size, values.value(offer.getPrice())));
            offered += size;
        }
        if (!offers.isEmpty()) {
            maximum = offered;
        } else if (generator.getCapacity() == null && generator.getCost() instanceof PiecewiseCost curve) {
            maximum = values.value(
                    curve.getPoints().get(curve.getPoints().size() - 1).getPower());
        }
        // Sizes that add up to the minimum can miss it by a rounding.
        double minimum = Math.min(maximum, values.value(generator.getMinimum(), 0));
        boolean relative = Stream.concat(generator.getUp().stream(), generator.getDown().stream())
                .anyMatch(BalancingOffer::isRelative);
        return new Grid.Dispatchable(
                generator,
                generator.getName(),
                places.get(generator.getBus()),
                minimum,
                maximum,
                offers,
                offers.isEmpty() ? curve(generator.getCost()) : Curve.of(offers),
                moves(generator.getUp()),
                moves(generator.getDown()),
                relative);
    }

    private List<Grid.Block> moves(List<BalancingOffer> offers) {
        List<Grid.Block> moves = new ArrayList<>();
        offers.forEach(
                offer -> moves.add(new Grid.Block(values.value(offer.getSize()), values.value(offer.getPrice()))));
        return moves;
    }

    private Grid.Plant plant(Renewable plant) {
        return new Grid.Plant(
                plant,
                plant.getName(),
                places.get(plant.getBus()),
                values.value(plant.getCapacity()),
                values.value(plant.getPrice(), 0));
    }

    private Grid.Demand load(Load load) {
        return new Grid.Demand(
                load,
                load.getName(),
                places.get(load.getBus()),
                values.value(load.getDemand()),
                values.value(load.getLostLoad(), UNLIMITED));
    }
}

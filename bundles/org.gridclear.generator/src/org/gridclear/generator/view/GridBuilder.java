package org.gridclear.generator.view;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.function.Predicate;
import org.eclipse.jdt.annotation.Nullable;
import org.gridclear.model.market.Branch;
import org.gridclear.model.market.DcLink;
import org.gridclear.model.market.DcModel;
import org.gridclear.model.market.Direction;
import org.gridclear.model.market.Element;
import org.gridclear.model.market.Expression;
import org.gridclear.model.market.Generator;
import org.gridclear.model.market.Load;
import org.gridclear.model.market.Measured;
import org.gridclear.model.market.Participant;
import org.gridclear.model.market.PowerSystem;
import org.gridclear.model.market.Renewable;
import org.gridclear.model.market.Reserve;
import org.gridclear.model.market.ReserveOffer;
import org.gridclear.model.market.Store;
import org.gridclear.model.market.Term;
import org.gridclear.model.market.Transfer;
import org.gridclear.model.market.Transformer;
import org.gridclear.model.market.UserConstraint;
import org.gridclear.model.quantity.Amount;
import org.gridclear.model.quantity.Evaluator;

/** Reads the elements of a valid system in one period, filling in what is absent. */
final class GridBuilder {
    private static final double UNLIMITED = Double.POSITIVE_INFINITY;

    private final PowerSystem system;
    private final Members members;
    private final Topology topology;
    private final Evaluator values;
    private final UnitBuilder units;

    GridBuilder(PowerSystem system, Members members, Topology topology, Evaluator values) {
        this.system = system;
        this.members = members;
        this.topology = topology;
        this.values = values;
        units = new UnitBuilder(topology, values, values.value(system.getCo2Price(), 0));
    }

    Grid build() {
        return new Grid(
                topology,
                each(Branch.class, this::branch),
                each(DcLink.class, this::link),
                each(Transfer.class, this::transfer),
                members.units().stream().map(units::unit).toList(),
                each(Renewable.class, this::plant),
                each(Store.class, this::store),
                each(Load.class, this::load),
                each(Reserve.class, this::reserve),
                each(UserConstraint.class, this::rule),
                values.value(system.getSpill(), UNLIMITED));
    }

    private <E extends Element, V> List<V> each(Class<E> kind, Function<E, V> view) {
        return members.all(kind).stream().map(view).toList();
    }

    /** Reads again only the elements that vary. */
    Grid update(Grid old, Predicate<Element> varies) {
        return new Grid(
                topology,
                renewed(old.branches(), Grid.AcBranch::element, varies, this::branch),
                renewed(old.links(), Grid.Link::element, varies, this::link),
                old.transfers().isEmpty() ? old.transfers() : each(Transfer.class, this::transfer),
                renewed(old.units(), Grid.Dispatchable::element, varies, units::unit),
                renewed(old.plants(), Grid.Plant::element, varies, this::plant),
                renewed(old.stores(), Grid.Storage::element, varies, this::store),
                renewed(old.loads(), Grid.Demand::element, varies, this::load),
                renewed(old.reserves(), product -> requireNonNull(product.reserve()), varies, this::reserve),
                renewed(old.rules(), Grid.Rule::element, varies, this::rule),
                values.value(system.getSpill(), UNLIMITED));
    }

    private static <E extends Element, V> List<V> renewed(
            List<V> old, Function<V, E> element, Predicate<Element> varies, Function<E, V> view) {
        List<V> views = new ArrayList<>(old);
        views.replaceAll(each -> varies.test(element.apply(each)) ? view.apply(element.apply(each)) : each);
        return views;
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
        double limit = values.value(branch.getLimit(), UNLIMITED);
        return new Grid.AcBranch(
                branch,
                branch.getName(),
                topology.placeOf(branch.getFrom()),
                topology.placeOf(branch.getTo()),
                values.value(system.getBasePower(), 100) * perUnit,
                shift,
                limit,
                values.value(branch.getEmergencyLimit(), limit),
                values.value(branch.getOverload(), values.value(system.getOverload(), UNLIMITED)),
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
                topology.placeOf(link.getFrom()),
                topology.placeOf(link.getTo()),
                atFirstBus.applyAsDouble(Math.max(0 - limit, values.value(link.getMinimum(), -UNLIMITED))),
                atFirstBus.applyAsDouble(Math.min(limit, values.value(link.getMaximum(), UNLIMITED))),
                fixedLoss,
                loss,
                units.curve(link.getCost()));
    }

    private Grid.TransferLimit transfer(Transfer transfer) {
        double limit = values.value(transfer.getLimit(), UNLIMITED);
        return new Grid.TransferLimit(
                transfer.getName(),
                topology.firstBusOf(transfer.getFrom()),
                topology.firstBusOf(transfer.getTo()),
                0 - values.value(transfer.getReverseLimit(), limit),
                limit);
    }

    private double power(@Nullable Expression stated, double whole, double ifAbsent) {
        return stated == null ? ifAbsent : values.power(stated, whole);
    }

    private Grid.Plant plant(Renewable plant) {
        double capacity = values.value(plant.getCapacity());
        Amount minimum = plant.getMinimum() == null ? Amount.bare(0) : values.amount(plant.getMinimum());
        return new Grid.Plant(
                plant,
                plant.getName(),
                topology.placeOf(plant.getBus()),
                capacity,
                values.value(plant.getPrice(), 0),
                power(plant.getForecast(), capacity, Double.NaN),
                power(plant.getActual(), capacity, Double.NaN),
                minimum.isShare() ? 0 : minimum.value(),
                minimum.isShare() ? minimum.value() : 0);
    }

    private Grid.Storage store(Store store) {
        return new Grid.Storage(
                store,
                store.getName(),
                topology.placeOf(store.getBus()),
                new Grid.Way(
                        values.value(store.getCharge(), 0),
                        values.value(store.getChargeEfficiency(), 1),
                        values.value(store.getChargeCost(), 0)),
                new Grid.Way(
                        values.value(store.getDischarge()),
                        values.value(store.getDischargeEfficiency(), 1),
                        values.value(store.getDischargeCost(), 0)),
                values.value(store.getMinimum(), 0),
                values.value(store.getCapacity()),
                values.value(store.getTarget(), 0),
                values.value(store.getValue(), Double.NaN),
                values.value(store.getLeakage(), 0),
                values.value(store.getInflow(), 0),
                store.isExclusive());
    }

    private Grid.Demand load(Load load) {
        double demand = values.value(load.getDemand());
        return new Grid.Demand(
                load,
                load.getName(),
                topology.placeOf(load.getBus()),
                demand,
                power(load.getActual(), demand, demand),
                values.value(load.getLostLoad(), values.value(system.getLostLoad(), UNLIMITED)));
    }

    private Product reserve(Reserve reserve) {
        List<Product.Provider> named = new ArrayList<>();
        List<Product.Provider> generators = new ArrayList<>();
        List<ReserveOffer> offers = members.providers().offers(reserve);
        for (ReserveOffer offer : offers) {
            Participant party = (Participant) offer.eContainer();
            int number = members.numberOf(party);
            if (number >= 0
                    && (reserve.getZones().isEmpty()
                            || reserve.getZones().contains(party.getBus().getZone()))) {
                named.add(new Product.Provider(
                        number, values.value(offer.getSize(), UNLIMITED), values.value(offer.getPrice(), 0)));
            }
        }
        for (Generator generator : members.providers().generators(reserve)) {
            if (members.numberOf(generator) >= 0) {
                generators.add(new Product.Provider(members.numberOf(generator), UNLIMITED, 0));
            }
        }
        Grid.Block need =
                new Grid.Block(values.value(reserve.getRequirement()), values.value(reserve.getShortfall(), UNLIMITED));
        return new Product(
                reserve,
                reserve.getName(),
                reserve.getDirection() == Direction.UP,
                values.value(reserve.getResponse(), UNLIMITED),
                reserve.isRamping(),
                List.of(need),
                offers.isEmpty() ? generators : named);
    }

    private Grid.Rule rule(UserConstraint constraint) {
        List<Grid.Summand> terms = new ArrayList<>();
        for (Term term : constraint.getTerms()) {
            Element subject = term.getQuantity() == Measured.FLOW ? term.getConnection() : term.getParticipant();
            List<Element> subjects = new ArrayList<>();
            if (subject == null) {
                subjects.addAll(members.all(Generator.class));
            } else {
                subjects.add(subject);
            }
            for (Element element : subjects) {
                if (members.numberOf(element) >= 0) {
                    terms.add(new Grid.Summand(
                            term.getQuantity(), members.numberOf(element), values.value(term.getFactor(), 1)));
                }
            }
        }
        return new Grid.Rule(
                constraint,
                constraint.getName(),
                terms,
                values.value(constraint.getAtLeast(), -UNLIMITED),
                values.value(constraint.getAtMost(), UNLIMITED),
                constraint.isTotal());
    }
}

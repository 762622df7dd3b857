package org.gridclear.engine;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.Nullable;
import org.gridclear.generator.Quantity;
import org.gridclear.generator.Schedule;
import org.gridclear.generator.view.Grid;
import org.gridclear.generator.view.Product;
import org.gridclear.model.market.Award;
import org.gridclear.model.market.BusResult;
import org.gridclear.model.market.Connection;
import org.gridclear.model.market.ConstraintResult;
import org.gridclear.model.market.Direction;
import org.gridclear.model.market.DispatchResult;
import org.gridclear.model.market.FlowResult;
import org.gridclear.model.market.MarketFactory;
import org.gridclear.model.market.ProductResult;
import org.gridclear.model.market.SettlementRule;
import org.gridclear.model.market.StageResult;
import org.gridclear.model.results.Column;
import org.gridclear.model.time.Period;

/** Writes one stage of one cycle as results on the model. The stage pays its own price for each change it makes. */
final class StageSettlement {
    private static final MarketFactory FACTORY = MarketFactory.eINSTANCE;
    private static final double NOISE = 1e-7;

    private final Setup setup;
    private final StageCourses stage;
    private final List<StageCourses> earlier;
    private final Optional<StageCourses> before;
    private final double hours;

    /** The earlier stages are those that decide dispatch, latest first. */
    StageSettlement(Setup setup, StageCourses stage, List<StageCourses> earlier) {
        this.setup = setup;
        this.stage = stage;
        this.earlier = earlier;
        before = earlier.stream().findFirst();
        hours = stage.periods().get(0).hours();
    }

    StageResult result() {
        StageResult result = FACTORY.createStageResult();
        result.setStage(stage.rules().stage());
        result.setStep(stage.periods().get(0).minutes());
        Grid grid = setup.grids().first();
        if (!stage.rules().dispatches()) {
            IntStream.range(0, grid.units().size())
                    .filter(u -> setup.rosters().get(u).switchable())
                    .forEach(u -> result.getDispatch().add(commitment(u)));
            return result;
        }
        Optional<StageCourses> reserving = earlier.stream()
                .filter(each -> each.rules().reserves() && stage.rules().reserves())
                .findFirst();
        result.setCost(stage.column((s, t) -> offersCost(s, t)
                + change(before, Schedule::linkRate, s, t)
                + change(reserving, Schedule::reserveRate, s, t)));
        result.setSheddingCost(stage.column((s, t) -> change(before, Schedule::sheddingRate, s, t)));
        result.setPenaltyCost(stage.column((s, t) ->
                change(before, Schedule::penaltyRate, s, t) + change(reserving, Schedule::shortfallRate, s, t)));
        IntStream.range(0, grid.topology().buses().size())
                .forEach(bus -> result.getBuses().add(bus(bus)));
        IntStream.range(0, grid.branches().size())
                .filter(b -> has(Quantity.FLOW, b))
                .forEach(b -> result.getFlows().add(branch(grid.branches().get(b), b)));
        IntStream.range(0, grid.links().size())
                .forEach(k -> result.getFlows().add(link(grid.links().get(k), k)));
        IntStream.range(0, grid.partyCount())
                .forEach(party -> result.getDispatch().add(dispatch(grid.party(party), party)));
        IntStream.range(0, stage.schedule(0, 0).purchases().size())
                .forEach(k -> result.getProducts().add(product(k)));
        IntStream.range(0, grid.rules().size())
                .filter(r -> has(Quantity.RULE, r))
                .forEach(r -> result.getConstraints().add(rule(grid.rules().get(r), r)));
        return result;
    }

    private boolean has(Quantity quantity, int index) {
        return !Double.isNaN(stage.schedule(0, 0).get(quantity, index));
    }

    private Column column(Quantity quantity, int index) {
        return stage.column((s, t) -> stage.schedule(s, t).orZero(quantity, index));
    }

    private @Nullable Column unlessZero(Quantity quantity, int index) {
        return unlessNoise(column(quantity, index), value -> value);
    }

    private static @Nullable Column unlessNoise(Column column, DoubleUnaryOperator size) {
        for (double value : column.toArray()) {
            if (size.applyAsDouble(value) > NOISE) {
                return column;
            }
        }
        return null;
    }

    /** The hours times the change of a rate from what it was in an earlier stage, or from zero. */
    private double change(Optional<StageCourses> from, ToDoubleFunction<Schedule> rate, int s, int t) {
        double inherited = from.isEmpty() ? 0 : rate.applyAsDouble(inherited(from.get(), s, t));
        return hours * (rate.applyAsDouble(stage.schedule(s, t)) - inherited);
    }

    private Schedule inherited(StageCourses from, int s, int t) {
        return from.schedule(s, from.periodAt(stage.periods().get(t).start()));
    }

    /** What the stage's change in a power is worth at a bus. Nothing is paid where there is no price. */
    private double worth(ToDoubleFunction<Schedule> power, int bus, int s, int t) {
        double price = stage.pricing(s, t).buses()[bus];
        return Double.isNaN(price) ? 0 : price * change(before, power, s, t);
    }

    private double offersCost(int s, int t) {
        Schedule now = stage.schedule(s, t);
        double cost = Arrays.stream(now.startCosts()).sum();
        if (before.isPresent()
                && inherited(before.get(), s, t).period().start()
                        == now.period().start()) {
            cost -= Arrays.stream(inherited(before.get(), s, t).startCosts()).sum();
        }
        for (int k = 0; k < now.grid().firstLoad(); k++) {
            int party = k;
            double moves = party < now.grid().units().size() ? now.get(Quantity.MOVE_COST, party) : Double.NaN;
            cost += Double.isNaN(moves)
                    ? change(before, schedule -> schedule.costRate(party), s, t)
                    : hours * moves + change(before, schedule -> schedule.idleRate(party), s, t);
        }
        return cost;
    }

    private DispatchResult commitment(int unit) {
        DispatchResult result = FACTORY.createDispatchResult();
        result.setParticipant(setup.grids().first().party(unit).element());
        result.setOn(stage.column((s, t) -> {
            Period period = stage.periods().get(t);
            return stage.cleared(s, t).plan().isOn(unit, period.start())
                            && !setup.rosters().get(unit).isOut(period)
                    ? 1
                    : 0;
        }));
        return result;
    }

    private BusResult bus(int bus) {
        BusResult result = FACTORY.createBusResult();
        result.setBus(setup.grids().first().topology().buses().get(bus));
        result.setPrice(stage.column((s, t) -> stage.pricing(s, t).buses()[bus]));
        result.setAngle(has(Quantity.ANGLE, bus) ? column(Quantity.ANGLE, bus) : null);
        result.setSpill(has(Quantity.SPILL, bus) ? column(Quantity.SPILL, bus) : null);
        return result;
    }

    private FlowResult branch(Grid.AcBranch branch, int b) {
        ToDoubleFunction<Schedule> flow = schedule -> schedule.orZero(Quantity.FLOW, b);
        FlowResult result = flow(branch.element(), branch.from(), flow, branch.to(), flow);
        if (before.isPresent() && Double.isNaN(before.get().schedule(0, 0).get(Quantity.FLOW, b))) {
            // Power was traded across the branch before, but no flow was scheduled that a change could count from.
            result.setRent(null);
        }
        result.setShadowPrice(stage.column((s, t) -> stage.pricing(s, t).branches()[b]));
        result.setOverload(has(Quantity.OVERLOAD, b) ? column(Quantity.OVERLOAD, b) : null);
        return result;
    }

    private FlowResult link(Grid.Link link, int k) {
        ToDoubleFunction<Schedule> sent = schedule -> schedule.get(Quantity.LINK_FLOW, k);
        return flow(
                link.element(),
                link.from(),
                sent,
                link.to(),
                schedule -> schedule.grid().links().get(k).delivered(sent.applyAsDouble(schedule)));
    }

    private FlowResult flow(
            Connection connection,
            int from,
            ToDoubleFunction<Schedule> sent,
            int to,
            ToDoubleFunction<Schedule> delivered) {
        FlowResult result = FACTORY.createFlowResult();
        result.setConnection(connection);
        result.setFlow(stage.column((s, t) -> sent.applyAsDouble(stage.schedule(s, t))));
        result.setDelivered(stage.column((s, t) -> delivered.applyAsDouble(stage.schedule(s, t))));
        result.setRent(stage.column((s, t) -> worth(delivered, to, s, t) - worth(sent, from, s, t)));
        return result;
    }

    private DispatchResult dispatch(Grid.Party who, int party) {
        DispatchResult result = FACTORY.createDispatchResult();
        result.setParticipant(who.element());
        result.setPower(column(Quantity.POWER, party));
        result.setCurtailed(column(Quantity.CURTAILED, party));
        result.setCost(stage.column((s, t) -> hours * stage.schedule(s, t).costRate(party)));
        result.setPayment(stage.column(
                (s, t) -> worth(schedule -> schedule.get(Quantity.POWER, party), who.bus(), s, t)));
        if (who instanceof Grid.Dispatchable) {
            result.setOn(column(Quantity.ON, party));
            result.setStartCost(stage.column((s, t) -> stage.schedule(s, t).startCosts()[party]));
            result.setRampExcess(unlessZero(Quantity.RAMP_EXCESS, party));
            result.setPremium(premium(party));
            for (int k = 0; k < stage.schedule(0, 0).blocks()[party].length; k++) {
                int block = k;
                result.getBlocks()
                        .add(stage.column((s, t) -> stage.schedule(s, t).blocks()[party][block]));
            }
        } else if (who instanceof Grid.Storage) {
            result.setCharge(column(Quantity.CHARGE, party));
            result.setLevel(column(Quantity.LEVEL, party));
            result.setLevelShortfall(unlessZero(Quantity.LEVEL_SHORTFALL, party));
        }
        return result;
    }

    private @Nullable Column premium(int unit) {
        if (!has(Quantity.MOVE_COST, unit)) {
            return null;
        }
        Column column = stage.column((s, t) -> hours * stage.schedule(s, t).get(Quantity.MOVE_COST, unit)
                - change(before, schedule -> schedule.costRate(unit) - schedule.idleRate(unit), s, t));
        return unlessNoise(column, Math::abs);
    }

    private ProductResult product(int k) {
        Product product = stage.schedule(0, 0).purchases().get(k).product();
        ProductResult result = FACTORY.createProductResult();
        result.setReserve(product.reserve());
        result.setDirection(product.up() ? Direction.UP : Direction.DOWN);
        result.setRequirement(stage.column(
                (s, t) -> stage.schedule(s, t).purchases().get(k).product().requirement()));
        result.setBought(
                stage.column((s, t) -> stage.schedule(s, t).purchases().get(k).bought()));
        result.setPrice(stage.column((s, t) -> stage.pricing(s, t).products()[k]));
        Optional<StageCourses> buyer = earlier.stream()
                .filter(each -> purchaseOf(product, each.schedule(0, 0)).isPresent())
                .findFirst();
        boolean paid = setup.design().settlement() != SettlementRule.ENERGY_ONLY;
        for (int p = 0; p < product.providers().size(); p++) {
            int provider = p;
            ToDoubleFunction<Schedule> held =
                    schedule -> purchaseOf(product, schedule).orElseThrow().awards()[provider];
            Award award = FACTORY.createAward();
            award.setParticipant(setup.grids()
                    .first()
                    .party(product.providers().get(p).party())
                    .element());
            award.setAmount(stage.column(
                    (s, t) -> stage.schedule(s, t).purchases().get(k).awards()[provider]));
            award.setPayment(
                    stage.column((s, t) -> paid ? stage.pricing(s, t).products()[k] * change(buyer, held, s, t) : 0));
            result.getAwards().add(award);
        }
        return result;
    }

    private static Optional<Schedule.Purchase> purchaseOf(Product product, Schedule schedule) {
        return schedule.purchases().stream()
                .filter(each -> each.product().reserve() == product.reserve()
                        && each.product().up() == product.up())
                .findFirst();
    }

    private ConstraintResult rule(Grid.Rule rule, int r) {
        int periods = rule.total() ? 1 : stage.periods().size();
        ConstraintResult result = FACTORY.createConstraintResult();
        result.setConstraint(rule.element());
        result.setValue(stage.column(periods, (s, t) -> stage.schedule(s, t).get(Quantity.RULE, r)));
        result.setShadowPrice(
                stage.column(periods, (s, t) -> stage.pricing(s, t).rules()[r]));
        return result;
    }
}

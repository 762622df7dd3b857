package org.gridclear.engine;

import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.Nullable;
import org.gridclear.generator.Schedule;
import org.gridclear.generator.view.Grid;
import org.gridclear.model.market.BusResult;
import org.gridclear.model.market.Connection;
import org.gridclear.model.market.DispatchResult;
import org.gridclear.model.market.FlowResult;
import org.gridclear.model.market.MarketFactory;
import org.gridclear.model.market.StageResult;
import org.gridclear.model.results.Column;

/** Writes one stage as results on the model. The stage pays its own price for each change it makes. */
final class StageSettlement {
    private static final MarketFactory FACTORY = MarketFactory.eINSTANCE;

    private final ClearedStage stage;
    private final @Nullable ClearedStage before;

    StageSettlement(ClearedStage stage, @Nullable ClearedStage before) {
        this.stage = stage;
        this.before = before;
    }

    StageResult result(Grid grid, List<Trader> traders) {
        StageResult result = FACTORY.createStageResult();
        result.setStage(stage.rules().stage());
        result.setCost(column(Schedule::cost));
        result.setSheddingCost(column(Schedule::sheddingCost));
        IntStream.range(0, grid.buses().size())
                .forEach(bus -> result.getBuses().add(bus(grid.buses().get(bus), bus)));
        IntStream.range(0, grid.branches().size())
                .forEach(b -> result.getFlows().add(branch(grid.branches().get(b), b)));
        IntStream.range(0, grid.links().size())
                .forEach(k -> result.getFlows().add(link(grid.links().get(k), k)));
        traders.forEach(trader -> result.getDispatch().add(dispatch(trader)));
        return result;
    }

    private Column column(ToDoubleFunction<Schedule> figure) {
        return stage.column(s -> figure.applyAsDouble(stage.in(s).schedule()));
    }

    /** What the stage's change in a power is worth at a bus. Nothing is paid where there is no price. */
    private double worth(ToDoubleFunction<Schedule> power, int bus, int scenario) {
        ClearedStage earlier = before;
        double inherited =
                earlier == null ? 0 : power.applyAsDouble(earlier.in(scenario).schedule());
        double price = stage.in(scenario).prices()[bus];
        return Double.isNaN(price)
                ? 0
                : price * (power.applyAsDouble(stage.in(scenario).schedule()) - inherited);
    }

    private BusResult bus(Grid.Node node, int bus) {
        BusResult result = FACTORY.createBusResult();
        result.setBus(node.element());
        result.setPrice(stage.column(s -> stage.in(s).prices()[bus]));
        result.setAngle(column(schedule -> schedule.angles()[bus]));
        return result;
    }

    private FlowResult branch(Grid.AcBranch branch, int b) {
        ToDoubleFunction<Schedule> flow = schedule -> schedule.flows()[b];
        FlowResult result = flow(branch.element(), branch.from(), flow, branch.to(), flow);
        result.setShadowPrice(stage.column(s -> stage.in(s).shadowPrices()[b]));
        return result;
    }

    private FlowResult link(Grid.Link link, int k) {
        return flow(
                link.element(),
                link.from(),
                schedule -> schedule.linkFlows()[k],
                link.to(),
                schedule -> link.delivered(schedule.linkFlows()[k]));
    }

    private FlowResult flow(
            Connection connection,
            int from,
            ToDoubleFunction<Schedule> sent,
            int to,
            ToDoubleFunction<Schedule> delivered) {
        FlowResult result = FACTORY.createFlowResult();
        result.setConnection(connection);
        result.setFlow(column(sent));
        result.setDelivered(column(delivered));
        result.setRent(stage.column(s -> worth(delivered, to, s) - worth(sent, from, s)));
        return result;
    }

    private DispatchResult dispatch(Trader trader) {
        DispatchResult result = FACTORY.createDispatchResult();
        result.setParticipant(trader.element());
        result.setPower(column(trader.injection()));
        result.setCurtailed(column(trader.curtailed()));
        result.setPayment(stage.column(s -> worth(trader.injection(), trader.bus(), s)));
        IntStream.range(0, trader.blocks().apply(stage.in(0).schedule()).length)
                .forEach(b -> result.getBlocks()
                        .add(column(schedule -> trader.blocks().apply(schedule)[b])));
        return result;
    }
}

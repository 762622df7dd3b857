package org.gridclear.engine;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.gridclear.generator.Schedule;
import org.gridclear.generator.view.Grid;
import org.gridclear.model.market.Participant;

/**
 * A participant of any kind, as settlement sees it.
 *
 * @param injection what it puts into its bus; negative for consumption
 * @param curtailed load shed, or renewable power left unused
 * @param cost its output valued at its energy offers
 * @param blocks the output of each offer, where results hold it
 */
record Trader(
        Participant element,
        int bus,
        ToDoubleFunction<Schedule> injection,
        ToDoubleFunction<Schedule> curtailed,
        ToDoubleFunction<Schedule> cost,
        Function<Schedule, double[]> blocks) {
    private static final double[] NO_BLOCKS = {};

    /** Generators, then renewable plants, then loads. */
    static List<Trader> allOf(Grid grid) {
        List<Trader> traders = new ArrayList<>();
        IntStream.range(0, grid.units().size())
                .forEach(u -> traders.add(unit(grid.units().get(u), u)));
        IntStream.range(0, grid.plants().size())
                .forEach(p -> traders.add(plant(grid.plants().get(p), p)));
        IntStream.range(0, grid.loads().size())
                .forEach(l -> traders.add(load(grid.loads().get(l), l)));
        return traders;
    }

    private static Trader unit(Grid.Dispatchable unit, int u) {
        ToDoubleFunction<Schedule> byBlock =
                schedule -> IntStream.range(0, unit.offers().size())
                        .mapToDouble(b -> unit.offers().get(b).price() * schedule.blocks()[u][b])
                        .sum();
        return new Trader(
                unit.element(),
                unit.bus(),
                schedule -> schedule.output()[u],
                schedule -> 0,
                unit.relative() ? byBlock : schedule -> unit.cost().at(schedule.output()[u]),
                schedule -> schedule.blocks()[u]);
    }

    private static Trader plant(Grid.Plant plant, int p) {
        return new Trader(
                plant.element(),
                plant.bus(),
                schedule -> schedule.renewable()[p],
                schedule -> schedule.situation().available()[p] - schedule.renewable()[p],
                schedule -> plant.price() * schedule.renewable()[p],
                schedule -> NO_BLOCKS);
    }

    private static Trader load(Grid.Demand load, int l) {
        return new Trader(
                load.element(),
                load.bus(),
                schedule -> schedule.shed()[l] - schedule.situation().demand()[l],
                schedule -> schedule.shed()[l],
                schedule -> 0,
                schedule -> NO_BLOCKS);
    }
}

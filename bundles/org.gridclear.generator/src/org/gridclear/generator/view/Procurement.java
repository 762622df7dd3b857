package org.gridclear.generator.view;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.gridclear.model.market.Direction;
import org.gridclear.model.market.RampDemand;
import org.gridclear.model.quantity.Evaluator;
import org.gridclear.model.structure.StageRules;
import org.gridclear.model.structure.Timing;
import org.gridclear.model.time.Period;

/** What a stage buys beside energy. */
public record Procurement(Grids grids, Outlook outlook, StageRules stage, Timing timing, List<Situation> scenarios) {
    private static final double ROUNDING = 1e-9;

    /** Reserves, then upward and downward ramp. */
    public List<Product> in(Period period) {
        Grid grid = grids.at(period);
        List<Product> products = new ArrayList<>(stage.reserves() ? grid.reserves() : List.of());
        for (Direction direction : List.of(Direction.UP, Direction.DOWN)) {
            List<Grid.Block> steps = steps(direction, period);
            if (!steps.isEmpty()) {
                boolean up = direction == Direction.UP;
                products.add(Product.ramp(grid, up ? "rampUp" : "rampDown", up, timing.response() / 60.0, steps));
            }
        }
        return products;
    }

    private List<Grid.Block> steps(Direction direction, Period period) {
        List<Grid.Block> steps = new ArrayList<>();
        double asked = 0;
        for (RampDemand step : stage.ramps()) {
            if (step.getDirection() == direction) {
                Evaluator values = grids.during(period);
                double size = step.getQuantile() == null
                        ? values.value(step.getSize())
                        : Math.max(
                                0,
                                (direction == Direction.UP ? -1 : 1)
                                                * quantile(values.value(step.getQuantile()), period)
                                        - asked);
                steps.add(new Grid.Block(size, values.value(step.getPrice())));
                asked += size;
            }
        }
        return steps;
    }

    /** The least surplus over the forecast that is not exceeded with at least this probability. */
    private double quantile(double share, Period period) {
        double[] surplus = surplus(period);
        double below = 0;
        double reached = 0;
        for (int s : IntStream.range(0, surplus.length)
                .boxed()
                .sorted(Comparator.comparingDouble(k -> surplus[k]))
                .toList()) {
            reached = surplus[s];
            below += scenarios.get(s).probability();
            if (below >= share - ROUNDING) {
                break;
            }
        }
        return reached;
    }

    /** The probability that a period has no surplus over the forecast. At this quantile no ramp is asked for. */
    public double shareWithoutSurplus(Period period) {
        double[] surplus = surplus(period);
        return IntStream.range(0, surplus.length)
                .filter(s -> surplus[s] <= ROUNDING)
                .mapToDouble(s -> scenarios.get(s).probability())
                .sum();
    }

    private double[] surplus(Period period) {
        double expected = outlook.forecast(period).surplus();
        return scenarios.stream()
                .mapToDouble(scenario -> scenario.in(period).surplus() - expected)
                .toArray();
    }
}

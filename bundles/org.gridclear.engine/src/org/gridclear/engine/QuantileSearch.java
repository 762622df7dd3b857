package org.gridclear.engine;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import org.gridclear.model.market.Run;

/**
 * Daraeepour's search for the quantiles of a demand for ramp. It starts a quarter below the quantile that asks for no
 * upward ramp, lowers it by tenths while load is shed, and then moves each quantile by twentieths while cost falls.
 */
final class QuantileSearch {
    /** Quantiles are counted in twentieths from the neutral one. */
    private record Point(int up, int down) {}

    private static final double STEP = 0.05;

    private final double neutral;
    private final BiFunction<Double, Double, Run> runner;
    private final Map<List<Double>, Run> tried = new LinkedHashMap<>();

    /**
     * The runner makes a run at an upward and a downward quantile.
     *
     * @param neutral the quantile at which no ramp is asked for
     */
    QuantileSearch(double neutral, BiFunction<Double, Double, Run> runner) {
        this.neutral = neutral;
        this.runner = runner;
    }

    /** Every run that was tried, with the metric {@code tuned} at 1 on the one chosen. */
    List<Run> runs() {
        Point best = new Point(-5, 0);
        while (sheds(at(best)) && quantile(best.up()) > 0) {
            best = new Point(best.up() - 2, 0);
        }
        Point lowered = descend(best, -1, 0);
        best = descend(lowered.equals(best) ? descend(best, 1, 0) : lowered, 0, 1);
        Run chosen = at(best);
        for (Run run : tried.values()) {
            if (run.isSetCost()) {
                run.getMetrics().add(Totals.figure("tuned", run == chosen ? 1 : 0));
            }
        }
        if (chosen.isSetCost()) {
            chosen.getNotes().add("the search chose these quantiles, of " + tried.size() + " pairs tried");
        }
        return List.copyOf(tried.values());
    }

    private Point descend(Point from, int up, int down) {
        Point next = new Point(from.up() + up, from.down() + down);
        return cost(at(next)) < cost(at(from)) - 1e-9 * Math.abs(cost(at(next))) ? descend(next, up, down) : from;
    }

    private double quantile(int steps) {
        return Math.max(0, Math.min(1, Math.round(1e6 * (neutral + STEP * steps)) / 1e6));
    }

    private Run at(Point point) {
        return tried.computeIfAbsent(
                List.of(quantile(point.up()), quantile(point.down())), pair -> runner.apply(pair.get(0), pair.get(1)));
    }

    private static double cost(Run run) {
        return run.isSetCost() ? run.getCost() : Double.POSITIVE_INFINITY;
    }

    private static boolean sheds(Run run) {
        return !run.isSetCost()
                || run.getMetrics().stream()
                        .anyMatch(figure -> figure.getName().equals("shedEnergy") && figure.getValue() > 1e-6);
    }
}

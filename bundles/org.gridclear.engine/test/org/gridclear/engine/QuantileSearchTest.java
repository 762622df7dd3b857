package org.gridclear.engine;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.gridclear.model.market.MarketFactory;
import org.gridclear.model.market.Run;
import org.junit.jupiter.api.Test;

/** The search, on costs and shedding that are given as functions of the quantiles. */
class QuantileSearchTest {
    private final List<String> tried = new ArrayList<>();

    private String search(DoubleBinaryOperator cost, double shedsAbove) {
        List<Run> runs = new QuantileSearch(0.5, (up, down) -> {
                    tried.add(up + " " + down);
                    Run run = MarketFactory.eINSTANCE.createRun();
                    run.setCost(cost.applyAsDouble(up, down));
                    run.getMetrics().add(Totals.figure("shedEnergy", up > shedsAbove ? 1 : 0));
                    return run;
                })
                .runs();
        assertThat(tried).doesNotHaveDuplicates().hasSameSizeAs(runs);
        return IntStream.range(0, runs.size())
                .filter(k -> runs.get(k).getMetrics().get(1).getValue() == 1)
                .mapToObj(tried::get)
                .collect(Collectors.joining());
    }

    @Test
    void itLowersByTenthsWhileLoadIsShedThenFollowsTheCost() {
        assertThat(search((up, down) -> Math.abs(up - 0.1) + Math.abs(down - 0.6), 0.12))
                .isEqualTo("0.1 0.6");
        assertThat(tried).startsWith("0.25 0.5", "0.15 0.5", "0.05 0.5");
    }

    @Test
    void itStopsAtTheEndsOfTheRange() {
        assertThat(search((up, down) -> up - down, 1)).isEqualTo("0.0 1.0");
    }
}

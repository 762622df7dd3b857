package org.gridclear.report;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.Nullable;
import org.gridclear.model.market.Bus;
import org.gridclear.model.market.BusResult;
import org.gridclear.model.market.Connection;
import org.gridclear.model.market.DispatchResult;
import org.gridclear.model.market.FlowResult;
import org.gridclear.model.market.Participant;
import org.gridclear.model.results.Column;

/** The figures of a stage that dispatches, gathered over the cycles of a run. */
final class StageMeans {
    /** One figure of each element, in each scenario, over the periods in which it has a value. */
    final class Tally<T> {
        private final Map<T, double[]> sums = new LinkedHashMap<>();
        private final Map<T, int[]> counts = new LinkedHashMap<>();

        private void add(T element, @Nullable Column column, DoubleUnaryOperator measure) {
            double[] sum = sums.computeIfAbsent(element, first -> new double[scenarios]);
            int[] count = counts.computeIfAbsent(element, first -> new int[scenarios]);
            for (int s = 0; column != null && s < scenarios; s++) {
                for (int t = 0; t < column.periods(); t++) {
                    double value = column.get(s, t);
                    if (!Double.isNaN(value)) {
                        sum[s] += measure.applyAsDouble(value);
                        count[s]++;
                    }
                }
            }
        }

        Set<T> elements() {
            return sums.keySet();
        }

        /** NaN in a scenario where it never has a value. */
        Column mean(T element) {
            if (!sums.containsKey(element)) {
                return Column.of(Double.NaN);
            }
            double[] sum = sums.get(element);
            int[] count = counts.get(element);
            double[] means = new double[scenarios];
            for (int s = 0; s < scenarios; s++) {
                means[s] = sum[s] / count[s];
            }
            return Column.of(means);
        }

        /** NaN for an element that is there without any value. */
        Column sum(T element) {
            if (counts.containsKey(element) && IntStream.of(counts.get(element)).sum() == 0) {
                return Column.of(Double.NaN);
            }
            return sums.containsKey(element) ? Column.of(sums.get(element)) : Column.of(0);
        }
    }

    final Tally<Bus> price = new Tally<>();
    final Tally<Participant> power = new Tally<>();
    final Tally<Participant> curtailed = new Tally<>();
    final Tally<Connection> flow = new Tally<>();
    final Tally<Connection> rent = new Tally<>();

    /** The size of the shadow price, whichever way the limit binds. */
    final Tally<Connection> congestion = new Tally<>();

    private final String name;
    private final int scenarios;
    private boolean perScenario;

    StageMeans(String name, int scenarios) {
        this.name = name;
        this.scenarios = scenarios;
    }

    void add(Clearing clearing) {
        perScenario |= clearing.perScenario();
        DoubleUnaryOperator itself = DoubleUnaryOperator.identity();
        for (BusResult bus : clearing.stage().getBuses()) {
            price.add(bus.getBus(), bus.getPrice(), itself);
        }
        for (DispatchResult position : clearing.stage().getDispatch()) {
            power.add(position.getParticipant(), position.getPower(), itself);
            curtailed.add(position.getParticipant(), position.getCurtailed(), itself);
        }
        for (FlowResult result : clearing.stage().getFlows()) {
            flow.add(result.getConnection(), result.getFlow(), itself);
            rent.add(result.getConnection(), result.getRent(), itself);
            congestion.add(result.getConnection(), result.getShadowPrice(), Math::abs);
        }
    }

    String name() {
        return name;
    }

    /** Whether its figures may differ between scenarios. */
    boolean varies() {
        return perScenario && scenarios > 1;
    }
}

package org.gridclear.audit;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.gridclear.model.market.Figure;
import org.gridclear.model.market.Run;

/** The cost and the metrics of a run are the expected values of the figures that they sum up. */
final class Headlines {
    /** What a metric should be. */
    private record Total(Measure measure, Sum sum) {}

    private final SystemView system;
    private final Subject subject;
    private final Map<String, Total> totals = new LinkedHashMap<>();

    Headlines(SystemView system, Objections objections) {
        this.system = system;
        this.subject = objections.about("run");
    }

    void check(Run run, Ledger ledger) {
        Sum cost = new Sum();
        for (List<Clearing> stage : ledger.stages()) {
            for (Clearing clearing : stage) {
                cost.add(clearing.probability() * clearing.cost());
                cost.add(clearing.probability() * clearing.sheddingCost());
                addMoney(clearing);
            }
        }
        addFinalFigures(ledger);
        if (run.isSetCost()) {
            compare("cost", run.getCost(), "its stages sum to", new Total(Measure.MONEY, cost));
        } else {
            subject.object(() -> "cost is missing");
        }
        for (Figure metric : run.getMetrics()) {
            String name = "metric " + metric.getName();
            if (totals.containsKey(metric.getName())) {
                compare(name, metric.getValue(), "the results give", totals.remove(metric.getName()));
            } else {
                subject.object(() -> name + " is repeated, or is not a metric of this design");
            }
        }
        totals.keySet().forEach(name -> subject.object(() -> "metric " + name + " is missing"));
    }

    private void addMoney(Clearing clearing) {
        double weight = clearing.probability();
        total(clearing.rules().name() + "Cost", Measure.MONEY).add(weight * clearing.cost());
        total("sheddingCost", Measure.MONEY).add(weight * clearing.sheddingCost());
        Sum loads = total("loadPayment", Measure.MONEY);
        Sum producers = total("producerRevenue", Measure.MONEY);
        Sum rents = total("congestionRent", Measure.MONEY);
        for (Party party : system.parties()) {
            if (party instanceof Party.Demand) {
                loads.add(-weight * clearing.payment(party));
            } else {
                producers.add(weight * clearing.payment(party));
            }
        }
        for (Corridor corridor : system.corridors()) {
            rents.add(weight * clearing.rent(corridor));
        }
    }

    private void addFinalFigures(Ledger ledger) {
        Sum shed = total("shedEnergy", Measure.ENERGY);
        Sum curtailed = total("curtailedEnergy", Measure.ENERGY);
        Sum profit = total("producerProfit", Measure.MONEY);
        for (Party party : system.parties()) {
            boolean isLoad = party instanceof Party.Demand;
            for (Clearing clearing : ledger.lastStage()) {
                (isLoad ? shed : curtailed).add(clearing.probability() * clearing.curtailed(party));
            }
            if (!isLoad) {
                profit.add(ledger.accounts().get(party.index()).getExpectedProfit());
            }
        }
    }

    private Sum total(String name, Measure measure) {
        return totals.computeIfAbsent(name, key -> new Total(measure, new Sum()))
                .sum();
    }

    /** Probabilities may miss 1 by rounding, and a stage that clears once can be weighted by their sum or by 1. */
    private void compare(String name, double value, String ground, Total total) {
        double missing = Math.abs(1 - Arrays.stream(system.probabilities()).sum());
        double scale = total.sum().scale();
        subject.claim(name, total.measure(), value)
                .is(ground, total.sum().value(), total.measure().tolerance(scale) + missing * scale);
    }
}

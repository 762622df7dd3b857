package org.gridclear.engine;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import org.gridclear.generator.view.Grid;
import org.gridclear.generator.view.Outlook;
import org.gridclear.generator.view.Situation;
import org.gridclear.model.market.Account;
import org.gridclear.model.market.Figure;
import org.gridclear.model.market.Load;
import org.gridclear.model.market.MarketFactory;
import org.gridclear.model.market.Run;
import org.gridclear.model.market.StageResult;
import org.gridclear.model.results.Column;

/** Fills a run with its stages, the accounts of its participants and its headline figures. */
final class RunSettlement {
    private final Run run;
    private final List<ClearedStage> stages;
    private final ClearedStage last;
    private final double[] probabilities;
    private final Map<String, Double> metrics = new LinkedHashMap<>();

    RunSettlement(Run run, List<ClearedStage> stages, Outlook outlook) {
        this.run = run;
        this.stages = stages;
        last = stages.get(stages.size() - 1);
        probabilities = outlook.outcomes().isEmpty()
                ? new double[] {1}
                : outlook.outcomes().stream()
                        .mapToDouble(Situation::probability)
                        .toArray();
    }

    static Figure figure(String name, double value) {
        Figure figure = MarketFactory.eINSTANCE.createFigure();
        figure.setName(name);
        figure.setValue(value + 0.0);
        return figure;
    }

    void settle(Grid grid) {
        List<Trader> traders = Trader.allOf(grid);
        double shedding = 0;
        double rent = 0;
        for (int k = 0; k < stages.size(); k++) {
            ClearedStage stage = stages.get(k);
            StageResult result = new StageSettlement(stage, k == 0 ? null : stages.get(k - 1)).result(grid, traders);
            run.getStages().add(result);
            add(stage.rules().name() + "Cost", stage.expected(result.getCost()));
            shedding += stage.expected(result.getSheddingCost());
            rent += result.getFlows().stream()
                    .mapToDouble(flow -> stage.expected(flow.getRent()))
                    .sum();
        }
        add("sheddingCost", shedding);
        run.setCost(metrics.values().stream().mapToDouble(Double::doubleValue).sum());
        List.of("shedEnergy", "curtailedEnergy", "loadPayment", "producerRevenue", "producerProfit")
                .forEach(name -> add(name, 0));
        for (int t = 0; t < traders.size(); t++) {
            account(traders.get(t), t);
        }
        add("congestionRent", rent);
        metrics.forEach((name, value) -> run.getMetrics().add(figure(name, value)));
    }

    private void add(String metric, double value) {
        metrics.merge(metric, value, Double::sum);
    }

    private void account(Trader trader, int place) {
        Account account = MarketFactory.eINSTANCE.createAccount();
        account.setParticipant(trader.element());
        account.setRevenue(column(s -> {
            double revenue = 0;
            for (StageResult stage : run.getStages()) {
                revenue += stage.getDispatch().get(place).getPayment().get(s);
            }
            return revenue;
        }));
        account.setCost(column(s -> trader.cost().applyAsDouble(last.in(s).schedule())));
        account.setProfit(
                column(s -> account.getRevenue().get(s) - account.getCost().get(s)));
        account.setExpectedProfit(expected(account.getProfit()));
        run.getAccounts().add(account);
        double curtailed = last.expected(
                run.getStages().get(stages.size() - 1).getDispatch().get(place).getCurtailed());
        if (trader.element() instanceof Load) {
            add("shedEnergy", curtailed);
            add("loadPayment", -expected(account.getRevenue()));
        } else {
            add("curtailedEnergy", curtailed);
            add("producerRevenue", expected(account.getRevenue()));
            add("producerProfit", account.getExpectedProfit());
        }
    }

    private Column column(IntToDoubleFunction figure) {
        double[] values = new double[probabilities.length];
        Arrays.setAll(values, s -> figure.applyAsDouble(s) + 0.0);
        return Column.of(values);
    }

    private double expected(Column column) {
        double sum = 0;
        for (int s = 0; s < probabilities.length; s++) {
            sum += probabilities[s] * column.get(s);
        }
        return sum;
    }
}

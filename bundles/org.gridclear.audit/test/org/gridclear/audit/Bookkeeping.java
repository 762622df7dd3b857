package org.gridclear.audit;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gridclear.model.market.Account;
import org.gridclear.model.market.Bus;
import org.gridclear.model.market.DispatchResult;
import org.gridclear.model.market.Figure;
import org.gridclear.model.market.FlowResult;
import org.gridclear.model.market.Literal;
import org.gridclear.model.market.Load;
import org.gridclear.model.market.Run;
import org.gridclear.model.market.StageResult;
import org.gridclear.model.results.Column;

/** Fills in the payments, rents, accounts and metrics of a run, so that a test can falsify a price and hide its tracks. */
final class Bookkeeping {
    private final Run run;
    private final double[] weights;
    private final Map<String, Double> metrics = new LinkedHashMap<>();

    Bookkeeping(Run run) {
        this.run = run;
        this.weights = run.getScenarios().isEmpty()
                ? new double[] {1}
                : run.getScenarios().stream()
                        .mapToDouble(scenario -> ((Literal) scenario.getProbability()).getValue())
                        .toArray();
    }

    void settle() {
        Stream.of("shedEnergy", "curtailedEnergy", "loadPayment", "producerRevenue", "producerProfit", "congestionRent")
                .forEach(name -> add(name, 0));
        double cost = 0;
        StageResult before = null;
        for (StageResult stage : run.getStages()) {
            pay(stage, before);
            add(stage.getStage().getName() + "Cost", mean(stage.getCost()));
            add("sheddingCost", mean(stage.getSheddingCost()));
            cost += mean(stage.getCost()) + mean(stage.getSheddingCost());
            before = stage;
        }
        for (int i = 0; i < run.getAccounts().size(); i++) {
            close(run.getAccounts().get(i), i, before.getDispatch().get(i));
        }
        run.setCost(cost);
        run.getMetrics().clear();
        metrics.forEach((name, value) -> {
            Figure figure = Sketch.MAKE.createFigure();
            figure.setName(name);
            figure.setValue(value);
            run.getMetrics().add(figure);
        });
    }

    private void pay(StageResult stage, StageResult before) {
        int size = stage.getCost().size();
        Map<Bus, Column> prices = new HashMap<>();
        stage.getBuses().forEach(bus -> prices.put(bus.getBus(), bus.getPrice()));
        for (int i = 0; i < stage.getDispatch().size(); i++) {
            DispatchResult now = stage.getDispatch().get(i);
            Column old =
                    before == null ? Column.of(0) : before.getDispatch().get(i).getPower();
            Column price = prices.get(now.getParticipant().getBus());
            now.setPayment(column(size, s -> worth(price, now.getPower(), old, s)));
        }
        for (int i = 0; i < stage.getFlows().size(); i++) {
            FlowResult now = stage.getFlows().get(i);
            Column sent =
                    before == null ? Column.of(0) : before.getFlows().get(i).getFlow();
            Column got =
                    before == null ? Column.of(0) : before.getFlows().get(i).getDelivered();
            Column from = prices.get(now.getConnection().getFrom());
            Column to = prices.get(now.getConnection().getTo());
            now.setRent(column(size, s -> worth(to, now.getDelivered(), got, s) - worth(from, now.getFlow(), sent, s)));
            add("congestionRent", mean(now.getRent()));
        }
    }

    private void close(Account account, int index, DispatchResult last) {
        account.setRevenue(column(
                weights.length,
                s -> run.getStages().stream()
                        .mapToDouble(stage ->
                                stage.getDispatch().get(index).getPayment().get(s))
                        .sum()));
        account.setProfit(column(
                weights.length,
                s -> account.getRevenue().get(s) - account.getCost().get(s)));
        account.setExpectedProfit(mean(account.getProfit()));
        if (account.getParticipant() instanceof Load) {
            add("loadPayment", -mean(account.getRevenue()));
            add("shedEnergy", mean(last.getCurtailed()));
        } else {
            add("producerRevenue", mean(account.getRevenue()));
            add("producerProfit", account.getExpectedProfit());
            add("curtailedEnergy", mean(last.getCurtailed()));
        }
    }

    private static double worth(Column price, Column now, Column old, int s) {
        return Double.isNaN(price.get(s)) ? 0 : price.get(s) * (now.get(s) - old.get(s));
    }

    private static Column column(int size, IntToDoubleFunction value) {
        return Column.of(IntStream.range(0, size).mapToDouble(value).toArray());
    }

    private double mean(Column column) {
        return IntStream.range(0, weights.length)
                .mapToDouble(s -> weights[s] * column.get(s))
                .sum();
    }

    private void add(String metric, double value) {
        metrics.merge(metric, value, Double::sum);
    }
}

package org.gridclear.audit;

import static org.gridclear.audit.Sketch.MAKE;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.gridclear.model.market.Account;
import org.gridclear.model.market.Consumer;
import org.gridclear.model.market.Cycle;
import org.gridclear.model.market.DispatchResult;
import org.gridclear.model.market.Expression;
import org.gridclear.model.market.Figure;
import org.gridclear.model.market.Literal;
import org.gridclear.model.market.Load;
import org.gridclear.model.market.MakeWhole;
import org.gridclear.model.market.Participant;
import org.gridclear.model.market.Renewable;
import org.gridclear.model.market.Run;
import org.gridclear.model.market.StageResult;
import org.gridclear.model.quantity.Evaluator;
import org.gridclear.model.results.Column;

/**
 * Fills in the payments, accounts and metrics of a run, so that a test can falsify a figure and hide its tracks. It
 * takes each cycle as one day, levies loads alone, and knows nothing of emissions, reserve offers or stores' levels.
 */
final class Bookkeeping {
    private final Answer answer;
    private final boolean atCost;
    private final Run run;
    private final double[] weights;
    private final Map<String, Double> metrics = new LinkedHashMap<>();

    Bookkeeping(Answer answer, boolean atCost) {
        this.answer = answer;
        this.atCost = atCost;
        this.run = answer.run;
        this.weights = run.getScenarios().isEmpty()
                ? new double[] {1}
                : run.getScenarios().stream()
                        .mapToDouble(scenario -> ((Literal) scenario.getProbability()).getValue())
                        .toArray();
    }

    void settle() {
        run.setCost(0);
        run.getAccounts().clear();
        run.getCycles().forEach(this::settle);
        for (int i = 0; i < answer.cycle().getAccounts().size(); i++) {
            run.getAccounts().add(total(i));
        }
        Stream.of("producerProfit", "consumerSurplus").forEach(name -> add(name, 0));
        add("producerSurplus", metrics.get("producerProfit"));
        add(
                "socialSurplus",
                metrics.get("producerProfit") + metrics.get("consumerSurplus") + metrics.get("congestionRent"));
        metrics.putAll(answer.statedMetrics);
        run.getMetrics().clear();
        metrics.forEach((name, value) -> {
            Figure figure = MAKE.createFigure();
            figure.setName(name);
            figure.setValue(value);
            run.getMetrics().add(figure);
        });
    }

    private void settle(Cycle cycle) {
        List<StageResult> stages = cycle.getStages().stream()
                .filter(stage -> stage.getSheddingCost() != null)
                .toList();
        StageResult last = null;
        for (StageResult stage : stages) {
            new Payroll(answer, stage, last).pay(atCost);
            add(stage.getStage().getName() + "Cost", mean(stage.getCost()));
            add("sheddingCost", mean(stage.getSheddingCost()));
            add("penaltyCost", mean(stage.getPenaltyCost()));
            run.setCost(run.getCost()
                    + mean(stage.getCost())
                    + mean(stage.getSheddingCost())
                    + mean(stage.getPenaltyCost()));
            stage.getDispatch().forEach(result -> add("congestionRent", -mean(result.getPayment())));
            last = stage;
        }
        double hours = last.getStep() / 60.0;
        last.getBuses().forEach(bus -> add("spilledEnergy", hours * mean(bus.getSpill())));
        cycle.getAccounts().clear();
        double[] burden = new double[weights.length];
        double[] served = new double[weights.length];
        for (int i = 0; i < last.getDispatch().size(); i++) {
            DispatchResult result = last.getDispatch().get(i);
            cycle.getAccounts().add(open(stages, i, result, burden));
            for (int s = 0; s < served.length; s++) {
                served[s] += served(result, s);
            }
        }
        for (int i = 0; i < last.getDispatch().size(); i++) {
            DispatchResult result = last.getDispatch().get(i);
            Account account = cycle.getAccounts().get(i);
            account.setLevy(column(s -> served[s] == 0 ? 0 : burden[s] * served(result, s) / served[s]));
            close(account, result, hours);
        }
    }

    private Account open(List<StageResult> stages, int index, DispatchResult last, double[] burden) {
        Participant participant = last.getParticipant();
        Column products = column(s -> stages.stream()
                .flatMap(stage -> stage.getProducts().stream())
                .flatMap(product -> product.getAwards().stream())
                .filter(award -> award.getParticipant() == participant)
                .mapToDouble(award -> award.getPayment().sum(s))
                .sum());
        Account account = MAKE.createAccount();
        account.setParticipant(participant);
        account.setRevenue(column(s -> products.get(s)
                + stages.stream()
                        .mapToDouble(stage ->
                                stage.getDispatch().get(index).getPayment().sum(s))
                        .sum()));
        account.setStartCost(column(
                s -> last.getStartCost() == null ? 0 : last.getStartCost().sum(s)));
        Column cost = column(s -> last.getCost().sum(s) + account.getStartCost().get(s));
        account.setCost(column(answer.statedAccountCosts.getOrDefault(participant, cost)::get));
        boolean whole = run.getMarket().getMakeWhole() == MakeWhole.DAILY && last.getOn() != null;
        Column loss = column(s -> whole
                ? Math.max(0, account.getCost().get(s) - account.getRevenue().get(s))
                : 0);
        account.setUplift(column(answer.statedUplifts.getOrDefault(participant, loss)::get));
        account.setStartUplift(column(
                s -> Math.min(account.getUplift().get(s), account.getStartCost().get(s))));
        Arrays.setAll(
                burden, s -> burden[s] + products.get(s) + account.getUplift().get(s));
        add("productPayment", mean(products));
        return account;
    }

    private void close(Account account, DispatchResult last, double hours) {
        account.setProfit(column(s -> account.getRevenue().get(s)
                + account.getUplift().get(s)
                - account.getCost().get(s)
                - account.getLevy().get(s)));
        account.setExpectedProfit(mean(account.getProfit()));
        Participant participant = account.getParticipant();
        if (participant instanceof Load || participant instanceof Consumer) {
            add("loadPayment", mean(account.getLevy()) - mean(account.getRevenue()) - mean(account.getUplift()));
            add("consumerSurplus", account.getExpectedProfit());
        } else {
            add("producerRevenue", mean(account.getRevenue()));
            add("producerProfit", account.getExpectedProfit());
        }
        if (participant instanceof Load load) {
            Expression value = load.getLostLoad() == null ? answer.model.system.getLostLoad() : load.getLostLoad();
            add(
                    "consumerSurplus",
                    Evaluator.ofDeclaredValues().value(value, 0) * hours * mean(column(s -> served(last, s))));
            add("shedEnergy", hours * mean(last.getCurtailed()));
        } else if (participant instanceof Renewable) {
            add("curtailedEnergy", hours * mean(last.getCurtailed()));
        } else if (last.getStartCost() != null) {
            Column costs = last.getStartCost();
            add(
                    "starts",
                    mean(Column.over(
                            costs.periods(),
                            Arrays.stream(costs.toArray()).map(Math::signum).toArray())));
        }
        add("startCost", mean(account.getStartCost()));
        add("uplift", mean(account.getUplift()));
        add("startUplift", mean(account.getStartUplift()));
        add("runningUplift", mean(account.getUplift()) - mean(account.getStartUplift()));
    }

    private Account total(int index) {
        Account total = EcoreUtil.copy(answer.cycle().getAccounts().get(index));
        for (EStructuralFeature feature : total.eClass().getEAllAttributes()) {
            if (total.eGet(feature) instanceof Column) {
                total.eSet(
                        feature,
                        column(s -> run.getCycles().stream()
                                .mapToDouble(cycle ->
                                        ((Column) cycle.getAccounts().get(index).eGet(feature)).get(s))
                                .sum()));
            }
        }
        total.setExpectedProfit(mean(total.getProfit()));
        return total;
    }

    private static double served(DispatchResult result, int s) {
        return result.getParticipant() instanceof Load
                ? Math.max(0, -result.getPower().sum(s))
                : 0;
    }

    private Column column(IntToDoubleFunction value) {
        return Column.of(IntStream.range(0, weights.length).mapToDouble(value).toArray());
    }

    private double mean(Column column) {
        return column == null
                ? 0
                : IntStream.range(0, weights.length)
                        .mapToDouble(s -> weights[s] * column.sum(s))
                        .sum();
    }

    private void add(String metric, double value) {
        metrics.merge(metric, value, Double::sum);
    }
}

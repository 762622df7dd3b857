package org.gridclear.audit;

import java.util.List;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import org.gridclear.model.market.Account;
import org.gridclear.model.market.Branch;
import org.gridclear.model.market.Bus;
import org.gridclear.model.market.BusResult;
import org.gridclear.model.market.Connection;
import org.gridclear.model.market.DispatchResult;
import org.gridclear.model.market.Element;
import org.gridclear.model.market.Figure;
import org.gridclear.model.market.FlowResult;
import org.gridclear.model.market.Information;
import org.gridclear.model.market.Participant;
import org.gridclear.model.market.Run;
import org.gridclear.model.market.Stage;
import org.gridclear.model.market.StageResult;
import org.gridclear.model.quantity.Evaluator;
import org.gridclear.model.results.Column;

/**
 * A run written by hand. Every figure starts at zero, setters apply to the stage last chosen, and a single value holds
 * in all scenarios.
 */
final class Answer {
    final Sketch model;
    final Run run = Sketch.MAKE.createRun();
    private StageResult stage;

    Answer(Sketch model) {
        this.model = model;
        run.setStudy(model.study);
        run.setMarket(model.market);
        if (model.study.getScenarios() != null) {
            run.getScenarios().addAll(model.study.getScenarios().getScenarios());
        }
        for (Stage declared : model.market.getStages()) {
            stage = Sketch.MAKE.createStageResult();
            stage.setStage(declared);
            run.getStages().add(stage);
            cost(0).sheddingCost(0);
            model.system.getElements().forEach(this::blank);
        }
        for (DispatchResult dispatch : stage.getDispatch()) {
            Account account = Sketch.MAKE.createAccount();
            account.setParticipant(dispatch.getParticipant());
            account.setCost(Column.of(new double[scenarios()]));
            run.getAccounts().add(account);
        }
        in(0);
    }

    int scenarios() {
        return Math.max(1, run.getScenarios().size());
    }

    Answer in(int index) {
        stage = run.getStages().get(index);
        return this;
    }

    StageResult stage() {
        return stage;
    }

    Answer cost(double... values) {
        stage.setCost(column(values));
        return this;
    }

    Answer sheddingCost(double... values) {
        stage.setSheddingCost(column(values));
        return this;
    }

    Answer prices(double... values) {
        stage.getBuses().forEach(bus -> bus.setPrice(column(values)));
        return this;
    }

    Answer price(String bus, double... values) {
        bus(bus).setPrice(column(values));
        return this;
    }

    Answer angle(String bus, double... values) {
        bus(bus).setAngle(column(values));
        return this;
    }

    /** Sets the delivered power too. */
    Answer flow(String connection, double... values) {
        connection(connection).setFlow(column(values));
        return delivered(connection, values);
    }

    Answer delivered(String connection, double... values) {
        connection(connection).setDelivered(column(values));
        return this;
    }

    Answer shadowPrice(String branch, double... values) {
        connection(branch).setShadowPrice(column(values));
        return this;
    }

    Answer power(String participant, double... values) {
        dispatch(participant).setPower(column(values));
        return this;
    }

    Answer curtailed(String participant, double... values) {
        dispatch(participant).setCurtailed(column(values));
        return this;
    }

    /** Blocks count from 1, and are first set in order. */
    Answer block(String generator, int number, double... values) {
        List<Column> blocks = dispatch(generator).getBlocks();
        if (number > blocks.size()) {
            blocks.add(column(values));
        } else {
            blocks.set(number - 1, column(values));
        }
        return this;
    }

    Answer accountCost(String participant, double... values) {
        account(participant).setCost(spread(values, scenarios()));
        return this;
    }

    /** Makes all money agree with the prices, schedules and costs as they now stand. */
    Answer settle() {
        new Bookkeeping(run).settle();
        return this;
    }

    List<String> objections() {
        return Auditor.check(run, Evaluator.ofDeclaredValues());
    }

    BusResult bus(String name) {
        return find(stage.getBuses(), BusResult::getBus, name);
    }

    FlowResult connection(String name) {
        return find(stage.getFlows(), FlowResult::getConnection, name);
    }

    DispatchResult dispatch(String name) {
        return find(stage.getDispatch(), DispatchResult::getParticipant, name);
    }

    Account account(String name) {
        return find(run.getAccounts(), Account::getParticipant, name);
    }

    Figure metric(String name) {
        return run.getMetrics().stream()
                .filter(metric -> metric.getName().equals(name))
                .findFirst()
                .orElseThrow();
    }

    private static <R> R find(List<R> results, Function<R, Element> element, String name) {
        return results.stream()
                .filter(result -> element.apply(result).getName().equals(name))
                .findFirst()
                .orElseThrow();
    }

    private void blank(Element element) {
        Column zero = column(0);
        if (element instanceof Bus bus) {
            BusResult result = Sketch.MAKE.createBusResult();
            result.setBus(bus);
            result.setPrice(zero);
            result.setAngle(zero);
            stage.getBuses().add(result);
        } else if (element instanceof Connection connection) {
            FlowResult result = Sketch.MAKE.createFlowResult();
            result.setConnection(connection);
            result.setFlow(zero);
            result.setDelivered(zero);
            result.setShadowPrice(connection instanceof Branch ? zero : null);
            stage.getFlows().add(result);
        } else {
            DispatchResult result = Sketch.MAKE.createDispatchResult();
            result.setParticipant((Participant) element);
            result.setPower(zero);
            result.setCurtailed(zero);
            stage.getDispatch().add(result);
        }
    }

    private Column column(double... values) {
        return spread(values, stage.getStage().getSees() == Information.ACTUAL ? scenarios() : 1);
    }

    private static Column spread(double[] values, int size) {
        return Column.of(
                values.length == 1
                        ? DoubleStream.generate(() -> values[0]).limit(size).toArray()
                        : values);
    }
}

package org.gridclear.report;

import java.util.List;
import org.gridclear.model.market.Account;
import org.gridclear.model.market.Bus;
import org.gridclear.model.market.BusResult;
import org.gridclear.model.market.Connection;
import org.gridclear.model.market.Cycle;
import org.gridclear.model.market.Declaration;
import org.gridclear.model.market.DispatchResult;
import org.gridclear.model.market.Element;
import org.gridclear.model.market.Figure;
import org.gridclear.model.market.FlowResult;
import org.gridclear.model.market.Information;
import org.gridclear.model.market.Line;
import org.gridclear.model.market.Literal;
import org.gridclear.model.market.Load;
import org.gridclear.model.market.MarketFactory;
import org.gridclear.model.market.ModelFile;
import org.gridclear.model.market.Participant;
import org.gridclear.model.market.PowerSystem;
import org.gridclear.model.market.Results;
import org.gridclear.model.market.Run;
import org.gridclear.model.market.Scenario;
import org.gridclear.model.market.ScenarioSet;
import org.gridclear.model.market.Stage;
import org.gridclear.model.market.StageResult;
import org.gridclear.model.market.Status;
import org.gridclear.model.market.Study;
import org.gridclear.model.market.Verdict;
import org.gridclear.model.market.Wind;
import org.gridclear.model.results.Column;

/**
 * A model and its results, built in memory. A wind farm is scheduled for 34 MW and then has 50 or 10 MW.
 *
 * <pre>
 *   farm -- north ---- tie ---- south -- town        isle
 * </pre>
 */
final class TwoBus {
    static final MarketFactory FACTORY = MarketFactory.eINSTANCE;

    final ModelFile root = FACTORY.createModelFile();
    final Results results = FACTORY.createResults();
    final PowerSystem system = declare(FACTORY.createPowerSystem(), "TwoBus");
    final Bus north = element(FACTORY.createBus(), "north");
    final Bus south = element(FACTORY.createBus(), "south");
    final Bus isle = element(FACTORY.createBus(), "isle");
    final Line tie = element(FACTORY.createLine(), "tie");
    final Wind farm = element(FACTORY.createWind(), "farm");
    final Load town = element(FACTORY.createLoad(), "town");
    final ScenarioSet breeze = declare(FACTORY.createScenarioSet(), "Breeze");
    final Study study = declare(FACTORY.createStudy(), "Compare");

    TwoBus() {
        tie.setFrom(north);
        tie.setTo(south);
        farm.setBus(north);
        town.setBus(south);
        scenario("high", 0.6);
        scenario("low", 0.4);
        results.setFingerprint("abc123");
    }

    /** Adds a solved run under a new market of this name. */
    Run run(String marketName) {
        Run run = unsolved(marketName, Status.OPTIMAL);
        run.setCost(3720.0000000000005);
        run.setAudit(Verdict.PASSED);
        run.setSolver("HiGHS");
        cycle(run, 60);
        run.getMetrics()
                .addAll(List.of(
                        figure("dayAheadCost", 3080),
                        figure("balancingCost", 320),
                        figure("sheddingCost", 320),
                        figure("shedEnergy", 9.6)));
        run.getSeconds().add(figure("total", 0.6));

        StageResult dayAhead = stage(run, "dayAhead", Information.EXPECTED);
        price(dayAhead, north, 30.000000000000004);
        price(dayAhead, south, 30);
        price(dayAhead, isle, Double.NaN);
        flow(dayAhead, tie, Column.of(34), Column.of(-1e-13));
        dispatch(dayAhead, farm, Column.of(34), Column.of(0), Column.of(1020));
        dispatch(dayAhead, town, Column.of(-34), Column.of(0), Column.of(-1020));

        StageResult balancing = stage(run, "balancing", Information.ACTUAL);
        price(balancing, north, 0, 200);
        price(balancing, south, 0, 200);
        price(balancing, isle, Double.NaN, Double.NaN);
        flow(balancing, tie, Column.of(34, 10), Column.of(0, 0));
        dispatch(balancing, farm, Column.of(34, 10), Column.of(16, 0), Column.of(0, -4800));
        dispatch(balancing, town, Column.of(-34, -10), Column.of(0, 24), Column.of(0, 4800));

        account(run, farm, Column.of(1020, -3780), -900);
        account(run, town, Column.of(-1020, 3780), 900);
        return run;
    }

    Run unsolved(String marketName, Status status) {
        Run run = FACTORY.createRun();
        run.setStudy(study);
        run.setMarket(declare(FACTORY.createMarket(), marketName));
        run.getScenarios().addAll(breeze.getScenarios());
        run.setStatus(status);
        results.getRuns().add(run);
        return run;
    }

    void scenario(String name, double probability) {
        Scenario scenario = FACTORY.createScenario();
        scenario.setName(name);
        scenario.setProbability(literal(probability));
        breeze.getScenarios().add(scenario);
    }

    <T extends Declaration> T declare(T declaration, String name) {
        declaration.setName(name);
        root.getDeclarations().add(declaration);
        return declaration;
    }

    <T extends Element> T element(T element, String name) {
        element.setName(name);
        system.getElements().add(element);
        return element;
    }

    static Literal literal(double value) {
        Literal literal = FACTORY.createLiteral();
        literal.setValue(value);
        return literal;
    }

    static Figure figure(String name, double value) {
        Figure figure = FACTORY.createFigure();
        figure.setName(name);
        figure.setValue(value);
        return figure;
    }

    /** Lengthens the run by a cycle. */
    static Cycle cycle(Run run, int minutes) {
        Cycle cycle = FACTORY.createCycle();
        run.setCycleCount(run.getCycleCount() + 1);
        cycle.setNumber(run.getCycleCount());
        cycle.setOffset(run.getMinutes());
        cycle.setMinutes(minutes);
        run.setMinutes(run.getMinutes() + minutes);
        run.getCycles().add(cycle);
        return cycle;
    }

    static StageResult stage(Run run, String name, Information sees) {
        Stage stage = FACTORY.createStage();
        stage.setName(name);
        stage.setSees(sees);
        run.getMarket().getStages().add(stage);
        StageResult result = FACTORY.createStageResult();
        result.setStage(stage);
        result.setStep(60);
        run.getCycles().get(0).getStages().add(result);
        return result;
    }

    static void price(StageResult stage, Bus bus, double... prices) {
        BusResult result = FACTORY.createBusResult();
        result.setBus(bus);
        result.setPrice(Column.of(prices));
        result.setAngle(Column.of(0));
        stage.getBuses().add(result);
    }

    static FlowResult flow(StageResult stage, Connection connection, Column flow, Column rent) {
        FlowResult result = FACTORY.createFlowResult();
        result.setConnection(connection);
        result.setFlow(flow);
        result.setDelivered(flow);
        result.setRent(rent);
        stage.getFlows().add(result);
        return result;
    }

    static DispatchResult dispatch(
            StageResult stage, Participant participant, Column power, Column curtailed, Column payment) {
        DispatchResult result = FACTORY.createDispatchResult();
        result.setParticipant(participant);
        result.setPower(power);
        result.setCurtailed(curtailed);
        result.setPayment(payment);
        stage.getDispatch().add(result);
        return result;
    }

    static void account(Run run, Participant participant, Column profit, double expected) {
        Account account = FACTORY.createAccount();
        account.setParticipant(participant);
        account.setRevenue(profit);
        account.setCost(Column.of(0));
        account.setProfit(profit);
        account.setExpectedProfit(expected);
        run.getAccounts().add(account);
    }
}

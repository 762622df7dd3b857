package org.gridclear.report;

import static org.gridclear.report.TwoBus.FACTORY;

import java.util.List;
import org.gridclear.model.market.Account;
import org.gridclear.model.market.Award;
import org.gridclear.model.market.Bus;
import org.gridclear.model.market.BusResult;
import org.gridclear.model.market.ConstraintResult;
import org.gridclear.model.market.Cycle;
import org.gridclear.model.market.Decision;
import org.gridclear.model.market.Direction;
import org.gridclear.model.market.DispatchResult;
import org.gridclear.model.market.Generator;
import org.gridclear.model.market.Information;
import org.gridclear.model.market.ProductResult;
import org.gridclear.model.market.Reserve;
import org.gridclear.model.market.Run;
import org.gridclear.model.market.Stage;
import org.gridclear.model.market.StageResult;
import org.gridclear.model.market.Statistic;
import org.gridclear.model.market.Status;
import org.gridclear.model.market.UserConstraint;
import org.gridclear.model.market.Verdict;
import org.gridclear.model.results.Column;

/**
 * A run of two cycles of two hours, over the night in which the clocks go forward. A stage by hours schedules a unit
 * for 40 and then 0 MW; one only commits; and one by half hours runs it at 40, 44, 0 and 0 MW, or in the low scenario at
 * 40, 50, 6 and 0 MW.
 */
final class TwoCycles {
    final Run run;
    final Generator unit;

    private final TwoBus model;
    private final Reserve spinning;
    private final UserConstraint cap;
    private final UserConstraint budget;

    TwoCycles(TwoBus model) {
        this.model = model;
        unit = model.element(FACTORY.createGenerator(), "unit");
        unit.setBus(model.north);
        unit.setTechnology("coal");
        spinning = model.element(FACTORY.createReserve(), "spinning");
        cap = model.element(FACTORY.createUserConstraint(), "cap");
        budget = model.element(FACTORY.createUserConstraint(), "budget");
        budget.setTotal(true);

        run = model.unsolved("Rolling", Status.OPTIMAL);
        run.setCost(900);
        run.setAudit(Verdict.PASSED);
        run.setKey("rolling");
        run.setStart("2021-03-28T00:00+01:00");
        run.setClock("Europe/Berlin");
        run.getMetrics()
                .addAll(List.of(
                        TwoBus.figure("aheadCost", 850),
                        TwoBus.figure("liveCost", 50),
                        TwoBus.figure("sheddingCost", 0),
                        TwoBus.figure("uplift", 70),
                        TwoBus.figure("aheadPrice", 32.5)));
        stage("ahead", Decision.DISPATCH);
        stage("residual", Decision.COMMITMENT);
        stage("live", Decision.DISPATCH).setSees(Information.ACTUAL);
        addCycle();
        addCycle();
        run.getCycles().get(0).getAccounts().add(account(0, 0));
        run.getCycles().get(1).getAccounts().add(account(0, 175));
        run.getAccounts().add(account(0, 175));
        statistic("technology", "coal", "energy", 90.5);
        statistic("technology", "coal", "liveMarginal", 0.25);
        statistic("hour", "24", "livePrice", 31);
    }

    /** Prices rise by 5 in each cycle. */
    void addCycle() {
        Cycle cycle = TwoBus.cycle(run, 120);
        double rise = 5 * (cycle.getNumber() - 1);
        StageResult ahead = result(cycle, 0, 60);
        price(ahead, model.north, Column.over(2, 20 + rise, 40 + rise));
        TwoBus.dispatch(ahead, unit, Column.over(2, 40, 0), Column.over(2, 0, 0), Column.over(2, 800, 0));
        product(ahead, spinning, Direction.UP);
        product(ahead, null, Direction.DOWN);
        constraint(ahead, cap, Column.over(2, 40, 0));
        constraint(ahead, budget, Column.of(40));

        TwoBus.dispatch(result(cycle, 1, 60), unit, null, null, null).setOn(Column.over(2, 1, 0));

        StageResult live = result(cycle, 2, 30);
        price(live, model.north, Column.over(4, 10, 10, 10, 10, 60, 60, 60, 60));
        DispatchResult position = TwoBus.dispatch(
                live,
                unit,
                Column.over(4, 40, 44, 0, 0, 40, 50, 6, 0),
                Column.over(4, 0, 0, 0, 0),
                Column.over(4, 0, 20, 0, 0, 0, 300, 180, 0));
        position.setOn(Column.over(4, 1, 1, 0, 0, 1, 1, 1, 0));
        position.setCost(Column.over(4, 1, 2, 3, 4));
        position.setStartCost(Column.over(4, 100, 0, 0, 0));
        TwoBus.flow(live, model.tie, Column.over(4, 1, 2, 3, 6), Column.over(4, 1, 1, 1, 1))
                .setOverload(Column.over(4, 0, 0, 0, 0.5));
    }

    void statistic(String group, String member, String name, double value) {
        Statistic statistic = FACTORY.createStatistic();
        statistic.setGroup(group);
        statistic.setMember(member);
        statistic.setName(name);
        statistic.setValue(value);
        run.getStatistics().add(statistic);
    }

    static BusResult price(StageResult stage, Bus bus, Column price) {
        BusResult result = FACTORY.createBusResult();
        result.setBus(bus);
        result.setPrice(price);
        stage.getBuses().add(result);
        return result;
    }

    StageResult result(Cycle cycle, int stage, int step) {
        StageResult result = FACTORY.createStageResult();
        result.setStage(run.getMarket().getStages().get(stage));
        result.setStep(step);
        cycle.getStages().add(result);
        return result;
    }

    private Stage stage(String name, Decision decides) {
        Stage stage = FACTORY.createStage();
        stage.setName(name);
        stage.getDecides().add(decides);
        run.getMarket().getStages().add(stage);
        return stage;
    }

    private void product(StageResult stage, Reserve reserve, Direction direction) {
        Award award = FACTORY.createAward();
        award.setParticipant(unit);
        award.setAmount(Column.over(2, 9, 0));
        award.setPayment(Column.over(2, 27, 0));
        ProductResult product = FACTORY.createProductResult();
        product.setReserve(reserve);
        product.setDirection(direction);
        product.setRequirement(Column.over(2, 10, 0));
        product.setBought(Column.over(2, 8, 0));
        product.setPrice(Column.over(2, 3, 0));
        product.getAwards().add(award);
        stage.getProducts().add(product);
    }

    private static void constraint(StageResult stage, UserConstraint constraint, Column value) {
        ConstraintResult result = FACTORY.createConstraintResult();
        result.setConstraint(constraint);
        result.setValue(value);
        result.setShadowPrice(constraint.isTotal() ? Column.of(-2) : Column.over(2, -1, 0));
        stage.getConstraints().add(result);
    }

    private Account account(double high, double low) {
        Account account = FACTORY.createAccount();
        account.setParticipant(unit);
        account.setStartCost(Column.of(100));
        account.setUplift(Column.of(high, low));
        account.setStartUplift(Column.of(Math.min(100, high), Math.min(100, low)));
        account.setLevy(Column.of(0));
        return account;
    }
}

package org.gridclear.engine;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EClass;
import org.gridclear.generator.Quantity;
import org.gridclear.generator.Schedule;
import org.gridclear.generator.view.Grid;
import org.gridclear.generator.view.Product;
import org.gridclear.model.market.Account;
import org.gridclear.model.market.Award;
import org.gridclear.model.market.Cycle;
import org.gridclear.model.market.DispatchResult;
import org.gridclear.model.market.MakeWhole;
import org.gridclear.model.market.MarketFactory;
import org.gridclear.model.market.MarketPackage;
import org.gridclear.model.market.ProductResult;
import org.gridclear.model.market.StageResult;
import org.gridclear.model.results.Column;
import org.gridclear.model.time.Period;

/** What each participant earned in one cycle, with make-whole payments and the levy that pays for them. */
final class CycleAccounts {
    private static final int DAY = 1440;

    /** One participant's money in one course, day by day. */
    private static final class Ledger {
        private final double[] revenue;
        private final double[] cost;
        private final double[] startCost;
        private double uplift;
        private double startUplift;
        private double levy;

        Ledger(int days) {
            revenue = new double[days];
            cost = new double[days];
            startCost = new double[days];
        }
    }

    private final Setup setup;
    private final Cycle cycle;
    private final List<StageCourses> stages;
    private final StageCourses last;
    private final Grid grid;

    /** The cycle has the results of these stages. */
    CycleAccounts(Setup setup, Cycle cycle, List<StageCourses> stages) {
        this.setup = setup;
        this.cycle = cycle;
        this.stages = stages;
        last = stages.get(stages.size() - 1);
        grid = setup.grids().first();
    }

    List<Account> accounts() {
        double[] probabilities = setup.probabilities();
        List<List<Ledger>> courses =
                IntStream.range(0, probabilities.length).mapToObj(this::ledgers).toList();
        List<Account> accounts = new ArrayList<>();
        for (int k = 0; k < grid.partyCount(); k++) {
            int party = k;
            Function<ToDoubleFunction<Ledger>, Column> column = figure -> {
                double[] figures = new double[probabilities.length];
                for (int s = 0; s < figures.length; s++) {
                    figures[s] = figure.applyAsDouble(courses.get(s).get(party)) + 0.0;
                }
                return Column.of(figures);
            };
            Account account = MarketFactory.eINSTANCE.createAccount();
            account.setParticipant(grid.party(party).element());
            account.setRevenue(column.apply(ledger -> sum(ledger.revenue)));
            account.setCost(column.apply(ledger -> sum(ledger.cost)));
            account.setStartCost(column.apply(ledger -> sum(ledger.startCost)));
            account.setUplift(column.apply(ledger -> ledger.uplift));
            account.setStartUplift(column.apply(ledger -> ledger.startUplift));
            account.setLevy(column.apply(ledger -> ledger.levy));
            account.setProfit(
                    column.apply(ledger -> sum(ledger.revenue) + ledger.uplift - sum(ledger.cost) - ledger.levy));
            account.setExpectedProfit(Totals.expected(account.getProfit(), probabilities));
            accounts.add(account);
        }
        return accounts;
    }

    private static double sum(double[] days) {
        double sum = 0;
        for (double day : days) {
            sum += day;
        }
        return sum;
    }

    private List<Ledger> ledgers(int s) {
        int days = (cycle.getMinutes() + DAY - 1) / DAY;
        List<Ledger> ledgers = IntStream.range(0, grid.partyCount())
                .mapToObj(party -> new Ledger(days))
                .toList();
        double owed = 0;
        for (StageResult stage : cycle.getStages()) {
            for (int party = 0; stage.getCost() != null && party < ledgers.size(); party++) {
                book(ledgers.get(party).revenue, stage.getDispatch().get(party).getPayment(), stage, s);
            }
            for (ProductResult product : stage.getProducts()) {
                for (Award award : product.getAwards()) {
                    book(
                            ledgers.get(setup.grids().numberOf(award.getParticipant())).revenue,
                            award.getPayment(),
                            stage,
                            s);
                    owed += award.getPayment().sum(s);
                }
            }
        }
        bookCosts(ledgers, s);
        for (int party = 0; setup.design().makeWhole() == MakeWhole.DAILY && party < ledgers.size(); party++) {
            owed += makeWhole(ledgers.get(party), party, s);
        }
        levy(ledgers, owed, s);
        return ledgers;
    }

    private static void book(double[] days, Column money, StageResult stage, int s) {
        for (int t = 0; t < money.periods(); t++) {
            days[t * stage.getStep() / DAY] += money.get(s, t);
        }
    }

    private void bookCosts(List<Ledger> ledgers, int s) {
        StageResult outcome = cycle.getStages().get(stages.size() - 1);
        for (int party = 0; party < ledgers.size(); party++) {
            DispatchResult result = outcome.getDispatch().get(party);
            book(ledgers.get(party).cost, result.getCost(), outcome, s);
            if (result.getStartCost() != null) {
                book(ledgers.get(party).cost, result.getStartCost(), outcome, s);
                book(ledgers.get(party).startCost, result.getStartCost(), outcome, s);
            }
        }
        stages.stream()
                .filter(stage -> stage.rules().reserves())
                .reduce((earlier, later) -> later)
                .ifPresent(stage -> {
                    for (int t = 0; t < stage.periods().size(); t++) {
                        Period period = stage.periods().get(t);
                        for (Schedule.Purchase purchase : stage.schedule(s, t).purchases()) {
                            for (int p = 0; p < purchase.awards().length; p++) {
                                Product.Provider provider =
                                        purchase.product().providers().get(p);
                                ledgers.get(provider.party()).cost[t * period.minutes() / DAY] +=
                                        period.hours() * provider.price() * purchase.awards()[p];
                            }
                        }
                    }
                });
    }

    /** Returns the uplift. A plant's losses come from its own deviations, and a load has no costs to recover. */
    private double makeWhole(Ledger ledger, int party, int s) {
        Grid.Party who = grid.party(party);
        for (int day = 0;
                (who instanceof Grid.Dispatchable || who instanceof Grid.Storage) && day < ledger.cost.length;
                day++) {
            double loss = Math.max(
                    0,
                    ledger.cost[day]
                            - ledger.revenue[day]
                            - (who instanceof Grid.Storage ? worthStored(party, day, s) : 0));
            ledger.uplift += loss;
            ledger.startUplift += Math.min(loss, ledger.startCost[day]);
        }
        return ledger.uplift;
    }

    private double worthStored(int party, int day, int s) {
        int step = last.periods().get(0).minutes();
        int[] periods = IntStream.range(0, last.periods().size())
                .filter(t -> t * step / DAY == day)
                .toArray();
        if (periods.length == 0) {
            return 0;
        }
        Schedule end = last.schedule(s, periods[periods.length - 1]);
        Grid.Storage store = end.grid().stores().get(party - grid.firstStore());
        double price = Double.isNaN(store.value())
                ? Arrays.stream(periods)
                        .mapToDouble(t -> last.pricing(s, t).buses()[store.bus()])
                        .filter(Double::isFinite)
                        .average()
                        .orElse(0)
                : store.value();
        return Math.max(0, price)
                * Math.max(
                        0,
                        end.get(Quantity.LEVEL, party)
                                - last.schedule(s, periods[0]).get(Quantity.OPENING_LEVEL, party));
    }

    private void levy(List<Ledger> ledgers, double owed, int s) {
        List<DispatchResult> outcome = cycle.getStages().get(stages.size() - 1).getDispatch();
        for (EClass kind : List.of(MarketPackage.Literals.LOAD, MarketPackage.Literals.CONSUMER)) {
            double[] served = outcome.stream()
                    .mapToDouble(result -> kind.isInstance(result.getParticipant())
                            ? Math.max(0, -result.getPower().sum(s))
                            : 0)
                    .toArray();
            double total = sum(served);
            if (total > 1e-9) {
                IntStream.range(0, served.length)
                        .forEach(party -> ledgers.get(party).levy = owed * served[party] / total);
                return;
            }
        }
    }
}

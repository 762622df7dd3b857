package org.gridclear.engine;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.gridclear.generator.view.Grid;
import org.gridclear.generator.view.State;
import org.gridclear.model.market.Account;
import org.gridclear.model.market.Consumer;
import org.gridclear.model.market.Cycle;
import org.gridclear.model.market.Direction;
import org.gridclear.model.market.DispatchResult;
import org.gridclear.model.market.Figure;
import org.gridclear.model.market.Load;
import org.gridclear.model.market.MarketFactory;
import org.gridclear.model.market.MarketPackage;
import org.gridclear.model.market.ProductResult;
import org.gridclear.model.market.Renewable;
import org.gridclear.model.market.Run;
import org.gridclear.model.market.StageResult;
import org.gridclear.model.market.Statistic;
import org.gridclear.model.results.Column;
import org.gridclear.model.structure.StageRules;
import org.gridclear.model.time.Period;

/** Adds up the cycles of a run as they finish, in memory that does not grow with their number. */
final class Totals {
    private static final List<EStructuralFeature> MONEY =
            MarketPackage.Literals.ACCOUNT.getEAllStructuralFeatures().stream()
                    .filter(feature -> feature.getEType() == MarketPackage.Literals.COLUMN)
                    .toList();

    /** A smaller loss is rounding. */
    private static final double LEAST_LOSS = 1e-4;

    private final Setup setup;
    private final double[] probabilities;
    private final Map<String, Double> costs = new LinkedHashMap<>();
    private final Map<String, Double> sums = new LinkedHashMap<>();
    private final List<Account> accounts = new ArrayList<>();
    private final Operation operation;
    private final PriceRecord prices;
    private final Incidents incidents;
    private final LeadTotals leads;
    private final Tally premiums = new Tally();
    /** The costs in each scenario, of a run that realises several. */
    private final Tally scenarios = new Tally();

    private double worthServed;

    Totals(Setup setup) {
        this.setup = setup;
        probabilities = setup.probabilities();
        operation = new Operation(setup);
        prices = new PriceRecord(setup);
        incidents = new Incidents(setup);
        leads = new LeadTotals(setup);
        setup.stages().stream().filter(StageRules::dispatches).forEach(stage -> costs.put(stage.name() + "Cost", 0.0));
        List.of("curtailedEnergy", "congestionRent", "productPayment").forEach(name -> sums.put(name, 0.0));
    }

    /** The expected sum over the periods. */
    static double expected(Column column, double[] probabilities) {
        double sum = 0;
        for (int s = 0; s < column.size(); s++) {
            sum += (column.size() == 1 ? 1 : probabilities[s]) * column.sum(s);
        }
        return sum;
    }

    static Figure figure(String name, double value) {
        Figure figure = MarketFactory.eINSTANCE.createFigure();
        figure.setName(name);
        figure.setValue(value + 0.0);
        return figure;
    }

    private void add(Map<String, Double> figures, String name, double factor, Column column) {
        figures.merge(name, factor * expected(column, probabilities), Double::sum);
    }

    /** The states are those in which each course began the cycle. */
    void add(Cycle cycle, List<State> states) {
        cycle.getStages().stream().filter(stage -> stage.getCost() != null).forEach(this::add);
        addOutcome(cycle, cycle.getStages().get(cycle.getStages().size() - 1));
        for (int party = 0; party < cycle.getAccounts().size(); party++) {
            addAccount(party, cycle.getAccounts().get(party));
        }
        operation.add(cycle, states);
        prices.add(cycle);
        incidents.add(cycle);
        leads.add(cycle);
    }

    private void add(StageResult stage) {
        String name = stage.getStage().getName();
        double hours = stage.getStep() / 60.0;
        add(costs, name + "Cost", 1, stage.getCost());
        add(costs, "sheddingCost", 1, stage.getSheddingCost());
        add(costs, "penaltyCost", 1, stage.getPenaltyCost());
        for (int s = 0; probabilities.length > 1 && s < probabilities.length; s++) {
            double shedding = stage.getSheddingCost().sum(s);
            String scenario = Integer.toString(s + 1);
            scenarios.add(
                    scenario,
                    "cost",
                    stage.getCost().sum(s) + shedding + stage.getPenaltyCost().sum(s));
            scenarios.add(scenario, "sheddingCost", shedding);
        }
        for (DispatchResult result : stage.getDispatch()) {
            add(sums, "congestionRent", -1, result.getPayment());
            if (result.getPremium() != null) {
                premiums.add(
                        result.getParticipant().getName(), "premium", expected(result.getPremium(), probabilities));
            }
            if (result.getParticipant() instanceof Renewable) {
                add(sums, name + "Renewables", hours, result.getPower());
            }
        }
        for (ProductResult product : stage.getProducts()) {
            product.getAwards().forEach(award -> add(sums, "productPayment", 1, award.getPayment()));
            if (product.getReserve() == null) {
                add(
                        sums,
                        product.getDirection() == Direction.UP ? "rampUpBought" : "rampDownBought",
                        hours,
                        product.getBought());
            }
        }
    }

    private void addOutcome(Cycle cycle, StageResult last) {
        Grid grid = setup.grids().first();
        for (int party = grid.firstPlant(); party < grid.firstStore(); party++) {
            add(
                    sums,
                    "curtailedEnergy",
                    last.getStep() / 60.0,
                    last.getDispatch().get(party).getCurtailed());
        }
        for (int t = 0; t < last.getCost().periods(); t++) {
            Period period =
                    new Period(setup.span().start() + cycle.getOffset() + (long) t * last.getStep(), last.getStep());
            List<Grid.Demand> loads = setup.grids().at(period).loads();
            for (int l = 0; l < loads.size(); l++) {
                Column power = last.getDispatch().get(grid.firstLoad() + l).getPower();
                for (int s = 0; Double.isFinite(loads.get(l).lostLoad()) && s < probabilities.length; s++) {
                    worthServed +=
                            probabilities[s] * period.hours() * loads.get(l).lostLoad() * Math.max(0, -power.get(s, t));
                }
            }
        }
    }

    private void addAccount(int party, Account account) {
        if (party == accounts.size()) {
            Account first = MarketFactory.eINSTANCE.createAccount();
            first.setParticipant(account.getParticipant());
            first.setExpectedProfit(account.getExpectedProfit());
            MONEY.forEach(feature -> first.eSet(feature, account.eGet(feature)));
            accounts.add(first);
            return;
        }
        Account total = accounts.get(party);
        total.setExpectedProfit(total.getExpectedProfit() + account.getExpectedProfit());
        for (EStructuralFeature feature : MONEY) {
            double[] sum = ((Column) total.eGet(feature)).toArray();
            Arrays.setAll(sum, s -> sum[s] + ((Column) account.eGet(feature)).get(s));
            total.eSet(feature, Column.of(sum));
        }
    }

    private static boolean buys(Account account) {
        return account.getParticipant() instanceof Load || account.getParticipant() instanceof Consumer;
    }

    private double sum(Predicate<Account> who, Function<Account, Column> money) {
        return accounts.stream()
                .filter(who)
                .mapToDouble(account -> expected(money.apply(account), probabilities))
                .sum();
    }

    void writeTo(Run run) {
        run.setCost(costs.values().stream().mapToDouble(Double::doubleValue).sum());
        Map<String, Double> metrics = new LinkedHashMap<>(costs);
        metrics.put("startCost", sum(all -> true, Account::getStartCost));
        metrics.putAll(incidents.metrics());
        metrics.putAll(sums);
        addMoney(metrics);
        Tally participants = operation.participants();
        metrics.put("starts", participants.total("starts"));
        setup.stages().stream()
                .filter(StageRules::dispatches)
                .forEach(stage -> metrics.put(stage.name() + "Starts", participants.total(stage.name() + "Starts")));
        Operation.GASES.forEach(
                gas -> Stream.of(gas, gas + "FromStarts").forEach(name -> metrics.put(name, participants.total(name))));
        metrics.putAll(prices.metrics());
        metrics.forEach((name, value) -> run.getMetrics().add(figure(name, value)));
        run.getStatistics().addAll(statistics(participants, metrics.get("producerRevenue")));
        for (Statistic figure : scenarios.statistics("scenario")) {
            figure.setMember(run.getScenarios()
                    .get(Integer.parseInt(figure.getMember()) - 1)
                    .getName());
            run.getStatistics().add(figure);
        }
        run.getNotes().addAll(incidents.notes());
        run.getAccounts().addAll(accounts);
        leads.writeTo(run);
    }

    private void addMoney(Map<String, Double> metrics) {
        Predicate<Account> buyers = Totals::buys;
        double uplift = sum(all -> true, Account::getUplift);
        double producers = sum(buyers.negate(), Account::getProfit);
        double consumers = worthServed + sum(buyers, Account::getProfit);
        double unborne = uplift + sums.get("productPayment") - sum(all -> true, Account::getLevy);
        metrics.put(
                "loadPayment",
                sum(buyers, Account::getLevy) - sum(buyers, Account::getRevenue) - sum(buyers, Account::getUplift));
        metrics.put("producerRevenue", sum(buyers.negate(), Account::getRevenue));
        metrics.put("producerProfit", producers);
        metrics.put("uplift", uplift);
        metrics.put("startUplift", sum(all -> true, Account::getStartUplift));
        metrics.put("runningUplift", uplift - sum(all -> true, Account::getStartUplift));
        metrics.put("producerSurplus", producers);
        metrics.put("consumerSurplus", consumers);
        metrics.put("socialSurplus", producers + consumers + sums.get("congestionRent") - unborne);
    }

    private void addRisk(Account account, Tally participants) {
        String name = account.getParticipant().getName();
        participants.add(name, "profitAtOffers", account.getExpectedProfit() - premiums.get(name, "premium"));
        for (int s = 0;
                probabilities.length > 1 && !(account.getParticipant() instanceof Load) && s < probabilities.length;
                s++) {
            double loss = -account.getProfit().get(s);
            participants.add(name, "lossProbability", loss > LEAST_LOSS ? probabilities[s] : 0);
            participants.add(name, "expectedLoss", loss > LEAST_LOSS ? probabilities[s] * loss : 0);
        }
    }

    private List<Statistic> statistics(Tally participants, double producerRevenue) {
        Tally technologies = prices.marginal();
        for (Account account : accounts) {
            String name = account.getParticipant().getName();
            String technology = PriceRecord.technologyOf(account.getParticipant());
            double revenue = expected(account.getRevenue(), probabilities);
            participants.add(name, "revenue", revenue);
            participants.add(name, "cost", expected(account.getCost(), probabilities));
            participants.add(name, "profit", account.getExpectedProfit());
            participants.add(name, "uplift", expected(account.getUplift(), probabilities));
            participants.members().get(name).forEach((figure, value) -> technologies.add(technology, figure, value));
            if (!buys(account) && producerRevenue != 0) {
                technologies.add(technology, "revenueShare", revenue / producerRevenue);
            }
        }
        for (Tally tally : List.of(technologies, participants)) {
            tally.members().keySet().stream()
                    .filter(member -> tally.get(member, "starts") > 0)
                    .forEach(member -> tally.add(
                            member, "energyPerStart", tally.get(member, "energy") / tally.get(member, "starts")));
        }
        accounts.forEach(account -> addRisk(account, participants));
        return Stream.of(
                        technologies.statistics("technology"),
                        participants.statistics("participant"),
                        prices.byHour().statistics("hour"))
                .flatMap(List::stream)
                .toList();
    }
}

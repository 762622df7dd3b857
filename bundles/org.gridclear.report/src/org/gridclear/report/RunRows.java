package org.gridclear.report;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.eclipse.jdt.annotation.Nullable;
import org.gridclear.model.market.Account;
import org.gridclear.model.market.Award;
import org.gridclear.model.market.Bus;
import org.gridclear.model.market.BusResult;
import org.gridclear.model.market.ChosenOffer;
import org.gridclear.model.market.ConstraintResult;
import org.gridclear.model.market.Cycle;
import org.gridclear.model.market.Direction;
import org.gridclear.model.market.DispatchResult;
import org.gridclear.model.market.FlowResult;
import org.gridclear.model.market.Lead;
import org.gridclear.model.market.Participant;
import org.gridclear.model.market.ProductResult;
import org.gridclear.model.market.Run;
import org.gridclear.model.market.StageResult;
import org.gridclear.model.market.Statistic;
import org.gridclear.model.results.Column;

/** Writes the rows that one run has in the CSV tables. */
final class RunRows {
    /** One period of a stage in one scenario, both counted from 0, with the cells that its rows start and end with. */
    private record Slot(Clearing clearing, int scenario, int period, String[] first, String[] last) {
        StageResult stage() {
            return clearing.stage();
        }

        double of(@Nullable Column column) {
            return Runs.value(column, scenario, period);
        }
    }

    private final Run run;
    private final Function<CsvTable, CsvFile> files;
    private final String study;
    private final String market;
    private final String parameters;
    private final RunClock clock;

    RunRows(Run run, Function<CsvTable, CsvFile> files) {
        this.run = run;
        this.files = files;
        study = run.getStudy().getName();
        market = run.getMarket().getName();
        parameters = Runs.parameters(run);
        clock = new RunClock(run);
    }

    /** The rows that cover the whole run. */
    void totals(Probabilities probabilities) {
        for (int s = 0; s < probabilities.count(); s++) {
            CsvFile rows = files.apply(CsvTable.PROFITS)
                    .starting(study, market, scenario(s))
                    .ending(parameters);
            String probability = Numbers.given(probabilities.of(s));
            for (Account account : run.getAccounts()) {
                rows.element(account.getParticipant())
                        .words(probability)
                        .figures(
                                Runs.value(account.getRevenue(), s),
                                Runs.value(account.getCost(), s),
                                Runs.value(account.getProfit(), s),
                                Runs.value(account.getStartCost(), s),
                                Runs.value(account.getUplift(), s),
                                Runs.value(account.getStartUplift(), s),
                                runningUplift(account, s),
                                Runs.value(account.getLevy(), s));
            }
        }
        CsvFile rows = files.apply(CsvTable.STATISTICS).starting(study, market).ending(parameters);
        for (Statistic statistic : run.getStatistics()) {
            rows.words(statistic.getGroup(), statistic.getMember(), statistic.getName())
                    .figures(statistic.getValue());
        }
    }

    void add(Cycle cycle, List<Clearing> clearings) {
        clearings.forEach(this::add);
        if (cycle.getLead() != null) {
            lead(cycle, cycle.getLead());
        }
        for (int s = 0; s < Math.max(1, run.getScenarios().size()); s++) {
            CsvFile rows = files.apply(CsvTable.UPLIFT)
                    .starting(study, market, scenario(s), Integer.toString(cycle.getNumber()))
                    .ending(clock.time(cycle.getOffset()), parameters);
            for (Account account : cycle.getAccounts()) {
                double uplift = Runs.value(account.getUplift(), s);
                if (Math.abs(uplift) >= Numbers.NOISE) {
                    rows.element(account.getParticipant())
                            .figures(uplift, Runs.value(account.getStartUplift(), s), runningUplift(account, s));
                }
            }
        }
    }

    private void lead(Cycle cycle, Lead lead) {
        String number = Integer.toString(cycle.getNumber());
        files.apply(CsvTable.LEADS)
                .starting(study, market, number)
                .ending(clock.time(cycle.getOffset()), parameters)
                .words(lead.getChooses().getLiteral(), lead.getAim().getLiteral(), lead.getMethod())
                .figures(
                        lead.getTruthful(),
                        lead.getPayoff(),
                        lead.getWorst(),
                        lead.getSecured(),
                        lead.getBound(),
                        lead.getAssumedBound(),
                        lead.getTruthfulWelfare(),
                        lead.getTrueWelfare(),
                        lead.getDeclaredWelfare());
        for (ChosenOffer offer : lead.getOffers()) {
            long start = cycle.getOffset()
                    + (long) offer.getPeriod() * cycle.getStages().get(0).getStep();
            files.apply(CsvTable.OFFERS)
                    .starting(study, market, number, Long.toString(Leads.period(cycle, offer)))
                    .ending(clock.time(start), parameters)
                    .element(offer.getParticipant())
                    .words(offer.getBlock() == 0 ? "" : Integer.toString(offer.getBlock()))
                    .figures(
                            offer.getFrom(),
                            offer.getTo(),
                            offer.getTruthful(),
                            offer.getChosen(),
                            offer.getSecured(),
                            offer.getShadowPrice());
        }
    }

    private void add(Clearing clearing) {
        add(clearing, 0, clearing.perScenario() ? run.getScenarios().size() : 1, 0, clearing.periods());
    }

    /** The rows of one scenario and period, both counted from 0. */
    void add(Clearing clearing, int scenario, int period) {
        add(clearing, scenario, scenario + 1, period, period + 1);
    }

    private void add(Clearing clearing, int firstScenario, int endScenario, int firstPeriod, int endPeriod) {
        Map<Bus, Column> prices = new HashMap<>();
        clearing.stage().getBuses().forEach(bus -> prices.put(bus.getBus(), bus.getPrice()));
        Map<Participant, Column> inherited = new HashMap<>();
        StageResult before = clearing.before();
        if (before != null) {
            before.getDispatch().forEach(position -> inherited.put(position.getParticipant(), position.getPower()));
        }
        for (int s = firstScenario; s < endScenario; s++) {
            for (int t = firstPeriod; t < endPeriod; t++) {
                String period = Long.toString(clearing.start(t) / clearing.step() + 1);
                String[] first = {study, market, clearing.name(), clearing.perScenario() ? scenario(s) : "", period};
                Slot at = new Slot(clearing, s, t, first, new String[] {clock.time(clearing.start(t)), parameters});
                network(at);
                dispatch(at);
                products(at);
                constraints(at);
                if (clearing.dispatches()) {
                    settlement(at, prices, inherited);
                }
            }
        }
    }

    private void network(Slot at) {
        CsvFile prices = rows(CsvTable.PRICES, at);
        for (BusResult bus : at.stage().getBuses()) {
            double lowest = at.of(bus.getLowest());
            double highest = at.of(bus.getHighest());
            double unique = Double.isNaN(lowest) ? lowest : lowest == highest ? 1 : 0;
            prices.element(bus.getBus())
                    .figures(
                            at.of(bus.getPrice()),
                            at.of(bus.getAngle()),
                            at.of(bus.getSpill()),
                            unique,
                            lowest,
                            highest);
        }
        CsvFile flows = rows(CsvTable.FLOWS, at);
        for (FlowResult flow : at.stage().getFlows()) {
            flows.element(flow.getConnection())
                    .figures(
                            at.of(flow.getFlow()),
                            at.of(flow.getDelivered()),
                            at.of(flow.getRent()),
                            at.of(flow.getOverload()));
        }
    }

    private void dispatch(Slot at) {
        CsvFile rows = rows(CsvTable.DISPATCH, at);
        for (DispatchResult position : at.stage().getDispatch()) {
            rows.element(position.getParticipant())
                    .figures(
                            at.of(position.getPower()),
                            at.of(position.getCurtailed()),
                            at.of(position.getOn()),
                            at.of(position.getCost()),
                            at.of(position.getStartCost()),
                            at.of(position.getLevel()),
                            at.of(position.getCharge()),
                            at.of(position.getRampExcess()));
        }
    }

    private void settlement(Slot at, Map<Bus, Column> prices, Map<Participant, Column> inherited) {
        CsvFile rows = rows(CsvTable.SETTLEMENT, at);
        int step = at.clearing().step();
        StageResult before = at.clearing().before();
        int coarser = before == null ? 0 : at.period() * step / before.getStep();
        for (DispatchResult position : at.stage().getDispatch()) {
            Participant participant = position.getParticipant();
            double base = inherited.containsKey(participant)
                    ? Runs.value(inherited.get(participant), at.scenario(), coarser)
                    : 0;
            double change = Numbers.difference(at.of(position.getPower()), base) * (step / 60.0);
            rows.element(participant)
                    .figures(change, at.of(prices.get(participant.getBus())), at.of(position.getPayment()));
        }
    }

    private void products(Slot at) {
        CsvFile products = rows(CsvTable.PRODUCTS, at);
        CsvFile awards = rows(CsvTable.AWARDS, at);
        for (ProductResult product : at.stage().getProducts()) {
            String direction = product.getDirection().getLiteral();
            String[] keys = product.getReserve() == null
                    ? new String[] {product.getDirection() == Direction.UP ? "rampUp" : "rampDown", "ramp", direction}
                    : new String[] {product.getReserve().getName(), "reserve", direction};
            products.words(keys)
                    .figures(at.of(product.getRequirement()), at.of(product.getBought()), at.of(product.getPrice()));
            for (Award award : product.getAwards()) {
                awards.words(keys)
                        .element(award.getParticipant())
                        .figures(at.of(award.getAmount()), at.of(award.getPayment()));
            }
        }
    }

    /** A total stands in the first period of its cycle. */
    private void constraints(Slot at) {
        CsvFile rows = rows(CsvTable.CONSTRAINTS, at);
        for (ConstraintResult result : at.stage().getConstraints()) {
            int periods = result.getConstraint().isTotal() ? at.clearing().periods() : 1;
            if (at.period() % periods == 0) {
                rows.element(result.getConstraint())
                        .figures(
                                at.of(result.getValue()),
                                at.of(result.getShadowPrice()),
                                periods * at.clearing().step() / 60.0);
            }
        }
    }

    private CsvFile rows(CsvTable table, Slot at) {
        return files.apply(table).starting(at.first()).ending(at.last());
    }

    private String scenario(int index) {
        return run.getScenarios().isEmpty() ? "" : run.getScenarios().get(index).getName();
    }

    private static double runningUplift(Account account, int scenario) {
        return Numbers.difference(
                Runs.value(account.getUplift(), scenario), Runs.value(account.getStartUplift(), scenario));
    }
}

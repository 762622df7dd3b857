package org.gridclear.audit;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.gridclear.model.market.Account;
import org.gridclear.model.market.Consumer;
import org.gridclear.model.market.Load;
import org.gridclear.model.market.MakeWhole;
import org.gridclear.model.market.Participant;
import org.gridclear.model.market.Renewable;
import org.gridclear.model.results.Column;

/** Each account of a cycle follows from its results, and each account of the run is the sum of those. */
final class Accounts {
    /** A column of an account. */
    enum Item {
        REVENUE("revenue", Account::getRevenue),
        COST("cost", Account::getCost),
        START_COST("start cost", Account::getStartCost),
        UPLIFT("uplift", Account::getUplift),
        START_UPLIFT("start uplift", Account::getStartUplift),
        LEVY("levy", Account::getLevy),
        PROFIT("profit", Account::getProfit);

        private final String label;
        private final Function<Account, Column> column;

        Item(String label, Function<Account, Column> column) {
            this.label = label;
            this.column = column;
        }

        String label() {
            return label;
        }

        Column of(Account account) {
            return column.apply(account);
        }

        Subject.Claim claim(Subject subject, Account account, int outcome) {
            return subject.claim(label, Measure.MONEY, of(account).get(outcome));
        }
    }

    private static final List<Item> ITEMS = List.of(Item.values());

    private final SystemView system;
    private final Objections objections;
    private final boolean makesWhole;

    /** By outcome, participant and item. */
    private final Sum[][][] totals;

    private final Sum unborne = new Sum();

    Accounts(SystemView system, Objections objections) {
        this.system = system;
        this.objections = objections;
        this.makesWhole = system.design().makeWhole() == MakeWhole.DAILY;
        this.totals = new Sum[system.outcomes()][system.participants().size()][];
        for (Sum[][] outcome : totals) {
            Arrays.setAll(outcome, party -> Sum.zeros(ITEMS.size()));
        }
    }

    /** The expected uplift and payments for products that nobody bore, over the cycles so far. */
    double unborne() {
        return unborne.value();
    }

    void check(String place, Ledger ledger, List<Account> accounts) {
        for (int s = 0; s < system.outcomes(); s++) {
            String where = system.place(place, s);
            List<Earnings> earnings = Earnings.of(ledger, s);
            for (int party = 0; party < accounts.size(); party++) {
                Account account = accounts.get(party);
                account(objections.about(where, account.getParticipant()), account, s, earnings.get(party));
                for (Item item : ITEMS) {
                    totals[s][party][item.ordinal()].add(item.of(account).get(s));
                }
            }
            levies(where, accounts, s, earnings);
        }
        expectations(place, accounts);
    }

    private void account(Subject subject, Account account, int s, Earnings earned) {
        Item.REVENUE.claim(subject, account, s).is("its payments sum to", earned.revenue);
        Item.COST.claim(subject, account, s).is("its final output costs", earned.cost);
        Item.START_COST.claim(subject, account, s).is("its starts cost", earned.startCost);
        Subject.Claim uplift = Item.UPLIFT.claim(subject, account, s);
        Subject.Claim startUplift = Item.START_UPLIFT.claim(subject, account, s);
        if (makesWhole
                && !(account.getParticipant() instanceof Load || account.getParticipant() instanceof Renewable)) {
            double tolerance = Measure.MONEY.tolerance(earned.revenue.scale() + earned.cost.scale());
            uplift.isAtLeast("its days at a loss sum to", earned.uplift(false), tolerance);
            uplift.isAtMost("its days at a loss sum to", earned.uplift(true), tolerance);
            startUplift.is("its starts account for", earned.startUplift(), tolerance);
        } else {
            uplift.is("what is not made whole gets", 0);
            startUplift.is("what is not made whole gets", 0);
        }
        Sum profit = new Sum()
                .add(account.getRevenue().get(s))
                .add(uplift.value())
                .add(-account.getCost().get(s))
                .add(-account.getLevy().get(s));
        Item.PROFIT.claim(subject, account, s).is("revenue and uplift less cost and levy is", profit);
    }

    private void levies(String place, List<Account> accounts, int s, List<Earnings> earnings) {
        Sum burden = new Sum();
        double[] loads = new double[accounts.size()];
        double[] consumers = new double[accounts.size()];
        for (int party = 0; party < loads.length; party++) {
            Participant participant = accounts.get(party).getParticipant();
            double served = earnings.get(party).served.value();
            burden.add(accounts.get(party).getUplift().get(s));
            burden.add(earnings.get(party).forProducts.value());
            loads[party] = participant instanceof Load ? served : 0;
            consumers[party] = participant instanceof Consumer ? served : 0;
        }
        double[] shares = bearers(loads, accounts, s) ? loads : consumers;
        double all = shares == loads || bearers(consumers, accounts, s)
                ? Arrays.stream(shares).sum()
                : 0;
        if (all == 0) {
            unborne.add(system.probability(s) * burden.value());
        }
        for (int party = 0; party < shares.length; party++) {
            Account account = accounts.get(party);
            double due = all == 0 ? 0 : burden.value() * shares[party] / all;
            Item.LEVY
                    .claim(objections.about(place, account.getParticipant()), account, s)
                    .is("its share of uplift and products is", due, Measure.MONEY.tolerance(burden.scale()));
        }
    }

    /** Whether some were served. Where that is within a solver's noise, the levies tell how it was read. */
    private static boolean bearers(double[] served, List<Account> accounts, int s) {
        return Measure.ENERGY.isBelow(0, Arrays.stream(served).sum())
                || IntStream.range(0, served.length)
                        .anyMatch(party -> served[party] > 0
                                && accounts.get(party).getLevy().get(s) != 0);
    }

    private void expectations(String place, List<Account> accounts) {
        for (Account account : accounts) {
            Sum expected = new Sum();
            for (int s = 0; s < system.outcomes(); s++) {
                expected.add(system.probability(s) * account.getProfit().get(s));
            }
            objections
                    .about(place, account.getParticipant())
                    .claim("expected profit", Measure.MONEY, account.getExpectedProfit())
                    .is("its profits average", expected);
        }
    }

    void checkTotals(List<Account> accounts) {
        for (int s = 0; s < system.outcomes(); s++) {
            String place = system.place("accounts", s);
            for (int party = 0; party < accounts.size(); party++) {
                Account account = accounts.get(party);
                Subject subject = objections.about(place, account.getParticipant());
                for (Item item : ITEMS) {
                    item.claim(subject, account, s).is("its cycles sum to", totals[s][party][item.ordinal()]);
                }
            }
        }
        expectations("accounts", accounts);
    }
}

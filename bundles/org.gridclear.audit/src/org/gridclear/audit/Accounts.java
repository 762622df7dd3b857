package org.gridclear.audit;

import java.util.List;
import org.gridclear.model.market.Account;

/** Each account sums its participant's payments and values its final output at its energy offers. */
final class Accounts {
    private final SystemView system;
    private final Objections objections;

    Accounts(SystemView system, Objections objections) {
        this.system = system;
        this.objections = objections;
    }

    void check(Ledger ledger) {
        Sum[] expected = Sum.zeros(system.parties().size());
        for (int s = 0; s < system.probabilities().length; s++) {
            String place = system.place("accounts", s);
            for (Party party : system.parties()) {
                Account account = ledger.accounts().get(party.index());
                double revenue = account.getRevenue().get(s);
                double cost = account.getCost().get(s);
                double profit = account.getProfit().get(s);
                Sum payments = new Sum();
                for (List<Clearing> stage : ledger.stages()) {
                    payments.add(Ledger.in(stage, s).payment(party));
                }
                Subject subject = objections.about(place, party.element());
                subject.claim("revenue", Measure.MONEY, revenue).is("its payments sum to", payments);
                subject.claim("cost", Measure.MONEY, cost)
                        .is("its final output costs", cost(party, Ledger.in(ledger.lastStage(), s)));
                subject.claim("profit", Measure.MONEY, profit)
                        .is("revenue less cost is", new Sum().add(revenue).add(-cost));
                expected[party.index()].add(system.probabilities()[s] * profit);
            }
        }
        for (Party party : system.parties()) {
            double reported = ledger.accounts().get(party.index()).getExpectedProfit();
            objections
                    .about("accounts", party.element())
                    .claim("expected profit", Measure.MONEY, reported)
                    .is("its profits average", expected[party.index()]);
        }
    }

    private static Sum cost(Party party, Clearing last) {
        Sum cost = new Sum();
        if (party instanceof Unit unit) {
            for (int part = 0; part < unit.parts().size(); part++) {
                cost.add(unit.parts().get(part).energy().cost(last.output(unit, part)));
            }
        } else if (party instanceof Party.Plant plant) {
            cost.add(plant.price() * last.power(plant));
        }
        return cost;
    }
}

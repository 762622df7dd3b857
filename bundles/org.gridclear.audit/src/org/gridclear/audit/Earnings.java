package org.gridclear.audit;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** What one participant earns and spends in one outcome of a cycle, and what it is owed for its days at a loss. */
final class Earnings {
    private static final int DAY = 24 * 60;

    /** One day. The worth of a store's change in level lies between two bounds, which differ only where in doubt. */
    private static final class Day {
        double loss;
        double startCost;
        double levelChange;
        double prices;
        int periods;
        int priced;
        double lowestValue = Double.POSITIVE_INFINITY;
        double highestValue = Double.NEGATIVE_INFINITY;

        void value(double value) {
            lowestValue = Math.min(lowestValue, value);
            highestValue = Math.max(highestValue, value);
        }

        double uplift(boolean most) {
            if (periods == 0) {
                return Math.max(0, loss);
            }
            boolean valued = lowestValue <= highestValue;
            double rise = Math.max(0, levelChange);
            double one = rise * Math.max(0, valued ? lowestValue : prices / periods);
            double other = rise * Math.max(0, valued ? highestValue : prices / Math.max(1, priced));
            return Math.max(0, loss - (most ? Math.min(one, other) : Math.max(one, other)));
        }
    }

    final Sum revenue = new Sum();
    final Sum cost = new Sum();
    final Sum startCost = new Sum();
    final Sum forProducts = new Sum();

    /** The MWh that it took in the last stage. */
    final Sum served = new Sum();

    private final List<Day> days = new ArrayList<>();

    private Earnings() {}

    /** For each participant. */
    static List<Earnings> of(Ledger ledger, int outcome) {
        List<Slice> last = ledger.last(outcome);
        List<Earnings> all = Stream.generate(Earnings::new)
                .limit(last.get(0).parties().size())
                .toList();
        List<Product> awardedLater = new ArrayList<>();
        for (int stage = ledger.stages().size() - 1; stage >= 0; stage--) {
            List<Slice> row = ledger.row(stage, outcome);
            for (Slice slice : row.get(0).rules().dispatches() ? row : List.<Slice>of()) {
                slice.parties().forEach(party -> all.get(party.index()).receive(slice.payment(party), slice));
            }
            for (Product product : row.get(0).sheet().products()) {
                boolean isFinal = awardedLater.stream().noneMatch(product::isSameAs);
                awardedLater.add(product);
                for (int party = 0; party < all.size(); party++) {
                    if (product.awards()[party] != null) {
                        all.get(party).hold(product, party, row, isFinal);
                    }
                }
            }
        }
        for (Slice slice : last) {
            slice.parties().forEach(party -> all.get(party.index()).run(party, slice));
        }
        return all;
    }

    private void receive(double payment, Slice slice) {
        revenue.add(payment);
        day(slice).loss -= payment;
    }

    private void spend(double amount, Slice slice) {
        cost.add(amount);
        day(slice).loss += amount;
    }

    private void hold(Product product, int party, List<Slice> row, boolean isFinal) {
        for (Slice slice : row) {
            receive(product.payment(party, slice), slice);
            forProducts.add(product.payment(party, slice));
            if (isFinal) {
                spend(slice.hours() * product.award(party, slice) * product.offerPrice(party, slice), slice);
            }
        }
    }

    private void run(Party party, Slice slice) {
        double start = slice.read(slice.result(party).getStartCost());
        spend(slice.read(slice.result(party).getCost()) + start, slice);
        startCost.add(start);
        served.add(slice.hours() * Math.max(0, -slice.power(party)));
        Day day = day(slice);
        day.startCost += start;
        if (party instanceof Party.Storage store) {
            double price = slice.price(store.bus());
            day.levelChange += slice.level(store) - slice.past().level()[store.index()];
            day.periods++;
            if (store.element().getValue() != null) {
                day.value(slice.values().value(store.element().getValue()));
            } else if (!Double.isNaN(price)) {
                day.prices += price;
                day.priced++;
            }
        }
    }

    /** Where losses are made good, every cycle starts a day. */
    private Day day(Slice slice) {
        int number = (int) ((slice.period().start() - slice.sheet().start()) / DAY);
        while (days.size() <= number) {
            days.add(new Day());
        }
        return days.get(number);
    }

    /** The least or the most that makes each day whole. */
    double uplift(boolean most) {
        double sum = 0;
        for (Day day : days) {
            sum += day.uplift(most);
        }
        return sum;
    }

    double startUplift() {
        double sum = 0;
        for (Day day : days) {
            sum += Math.min(day.uplift(true), day.startCost);
        }
        return sum;
    }
}

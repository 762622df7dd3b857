package org.gridclear.audit;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.gridclear.model.market.Account;
import org.gridclear.model.market.Consumer;
import org.gridclear.model.market.Figure;
import org.gridclear.model.market.Load;
import org.gridclear.model.market.Participant;
import org.gridclear.model.market.Run;
import org.gridclear.model.market.StageResult;

/** The cost and the metrics of a run are the expected values of the figures that they sum up. */
final class Headlines {
    /** What a metric should be, and how far above that it may lie where its definition leaves room. */
    private record Total(Measure measure, Sum sum, Sum doubt) {}

    private final SystemView system;
    private final Subject subject;
    private final Map<String, Total> totals = new LinkedHashMap<>();
    private final Total cost = new Total(Measure.MONEY, new Sum(), new Sum());

    Headlines(SystemView system, Objections objections) {
        this.system = system;
        this.subject = objections.about("run");
    }

    void add(Ledger ledger, List<Account> accounts) {
        for (List<Slice> row : ledger.rows()) {
            if (row.get(0).rules().dispatches()) {
                row.forEach(this::addMoney);
            }
        }
        for (List<Slice> row : ledger.stages().get(ledger.stages().size() - 1)) {
            for (Slice slice : row) {
                addEnergy(slice);
                addStarts(slice);
            }
        }
        for (int s = 0; s < system.outcomes(); s++) {
            addAccounts(accounts, s);
        }
    }

    private void addMoney(Slice slice) {
        double weight = slice.probability();
        StageResult result = slice.sheet().result();
        addCost(slice.rules().name() + "Cost", weight * slice.read(result.getCost()));
        addCost("sheddingCost", weight * slice.read(result.getSheddingCost()));
        addCost("penaltyCost", weight * slice.read(result.getPenaltyCost()));
        Sum rent = money("congestionRent");
        Sum products = money("productPayment");
        for (Party party : slice.parties()) {
            rent.add(-weight * slice.payment(party));
            for (Product product : slice.sheet().products()) {
                products.add(weight * product.payment(party.index(), slice));
            }
        }
    }

    private void addCost(String name, double amount) {
        money(name).add(amount);
        cost.sum().add(amount);
    }

    private void addEnergy(Slice slice) {
        double weight = slice.probability() * slice.hours();
        Sum shed = total("shedEnergy", Measure.ENERGY).sum();
        Sum curtailed = total("curtailedEnergy", Measure.ENERGY).sum();
        Sum spilled = total("spilledEnergy", Measure.ENERGY).sum();
        Sum surplus = money("consumerSurplus");
        for (Party party : slice.parties()) {
            if (party instanceof Party.Demand load) {
                shed.add(weight * slice.curtailed(load));
                surplus.add(weight * load.lostLoad() * Math.max(0, -slice.power(load)));
            } else if (party instanceof Party.Plant) {
                curtailed.add(weight * slice.curtailed(party));
            }
        }
        for (int bus = 0; bus < system.buses().size(); bus++) {
            spilled.add(weight * slice.spill(bus));
        }
    }

    private void addStarts(Slice slice) {
        double weight = slice.probability();
        Total starts = total("starts", Measure.NUMBER);
        double[] running = new double[Burner.GASES.size()];
        double[] starting = new double[running.length];
        for (Party party : slice.parties()) {
            if (party instanceof Unit unit) {
                if (slice.starts(unit)) {
                    boolean counts = unit.isGenerator() && unit.switching().ability() == Switching.Ability.CERTAIN;
                    (counts ? starts.sum() : starts.doubt()).add(weight);
                }
                double heat = slice.heat(unit) * slice.hours();
                double startHeat = slice.start(unit).heat();
                for (int gas = 0; gas < running.length; gas++) {
                    running[gas] += unit.burner().rates()[gas] * heat;
                    starting[gas] += unit.burner().rates()[gas] * startHeat;
                }
            }
        }
        for (int gas = 0; gas < running.length; gas++) {
            String name = Burner.GASES.get(gas).getLiteral();
            total(name, Measure.MASS).sum().add(weight * running[gas]).add(weight * starting[gas]);
            total(name + "FromStarts", Measure.MASS).sum().add(weight * starting[gas]);
        }
    }

    private void addAccounts(List<Account> accounts, int s) {
        double weight = system.probability(s);
        Sum loads = money("loadPayment");
        Sum revenues = money("producerRevenue");
        Sum profits = money("producerProfit");
        for (Account account : accounts) {
            double revenue = weight * account.getRevenue().get(s);
            double profit = weight * account.getProfit().get(s);
            double uplift = weight * account.getUplift().get(s);
            double startUplift = weight * account.getStartUplift().get(s);
            Participant participant = account.getParticipant();
            if (participant instanceof Load || participant instanceof Consumer) {
                loads.add(-revenue).add(weight * account.getLevy().get(s)).add(-uplift);
                money("consumerSurplus").add(profit);
            } else {
                revenues.add(revenue);
                profits.add(profit);
            }
            money("startCost").add(weight * account.getStartCost().get(s));
            money("uplift").add(uplift);
            money("startUplift").add(startUplift);
            money("runningUplift").add(uplift).add(-startUplift);
        }
    }

    /** @param unborne the expected uplift and payments for products that nobody bore */
    void check(Run run, double unborne) {
        if (run.isSetCost()) {
            compare("cost", run.getCost(), "its stages sum to", cost);
        } else {
            subject.object(() -> "cost is missing");
        }
        Sum social = new Sum().add(money("producerProfit")).add(money("consumerSurplus"));
        social.add(money("congestionRent")).add(-unborne);
        totals.put("socialSurplus", new Total(Measure.MONEY, social, new Sum()));
        totals.put("producerSurplus", total("producerProfit", Measure.MONEY));
        Set<String> found = new HashSet<>();
        for (Figure metric : run.getMetrics()) {
            String name = metric.getName();
            if (name == null) {
                subject.object(() -> "a metric has no name");
            } else if (!found.add(name)) {
                subject.object(() -> "metric " + name + " is repeated");
            } else if (totals.containsKey(name)) {
                compare("metric " + name, metric.getValue(), "the results give", totals.get(name));
            }
        }
        totals.forEach((name, total) -> {
            if (!found.contains(name)
                    && Math.abs(total.sum().value())
                            > total.measure().tolerance(total.sum().scale())) {
                subject.object(() -> "metric " + name + " is missing");
            }
        });
    }

    private Sum money(String name) {
        return total(name, Measure.MONEY).sum();
    }

    private Total total(String name, Measure measure) {
        return totals.computeIfAbsent(name, key -> new Total(measure, new Sum(), new Sum()));
    }

    /** Probabilities may miss 1 by rounding, and a stage that all outcomes share can be weighted by their sum or by 1. */
    private void compare(String name, double value, String ground, Total total) {
        double missing = Math.abs(1
                - IntStream.range(0, system.outcomes())
                        .mapToDouble(system::probability)
                        .sum());
        double scale = total.sum().scale();
        double least = total.sum().value();
        double nearest = value > least ? Math.min(value, least + total.doubt().value()) : least;
        subject.claim(name, total.measure(), value)
                .is(ground, nearest, total.measure().tolerance(scale) + missing * scale);
    }
}

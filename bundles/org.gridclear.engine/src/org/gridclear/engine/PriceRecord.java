package org.gridclear.engine;

import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gridclear.generator.view.Grid;
import org.gridclear.model.market.Cycle;
import org.gridclear.model.market.DispatchResult;
import org.gridclear.model.market.Participant;
import org.gridclear.model.market.Profiled;
import org.gridclear.model.market.StageResult;
import org.gridclear.model.market.Store;
import org.gridclear.model.time.Period;

/** Adds up each stage's prices by hour of the day, and which technologies set them. */
final class PriceRecord {
    private static final String ALL = "all";
    private static final double INSIDE = 1e-4;

    private final Setup setup;
    private final Tally sums = new Tally();
    private final Tally weights = new Tally();
    private final Tally marginal = new Tally();

    PriceRecord(Setup setup) {
        this.setup = setup;
    }

    static String technologyOf(Participant participant) {
        if (participant.getTechnology() != null) {
            return participant.getTechnology();
        }
        if (participant instanceof Store store) {
            return store.getKind().getLiteral();
        }
        return participant instanceof Profiled
                ? "plant"
                : participant.eClass().getName().toLowerCase(Locale.ROOT);
    }

    void add(Cycle cycle) {
        double[] probabilities = setup.probabilities();
        for (StageResult stage : cycle.getStages()) {
            for (int t = 0; stage.getCost() != null && t < stage.getCost().periods(); t++) {
                Period period = new Period(
                        setup.span().start() + cycle.getOffset() + (long) t * stage.getStep(), stage.getStep());
                boolean shared = stage.getCost().size() == 1;
                for (int s = 0; s < stage.getCost().size(); s++) {
                    add(stage, period, s, t, shared ? 1 : probabilities[s]);
                }
            }
        }
    }

    private void add(StageResult stage, Period period, int s, int t, double probability) {
        Grid grid = setup.grids().at(period);
        String name = stage.getStage().getName();
        double price = meanPrice(stage, grid, s, t);
        if (!Double.isNaN(price)) {
            int hour = Instant.ofEpochSecond(60 * period.start())
                    .atZone(setup.span().calendar().clock())
                    .getHour();
            for (String member : List.of(ALL, Integer.toString(hour + 1))) {
                sums.add(member, name, probability * price);
                weights.add(member, name, probability);
            }
        }
        List<Participant> setters = IntStream.range(0, grid.partyCount())
                .filter(party ->
                        isMarginal(grid.party(party), stage.getDispatch().get(party), s, t))
                .mapToObj(party -> grid.party(party).element())
                .toList();
        double share = probability * period.minutes() / setup.span().minutes();
        setters.forEach(setter -> marginal.add(technologyOf(setter), name + "Marginal", share / setters.size()));
    }

    /** Weighted by the demand of loads, or equally where there is none. */
    private static double meanPrice(StageResult stage, Grid grid, int s, int t) {
        double sum = 0;
        double weight = 0;
        for (int party = grid.firstLoad(); party < grid.partyCount(); party++) {
            DispatchResult load = stage.getDispatch().get(party);
            double price =
                    stage.getBuses().get(grid.party(party).bus()).getPrice().get(s, t);
            double demand = load.getCurtailed().get(s, t) - load.getPower().get(s, t);
            if (demand > 0 && !Double.isNaN(price)) {
                sum += demand * price;
                weight += demand;
            }
        }
        return weight > 0
                ? sum / weight
                : stage.getBuses().stream()
                        .mapToDouble(bus -> bus.getPrice().get(s, t))
                        .filter(Double::isFinite)
                        .average()
                        .orElse(Double.NaN);
    }

    /** Whether a unit, plant or load is partly taken. */
    private static boolean isMarginal(Grid.Party party, DispatchResult result, int s, int t) {
        double power = result.getPower().get(s, t);
        if (party instanceof Grid.Dispatchable unit) {
            return result.getOn().get(s, t) > 0.5 && power > unit.minimum() + INSIDE && power < unit.maximum() - INSIDE;
        }
        return !(party instanceof Grid.Storage) && result.getCurtailed().get(s, t) > INSIDE && Math.abs(power) > INSIDE;
    }

    private double mean(String member, String stage) {
        return sums.get(member, stage) / weights.get(member, stage);
    }

    /** Each stage's mean price, and the mean gap over the hours of the day between the last stage's and the first's. */
    Map<String, Double> metrics() {
        Map<String, Double> metrics = new LinkedHashMap<>();
        setup.stages().stream()
                .filter(stage -> weights.get(ALL, stage.name()) > 0)
                .forEach(stage -> metrics.put(stage.name() + "Price", mean(ALL, stage.name())));
        String first = setup.stages().get(0).name();
        String last = setup.stages().get(setup.stages().size() - 1).name();
        hours().filter(hour -> !first.equals(last))
                .mapToDouble(hour -> Math.abs(mean(hour, last) - mean(hour, first)))
                .filter(Double::isFinite)
                .average()
                .ifPresent(spread -> metrics.put("priceSpread", spread));
        return metrics;
    }

    private static Stream<String> hours() {
        return IntStream.rangeClosed(1, 24).mapToObj(Integer::toString);
    }

    Tally byHour() {
        Tally tally = new Tally();
        hours().forEach(hour -> setup.stages().stream()
                .filter(stage -> weights.get(hour, stage.name()) > 0)
                .forEach(stage -> tally.add(hour, stage.name() + "Price", mean(hour, stage.name()))));
        return tally;
    }

    /** The share of the time that each technology is at the margin. */
    Tally marginal() {
        return marginal;
    }
}

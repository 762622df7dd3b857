package org.gridclear.solver.twostage;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import org.gridclear.program.Family;
import org.gridclear.program.Label;
import org.gridclear.program.Program;
import org.gridclear.program.ProgramBuilder;
import org.gridclear.program.Sum;
import org.gridclear.program.Variable;

/**
 * A seeded market with a schedule and its balancing in each scenario. Three buses lie in a row, with wind at both ends.
 * Sizes and prices are round, so that offers tie and prices are often not unique.
 *
 * <pre>
 * wind - 0 ---- 1 ---- 2 - wind
 * </pre>
 */
final class RandomMarket {
    /** How it differs from the simplest. */
    enum Trait {
        /** No load can be shed, so not every schedule can be balanced. */
        FIRM_LOAD,
        /** Wind takes few values, which many scenarios share. Zero is one. */
        STEPPED_WIND,
        UNEQUAL_ODDS,
        /** Three periods, which nothing joins in a scenario. */
        PERIODS,
        /** In every third scenario balancing costs more. */
        DEAR_SCENARIOS,
        /** Equations measure how far each schedule is from the expected output, and that settles ties first. */
        NEAREST_EXPECTED,
        /** Units have a minimum and pay for starts. Every third is switched in each scenario. */
        COMMITMENT
    }

    private static final Family FAMILY = new Family("x", "For a test.");
    private static final double FREE = Double.POSITIVE_INFINITY;
    private static final int BUSES = 3;
    private static final int UNITS = 9;
    private static final double DEMAND = 90;
    private static final double WIND = 40;

    private record Unit(int bus, double size, double price, double reach, boolean fast) {}

    private final ProgramBuilder builder = new ProgramBuilder();
    private final Random random;
    private final Set<Trait> traits = EnumSet.noneOf(Trait.class);
    private final List<Unit> units = new ArrayList<>();
    private final int periods;
    private final double limit;
    private final int[][] schedule;
    private final int[][] status;
    private final Sum[][] surplus;
    private final Sum[] departures = new Sum[UNITS];
    private int labels;

    private RandomMarket(long seed, List<Trait> wanted) {
        random = new Random(seed * 7919);
        traits.addAll(wanted);
        periods = has(Trait.PERIODS) ? 3 : 1;
        limit = 10 * (2 + random.nextInt(4));
        for (int u = 0; u < UNITS; u++) {
            units.add(new Unit(
                    u / 3,
                    10 * (4 + random.nextInt(3)),
                    10 * (1 + random.nextInt(3)),
                    10 + 5 * random.nextInt(3),
                    u % 3 == 0));
        }
        schedule = new int[periods][UNITS];
        status = new int[periods][UNITS];
        surplus = new Sum[periods][BUSES];
    }

    static Program of(long seed, int scenarios, Trait... traits) {
        RandomMarket market = new RandomMarket(seed, List.of(traits));
        for (int t = 0; t < market.periods; t++) {
            market.schedule(t);
        }
        double[] odds = market.random
                .ints(scenarios, 1, market.has(Trait.UNEQUAL_ODDS) ? 9 : 2)
                .asDoubleStream()
                .toArray();
        double total = Arrays.stream(odds).sum();
        for (int s = 0; s < scenarios; s++) {
            for (int t = 0; t < market.periods; t++) {
                market.balance(s, t, odds[s] / total);
            }
        }
        for (int u = 0; u < UNITS && market.has(Trait.NEAREST_EXPECTED); u++) {
            int departure = market.builder.add(
                    Variable.between(market.label(-1, 0), -FREE, FREE).sharingTies(0.01, 0, -1));
            market.builder.add(market.departures[u].plus(1, departure).equalTo(0, market.label(-1, 0)));
        }
        return market.builder.build("test");
    }

    private boolean has(Trait trait) {
        return traits.contains(trait);
    }

    private Label label(int scenario, int period) {
        return new Label(FAMILY, "e" + labels++, 0, scenario < 0 ? null : "s" + scenario, period + 1);
    }

    private int column(int scenario, int period, double lower, double upper, double cost) {
        return builder.add(
                Variable.between(label(scenario, period), lower, upper).costing(cost, 0));
    }

    private Sum[] lines(int scenario, int t) {
        Sum[] sums = {new Sum(), new Sum(), new Sum()};
        for (int bus = 0; bus + 1 < BUSES; bus++) {
            int flow = column(scenario, t, -limit, limit, 0);
            sums[bus].plus(-1, flow);
            sums[bus + 1].plus(1, flow);
        }
        return sums;
    }

    private void schedule(int t) {
        surplus[t] = lines(-1, t);
        for (int u = 0; u < UNITS; u++) {
            Unit unit = units.get(u);
            boolean later = has(Trait.COMMITMENT) && unit.fast();
            schedule[t][u] = builder.add(Variable.between(label(-1, t), 0, later ? 0 : unit.size())
                    .costing(unit.price(), 0)
                    .sharingTies(1 / unit.size(), 0));
            surplus[t][unit.bus()].plus(1, schedule[t][u]);
            departures[u] = t == 0 ? new Sum() : departures[u];
            if (has(Trait.COMMITMENT) && !later) {
                commit(-1, t, u, 1);
            }
        }
        for (int bus = 0; bus < BUSES; bus++) {
            if (bus != 1) {
                surplus[t][bus].plus(
                        1, builder.add(Variable.between(label(-1, t), 0, WIND).sharingTies(1 / WIND, 0)));
            }
            builder.add(surplus[t][bus].equalTo(DEMAND - 10 * t, label(-1, t)).priced(1, 30));
        }
    }

    private void commit(int scenario, int t, int u, double odds) {
        status[t][u] = builder.add(
                Variable.between(label(scenario, t), 0, 1).costing(10 * odds, 0).asInteger(true));
        if (t > 0) {
            int start = column(scenario, t, 0, 1, 5 * odds);
            builder.add(Sum.of(start)
                    .plus(-1, status[t][u])
                    .plus(1, status[t - 1][u])
                    .atLeast(0, label(scenario, t)));
        }
    }

    private void balance(int s, int t, double odds) {
        Sum[] sums = lines(s, t);
        double premium = has(Trait.DEAR_SCENARIOS) && s % 3 == 0 ? 4 : 2;
        for (int u = 0; u < UNITS; u++) {
            Unit unit = units.get(u);
            Sum move = Sum.of(column(s, t, 0, unit.reach(), odds * (unit.price() + premium)))
                    .plus(-1, column(s, t, 0, unit.reach(), -odds * (unit.price() - 1)));
            departures[u].plus(t == 0 ? odds : 0, move);
            Sum output = move.copy().plus(1, schedule[t][u]);
            sums[unit.bus()].plus(output);
            if (has(Trait.COMMITMENT)) {
                if (unit.fast()) {
                    commit(s, t, u, odds);
                }
                builder.add(output.copy().plus(-unit.size(), status[t][u]).atMost(0, label(s, t)));
                builder.add(output.plus(-unit.size() / 10, status[t][u]).atLeast(0, label(s, t)));
            } else {
                builder.add(output.between(0, unit.size(), label(s, t)));
            }
        }
        for (int bus = 0; bus < BUSES; bus++) {
            if (bus != 1) {
                double share = has(Trait.STEPPED_WIND) ? random.nextInt(3) / 2.0 : random.nextDouble();
                sums[bus].plus(1, column(s, t, 0, WIND * share, 0));
            }
            if (!has(Trait.FIRM_LOAD)) {
                sums[bus].plus(1, column(s, t, 0, DEMAND, 200 * odds));
            }
            builder.add(sums[bus].minus(surplus[t][bus]).equalTo(0, label(s, t)).priced(1 / odds, 30 * odds));
        }
    }
}

package org.gridclear.solver;

import java.util.Random;
import org.gridclear.program.Constraint;
import org.gridclear.program.Family;
import org.gridclear.program.Label;
import org.gridclear.program.Program;
import org.gridclear.program.ProgramBuilder;
import org.gridclear.program.Sum;
import org.gridclear.program.Variable;

/** Programs of a ring of buses with chords, in round figures, so that ties and prices that are not unique are common. */
final class SeededNetwork {
    /** What sets a network apart. */
    enum Kind {
        DISTINCT_OFFERS,
        EQUAL_OFFERS,
        FEW_PRICES,
        SOME_CURVES,
        ALL_CURVES,
        /** Few prices, with DC links that settle ties last, a cap on some units and a limit on two flows together. */
        LINKS_AND_RULES,
        /** Few prices, with a store that joins the hours. */
        STORE
    }

    static final int BUSES = 120;
    private static final Family FAMILY = new Family("x", "For a test.");
    private static final double FREE = Double.POSITIVE_INFINITY;

    private final ProgramBuilder builder = new ProgramBuilder();
    private final Kind kind;
    private final Random random;
    private final double limit;
    private int labels;
    private Sum level = new Sum();

    private SeededNetwork(Kind kind, long seed, double limit) {
        this.kind = kind;
        this.limit = limit;
        random = new Random(seed);
    }

    /** @param limit the least of the lines' limits */
    static Program of(Kind kind, long seed, int hours, double limit) {
        SeededNetwork network = new SeededNetwork(kind, seed, limit);
        for (int hour = 0; hour < hours; hour++) {
            network.addHour();
        }
        return network.builder.build(kind + " " + seed);
    }

    private Label label() {
        return Label.of(FAMILY, "e" + labels++);
    }

    private Sum shared(double lower, double upper, double cost, int rank) {
        return Sum.of(builder.add(
                Variable.between(label(), lower, upper).costing(cost, 0).sharingTies(1 / (upper - lower), 0, rank)));
    }

    private void addHour() {
        Sum[] surplus = new Sum[BUSES];
        Sum[] angles = new Sum[BUSES];
        Sum capped = new Sum();
        for (int bus = 0; bus < BUSES; bus++) {
            angles[bus] = bus == 0
                    ? new Sum()
                    : Sum.of(builder.add(Variable.between(label(), -FREE, FREE).asDependent()));
            surplus[bus] = Sum.constant(-10 * random.nextInt(2));
            for (int unit = 0; unit < 2 && bus % 4 == 0; unit++) {
                Sum output = unit();
                surplus[bus].plus(output);
                capped.plus(bus % 16 == 0 ? 1 : 0, output);
            }
        }
        Sum cut = new Sum();
        for (int bus = 0; bus < BUSES; bus++) {
            Sum flow = line(bus, (bus + 1) % BUSES, surplus, angles);
            cut.plus(bus == 10 || bus == 70 ? 1 : 0, flow);
            if (bus % 5 == 0) {
                line(bus, (bus + 1 + random.nextInt(2) * random.nextInt(30)) % BUSES, surplus, angles);
            }
        }
        if (kind == Kind.LINKS_AND_RULES) {
            builder.add(capped.atMost(150, label()).priced(1));
            builder.add(cut.between(-20, 20, label()).priced(1));
            for (int link = 0; link < 3; link++) {
                Sum flow = shared(-20, 20, 0, 1);
                surplus[7 * link].minus(flow);
                surplus[60 + 11 * link].plus(flow);
            }
        } else if (kind == Kind.STORE) {
            Sum output = shared(-30, 30, 0, 0);
            Sum next = Sum.of(builder.add(Variable.between(label(), 0, 40)));
            builder.add(next.copy().minus(level).plus(output).equalTo(0, label()));
            surplus[33].plus(output);
            level = next;
        }
        for (int bus = 0; bus < BUSES; bus++) {
            Constraint balance = surplus[bus].equalTo(0, label()).priced(1, 60);
            builder.add(bus == 0 ? balance : balance.asDefining());
        }
    }

    private Sum unit() {
        double size = 20 + 10 * random.nextInt(4);
        double price = switch (kind) {
            case EQUAL_OFFERS -> 20;
            case DISTINCT_OFFERS, SOME_CURVES, ALL_CURVES -> 10 + 40 * random.nextDouble();
            case FEW_PRICES, LINKS_AND_RULES, STORE -> 10 + 10 * random.nextInt(3);
        };
        return kind == Kind.ALL_CURVES || kind == Kind.SOME_CURVES && random.nextInt(3) == 0
                ? Sum.of(builder.add(Variable.between(label(), 0, size).costing(price, 0.01 + random.nextDouble() / 5)))
                : shared(0, size, price, 0);
    }

    private Sum line(int from, int to, Sum[] surplus, Sum[] angles) {
        double most = random.nextInt(3) == 0 ? limit : 5 * limit;
        double susceptance = 100 << random.nextInt(8);
        Sum flow = Sum.of(builder.add(Variable.between(label(), -most, most).asDependent()));
        builder.add(flow.copy()
                .plus(-susceptance, angles[from])
                .plus(susceptance, angles[to])
                .equalTo(0, label())
                .asDefining());
        surplus[from].minus(flow);
        surplus[to].plus(flow);
        return flow;
    }
}

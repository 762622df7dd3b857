package org.gridclear.solver.search;

import java.util.Random;
import org.gridclear.program.Family;
import org.gridclear.program.Label;
import org.gridclear.program.Program;
import org.gridclear.program.ProgramBuilder;
import org.gridclear.program.Sum;
import org.gridclear.program.Variable;

/** The textbook commitment of random units, with pieces of cost, ramps, limits at starts and stops, and reserve. */
final class SeededFleet {
    private static final Family FAMILY = new Family("x", "For a test.");

    private final ProgramBuilder builder = new ProgramBuilder();
    private final Random random;
    private final Sum[] supply;
    private final Sum[] reserve;
    private double capacity;
    private int labels;

    private SeededFleet(long seed, int periods) {
        random = new Random(seed * 7919);
        supply = new Sum[periods];
        reserve = new Sum[periods];
        for (int t = 0; t < periods; t++) {
            supply[t] = new Sum();
            reserve[t] = new Sum();
        }
    }

    /** Load can be shed and power spilled, at a price, so every commitment that keeps its own rules has a cost. */
    static Program of(long seed, int units, int periods) {
        SeededFleet fleet = new SeededFleet(seed, periods);
        for (int u = 0; u < units; u++) {
            fleet.unit();
        }
        for (int t = 0; t < periods; t++) {
            fleet.markets(t);
        }
        return fleet.builder.build("fleet");
    }

    private Label label(int t) {
        return new Label(FAMILY, "n" + labels++, 0, null, t + 1);
    }

    private int column(int t, double most, double cost) {
        return builder.add(Variable.between(label(t), 0, most).costing(cost, 0));
    }

    private int binary(int t, double cost, boolean dependent) {
        Variable column = Variable.between(label(t), 0, 1).costing(cost, 0).asInteger(true);
        return builder.add(dependent ? column.asDependent() : column);
    }

    private void markets(int t) {
        double load = capacity * (0.45 + 0.3 * Math.sin(t / 2.0) + 0.1 * random.nextDouble());
        supply[t].plus(1, column(t, capacity, 300)).plus(-1, column(t, capacity, 20));
        builder.add(supply[t].equalTo(load, label(t)).priced(1));
        builder.add(reserve[t]
                .plus(1, column(t, capacity, 100))
                .atLeast(0.05 * load, label(t))
                .priced(1));
    }

    private void unit() {
        int periods = supply.length;
        double minimum = 10 + random.nextInt(60);
        double size = 10 + random.nextInt(30);
        double ramp = size * (0.6 + 2 * random.nextDouble());
        double first = random.nextBoolean() ? 0 : size * 1.5 * random.nextDouble();
        double last = random.nextBoolean() ? 0 : size * 1.5 * random.nextDouble();
        double price = 15 + 30 * random.nextDouble();
        double rise = random.nextInt(5) == 0 ? -3 : 4;
        double startCost = 10 * minimum * random.nextDouble();
        int up = 1 + random.nextInt(4);
        int down = 1 + random.nextInt(3);
        capacity += minimum + 3 * size;
        int[] on = new int[periods];
        int[] start = new int[periods];
        int[] stop = new int[periods];
        for (int t = 0; t < periods; t++) {
            on[t] = binary(t, 1.2 * price * minimum, false);
            start[t] = binary(t, startCost, true);
            stop[t] = binary(t, 0, true);
            Sum change = Sum.of(on[t]).minus(t == 0 ? new Sum() : Sum.of(on[t - 1]));
            builder.add(change.plus(-1, start[t]).plus(1, stop[t]).equalTo(0, label(t)));
            builder.add(recent(start, t, up).plus(-1, on[t]).atMost(0, label(t)));
            builder.add(recent(stop, t, down).plus(1, on[t]).atMost(1, label(t)));
        }
        Sum before = new Sum();
        for (int t = 0; t < periods; t++) {
            Sum above = new Sum();
            for (int k = 0; k < 3; k++) {
                int piece = column(t, size, price + rise * k);
                builder.add(Sum.of(piece).plus(-size, on[t]).atMost(0, label(t)));
                above.plus(1, piece);
            }
            int held = column(t, 3 * size, 0);
            Sum high = above.copy().plus(1, held).plus(-3 * size, on[t]);
            builder.add(high.copy().plus(3 * size - first, start[t]).atMost(0, label(t)));
            if (t + 1 < periods) {
                builder.add(high.plus(3 * size - last, stop[t + 1]).atMost(0, label(t)));
            }
            builder.add(above.copy().plus(1, held).minus(before).atMost(ramp, label(t)));
            builder.add(above.copy().minus(before).atLeast(-ramp, label(t)));
            supply[t].plus(above).plus(minimum, on[t]);
            reserve[t].plus(1, held);
            before = above;
        }
    }

    private static Sum recent(int[] events, int t, int periods) {
        Sum sum = new Sum();
        for (int back = 0; back < periods && back <= t; back++) {
            sum.plus(1, events[t - back]);
        }
        return sum;
    }
}

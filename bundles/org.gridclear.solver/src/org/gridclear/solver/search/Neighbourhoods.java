package org.gridclear.solver.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.Nullable;
import org.gridclear.program.Program;
import org.gridclear.solver.Ending;
import org.gridclear.solver.backend.Algorithms;
import org.gridclear.solver.backend.Incumbent;
import org.gridclear.solver.backend.Simplex;

/**
 * Short searches over some of the decisions. The others are held as in the best solution or, while there is none, as in
 * the relaxation.
 */
final class Neighbourhoods {
    /** A decision is in doubt if prices that are higher or lower by this factor would change it. */
    private static final double DOUBT = 1.3;

    private static final int SHORTEST_WINDOW = 6;

    private final Program program;
    private final Algorithms algorithms;
    private final Progress progress;
    private final double[] relaxed;
    private final Propagation bounds;
    private final int[] decisions;
    private final BitSet doubtful = new BitSet();

    /** The values and duals are those of the relaxation. */
    Neighbourhoods(Program program, Algorithms algorithms, double[] values, double[] duals, Progress progress) {
        this.program = program;
        this.algorithms = algorithms;
        this.progress = progress;
        relaxed = values;
        bounds = new Propagation(program);
        bounds.settle();
        decisions = IntStream.range(0, values.length)
                .filter(j -> Rows.isDecision(program.columns().get(j)))
                .toArray();
        PriceTakers takers = new PriceTakers(program, algorithms);
        List<double[]> responses =
                takers.responses(List.of(takers.costsAt(duals, DOUBT), takers.costsAt(duals, 1 / DOUBT)), progress);
        for (int j : decisions) {
            doubtful.set(
                    j,
                    !Rows.isWhole(values[j])
                            || !responses.stream().allMatch(each -> Math.abs(each[j] - values[j]) < Rows.WHOLE));
        }
    }

    /** The decisions that are in doubt, with those in which the best solution departs from the relaxation. */
    BitSet inDoubt() {
        BitSet free = (BitSet) doubtful.clone();
        if (progress.hasSolution()) {
            Arrays.stream(decisions)
                    .filter(j -> Math.abs(progress.best()[j] - relaxed[j]) > Rows.WHOLE)
                    .forEach(free::set);
        }
        return free;
    }

    /** The decisions of each of so many parts of the horizon, and then of the windows that straddle their ends. */
    List<BitSet> windows(int parts) {
        IntSummaryStatistics periods =
                Arrays.stream(decisions).map(this::period).summaryStatistics();
        double length = (periods.getMax() + 1.0 - periods.getMin()) / parts;
        List<BitSet> windows = new ArrayList<>();
        for (int k = 0; k < 2 * parts - 1 && decisions.length > 0 && length >= SHORTEST_WINDOW; k++) {
            double from = periods.getMin() + length * (k < parts ? k : k - parts + 0.5);
            BitSet free = new BitSet();
            Arrays.stream(decisions)
                    .filter(j -> period(j) >= from && period(j) < from + length)
                    .forEach(free::set);
            windows.add(free);
        }
        return windows;
    }

    private int period(int column) {
        return program.columns().get(column).label().period();
    }

    private @Nullable Restriction around(BitSet free) {
        double[] held = progress.hasSolution() ? progress.best() : relaxed;
        Restriction near = progress.isLate() ? null : Restriction.of(program, bounds, held, j -> !free.get(j));
        return near != null && near.program().hasIntegers() ? near : null;
    }

    void round(BitSet free) {
        Restriction near = around(free);
        if (near == null) {
            return;
        }
        try (Simplex simplex = algorithms.loadForTrials(near.program())) {
            if (simplex.solve(progress.secondsLeft()) == Ending.OPTIMAL) {
                double[] found =
                        Rounding.of(near.program(), simplex, simplex.point().values(), progress);
                progress.offer(found.length == 0 ? found : near.all(found));
            }
        }
    }

    void explore(BitSet free) {
        Restriction near = around(free);
        if (near == null) {
            return;
        }
        Incumbent found = algorithms.explore(
                near.program(),
                progress.hasSolution() ? near.left(progress.best()) : new double[0],
                progress.gap(),
                progress.above(progress.aim()),
                progress.secondsLeft() / 2);
        if (found.ending().hasSolution()) {
            progress.offer(near.all(found.values()));
        }
    }
}

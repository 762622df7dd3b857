package org.gridclear.solver.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.Nullable;
import org.gridclear.program.Constraint;
import org.gridclear.program.Program;
import org.gridclear.program.Sum;
import org.gridclear.program.Variable;
import org.gridclear.solver.Ending;
import org.gridclear.solver.backend.Algorithms;
import org.gridclear.solver.backend.ColumnChange;
import org.gridclear.solver.backend.Point;
import org.gridclear.solver.backend.Simplex;

/**
 * Stands in for the relaxation of a program in which few rows join many blocks, as in the commitment of a large fleet.
 *
 * <p>At any prices, what the blocks would do as price takers gives a bound. The core is the program with all columns
 * held on which the price takers have agreed at all prices tried. Its optimum gives the next prices, until it is so near
 * the bound that it is worth rounding.
 */
final class Core {
    private static final int MANY_BLOCKS = 200;
    private static final int MOST_ROUNDS = 12;

    /** The share of the gap that may lie between the core's optimum and the bound. */
    private static final double NEAR = 0.25;

    /** A smaller gap would take more rounds than the whole relaxation is worth. */
    private static final double LEAST_GAP = 5e-4;

    /** By what share prices are also tried higher and lower. */
    private static final double SPREAD = 0.05;

    /** By what share a price may move in a round. Beyond that its row gives way, and may move twice as far in the next. */
    private static final double STEP = 0.08;

    /** The values of all columns and the duals of all rows, of which those of local rows are 0. */
    record Estimate(double[] values, double[] duals) {}

    private final Program program;
    private final Blocks blocks;
    private final Algorithms algorithms;
    private final Progress progress;
    private final PriceTakers takers;
    private final int[] joining;
    private final double[] prices;
    private final BitSet disputed = new BitSet();
    private double[] agreed = {};

    /** Whether the price takers have been asked at the present prices. */
    private boolean answered;

    private Core(Program program, Blocks blocks, Algorithms algorithms, Progress progress) {
        this.program = program;
        this.blocks = blocks;
        this.algorithms = algorithms;
        this.progress = progress;
        takers = new PriceTakers(program, algorithms);
        joining = joining(program);
        prices = new double[program.rows().size()];
    }

    /** Proves a bound and offers a solution. Null where the method does not apply, or does not come near the bound. */
    static @Nullable Estimate search(Program program, Algorithms algorithms, Progress progress) {
        if (progress.gap() < LEAST_GAP || program.rows().stream().anyMatch(Constraint::defining)) {
            return null;
        }
        Blocks blocks = Blocks.in(program);
        return blocks.withDecisions(program).cardinality() < Math.max(MANY_BLOCKS, joining(program).length)
                ? null
                : new Core(program, blocks, algorithms, progress).run();
    }

    private static int[] joining(Program program) {
        return IntStream.range(0, program.rows().size())
                .filter(i -> !Blocks.isLocal(program.rows().get(i)))
                .toArray();
    }

    private @Nullable Estimate run() {
        guessPrices();
        double[] steps = new double[joining.length];
        Arrays.fill(steps, STEP);
        Propagation bounds = new Propagation(program);
        for (int round = 0; round < MOST_ROUNDS && !progress.isLate() && respond(); round++) {
            Restriction core = Restriction.pinning(program, bounds, agreed, j -> !disputed.get(j));
            if (core == null) {
                return null;
            }
            double least = level() / 2;
            Program elastic = elastic(core.program(), k -> steps[k] * Math.max(least, Math.abs(prices[joining[k]])));
            try (Simplex simplex = algorithms.loadForTrials(elastic)) {
                if (simplex.solve(progress.secondsLeft()) != Ending.OPTIMAL) {
                    return null;
                }
                Point point = simplex.point();
                takePrices(elastic, point);
                int first = core.program().columns().size();
                boolean gaveWay = false;
                for (int k = 0; k < steps.length; k++) {
                    boolean further = point.values()[first + 2 * k] + point.values()[first + 2 * k + 1] > Rows.WHOLE;
                    steps[k] *= further ? 2 : 1;
                    gaveWay |= further;
                }
                if (!isNear(elastic.objectiveAt(point.values()))) {
                    continue;
                }
                simplex.changeBounds(IntStream.range(first, point.values().length)
                        .mapToObj(j -> new ColumnChange(j, 0, 0, 0))
                        .toList());
                simplex.giveUpAbove(near());
                if (!gaveWay || simplex.solve(progress.secondsLeft()) == Ending.OPTIMAL) {
                    double[] values = gaveWay ? simplex.point().values() : point.values();
                    double[] found = Rounding.of(elastic, simplex, values, progress);
                    progress.offer(found.length == 0 ? found : core.all(found));
                    return new Estimate(core.all(values), prices);
                }
            }
        }
        return null;
    }

    private double near() {
        return progress.above(NEAR * progress.gap());
    }

    /** The bound so far may be near enough already. If not, that at the new prices may be. */
    private boolean isNear(double objective) {
        return objective <= near() || respond() && objective <= near();
    }

    private void guessPrices() {
        double dearest = program.columns().stream()
                .filter(column -> !column.integer())
                .mapToDouble(column -> Math.abs(column.cost()))
                .max()
                .orElse(1);
        Program elastic = elastic(Sample.of(program, blocks), k -> 2 * dearest);
        try (Simplex simplex = algorithms.load(elastic, null)) {
            if (simplex.solve(progress.secondsLeft()) == Ending.OPTIMAL) {
                takePrices(elastic, simplex.point());
            }
        }
    }

    /** A price with the wrong sign for its row, if only by rounding, would give no bound. */
    private void takePrices(Program solved, Point point) {
        int[] rows = joining(solved);
        for (int k = 0; k < rows.length; k++) {
            double dual = point.duals()[rows[k]];
            prices[joining[k]] = Double.isFinite(binding(program.rows().get(joining[k]), dual)) ? dual : 0;
        }
        answered = false;
    }

    private static double binding(Constraint row, double price) {
        return price > 0 ? row.lower() : price < 0 ? row.upper() : 0;
    }

    /** The size of a usual price: the upper quartile, since those of reserves are often slight. */
    private double level() {
        double[] sizes = Arrays.stream(joining)
                .mapToDouble(i -> Math.abs(prices[i]))
                .filter(size -> size > 0)
                .sorted()
                .toArray();
        return sizes.length == 0 ? 1 : sizes[sizes.length * 3 / 4];
    }

    /** Asks the price takers at, above and below the prices, unless that is done. False if one has no answer. */
    private boolean respond() {
        if (answered) {
            return true;
        }
        List<double[]> costs = List.of(takers.costsAt(prices, 1), costsAtShift(SPREAD), costsAtShift(-SPREAD));
        List<double[]> responses = takers.responses(costs, progress);
        double bound = program.constant();
        for (int i : joining) {
            bound += prices[i] * binding(program.rows().get(i), prices[i]);
        }
        agreed = agreed.length == 0 ? responses.get(0) : agreed;
        for (int j = 0; j < agreed.length; j++) {
            bound += costs.get(0)[j] * responses.get(0)[j];
            for (double[] response : responses) {
                if (Double.isNaN(response[j]) || Math.abs(response[j] - agreed[j]) > Rows.WHOLE) {
                    disputed.set(j);
                }
            }
        }
        freeBlocksWithFractions(responses);
        answered = Double.isFinite(bound);
        if (answered) {
            progress.prove(bound);
        }
        return answered;
    }

    /** What a block does at a fraction may be impossible at either whole number, so none of it is held. */
    private void freeBlocksWithFractions(List<double[]> responses) {
        BitSet fractional = new BitSet();
        for (int j = 0; j < agreed.length; j++) {
            for (double[] response : responses) {
                if (program.columns().get(j).integer() && !Rows.isWhole(response[j])) {
                    fractional.set(blocks.of()[j]);
                }
            }
        }
        IntStream.range(0, agreed.length)
                .filter(j -> fractional.get(blocks.of()[j]))
                .forEach(disputed::set);
    }

    /** Prices of zero move as well, by a little. */
    private double[] costsAtShift(double share) {
        double least = level() / 10;
        double[] shifted = prices.clone();
        for (int i : joining) {
            shifted[i] += share * Math.max(least, Math.abs(prices[i]));
        }
        return takers.costsAt(shifted, 1);
    }

    /** With two more columns for each joining row, which keep its dual within some reach of its price. */
    private Program elastic(Program rigid, IntToDoubleFunction reach) {
        List<Variable> columns = new ArrayList<>(rigid.columns());
        List<Constraint> rows = new ArrayList<>(rigid.rows());
        int[] places = joining(rigid);
        for (int k = 0; k < places.length; k++) {
            Constraint row = rows.get(places[k]);
            Sum sum = Sum.of(row);
            for (int sign : new int[] {1, -1}) {
                sum.plus(sign, columns.size());
                columns.add(Variable.between(row.label(), 0, Double.POSITIVE_INFINITY)
                        .costing(sign * prices[joining[k]] + reach.applyAsDouble(k), 0));
            }
            rows.set(
                    places[k],
                    sum.between(row.lower(), row.upper(), row.label()).priced(row.priceWeight()));
        }
        return new Program(rigid.name(), columns, rows, rigid.constant());
    }
}

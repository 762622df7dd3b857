package org.gridclear.solver.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.gridclear.program.Constraint;
import org.gridclear.program.Program;
import org.gridclear.program.Transpose;
import org.gridclear.program.Variable;
import org.gridclear.solver.Ending;
import org.gridclear.solver.backend.Algorithms;
import org.gridclear.solver.backend.Simplex;

/** What the blocks of a relaxation would each do on their own, if the rows that join them were replaced by prices. */
final class PriceTakers {
    /** Blocks are solved together up to so many columns, since each solve has a fixed cost. */
    private static final int BATCH = 1000;

    private record Batch(int[] columns, List<Constraint> rows) {}

    private final Program program;
    private final Algorithms algorithms;
    private final Transpose matrix;
    private final List<Batch> batches = new ArrayList<>();

    PriceTakers(Program program, Algorithms algorithms) {
        this.program = program;
        this.algorithms = algorithms;
        matrix = Transpose.of(program);
        Blocks blocks = Blocks.in(program);
        int[] sizes = new int[blocks.count()];
        Arrays.stream(blocks.of()).forEach(block -> sizes[block]++);
        int[] batchOf = new int[sizes.length];
        List<Integer> counts = new ArrayList<>(List.of(0));
        for (int block = 0; block < sizes.length; block++) {
            if (counts.get(counts.size() - 1) >= BATCH) {
                counts.add(0);
            }
            batchOf[block] = counts.size() - 1;
            counts.set(batchOf[block], counts.get(batchOf[block]) + sizes[block]);
        }
        counts.forEach(count -> batches.add(new Batch(new int[count], new ArrayList<>())));
        int[] filled = new int[counts.size()];
        int[] places = new int[blocks.of().length];
        for (int j = 0; j < places.length; j++) {
            int batch = batchOf[blocks.of()[j]];
            places[j] = filled[batch]++;
            batches.get(batch).columns()[places[j]] = j;
        }
        for (Constraint row : program.rows()) {
            if (Blocks.isLocal(row) && row.columns().length > 0) {
                int[] columns = row.columns().clone();
                Arrays.setAll(columns, k -> places[columns[k]]);
                batches.get(batchOf[blocks.of()[row.columns()[0]]])
                        .rows()
                        .add(Rows.with(row, columns, row.coefficients(), columns.length, 0));
            }
        }
    }

    /** The cost of each column less what the joining rows pay for it, at a multiple of their duals. */
    double[] costsAt(double[] duals, double factor) {
        double[] prices = new double[duals.length];
        Arrays.setAll(prices, i -> Blocks.isLocal(program.rows().get(i)) ? 0 : factor * duals[i]);
        double[] costs = new double[program.columns().size()];
        Arrays.setAll(costs, j -> program.columns().get(j).cost() - matrix.dot(j, prices));
        return costs;
    }

    /** For each set of costs, the values of all columns. They are NaN where a block has no optimum, or time ran out. */
    List<double[]> responses(List<double[]> costs, Progress progress) {
        List<double[]> responses = new ArrayList<>();
        for (double[] each : costs) {
            double[] values = new double[each.length];
            Arrays.fill(values, Double.NaN);
            responses.add(values);
        }
        for (int b = 0; b < batches.size() && !progress.isLate(); b++) {
            int[] columns = batches.get(b).columns();
            List<Variable> first = Arrays.stream(columns)
                    .mapToObj(j -> program.columns().get(j).costing(costs.get(0)[j], 0))
                    .toList();
            try (Simplex simplex = algorithms.loadForTrials(
                    new Program(program.name(), first, batches.get(b).rows(), 0))) {
                for (int k = 0; k < costs.size(); k++) {
                    double[] each = costs.get(k);
                    if (k > 0) {
                        simplex.changeCosts(
                                IntStream.range(0, columns.length).toArray(),
                                Arrays.stream(columns).mapToDouble(j -> each[j]).toArray());
                    }
                    if (simplex.solve(progress.secondsLeft()) == Ending.OPTIMAL) {
                        double[] values = simplex.point().values();
                        for (int place = 0; place < columns.length; place++) {
                            responses.get(k)[columns[place]] = values[place];
                        }
                    }
                }
            }
        }
        return responses;
    }
}

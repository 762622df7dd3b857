package org.gridclear.solver.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.gridclear.program.Constraint;
import org.gridclear.program.Program;
import org.gridclear.program.Variable;

/**
 * A small stand-in for a program of many blocks, whose prices are a guess at the program's. The blocks with decisions
 * are put in merit order and cut into groups of about equal capacity. The largest of each group stands for all of it.
 */
final class Sample {
    private static final int GROUPS = 50;

    private Sample() {}

    /** It has all rows that are not local, in their order. */
    static Program of(Program program, Blocks blocks) {
        double[] weights = weights(program, blocks);
        int[] places = new int[blocks.of().length];
        List<Variable> columns = new ArrayList<>();
        for (int j = 0; j < places.length; j++) {
            double weight = weights[blocks.of()[j]];
            Variable column = program.columns().get(j);
            places[j] = weight > 0 ? columns.size() : -1;
            if (weight > 0) {
                columns.add(column.costing(weight * column.cost(), 0));
            }
        }
        List<Constraint> rows = new ArrayList<>();
        for (Constraint row : program.rows()) {
            boolean local = Blocks.isLocal(row);
            int[] kept = new int[row.columns().length];
            double[] coefficients = new double[kept.length];
            int count = 0;
            for (int k = 0; k < kept.length; k++) {
                int j = row.columns()[k];
                if (places[j] >= 0) {
                    kept[count] = places[j];
                    coefficients[count++] = row.coefficients()[k] * (local ? 1 : weights[blocks.of()[j]]);
                }
            }
            if (count > 0 || !local) {
                rows.add(Rows.with(row, kept, coefficients, count, 0));
            }
        }
        return new Program(program.name(), columns, rows, program.constant());
    }

    private static double[] weights(Program program, Blocks blocks) {
        double[] capacities = new double[blocks.count()];
        double[] costs = new double[capacities.length];
        for (Constraint row : program.rows()) {
            for (int k = 0; k < row.columns().length && !Blocks.isLocal(row) && row.lower() == row.upper(); k++) {
                int j = row.columns()[k];
                Variable column = program.columns().get(j);
                capacities[blocks.of()[j]] += row.coefficients()[k] * column.upper();
                costs[blocks.of()[j]] += column.cost() * column.upper();
            }
        }
        List<Integer> order = blocks.withDecisions(program).stream()
                .filter(b -> capacities[b] > 0 && Double.isFinite(capacities[b]))
                .boxed()
                .sorted(Comparator.comparingDouble(b -> costs[b] / capacities[b]))
                .toList();
        double share = order.stream().mapToDouble(b -> capacities[b]).sum() / GROUPS;
        double[] weights = new double[capacities.length];
        Arrays.fill(weights, 1);
        order.forEach(b -> weights[b] = 0);
        int first = 0;
        double group = 0;
        for (int k = 0; k < order.size(); k++) {
            group += capacities[order.get(k)];
            if (group >= share || k + 1 == order.size()) {
                int largest = IntStream.rangeClosed(first, k)
                        .mapToObj(order::get)
                        .max(Comparator.comparingDouble(b -> capacities[b]))
                        .orElseThrow();
                weights[largest] = group / capacities[largest];
                first = k + 1;
                group = 0;
            }
        }
        return weights;
    }
}

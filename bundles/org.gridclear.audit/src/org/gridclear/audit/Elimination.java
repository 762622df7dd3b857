package org.gridclear.audit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;

/** A sparse symmetric matrix, factorised by eliminating the row with the fewest entries first. */
final class Elimination {
    /** A pivot this small beside the entries of its row means that the matrix is singular, or needs pivoting. */
    private static final double NEGLIGIBLE = 1e-11;

    /** One row as it stood when it was eliminated, divided by its pivot. */
    private record Row(int index, double pivot, int[] columns, double[] factors) {}

    private final List<Row> rows = new ArrayList<>();

    /**
     * Uses up its arguments.
     *
     * @param entries for each row, its entries off the diagonal by column
     * @param live the rows that belong to the matrix; the others have no entries
     */
    Elimination(double[] diagonal, List<Map<Integer, Double>> entries, BitSet live) {
        PriorityQueue<Long> queue = new PriorityQueue<>();
        live.stream().forEach(row -> queue.add(rank(row, entries)));
        while (!queue.isEmpty()) {
            long rank = queue.remove();
            int index = (int) rank;
            if (live.get(index) && rank == rank(index, entries)) {
                live.clear(index);
                Row row = eliminate(index, diagonal, entries);
                rows.add(row);
                for (int column : row.columns()) {
                    queue.add(rank(column, entries));
                }
            }
        }
    }

    private static long rank(int row, List<Map<Integer, Double>> entries) {
        return (long) entries.get(row).size() << Integer.SIZE | row;
    }

    private static Row eliminate(int index, double[] diagonal, List<Map<Integer, Double>> entries) {
        Map<Integer, Double> row = entries.get(index);
        int[] columns = row.keySet().stream().mapToInt(Integer::intValue).toArray();
        double[] values = row.values().stream().mapToDouble(Double::doubleValue).toArray();
        double size = Arrays.stream(values).map(Math::abs).sum();
        double pivot = Math.abs(diagonal[index]) > NEGLIGIBLE * size ? diagonal[index] : Double.NaN;
        double[] factors = Arrays.stream(values).map(value -> value / pivot).toArray();
        for (int i = 0; i < columns.length; i++) {
            Map<Integer, Double> other = entries.get(columns[i]);
            other.remove(index);
            diagonal[columns[i]] -= factors[i] * values[i];
            for (int j = 0; j < columns.length; j++) {
                if (j != i) {
                    other.merge(columns[j], -factors[i] * values[j], Double::sum);
                }
            }
        }
        return new Row(index, pivot, columns, factors);
    }

    /** The solution for a right-hand side: zero outside the matrix, and NaN where it could not be factorised. */
    double[] solve(double[] right) {
        double[] reduced = right.clone();
        for (Row row : rows) {
            double value = reduced[row.index()];
            for (int i = 0; value != 0 && i < row.columns().length; i++) {
                reduced[row.columns()[i]] -= row.factors()[i] * value;
            }
        }
        double[] solution = new double[right.length];
        for (int k = rows.size() - 1; k >= 0; k--) {
            Row row = rows.get(k);
            double value = reduced[row.index()] / row.pivot();
            for (int i = 0; i < row.columns().length; i++) {
                value -= row.factors()[i] * solution[row.columns()[i]];
            }
            solution[row.index()] = value;
        }
        return solution;
    }
}

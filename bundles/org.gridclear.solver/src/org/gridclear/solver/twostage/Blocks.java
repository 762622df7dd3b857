package org.gridclear.solver.twostage;

import java.nio.LongBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.gridclear.program.Constraint;
import org.gridclear.program.Program;
import org.gridclear.program.Variable;

/** Cuts the scenarios of a program into blocks, and puts together those that differ only in bounds and probability. */
final class Blocks {
    /** Proportional costs differ by rounding, which these last bits hold. */
    private static final int ROUNDED_BITS = 10;

    private final Stages stages;
    private final Program program;
    private final int[] parents;
    /** For each column its place in its block, or in the first stage. */
    private final int[] places;

    private Blocks(Stages stages) {
        this.stages = stages;
        program = stages.program();
        parents = new int[program.columns().size()];
        Arrays.setAll(parents, j -> j);
        places = new int[parents.length];
    }

    /** In the order of their first columns. */
    static List<Shape> shapes(Stages stages) {
        Blocks blocks = new Blocks(stages);
        Map<LongBuffer, List<Block>> alike = new LinkedHashMap<>();
        for (Block block : blocks.cut()) {
            alike.computeIfAbsent(blocks.signature(block), key -> new ArrayList<>())
                    .add(block);
        }
        return alike.values().stream()
                .map(members -> new Shape(stages, blocks.places, members))
                .toList();
    }

    private int root(int column) {
        int j = column;
        while (parents[j] != j) {
            parents[j] = parents[parents[j]];
            j = parents[j];
        }
        return j;
    }

    /** Joins the scenario's columns of a row under the first of them, and returns that. */
    private int join(Constraint row) {
        int first = -1;
        for (int j : row.columns()) {
            if (stages.ofColumn()[j] >= 0) {
                int other = root(j);
                first = first < 0 ? other : first;
                parents[Math.max(first, other)] = Math.min(first, other);
                first = Math.min(first, other);
            }
        }
        return first;
    }

    private List<Block> cut() {
        int[] ofRow = new int[program.rows().size()];
        Arrays.setAll(
                ofRow, i -> stages.ofRow()[i] < 0 ? -1 : join(program.rows().get(i)));
        int[] numbers = new int[parents.length];
        int count = 0;
        int firstStage = 0;
        for (int j = 0; j < numbers.length; j++) {
            numbers[j] = stages.ofColumn()[j] < 0 ? -1 : root(j) == j ? count++ : numbers[root(j)];
            places[j] = stages.ofColumn()[j] == Stages.FIRST ? firstStage++ : -1;
        }
        Arrays.setAll(ofRow, i -> ofRow[i] < 0 ? -1 : numbers[ofRow[i]]);
        int[][] columns = members(numbers, count);
        int[][] rows = members(ofRow, count);
        List<Block> blocks = new ArrayList<>();
        for (int b = 0; b < count; b++) {
            for (int k = 0; k < columns[b].length; k++) {
                places[columns[b][k]] = k;
            }
            blocks.add(new Block(program, stages.ofColumn()[columns[b][0]], columns[b], rows[b]));
        }
        return blocks;
    }

    private static int[][] members(int[] numbers, int count) {
        int[] sizes = new int[count];
        for (int number : numbers) {
            if (number >= 0) {
                sizes[number]++;
            }
        }
        int[][] members = new int[count][];
        Arrays.setAll(members, b -> new int[sizes[b]]);
        for (int k = numbers.length - 1; k >= 0; k--) {
            if (numbers[k] >= 0) {
                members[numbers[k]][--sizes[numbers[k]]] = k;
            }
        }
        return members;
    }

    /** The same for numbers that differ by rounding alone, but for a few. */
    static long rounded(double number) {
        return (Double.doubleToLongBits(number + 0.0) + (1L << (ROUNDED_BITS - 1))) >> ROUNDED_BITS;
    }

    /** The matrix, the costs in proportion, and which bounds are finite. */
    private LongBuffer signature(Block block) {
        int size = 1 + block.columns().length + block.lower().length + block.rows().length;
        for (int i : block.rows()) {
            size += 2 * program.rows().get(i).columns().length;
        }
        LongBuffer signature = LongBuffer.allocate(size).put(block.columns().length);
        for (int j : block.columns()) {
            Variable column = program.columns().get(j);
            signature.put(2 * rounded(column.cost() / block.dearest()) + (column.integer() ? 1 : 0));
        }
        for (int p = 0; p < block.lower().length; p++) {
            signature.put((Double.isFinite(block.lower()[p]) ? 1 : 0) + (Double.isFinite(block.upper()[p]) ? 2 : 0));
        }
        for (int i : block.rows()) {
            Constraint row = program.rows().get(i);
            signature.put(row.columns().length);
            for (int k = 0; k < row.columns().length; k++) {
                int j = row.columns()[k];
                signature.put(stages.ofColumn()[j] < 0 ? ~places[j] : places[j]);
                // A buffer's hash reads the low half of each entry.
                long bits = Double.doubleToLongBits(row.coefficients()[k]);
                signature.put(bits ^ bits >>> Integer.SIZE);
            }
        }
        return signature.flip();
    }
}

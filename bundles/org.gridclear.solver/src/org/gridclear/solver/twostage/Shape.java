package org.gridclear.solver.twostage;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.gridclear.program.Constraint;
import org.gridclear.program.Program;
import org.gridclear.program.Sum;
import org.gridclear.program.Transpose;
import org.gridclear.program.Variable;

/** What blocks have in common that differ only in bounds and probability. Duals that suit one of them suit all. */
final class Shape {
    private final List<Block> blocks;
    private final Block likeliest;
    private final Program own;
    private final Transpose matrix;
    private final List<Sum> linked = new ArrayList<>();
    private final int[] links;
    private final int[] varying;

    /** The places are those of all columns in their blocks, or in the first stage. */
    Shape(Stages stages, int[] places, List<Block> blocks) {
        this.blocks = blocks;
        likeliest = Collections.max(blocks, Comparator.comparingDouble(Block::dearest));
        Program program = stages.program();
        List<Variable> columns = Arrays.stream(likeliest.columns())
                .mapToObj(program.columns()::get)
                .toList();
        List<Constraint> rows = new ArrayList<>();
        BitSet used = new BitSet();
        for (int i : likeliest.rows()) {
            Constraint row = program.rows().get(i);
            Sum inside = new Sum();
            Sum outside = new Sum();
            for (int k = 0; k < row.columns().length; k++) {
                int j = row.columns()[k];
                if (stages.ofColumn()[j] == Stages.FIRST) {
                    outside.plus(row.coefficients()[k], places[j]);
                    used.set(places[j]);
                } else {
                    inside.plus(row.coefficients()[k], places[j]);
                }
            }
            rows.add(inside.between(row.lower(), row.upper(), row.label()));
            linked.add(outside);
        }
        own = new Program(program.name(), columns, rows, 0);
        matrix = Transpose.of(own);
        links = used.stream().toArray();
        boolean[] varies = new boolean[likeliest.lower().length];
        for (Block block : blocks) {
            for (int p = 0; p < varies.length; p++) {
                varies[p] |= block.lower()[p] != likeliest.lower()[p]
                        || block.upper()[p] != likeliest.upper()[p];
            }
        }
        varying = IntStream.range(0, varies.length).filter(p -> varies[p]).toArray();
    }

    List<Block> blocks() {
        return blocks;
    }

    /** The block whose costs and bounds {@link #own} has. */
    Block likeliest() {
        return likeliest;
    }

    /** The program of a block without the first stage's terms. */
    Program own() {
        return own;
    }

    Transpose matrix() {
        return matrix;
    }

    /** The places in the first stage of the columns that its rows hold, in rising order. */
    int[] links() {
        return links;
    }

    /** The positions whose bounds differ among the blocks, in rising order. */
    int[] varying() {
        return varying;
    }

    /** The factor on the costs of {@link #own} that gives those of a block. */
    double weight(Block block) {
        return block.dearest() / likeliest.dearest();
    }

    /** What a first stage adds to each row. */
    double[] taken(double[] first) {
        double[] taken = new double[linked.size()];
        Arrays.setAll(taken, i -> linked.get(i).valueAt(first));
        return taken;
    }

    /** For each link, the rise of the cost with it under these duals. */
    double[] slopes(double[] duals) {
        double[] slopes = new double[links.length];
        for (int i = 0; i < duals.length; i++) {
            Sum terms = linked.get(i);
            for (int k = 0; k < terms.termCount() && duals[i] != 0; k++) {
                slopes[Arrays.binarySearch(links, terms.column(k))] -= duals[i] * terms.coefficient(k);
            }
        }
        return slopes;
    }
}

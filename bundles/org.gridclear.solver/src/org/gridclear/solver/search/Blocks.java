package org.gridclear.solver.search;

import java.util.Arrays;
import java.util.BitSet;
import org.gridclear.program.Constraint;
import org.gridclear.program.Program;

/**
 * The parts into which a program falls without its markets and its network. In a commitment each unit is one.
 *
 * @param of for each column, its block; blocks are numbered in the order of their first columns
 */
record Blocks(int[] of, int count) {
    static boolean isLocal(Constraint row) {
        return row.priceWeight() == 0 && !row.defining();
    }

    static Blocks in(Program program) {
        int[] parent = new int[program.columns().size()];
        Arrays.setAll(parent, j -> j);
        for (Constraint row : program.rows()) {
            for (int k = 1; k < row.columns().length && isLocal(row); k++) {
                int one = root(parent, row.columns()[0]);
                int other = root(parent, row.columns()[k]);
                parent[Math.max(one, other)] = Math.min(one, other);
            }
        }
        int[] of = new int[parent.length];
        int count = 0;
        for (int j = 0; j < of.length; j++) {
            of[j] = parent[j] == j ? count++ : of[root(parent, j)];
        }
        return new Blocks(of, count);
    }

    BitSet withDecisions(Program program) {
        BitSet blocks = new BitSet();
        for (int j = 0; j < of.length; j++) {
            if (Rows.isDecision(program.columns().get(j))) {
                blocks.set(of[j]);
            }
        }
        return blocks;
    }

    private static int root(int[] parent, int column) {
        int at = column;
        while (parent[at] != at) {
            parent[at] = parent[parent[at]];
            at = parent[at];
        }
        return at;
    }
}

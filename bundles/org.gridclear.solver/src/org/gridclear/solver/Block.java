package org.gridclear.solver;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.gridclear.program.Constraint;
import org.gridclear.program.Program;
import org.gridclear.program.Variable;
import org.gridclear.solver.backend.Point;

/** A part of a program that shares no row with the rest, with the places of its columns and rows in the whole. */
record Block(Program program, int[] columns, int[] rows) {
    /** Below so many rows and columns, starting a back end takes longer than the solve. */
    private static final int SMALL = 500;

    static Block whole(Program program) {
        return new Block(
                program,
                IntStream.range(0, program.columns().size()).toArray(),
                IntStream.range(0, program.rows().size()).toArray());
    }

    /** Writes its solution into that of the whole. */
    void place(Point part, double[] values, double[] duals) {
        for (int j = 0; j < columns.length; j++) {
            values[columns[j]] = part.values()[j];
        }
        for (int i = 0; i < rows.length; i++) {
            duals[rows[i]] = part.duals()[i];
        }
    }

    /** The independent parts, such as hours or islands. Small ones stay together. */
    static List<Block> split(Program program) {
        int count = program.columns().size();
        if (count + program.rows().size() < 2 * SMALL) {
            return List.of(whole(program));
        }
        int[] groups = groups(program);
        int groupCount = Arrays.stream(groups).max().orElse(0) + 1;
        if (groupCount == 1) {
            return List.of(whole(program));
        }
        int[][] columns = members(groups, 0, count, groupCount);
        int[][] rows = members(groups, count, groups.length, groupCount);
        int[] places = new int[count];
        List<Block> blocks = new ArrayList<>();
        for (int g = 0; g < groupCount; g++) {
            List<Variable> ownColumns = new ArrayList<>();
            for (int column : columns[g]) {
                places[column] = ownColumns.size();
                ownColumns.add(program.columns().get(column));
            }
            List<Constraint> ownRows = new ArrayList<>();
            for (int row : rows[g]) {
                ownRows.add(renumbered(program.rows().get(row), places));
            }
            blocks.add(new Block(new Program(program.name(), ownColumns, ownRows, 0), columns[g], rows[g]));
        }
        return blocks;
    }

    /** The block of each column and, after them, of each row. */
    private static int[] groups(Program program) {
        int count = program.columns().size();
        int[] parents = new int[count + program.rows().size()];
        Arrays.setAll(parents, k -> k);
        for (int i = 0; i < program.rows().size(); i++) {
            int joined = count + i;
            for (int column : program.rows().get(i).columns()) {
                int other = root(parents, column);
                parents[Math.max(joined, other)] = Math.min(joined, other);
                joined = Math.min(joined, other);
            }
        }
        int[] sizes = new int[parents.length];
        for (int k = 0; k < parents.length; k++) {
            parents[k] = parents[parents[k]];
            sizes[parents[k]]++;
        }
        int[] groups = new int[parents.length];
        int next = 0;
        int filling = -1;
        int filled = SMALL;
        for (int k = 0; k < parents.length; k++) {
            if (parents[k] != k) {
                groups[k] = groups[parents[k]];
            } else if (sizes[k] >= SMALL) {
                groups[k] = next++;
            } else {
                if (filled >= SMALL) {
                    filling = next++;
                    filled = 0;
                }
                groups[k] = filling;
                filled += sizes[k];
            }
        }
        return groups;
    }

    private static int root(int[] parents, int member) {
        int k = member;
        while (parents[k] != k) {
            parents[k] = parents[parents[k]];
            k = parents[k];
        }
        return k;
    }

    private static int[][] members(int[] groups, int from, int to, int groupCount) {
        int[] sizes = new int[groupCount];
        for (int k = from; k < to; k++) {
            sizes[groups[k]]++;
        }
        int[][] members = new int[groupCount][];
        Arrays.setAll(members, g -> new int[sizes[g]]);
        for (int k = to - 1; k >= from; k--) {
            members[groups[k]][--sizes[groups[k]]] = k - from;
        }
        return members;
    }

    private static Constraint renumbered(Constraint row, int[] places) {
        int[] columns = new int[row.columns().length];
        for (int k = 0; k < columns.length; k++) {
            columns[k] = places[row.columns()[k]];
        }
        return new Constraint(
                row.label(),
                columns,
                row.coefficients(),
                row.lower(),
                row.upper(),
                row.priceWeight(),
                row.priceOrigin(),
                row.defining());
    }
}

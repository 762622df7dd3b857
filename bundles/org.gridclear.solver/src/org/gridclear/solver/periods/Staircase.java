package org.gridclear.solver.periods;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import org.eclipse.jdt.annotation.Nullable;
import org.gridclear.program.Constraint;
import org.gridclear.program.Program;
import org.gridclear.program.Variable;

/**
 * A program taken apart by its labels. The binaries of one element are a unit, and each belongs to the step of its
 * period. The continuous columns of one period and scenario are a block.
 *
 * @param steps for each binary, the place of its period
 * @param links the inequalities that tie blocks together, such as ramps
 */
record Staircase(
        Program program, int stepCount, int[] steps, List<Part> units, List<Part> blocks, List<Constraint> links) {
    private static final int MOST_UNITS = 10;

    /** Columns of the program, and the rows that are theirs. Those of a block hold binaries too. */
    record Part(List<Integer> columns, List<Constraint> rows) {
        Part() {
            this(new ArrayList<>(), new ArrayList<>());
        }
    }

    private record Slot(int period, @Nullable String scenario) {}

    /** Null if there are many units, whole numbers that are not binaries, or equations that tie blocks together. */
    static @Nullable Staircase of(Program program) {
        Map<String, Part> units = new LinkedHashMap<>();
        Part[] parts = new Part[program.columns().size()];
        TreeSet<Integer> periods = new TreeSet<>();
        for (int j = 0; j < parts.length; j++) {
            Variable column = program.columns().get(j);
            if (column.integer()) {
                parts[j] = units.computeIfAbsent(column.label().element(), name -> new Part());
                parts[j].columns().add(j);
                periods.add(column.label().period());
                if (column.lower() < 0 || column.upper() > 1 || units.size() > MOST_UNITS) {
                    return null;
                }
            }
        }
        Map<Slot, Part> slots = new HashMap<>();
        List<Part> blocks = new ArrayList<>();
        int[] order = periods.stream().mapToInt(Integer::intValue).toArray();
        int[] steps = new int[parts.length];
        for (int j = 0; j < parts.length; j++) {
            Variable column = program.columns().get(j);
            if (column.integer()) {
                steps[j] = Arrays.binarySearch(order, column.label().period());
            } else {
                parts[j] = slots.computeIfAbsent(
                        new Slot(column.label().period(), column.label().scenario()), slot -> added(blocks));
                parts[j].columns().add(j);
            }
        }
        Staircase staircase =
                new Staircase(program, order.length, steps, List.copyOf(units.values()), blocks, new ArrayList<>());
        return !units.isEmpty() && program.rows().stream().allMatch(row -> staircase.place(row, parts))
                ? staircase
                : null;
    }

    private static Part added(List<Part> parts) {
        parts.add(new Part());
        return parts.get(parts.size() - 1);
    }

    /** Returns whether the row has a place. One over the binaries of several units is a block by itself. */
    private boolean place(Constraint row, Part[] parts) {
        Part block = null;
        boolean oneUnit = row.columns().length > 0;
        for (int j : row.columns()) {
            oneUnit &= parts[j] == parts[row.columns()[0]];
            if (!program.columns().get(j).integer()) {
                if (block != null && block != parts[j]) {
                    links.add(row);
                    return row.lower() < row.upper();
                }
                block = parts[j];
            }
        }
        (block != null ? block : oneUnit ? parts[row.columns()[0]] : added(blocks))
                .rows()
                .add(row);
        return true;
    }
}

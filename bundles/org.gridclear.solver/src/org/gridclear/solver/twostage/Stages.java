package org.gridclear.solver.twostage;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.Nullable;
import org.gridclear.program.Constraint;
import org.gridclear.program.Program;
import org.gridclear.program.Variable;

/**
 * To which scenario each column and row of a program belongs. A column's label tells, and a row goes with its columns.
 *
 * @param scenarios how many there are
 * @param ofColumn the number of the scenario, {@link #FIRST} or {@link #MEASURE}
 * @param ofRow likewise
 */
record Stages(Program program, int scenarios, int[] ofColumn, int[] ofRow, List<Measure> measures) {
    /** Of the first stage, which holds in all scenarios. */
    static final int FIRST = -1;

    /** Part of a {@link Measure}. */
    static final int MEASURE = -2;

    /** An equation over several scenarios that restricts nothing, since it has a free column without cost to itself. */
    record Measure(int row, int column, double coefficient) {}

    /** Null if there are too few scenarios, or a row restricts several together. */
    static @Nullable Stages of(Program program, int fewestScenarios) {
        Map<String, Integer> numbers = new HashMap<>();
        int[] ofColumn = new int[program.columns().size()];
        for (int j = 0; j < ofColumn.length; j++) {
            String scenario = program.columns().get(j).label().scenario();
            ofColumn[j] = scenario == null ? FIRST : numbers.computeIfAbsent(scenario, name -> numbers.size());
        }
        if (numbers.size() < fewestScenarios) {
            return null;
        }
        int[] uses = new int[ofColumn.length];
        int[] ofRow = new int[program.rows().size()];
        Arrays.fill(ofRow, FIRST);
        for (int i = 0; i < ofRow.length; i++) {
            for (int j : program.rows().get(i).columns()) {
                uses[j]++;
                if (ofColumn[j] != FIRST && ofColumn[j] != ofRow[i]) {
                    ofRow[i] = ofRow[i] == FIRST ? ofColumn[j] : MEASURE;
                }
            }
        }
        List<Measure> measures = new ArrayList<>();
        for (int i = 0; i < ofRow.length; i++) {
            if (ofRow[i] == MEASURE) {
                Measure measure = measure(program, i, uses);
                if (measure == null) {
                    return null;
                }
                measures.add(measure);
                ofColumn[measure.column()] = MEASURE;
            }
        }
        return new Stages(program, numbers.size(), ofColumn, ofRow, measures);
    }

    private static @Nullable Measure measure(Program program, int index, int[] uses) {
        Constraint row = program.rows().get(index);
        for (int k = 0; k < row.columns().length && row.lower() == row.upper(); k++) {
            Variable column = program.columns().get(row.columns()[k]);
            if (uses[row.columns()[k]] == 1
                    && column.cost() == 0
                    && !column.integer()
                    && Double.isInfinite(column.lower())
                    && Double.isInfinite(column.upper())) {
                return new Measure(index, row.columns()[k], row.coefficients()[k]);
            }
        }
        return null;
    }

    int[] firstColumns() {
        return IntStream.range(0, ofColumn.length)
                .filter(j -> ofColumn[j] == FIRST)
                .toArray();
    }

    int[] firstRows() {
        return IntStream.range(0, ofRow.length).filter(i -> ofRow[i] == FIRST).toArray();
    }

    /** Sets the columns of the measures from all others. */
    void measure(double[] values) {
        for (Measure measure : measures) {
            Constraint row = program.rows().get(measure.row());
            values[measure.column()] = 0;
            values[measure.column()] = (row.lower() - row.activity(values)) / measure.coefficient();
        }
    }
}

package org.gridclear.solver.periods;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.jdt.annotation.Nullable;
import org.gridclear.program.Constraint;
import org.gridclear.program.Program;
import org.gridclear.program.Variable;
import org.gridclear.solver.backend.Tableau;

/** The dispatch of one period, whose cost depends on a few binaries. */
final class Block {
    private final List<Integer> continuous;
    private final int[] binaries;
    private final int step;
    private final Program program;
    private @Nullable Tableau tableau;

    Block(Staircase staircase, Staircase.Part part) {
        continuous = part.columns();
        List<Variable> all = staircase.program().columns();
        List<Integer> origins = new ArrayList<>(continuous);
        Map<Integer, Integer> places = new HashMap<>();
        origins.forEach(j -> places.put(j, places.size()));
        List<Constraint> rows = new ArrayList<>();
        for (Constraint row : part.rows()) {
            int[] columns = new int[row.columns().length];
            for (int k = 0; k < columns.length; k++) {
                if (!places.containsKey(row.columns()[k])) {
                    places.put(row.columns()[k], origins.size());
                    origins.add(row.columns()[k]);
                }
                columns[k] = places.get(row.columns()[k]);
            }
            rows.add(new Constraint(row.label(), columns, row.coefficients(), row.lower(), row.upper(), 0, 0, false));
        }
        binaries = new int[origins.size() - continuous.size()];
        List<Variable> columns = new ArrayList<>();
        continuous.forEach(j -> columns.add(all.get(j)));
        int last = 0;
        for (int k = 0; k < binaries.length; k++) {
            binaries[k] = origins.get(continuous.size() + k);
            columns.add(all.get(binaries[k]).costing(0, 0));
            last = Math.max(last, staircase.steps()[binaries[k]]);
        }
        step = last;
        program = new Program(staircase.program().name(), columns, rows, 0);
    }

    int[] binaries() {
        return binaries;
    }

    /** The step at which all its binaries are known. */
    int step() {
        return step;
    }

    /** An estimate of what so many solves take, in moves of the fleet. The first takes a pivot for each row. */
    double work(double solves) {
        double entries = (program.rows().size() + 1.0) * program.columns().size();
        return Tableau.suits(program) ? entries * (solves / 2 + program.rows().size() / 8.0) : Double.POSITIVE_INFINITY;
    }

    /** Frees what the solves so far have left. */
    void forget() {
        tableau = null;
    }

    /** Its least cost with the binaries at these values: infinite if it has no solution, and NaN if that is not known. */
    double costAt(double[] values) {
        Tableau warm = tableau;
        double cost = warm == null ? Double.NaN : solve(warm, values);
        return Double.isNaN(cost) ? solve(fresh(), values) : cost;
    }

    /** Writes the values of its continuous columns beside those of the binaries. Returns whether it found any. */
    boolean complete(double[] values) {
        Tableau clean = new Tableau(program);
        if (!Double.isFinite(solve(clean, values))) {
            return false;
        }
        double[] own = clean.point().values();
        for (int k = 0; k < continuous.size(); k++) {
            values[continuous.get(k)] = own[k];
        }
        return true;
    }

    private Tableau fresh() {
        Tableau made = new Tableau(program);
        tableau = made;
        return made;
    }

    private double solve(Tableau on, double[] values) {
        for (int k = 0; k < binaries.length; k++) {
            on.bound(continuous.size() + k, values[binaries[k]], values[binaries[k]]);
        }
        return switch (on.solve()) {
            case OPTIMAL -> on.objective();
            case INFEASIBLE -> Double.POSITIVE_INFINITY;
            case UNKNOWN -> Double.NaN;
        };
    }
}

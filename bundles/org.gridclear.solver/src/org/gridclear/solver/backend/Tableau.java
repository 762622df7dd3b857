package org.gridclear.solver.backend;

import java.util.Arrays;
import org.gridclear.program.Constraint;
import org.gridclear.program.Program;
import org.gridclear.program.Transpose;
import org.gridclear.program.Variable;

/**
 * The simplex method on a dense tableau, for programs so small that a call of a back end costs more than the solve.
 * Rounding builds up in a tableau, so each verdict is checked against the program's own numbers.
 *
 * <p>The variables are the sums of the rows, and then the columns. Each solve starts where the last one ended.
 */
public final class Tableau {
    /** How a solve ended. {@code UNKNOWN} is also the verdict on an unbounded program. */
    public enum Verdict {
        OPTIMAL,
        INFEASIBLE,
        UNKNOWN
    }

    /** Each column that goes from one bound to the other takes a pivot, where a back end moves many at once. */
    private static final int MOST_COLUMNS = 500;

    /** Beyond so many entries, or so many in a pivot for each equation, a back end's sparse factors are quicker. */
    private static final long MOST_ENTRIES = 150_000;

    private static final long MOST_FOR_EQUATIONS = 8_000_000;

    private static final double SLIGHT = 1e-9;
    private static final double LEAST_PIVOT = 1e-7;
    private static final double NOISE = 1e-13;
    private static final double CHECKED = 1e-8;
    private static final double CLEARLY_INFEASIBLE = 1e-5;
    private static final int MOST_PIVOTS_FOR_EACH = 5;

    private final Transpose matrix;
    private final int rows;
    private int columns;

    /** How each basic variable, and last the objective, follows the nonbasic ones. */
    private final double[][] rates;

    private final int[] basic;
    private int[] nonbasic;

    /** For each column, that of the program whose entries it has. */
    private int[] sources;

    /** For each variable, its place among the nonbasic ones, or the complement of that among the basic ones. */
    private int[] places;

    private double[] lower;
    private double[] upper;
    private double[] costs;
    private double[] values;
    private final double[] sums;
    private final double[] duals;
    private boolean stale = true;

    /** Takes the linear part of a program, and starts from the basis of all slacks. */
    public Tableau(Program program) {
        matrix = Transpose.of(program);
        rows = program.rows().size();
        columns = program.columns().size();
        rates = new double[rows + 1][columns];
        basic = new int[rows];
        nonbasic = new int[columns];
        sources = new int[columns];
        places = new int[rows + columns];
        lower = new double[places.length];
        upper = new double[places.length];
        costs = new double[places.length];
        values = new double[places.length];
        sums = new double[rows];
        duals = new double[rows];
        for (int i = 0; i < rows; i++) {
            Constraint row = program.rows().get(i);
            basic[i] = i;
            places[i] = ~i;
            lower[i] = row.lower();
            upper[i] = row.upper();
            for (int k = 0; k < row.columns().length; k++) {
                rates[i][row.columns()[k]] = row.coefficients()[k];
            }
        }
        for (int j = 0; j < columns; j++) {
            Variable column = program.columns().get(j);
            describe(j, j, column.lower(), column.upper(), column.cost());
        }
    }

    public static boolean suits(Program program) {
        long entries = (program.rows().size() + 1L) * program.columns().size();
        if (program.columns().size() > MOST_COLUMNS || entries > MOST_ENTRIES) {
            return false;
        }
        int equations = 0;
        for (Constraint row : program.rows()) {
            equations += row.lower() == row.upper() ? 1 : 0;
        }
        return equations * entries <= MOST_FOR_EQUATIONS;
    }

    private void describe(int column, int source, double least, double most, double cost) {
        nonbasic[column] = rows + column;
        places[rows + column] = column;
        sources[column] = source;
        costs[rows + column] = cost;
        bound(column, least, most);
    }

    public void bound(int column, double least, double most) {
        lower[rows + column] = least;
        upper[rows + column] = most;
    }

    /** Comes as near to a basis as it can. Only before the first solve. */
    void startFrom(Basis start) {
        for (int j = 0; j < columns; j++) {
            int best = -1;
            double largest = LEAST_PIVOT;
            for (int i = 0; start.columns()[j] && i < rows; i++) {
                if (basic[i] == i && !start.rows()[i] && Math.abs(rates[i][j]) > largest) {
                    best = i;
                    largest = Math.abs(rates[i][j]);
                }
            }
            if (best >= 0) {
                pivot(best, j);
            }
        }
    }

    void addCopy(ColumnChange copy) {
        if (columns == nonbasic.length) {
            int room = 2 * columns;
            Arrays.setAll(rates, i -> Arrays.copyOf(rates[i], room));
            nonbasic = Arrays.copyOf(nonbasic, room);
            sources = Arrays.copyOf(sources, room);
            places = Arrays.copyOf(places, rows + room);
            lower = Arrays.copyOf(lower, rows + room);
            upper = Arrays.copyOf(upper, rows + room);
            costs = Arrays.copyOf(costs, rows + room);
            values = Arrays.copyOf(values, rows + room);
        }
        int place = places[rows + copy.column()];
        for (int i = 0; i < rows; i++) {
            rates[i][columns] = place >= 0 ? rates[i][place] : i == ~place ? -1 : 0;
        }
        describe(columns++, copy.column(), copy.lower(), copy.upper(), copy.cost());
        stale = true;
    }

    /** As {@link #solve}, but without the rounding that the way to the solution leaves in its values. */
    Verdict solvePrecisely() {
        solve();
        stale = true;
        return solve();
    }

    public Verdict solve() {
        if (stale) {
            price();
            for (int i = 0; i < rows; i++) {
                double sum = 0;
                for (int k = 0; k < columns; k++) {
                    sum += rates[i][k] * values[nonbasic[k]];
                }
                values[basic[i]] = sum;
            }
        }
        // Costs that are set aside must be found again, also by the next solve if this one ends early.
        stale = goToBounds();
        for (int left = MOST_PIVOTS_FOR_EACH * (rows + columns), row = worstRow(); row >= 0; row = worstRow()) {
            int leaving = basic[row];
            double target = values[leaving] < lower[leaving] ? lower[leaving] : upper[leaving];
            int entering = entering(rates[row], Math.signum(target - values[leaving]));
            if (entering < 0 || left-- == 0) {
                return provesInfeasible(row) ? Verdict.INFEASIBLE : Verdict.UNKNOWN;
            }
            exchange(row, entering, target);
        }
        if (stale) {
            price();
            descend();
            stale = false;
        }
        return isOptimal() ? Verdict.OPTIMAL : Verdict.UNKNOWN;
    }

    private void price() {
        double[] reduced = rates[rows];
        for (int k = 0; k < columns; k++) {
            reduced[k] = costs[nonbasic[k]];
        }
        for (int i = 0; i < rows; i++) {
            if (costs[basic[i]] != 0) {
                add(reduced, costs[basic[i]], rates[i]);
            }
        }
    }

    private void add(double[] to, double factor, double[] from) {
        for (int k = 0, count = columns; k < count; k++) {
            to[k] += factor * from[k];
        }
    }

    /** Puts each nonbasic variable where its reduced cost wants it. Returns whether a cost was set aside for want of a bound. */
    private boolean goToBounds() {
        double[] reduced = rates[rows];
        boolean setAside = false;
        for (int k = 0; k < columns; k++) {
            int v = nonbasic[k];
            double nearest = values[v] - lower[v] <= upper[v] - values[v] ? lower[v] : upper[v];
            double target = reduced[k] > SLIGHT ? lower[v] : reduced[k] < -SLIGHT ? upper[v] : nearest;
            if (Double.isInfinite(target)) {
                setAside |= Math.abs(reduced[k]) > SLIGHT;
                reduced[k] = 0;
                target = Double.isInfinite(nearest) ? 0 : nearest;
            }
            if (target != values[v]) {
                move(k, target);
            }
        }
        return setAside;
    }

    private void move(int place, double target) {
        double step = target - values[nonbasic[place]];
        values[nonbasic[place]] = target;
        for (int i = 0; i < rows; i++) {
            values[basic[i]] += step * rates[i][place];
        }
    }

    private int worstRow() {
        int worst = -1;
        double largest = SLIGHT;
        for (int i = 0; i < rows; i++) {
            int v = basic[i];
            double beyond = values[v] < lower[v] ? lower[v] - values[v] : values[v] - upper[v];
            if (beyond > largest) {
                largest = beyond;
                worst = i;
            }
        }
        return worst;
    }

    private boolean canMove(int place, double direction) {
        int v = nonbasic[place];
        return direction > 0 ? values[v] < upper[v] : values[v] > lower[v];
    }

    /** The dual ratio test. Of the variables that move a row at nearly the least cost, the one that moves it most. */
    private int entering(double[] row, double direction) {
        double[] reduced = rates[rows];
        double least = Double.POSITIVE_INFINITY;
        for (int k = 0; k < columns; k++) {
            double size = Math.abs(row[k]);
            if (size > LEAST_PIVOT && Math.abs(reduced[k]) + SLIGHT < least * size && canMove(k, direction * row[k])) {
                least = (Math.abs(reduced[k]) + SLIGHT) / size;
            }
        }
        int best = -1;
        double largest = LEAST_PIVOT;
        for (int k = 0; k < columns; k++) {
            double size = Math.abs(row[k]);
            if (size > largest && Math.abs(reduced[k]) <= least * size && canMove(k, direction * row[k])) {
                largest = size;
                best = k;
            }
        }
        return best;
    }

    /** The primal method, from a feasible basis. It gives up where nothing stops a variable. */
    private void descend() {
        double[] reduced = rates[rows];
        for (int left = MOST_PIVOTS_FOR_EACH * (rows + columns); left > 0; left--) {
            int entering = -1;
            double steepest = SLIGHT;
            for (int k = 0; k < columns; k++) {
                if (Math.abs(reduced[k]) > steepest && canMove(k, -reduced[k])) {
                    steepest = Math.abs(reduced[k]);
                    entering = k;
                }
            }
            if (entering < 0 || !advance(entering, -Math.signum(reduced[entering]))) {
                return;
            }
        }
    }

    /** Moves a nonbasic variable until it, or a basic one, meets a bound. Returns whether any does. */
    private boolean advance(int place, double direction) {
        double end = direction > 0 ? upper[nonbasic[place]] : lower[nonbasic[place]];
        double own = Math.abs(end - values[nonbasic[place]]);
        double least = own;
        for (int i = 0; i < rows; i++) {
            double rate = direction * rates[i][place];
            least = Math.abs(rate) > LEAST_PIVOT ? Math.min(least, (room(i, rate) + NOISE) / Math.abs(rate)) : least;
        }
        if (Double.isInfinite(least)) {
            return false;
        }
        int best = -1;
        double largest = LEAST_PIVOT;
        for (int i = 0; least < own && i < rows; i++) {
            double rate = direction * rates[i][place];
            if (Math.abs(rate) > largest && room(i, rate) / Math.abs(rate) <= least) {
                largest = Math.abs(rate);
                best = i;
            }
        }
        if (best < 0) {
            move(place, end);
        } else {
            exchange(best, place, direction * rates[best][place] > 0 ? upper[basic[best]] : lower[basic[best]]);
        }
        return true;
    }

    private double room(int row, double direction) {
        int v = basic[row];
        return Math.max(0, direction > 0 ? upper[v] - values[v] : values[v] - lower[v]);
    }

    /** Brings a basic variable to a bound by moving a nonbasic one, which takes its place. */
    private void exchange(int row, int place, double target) {
        move(place, values[nonbasic[place]] + (target - values[basic[row]]) / rates[row][place]);
        values[basic[row]] = target;
        pivot(row, place);
    }

    private void pivot(int row, int place) {
        double[] own = rates[row];
        double inverse = 1 / own[place];
        for (int k = 0; k < columns; k++) {
            own[k] *= -inverse;
        }
        own[place] = inverse;
        for (int i = 0; i <= rows; i++) {
            double factor = rates[i][place];
            if (i != row && factor != 0) {
                rates[i][place] = 0;
                if (Math.abs(factor) > NOISE) {
                    add(rates[i], factor, own);
                }
            }
        }
        int leaving = basic[row];
        basic[row] = nonbasic[place];
        nonbasic[place] = leaving;
        places[basic[row]] = ~row;
        places[leaving] = place;
    }

    private boolean isOptimal() {
        for (int i = 0; i < rows; i++) {
            sums[i] = 0;
            duals[i] = places[i] < 0 ? 0 : rates[rows][places[i]];
        }
        boolean holds = true;
        for (int j = 0; j < columns; j++) {
            double reduced = costs[rows + j];
            double terms = 0;
            for (int k = matrix.start()[sources[j]], end = matrix.start()[sources[j] + 1]; k < end; k++) {
                double paid = matrix.coefficient()[k] * duals[matrix.row()[k]];
                sums[matrix.row()[k]] += matrix.coefficient()[k] * values[rows + j];
                reduced -= paid;
                terms += Math.abs(paid);
            }
            holds &= holds(rows + j, values[rows + j], reduced, CHECKED + NOISE * terms);
        }
        for (int i = 0; i < rows; i++) {
            holds &= Math.abs(sums[i] - values[i]) <= CHECKED && holds(i, values[i], duals[i], CHECKED);
        }
        return holds;
    }

    /** Written so that a NaN does not hold. */
    private boolean holds(int v, double value, double reduced, double noCost) {
        return value >= lower[v] - CHECKED
                && value <= upper[v] + CHECKED
                && (reduced <= noCost || places[v] >= 0 && value == lower[v])
                && (reduced >= -noCost || places[v] >= 0 && value == upper[v]);
    }

    /** A row of the tableau is a sum of the program's equations, so it must be able to come to zero. */
    private boolean provesInfeasible(int row) {
        double[] weights = new double[rows];
        Arrays.setAll(weights, i -> places[i] >= 0 ? -rates[row][places[i]] : i == basic[row] ? 1 : 0);
        double least = 0;
        double most = 0;
        for (int v = 0; v < rows + columns; v++) {
            double weight = v < rows ? weights[v] : -matrix.dot(sources[v - rows], weights);
            if (Math.abs(weight) > SLIGHT || Double.isFinite(upper[v] - lower[v])) {
                least += weight * (weight > 0 ? lower[v] : upper[v]);
                most += weight * (weight > 0 ? upper[v] : lower[v]);
            }
        }
        return least > CLEARLY_INFEASIBLE || most < -CLEARLY_INFEASIBLE;
    }

    /** Of the last solve, without the program's constant. */
    public double objective() {
        double sum = 0;
        for (int v = rows; v < rows + columns; v++) {
            sum += costs[v] * values[v];
        }
        return sum;
    }

    /** The solution of the last solve, which was optimal. */
    public Point point() {
        Basis basis = new Basis(new boolean[columns], new boolean[rows]);
        for (int v : basic) {
            (v < rows ? basis.rows() : basis.columns())[v < rows ? v : v - rows] = true;
        }
        return new Point(Arrays.copyOfRange(values, rows, rows + columns), duals.clone(), basis);
    }
}

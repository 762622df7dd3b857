package org.gridclear.solver.condense;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.eclipse.jdt.annotation.Nullable;
import org.gridclear.program.Constraint;
import org.gridclear.program.Program;
import org.gridclear.program.Variable;
import org.gridclear.solver.backend.Basis;
import org.gridclear.solver.backend.Deadline;
import org.gridclear.solver.backend.Point;

/**
 * The exact minimum of a program with few, dense rows in which every column has a quadratic cost, by the dual method
 * of Goldfarb and Idnani. It starts at the minimum without rows, and takes in one broken limit after another. Columns
 * are scaled so that the cost is half the squared distance from that minimum, and rows to a length of one.
 */
public final class ActiveSet {
    private static final double TOLERATED = 1e-9;

    /** A limit that is broken by no more than this, and that the binding ones decide, is left as it is. */
    private static final double ROUNDING = 5e-8;

    private static final double DEPENDENT = 1e-14;
    private static final double NEARLY_DEPENDENT = 1e-4;
    private static final double LEAST_RATE = 1e-11;
    private static final int STEPS_FOR_EACH_LIMIT = 10;

    /** The bounds of a row, or of a column if it has no normal. */
    private static final class Limit {
        final int column;
        final double[] normal;

        /** What one scaled unit is in the program. */
        final double unit;

        double lower;
        double upper;

        /** 1 if it binds at its lower bound, -1 at its upper, and otherwise 0. */
        int side;

        double multiplier;
        double excess;

        Limit(int column, double[] normal, double unit) {
            this.column = column;
            this.normal = normal;
            this.unit = unit;
        }
    }

    private final List<Limit> bounds = new ArrayList<>();
    private final List<Limit> rows = new ArrayList<>();
    private final List<Limit> binding = new ArrayList<>();

    /** Of the products of the binding rows over the free columns. */
    private final Cholesky products = new Cholesky();

    private final double[] values;
    private long steps;

    public ActiveSet(Program program) {
        values = new double[program.columns().size()];
        for (Variable column : program.columns()) {
            Limit bound = new Limit(bounds.size(), new double[0], 1 / Math.sqrt(2 * column.quadratic()));
            double best = -column.cost() * bound.unit;
            double value = Math.max(column.lower() / bound.unit, Math.min(column.upper() / bound.unit, best));
            bound.multiplier = value - best;
            bound.side = (int) Math.signum(bound.multiplier);
            values[bound.column] = value;
            bounds.add(bound);
        }
    }

    /**
     * Null if the program is infeasible, the time is up, or rounding is in the way.
     *
     * @param program the first one, or else the last one in changes from its solution and with more rows
     */
    public @Nullable Point solve(Program program, Deadline deadline) {
        take(program);
        List<Limit> broken = new ArrayList<>();
        while (true) {
            Limit next = worstBound();
            while (next == null && !broken.isEmpty()) {
                Limit row = broken.remove(broken.size() - 1);
                next = isBroken(row) ? row : null;
            }
            if (next == null) {
                polish();
                rows.stream().filter(this::isBroken).forEach(broken::add);
                broken.sort(Comparator.comparingDouble(row -> row.excess));
                broken.subList(0, broken.size() * 3 / 4).clear();
                if (broken.isEmpty() && worstBound() == null) {
                    return point();
                }
            } else if (!enforce(next) || deadline.hasPassed()) {
                return null;
            }
        }
    }

    private void take(Program program) {
        for (Limit bound : bounds) {
            bound.lower = program.columns().get(bound.column).lower() / bound.unit;
            bound.upper = program.columns().get(bound.column).upper() / bound.unit;
        }
        for (int i = 0; i < program.rows().size(); i++) {
            Constraint row = program.rows().get(i);
            if (i == rows.size()) {
                rows.add(scaled(row));
            }
            rows.get(i).lower = row.lower() / rows.get(i).unit;
            rows.get(i).upper = row.upper() / rows.get(i).unit;
        }
    }

    private Limit scaled(Constraint row) {
        double[] normal = new double[values.length];
        for (int k = 0; k < row.columns().length; k++) {
            normal[row.columns()[k]] = row.coefficients()[k] * bounds.get(row.columns()[k]).unit;
        }
        double length = row.columns().length == 0 ? 1 : Math.sqrt(Cholesky.dot(normal, normal, 0));
        for (int j = 0; j < normal.length; j++) {
            normal[j] /= length;
        }
        return new Limit(-1, normal, length);
    }

    private double valueOf(Limit limit) {
        return limit.column >= 0 ? values[limit.column] : Cholesky.dot(limit.normal, values, 0);
    }

    private boolean isBroken(Limit limit) {
        if (limit.side != 0) {
            return false;
        }
        double value = valueOf(limit);
        limit.excess = Math.max(limit.lower - value, value - limit.upper);
        return limit.excess * limit.unit > TOLERATED;
    }

    private @Nullable Limit worstBound() {
        Limit worst = null;
        for (Limit bound : bounds) {
            if (isBroken(bound) && (worst == null || bound.excess > worst.excess)) {
                worst = bound;
            }
        }
        return worst;
    }

    /** Moves until a limit holds, and lets go of those whose multipliers reach zero on the way. */
    private boolean enforce(Limit limit) {
        int side = valueOf(limit) < limit.lower ? 1 : -1;
        while (++steps <= STEPS_FOR_EACH_LIMIT * (long) (bounds.size() + rows.size())) {
            double[] direction = limit.column >= 0 ? new double[values.length] : limit.normal.clone();
            if (limit.column >= 0) {
                direction[limit.column] = 1;
            }
            double[] rates = new double[binding.size()];
            double[] half = products.forward(limit.column >= 0 ? entriesOf(limit.column) : overlaps(direction));
            double square = project(half, direction, rates);
            if (square < NEARLY_DEPENDENT) {
                square = project(products.forward(overlaps(direction)), direction, rates);
            }
            double missing = Math.max(0, side * ((side > 0 ? limit.lower : limit.upper) - valueOf(limit)));
            if (square < DEPENDENT && limit.multiplier == 0 && missing * limit.unit <= ROUNDING) {
                limit.lower -= side > 0 ? missing : 0;
                limit.upper += side < 0 ? missing : 0;
                return true;
            }
            double length = square < DEPENDENT ? Double.POSITIVE_INFINITY : missing / square;
            Limit leaving = null;
            for (int k = 0; k < rates.length + values.length; k++) {
                Limit held = k < rates.length ? binding.get(k) : bounds.get(k - rates.length);
                double rate = side * (k < rates.length ? rates[k] : direction[k - rates.length]);
                if (held.side * rate > LEAST_RATE && held.lower < held.upper && held.multiplier / rate < length) {
                    length = Math.max(0, held.multiplier / rate);
                    leaving = held;
                }
            }
            if (!Double.isFinite(length)) {
                return false;
            }
            advance(side * length, direction, rates);
            limit.multiplier += side * length;
            if (leaving == null) {
                hold(limit, side, half, Math.sqrt(square));
                return true;
            }
            letGo(leaving);
        }
        return false;
    }

    private double[] entriesOf(int column) {
        double[] entries = new double[binding.size()];
        for (int k = 0; k < entries.length; k++) {
            entries[k] = binding.get(k).normal[column];
        }
        return entries;
    }

    /** The product of each binding row with a direction, over the free columns. */
    private double[] overlaps(double[] direction) {
        double[] free = direction.clone();
        for (Limit bound : bounds) {
            free[bound.column] = bound.side == 0 ? free[bound.column] : 0;
        }
        double[] overlaps = new double[binding.size()];
        for (int k = 0; k < overlaps.length; k++) {
            overlaps[k] = Cholesky.dot(binding.get(k).normal, free, 0);
        }
        return overlaps;
    }

    /** Takes the binding rows' shares out of a direction, and returns the square of what the free columns keep. */
    private double project(double[] half, double[] direction, double[] rates) {
        double[] shares = products.backward(half);
        for (int k = 0; k < shares.length; k++) {
            rates[k] += shares[k];
            subtract(direction, shares[k], binding.get(k).normal);
        }
        double square = 0;
        for (Limit bound : bounds) {
            square += bound.side == 0 ? direction[bound.column] * direction[bound.column] : 0;
        }
        return square;
    }

    private static void subtract(double[] target, double factor, double[] source) {
        if (factor != 0) {
            for (int j = 0; j < target.length; j++) {
                target[j] -= factor * source[j];
            }
        }
    }

    private void advance(double length, double[] direction, double[] rates) {
        for (Limit bound : bounds) {
            if (bound.side == 0) {
                values[bound.column] += length * direction[bound.column];
            } else {
                bound.multiplier -= length * direction[bound.column];
            }
        }
        for (int k = 0; k < rates.length; k++) {
            binding.get(k).multiplier -= length * rates[k];
        }
    }

    private void hold(Limit limit, int side, double[] half, double rest) {
        limit.side = side;
        if (limit.column >= 0) {
            values[limit.column] = side > 0 ? limit.lower : limit.upper;
            products.subtract(half, rest);
        } else {
            products.append(half, rest);
            binding.add(limit);
        }
    }

    private void letGo(Limit limit) {
        limit.side = 0;
        limit.multiplier = 0;
        if (limit.column >= 0) {
            products.add(entriesOf(limit.column));
        } else {
            products.remove(binding.indexOf(limit));
            binding.remove(limit);
        }
    }

    /** Puts the binding rows back on their bounds, from which rounding moves them. */
    private void polish() {
        double[] excesses = new double[binding.size()];
        for (int k = 0; k < excesses.length; k++) {
            Limit row = binding.get(k);
            excesses[k] = valueOf(row) - (row.side > 0 ? row.lower : row.upper);
        }
        double[] direction = new double[values.length];
        double[] rates = new double[excesses.length];
        project(products.forward(excesses), direction, rates);
        advance(1, direction, rates);
    }

    /** The solution, from which values count afterwards. */
    private Point point() {
        double[] changes = new double[values.length];
        Arrays.setAll(changes, j -> values[j] * bounds.get(j).unit);
        Arrays.fill(values, 0);
        double[] duals = new double[rows.size()];
        boolean[] slack = new boolean[rows.size()];
        for (int i = 0; i < duals.length; i++) {
            duals[i] = rows.get(i).multiplier / rows.get(i).unit;
            slack[i] = rows.get(i).side == 0;
        }
        return new Point(changes, duals, new Basis(new boolean[values.length], slack));
    }

    /** Free columns that make a basis with the rows that do not bind. The points of {@link #solve} name none. */
    public boolean[] basicColumns() {
        int[] free = bounds.stream()
                .filter(bound -> bound.side == 0)
                .mapToInt(bound -> bound.column)
                .toArray();
        boolean[] basic = new boolean[values.length];
        double[][] reduced = new double[binding.size()][free.length];
        int[] pivots = new int[reduced.length];
        for (int i = 0; i < reduced.length; i++) {
            double[] row = reduced[i];
            double[] normal = binding.get(i).normal;
            Arrays.setAll(row, k -> normal[free[k]]);
            for (int above = 0; above < i; above++) {
                subtract(row, row[pivots[above]] / reduced[above][pivots[above]], reduced[above]);
            }
            for (int k = 0; k < row.length; k++) {
                pivots[i] = Math.abs(row[k]) > Math.abs(row[pivots[i]]) ? k : pivots[i];
            }
            basic[free[pivots[i]]] = true;
        }
        return basic;
    }
}

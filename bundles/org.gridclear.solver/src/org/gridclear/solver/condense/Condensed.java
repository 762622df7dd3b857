package org.gridclear.solver.condense;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.Nullable;
import org.gridclear.program.Constraint;
import org.gridclear.program.Program;
import org.gridclear.program.SparseLu.Entries;
import org.gridclear.program.Variable;
import org.gridclear.solver.backend.Basis;
import org.gridclear.solver.backend.Point;

/**
 * A relaxation of a program in its drivers alone, with a row for each follower whose limits are watched. A follower
 * with a quadratic cost stays a column, which its row defines. The relaxation's columns are changes from the last
 * solution, so a back end that starts at the bounds nearest to zero starts from there.
 */
public final class Condensed {
    private static final double BROKEN = 5e-8;
    private static final double DRIFT = 1e-8;
    private static final double ROUNDING = 1e-9;

    /** A watched follower. Its column in the relaxation is -1 if it has none. */
    private record Watch(int follower, int[] columns, double[] factors, int column, boolean lasting) {}

    private final Elimination elimination;
    private final int[] followers;

    /** The quantity of each column of the relaxation, and the part of its cost that followers cause. */
    private int[] columns;

    private final double[] caused;
    private final List<Watch> watches = new ArrayList<>();
    private final BitSet watched = new BitSet();
    private final BitSet released = new BitSet();
    private final double[] values;
    private final boolean[] basic;
    private final double[] multipliers;
    private float[] directions = {};
    private long entries;

    private Condensed(Elimination elimination) {
        this.elimination = elimination;
        followers = elimination.followers();
        columns = elimination.drivers();
        caused = new double[columns.length];
        values = new double[elimination.program().columns().size() + followers.length];
        basic = new boolean[values.length];
        multipliers = new double[followers.length];
        for (int q = 0; q < values.length; q++) {
            values[q] = Math.max(elimination.lower(q), Math.min(elimination.upper(q), 0));
        }
        for (int quantity : followers) {
            basic[quantity] = true;
        }
        elimination.follow(values);
        elimination.follow(values);
    }

    /**
     * Null if its first rows have more entries than are allowed.
     *
     * @param first the columns and, after them, the rows of the program whose limits are watched from the start
     */
    public static @Nullable Condensed of(Elimination elimination, BitSet first, long mostEntries) {
        Condensed condensed = new Condensed(elimination);
        int[] followers = elimination.followers();
        int[] wanted = IntStream.range(0, followers.length)
                .filter(f -> first.get(followers[f])
                        || elimination.asColumn(followers[f]).quadratic() > 0)
                .toArray();
        List<Entries> rows = elimination.rows(wanted, mostEntries);
        if (rows == null) {
            return null;
        }
        condensed.begin(wanted, rows);
        return condensed;
    }

    private void begin(int[] wanted, List<Entries> rows) {
        int count = columns.length;
        columns = Arrays.copyOf(columns, count + wanted.length);
        for (int k = 0; k < wanted.length; k++) {
            Entries row = rows.get(k);
            if (row.size() > 0 && elimination.asColumn(followers[wanted[k]]).quadratic() > 0) {
                columns[count] = followers[wanted[k]];
                row.add(count, -1);
                watch(wanted[k], row, count++, true);
            } else if (row.size() > 0) {
                watch(wanted[k], row, -1, true);
            }
        }
        columns = Arrays.copyOf(columns, count);
        double[] costs = new double[followers.length];
        boolean costly = false;
        for (int f = 0; f < costs.length; f++) {
            Variable column = elimination.asColumn(followers[f]);
            costs[f] = column.quadratic() > 0 ? 0 : column.cost();
            costly |= costs[f] != 0;
        }
        if (costly) {
            double[] duals = elimination.duals(costs);
            Arrays.setAll(caused, d -> -elimination.pay(columns[d], duals));
        }
    }

    private void watch(int follower, Entries row, int column, boolean lasting) {
        watches.add(new Watch(follower, row.indices(), row.values(), column, lasting));
        watched.set(follower);
        entries += row.size();
    }

    /** How many the relaxation's rows have. */
    public long entries() {
        return entries;
    }

    public Program program() {
        List<Variable> changes = new ArrayList<>(columns.length);
        for (int k = 0; k < columns.length; k++) {
            Variable column = elimination.asColumn(columns[k]);
            double value = values[columns[k]];
            changes.add(Variable.between(column.label(), column.lower() - value, column.upper() - value)
                    .costing(column.marginalCostAt(value) + (k < caused.length ? caused[k] : 0), column.quadratic()));
        }
        List<Constraint> rows = new ArrayList<>(watches.size());
        for (Watch watch : watches) {
            Variable limit = elimination.asColumn(followers[watch.follower]);
            double value = values[followers[watch.follower]];
            double lower = watch.column < 0 ? limit.lower() - value : 0;
            double upper = watch.column < 0 ? limit.upper() - value : 0;
            rows.add(new Constraint(limit.label(), watch.columns, watch.factors, lower, upper, 0, 0, false));
        }
        return new Program(elimination.program().name(), changes, rows, 0);
    }

    /** The relaxation's last basis, in which rows that have been added since do not bind. */
    public Basis basis() {
        Basis basis = new Basis(new boolean[columns.length], new boolean[watches.size()]);
        for (int k = 0; k < columns.length; k++) {
            basis.columns()[k] = basic[columns[k]];
        }
        for (int w = 0; w < watches.size(); w++) {
            basis.rows()[w] = watches.get(w).column < 0 && basic[followers[watches.get(w).follower]];
        }
        return basis;
    }

    /** The relaxation's last duals. */
    public double[] duals() {
        return watches.stream()
                .mapToDouble(watch -> multipliers[watch.follower])
                .toArray();
    }

    /** Takes on a solution of {@link #program}. */
    public void move(Point change) {
        for (int k = 0; k < columns.length; k++) {
            values[columns[k]] += change.values()[k];
            basic[columns[k]] = change.basis().columns()[k];
            round(columns[k], ROUNDING);
        }
        for (int w = 0; w < watches.size(); w++) {
            Watch watch = watches.get(w);
            int quantity = followers[watch.follower];
            basic[quantity] = change.basis().rows()[w] || watch.column >= 0 && basic[quantity];
            multipliers[watch.follower] = change.duals()[w];
        }
        elimination.follow(values);
        elimination.follow(values);
    }

    /** Whether rounding in the factors has left a binding follower off its bound. A solve from here takes that out. */
    public boolean hasDrifted() {
        return watches.stream().anyMatch(watch -> {
            int quantity = followers[watch.follower];
            double below = values[quantity] - elimination.lower(quantity);
            double above = elimination.upper(quantity) - values[quantity];
            return watch.column < 0 && !basic[quantity] && Math.abs(Math.min(below, above)) > DRIFT;
        });
    }

    private void round(int quantity, double tolerance) {
        if (Math.abs(values[quantity] - elimination.lower(quantity)) < tolerance) {
            values[quantity] = elimination.lower(quantity);
        } else if (Math.abs(values[quantity] - elimination.upper(quantity)) < tolerance) {
            values[quantity] = elimination.upper(quantity);
        }
    }

    /**
     * The unwatched followers that break their limits, the worst first. Of those that move in proportion, as parallel
     * lines do, only the worst is named.
     */
    public List<Integer> broken() {
        double[] shares = new double[followers.length];
        List<Integer> broken = new ArrayList<>();
        for (int f = watched.nextClearBit(0); f < followers.length; f = watched.nextClearBit(f + 1)) {
            double lower = elimination.lower(followers[f]);
            double upper = elimination.upper(followers[f]);
            double value = values[followers[f]];
            double excess = Math.max(lower - value, value - upper);
            if (excess > BROKEN) {
                shares[f] = excess / (1 + Math.abs(value < lower ? lower : upper));
                broken.add(f);
            }
        }
        if (broken.size() > 1) {
            broken.sort(Comparator.comparingDouble(f -> -shares[f]));
            float[] known = directions();
            Set<Float> seen = new HashSet<>();
            broken.removeIf(f -> !seen.add(known[f]));
        }
        return broken;
    }

    /** Followers that move in proportion have the same ratio between their responses to two random moves. */
    private float[] directions() {
        if (directions.length == 0) {
            Random random = new Random(1);
            double[] one =
                    elimination.response(random.doubles(caused.length, -1, 1).toArray());
            double[] other =
                    elimination.response(random.doubles(caused.length, -1, 1).toArray());
            directions = new float[one.length];
            for (int f = 0; f < one.length; f++) {
                directions[f] = (float) (one[f] / other[f]);
            }
        }
        return directions;
    }

    /** Watches followers in their order, until the rows have gained so many entries. Returns how many it took. */
    public int watch(List<Integer> broken, long moreEntries) {
        long most = entries + moreEntries;
        int count = 0;
        while (count < broken.size() && entries < most) {
            int follower = broken.get(count++);
            watch(follower, elimination.rowOf(follower), -1, released.get(follower));
        }
        return count;
    }

    /** Stops watching what does not bind. A follower that comes back stays, so the rounds end. */
    public void release() {
        watches.removeIf(watch -> {
            boolean idle = !watch.lasting && basic[followers[watch.follower]];
            if (idle) {
                watched.clear(watch.follower);
                released.set(watch.follower);
                multipliers[watch.follower] = 0;
                entries -= watch.columns.length;
            }
            return idle;
        });
    }

    /** The last solution as a point of the whole program. It is optimal there if nothing is broken. */
    public Point whole() {
        double[] paid = new double[followers.length];
        for (int f = 0; f < paid.length; f++) {
            paid[f] = elimination.asColumn(followers[f]).marginalCostAt(values[followers[f]]) - multipliers[f];
        }
        for (Watch watch : watches) {
            round(followers[watch.follower], ROUNDING);
            if (watch.column >= 0) {
                paid[watch.follower] = -multipliers[watch.follower];
            }
        }
        int count = values.length - followers.length;
        return new Point(
                Arrays.copyOf(values, count),
                elimination.duals(paid),
                new Basis(Arrays.copyOf(basic, count), Arrays.copyOfRange(basic, count, basic.length)));
    }
}

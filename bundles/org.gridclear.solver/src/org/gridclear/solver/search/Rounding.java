package org.gridclear.solver.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.gridclear.program.Constraint;
import org.gridclear.program.Program;
import org.gridclear.program.Variable;
import org.gridclear.solver.Ending;
import org.gridclear.solver.backend.ColumnChange;
import org.gridclear.solver.backend.Simplex;

/**
 * Rounds the optimum of a relaxation, a few fractions at a time, and solves again after each step. Each step may use its
 * share of the gap. Rounding up is tried first, since a unit that is rounded down hands its fraction to the next one
 * like it.
 */
final class Rounding {
    /** At most one in so many of the runs is rounded in a step. */
    private static final int PACE = 4;

    /** It gives up beyond so many times the gap. A solution within that is a start worth having. */
    private static final double PATIENCE = 5;

    private static final int MOST_SOLVES = 400;
    private static final int FEW_SOLVES = 30;
    private static final int SWEEP_EVERY = 8;

    /** About the least share of its own cost that rounding up comes to, once other output has made room. */
    private static final double NET = 0.1;

    private static final double[] NONE = {};

    /** Neighbouring whole numbers of one block that have the same fraction, such as the hours of a part of a unit. */
    private record Run(int[] columns, double value, double weight) {
        double fraction() {
            return value - Math.floor(value);
        }
    }

    /** A run that went down, and what it would have cost to round it up. */
    private record Passed(Run run, double regret) {}

    private final Program program;
    private final Simplex simplex;
    private final Progress progress;
    private final Blocks blocks;
    private final int[] decisions;
    private final int[] integers;
    private final double[] sizes;
    private final double[] lower;
    private final double[] upper;
    private final List<Passed> passed = new ArrayList<>();

    /** For a column with a second chance, what rounding it up may cost: as much as the step that gave it the chance. */
    private final double[] regrets;

    private double[] values;
    private int solvesLeft = MOST_SOLVES;
    private int nextSweep = MOST_SOLVES;
    private int batch = Integer.MAX_VALUE;

    private Rounding(Program program, Simplex simplex, double[] relaxed, Progress progress) {
        this.program = program;
        this.simplex = simplex;
        this.progress = progress;
        values = relaxed;
        blocks = Blocks.in(program);
        List<Variable> columns = program.columns();
        integers = IntStream.range(0, values.length)
                .filter(j -> columns.get(j).integer())
                .toArray();
        decisions =
                Arrays.stream(integers).filter(j -> !columns.get(j).dependent()).toArray();
        lower = columns.stream().mapToDouble(Variable::lower).toArray();
        upper = columns.stream().mapToDouble(Variable::upper).toArray();
        regrets = new double[values.length];
        sizes = new double[values.length];
        for (Constraint row : program.rows()) {
            for (int k = 0; k < row.columns().length; k++) {
                sizes[row.columns()[k]] = Math.max(sizes[row.columns()[k]], Math.abs(row.coefficients()[k]));
            }
        }
    }

    /** A solution, or an empty array. The simplex holds the program, and the values are the optimum of its relaxation. */
    static double[] of(Program program, Simplex simplex, double[] relaxed, Progress progress) {
        return new Rounding(program, simplex, relaxed, progress)
                .solution(progress.above(progress.aim()), progress.above(PATIENCE * progress.gap()));
    }

    /** As {@link #of}, but only if there are few fractions, and they come within the aim in a few solves. */
    static double[] briefly(Program program, Simplex simplex, double[] relaxed, Progress progress) {
        Rounding rounding = new Rounding(program, simplex, relaxed, progress);
        rounding.solvesLeft = FEW_SOLVES;
        double aim = progress.above(progress.aim());
        return rounding.open().size() > FEW_SOLVES ? NONE : rounding.solution(aim, aim);
    }

    private double[] solution(double aim, double most) {
        for (List<Run> open = open(); !open.isEmpty(); open = open()) {
            double share = (aim - program.objectiveAt(values)) / open.size();
            if (solvesLeft <= 0 || !(roundAll(open, aim) || roundMany(open, share) || roundOne(open, share, most))) {
                return NONE;
            }
        }
        return values;
    }

    private List<Run> open() {
        List<Run> runs = runs(decisions);
        return runs.isEmpty() ? runs(integers) : runs;
    }

    private List<Run> runs(int[] columns) {
        List<Run> runs = new ArrayList<>();
        int end;
        for (int k = 0; k < columns.length; k = end) {
            int j = columns[k];
            end = k + 1;
            if (!Rows.isWhole(values[j])) {
                while (end < columns.length
                        && blocks.of()[columns[end]] == blocks.of()[j]
                        && Math.abs(values[columns[end]] - values[j]) < Rows.WHOLE / 2) {
                    end++;
                }
                double weight = Math.abs(values[j] - Math.rint(values[j])) * sizes[j] * Math.sqrt(end - k);
                runs.add(new Run(Arrays.copyOfRange(columns, k, end), values[j], weight));
            }
        }
        return runs;
    }

    /**
     * Now and then, rounds all up and lets no decision fall again, if that leaves half of what is left of the gap. It cuts
     * short the long end in which each small unit that goes up leaves a fraction of another.
     */
    private boolean roundAll(List<Run> open, double aim) {
        double before = program.objectiveAt(values);
        double allowed = (aim - before) / 2;
        double gross = 0;
        for (Run run : open) {
            for (int j : run.columns()) {
                gross += (1 - run.fraction()) * program.columns().get(j).cost();
            }
        }
        if (solvesLeft > nextSweep || allowed <= 0 || NET * gross > allowed) {
            return false;
        }
        List<ColumnChange> up = Arrays.stream(decisions)
                .mapToObj(j -> new ColumnChange(j, Math.min(upper[j], Math.ceil(values[j] - Rows.WHOLE)), upper[j], 0))
                .filter(change -> change.lower() > lower[change.column()])
                .toList();
        boolean done = accept(up, attempt(up, before + allowed));
        nextSweep = solvesLeft - (done ? 0 : SWEEP_EVERY);
        return done;
    }

    /** Rounds up the greatest fractions, one in a block, if together they keep to their shares. */
    private boolean roundMany(List<Run> open, double share) {
        open.sort(Comparator.comparingDouble(run -> -run.fraction()));
        BitSet taken = new BitSet();
        List<Run> chosen = new ArrayList<>();
        for (Run run : open) {
            int block = blocks.of()[run.columns()[0]];
            if (chosen.size() < Math.min(batch, open.size() / PACE) && !taken.get(block)) {
                taken.set(block);
                chosen.add(run);
            }
        }
        if (chosen.size() < 2 || share <= 0) {
            return false;
        }
        List<ColumnChange> up = sides(chosen, true);
        double[] found = attempt(up, program.objectiveAt(values) + share * chosen.size());
        batch = found.length == 0 ? chosen.size() / 2 : 2 * chosen.size();
        return accept(up, found);
    }

    /** Rounds the weightiest run: up if that keeps to its share, and otherwise in the cheapest way. */
    private boolean roundOne(List<Run> open, double share, double most) {
        Run run = open.stream().max(Comparator.comparingDouble(Run::weight)).orElseThrow();
        double before = program.objectiveAt(values);
        List<ColumnChange> up = sides(List.of(run), true);
        double[] raised = attempt(up, most);
        double upCost = raised.length == 0 ? most : program.objectiveAt(raised);
        if (raised.length > 0 && upCost <= before + Math.max(share, regrets[run.columns()[0]])) {
            batch = Math.max(2, batch);
            return accept(up, raised);
        }
        List<ColumnChange> down = sides(List.of(run), false);
        double[] dropped = attempt(down, upCost);
        double cost = dropped.length == 0 ? upCost : program.objectiveAt(dropped);
        if (cost > before + share && reconsider(run, down, before, cost)) {
            return true;
        }
        if (dropped.length > 0 && regrets[run.columns()[0]] == 0) {
            passed.add(new Passed(run, upCost - before));
        }
        return accept(down, dropped) || accept(up, raised);
    }

    /**
     * A fraction can be handed on from run to run until it reaches one that is dear to round either way. Then that one
     * goes down, and those of its periods that went down before get a second chance.
     */
    private boolean reconsider(Run run, List<ColumnChange> down, double before, double cost) {
        List<Passed> near = passed.stream()
                .filter(each -> each.regret() < cost - before && overlap(each.run(), run))
                .toList();
        if (near.isEmpty() || down.isEmpty()) {
            return false;
        }
        Map<Integer, ColumnChange> changes = new TreeMap<>();
        for (Passed each : near) {
            for (int j : each.run().columns()) {
                changes.put(
                        j,
                        new ColumnChange(j, lower[j], program.columns().get(j).upper(), 0));
            }
        }
        down.forEach(change -> changes.put(change.column(), change));
        List<ColumnChange> all = List.copyOf(changes.values());
        if (!accept(all, attempt(all, cost))) {
            return false;
        }
        passed.removeAll(near);
        near.forEach(each -> Arrays.stream(each.run().columns()).forEach(j -> regrets[j] = cost - before));
        return true;
    }

    private boolean overlap(Run one, Run other) {
        return period(one, 0) <= period(other, other.columns().length - 1)
                && period(other, 0) <= period(one, one.columns().length - 1);
    }

    private int period(Run run, int place) {
        return program.columns().get(run.columns()[place]).label().period();
    }

    /** Empty where a column's own bounds leave nothing on that side. */
    private List<ColumnChange> sides(List<Run> runs, boolean up) {
        List<ColumnChange> changes = runs.stream()
                .flatMapToInt(run -> Arrays.stream(run.columns()))
                .sorted()
                .mapToObj(j -> new ColumnChange(
                        j, up ? Math.ceil(values[j]) : lower[j], up ? upper[j] : Math.floor(values[j]), 0))
                .toList();
        return changes.stream().allMatch(change -> change.lower() <= change.upper()) ? changes : List.of();
    }

    /** The optimum within other bounds, or nothing if it costs more than this. The bounds are taken back. */
    private double[] attempt(List<ColumnChange> changes, double most) {
        solvesLeft--;
        if (changes.isEmpty() || progress.isLate()) {
            return NONE;
        }
        simplex.changeBounds(changes);
        simplex.giveUpAbove(most);
        double[] found = simplex.solve(progress.secondsLeft()) == Ending.OPTIMAL
                ? simplex.point().values()
                : NONE;
        simplex.changeBounds(changes.stream()
                .map(change -> new ColumnChange(change.column(), lower[change.column()], upper[change.column()], 0))
                .toList());
        return found.length > 0 && program.objectiveAt(found) <= most ? found : NONE;
    }

    private boolean accept(List<ColumnChange> changes, double[] found) {
        if (found.length > 0) {
            simplex.changeBounds(changes);
            for (ColumnChange change : changes) {
                lower[change.column()] = change.lower();
                upper[change.column()] = change.upper();
            }
            values = found;
        }
        return found.length > 0;
    }
}

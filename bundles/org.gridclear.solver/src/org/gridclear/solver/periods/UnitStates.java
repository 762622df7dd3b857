package org.gridclear.solver.periods;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import org.eclipse.jdt.annotation.Nullable;
import org.gridclear.program.Constraint;
import org.gridclear.program.Variable;

/**
 * Finds the states of one unit from its rows alone. Between two steps, a state is what each unfinished row has summed
 * so far, and the value of each binary that a later block depends on. States with the same future are then merged.
 */
final class UnitStates {
    private static final int MOST_BINARIES = 8;
    private static final int MOST_SEEN = 16;
    private static final int MOST_STATES = 500;
    private static final double ROUNDING = 1e-7;

    /** A sum over binaries that is kept from one step up to another: a row, or a binary that blocks depend on. */
    private record Tally(int[] columns, double[] coefficients, double lower, double upper, int first, int last) {}

    private record State(double[] sums) {
        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof State state && Arrays.equals(sums, state.sums);
        }

        @Override
        public int hashCode() {
            // Small whole numbers differ only in the high bits of a double.
            int hash = 0;
            for (double sum : sums) {
                hash = 31 * hash + (int) sum;
            }
            return hash;
        }
    }

    private record Move(int choice, int pattern, int to, double cost) {}

    private final Staircase staircase;
    private final List<List<Integer>> binaries = new ArrayList<>();
    private final List<TreeSet<Integer>> seen = new ArrayList<>();
    private final List<List<Tally>> beginning = new ArrayList<>();
    private final Map<Integer, Tally> remembered = new HashMap<>();
    private List<Tally> open = List.of();
    private List<State> states = List.of(new State(new double[0]));

    private UnitStates(Staircase staircase, Staircase.Part unit, List<Block> blocks) {
        this.staircase = staircase;
        for (int step = 0; step < staircase.stepCount(); step++) {
            binaries.add(new ArrayList<>());
            seen.add(new TreeSet<>());
            beginning.add(new ArrayList<>());
        }
        int[] lastSeen = new int[staircase.steps().length];
        Arrays.fill(lastSeen, -1);
        for (int j : unit.columns()) {
            lastSeen[j] = staircase.steps()[j];
            binaries.get(lastSeen[j]).add(j);
        }
        for (Block block : blocks) {
            for (int j : block.binaries()) {
                if (lastSeen[j] >= 0) {
                    lastSeen[j] = Math.max(lastSeen[j], block.step());
                    seen.get(block.step()).add(j);
                    remembered.put(
                            j,
                            new Tally(
                                    new int[] {j},
                                    new double[] {1},
                                    0,
                                    1,
                                    staircase.steps()[j],
                                    lastSeen[j]));
                }
            }
        }
        for (Constraint row : unit.rows()) {
            int first = Integer.MAX_VALUE;
            int last = 0;
            for (int j : row.columns()) {
                first = Math.min(first, staircase.steps()[j]);
                last = Math.max(last, staircase.steps()[j]);
            }
            beginning
                    .get(first)
                    .add(new Tally(row.columns(), row.coefficients(), row.lower(), row.upper(), first, last));
        }
        remembered.values().forEach(tally -> beginning.get(tally.first()).add(tally));
    }

    /** The unit's moves in each step. Null if it has too many states, or no way through all steps. */
    static @Nullable List<Moves> of(Staircase staircase, Staircase.Part unit, List<Block> blocks) {
        UnitStates walk = new UnitStates(staircase, unit, blocks);
        List<List<List<Move>>> steps = new ArrayList<>();
        for (int step = 0; step < staircase.stepCount(); step++) {
            if (walk.binaries.get(step).size() > MOST_BINARIES
                    || walk.seen.get(step).size() > MOST_SEEN
                    || walk.states.size() > MOST_STATES) {
                return null;
            }
            steps.add(walk.advance(step));
        }
        Moves[] moves = new Moves[steps.size()];
        int[] merged = new int[walk.states.size()];
        for (int step = moves.length - 1; step >= 0; step--) {
            int[] later = merged;
            Map<List<Move>, Integer> futures = new LinkedHashMap<>();
            merged = new int[steps.get(step).size()];
            for (int state = 0; state < merged.length; state++) {
                List<Move> future = cheapest(steps.get(step).get(state), later);
                merged[state] = future.isEmpty() ? -1 : futures.computeIfAbsent(future, key -> futures.size());
            }
            moves[step] = walk.packed(step, List.copyOf(futures.keySet()));
        }
        return merged[0] < 0 ? null : List.of(moves);
    }

    /** The moves from each state before a step. The states that they lead to become the current ones. */
    private List<List<Move>> advance(int step) {
        List<Tally> tallies = new ArrayList<>(open);
        tallies.addAll(beginning.get(step));
        List<Integer> own = binaries.get(step);
        int[] closing = places(tallies, step, true);
        int[] staying = places(tallies, step, false);
        int[] shown = new int[seen.get(step).size()];
        int count = 0;
        for (int j : seen.get(step)) {
            while (tallies.get(shown[count]) != remembered.get(j)) {
                shown[count]++;
            }
            count++;
        }
        double[][] effects = effects(tallies, own);
        int[] choices = worthTrying(tallies, effects);
        Map<State, Integer> reached = new LinkedHashMap<>();
        List<List<Move>> moves = new ArrayList<>();
        for (State state : states) {
            double[] before = Arrays.copyOf(state.sums(), tallies.size());
            List<Move> possible = new ArrayList<>();
            for (int choice : choices) {
                double[] effect = effects[choice];
                if (keeps(tallies, closing, before, effect)) {
                    double[] after = new double[staying.length];
                    for (int k = 0; k < after.length; k++) {
                        after[k] = before[staying[k]] + effect[staying[k]];
                    }
                    int pattern = 0;
                    for (int k = 0; k < shown.length; k++) {
                        pattern |= (int) (before[shown[k]] + effect[shown[k]]) << k;
                    }
                    int to = reached.computeIfAbsent(new State(after), key -> reached.size());
                    possible.add(new Move(choice, pattern, to, effect[tallies.size()]));
                }
            }
            moves.add(possible);
        }
        tallies.removeIf(tally -> tally.last() == step);
        open = tallies;
        states = List.copyOf(reached.keySet());
        return moves;
    }

    private static int[] places(List<Tally> tallies, int step, boolean closing) {
        int[] places = new int[tallies.size()];
        int count = 0;
        for (int k = 0; k < places.length; k++) {
            if (tallies.get(k).last() == step == closing) {
                places[count++] = k;
            }
        }
        return Arrays.copyOf(places, count);
    }

    /** For each choice of a step's binaries, what it adds to each tally, and last its cost: infinite if a bound forbids it. */
    private double[][] effects(List<Tally> tallies, List<Integer> own) {
        double[][] effects = new double[1 << own.size()][];
        effects[0] = new double[tallies.size() + 1];
        for (int b = 0; b < own.size(); b++) {
            int column = own.get(b);
            Variable binary = staircase.program().columns().get(column);
            double[] entries = new double[tallies.size() + 1];
            for (int k = 0; k < tallies.size(); k++) {
                Tally tally = tallies.get(k);
                for (int term = 0; term < tally.columns().length; term++) {
                    entries[k] += tally.columns()[term] == column ? tally.coefficients()[term] : 0;
                }
            }
            entries[tallies.size()] = binary.upper() < 1 ? Double.POSITIVE_INFINITY : binary.cost();
            for (int choice = 0; choice < 1 << b; choice++) {
                double[] with = effects[choice].clone();
                for (int k = 0; k < with.length; k++) {
                    with[k] += entries[k];
                }
                effects[choice | 1 << b] = with;
                effects[choice][tallies.size()] += binary.lower() > 0 ? Double.POSITIVE_INFINITY : 0;
            }
        }
        return effects;
    }

    /** The choices that keep their bounds, and the rows that lie within the step. */
    private int[] worthTrying(List<Tally> tallies, double[][] effects) {
        List<Integer> within = new ArrayList<>();
        for (int k = open.size(); k < tallies.size(); k++) {
            if (tallies.get(k).first() == tallies.get(k).last()) {
                within.add(k);
            }
        }
        int[] rows = array(within);
        double[] nothing = new double[tallies.size()];
        List<Integer> choices = new ArrayList<>();
        for (int choice = 0; choice < effects.length; choice++) {
            if (effects[choice][tallies.size()] < Double.POSITIVE_INFINITY
                    && keeps(tallies, rows, nothing, effects[choice])) {
                choices.add(choice);
            }
        }
        return array(choices);
    }

    private static boolean keeps(List<Tally> tallies, int[] closing, double[] before, double[] effect) {
        for (int k : closing) {
            double sum = before[k] + effect[k];
            if (sum < tallies.get(k).lower() - ROUNDING || sum > tallies.get(k).upper() + ROUNDING) {
                return false;
            }
        }
        return true;
    }

    /** The moves to merged states that have a future. Of those that differ in nothing but cost, the cheapest. */
    private static List<Move> cheapest(List<Move> moves, int[] merged) {
        List<Move> kept = new ArrayList<>();
        for (Move move : moves) {
            int to = merged[move.to()];
            int k = 0;
            while (k < kept.size() && (kept.get(k).to() != to || kept.get(k).pattern() != move.pattern())) {
                k++;
            }
            Move renamed = new Move(move.choice(), move.pattern(), to, move.cost());
            if (to >= 0 && k == kept.size()) {
                kept.add(renamed);
            } else if (to >= 0 && move.cost() < kept.get(k).cost()) {
                kept.set(k, renamed);
            }
        }
        return kept;
    }

    private Moves packed(int step, List<List<Move>> futures) {
        int[] first = new int[futures.size() + 1];
        List<Move> all = new ArrayList<>();
        for (int state = 0; state < futures.size(); state++) {
            all.addAll(futures.get(state));
            first[state + 1] = all.size();
        }
        Map<Integer, Integer> patterns = new LinkedHashMap<>();
        int[] choice = new int[all.size()];
        int[] pattern = new int[choice.length];
        int[] to = new int[choice.length];
        double[] cost = new double[choice.length];
        for (int k = 0; k < choice.length; k++) {
            Move move = all.get(k);
            choice[k] = move.choice();
            pattern[k] = patterns.computeIfAbsent(move.pattern(), key -> patterns.size());
            to[k] = move.to();
            cost[k] = move.cost();
        }
        return new Moves(
                array(binaries.get(step)),
                array(seen.get(step)),
                array(patterns.keySet()),
                first,
                choice,
                pattern,
                to,
                cost);
    }

    private static int[] array(Collection<Integer> numbers) {
        int[] array = new int[numbers.size()];
        int k = 0;
        for (int number : numbers) {
            array[k++] = number;
        }
        return array;
    }
}

package org.gridclear.solver.periods;

import java.util.Arrays;
import java.util.List;

/**
 * One step of all units together. A state, and a pattern, of the fleet is a number with one digit for each unit, the
 * first unit's being the highest.
 */
final class Step {
    private final Moves[] units;
    private final int[] laterCounts;
    private final List<Block> blocks;
    private double[] dispatchCosts = {};
    private double[] later = {};

    /** @param laterCounts for each unit, its number of states after the step */
    Step(Moves[] units, int[] laterCounts, List<Block> blocks) {
        this.units = units;
        this.laterCounts = laterCounts;
        this.blocks = blocks;
    }

    /** An estimate of what {@link #costsToGo} takes, in moves of the fleet. */
    double work() {
        double moves = 1;
        double patterns = 1;
        for (Moves unit : units) {
            moves *= unit.to().length;
            patterns *= unit.patterns().length;
        }
        double solves = patterns;
        return moves + blocks.stream().mapToDouble(block -> block.work(solves)).sum();
    }

    /**
     * The least cost from each state before the step to the end, given that from each state after it. Empty if the
     * cost of some dispatch is not known.
     *
     * @param values room for the values of all columns
     */
    double[] costsToGo(double[] after, double[] values) {
        later = after;
        int states = 1;
        int patterns = 1;
        for (Moves unit : units) {
            states *= unit.stateCount();
            patterns *= unit.patterns().length;
        }
        dispatchCosts = new double[patterns];
        if (!dispatch(0, 0, values)) {
            return new double[0];
        }
        blocks.forEach(Block::forget);
        double[] costs = new double[states];
        Arrays.fill(costs, Double.POSITIVE_INFINITY);
        relax(0, 0, 0, 0, 0, costs);
        return costs;
    }

    private boolean dispatch(int u, int pattern, double[] values) {
        if (u == units.length) {
            for (Block block : blocks) {
                dispatchCosts[pattern] += block.costAt(values);
            }
            return !Double.isNaN(dispatchCosts[pattern]);
        }
        int[] patterns = units[u].patterns();
        for (int k = 0; k < patterns.length; k++) {
            // To and fro, so that each solve differs from the last in one unit.
            int p = pattern % 2 == 0 ? k : patterns.length - 1 - k;
            Moves.write(units[u].seen(), patterns[p], values);
            if (!dispatch(u + 1, pattern * patterns.length + p, values)) {
                return false;
            }
        }
        return true;
    }

    private void relax(int u, int from, int pattern, int to, double cost, double[] costs) {
        Moves unit = units[u];
        int[] first = unit.first();
        int fromBase = from * unit.stateCount();
        int patternBase = pattern * unit.patterns().length;
        int toBase = to * laterCounts[u];
        for (int state = 0; state < first.length - 1; state++) {
            for (int k = first[state]; k < first[state + 1]; k++) {
                double sum = cost + unit.cost()[k];
                if (u + 1 < units.length) {
                    relax(u + 1, fromBase + state, patternBase + unit.pattern()[k], toBase + unit.to()[k], sum, costs);
                } else {
                    sum += dispatchCosts[patternBase + unit.pattern()[k]] + later[toBase + unit.to()[k]];
                    if (sum < costs[fromBase + state]) {
                        costs[fromBase + state] = sum;
                    }
                }
            }
        }
    }

    /** Takes the cheapest way on from each unit's state: writes the binaries of the step, and the next states. */
    void take(int[] states, double[] values) {
        int[] moves = new int[units.length];
        Arrays.setAll(moves, u -> units[u].first()[states[u]]);
        int[] best = moves.clone();
        double least = Double.POSITIVE_INFINITY;
        do {
            double cost = costOf(moves);
            if (cost < least) {
                least = cost;
                best = moves.clone();
            }
        } while (next(moves, states));
        for (int u = 0; u < units.length; u++) {
            Moves.write(units[u].binaries(), units[u].choice()[best[u]], values);
            states[u] = units[u].to()[best[u]];
        }
    }

    private double costOf(int[] moves) {
        double cost = 0;
        int pattern = 0;
        int to = 0;
        for (int u = 0; u < units.length; u++) {
            cost += units[u].cost()[moves[u]];
            pattern = pattern * units[u].patterns().length + units[u].pattern()[moves[u]];
            to = to * laterCounts[u] + units[u].to()[moves[u]];
        }
        return cost + (dispatchCosts[pattern] + later[to]);
    }

    private boolean next(int[] moves, int[] states) {
        for (int u = 0; u < units.length; u++) {
            if (++moves[u] < units[u].first()[states[u] + 1]) {
                return true;
            }
            moves[u] = units[u].first()[states[u]];
        }
        return false;
    }
}

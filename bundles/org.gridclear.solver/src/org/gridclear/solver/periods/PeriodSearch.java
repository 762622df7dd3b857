package org.gridclear.solver.periods;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.jdt.annotation.Nullable;
import org.gridclear.program.Constraint;
import org.gridclear.program.Program;
import org.gridclear.program.Variable;
import org.gridclear.solver.Ending;
import org.gridclear.solver.Shortcut;
import org.gridclear.solver.SolverSettings;
import org.gridclear.solver.backend.Algorithms;
import org.gridclear.solver.backend.Deadline;
import org.gridclear.solver.backend.Incumbent;
import org.gridclear.solver.backend.Point;
import org.gridclear.solver.backend.Simplex;

/**
 * Commits a few units by dynamic programming over their states, period by period from the last. Where each unit is a
 * large part of the load the relaxation is weak, and a search takes many times as long.
 *
 * <p>Inequalities between the outputs of different periods are set aside, so the least cost is a bound. It answers only
 * if the commitment, dispatched with them, is within the gap of that bound.
 */
public final class PeriodSearch implements Shortcut {
    /** In moves for each row and column of the program. That takes about a third of the time of a short search. */
    private static final double MOST_WORK = 6000;

    /** In moves. It bounds the memory too. */
    private static final double MOST_WORK_IN_ALL = 2e8;

    private static final double ROUNDING = 1e-9;

    @Override
    public @Nullable Point optimum(Program program, Algorithms algorithms, double seconds) {
        return null;
    }

    @Override
    public @Nullable Incumbent incumbent(Program program, Algorithms algorithms, SolverSettings settings) {
        Deadline deadline = Deadline.after(settings.seconds() / 2);
        Staircase staircase = Staircase.of(program);
        if (staircase == null || program.columns().stream().anyMatch(PeriodSearch::needsMore)) {
            return null;
        }
        List<Block> blocks = staircase.blocks().stream()
                .map(part -> new Block(staircase, part))
                .toList();
        List<Step> steps = steps(staircase, blocks);
        double[] values = new double[program.columns().size()];
        double[] costs = {0};
        for (int step = steps.size() - 1; step >= 0 && costs.length > 0; step--) {
            costs = deadline.hasPassed() ? new double[0] : steps.get(step).costsToGo(costs, values);
        }
        if (steps.isEmpty() || costs.length == 0 || Double.isInfinite(costs[0])) {
            return null;
        }
        int[] states = new int[staircase.units().size()];
        steps.forEach(step -> step.take(states, values));
        if (!blocks.stream().allMatch(block -> block.complete(values))) {
            return null;
        }
        double[] linked = staircase.links().stream().allMatch(row -> holds(row, values))
                ? values
                : dispatched(program, values, algorithms, deadline);
        double bound = program.constant() + costs[0];
        double objective = program.objectiveAt(linked);
        return linked.length > 0
                        && Math.abs(objective - bound)
                                <= Math.max(settings.gap(), ROUNDING) * Math.max(1, Math.abs(objective))
                ? new Incumbent(Ending.OPTIMAL, linked, Math.min(bound, objective))
                : null;
    }

    /** Quadratic costs, and the rule for ties between whole numbers, are left to the search. */
    private static boolean needsMore(Variable column) {
        return column.quadratic() > 0 || column.integer() && column.tieWeight() > 0;
    }

    /** None if they would take too long. */
    private static List<Step> steps(Staircase staircase, List<Block> blocks) {
        Program program = staircase.program();
        double most = Math.min(
                MOST_WORK_IN_ALL,
                MOST_WORK * (program.rows().size() + program.columns().size()));
        List<List<Moves>> units = new ArrayList<>();
        List<Step> steps = List.of();
        // Each unit adds to the work, so a fleet that is too large shows before all its states are found.
        for (Staircase.Part unit : staircase.units()) {
            List<Moves> moves = UnitStates.of(staircase, unit, blocks);
            if (moves == null) {
                return List.of();
            }
            units.add(moves);
            steps = together(units, blocks);
            if (steps.stream().mapToDouble(Step::work).sum() > most) {
                return List.of();
            }
        }
        return steps;
    }

    private static List<Step> together(List<List<Moves>> units, List<Block> blocks) {
        List<List<Block>> due = new ArrayList<>();
        units.get(0).forEach(step -> due.add(new ArrayList<>()));
        blocks.forEach(block -> due.get(block.step()).add(block));
        List<Step> steps = new ArrayList<>();
        for (int step = 0; step < due.size(); step++) {
            Moves[] moves = new Moves[units.size()];
            int[] laterCounts = new int[moves.length];
            for (int u = 0; u < moves.length; u++) {
                moves[u] = units.get(u).get(step);
                laterCounts[u] =
                        step + 1 < due.size() ? units.get(u).get(step + 1).stateCount() : 1;
            }
            steps.add(new Step(moves, laterCounts, due.get(step)));
        }
        return steps;
    }

    private static boolean holds(Constraint row, double[] values) {
        double sum = row.activity(values);
        return sum >= row.lower() - ROUNDING && sum <= row.upper() + ROUNDING;
    }

    /** The best values of the whole program with these binaries; none if it has no solution. */
    private static double[] dispatched(Program program, double[] values, Algorithms algorithms, Deadline deadline) {
        Program held = program.withColumns(j -> {
            Variable column = program.columns().get(j);
            return column.integer() ? column.within(values[j], values[j]) : column;
        });
        try (Simplex simplex = algorithms.load(held, null)) {
            return simplex.solve(deadline.secondsLeft()) == Ending.OPTIMAL
                    ? simplex.point().values()
                    : new double[0];
        }
    }
}

package org.gridclear.engine;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.gridclear.generator.Clearing;
import org.gridclear.generator.view.Grid;
import org.gridclear.generator.view.Outlook;
import org.gridclear.model.market.Information;
import org.gridclear.model.market.PriceRule;
import org.gridclear.model.market.TieRule;
import org.gridclear.model.structure.Design;
import org.gridclear.model.structure.StageRules;
import org.gridclear.program.Program;
import org.gridclear.solver.OptimalSet;
import org.gridclear.solver.Solution;
import org.gridclear.solver.Solver;

/** Clears the stages of one run in turn, each from what the one before it left. */
final class StageSequence {
    private final String name;
    private final Grid grid;
    private final Outlook outlook;
    private final List<StageRules> stages;
    private final Solver solver;
    private final Workers workers;
    private final Stopwatch generating = new Stopwatch();
    private final Stopwatch solving = new Stopwatch();
    private final List<ClearedStage> cleared = new ArrayList<>();

    StageSequence(Job job, Solver solver, Workers workers) {
        name = job.name();
        Grid view = generating.time(() -> Grid.of(job.study().getSystem(), job.values()));
        grid = view;
        outlook = generating.time(() -> Outlook.of(view, job.study().getScenarios(), job.values()));
        stages = Design.of(job.market()).stages();
        this.solver = solver;
        this.workers = workers;
    }

    Grid grid() {
        return grid;
    }

    Outlook outlook() {
        return outlook;
    }

    Stopwatch generating() {
        return generating;
    }

    Stopwatch solving() {
        return solving;
    }

    /** Throws {@link NoSolution} at the first clearing that has none. */
    List<ClearedStage> clearAll() {
        while (cleared.size() < stages.size()) {
            clearNext();
        }
        return cleared;
    }

    /** Hands over the programs of all stages. All but the last are solved, since each rests on the one before. */
    void generateAll(Consumer<Program> receiver) {
        for (int k = 0; k < stages.size(); k++) {
            if (k > 0) {
                clearNext();
            }
            for (int s = 0; s < outlook.seenBy(next()).size(); s++) {
                receiver.accept(clearing(task(s)).program());
            }
        }
    }

    private StageRules next() {
        return stages.get(cleared.size());
    }

    private void clearNext() {
        cleared.add(new ClearedStage(next(), workers.map(outlook.seenBy(next()).size(), s -> clear(task(s)))));
    }

    private Clearing.Task task(int scenario) {
        Cleared before =
                cleared.isEmpty() ? null : cleared.get(cleared.size() - 1).in(scenario);
        // The foreseen prices are valid duals of the stage's own program, so the nearest valid ones are themselves.
        double[] origins = before != null && next().prices() == PriceRule.ANTICIPATED
                ? before.anticipated().get(scenario)
                : new double[grid.buses().size()];
        return new Clearing.Task(
                grid, next(), outlook.seenBy(next()).get(scenario), before == null ? null : before.schedule(), origins);
    }

    private Clearing clearing(Clearing.Task task) {
        return task.stage().sees() == Information.SCENARIOS
                ? foreseeing(task)
                : generating.time(() -> Clearing.alone(nameOf(task), task));
    }

    private Clearing foreseeing(Clearing.Task task) {
        return generating.time(
                () -> Clearing.foreseeing(nameOf(task), task, stages.get(cleared.size() + 1), outlook.outcomes()));
    }

    private String nameOf(Clearing.Task task) {
        String scenario = task.situation().scenario();
        return name + " " + task.stage().name() + (scenario == null ? "" : " " + scenario);
    }

    private Cleared clear(Clearing.Task task) {
        Clearing clearing = clearing(task);
        Solution solution = solve(clearing.program(), task);
        double[] values = solution.values();
        if (task.stage().ties() == TieRule.EXPECTED_COST && task.stage().sees() == Information.EXPECTED) {
            values = solve(OptimalSet.restrict(foreseeing(task).program(), clearing.program(), solution), task)
                    .values();
        }
        return new Cleared(
                clearing.schedule(values), clearing.prices(solution.duals()),
                clearing.shadowPrices(solution.duals(), solution.reducedCosts()),
                        clearing.anticipatedPrices(solution.duals()));
    }

    private Solution solve(Program program, Clearing.Task task) {
        Solution solution = solving.time(() -> solver.solve(program));
        if (!solution.ending().hasSolution()) {
            throw new NoSolution(
                    solution.ending(), task.stage(), task.situation().scenario());
        }
        return solution;
    }
}

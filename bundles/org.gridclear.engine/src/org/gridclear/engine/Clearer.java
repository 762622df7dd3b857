package org.gridclear.engine;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import org.eclipse.jdt.annotation.Nullable;
import org.gridclear.engine.explain.Evidence;
import org.gridclear.engine.explain.Impasse;
import org.gridclear.generator.Clearing;
import org.gridclear.generator.Options;
import org.gridclear.generator.Pricing;
import org.gridclear.generator.Recourse;
import org.gridclear.generator.Task;
import org.gridclear.generator.view.Grid;
import org.gridclear.generator.view.OutageFactors;
import org.gridclear.model.market.Information;
import org.gridclear.model.market.PriceRule;
import org.gridclear.model.market.TieRule;
import org.gridclear.model.structure.Design;
import org.gridclear.model.structure.StageRules;
import org.gridclear.program.Program;
import org.gridclear.solver.Ending;
import org.gridclear.solver.OptimalSet;
import org.gridclear.solver.Solution;
import org.gridclear.solver.Solver;
import org.gridclear.solver.explain.Optimum;

/** Solves single clearings. Safe for use by several threads. */
final class Clearer {
    private record Solved(Clearing clearing, Program program, Solution solution) {
        Evidence.Solved at(double[] values) {
            return new Evidence.Solved(clearing, new Optimum(program, values, solution.duals()));
        }
    }

    private final Solver solver;
    private volatile boolean keeping;
    private final Solver linear;

    private final Phases phases;
    private @Nullable OutageFactors factors;

    /** A leader's time limit is for its search. What that found is not given up because a linear clearing comes late. */
    Clearer(Solver solver, Job job) {
        this.solver = solver;
        boolean led = Design.of(job.market()).isLed(job.study());
        linear = led ? solver.limitedTo(solver.settings().gap(), Double.POSITIVE_INFINITY) : solver;
        phases = new Phases();
    }

    private Clearer(Clearer original) {
        solver = original.solver;
        linear = original.linear;
        phases = original.phases;
    }

    /** One that keeps no evidence, and whose time counts as this one's. */
    Clearer forTrials() {
        return new Clearer(this);
    }

    Phases phases() {
        return phases;
    }

    Solver solver() {
        return solver;
    }

    /** Says whether clearings from now on keep their solved programs. */
    void keepEvidence(boolean keep) {
        keeping = keep;
    }

    Optional<Evidence> kept(Supplier<Evidence> evidence) {
        return keeping ? Optional.of(evidence.get()) : Optional.empty();
    }

    /** What to diagnose if a stage that is cleared in one piece has no solution. */
    Impasse impasse(Task task, Recourse recourse, boolean foreseeing) {
        Function<Options, Clearing> generator = generator(task, recourse, foreseeing);
        return new Impasse(task, generator, complete(generator, options(List.of())), new double[0]);
    }

    Stopwatch generating() {
        return phases.generating();
    }

    Stopwatch solving() {
        return phases.solving();
    }

    private synchronized OutageFactors factorsOf(Grid grid) {
        OutageFactors known = factors;
        if (known == null || !known.fit(grid)) {
            known = new OutageFactors(grid);
            factors = known;
        }
        return known;
    }

    private Options options(List<double[]> priceOrigins) {
        return new Options(Set.of(), this::factorsOf, false, priceOrigins, false);
    }

    private Function<Options, Clearing> generator(Task task, Recourse recourse, boolean foreseeing) {
        return options -> generating()
                .time(() -> foreseeing ? Clearing.foreseeing(task, options, recourse) : Clearing.alone(task, options));
    }

    /** The program in one piece, with every limit after a contingency. */
    Program program(Task task, Recourse recourse) {
        return whole(task, recourse, task.stage().sees() == Information.SCENARIOS)
                .program();
    }

    /** The clearing of such a program, alone or with its recourse. */
    Clearing whole(Task task, Recourse recourse, boolean foreseeing) {
        Function<Options, Clearing> generator = generator(task, recourse, foreseeing);
        return generator.apply(complete(generator, options(List.of())));
    }

    private static Options complete(Function<Options, Clearing> generator, Options options) {
        return options.watching(generator.apply(options).allWatches());
    }

    /**
     * Throws {@link NoSolution} if there is none.
     *
     * @param forgiving whether ramps may give way if nothing else helps
     */
    Cleared clear(Task task, Recourse recourse, List<double[]> priceOrigins, boolean forgiving) {
        return generating().time(() -> cleared(task, recourse, priceOrigins, forgiving));
    }

    private Cleared cleared(Task task, Recourse recourse, List<double[]> priceOrigins, boolean forgiving) {
        StageRules stage = task.stage();
        if (!stage.dispatches() && task.rosters().stream().noneMatch(unit -> Clearing.decides(stage, unit))) {
            return new Cleared(task.window(), task.plan(), List.of(), List.of(), List.of(), 0, false);
        }
        Function<Options, Clearing> generator = generator(task, recourse, stage.sees() == Information.SCENARIOS);
        Options options = options(priceOrigins);
        Solved solved = solve(generator, options, stage.dispatches());
        if (solved.solution().ending() == Ending.INFEASIBLE && forgiving) {
            options = options.asElastic();
            solved = solve(generator, options, stage.dispatches());
        }
        Solution solution = require(solved, task, generator, new double[0]);
        Clearing clearing = solved.clearing();
        boolean stopped = solution.ending() == Ending.FEASIBLE;
        if (!stage.dispatches()) {
            return new Cleared(
                    task.window(),
                    clearing.plan(solution.values()),
                    List.of(),
                    List.of(),
                    List.of(),
                    solution.gap(),
                    stopped);
        }
        double[] values = solution.values();
        if (stage.ties() == TieRule.EXPECTED_COST && stage.sees() == Information.EXPECTED) {
            values = require(bestTie(task, recourse, solved), task, generator(task, recourse, true), values)
                    .values();
        }
        Solved priced = stage.prices() == PriceRule.RELAXED_COMMITMENT
                        && solved.program().hasIntegers()
                ? relaxed(generator, solved)
                : solved;
        double[] duals = require(priced, task, generator, new double[0]).duals();
        List<Pricing> pricing = priced.clearing().pricing(priced.solution().values(), duals);
        Solved own = solved;
        double[] scheduled = values;
        return new Cleared(
                task.window(),
                clearing.plan(values),
                clearing.schedules(values),
                pricing,
                priced.clearing().anticipatedPrices(duals),
                solution.gap(),
                stopped,
                Optional.empty(),
                kept(() -> {
                    Evidence.Solved schedule = own.at(scheduled);
                    return new Evidence(
                            task,
                            schedule,
                            priced == own
                                    ? schedule
                                    : priced.at(priced.solution().values()),
                            pricing,
                            false);
                }));
    }

    private static Solution require(Solved solved, Task task, Function<Options, Clearing> generator, double[] held) {
        if (!solved.solution().ending().hasSolution()) {
            throw NoSolution.of(solved.solution().ending(), task, false)
                    .at(() -> new Impasse(task, generator, solved.clearing().options(), held));
        }
        return solved.solution();
    }

    private Solved solve(Function<Options, Clearing> generator, Options first, boolean dispatches) {
        Clearing clearing = generator.apply(first);
        long start = System.nanoTime();
        if (clearing.isSecure() && solver.isPlain()) {
            clearing = generator.apply(first.watching(clearing.allWatches()));
        } else if (clearing.isSecure() && clearing.program().hasIntegers()) {
            // The relaxation finds most of the limits that matter, at a fraction of the cost.
            clearing = securely(
                            generator,
                            clearing,
                            each -> round(each, each.program().relaxed(), false, start))
                    .clearing();
        }
        return securely(generator, clearing, each -> {
            Solved solved = round(each, each.program(), dispatches && !first.elastic(), start);
            boolean again =
                    dispatches && first.elastic() && solved.solution().ending().hasSolution();
            // The price of giving way is no price of energy.
            return again ? attempt(each, each.withSlackAt(solved.solution().values()), true) : solved;
        });
    }

    private Solved attempt(Clearing clearing, Program program, boolean withPrices) {
        return attempt(clearing, program, withPrices, program.hasIntegers() ? solver : linear);
    }

    /** The rounds of a secure clearing share one time limit, of which a search over whole numbers leaves half. */
    private Solved round(Clearing clearing, Program program, boolean withPrices, long start) {
        if (!clearing.isSecure() || solver.isPlain()) {
            return attempt(clearing, program, withPrices);
        }
        return attempt(
                clearing,
                program,
                withPrices,
                program.hasIntegers() ? solver.sharing(start, 0.5) : linear.sharing(start, 1));
    }

    private Solved attempt(Clearing clearing, Program program, boolean withPrices, Solver chosen) {
        return new Solved(
                clearing, program, solving().time(() -> withPrices ? chosen.solve(program) : chosen.decide(program)));
    }

    /** Adds the limits after contingencies that each solution breaks, until one breaks none. */
    private Solved securely(Function<Options, Clearing> generator, Clearing first, Function<Clearing, Solved> solve) {
        Solved solved = solve.apply(first);
        while (solved.solution().ending().hasSolution()) {
            List<Options.Watch> broken =
                    solved.clearing().brokenBy(solved.solution().values());
            if (broken.isEmpty()) {
                break;
            }
            solved = solve.apply(generator.apply(solved.clearing().options().watching(broken)));
        }
        return solved;
    }

    private Solved relaxed(Function<Options, Clearing> generator, Solved solved) {
        return securely(
                generator,
                solved.clearing(),
                each -> attempt(
                        each, each.withSlackAt(solved.solution().values()).relaxed(), true));
    }

    /** Of the stage's own optimal schedules, the one that is cheapest with its recourse. */
    private Solved bestTie(Task task, Recourse recourse, Solved own) {
        Function<Options, Clearing> generator = generator(task, recourse, true);
        return securely(
                generator,
                generator.apply(own.clearing().options()),
                each -> attempt(each, OptimalSet.restrict(each.program(), own.program(), own.solution()), true));
    }
}

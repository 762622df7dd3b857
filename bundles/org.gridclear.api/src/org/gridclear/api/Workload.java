package org.gridclear.api;

import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.gridclear.engine.Engine;
import org.gridclear.engine.Job;
import org.gridclear.engine.Journal;
import org.gridclear.engine.Scrutiny;
import org.gridclear.engine.UnfitScenarios;
import org.gridclear.engine.Workers;
import org.gridclear.engine.bidding.BidEngine;
import org.gridclear.engine.bidding.BidJob;
import org.gridclear.model.market.Run;
import org.gridclear.model.market.Study;
import org.gridclear.model.quantity.Evaluator;
import org.gridclear.model.source.BadInputException;
import org.gridclear.program.ProgramTooLarge;
import org.gridclear.solver.Solver;

/**
 * The runs that some options ask of a valid model, and how a unit of them is done. Those that clear come first, and
 * then those that bid. Several threads may make units at once.
 */
final class Workload {
    private final Model model;
    private final RunOptions options;
    private final BiFunction<Study, Evaluator, Solver> solvers;
    private final List<Job> jobs;
    private final List<BidJob> bids;

    /** @param solvers gives the solver with the limits of a study at a parameter point */
    Workload(Model model, RunOptions options, BiFunction<Study, Evaluator, Solver> solvers) throws BadInputException {
        this.model = model;
        this.options = options;
        this.solvers = solvers;
        jobs = options.selection().jobs(model);
        bids = options.selection().bids(model);
    }

    Model model() {
        return model;
    }

    RunOptions options() {
        return options;
    }

    /** The runs that clear; a unit's run is its place here. */
    List<Job> jobs() {
        return jobs;
    }

    List<BidJob> bids() {
        return bids;
    }

    Solver solver(Study study, Evaluator values) {
        return solvers.apply(study, values);
    }

    /** One for each run. */
    List<WorkUnit> wholeRuns() {
        return IntStream.range(0, jobs.size() + bids.size())
                .mapToObj(WorkUnit::whole)
                .toList();
    }

    String name(WorkUnit unit) {
        int run = unit.run();
        return (run < jobs.size()
                        ? jobs.get(run).name()
                        : bids.get(run - jobs.size()).name())
                + (unit.span() == 0 ? "" : ", span " + unit.span());
    }

    /** The line of progress with which a unit starts. */
    String heading(WorkUnit unit) {
        return (unit.run() < jobs.size() ? "Clearing " : "Bidding ") + name(unit) + " (" + (unit.run() + 1) + " of "
                + (jobs.size() + bids.size()) + ")";
    }

    boolean triesOutcomes(WorkUnit unit) {
        return unit.run() < jobs.size()
                && unit.span() == 0
                && jobs.get(unit.run()).triesOutcomes();
    }

    /** One run, or each that a search for quantiles tries. */
    List<Run> make(WorkUnit unit, Journal journal, Workers workers, Consumer<String> progress)
            throws BadInputException {
        try {
            return unit.run() < jobs.size()
                    ? clear(unit, journal, workers)
                    : List.of(bid(bids.get(unit.run() - jobs.size()), workers, progress));
        } catch (UnfitScenarios e) {
            throw new BadInputException(List.of(e.finding()));
        }
    }

    private List<Run> clear(WorkUnit unit, Journal journal, Workers workers) throws BadInputException {
        Job job = jobs.get(unit.run()).alone();
        try (Engine engine = new Engine(solvers.apply(job.study(), job.values()), workers)) {
            Scrutiny scrutiny = options.scrutiny(unit.run());
            return unit.span() == 0
                    ? engine.run(job, journal, scrutiny)
                    : List.of(engine.span(job, options.splitting().legs(job).get(unit.span() - 1), scrutiny.ranges()));
        } catch (ProgramTooLarge e) {
            throw Runner.tooLarge(job, e);
        }
    }

    private Run bid(BidJob job, Workers workers, Consumer<String> progress) {
        BidJob own = job.alone();
        return new BidEngine(solvers.apply(own.study(), own.values()), workers, progress).run(own);
    }
}

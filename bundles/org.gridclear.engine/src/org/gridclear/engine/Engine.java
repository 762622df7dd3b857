package org.gridclear.engine;

import java.util.function.Consumer;
import org.gridclear.audit.Auditor;
import org.gridclear.model.market.MarketFactory;
import org.gridclear.model.market.Run;
import org.gridclear.model.market.Status;
import org.gridclear.model.market.Verdict;
import org.gridclear.program.Program;
import org.gridclear.solver.Solver;

/** Makes the runs of a valid model. */
public final class Engine implements AutoCloseable {
    private final Solver solver;
    private final Workers workers;

    /** The number of threads changes no result. */
    public Engine(Solver solver, int threads) {
        this.solver = solver;
        workers = new Workers(threads);
    }

    /** Clears, settles and audits. A run without a solution says why. */
    public Run run(Job job) {
        long start = System.nanoTime();
        Run run = describe(job);
        StageSequence sequence = new StageSequence(job, solver, workers);
        Stopwatch auditing = new Stopwatch();
        try {
            new RunSettlement(run, sequence.clearAll(), sequence.outlook()).settle(sequence.grid());
            run.setStatus(Status.OPTIMAL);
            run.getObjections().addAll(auditing.time(() -> Auditor.check(run, job.values())));
            run.setAudit(run.getObjections().isEmpty() ? Verdict.PASSED : Verdict.FAILED);
        } catch (NoSolution e) {
            run.setStatus(e.status());
            run.setMessage(e.getMessage());
        }
        run.getSeconds()
                .add(RunSettlement.figure("generate", sequence.generating().seconds()));
        run.getSeconds().add(RunSettlement.figure("solve", sequence.solving().seconds()));
        run.getSeconds().add(RunSettlement.figure("audit", auditing.seconds()));
        run.getSeconds().add(RunSettlement.figure("total", (System.nanoTime() - start) / 1e9));
        return run;
    }

    /**
     * Hands over the program of each clearing of a run, as {@link #run} would solve it.
     *
     * @return the run without results; its status says so if a stage that a later one rests on has no solution
     */
    public Run generate(Job job, Consumer<Program> receiver) {
        Run run = describe(job);
        try {
            new StageSequence(job, solver, workers).generateAll(receiver);
        } catch (NoSolution e) {
            run.setStatus(e.status());
            run.setMessage(e.getMessage());
        }
        return run;
    }

    private Run describe(Job job) {
        Run run = MarketFactory.eINSTANCE.createRun();
        run.setStudy(job.study());
        run.setMarket(job.market());
        run.setSolver(solver.backEnd().toString());
        if (job.study().getScenarios() != null) {
            run.getScenarios().addAll(job.study().getScenarios().getScenarios());
        }
        job.values()
                .replaced()
                .forEach((parameter, amount) ->
                        run.getParameters().add(RunSettlement.figure(parameter.getName(), amount.value())));
        return run;
    }

    @Override
    public void close() {
        workers.close();
    }
}

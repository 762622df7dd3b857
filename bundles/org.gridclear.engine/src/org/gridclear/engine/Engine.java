package org.gridclear.engine;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.gridclear.generator.view.Outlook;
import org.gridclear.generator.view.Procurement;
import org.gridclear.model.market.Centre;
import org.gridclear.model.market.MarketFactory;
import org.gridclear.model.market.Parameter;
import org.gridclear.model.market.Run;
import org.gridclear.model.market.ScenarioSet;
import org.gridclear.model.quantity.Amount;
import org.gridclear.model.structure.Foresight;
import org.gridclear.model.structure.RefusedException;
import org.gridclear.model.structure.SetParts;
import org.gridclear.model.structure.StageRules;
import org.gridclear.model.time.Calendar;
import org.gridclear.model.time.Period;
import org.gridclear.program.Program;
import org.gridclear.solver.Solver;
import org.gridclear.solver.SolverException;

/** Makes the runs of a valid model. */
public final class Engine implements AutoCloseable {
    private final Solver solver;
    private final Workers workers;
    private final boolean ownsWorkers;

    /** The number of threads changes no result. */
    public Engine(Solver solver, int threads) {
        workers = new Workers(threads);
        this.solver = solver.on(workers);
        ownsWorkers = true;
    }

    /** With threads that it shares with other runs, and does not close. */
    public Engine(Solver solver, Workers workers) {
        this.solver = solver.on(workers);
        this.workers = workers;
        ownsWorkers = false;
    }

    /** Clears, settles and audits: one run, or each that a search for quantiles tries. */
    public List<Run> run(Job job, Journal journal, Scrutiny scrutiny) {
        List<Parameter> tuned = job.study().getTuned();
        if (tuned.isEmpty()) {
            return List.of(once(job, journal, scrutiny));
        }
        return new QuantileSearch(neutralQuantile(Setup.of(job)), (up, down) -> {
                    Map<Parameter, Amount> quantiles = new LinkedHashMap<>();
                    quantiles.put(tuned.get(0), Amount.bare(up));
                    quantiles.put(tuned.get(1), Amount.bare(down));
                    return once(job.with(quantiles), journal, scrutiny);
                })
                .runs();
    }

    /** The mean over the run of the probability that there is no surplus over the forecast. */
    private static double neutralQuantile(Setup setup) {
        ScenarioSupply supply = new ScenarioSupply(setup);
        double sum = 0;
        for (int number = 1; number <= setup.cycleCount(); number++) {
            Period cycle = setup.cycle(number);
            Outlook outlook = supply.in(cycle).outlook();
            Procurement first = new Procurement(
                    setup.grids(),
                    outlook,
                    setup.stages().get(0),
                    setup.timings().get(0),
                    outlook.listed());
            sum += setup.periods(0, cycle.start(), cycle.end()).stream()
                    .mapToDouble(period -> period.minutes() * first.shareWithoutSurplus(period))
                    .sum();
            setup.grids().forget();
        }
        return sum / setup.span().minutes();
    }

    private Run once(Job job, Journal journal, Scrutiny scrutiny) {
        long start = System.nanoTime();
        Clearer clearer = new Clearer(solver, job);
        Setup setup = clearer.generating().time(() -> Setup.of(job));
        Run run = describe(setup);
        Simulation simulation = new Simulation(setup, clearer, workers);
        Appraisal appraisal = new Appraisal(setup, clearer.forTrials(), new Trials(workers, journal));
        attempt(run, () -> simulation.run(run, journal, appraisal, scrutiny));
        run.getSeconds().addAll(clearer.phases().figures());
        if (simulation.explaining().seconds() > 0) {
            run.getSeconds()
                    .add(Totals.figure("explain", simulation.explaining().seconds()));
        }
        run.getSeconds().add(Totals.figure("total", (System.nanoTime() - start) / 1e9));
        return run;
    }

    /** Clears one span of a split run. The result has its cycles, not yet audited, or says why there are none. */
    public Run span(Job job, Leg leg, Scrutiny.Ranges ranges) {
        long start = System.nanoTime();
        Clearer clearer = new Clearer(solver, job);
        Setup setup = clearer.generating().time(() -> Setup.of(job));
        Run run = MarketFactory.eINSTANCE.createRun();
        run.setStudy(job.study());
        run.setMarket(job.market());
        run.setSolver(solver.backEnd().toString());
        Simulation simulation = new Simulation(setup, clearer, workers);
        attempt(run, () -> simulation.clear(run, leg, ranges));
        run.getSeconds().addAll(clearer.phases().figures());
        if (simulation.explaining().seconds() > 0) {
            run.getSeconds()
                    .add(Totals.figure("explain", simulation.explaining().seconds()));
        }
        run.getSeconds().add(Totals.figure("total", (System.nanoTime() - start) / 1e9));
        return run;
    }

    /**
     * Hands over the program of each clearing in a run's first cycle.
     *
     * @return the run without results; its status says so if a clearing that a later one rests on has no solution
     */
    public Run generate(Job job, Consumer<Program> receiver) {
        Setup setup = Setup.of(job);
        Run run = describe(setup);
        attempt(run, () -> new Simulation(setup, new Clearer(solver, job), workers).generate(receiver));
        return run;
    }

    /** Throws if a run has nothing of the names and numbers that a question gives. */
    public static void check(Job job, Inquiry inquiry) throws RefusedException {
        inquiry.in(Setup.of(job));
    }

    /**
     * Clears a run as far as a question needs.
     *
     * @return the run without results, but with the answer or with the reason why there is none
     */
    public Run answer(Job job, Inquiry inquiry, Journal journal) throws RefusedException {
        Setup setup = Setup.of(job);
        Spot spot = inquiry.in(setup);
        Run run = describe(setup);
        attempt(
                run,
                () -> new Simulation(setup, new Clearer(solver, job), workers)
                        .answer(run, journal, inquiry.question(), spot));
        return run;
    }

    private void attempt(Run run, Runnable work) {
        try {
            work.run();
        } catch (NoSolution e) {
            run.setStatus(e.status());
            run.setMessage(e.getMessage());
            run.getCycles().clear();
            diagnose(run, e);
        }
    }

    /** A diagnosis that fails leaves the verdict as it is. */
    private void diagnose(Run run, NoSolution verdict) {
        try {
            verdict.why(solver).ifPresent(why -> {
                run.getExplanations().add(why);
                run.getNotes().addAll(0, why.getAnswer());
            });
        } catch (SolverException e) {
            run.getNotes().add("the cause was not found: " + e.getMessage());
        }
    }

    private Run describe(Setup setup) {
        Job job = setup.job();
        Run run = MarketFactory.eINSTANCE.createRun();
        run.setStudy(job.study());
        run.setMarket(job.market());
        run.setSolver(solver.backEnd().toString());
        run.setMinutes(setup.span().minutes());
        Calendar calendar = setup.span().calendar();
        if (calendar.dated()) {
            run.setStart(Calendar.format(setup.span().start(), calendar.clock()));
            run.setClock(calendar.clock().getId());
        }
        ScenarioSet set = job.study().getScenarios();
        setup.made().ifPresent(made -> SetRecord.writeScenarios(made, run));
        if (set != null && setup.outlook().realisesScenarios()) {
            run.getScenarios().addAll(set.getScenarios());
        }
        if (set != null
                && SetParts.all(set).stream().anyMatch(part -> part.getCentre() == Centre.ACTUAL)
                && setup.stages().stream().anyMatch(StageRules::weighsScenarios)) {
            run.getNotes().add("the scenarios are drawn around what turns out, so they see the future");
        }
        if (set != null) {
            Foresight.in(set, job.values()).stream()
                    .filter(sight -> setup.stages().stream().anyMatch(StageRules::weighsScenarios)
                            || SetParts.expected(sight.participant()) == null)
                    .limit(1)
                    .forEach(sight -> run.getNotes().add(sight.note()));
        }
        job.values()
                .replaced()
                .forEach((parameter, amount) ->
                        run.getParameters().add(Totals.figure(parameter.getName(), amount.value())));
        return run;
    }

    @Override
    public void close() {
        if (ownsWorkers) {
            workers.close();
        }
    }
}

package org.gridclear.engine.bidding;

import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.gridclear.audit.BidAuditor;
import org.gridclear.engine.Stopwatch;
import org.gridclear.engine.Workers;
import org.gridclear.generator.bidding.BidProgram;
import org.gridclear.generator.bidding.Portfolio;
import org.gridclear.generator.bidding.PriceTree;
import org.gridclear.model.market.BidMethod;
import org.gridclear.model.market.BidPlan;
import org.gridclear.model.market.MarketFactory;
import org.gridclear.model.market.PriceKind;
import org.gridclear.model.market.Run;
import org.gridclear.model.market.Status;
import org.gridclear.model.market.TradingDay;
import org.gridclear.model.market.Valuation;
import org.gridclear.model.market.Verdict;
import org.gridclear.model.structure.PriceParts;
import org.gridclear.model.time.Calendar;
import org.gridclear.model.time.Period;
import org.gridclear.model.time.Span;
import org.gridclear.program.Program;
import org.gridclear.solver.Solver;

/** Makes the runs of a valid study that bids. It throws {@link UnfitScenarios} if history does not suit a model. */
public final class BidEngine {
    private final Solver solver;
    private final Workers workers;
    private final Consumer<String> progress;

    /** The number of threads changes no result. */
    public BidEngine(Solver solver, Workers workers, Consumer<String> progress) {
        this.solver = solver.on(workers);
        this.progress = progress;
        this.workers = workers;
    }

    /** The program of the stochastic bids of the first day. */
    public Program generate(BidJob job) {
        BidSetup setup = BidSetup.of(job);
        Period day = setup.time().days().get(0);
        PriceTree tree =
                PriceTrees.of(setup, day, workers).keeping().apply(setup.keep()).tree();
        return new BidProgram(setup.task(day, setup.portfolio(), tree)).program();
    }

    /** Bids, appraises and audits. */
    public Run run(BidJob job) {
        long start = System.nanoTime();
        BidSetup setup = BidSetup.of(job);
        Run run = describe(setup);
        BidSolver bids = new BidSolver(solver, workers);
        Map<String, Stopwatch> phases = new LinkedHashMap<>();
        List.of("scenarios", "bids", "audit").forEach(phase -> phases.put(phase, new Stopwatch()));
        try {
            trade(setup, bids, run, phases);
        } catch (NoBids e) {
            run.setStatus(e.status());
            run.setMessage(e.getMessage());
            run.getTrading().getDays().clear();
        }
        run.getSeconds().add(PlanRecord.figure("generate", bids.generating().seconds()));
        run.getSeconds().add(PlanRecord.figure("solve", bids.solving().seconds()));
        phases.forEach((phase, watch) -> run.getSeconds().add(PlanRecord.figure(phase, watch.seconds())));
        run.getSeconds().add(PlanRecord.figure("total", (System.nanoTime() - start) / 1e9));
        return run;
    }

    private void trade(BidSetup setup, BidSolver bids, Run run, Map<String, Stopwatch> phases) {
        Map<BidMethod, Portfolio> standing = new EnumMap<>(BidMethod.class);
        Portfolio first = setup.portfolio();
        BidMethod.VALUES.forEach(method -> standing.put(method, first));
        BidAuditor auditor = new BidAuditor(run, setup.values());
        Map<String, Double> metrics = new LinkedHashMap<>();
        Set<String> notes = new LinkedHashSet<>();
        List<TradingDay> days = run.getTrading().getDays();
        for (Period period : setup.time().days()) {
            if (setup.time().days().size() > 1) {
                progress.accept("  Day " + (days.size() + 1) + " of "
                        + setup.time().days().size());
            }
            PriceTrees trees = phases.get("scenarios").time(() -> PriceTrees.of(setup, period, workers));
            BidDay day = phases.get("bids")
                    .time(() -> new BidDay(setup, bids, period, trees, standing.get(BidMethod.STOCHASTIC)));
            if (setup.job().study().getValuation() != Valuation.NEVER) {
                day.appraise();
            }
            day.vary(progress);
            if (setup.bidding().isBackTest()) {
                day.backTest(standing);
            }
            days.add(day.results());
            run.getObjections().addAll(phases.get("audit").time(() -> auditor.check(day.results())));
            if (setup.bidding().isBackTest()) {
                PlanRecord.thin(day.results());
            }
            day.metrics().forEach((name, value) -> metrics.merge(name, value, Double::sum));
            notes.addAll(day.notes());
            first.grids().forget();
        }
        if (metrics.getOrDefault("backTestDays", 1.0) == 0) {
            BidMethod.VALUES.forEach(method -> metrics.put(method + "BackTest", Double.NaN));
        }
        metrics.forEach((name, value) -> run.getMetrics().add(PlanRecord.figure(name, value)));
        run.getNotes().addAll(notes);
        run.setCost(0 - metrics.get("expectedProfit"));
        run.setGap(days.stream()
                .mapToDouble(day -> day.getPlans().get(0).getGap())
                .max()
                .orElse(0));
        boolean stopped = days.stream().flatMap(day -> day.getPlans().stream()).anyMatch(BidPlan::isStopped);
        run.setStatus(stopped ? Status.FEASIBLE : Status.OPTIMAL);
        run.getObjections().addAll(phases.get("audit").time(auditor::finish));
        run.setAudit(run.getObjections().isEmpty() ? Verdict.PASSED : Verdict.FAILED);
    }

    private Run describe(BidSetup setup) {
        Span span = setup.time().span();
        Run run = MarketFactory.eINSTANCE.createRun();
        run.setStudy(setup.job().study());
        run.setSolver(solver.backEnd().toString());
        run.setMinutes(span.minutes());
        if (span.calendar().dated()) {
            run.setStart(Calendar.format(span.start(), span.calendar().clock()));
            run.setClock(span.calendar().clock().getId());
        }
        setup.values()
                .replaced()
                .forEach((parameter, amount) ->
                        run.getParameters().add(PlanRecord.figure(parameter.getName(), amount.value())));
        run.setTrading(MarketFactory.eINSTANCE.createTrading());
        run.getTrading().setMarket(setup.market());
        run.getTrading().setStep(span.step());
        List<PriceKind> assumed = setup.bidding().getPrices().getAssumed();
        if (!assumed.isEmpty()) {
            run.getNotes()
                    .add("assumed, not observed: "
                            + assumed.stream()
                                    .distinct()
                                    .map(kind -> "the " + PriceParts.noun(kind))
                                    .collect(Collectors.joining(", ")));
        }
        if (setup.bidding().isBackTest()) {
            run.getNotes()
                    .add("the back-test trades AGC and balancing with hindsight, so its profits are upper bounds");
        }
        return run;
    }
}

package org.gridclear.api;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jdt.annotation.Nullable;
import org.gridclear.api.StoredRuns.Found;
import org.gridclear.engine.Highlights;
import org.gridclear.engine.Job;
import org.gridclear.engine.Journal;
import org.gridclear.engine.UnfitScenarios;
import org.gridclear.engine.bidding.BidJob;
import org.gridclear.model.market.Figure;
import org.gridclear.model.market.MarketFactory;
import org.gridclear.model.market.Parameter;
import org.gridclear.model.market.Question;
import org.gridclear.model.market.Results;
import org.gridclear.model.market.Run;
import org.gridclear.model.market.Study;
import org.gridclear.model.quantity.Evaluator;
import org.gridclear.model.source.BadInputException;
import org.gridclear.solver.Solver;

/** Gets the runs of a workload, and solves only those that are neither stored nor the same as an earlier one. */
final class RunPlan {
    /**
     * One run that was asked for.
     *
     * @param limit the seconds that each of its searches may take
     */
    record Wanted(WorkUnit unit, Study study, Evaluator values, String key, double limit) {}

    private final Workload workload;
    private final RunOptions options;
    private final Consumer<String> progress;
    private final Optional<StoredRuns> stored;
    private final List<List<Run>> made;
    private @Nullable Journal namer;

    private RunPlan(Workload workload) {
        this.workload = workload;
        options = workload.options();
        progress = options.progress();
        stored = options.folder()
                .map(folder -> new StoredRuns(folder, workload.model().root(), progress));
        made = new ArrayList<>(Collections.nCopies(workload.wholeRuns().size(), List.of()));
    }

    /**
     * For each of {@link Workload#wholeRuns}, what {@link Workload#make} would give, but for its seconds.
     *
     * @param results will hold them. Writing those stores the runs for reuse
     */
    static List<List<Run>> make(Workload workload, UnitExecutor executor, Results results) throws BadInputException {
        RunPlan plan = new RunPlan(workload);
        plan.stored.ifPresent(results.eAdapters()::add);
        return plan.make(executor);
    }

    private List<List<Run>> make(UnitExecutor executor) throws BadInputException {
        SplitRuns split = new SplitRuns(workload, executor, stored);
        WorkUnit only = WorkUnit.whole(0);
        if (made.size() == 1
                && workload.jobs().size() == 1
                && !split.splits(only)
                && stored.filter(store -> options.isFresh() || store.isNew()).isPresent()) {
            solveWhileKeying(only, executor, stored.get());
            return made;
        }
        List<Wanted> all = wanted(new RunKeys());
        Map<String, Wanted> firsts = new LinkedHashMap<>();
        all.forEach(each -> firsts.putIfAbsent(each.key(), each));
        List<Wanted> open = new ArrayList<>();
        for (Wanted each : firsts.values()) {
            if (options.isFresh() || !reuse(each)) {
                open.add(each);
            }
        }
        List<Wanted> whole =
                open.stream().filter(each -> !split.splits(each.unit())).toList();
        if (!whole.isEmpty()) {
            List<List<Run>> solved =
                    executor.make(whole.stream().map(Wanted::unit).toList());
            for (int k = 0; k < whole.size(); k++) {
                keep(whole.get(k), solved.get(k));
            }
        }
        split.make(open.stream().filter(each -> split.splits(each.unit())).toList(), this::keep);
        for (Wanted each : all) {
            Wanted first = firsts.getOrDefault(each.key(), each);
            if (first != each) {
                List<Run> copies =
                        List.copyOf(EcoreUtil.copyAll(made.get(first.unit().run())));
                adopt(each, copies, "it depends on nothing that differs from " + workload.name(first.unit()));
            }
        }
        if (open.size() < all.size()) {
            progress.accept("Solved " + open.size() + " of " + all.size() + (all.size() == 1 ? " run" : " runs")
                    + (open.size() < firsts.size() ? "; --fresh solves the stored ones again" : ""));
        }
        return made;
    }

    /** A single run that will not be looked up needs its key only to be stored. */
    private void solveWhileKeying(WorkUnit unit, UnitExecutor executor, StoredRuns store) throws BadInputException {
        RunKeys keys = new RunKeys();
        Job job = workload.jobs().get(unit.run());
        // Without this head start the same work is done below, which meets any fault again and throws it.
        CompletableFuture<?> ahead = CompletableFuture.runAsync(() -> keys.prepare(job))
                .thenRun(store::prepare)
                .handle((done, fault) -> "");
        List<Run> runs;
        try {
            runs = executor.make(List.of(unit)).get(0);
        } finally {
            ahead.join();
        }
        keep(wanted(keys).get(0), runs);
    }

    /** A single run without a folder has nothing to be compared with, and is spared its key. */
    private List<Wanted> wanted(RunKeys keys) {
        boolean alone = made.size() == 1 && stored.isEmpty();
        List<Wanted> all = new ArrayList<>();
        for (Job job : workload.jobs()) {
            all.add(wanted(all.size(), job.study(), job.values(), means -> alone ? "" : keys.of(job, means)));
        }
        for (BidJob job : workload.bids()) {
            all.add(wanted(all.size(), job.study(), job.values(), means -> alone ? "" : keys.of(job, means)));
        }
        return all;
    }

    private Wanted wanted(int run, Study study, Evaluator values, UnaryOperator<String> key) {
        Solver solver = workload.solver(study, values);
        String means = solver.backEnd() + " " + solver.settings() + " " + options.means();
        return new Wanted(
                WorkUnit.whole(run),
                study,
                values,
                key.apply(means),
                solver.settings().seconds());
    }

    private boolean isExplained(Wanted wanted) {
        int run = wanted.unit().run();
        return run < workload.jobs().size() && options.scrutiny(run).highlights();
    }

    private void keep(Wanted wanted, List<Run> runs) {
        made.set(wanted.unit().run(), runs);
        stored.ifPresent(store -> store.keep(wanted.key(), new Found(runs, isExplained(wanted)), wanted.limit()));
    }

    private boolean reuse(Wanted wanted) {
        Optional<Found> found = stored.flatMap(store -> store.find(wanted.key()))
                .filter(each -> each.explained() || !lacksHighlights(wanted));
        if (found.isEmpty()) {
            return false;
        }
        List<Run> runs = found.get().runs();
        if (adopt(wanted, runs, "its inputs have not changed")) {
            keep(wanted, runs);
        } else {
            stored.ifPresent(store -> store.leave(wanted.key()));
        }
        return true;
    }

    private boolean lacksHighlights(Wanted wanted) {
        try {
            return isExplained(wanted)
                    && Highlights.areGiven(workload.jobs().get(wanted.unit().run()));
        } catch (UnfitScenarios e) {
            return true;
        }
    }

    /** Makes runs of the same key those of this place in the sweep. Returns whether their cycles moved. */
    private boolean adopt(Wanted wanted, List<Run> runs, String reason) {
        progress.accept("Reusing " + workload.name(wanted.unit()) + " ("
                + (wanted.unit().run() + 1) + " of " + made.size() + "): " + reason);
        boolean moved = false;
        for (Run run : runs) {
            Seconds.clear(run);
            setParameters(run, wanted);
            if (!isExplained(wanted)) {
                run.getExplanations()
                        .removeIf(
                                each -> each.getQuestion() == Question.PRICE || each.getQuestion() == Question.OUTPUT);
            }
            String former = run.getKey();
            if (former != null) {
                namer().begin(run, run.getCycleCount());
                if (!former.equals(run.getKey()) && run.getCycles().isEmpty()) {
                    stored.ifPresent(store -> store.carryCycles(former, run));
                    moved = true;
                }
            }
        }
        made.set(wanted.unit().run(), runs);
        return moved;
    }

    /** Gives a run the key under which its cycles are kept. It is made once, since that reads all inputs. */
    private Journal namer() {
        Journal journal = namer;
        if (journal == null) {
            journal = options.journal(workload.model());
            namer = journal;
        }
        return journal;
    }

    /** Those of the point, and after them the quantiles that a search tried. */
    private static void setParameters(Run run, Wanted wanted) {
        Map<String, Double> former = new HashMap<>();
        run.getParameters().forEach(figure -> former.put(figure.getName(), figure.getValue()));
        Map<Parameter, Double> values = new LinkedHashMap<>();
        wanted.values().replaced().forEach((parameter, amount) -> values.put(parameter, amount.value()));
        wanted.study().getTuned().forEach(tuned -> values.put(tuned, former.getOrDefault(tuned.getName(), Double.NaN)));
        run.getParameters().clear();
        values.forEach((parameter, value) -> {
            Figure figure = MarketFactory.eINSTANCE.createFigure();
            figure.setName(parameter.getName());
            figure.setValue(value + 0.0);
            run.getParameters().add(figure);
        });
    }
}

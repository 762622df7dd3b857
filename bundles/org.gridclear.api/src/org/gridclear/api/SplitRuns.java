package org.gridclear.api;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletionException;
import java.util.function.BiConsumer;
import org.gridclear.api.RunPlan.Wanted;
import org.gridclear.engine.Job;
import org.gridclear.engine.Leg;
import org.gridclear.engine.Splitting;
import org.gridclear.engine.Workers;
import org.gridclear.model.market.Run;
import org.gridclear.model.source.BadInputException;

/** Has the spans of split runs cleared side by side, and joins them in order as they come. */
final class SplitRuns {
    /** On this machine, so many spans for each thread are cleared and held at a time. */
    private static final int AHEAD = 4;

    /** One span of a run. */
    private record Piece(Wanted run, int span) {
        WorkUnit unit() {
            return new WorkUnit(run.unit().run(), span);
        }

        String key() {
            return RunKeys.of(List.of(run.key(), "span " + span));
        }
    }

    private final Workload workload;
    private final RunOptions options;
    private final UnitExecutor executor;
    private final Optional<StoredRuns> stored;
    private final List<List<Leg>> legs = new ArrayList<>();
    private final Deque<Piece> waiting = new ArrayDeque<>();
    private final Map<WorkUnit, Run> cleared = new HashMap<>();

    /** Refuses, before anything is solved, what the options split and cannot be. */
    SplitRuns(Workload workload, UnitExecutor executor, Optional<StoredRuns> stored) throws BadInputException {
        this.workload = workload;
        this.executor = executor;
        this.stored = stored;
        options = workload.options();
        if (options.spanDays() == 0) {
            return;
        }
        if (!workload.bids().isEmpty()) {
            throw Splitting.ofBids(workload.bids().get(0).study());
        }
        for (Job job : workload.jobs()) {
            legs.add(options.splitting().legs(job));
        }
        workload.wholeRuns().stream()
                .filter(unit -> !splits(unit))
                .forEach(unit -> options.progress()
                        .accept(workload.name(unit) + " is not split, since it lasts no longer than a span"));
    }

    boolean splits(WorkUnit unit) {
        return !legs.isEmpty() && legs.get(unit.run()).size() > 1;
    }

    /** The receiver gets each run as it is joined. */
    void make(List<Wanted> runs, BiConsumer<Wanted, List<Run>> receiver) throws BadInputException {
        for (Wanted run : runs) {
            for (int span = 1; span <= legs.get(run.unit().run()).size(); span++) {
                waiting.add(new Piece(run, span));
            }
        }
        for (Wanted run : runs) {
            SpanJournal journal = new SpanJournal(
                    options.splitting(),
                    legs.get(run.unit().run()),
                    span -> take(new Piece(run, span)),
                    options.copy().progress(line -> {}).journal(workload.model()));
            receiver.accept(run, List.of(join(run.unit(), journal)));
            waiting.removeIf(piece -> piece.run() == run);
            cleared.keySet().removeIf(unit -> unit.run() == run.unit().run());
        }
    }

    private Run join(WorkUnit unit, SpanJournal journal) throws BadInputException {
        try (Workers workers = new Workers(options.threads())) {
            return journal.complete(
                    workload.make(unit, journal, workers, options.progress()).get(0));
        } catch (SpanJournal.Broken e) {
            return journal.failed();
        } catch (CompletionException e) {
            if (e.getCause() instanceof BadInputException bad) {
                throw bad;
            }
            throw e;
        }
    }

    /** Spans are taken in the order in which they wait. */
    private Run take(Piece piece) {
        if (!cleared.containsKey(piece.unit())) {
            clearMore();
        }
        return cleared.remove(piece.unit());
    }

    private void clearMore() {
        long most = options.master().isPresent() ? Long.MAX_VALUE : (long) AHEAD * options.threads();
        List<Piece> batch = new ArrayList<>();
        while (!waiting.isEmpty() && batch.size() + cleared.size() < most) {
            Piece piece = waiting.remove();
            if (options.isFresh() || !resume(piece)) {
                batch.add(piece);
            }
        }
        try {
            List<List<Run>> made = batch.isEmpty()
                    ? List.of()
                    : executor.make(batch.stream().map(Piece::unit).toList());
            for (int k = 0; k < batch.size(); k++) {
                Piece piece = batch.get(k);
                Run span = made.get(k).get(0);
                stored.ifPresent(
                        store -> store.keepSpan(piece.key(), span, piece.run().limit()));
                cleared.put(piece.unit(), span);
            }
        } catch (BadInputException e) {
            throw new CompletionException(e);
        }
    }

    private boolean resume(Piece piece) {
        Optional<Run> span = stored.flatMap(store -> store.find(piece.key()))
                .map(found -> found.runs().get(0));
        span.ifPresent(run -> {
            options.progress().accept("Reusing " + workload.name(piece.unit()) + ": it was cleared before");
            cleared.put(piece.unit(), run);
        });
        return span.isPresent();
    }
}

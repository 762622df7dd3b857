package org.gridclear.api;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import org.gridclear.engine.Journal;
import org.gridclear.engine.Leg;
import org.gridclear.engine.Splitting;
import org.gridclear.model.market.Cycle;
import org.gridclear.model.market.Figure;
import org.gridclear.model.market.MarketFactory;
import org.gridclear.model.market.Run;
import org.gridclear.model.market.Split;

/** Hands the engine the cycles of a run's spans, to be audited and added up, and passes them on to be kept. */
final class SpanJournal implements Journal {
    /** A span has no solution, which ends its run. */
    static final class Broken extends RuntimeException {
        private static final long serialVersionUID = 1L;

        Broken() {
            super(null, null, false, false);
        }
    }

    private final Splitting splitting;
    private final List<Leg> legs;
    private final IntFunction<Run> spans;
    private final Journal keeper;
    private final List<Figure> seconds = new ArrayList<>();
    private final List<String> notes = new ArrayList<>();
    private Run joined = MarketFactory.eINSTANCE.createRun();
    private List<Cycle> cycles = List.of();
    private List<Cycle> warmUp = List.of();
    private int taken;
    private long waited;

    /** @param spans gives each by its number from 1, once and in order */
    SpanJournal(Splitting splitting, List<Leg> legs, IntFunction<Run> spans, Journal keeper) {
        this.splitting = splitting;
        this.legs = legs;
        this.spans = spans;
        this.keeper = keeper;
    }

    @Override
    public void begin(Run run, int count) {
        Split split = MarketFactory.eINSTANCE.createSplit();
        split.setSpanDays(splitting.spanDays());
        split.setOverlapDays(splitting.overlapDays());
        run.setSplit(split);
        joined = run;
        keeper.begin(run, count);
    }

    @Override
    public Cycle resume(Run run, int number) {
        if (taken == 0 || number > legs.get(taken - 1).last()) {
            takeNext();
        }
        Leg leg = legs.get(taken - 1);
        warmUp = number == leg.first() ? cycles.subList(0, leg.first() - leg.from()) : List.of();
        return cycles.get(number - leg.from());
    }

    @Override
    public List<Cycle> warmUp() {
        return warmUp;
    }

    @Override
    public void keep(Run run, Cycle cycle, boolean fresh) {
        keeper.keep(run, cycle, true);
    }

    @Override
    public void tried(int done, int count) {
        keeper.tried(done, count);
    }

    private void takeNext() {
        long start = System.nanoTime();
        Run span = spans.apply(++taken);
        waited += System.nanoTime() - start;
        seconds.addAll(span.getSeconds());
        if (span.getMessage() != null) {
            end(span);
        }
        notes.addAll(span.getNotes());
        cycles = List.copyOf(span.getCycles());
        span.getCycles().clear();
    }

    private void end(Run span) {
        Leg leg = legs.get(taken - 1);
        joined.setStatus(span.getStatus());
        joined.setMessage(span.getMessage());
        joined.getCycles().clear();
        joined.getExplanations().addAll(List.copyOf(span.getExplanations()));
        joined.getNotes().clear();
        joined.getNotes().addAll(span.getNotes());
        joined.getNotes()
                .add("it was split, and this is in "
                        + (leg.from() + span.getCycleCount() < leg.first() ? "the warm-up of " : "") + "span " + taken
                        + " of " + legs.size()
                        + (leg.from() == 1
                                ? ""
                                : ", which has a state of its own; the unsplit run may have a solution"));
        throw new Broken();
    }

    /** The run that the engine gave, with the notes of its spans, and their seconds in place of the wait for them. */
    Run complete(Run run) {
        notes.stream()
                .distinct()
                .filter(note -> !run.getNotes().contains(note))
                .toList()
                .forEach(run.getNotes()::add);
        Seconds.add(run, "total", -waited / 1e9);
        seconds.forEach(figure -> Seconds.add(run, figure.getName(), figure.getValue()));
        return run;
    }

    /** The run as far as it came before {@link Broken}. */
    Run failed() {
        Seconds.add(joined, "total", 0);
        seconds.forEach(figure -> Seconds.add(joined, figure.getName(), figure.getValue()));
        return joined;
    }
}

package org.gridclear.engine;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.gridclear.audit.Auditor;
import org.gridclear.generator.view.State;
import org.gridclear.model.market.Cycle;
import org.gridclear.model.market.Question;
import org.gridclear.model.market.Run;
import org.gridclear.model.market.Seam;
import org.gridclear.model.market.Status;
import org.gridclear.model.market.Verdict;
import org.gridclear.model.time.Period;
import org.gridclear.program.Program;

/** One run, cycle after cycle. All that a cycle takes from the past is read from the results of the one before. */
final class Simulation {
    private static final int MOST_OBJECTIONS = 20;

    private final Setup setup;
    private final Clearer clearer;
    private final Workers workers;
    private final ScenarioSupply scenarios;
    private final Stopwatch auditing;
    private final Stopwatch explaining = new Stopwatch();
    private List<State> states;

    Simulation(Setup setup, Clearer clearer, Workers workers) {
        this.setup = setup;
        this.clearer = clearer;
        this.workers = workers;
        auditing = clearer.phases().auditing();
        scenarios = new ScenarioSupply(setup);
        states = statesAt(1);
    }

    /** What the run or a span starts from. A span that starts later than the run knows no unit's past. */
    private List<State> statesAt(int cycle) {
        State initial = State.initial(setup.grids().first(), setup.job().values());
        return Collections.nCopies(setup.courses().size(), cycle == 1 ? initial : initial.withoutPast());
    }

    Stopwatch explaining() {
        return explaining;
    }

    /** Throws {@link NoSolution} at the first clearing that has none. */
    void run(Run run, Journal journal, Appraisal appraisal, Scrutiny scrutiny) {
        Totals totals = new Totals(setup);
        Auditor auditor = auditing.time(() -> new Auditor(run, setup.job().values()));
        List<String> objections = new ArrayList<>();
        boolean resuming = true;
        Optional<MadeSet> made = scenarios.made(setup.cycle(1));
        Commentary commentary = commentary(scrutiny);
        clearer.keepEvidence(commentary.needsEvidence());
        journal.begin(run, setup.cycleCount());
        CyclesAhead<List<List<List<Cleared>>>> ahead = ahead(setup.cycleCount());
        for (int number = 1; number <= setup.cycleCount(); number++) {
            Cycle saved = resuming ? journal.resume(run, number) : null;
            resuming = saved != null;
            if (saved != null && !journal.warmUp().isEmpty()) {
                note(cross(run, journal.warmUp(), saved, auditor), objections);
            }
            Stretch stretch = appraisal.startsAt(number) ? stretch(number, auditor) : null;
            List<Cleared> fixed = stretch == null
                    ? List.of()
                    : FixedDecisions.seeing(stretch.scenarios(), stretch, clearer)
                            .clearings();
            Cycle cycle = saved == null ? clear(number, fixed, ahead, commentary) : resume(saved, commentary);
            if (stretch != null) {
                appraisal.add(stretch, fixed);
            }
            note(auditing.time(() -> auditor.check(cycle)), objections);
            clearer.phases().settling().run(() -> totals.add(cycle, states));
            states = Cycles.statesAfter(setup, cycle, states);
            run.setGap(Math.max(run.getGap(), cycle.getGap()));
            run.setStatus(cycle.isStopped() ? Status.FEASIBLE : run.getStatus());
            run.setCycleCount(number);
            journal.keep(run, cycle, !resuming);
            setup.grids().forget();
        }
        if (run.getSplit() != null) {
            run.getNotes().addAll(0, Seams.notes(run.getSplit()));
        }
        totals.writeTo(run);
        made.ifPresent(first -> SetRecord.writeMaking(first, run));
        List<String> toOutcomes = appraisal.writeTo(run);
        objections.addAll(auditing.time(auditor::finish));
        objections.addAll(toOutcomes);
        run.getObjections().addAll(objections);
        run.setAudit(objections.isEmpty() ? Verdict.PASSED : Verdict.FAILED);
        if (objections.isEmpty()) {
            explaining.run(() -> commentary.writeTo(run));
        }
    }

    private Commentary commentary(Scrutiny scrutiny) {
        return new Commentary(
                setup, scenarios.in(setup.cycle(1)).outlook().listed().size(), scrutiny);
    }

    private static void note(List<String> more, List<String> objections) {
        more.stream()
                .limit(Math.max(0, MOST_OBJECTIONS + 1 - objections.size()))
                .forEach(objections::add);
    }

    /** Goes over to the state that a span's warm-up reached, and returns the objections to that warm-up and the seam. */
    private List<String> cross(Run run, List<Cycle> warmUp, Cycle first, Auditor auditor) {
        int from = warmUp.get(0).getNumber();
        Auditor warm = auditing.time(() -> auditor.from(from));
        List<String> objections = new ArrayList<>();
        List<State> reached = statesAt(from);
        for (Cycle cycle : warmUp) {
            auditing.time(() -> warm.check(cycle)).forEach(objection -> objections.add("warm-up, " + objection));
            reached = Cycles.statesAfter(setup, cycle, reached);
            run.setStatus(cycle.isStopped() ? Status.FEASIBLE : run.getStatus());
        }
        Seam seam = Seams.before(first.getNumber(), states, reached);
        seam.getBreaches().addAll(auditing.time(() -> auditor.preview(first)));
        run.getSplit().getSeams().add(seam);
        objections.addAll(auditing.time(() -> auditor.cross(seam, warm)));
        states = reached;
        return objections;
    }

    /**
     * Adds the cycles of a span to a run, its warm-up first. They are audited when the spans are joined. Throws {@link
     * NoSolution} at the first clearing that has none.
     */
    void clear(Run run, Leg leg, Scrutiny.Ranges ranges) {
        Commentary commentary = commentary(new Scrutiny(ranges, false));
        clearer.keepEvidence(commentary.needsEvidence());
        states = statesAt(leg.from());
        CyclesAhead<List<List<List<Cleared>>>> ahead = ahead(leg.last());
        for (int number = leg.from(); number <= leg.last(); number++) {
            Cycle cycle = number < leg.first()
                    ? settle(number, clearings(number, states, List.of()))
                    : clear(number, List.of(), ahead, commentary);
            states = Cycles.statesAfter(setup, cycle, states);
            run.getCycles().add(cycle);
            run.setCycleCount(run.getCycles().size());
            setup.grids().forget();
        }
        commentary.writeTo(run);
        run.getExplanations().clear();
    }

    /**
     * Goes through the cycles up to that of a spot, and answers a question about it if they pass their audit. The
     * journal may know those before it. Of a split run it goes through the spot's span alone. Throws {@link NoSolution} at the first clearing that has none.
     */
    void answer(Run run, Journal journal, Question question, Spot spot) {
        int last = 1
                + (int) ((spot.time() - setup.span().start())
                        / setup.timings().get(0).every());
        Leg leg = journal.splitting()
                .map(split -> split.around(last, setup.timings().get(0).every(), setup.cycleCount()))
                .orElse(new Leg(1, 1, last));
        Auditor auditor = new Auditor(run, setup.job().values()).from(leg.from());
        states = statesAt(leg.from());
        journal.begin(run, last);
        for (int number = leg.from(); number <= last; number++) {
            Cycle saved = number < leg.first() ? null : journal.resume(run, number);
            clearer.keepEvidence(number == last);
            List<List<List<Cleared>>> clearings =
                    saved == null || number == last ? clearings(number, states, List.of()) : List.of();
            Cycle cycle = saved == null || number == last ? settle(number, clearings) : saved;
            run.getObjections().addAll(auditor.check(cycle));
            run.setAudit(run.getObjections().isEmpty() ? Verdict.PASSED : Verdict.FAILED);
            if (run.getAudit() == Verdict.FAILED) {
                return;
            }
            if (number >= leg.first()) {
                journal.keep(run, cycle, cycle != saved);
            }
            if (number == last) {
                CycleEvidence evidence = new CycleEvidence(setup, clearings, clearer.solver());
                run.getExplanations().add(question == Question.PRICE ? evidence.price(spot) : evidence.output(spot));
            }
            states = Cycles.statesAfter(setup, cycle, states);
            setup.grids().forget();
        }
    }

    /** Hands over the programs of the first cycle. */
    void generate(Consumer<Program> receiver) {
        Period first = setup.cycle(1);
        Setup current = scenarios.in(first);
        try (Workers inOrder = new Workers(1)) {
            new CycleClearing(current, clearer, first, current.outlook().listed(), receiver)
                    .clear(states, List.of(), inOrder);
        }
    }

    private List<List<List<Cleared>>> clearings(int number, List<State> from, List<Cleared> fixed) {
        Period period = setup.cycle(number);
        Setup current = scenarios.in(period);
        return new CycleClearing(current, clearer, period, current.outlook().listed(), null)
                .clear(from, fixed, workers);
    }

    private Cycle settle(int number, List<List<List<Cleared>>> clearings) {
        Period period = setup.cycle(number);
        return clearer.phases()
                .settling()
                .time(() -> Cycles.settle(scenarios.in(period), number, scenarios.forecasts(period), clearings));
    }

    private CyclesAhead<List<List<List<Cleared>>>> ahead(int last) {
        return new CyclesAhead<>(workers, scenarios.leavesCyclesIndependent(), last);
    }

    private Cycle clear(
            int number, List<Cleared> fixed, CyclesAhead<List<List<List<Cleared>>>> ahead, Commentary commentary) {
        List<List<List<Cleared>>> clearings = fixed.isEmpty()
                ? ahead.get(number, each -> clearings(each, states, fixed))
                : clearings(number, states, fixed);
        Cycle cycle = settle(number, clearings);
        if (commentary.needsEvidence()) {
            CycleEvidence evidence = new CycleEvidence(setup, clearings, clearer.solver());
            if (commentary.wantsRanges()) {
                explaining.run(() -> commentary.addRanges(cycle, evidence, workers));
            }
            commentary.add(cycle, () -> evidence);
        }
        return cycle;
    }

    /** A saved cycle is cleared again only if something in it is to be explained. */
    private Cycle resume(Cycle saved, Commentary commentary) {
        List<State> from = states;
        commentary.add(
                saved, () -> new CycleEvidence(setup, clearings(saved.getNumber(), from, List.of()), clearer.solver()));
        return saved;
    }

    /** The stretch that a cycle starts, to be appraised. */
    private Stretch stretch(int number, Auditor auditor) {
        Period period = setup.cycle(number);
        return new Stretch(scenarios.in(period), number, states.get(0), auditor, scenarios.forecasts(period));
    }
}

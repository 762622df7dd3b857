package org.gridclear.api;

import java.util.List;
import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;
import org.gridclear.api.remote.Numbering;
import org.gridclear.api.remote.OutcomeBoard;
import org.gridclear.api.remote.Question;
import org.gridclear.api.remote.Question.Answer;
import org.gridclear.api.remote.Question.Letter;
import org.gridclear.api.remote.Question.Verdict;
import org.gridclear.engine.Journal;
import org.gridclear.model.market.Cycle;
import org.gridclear.model.market.MarketFactory;
import org.gridclear.model.market.Run;

/**
 * The driver's side of one unit that a cluster is making. It keeps the unit's journal, so cycles are saved here as they
 * finish, and an attempt that takes the place of a lost one resumes from them. Safe for use by several threads.
 */
final class Desk {
    private final Workload workload;
    private final WorkUnit unit;
    private final Numbering numbering;
    private final RunOptions options;
    private final Runnable heading;
    private final OutcomeBoard board = new OutcomeBoard();
    private final Journal journal;

    /** Stands for the run that is being made elsewhere. */
    private Run run = MarketFactory.eINSTANCE.createRun();

    private int attempts;
    private int cyclesDone;
    private Optional<RuntimeException> failure = Optional.empty();

    /** @param place which of the units of the headings it is */
    Desk(Workload workload, WorkUnit unit, Numbering numbering, Headings headings, int place) {
        this.workload = workload;
        this.unit = unit;
        this.numbering = numbering;
        options = workload.options().copy().progress(line -> headings.report(place, line));
        heading = () -> headings.start(place);
        journal = options.journal(workload.model());
    }

    synchronized Answer answer(Letter letter) {
        if (failure.isPresent()) {
            return Answer.of(Verdict.STOP);
        }
        try {
            if (letter.question() instanceof Question.Start) {
                return start();
            } else if (letter.attempt() == Letter.ASSISTANT) {
                return assist(letter.question());
            }
            return letter.attempt() == attempts ? serve(letter.question()) : Answer.of(Verdict.STOP);
        } catch (RuntimeException e) {
            failure = Optional.of(e);
            return Answer.of(Verdict.STOP);
        }
    }

    private Answer start() {
        heading.run();
        if (++attempts > 1) {
            options.progress().accept("  A worker was lost, and another takes over");
        }
        return new Answer(Verdict.YES, attempts, "", new byte[0]);
    }

    private Answer serve(Question question) {
        if (question instanceof Question.Begin begin) {
            run = numbering.unpack(begin.run(), Run.class).get(0);
            journal.begin(run, begin.cycles());
            return new Answer(options.savesCycles() ? Verdict.YES : Verdict.NO, 0, run.getKey(), new byte[0]);
        } else if (question instanceof Question.Resume resume) {
            @Nullable Cycle saved = journal.resume(run, resume.number());
            return saved == null ? Answer.of(false) : Answer.with(numbering.pack(List.of(saved)));
        } else if (question instanceof Question.Keep keep) {
            return Answer.of(keep(keep.cycles()));
        } else if (question instanceof Question.Collect collect) {
            return board.collect(collect.share());
        } else if (question instanceof Question.Tried tried) {
            journal.tried(tried.done(), tried.count());
        } else if (question instanceof Question.Say say) {
            options.progress().accept(say.line());
        }
        return Answer.of(true);
    }

    private boolean keep(List<Question.Done> cycles) {
        boolean held = false;
        for (Question.Done done : cycles) {
            Cycle cycle = numbering.unpack(done.cycle(), Cycle.class).get(0);
            journal.keep(run, cycle, done.fresh());
            held = run.getCycles().remove(cycle);
            cyclesDone++;
        }
        return held;
    }

    /** An assistant saves nothing and reports nothing. */
    private Answer assist(Question question) {
        if (question instanceof Question.Claim claim) {
            return Answer.of(board.claim(claim.share()));
        } else if (question instanceof Question.Deliver deliver) {
            board.deliver(deliver.share(), deliver.trials());
        }
        return Answer.of(false);
    }

    /** An assistant starts from the first cycle, and would hardly catch up with a run that is past it. */
    synchronized boolean wantsAssistants() {
        return attempts > 0 && cyclesDone == 0 && workload.triesOutcomes(unit);
    }

    synchronized void setAssistants(int count) {
        board.setAssistants(count);
    }

    /** The unit is made. */
    synchronized void finish() {
        if (board.collected() > 0) {
            options.progress().accept("  Other workers tried " + board.collected() + " of the outcomes");
        }
    }

    /** What went wrong on this side, such as a full disk. */
    synchronized Optional<RuntimeException> failure() {
        return failure;
    }
}

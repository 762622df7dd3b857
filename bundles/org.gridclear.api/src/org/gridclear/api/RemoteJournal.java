package org.gridclear.api;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.eclipse.jdt.annotation.Nullable;
import org.gridclear.api.remote.Envelope;
import org.gridclear.api.remote.Numbering;
import org.gridclear.api.remote.Question;
import org.gridclear.api.remote.Question.Answer;
import org.gridclear.api.remote.Question.Letter;
import org.gridclear.api.remote.Question.Verdict;
import org.gridclear.engine.SharingJournal;
import org.gridclear.model.market.Cycle;
import org.gridclear.model.market.MarketFactory;
import org.gridclear.model.market.Run;

/**
 * The journal of a task in a cluster, which leaves all to the {@link Desk} in the driver. It throws {@link
 * CancellationException} once the task is no longer wanted.
 */
final class RemoteJournal implements SharingJournal {
    private static final long PAUSE_NANOSECONDS = 5_000_000;

    /** Quick cycles are sent together, since a message takes longer than they do. No more work than this is lost. */
    private static final long GATHERING_NANOSECONDS = 200_000_000;

    private final RemoteTask task;
    private final UnaryOperator<byte[]> desk;
    private final Numbering numbering;
    private final List<Question.Done> unsent = new ArrayList<>();
    private int attempt = Letter.ASSISTANT;
    private long sent;
    private boolean saved;
    private boolean held;

    /** How long the latest batch of outcomes took here. */
    private long batchNanoseconds;

    RemoteJournal(RemoteTask task, UnaryOperator<byte[]> desk, Numbering numbering) {
        this.task = task;
        this.desk = desk;
        this.numbering = numbering;
        if (!task.assists()) {
            attempt = ask(new Question.Start()).number();
        }
    }

    private Answer ask(Question question) {
        Answer answer =
                Envelope.open(desk.apply(Envelope.seal(new Letter(task.place(), attempt, question))), Answer.class);
        if (answer.verdict() == Verdict.STOP) {
            throw new CancellationException("the driver no longer wants this attempt");
        }
        return answer;
    }

    void say(String line) {
        ask(new Question.Say(line));
    }

    @Override
    public void begin(Run run, int cycles) {
        flush();
        Answer answer = ask(new Question.Begin(numbering.pack(List.of(run)), cycles));
        run.setKey(answer.text());
        saved = answer.isYes();
    }

    @Override
    public @Nullable Cycle resume(Run run, int number) {
        Answer answer = ask(new Question.Resume(number));
        return answer.isYes() ? numbering.unpack(answer.content(), Cycle.class).get(0) : null;
    }

    @Override
    public void keep(Run run, Cycle cycle, boolean fresh) {
        unsent.add(new Question.Done(numbering.pack(List.of(saved ? cycle : outline(cycle))), fresh));
        if (cycle.getNumber() == 1 || System.nanoTime() - sent >= GATHERING_NANOSECONDS) {
            flush();
        }
        if (held) {
            run.getCycles().add(cycle);
        }
    }

    /** Sends the cycles that the driver does not have yet. */
    void flush() {
        if (!unsent.isEmpty()) {
            held = ask(new Question.Keep(new ArrayList<>(unsent))).isYes();
            unsent.clear();
            sent = System.nanoTime();
        }
    }

    /** All that a report of progress needs. */
    private static Cycle outline(Cycle cycle) {
        Cycle outline = MarketFactory.eINSTANCE.createCycle();
        outline.setNumber(cycle.getNumber());
        outline.setOffset(cycle.getOffset());
        outline.setMinutes(cycle.getMinutes());
        return outline;
    }

    @Override
    public void tried(int done, int count) {
        ask(new Question.Tried(done, count));
    }

    @Override
    public Optional<List<Run>> share(Share share, Supplier<List<Run>> work) {
        if (!task.assists()) {
            return Optional.of(collect(share, work));
        }
        if (ask(new Question.Claim(share)).isYes()) {
            ask(new Question.Deliver(share, numbering.pack(work.get())));
        }
        return Optional.empty();
    }

    /** An assistant may be lost, so the wait for it is no longer than the work would be. */
    private List<Run> collect(Share share, Supplier<List<Run>> work) {
        long start = System.nanoTime();
        Answer answer = ask(new Question.Collect(share));
        while (answer.verdict() == Verdict.WAIT && System.nanoTime() - start < batchNanoseconds) {
            LockSupport.parkNanos(Math.max(PAUSE_NANOSECONDS, batchNanoseconds / 50));
            answer = ask(new Question.Collect(share));
        }
        if (answer.isYes()) {
            return numbering.unpack(answer.content(), Run.class);
        }
        start = System.nanoTime();
        List<Run> trials = work.get();
        batchNanoseconds = System.nanoTime() - start;
        return trials;
    }

    @Override
    public void allTried() {
        if (task.assists()) {
            throw new CancellationException("there is nothing left to assist in");
        }
    }
}

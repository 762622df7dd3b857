package org.gridclear.api.remote;

import java.io.Serializable;
import java.util.List;
import org.gridclear.engine.SharingJournal.Share;

/** What a task asks of the driver while it runs. Runs and cycles are packed by the model's {@link Numbering}. */
public sealed interface Question extends Serializable {
    /**
     * A question and who asks it.
     *
     * @param unit its place among the units that are being made
     * @param attempt as {@link Start} was answered, or {@link #ASSISTANT}
     */
    record Letter(int unit, int attempt, Question question) implements Serializable {
        /** The attempt of a task that only tries outcomes for the one that makes the unit. */
        public static final int ASSISTANT = -1;
    }

    /** A verdict, and what comes with it. */
    record Answer(Verdict verdict, int number, String text, byte[] content) implements Serializable {
        public static Answer of(Verdict verdict) {
            return new Answer(verdict, 0, "", new byte[0]);
        }

        public static Answer of(boolean yes) {
            return of(yes ? Verdict.YES : Verdict.NO);
        }

        public static Answer with(byte[] content) {
            return new Answer(Verdict.YES, 0, "", content);
        }

        public boolean isYes() {
            return verdict == Verdict.YES;
        }
    }

    /** The gist of an answer. */
    enum Verdict {
        YES,
        NO,
        /** Ask again soon. */
        WAIT,
        /** The task's work is no longer wanted. */
        STOP
    }

    /** An attempt starts, which ends any earlier one. The answer has its number. */
    record Start() implements Question {}

    /** A line of progress. */
    record Say(String line) implements Question {}

    /** A run starts. The answer has its key, and is yes if the driver saves its cycles. */
    record Begin(byte[] run, int cycles) implements Question {}

    /** The answer is yes and has the cycle if an earlier attempt saved it. */
    record Resume(int number) implements Question {}

    /** Some cycles are done. The answer is yes if the run is to hold its cycles. */
    record Keep(List<Done> cycles) implements Question {}

    /** A cycle, which is fresh unless it was resumed. */
    record Done(byte[] cycle, boolean fresh) implements Serializable {}

    /** So many outcomes have been tried. */
    record Tried(int done, int count) implements Question {}

    /** The maker has come to a batch. The answer is yes and has the trials if an assistant made them. */
    record Collect(Share share) implements Question {}

    /** An assistant has come to a batch. The answer is yes if it is to make the trials. */
    record Claim(Share share) implements Question {}

    /** An assistant has made a batch. */
    record Deliver(Share share, byte[] trials) implements Question {}
}

package org.gridclear.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;

/** A case, timed beside its rival. Short ones take turns a few times, and the fastest of each counts. */
record Race(Case subject, Trial own, Optional<Trial> rival) {
    private static final int MOST_TURNS = 3;
    private static final double ENOUGH_SECONDS = 8;

    /** Throws if an answer is missing or does not agree with the rival's. */
    static Race of(Case subject, Launcher launcher, Path scratch) throws IOException, InterruptedException, Failure {
        long start = System.nanoTime();
        Race best = turn(subject, launcher, scratch);
        for (int turn = 1; turn < MOST_TURNS && System.nanoTime() - start < ENOUGH_SECONDS * 1e9; turn++) {
            Race next = turn(subject, launcher, scratch);
            best = new Race(
                    subject, best.own.faster(next.own), best.rival.flatMap(slow -> next.rival.map(slow::faster)));
        }
        return best;
    }

    private static Race turn(Case subject, Launcher launcher, Path scratch)
            throws IOException, InterruptedException, Failure {
        Trial own = trial(subject, subject.command(), launcher, scratch);
        if (own.usage().foundNothing()) {
            throw new Failure("no solution within the time limit");
        }
        if (subject.rival().isEmpty()) {
            return new Race(subject, own, Optional.empty());
        }
        Case.Rival rival = subject.rival().get();
        Trial slow = trial(subject, rival.command(), launcher, scratch);
        if (slow.answer().isPresent()) {
            rival.agreement().check(own.answer().orElseThrow(), slow.answer().get());
        }
        return new Race(subject, own, Optional.of(slow));
    }

    /** Each run gets a new folder, since it would take unchanged results from an old one. */
    private static Trial trial(Case subject, Command command, Launcher launcher, Path scratch)
            throws IOException, InterruptedException, Failure {
        if (!subject.saves()) {
            return new Trial(launcher.measure(command), Optional.empty());
        }
        Path out = Files.createTempDirectory(scratch, "run").resolve("results");
        Usage usage = launcher.measure(command.with("--out", out));
        return new Trial(usage, usage.foundNothing() ? Optional.empty() : Optional.of(Answer.in(out)));
    }
}

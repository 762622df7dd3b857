package org.gridclear.api;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.jdt.annotation.Nullable;
import org.gridclear.engine.Journal;
import org.gridclear.model.market.Cycle;
import org.gridclear.model.market.Run;
import org.gridclear.model.quantity.Decimals;
import org.gridclear.model.results.CycleFolder;

/** Keeps the cycles of each run where the options say, and tells how far the run has come. */
final class RunJournal implements Journal {
    private static final long QUIET_NANOSECONDS = 2_000_000_000L;

    private final String inputs;
    private final Optional<CycleFolder> folder;
    private final boolean holds;
    private final Consumer<String> progress;
    private boolean resumes = true;
    private int cycles;
    private int solved;
    private long since;
    private long reported;

    /**
     * Runs with the same inputs, study, design and parameters resume each other.
     *
     * @param holds whether a run of several cycles holds them in memory, if there is no folder
     */
    RunJournal(String inputs, Optional<CycleFolder> folder, boolean holds, Consumer<String> progress) {
        this.inputs = inputs;
        this.folder = folder;
        this.holds = holds;
        this.progress = progress;
    }

    /** Has it ignore the cycles of earlier attempts. */
    RunJournal withoutResuming() {
        resumes = false;
        return this;
    }

    @Override
    public void begin(Run run, int count) {
        List<String> parts = new ArrayList<>(
                List.of(inputs, run.getStudy().getName(), run.getMarket().getName(), run.getSolver()));
        run.getParameters().forEach(figure -> parts.add(figure.getName() + "=" + figure.getValue()));
        run.setKey(Digest.of(parts).substring(0, 20));
        cycles = count;
        solved = 0;
        since = System.nanoTime();
        reported = since;
    }

    @Override
    public @Nullable Cycle resume(Run run, int number) {
        Cycle saved = resumes && cycles > 1 && folder.isPresent() ? folder.get().resume(run, number) : null;
        if (saved == null && number > 1) {
            progress.accept("  Resuming after cycle " + (number - 1) + " of " + cycles);
            since = System.nanoTime();
        }
        return saved;
    }

    @Override
    public void keep(Run run, Cycle cycle, boolean fresh) {
        if (cycles == 1 || holds && folder.isEmpty()) {
            run.getCycles().add(cycle);
        } else if (fresh && folder.isPresent()) {
            try {
                folder.get().save(run, cycle);
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
        solved += fresh ? 1 : 0;
        long now = System.nanoTime();
        if (fresh && cycle.getNumber() < cycles && now - reported >= QUIET_NANOSECONDS) {
            reported = now;
            progress.accept("  " + (cycle.getMinutes() == 1440 ? "Day " : "Cycle ") + cycle.getNumber() + " of "
                    + cycles + ", about " + duration((now - since) / 1e9 / solved * (cycles - cycle.getNumber()))
                    + " left");
        }
    }

    @Override
    public void tried(int done, int count) {
        long now = System.nanoTime();
        if (done < count && now - reported >= QUIET_NANOSECONDS) {
            reported = now;
            progress.accept("  Outcome " + done + " of " + count);
        }
    }

    static String duration(double seconds) {
        if (seconds < 90) {
            return Math.max(1, Math.round(seconds)) + " s";
        }
        return seconds < 5400 ? Math.round(seconds / 60) + " min" : Decimals.rounded(seconds / 3600, 1) + " h";
    }
}

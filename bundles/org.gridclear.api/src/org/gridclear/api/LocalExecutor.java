package org.gridclear.api;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletionException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import org.gridclear.engine.Workers;
import org.gridclear.model.market.Run;
import org.gridclear.model.source.BadInputException;

/** Makes units side by side on this machine. A thread that finds no unit left helps within those under way. */
final class LocalExecutor implements UnitExecutor {
    private final Workload workload;

    LocalExecutor(Workload workload) {
        this.workload = workload;
    }

    @Override
    public List<List<Run>> make(List<WorkUnit> units) throws BadInputException {
        int threads = workload.options().threads();
        boolean together = threads > 1 && units.size() > 1;
        if (together) {
            SharedModel.prepare(workload.model().root());
        }
        try (Workers workers = new Workers(threads)) {
            Round round = new Round(units, workers, together);
            List<Optional<List<Run>>> made = workers.map(units.size(), round::make);
            List<List<Run>> runs = new ArrayList<>();
            for (int k = 0; k < units.size(); k++) {
                runs.add(made.get(k).isPresent() ? made.get(k).get() : again(units.get(k), workers));
            }
            return runs;
        } catch (CompletionException e) {
            if (e.getCause() instanceof BadInputException bad) {
                throw bad;
            }
            throw e;
        }
    }

    private List<Run> again(WorkUnit unit, Workers workers) throws BadInputException {
        Consumer<String> progress = workload.options().progress();
        progress.accept(workload.heading(unit) + " by itself, since memory is short");
        return workload.make(unit, workload.options().journal(workload.model()), workers, progress);
    }

    /** One pass over the units. */
    private final class Round {
        private final List<WorkUnit> units;
        private final Workers workers;
        private final boolean together;
        private final Headings headings;
        private final AtomicInteger firstFailed = new AtomicInteger(Integer.MAX_VALUE);
        private volatile boolean shortOfMemory;

        Round(List<WorkUnit> units, Workers workers, boolean together) {
            this.units = units;
            this.workers = workers;
            this.together = together;
            headings = new Headings(workload, units, together);
        }

        /** Empty if it has to wait until no other unit takes up memory. */
        Optional<List<Run>> make(int k) {
            if (shortOfMemory) {
                return Optional.empty();
            }
            headings.start(k);
            Consumer<String> progress = line -> report(k, line);
            WorkUnit unit = units.get(k);
            try {
                RunOptions own = workload.options().copy().progress(progress);
                return Optional.of(workload.make(unit, own.journal(workload.model()), workers, progress));
            } catch (OutOfMemoryError e) {
                if (!together) {
                    throw e;
                }
                shortOfMemory = true;
                return Optional.empty();
            } catch (BadInputException e) {
                firstFailed.accumulateAndGet(k, Math::min);
                throw new CompletionException(e);
            } catch (RuntimeException e) {
                firstFailed.accumulateAndGet(k, Math::min);
                throw e;
            }
        }

        /** A long unit reports often, which is when it learns that an earlier one has made its work pointless. */
        private void report(int k, String line) {
            if (firstFailed.get() < k) {
                throw new CancellationException();
            }
            headings.report(k, line);
        }
    }
}

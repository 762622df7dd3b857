package org.gridclear.report;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import org.gridclear.model.source.BadInputException;

/** Writes two files at once, on two threads. Neither may change the results. */
final class SideBySide {
    /** What is to be written. */
    interface Work<E extends Exception> {
        void run() throws IOException, E;
    }

    private SideBySide() {}

    /**
     * Returns or throws only when both have ended, even if interrupted, so that nothing goes on in a folder that is being
     * cleared. If both fail, it throws what the first threw.
     */
    static void run(Work<RuntimeException> first, Work<BadInputException> second)
            throws IOException, BadInputException {
        CompletableFuture<?> aside = CompletableFuture.runAsync(
                () -> {
                    try {
                        first.run();
                    } catch (IOException e) {
                        throw new UncheckedIOException(e);
                    }
                },
                task -> thread(task).start());
        try {
            second.run();
        } finally {
            await(aside);
        }
    }

    static Thread thread(Runnable task) {
        Thread thread = new Thread(task, "Gridclear writer");
        thread.setDaemon(true);
        return thread;
    }

    /** Throws what the work threw. */
    static void await(CompletableFuture<?> aside) throws IOException {
        try {
            aside.join();
        } catch (CompletionException e) {
            if (e.getCause() instanceof UncheckedIOException io) {
                throw io.getCause();
            }
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            throw e.getCause() instanceof RuntimeException cause ? cause : e;
        }
    }
}

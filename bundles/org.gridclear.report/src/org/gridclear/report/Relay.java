package org.gridclear.report;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import org.eclipse.jdt.annotation.NonNullByDefault;

/**
 * Has another thread write each block to a slow stream, such as one that compresses, while the caller makes the next.
 * A failure shows at the next call. After {@link #flush} the caller may use the stream itself.
 */
final class Relay extends OutputStream {
    private final OutputStream out;
    private final ExecutorService thread = Executors.newSingleThreadExecutor(SideBySide::thread);
    private CompletableFuture<?> last = CompletableFuture.completedFuture("");

    Relay(OutputStream out) {
        this.out = out;
    }

    @Override
    public void write(int b) throws IOException {
        write(new byte[] {(byte) b});
    }

    @Override
    @NonNullByDefault({})
    public void write(byte[] bytes, int offset, int length) throws IOException {
        byte[] block = Arrays.copyOfRange(bytes, offset, offset + length);
        flush();
        last = CompletableFuture.runAsync(
                () -> {
                    try {
                        out.write(block);
                    } catch (IOException e) {
                        throw new UncheckedIOException(e);
                    }
                },
                thread);
    }

    /** Waits until the stream has taken all. */
    @Override
    public void flush() throws IOException {
        CompletableFuture<?> awaited = last;
        last = CompletableFuture.completedFuture("");
        SideBySide.await(awaited);
    }

    @Override
    public void close() throws IOException {
        try (out) {
            flush();
        } finally {
            thread.shutdown();
        }
    }
}

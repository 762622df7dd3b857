package org.gridclear.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import org.junit.jupiter.api.Test;

/** What another thread writes is whole, or its failure reaches the caller. */
class SideBySideTest {
    @Test
    void aFailureOnTheOtherThreadIsThrownAsItIs() {
        IOException full = new IOException("No space left on device");
        assertThatThrownBy(() -> SideBySide.run(
                        () -> {
                            throw full;
                        },
                        () -> {}))
                .isSameAs(full);
        OutOfMemoryError memory = new OutOfMemoryError();
        assertThatThrownBy(() -> SideBySide.run(
                        () -> {
                            throw memory;
                        },
                        () -> {
                            throw memory;
                        }))
                .isSameAs(memory);
    }

    @Test
    void aCallerThatFailsStillWaitsForTheOtherThread() {
        CompletableFuture<String> later = new CompletableFuture<>();
        AtomicBoolean ended = new AtomicBoolean();
        assertThatThrownBy(() -> SideBySide.run(
                        () -> {
                            later.join();
                            ended.set(true);
                        },
                        () -> {
                            later.completeOnTimeout("", 100, TimeUnit.MILLISECONDS);
                            throw new IOException("first");
                        }))
                .hasMessage("first");
        assertThat(ended).isTrue();
    }

    @Test
    void aRelayKeepsTheOrderOfBlocksThatTheCallerReuses() throws IOException {
        ByteArrayOutputStream target = new ByteArrayOutputStream();
        byte[] expected = new byte[1000];
        try (Relay relay = new Relay(target)) {
            byte[] block = new byte[2];
            for (int k = 0; k < expected.length; k++) {
                expected[k] = (byte) k;
                block[1] = (byte) k;
                relay.write(block, 1, 1);
            }
        }
        assertThat(target.toByteArray()).isEqualTo(expected);
    }

    @Test
    void theLastBlockOfARelayFailsItsClosing() throws IOException {
        OutputStream closed = OutputStream.nullOutputStream();
        closed.close();
        Relay relay = new Relay(closed);
        relay.write(1);
        assertThatThrownBy(relay::close).isInstanceOf(IOException.class);
    }
}

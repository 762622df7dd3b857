package org.gridclear.engine;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Phaser;
import java.util.concurrent.locks.LockSupport;
import org.junit.jupiter.api.Test;

class StopwatchTest {
    private static final double PAUSE = 0.02;

    private static void pause() {
        long end = System.nanoTime() + (long) (PAUSE * 1e9);
        while (System.nanoTime() < end) {
            LockSupport.parkNanos(end - System.nanoTime());
        }
    }

    @Test
    void anInnerPhaseDoesNotCountForTheOuterOne() {
        Stopwatch whole = new Stopwatch();
        Stopwatch outer = Stopwatch.shared();
        Stopwatch inner = Stopwatch.shared();
        whole.run(() -> outer.run(() -> {
            inner.run(StopwatchTest::pause);
            pause();
        }));
        assertThat(inner.seconds()).isGreaterThanOrEqualTo(PAUSE);
        assertThat(outer.seconds()).isGreaterThanOrEqualTo(PAUSE);
        assertThat(inner.seconds() + outer.seconds()).isLessThanOrEqualTo(whole.seconds());
    }

    @Test
    void threadsShareTheTimeInWhichBothWork() {
        Stopwatch whole = new Stopwatch();
        Stopwatch one = Stopwatch.shared();
        Stopwatch other = Stopwatch.shared();
        Phaser both = new Phaser(2);
        Runnable work = () -> {
            both.arriveAndAwaitAdvance();
            pause();
            both.arriveAndAwaitAdvance();
        };
        whole.run(() -> {
            CompletableFuture<Void> beside = CompletableFuture.runAsync(() -> other.run(work));
            one.run(work);
            beside.join();
        });
        assertThat(one.seconds()).isGreaterThan(0.49 * PAUSE);
        assertThat(other.seconds()).isGreaterThan(0.49 * PAUSE);
        assertThat(one.seconds() + other.seconds()).isLessThanOrEqualTo(whole.seconds());
    }
}

package org.gridclear.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A latch that is never opened ends in the timeout. */
@Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class WorkersTest {
    private static void await(CountDownLatch latch) {
        try {
            latch.await();
        } catch (InterruptedException e) {
            throw new IllegalStateException(e);
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 8})
    void nestedTasksKeepTheirOrderAndTheLimit(int threads) {
        AtomicInteger working = new AtomicInteger();
        AtomicInteger most = new AtomicInteger();
        try (Workers workers = new Workers(threads)) {
            List<List<List<Integer>>> all = workers.map(
                    10,
                    a -> workers.map(
                            10,
                            b -> workers.map(10, c -> {
                                most.accumulateAndGet(working.incrementAndGet(), Math::max);
                                LockSupport.parkNanos(20_000);
                                working.decrementAndGet();
                                return 100 * a + 10 * b + c;
                            })));

            assertThat(all.stream().flatMap(List::stream).flatMap(List::stream))
                    .containsExactlyElementsOf(IntStream.range(0, 1000).boxed().toList());
            assertThat(most.get()).isLessThanOrEqualTo(threads);

            CountDownLatch together = new CountDownLatch(threads);
            assertThat(workers.map(threads, k -> {
                        together.countDown();
                        await(together);
                        return k;
                    }))
                    .as("all threads are there again")
                    .hasSize(threads);
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1})
    void aThreadWithoutATaskJoinsTheTasksOfAnother(int longOne) {
        CountDownLatch begun = new CountDownLatch(1);
        CountDownLatch both = new CountDownLatch(2);
        try (Workers workers = new Workers(2)) {
            List<List<Integer>> results = workers.map(2, outer -> {
                if (outer != longOne) {
                    await(begun);
                    return List.of();
                }
                return workers.map(2, inner -> {
                    begun.countDown();
                    both.countDown();
                    await(both);
                    return inner;
                });
            });

            assertThat(results.get(longOne)).containsExactly(0, 1);
        }
    }

    @Test
    void theFirstFailureInOrderCountsAndNoTaskStartsAfterOne() {
        CountDownLatch second = new CountDownLatch(1);
        AtomicInteger started = new AtomicInteger();
        try (Workers workers = new Workers(2)) {
            assertThatThrownBy(() -> workers.map(50, k -> {
                        started.incrementAndGet();
                        if (k == 0) {
                            await(second);
                            LockSupport.parkNanos(20_000_000);
                            throw new StackOverflowError("first");
                        }
                        second.countDown();
                        throw new IllegalArgumentException("second");
                    }))
                    .isInstanceOf(StackOverflowError.class);
            assertThat(started).hasValue(2);
        }
    }
}

package org.gridclear.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.Phaser;
import java.util.function.IntFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class CyclesAheadTest {
    private final List<Integer> cleared = new CopyOnWriteArrayList<>();

    @Test
    void independentCyclesAreClearedSideBySideAndEachOnce() {
        Phaser both = new Phaser(2);
        try (Workers workers = new Workers(2)) {
            CyclesAhead<Integer> ahead = new CyclesAhead<>(workers, true, 11);
            for (int number = 1; number <= 11; number++) {
                Integer result = ahead.get(number, each -> {
                    if (each <= 2) {
                        both.arriveAndAwaitAdvance();
                    }
                    cleared.add(each);
                    return 10 * each;
                });
                assertThat(result).isEqualTo(10 * number);
            }
        }
        assertThat(cleared).containsExactlyInAnyOrder(1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11);
    }

    @Test
    void aCycleThatDependsOnTheLastWaitsForItsTurn() {
        try (Workers workers = new Workers(2)) {
            new CyclesAhead<Boolean>(workers, false, 11).get(3, cleared::add);
        }
        assertThat(cleared).containsExactly(3);
    }

    @Test
    void aFailureWaitsForItsTurn() {
        IntFunction<Integer> clear = number -> {
            if (number > 1) {
                throw new IllegalStateException("cycle " + number);
            }
            return 7;
        };
        try (Workers workers = new Workers(2)) {
            CyclesAhead<Integer> ahead = new CyclesAhead<>(workers, true, 5);
            assertThat(ahead.get(1, clear)).isEqualTo(7);
            assertThatThrownBy(() -> ahead.get(2, clear)).hasMessage("cycle 2");
        }
    }
}

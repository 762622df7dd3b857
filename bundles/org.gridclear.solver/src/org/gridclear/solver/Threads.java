package org.gridclear.solver;

import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** Runs tasks that do not depend on each other. */
public interface Threads {
    /** The caller's own thread. */
    Threads ONE = new Threads() {
        @Override
        public <T> List<T> map(int count, IntFunction<T> task) {
            return IntStream.range(0, count).mapToObj(task).toList();
        }
    };

    /** The results in the order of their tasks. Throws the first failure in that order. */
    <T> List<T> map(int count, IntFunction<T> task);
}

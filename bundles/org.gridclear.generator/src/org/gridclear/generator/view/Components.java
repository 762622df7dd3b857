package org.gridclear.generator.view;

import java.util.stream.IntStream;

/** Groups buses as they are joined, one connection at a time. */
public final class Components {
    private final int[] parents;

    public Components(int busCount) {
        parents = IntStream.range(0, busCount).toArray();
    }

    public void join(int one, int other) {
        int a = first(one);
        int b = first(other);
        parents[Math.max(a, b)] = Math.min(a, b);
    }

    /** The first bus of the group that a bus is in. */
    public int first(int bus) {
        int at = bus;
        while (parents[at] != at) {
            parents[at] = parents[parents[at]];
            at = parents[at];
        }
        return at;
    }
}

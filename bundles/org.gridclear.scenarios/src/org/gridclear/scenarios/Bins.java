package org.gridclear.scenarios;

import java.util.Arrays;
import java.util.stream.IntStream;

/** Splits numbers into bins of equal frequency, as nearly as ties allow. Equal numbers share a bin; none is empty. */
final class Bins {
    /** The least number of each bin but the first. */
    private final double[] edges;

    Bins(double[] values, int wanted) {
        // Adding zero turns minus zero, which sorts apart, into zero.
        double[] sorted =
                Arrays.stream(values).map(value -> value + 0.0).sorted().toArray();
        int[] rises = IntStream.range(1, sorted.length)
                .filter(k -> sorted[k] > sorted[k - 1])
                .toArray();
        IntStream cuts = rises.length < wanted
                ? Arrays.stream(rises)
                : IntStream.range(1, wanted).map(k -> nearest(rises, (int) ((long) k * sorted.length / wanted)));
        edges = cuts.distinct().mapToDouble(k -> sorted[k]).toArray();
    }

    private static int nearest(int[] rises, int rank) {
        int found = Arrays.binarySearch(rises, rank);
        int above = Math.min(found >= 0 ? found : -found - 1, rises.length - 1);
        int below = Math.max(above - 1, 0);
        return rank - rises[below] <= rises[above] - rank ? rises[below] : rises[above];
    }

    int size() {
        return edges.length + 1;
    }

    /** Numbers beyond those seen fall in the outer bins. */
    int of(double value) {
        int found = Arrays.binarySearch(edges, value + 0.0);
        return found >= 0 ? found + 1 : -found - 1;
    }
}

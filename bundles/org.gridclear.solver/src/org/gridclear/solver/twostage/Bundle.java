package org.gridclear.solver.twostage;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** Blocks that the master program knows only by cuts on their total cost. */
record Bundle(List<Block> blocks, List<Cut> cuts) {
    /** The highest cut at a first stage. */
    double boundAt(double[] first) {
        double highest = Double.NEGATIVE_INFINITY;
        for (Cut cut : cuts) {
            highest = Math.max(highest, cut.bound().valueAt(first));
        }
        return highest;
    }

    /** The blocks at some of its places, with their part of each cut. */
    Bundle part(IntPredicate kept, int firstStageSize) {
        int[] places = IntStream.range(0, blocks.size()).filter(kept).toArray();
        List<Block> some = IntStream.of(places).mapToObj(blocks::get).toList();
        List<Cut> parts = new ArrayList<>();
        for (Cut cut : cuts) {
            Cut part = new Cut(
                    some, IntStream.of(places).mapToObj(cut.vertices()::get).toList(), firstStageSize);
            part.note(cut.isBinding(), cut.share());
            if (parts.stream().noneMatch(other -> other.covers(part))) {
                parts.add(part);
            }
        }
        return new Bundle(some, parts);
    }

    /** Into so many parts of about one size, or into its single blocks. */
    List<Bundle> split(int count, int firstStageSize) {
        int parts = Math.min(count, blocks.size());
        return IntStream.range(0, parts)
                .mapToObj(k -> part(b -> (long) b * parts / blocks.size() == k, firstStageSize))
                .toList();
    }
}

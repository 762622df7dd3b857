package org.gridclear.solver.twostage;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;

/** Groups blocks of one shape so that their bounds at some positions lie near the means of their groups. */
final class Clusters {
    private static final int PASSES = 5;

    /** A block, or the mean of some, with its finite bounds at the positions. */
    private record Spot(List<Block> blocks, double weight, double[] bounds) {
        double squaredDistance(Spot other) {
            double sum = 0;
            for (int k = 0; k < bounds.length; k++) {
                sum += (bounds[k] - other.bounds[k]) * (bounds[k] - other.bounds[k]);
            }
            return sum;
        }
    }

    private Clusters() {}

    /**
     * The two blocks at the ends stay by themselves, since the first stage must be ready for them. Then the most
     * scattered group is split until there are so many, or no group's blocks differ.
     */
    static List<List<Block>> of(List<Block> blocks, List<Integer> positions, int count) {
        List<Spot> rest = new ArrayList<>();
        blocks.forEach(block -> rest.add(spot(block, positions)));
        List<Spot> ends = ends(rest);
        if (ends.get(0).squaredDistance(ends.get(1)) == 0) {
            return List.of(blocks);
        }
        List<List<Spot>> groups = new ArrayList<>();
        for (Spot end : ends) {
            groups.add(
                    rest.stream().filter(spot -> spot.squaredDistance(end) == 0).toList());
            rest.removeIf(spot -> spot.squaredDistance(end) == 0);
        }
        if (!rest.isEmpty()) {
            groups.add(rest);
        }
        while (groups.size() < count) {
            List<Spot> widest = Collections.max(groups, Comparator.comparingDouble(Clusters::scatter));
            List<List<Spot>> halves = halves(widest);
            if (halves.size() < 2) {
                break;
            }
            groups.remove(widest);
            groups.addAll(halves);
        }
        return groups.stream().map(group -> mean(group).blocks()).toList();
    }

    private static Spot spot(Block block, List<Integer> positions) {
        double[] bounds = positions.stream()
                .flatMapToDouble(p -> DoubleStream.of(block.lower()[p], block.upper()[p]))
                .filter(Double::isFinite)
                .toArray();
        return new Spot(List.of(block), block.dearest(), bounds);
    }

    private static Spot mean(List<Spot> spots) {
        double weight = spots.stream().mapToDouble(Spot::weight).sum();
        double[] bounds = new double[spots.get(0).bounds().length];
        List<Block> blocks = new ArrayList<>();
        for (Spot spot : spots) {
            blocks.addAll(spot.blocks());
            for (int k = 0; k < bounds.length; k++) {
                bounds[k] += spot.bounds()[k] * spot.weight() / weight;
            }
        }
        return new Spot(blocks, weight, bounds);
    }

    private static double scatter(List<Spot> spots) {
        Spot mean = mean(spots);
        return spots.stream()
                .mapToDouble(spot -> spot.weight() * spot.squaredDistance(mean))
                .sum();
    }

    /** The farthest from the mean, and the farthest from that. */
    private static List<Spot> ends(List<Spot> spots) {
        Spot one = Collections.max(spots, Comparator.comparingDouble(mean(spots)::squaredDistance));
        return List.of(one, Collections.max(spots, Comparator.comparingDouble(one::squaredDistance)));
    }

    /** By two means. Gives the group itself if its blocks do not differ. */
    private static List<List<Spot>> halves(List<Spot> spots) {
        List<Spot> centres = ends(spots);
        List<List<Spot>> halves = List.of(spots);
        for (int pass = 0; pass < PASSES; pass++) {
            List<Spot> last = centres;
            Map<Boolean, List<Spot>> sides = spots.stream()
                    .collect(Collectors.partitioningBy(
                            spot -> spot.squaredDistance(last.get(0)) <= spot.squaredDistance(last.get(1))));
            if (sides.get(true).isEmpty() || sides.get(false).isEmpty()) {
                break;
            }
            halves = List.of(sides.get(true), sides.get(false));
            centres = halves.stream().map(Clusters::mean).toList();
        }
        return halves;
    }
}

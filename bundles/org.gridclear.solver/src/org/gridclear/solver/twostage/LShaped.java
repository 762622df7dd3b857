package org.gridclear.solver.twostage;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.eclipse.jdt.annotation.Nullable;
import org.gridclear.solver.backend.Algorithms;
import org.gridclear.solver.backend.Deadline;
import org.gridclear.solver.backend.Point;

/**
 * The L-shaped method, ending at an optimal basis of the whole program. It has four phases.
 *
 * <ol>
 *   <li>A sample of the scenarios gives a first stage to start from.
 *   <li>Cuts on bundles of blocks lead to the optimum, within a trust region. A block that has no solution is taken
 *       into the master program in full, which does the work of all its feasibility cuts.
 *   <li>Bundles whose duals mix several cuts are split, until only single blocks mix. Those are taken in too.
 *   <li>Each other block gets a basis with the slopes of its cut, or is taken in. The master's basis and those of the
 *       blocks then make up one that is optimal for the whole.
 * </ol>
 */
final class LShaped implements AutoCloseable {
    private static final int SAMPLE = 16;
    private static final int BUNDLES = 32;
    private static final int FEWEST_BUNDLES = 6;
    private static final int PARTS = 4;
    private static final int MOST_ROUNDS = 200;
    private static final int IDLE_ROUNDS = 8;

    /** The first radius of the trust region, as a share of the greatest value of a link. */
    private static final double FIRST_RADIUS = 0.02;

    /** A fault that many blocks share is mended by taking in one, so few are taken at a time. */
    private static final int TAKEN_AT_ONCE = 4;

    private static final double NO_SHARE = 1e-9;

    private final Stages stages;
    private final List<Shape> shapes;
    private final Algorithms algorithms;
    private final Deadline deadline;
    private final Master master;
    private final int size;
    private final List<Recourse> recourses = new ArrayList<>();
    private final Map<Block, Recourse> recourseOf = new HashMap<>();
    private List<Bundle> bundles = new ArrayList<>();
    private int rounds;

    LShaped(Stages stages, List<Shape> shapes, Algorithms algorithms, Deadline deadline) {
        this.stages = stages;
        this.shapes = shapes;
        this.algorithms = algorithms;
        this.deadline = deadline;
        master = new Master(stages, shapes, algorithms, deadline);
        size = master.firstStageSize();
    }

    /** Throws {@link Stalled} if there is none, or it does not get there. */
    Point optimum() {
        for (Shape shape : shapes) {
            Recourse recourse = new Recourse(shape, algorithms, deadline);
            recourses.add(recourse);
            shape.blocks().forEach(block -> recourseOf.put(block, recourse));
        }
        double[] start = start();
        double radius = FIRST_RADIUS * Math.max(1, master.distance(start, new double[size]));
        double[] centre = descend(start, radius);
        unmix(centre, radius);
        finish();
        return master.point();
    }

    private void moveTo(double[] first) {
        Stalled.unless(++rounds <= MOST_ROUNDS && !deadline.hasPassed() && 2 * master.held() <= recourseOf.size());
        recourses.forEach(recourse -> recourse.moveTo(first));
    }

    /** A first stage at which every block has a solution. It also forms the bundles, with one cut each. */
    private double[] start() {
        Master sample = new Master(stages, shapes, algorithms, deadline);
        int step = Math.max(PARTS, stages.scenarios() / SAMPLE);
        List<Block> all =
                shapes.stream().flatMap(shape -> shape.blocks().stream()).toList();
        List<Block> drawn =
                all.stream().filter(block -> block.scenario() % step == 0).toList();
        drawn.forEach(sample::hold);
        double factor = Block.weightOf(all) / Block.weightOf(drawn);
        bundles.add(new Bundle(all, new ArrayList<>()));
        Map<Block, Vertex> vertices;
        do {
            sample.solveAsSample(factor);
            moveTo(sample.first());
            List<Block> unsolved = new ArrayList<>();
            vertices = solveAll(unsolved);
            Stalled.unless(unsolved.stream().noneMatch(drawn::contains));
            unsolved.forEach(sample::hold);
            hold(unsolved);
        } while (vertices == null);
        double[] first = sample.first();
        bundle(vertices, first);
        return first;
    }

    /** Cuts lose least on blocks that hold the same links and cost about the same. */
    private void bundle(Map<Block, Vertex> vertices, double[] first) {
        Map<Integer, List<Block>> families = new TreeMap<>();
        Map<Block, Double> costs = new HashMap<>();
        vertices.forEach((block, vertex) -> {
            int link = Arrays.stream(vertex.shape().links()).findFirst().orElse(-1);
            families.computeIfAbsent(link, key -> new ArrayList<>()).add(block);
            costs.put(
                    block,
                    (vertex.intercept(block) + vertex.rise(first))
                            / vertex.shape().likeliest().dearest());
        });
        bundles = new ArrayList<>();
        for (List<Block> family : families.values()) {
            family.sort(Comparator.comparingDouble(costs::get));
            Bundle all = new Bundle(family, List.of(cut(family, vertices)));
            bundles.addAll(all.split(Math.max(FEWEST_BUNDLES, BUNDLES / families.size()), size));
        }
    }

    private Cut cut(List<Block> blocks, Map<Block, Vertex> vertices) {
        return new Cut(blocks, blocks.stream().map(vertices::get).toList(), size);
    }

    /** The optimum of each bundled block. Null if some have none, a few of which it adds to the list. */
    private @Nullable Map<Block, Vertex> solveAll(List<Block> unsolved) {
        Map<Block, Vertex> vertices = new LinkedHashMap<>();
        for (Bundle bundle : bundles) {
            for (Block block : bundle.blocks()) {
                Recourse.Answer answer = recourseOf.get(block).solve(block, null);
                if (answer == null) {
                    unsolved.add(block);
                } else {
                    vertices.put(block, answer.vertex());
                }
                if (unsolved.size() >= TAKEN_AT_ONCE) {
                    return null;
                }
            }
        }
        return unsolved.isEmpty() ? vertices : null;
    }

    /** Moves blocks from their bundles into the master. */
    private void hold(List<Block> blocks) {
        Set<Block> leaving = Set.copyOf(blocks);
        bundles.replaceAll(bundle -> bundle.blocks().stream().anyMatch(leaving::contains)
                ? bundle.part(b -> !leaving.contains(bundle.blocks().get(b)), size)
                : bundle);
        bundles.removeIf(bundle -> bundle.blocks().isEmpty());
        blocks.forEach(master::hold);
    }

    private double boundAt(double[] first) {
        return bundles.stream().mapToDouble(bundle -> bundle.boundAt(first)).sum();
    }

    /** Returns the best first stage, which the last master program could not better. */
    private double[] descend(double[] start, double firstRadius) {
        double[] centre = start;
        double radius = firstRadius;
        double best = Double.NaN;
        while (true) {
            if (Double.isNaN(best)) {
                master.solve(bundles, centre, 0);
                best = master.cost() + boundAt(centre);
            }
            master.solve(bundles, centre, radius);
            double[] first = master.first();
            double promised = best - master.cost() - boundAt(first);
            double rounding = 1e-7 + 1e-12 * (Math.abs(master.cost()) + Math.abs(boundAt(first)));
            if (promised <= rounding) {
                return centre;
            }
            moveTo(first);
            List<Block> unsolved = new ArrayList<>();
            Map<Block, Vertex> vertices = solveAll(unsolved);
            if (vertices == null) {
                hold(unsolved);
                continue;
            }
            boolean learnt = addCuts(vertices, first, rounding / bundles.size());
            double gained = best - master.cost() - boundAt(first);
            if (gained >= 1e-4 * promised || !learnt) {
                radius *= gained >= promised / 2 && master.distance(first, centre) >= 0.99 * radius ? 2 : 1;
                centre = first;
                best -= gained;
                bundles.forEach(bundle -> bundle.cuts().removeIf(cut -> cut.idle() > IDLE_ROUNDS));
            } else if (gained < -promised) {
                radius = Math.max(radius / 2, firstRadius / 64);
            }
        }
    }

    /** Whether any cut was new. */
    private boolean addCuts(Map<Block, Vertex> vertices, double[] first, double rounding) {
        boolean any = false;
        for (Bundle bundle : bundles) {
            Cut cut = cut(bundle.blocks(), vertices);
            if (cut.bound().valueAt(first) > bundle.boundAt(first) + rounding) {
                bundle.cuts().add(cut);
                any = true;
            }
        }
        return any;
    }

    /** At a vertex of the master, no more bundles mix cuts than there are links. So few are left at each split. */
    private void unmix(double[] centre, double radius) {
        while (true) {
            List<Bundle> finer = new ArrayList<>();
            for (Bundle bundle : bundles) {
                bundle.cuts().removeIf(cut -> cut.share() <= NO_SHARE);
                Stalled.unless(!bundle.cuts().isEmpty());
                finer.addAll(bundle.cuts().size() == 1 ? List.of(bundle) : bundle.split(PARTS, size));
            }
            boolean split = finer.size() > bundles.size();
            bundles = finer;
            if (!split) {
                break;
            }
            master.solve(bundles, centre, radius);
        }
        hold(bundles.stream()
                .filter(bundle -> bundle.cuts().size() > 1)
                .flatMap(bundle -> bundle.blocks().stream())
                .toList());
    }

    /** By how much a block costs more than its cut says. */
    private record Excess(Block block, double cost) {}

    private void finish() {
        while (true) {
            master.solve(bundles, master.first(), Double.POSITIVE_INFINITY);
            double[] first = master.first();
            moveTo(first);
            // Blocks whose slopes change alike have most likely met the same limit.
            Map<List<Long>, Excess> worst = new LinkedHashMap<>();
            int unsolved = 0;
            for (Bundle bundle : bundles) {
                for (int b = 0; b < bundle.blocks().size() && unsolved < TAKEN_AT_ONCE; b++) {
                    Block block = bundle.blocks().get(b);
                    Vertex wanted = bundle.cuts().get(0).vertices().get(b);
                    Recourse.Answer answer = recourseOf.get(block).solve(block, wanted);
                    if (answer == null) {
                        worst.put(List.of((long) unsolved++), new Excess(block, Double.POSITIVE_INFINITY));
                        continue;
                    }
                    master.write(block, answer);
                    Vertex found = answer.vertex();
                    if (!found.slopesLike(wanted)) {
                        double cost = found.intercept(block)
                                + found.rise(first)
                                - wanted.intercept(block)
                                - wanted.rise(first);
                        worst.merge(
                                turn(wanted, found),
                                new Excess(block, cost),
                                (one, other) -> one.cost() >= other.cost() ? one : other);
                    }
                }
            }
            if (worst.isEmpty()) {
                return;
            }
            hold(worst.values().stream()
                    .sorted(Comparator.comparingDouble(excess -> -excess.cost()))
                    .limit(TAKEN_AT_ONCE + master.held() / 2)
                    .map(Excess::block)
                    .toList());
        }
    }

    private static List<Long> turn(Vertex from, Vertex to) {
        List<Long> turn = new ArrayList<>();
        for (int k = 0; k < from.slopes().length; k++) {
            turn.add(Math.round(1e6 * (to.slopes()[k] - from.slopes()[k])));
        }
        turn.add((long) from.shape().links()[0]);
        return turn;
    }

    @Override
    public void close() {
        recourses.forEach(Recourse::close);
    }
}

package org.gridclear.solver.twostage;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.Nullable;
import org.gridclear.program.Constraint;
import org.gridclear.program.Program;
import org.gridclear.solver.SolverException;
import org.gridclear.solver.backend.Algorithms;
import org.gridclear.solver.backend.Deadline;
import org.gridclear.solver.backend.Point;

/**
 * Applies the rules for ties and prices to a {@link Fold} of the blocks that have the same basis and touch the same
 * bounds. The answers are those of the whole program, and the fold hardly grows with the scenarios.
 */
public final class FoldedRules {
    /** These are the tolerances by which the rules tell what is at a bound, and what costs nothing. */
    private static final double AT_BOUND = 1e-6;

    private static final double NO_COST = 1e-7;
    private static final double UNMOVED = 1e-7;
    private static final int MOST_UNSOLVED = 4;
    private static final int MOST_ROUNDS = 40;

    /** What the blocks of a group agree in. */
    private record Likeness(Shape shape, BitSet states, List<Long> prices) {}

    /** By how much a block's cheapest answer leaves the optimal set, and at which position most. */
    private record Departure(Block block, int position, double size) {}

    private final Stages stages;
    private final Program program;
    private final Point optimum;
    private final List<Shape> shapes;
    private final List<List<Block>> groups;
    private final Fold fold;

    private FoldedRules(Stages stages, Point optimum, List<Shape> shapes, List<List<Block>> groups) {
        this.stages = stages;
        this.optimum = optimum;
        this.shapes = shapes;
        this.groups = groups;
        program = stages.program();
        fold = new Fold(stages, groups.stream().map(Group::of).toList());
    }

    /** Null unless the program has scenarios, and folding takes away half of their rows. */
    public static @Nullable FoldedRules of(Program program, Point optimum) {
        Stages stages = Stages.of(program, Decomposition.FEWEST_SCENARIOS);
        if (stages == null || program.hasQuadraticCosts()) {
            return null;
        }
        List<Shape> shapes = Blocks.shapes(stages);
        Map<Likeness, List<Block>> alike = new LinkedHashMap<>();
        for (Shape shape : shapes) {
            for (Block block : shape.blocks()) {
                alike.computeIfAbsent(likeness(program, optimum, shape, block), key -> new ArrayList<>())
                        .add(block);
            }
        }
        List<List<Block>> groups = List.copyOf(alike.values());
        int rows = groups.stream().mapToInt(group -> group.get(0).rows().length).sum();
        return 2 * rows > program.rows().size() ? null : new FoldedRules(stages, optimum, shapes, groups);
    }

    private static Likeness likeness(Program program, Point optimum, Shape shape, Block block) {
        int width = block.columns().length;
        BitSet states = new BitSet();
        for (int p = 0; p < block.lower().length; p++) {
            double value = p < width
                    ? optimum.values()[block.columns()[p]]
                    : program.rows().get(block.rows()[p - width]).activity(optimum.values());
            states.set(
                    4 * p,
                    p < width
                            ? optimum.basis().columns()[block.columns()[p]]
                            : optimum.basis().rows()[block.rows()[p - width]]);
            states.set(4 * p + 1, block.lower()[p] == block.upper()[p]);
            states.set(4 * p + 2, value - block.lower()[p] <= AT_BOUND);
            states.set(4 * p + 3, block.upper()[p] - value <= AT_BOUND);
        }
        List<Long> prices = new ArrayList<>();
        for (int k = 0; k < block.rows().length; k++) {
            Constraint row = program.rows().get(block.rows()[k]);
            if (row.priceWeight() > 0) {
                prices.add((long) k);
                prices.add(Blocks.rounded(row.priceWeight() * block.dearest()));
                prices.add(Blocks.rounded(row.priceOrigin() / block.dearest()));
            }
        }
        return new Likeness(shape, states, prices);
    }

    /**
     * The blocks of a group have the same optimal duals to choose from, in proportion to their weights, and the least
     * squares choose alike for all.
     *
     * @param rule gives the duals of a program from an optimum
     */
    public double[] prices(BiFunction<Program, Point, double[]> rule) {
        return fold.unfolded(rule.apply(fold.program(), fold.folded(optimum)));
    }

    /**
     * The fold allows every optimal first stage and some more. So what the rule picks there stands if each block can
     * follow it at no loss. Blocks that cannot are set apart, and the rule picks again.
     *
     * @param rule gives the values of a program from an optimum
     */
    public double[] ties(BiFunction<Program, Point, double[]> rule, Algorithms algorithms) {
        if (IntStream.range(0, program.columns().size())
                .anyMatch(j -> stages.ofColumn()[j] != Stages.FIRST
                        && program.columns().get(j).tieWeight() > 0)) {
            return rule.apply(program, optimum);
        }
        Map<Shape, Recourse> recourses = new HashMap<>();
        try {
            shapes.forEach(shape ->
                    recourses.put(shape, new Recourse(shape, algorithms, Deadline.after(Double.POSITIVE_INFINITY))));
            return followed(rule, recourses);
        } catch (Stalled | SolverException e) {
            return rule.apply(program, optimum);
        } finally {
            recourses.values().forEach(Recourse::close);
        }
    }

    private double[] followed(BiFunction<Program, Point, double[]> rule, Map<Shape, Recourse> recourses) {
        Fold present = fold;
        Set<Block> apart = new HashSet<>();
        groups.stream().filter(group -> group.size() == 1).forEach(apart::addAll);
        for (int round = 0; ; round++) {
            Stalled.unless(round < MOST_ROUNDS);
            double[] picked = rule.apply(present.program(), present.folded(optimum));
            double[] values = present.spread(picked);
            List<Block> failing = new ArrayList<>();
            for (Shape shape : shapes) {
                Recourse recourse = recourses.get(shape);
                recourse.moveTo(present.first(picked));
                failing.addAll(worstToFollow(shape, apart, recourse, values));
            }
            if (failing.isEmpty()) {
                stages.measure(values);
                return values;
            }
            apart.addAll(failing);
            List<List<Block>> finer = new ArrayList<>();
            for (List<Block> group : groups) {
                group.stream().filter(apart::contains).map(List::of).forEach(finer::add);
                finer.add(group.stream().filter(block -> !apart.contains(block)).toList());
            }
            finer.removeIf(List::isEmpty);
            present = new Fold(stages, finer.stream().map(Group::of).toList());
        }
    }

    /**
     * Writes the answers of the blocks into the values. Returns, for each position that the optimal set holds in place,
     * the block that moves it most, and a few that have no answer.
     */
    private List<Block> worstToFollow(Shape shape, Set<Block> apart, Recourse recourse, double[] values) {
        List<Block> failing = new ArrayList<>();
        Map<Integer, Departure> worst = new TreeMap<>();
        for (Block block : shape.blocks()) {
            if (apart.contains(block) || failing.size() >= MOST_UNSOLVED) {
                continue;
            }
            Recourse.Answer answer = recourse.solve(block, null);
            if (answer == null) {
                failing.add(block);
                continue;
            }
            block.write(answer.values(), values);
            Departure departure = departure(shape, block, values);
            if (departure.size() > UNMOVED) {
                worst.merge(departure.position(), departure, (one, other) -> one.size() >= other.size() ? one : other);
            }
        }
        worst.values().forEach(departure -> failing.add(departure.block()));
        return failing;
    }

    private Departure departure(Shape shape, Block block, double[] values) {
        int width = block.columns().length;
        double[] duals = new double[block.rows().length];
        Arrays.setAll(duals, k -> optimum.duals()[block.rows()[k]]);
        Departure greatest = new Departure(block, 0, 0);
        for (int p = 0; p < block.lower().length; p++) {
            double moved;
            double cost;
            if (p < width) {
                int j = block.columns()[p];
                moved = values[j] - optimum.values()[j];
                cost = program.columns().get(j).cost() - shape.matrix().dot(p, duals);
            } else {
                Constraint row = program.rows().get(block.rows()[p - width]);
                cost = duals[p - width];
                moved = cost == 0 ? 0 : row.activity(values) - row.activity(optimum.values());
            }
            if (Math.abs(cost) > NO_COST && Math.abs(moved) > greatest.size()) {
                greatest = new Departure(block, p, Math.abs(moved));
            }
        }
        return greatest;
    }
}

package org.gridclear.solver.twostage;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.Nullable;
import org.gridclear.program.Constraint;
import org.gridclear.program.SparseLu;
import org.gridclear.program.Transpose;
import org.gridclear.solver.backend.Basis;
import org.gridclear.solver.backend.Point;

/**
 * A basis whose duals suit a shape. It bounds the cost of each block from below, linearly in the first stage, and is
 * optimal wherever its values keep their bounds.
 */
final class Vertex {
    private static final double NO_COST = 1e-9;
    private static final double FEASIBLE = 1e-9;

    private final Shape shape;
    private final int width;
    private final Basis basis;
    private final double[] duals;
    private final double[] slopes;
    private final Runnable bookmark;
    /** For each position that is not basic. */
    private final boolean[] atUpper;
    /** The part of the cost that the bounds give in which all blocks agree. */
    private final double common;
    /** For each position that varies, the rise of the cost with its bound. */
    private final double[] rises;

    private final int[] basic;
    private final int[] binding;
    private @Nullable SparseLu factors;

    /** From the optimum of a block, to whose rows the first stage added {@code taken}. */
    Vertex(Shape shape, Block block, double[] taken, Point optimum, Runnable bookmark) {
        this.shape = shape;
        this.bookmark = bookmark;
        width = block.columns().length;
        basis = optimum.basis();
        duals = optimum.duals();
        slopes = shape.slopes(duals);
        atUpper = new boolean[block.lower().length];
        rises = new double[shape.varying().length];
        basic = IntStream.range(0, width).filter(j -> basis.columns()[j]).toArray();
        binding = IntStream.range(0, duals.length).filter(i -> !basis.rows()[i]).toArray();
        double sum = 0;
        for (int p = 0; p < atUpper.length; p++) {
            if (p < width ? basis.columns()[p] : basis.rows()[p - width]) {
                continue;
            }
            double rise = p < width
                    ? shape.own().columns().get(p).cost() - shape.matrix().dot(p, duals)
                    : duals[p - width];
            double value = p < width
                    ? optimum.values()[p]
                    : shape.own().rows().get(p - width).activity(optimum.values()) + taken[p - width];
            atUpper[p] = block.lower()[p] == block.upper()[p]
                    ? rise < 0
                    : block.upper()[p] - value < value - block.lower()[p];
            int place = Arrays.binarySearch(shape.varying(), p);
            if (place >= 0) {
                rises[place] = rise;
            } else {
                sum += rise * held(block, p);
            }
        }
        common = sum;
    }

    /** Where a position is that is not basic. A free one is at zero. */
    private double held(Block block, int position) {
        double bound = atUpper[position] ? block.upper()[position] : block.lower()[position];
        return Double.isFinite(bound) ? bound : 0;
    }

    Shape shape() {
        return shape;
    }

    Basis basis() {
        return basis;
    }

    /** For each row, before the block's weight. */
    double[] duals() {
        return duals;
    }

    /** For each link of the shape, before the block's weight. */
    double[] slopes() {
        return slopes;
    }

    /** Has the back end start its next solve from here. */
    void revisit() {
        bookmark.run();
    }

    boolean slopesLike(Vertex other) {
        for (int k = 0; k < slopes.length && other != this; k++) {
            if (Math.abs(slopes[k] - other.slopes[k]) > NO_COST) {
                return false;
            }
        }
        return true;
    }

    /** The bound on a block's cost where the first stage is zero, before its weight. */
    double intercept(Block block) {
        double sum = common;
        for (int k = 0; k < rises.length; k++) {
            sum += rises[k] * held(block, shape.varying()[k]);
        }
        return sum;
    }

    /** What a first stage adds to that. */
    double rise(double[] first) {
        double sum = 0;
        for (int k = 0; k < slopes.length; k++) {
            sum += slopes[k] * first[shape.links()[k]];
        }
        return sum;
    }

    /** The values of a block's columns, or null if they break a bound. */
    double @Nullable [] solve(Block block, double[] taken) {
        double[] values = new double[width];
        for (int j = 0; j < width; j++) {
            values[j] = basis.columns()[j] ? 0 : held(block, j);
        }
        List<Constraint> rows = shape.own().rows();
        double[] right = new double[binding.length];
        for (int k = 0; k < right.length; k++) {
            int i = binding[k];
            right[k] = held(block, width + i) - taken[i] - rows.get(i).activity(values);
        }
        SparseLu lu = factors();
        if (lu == null) {
            return null;
        }
        double[] solved = lu.solve(right);
        for (int k = 0; k < basic.length; k++) {
            if (!keeps(block, basic[k], solved[k])) {
                return null;
            }
            values[basic[k]] = solved[k];
        }
        for (int i = 0; i < taken.length; i++) {
            if (basis.rows()[i] && !keeps(block, width + i, rows.get(i).activity(values) + taken[i])) {
                return null;
            }
        }
        return values;
    }

    private static boolean keeps(Block block, int position, double value) {
        return value >= block.lower()[position] - FEASIBLE && value <= block.upper()[position] + FEASIBLE;
    }

    private @Nullable SparseLu factors() {
        if (factors == null && basic.length == binding.length) {
            List<SparseLu.Entries> rows = new ArrayList<>();
            int[] places = new int[duals.length];
            for (int i : binding) {
                places[i] = rows.size();
                rows.add(new SparseLu.Entries());
            }
            Transpose matrix = shape.matrix();
            for (int b = 0; b < basic.length; b++) {
                for (int k = matrix.start()[basic[b]]; k < matrix.start()[basic[b] + 1]; k++) {
                    if (!basis.rows()[matrix.row()[k]]) {
                        rows.get(places[matrix.row()[k]]).add(b, matrix.coefficient()[k]);
                    }
                }
            }
            factors = SparseLu.of(rows);
        }
        return factors;
    }

    /** Frees the factors until they are needed again. */
    void rest() {
        factors = null;
    }
}

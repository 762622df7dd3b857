package org.gridclear.solver.twostage;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.Nullable;
import org.gridclear.solver.Ending;
import org.gridclear.solver.backend.Algorithms;
import org.gridclear.solver.backend.ColumnChange;
import org.gridclear.solver.backend.Deadline;
import org.gridclear.solver.backend.Point;
import org.gridclear.solver.backend.Simplex;

/**
 * Solves the blocks of one shape for one first stage after another. Most are optimal at a basis that is known already,
 * which is far quicker to check than a solve. The others share one warm simplex.
 */
final class Recourse implements AutoCloseable {
    /** Of the known bases, this many of the latest are looked at for a block, and this many of the best are tried. */
    private static final int LOOKED_AT = 400;

    private static final int TRIED = 12;

    /** A basis is forgotten after this many rounds without use. */
    private static final int IDLE_ROUNDS = 3;

    /** A block's optimum, with the values of its columns. */
    record Answer(Vertex vertex, double[] values) {}

    /** A basis, with what the present first stage adds to its bound. */
    private static final class Known {
        private final Vertex vertex;
        private double rise;
        private int idle;

        Known(Vertex vertex, double[] first) {
            this.vertex = vertex;
            rise = vertex.rise(first);
        }
    }

    private final Shape shape;
    private final Simplex simplex;
    private final Deadline deadline;
    private final List<Known> known = new ArrayList<>();
    private final Map<Block, @Nullable Known> latest = new HashMap<>();
    private final double[] bounds = new double[LOOKED_AT];
    private double[] first = {};
    private double[] taken = {};

    Recourse(Shape shape, Algorithms algorithms, Deadline deadline) {
        this.shape = shape;
        this.deadline = deadline;
        simplex = algorithms.load(shape.own(), null);
    }

    /** Starts a round. */
    void moveTo(double[] firstStage) {
        first = firstStage;
        taken = shape.taken(first);
        for (Known each : known) {
            each.rise = each.vertex.rise(first);
            if (++each.idle > IDLE_ROUNDS) {
                each.vertex.rest();
            }
        }
        known.removeIf(each -> each.idle > IDLE_ROUNDS);
    }

    /**
     * Null if the block has no solution.
     *
     * @param wanted a basis whose slopes the answer is to have if they are optimal
     */
    @Nullable
    Answer solve(Block block, @Nullable Vertex wanted) {
        Known last = latest.get(block);
        Answer answer = last == null ? null : attempt(block, last, wanted);
        if (answer != null) {
            return answer;
        }
        int count = Math.min(LOOKED_AT, known.size());
        double best = Double.NEGATIVE_INFINITY;
        for (int k = 0; k < count; k++) {
            Known each = known.get(known.size() - 1 - k);
            bounds[k] = each.rise + each.vertex.intercept(block);
            best = Math.max(best, bounds[k]);
        }
        // Only a basis with the highest bound can be optimal.
        double least = best - 1e-11 * (1 + Math.abs(best));
        Vertex sought = wanted == null || wanted.rise(first) + wanted.intercept(block) < least ? null : wanted;
        for (int k = 0, tried = 0; k < count && tried < TRIED && answer == null; k++) {
            Known each = known.get(known.size() - 1 - k);
            if (bounds[k] >= least && (sought == null || each.vertex.slopesLike(sought))) {
                tried++;
                answer = attempt(block, each, null);
            }
        }
        return answer != null ? answer : bySimplex(block, sought);
    }

    private @Nullable Answer attempt(Block block, Known basis, @Nullable Vertex wanted) {
        double[] values = wanted == null || basis.vertex.slopesLike(wanted) ? basis.vertex.solve(block, taken) : null;
        if (values == null) {
            return null;
        }
        basis.idle = 0;
        latest.put(block, basis);
        return new Answer(basis.vertex, values);
    }

    private @Nullable Answer bySimplex(Block block, @Nullable Vertex start) {
        int width = block.columns().length;
        List<ColumnChange> changes = Arrays.stream(shape.varying())
                .filter(p -> p < width)
                .mapToObj(j -> new ColumnChange(j, block.lower()[j], block.upper()[j], 0))
                .toList();
        if (!changes.isEmpty()) {
            simplex.changeBounds(changes);
        }
        double[] lower = new double[taken.length];
        double[] upper = new double[taken.length];
        for (int i = 0; i < taken.length; i++) {
            lower[i] = block.lower()[width + i] - taken[i];
            upper[i] = block.upper()[width + i] - taken[i];
        }
        if (taken.length > 0) {
            simplex.changeRows(IntStream.range(0, taken.length).toArray(), lower, upper);
        }
        if (start != null) {
            // From optimal duals, the dual simplex method changes the basis and leaves the duals.
            start.revisit();
        }
        Ending ending = simplex.solve(deadline.secondsLeft());
        if (ending == Ending.INFEASIBLE) {
            return null;
        }
        Stalled.unless(ending == Ending.OPTIMAL);
        Point optimum = simplex.point();
        Known found = new Known(new Vertex(shape, block, taken, optimum, simplex.bookmark()), first);
        known.add(found);
        latest.put(block, found);
        return new Answer(found.vertex, optimum.values());
    }

    @Override
    public void close() {
        simplex.close();
    }
}

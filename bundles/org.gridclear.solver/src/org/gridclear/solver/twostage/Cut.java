package org.gridclear.solver.twostage;

import java.util.List;
import java.util.stream.IntStream;
import org.gridclear.program.Sum;

/** A bound on the cost of some blocks that is linear in the first stage, and its state in the last master program. */
final class Cut {
    private static final double ROUNDING = 1e-11;

    private final List<Vertex> vertices;
    private final Sum bound = new Sum();
    private boolean binding;
    private double share;
    private int idle;

    /** There is a vertex for each block. */
    Cut(List<Block> blocks, List<Vertex> vertices, int firstStageSize) {
        this.vertices = vertices;
        double[] slopes = new double[firstStageSize];
        for (int b = 0; b < blocks.size(); b++) {
            Vertex vertex = vertices.get(b);
            double weight = vertex.shape().weight(blocks.get(b));
            int[] links = vertex.shape().links();
            bound.plusConstant(weight * vertex.intercept(blocks.get(b)));
            for (int k = 0; k < links.length; k++) {
                slopes[links[k]] += weight * vertex.slopes()[k];
            }
        }
        for (int j = 0; j < slopes.length; j++) {
            if (Math.abs(slopes[j]) > ROUNDING) {
                bound.plus(slopes[j], j);
            }
        }
    }

    List<Vertex> vertices() {
        return vertices;
    }

    /** Over the places in the first stage. Not to be changed. */
    Sum bound() {
        return bound;
    }

    /** Whether another cut on the same blocks tells nothing new. */
    boolean covers(Cut other) {
        double intercept = other.bound.constantPart();
        return bound.constantPart() >= intercept - ROUNDING * (1 + Math.abs(intercept))
                && IntStream.range(0, vertices.size())
                        .allMatch(b -> vertices.get(b).slopesLike(other.vertices.get(b)));
    }

    /** Whether its slack was not basic. */
    boolean isBinding() {
        return binding;
    }

    /** Its dual. Those of a bundle add up to one. */
    double share() {
        return share;
    }

    /** In how many master programs in a row it did not bind. */
    int idle() {
        return idle;
    }

    void note(boolean binds, double dual) {
        binding = binds;
        share = dual;
        idle = binds ? 0 : idle + 1;
    }
}

package org.gridclear.scenarios;

import java.util.Arrays;

/** The distances from one path to all, worked out on demand, so that memory grows only with the number of paths. */
final class PathDistances {
    private static final int BLOCK = 2;

    /** By stage, period and path, with periods of zeros up to a whole block: the inner loops run on vector units. */
    private final double[][][] stages;

    private final Distance distance;
    private final double[] sums;
    private final double[] row;

    PathDistances(double[][] paths, Distance distance, int[] stageLengths) {
        this.distance = distance;
        sums = new double[paths.length];
        row = new double[paths.length];
        stages = new double[stageLengths.length][][];
        int first = 0;
        for (int s = 0; s < stages.length; s++) {
            stages[s] = new double[(stageLengths[s] + BLOCK - 1) / BLOCK * BLOCK][paths.length];
            for (int t = 0; t < stageLengths[s]; t++) {
                for (int k = 0; k < paths.length; k++) {
                    stages[s][t][k] = paths[k][first + t];
                }
            }
            first += stageLengths[s];
        }
    }

    /** The distances to the paths before {@code end}. The next call overwrites the array. */
    double[] from(int path, int end) {
        Arrays.fill(row, 0, end, 0);
        for (double[][] stage : stages) {
            if (distance == Distance.ABSOLUTE) {
                for (int t = 0; t < stage.length; t += BLOCK) {
                    addAbsolute(stage[t], stage[t + 1], path, end);
                }
            } else {
                Arrays.fill(sums, 0, end, 0);
                for (int t = 0; t < stage.length; t += BLOCK) {
                    addSquares(stage[t], stage[t + 1], path, end);
                }
                for (int k = 0; k < end; k++) {
                    row[k] += Math.sqrt(sums[k]);
                }
            }
        }
        return row;
    }

    private void addAbsolute(double[] first, double[] second, int path, int end) {
        double a = first[path];
        double b = second[path];
        for (int k = 0; k < end; k++) {
            row[k] += Math.abs(first[k] - a) + Math.abs(second[k] - b);
        }
    }

    private void addSquares(double[] first, double[] second, int path, int end) {
        double a = first[path];
        double b = second[path];
        for (int k = 0; k < end; k++) {
            sums[k] += (first[k] - a) * (first[k] - a) + (second[k] - b) * (second[k] - b);
        }
    }
}
